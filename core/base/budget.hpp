// What one computation may spend. Long loops call checkpoint(), which throws once the budget is gone.
#pragma once

#include <atomic>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <stdexcept>
#include <string>

namespace idealroot {

struct DeadlinePassed : std::runtime_error {
  DeadlinePassed() : std::runtime_error("the deadline passed") {}
};

struct Cancelled : std::runtime_error {
  Cancelled() : std::runtime_error("the computation was cancelled") {}
};

struct LimitExceeded : std::runtime_error {
  LimitExceeded(std::string name, std::size_t value);
  std::string limit;
  std::size_t maximum;
};

struct Budget {
  using Clock = std::chrono::steady_clock;
  static constexpr std::size_t unlimited = std::numeric_limits<std::size_t>::max();

  Clock::time_point deadline = Clock::time_point::max();
  std::size_t memory_bytes = unlimited;
  std::size_t integer_bits = unlimited;
  std::atomic<bool> cancelled = false;  // Any thread may set it.
};

// Hands a budget to everything this thread computes while the scope lives. It travels with the thread
// because the allocators, which take no argument of ours, must charge it too.
class BudgetScope {
 public:
  explicit BudgetScope(const Budget& budget);
  BudgetScope(const BudgetScope&) = delete;
  BudgetScope& operator=(const BudgetScope&) = delete;
  ~BudgetScope();

  // The most that was held at a checkpoint, beyond what the thread held when the scope began.
  [[nodiscard]] std::size_t peak_bytes() const { return static_cast<std::size_t>(peak_bytes_); }
  // The longest stretch without a checkpoint so far, in inner scopes too, to a tick of the kernel's clock.
  [[nodiscard]] Budget::Clock::duration longest_gap() const;

 private:
  friend void require_memory(std::size_t count, std::size_t bytes_each);
  friend void require_integer_bits(std::size_t bits, std::size_t times);

  const Budget& budget_;
  BudgetScope* outer_;
  std::int64_t bytes_before_;
  std::int64_t peak_bytes_ = 0;
  Budget::Clock::time_point last_checkpoint_;
  Budget::Clock::duration longest_gap_{};
};

// A checkpoint before a step that needs about count * bytes_each more bytes.
void require_memory(std::size_t count, std::size_t bytes_each);

// Refuses a step that would make an integer of bits * times bits.
void require_integer_bits(std::size_t bits, std::size_t times = 1);

inline void checkpoint() { require_memory(0, 0); }

// A checkpoint, unless the step ahead is on so few entries that reading the clock would rival it. Loops of
// unbounded length need a real one too.
inline void checkpoint_before(std::size_t entries) {
  if (entries > 16) checkpoint();
}

// Called by allocators, with a negative count on release. Never throws: checkpoints do the enforcing.
void count_allocation(std::int64_t bytes) noexcept;

}  // namespace idealroot
