#include "core/base/budget.hpp"

#include <algorithm>
#include <ctime>
#include <utility>

namespace idealroot {
namespace {

thread_local BudgetScope* current_scope = nullptr;
thread_local std::int64_t bytes_held = 0;

// The steady clock as of the last kernel tick: a few milliseconds late, and cheap enough for inner loops.
Budget::Clock::time_point coarse_now() {
#ifdef CLOCK_MONOTONIC_COARSE
  timespec now{};
  clock_gettime(CLOCK_MONOTONIC_COARSE, &now);
  return Budget::Clock::time_point(std::chrono::seconds(now.tv_sec) + std::chrono::nanoseconds(now.tv_nsec));
#else
  return Budget::Clock::now();
#endif
}

std::size_t saturating_product(std::size_t a, std::size_t b) {
  std::size_t product = 0;
  return __builtin_mul_overflow(a, b, &product) ? Budget::unlimited : product;
}

}  // namespace

LimitExceeded::LimitExceeded(std::string name, std::size_t value)
    : std::runtime_error("the limit " + name + " of " + std::to_string(value) + " was exceeded"),
      limit(std::move(name)),
      maximum(value) {}

BudgetScope::BudgetScope(const Budget& budget)
    : budget_(budget),
      outer_(std::exchange(current_scope, this)),
      bytes_before_(bytes_held),
      last_checkpoint_(coarse_now()) {}

BudgetScope::~BudgetScope() {
  current_scope = outer_;
  if (outer_ == nullptr) return;
  outer_->longest_gap_ = std::max(outer_->longest_gap_, longest_gap());
  outer_->last_checkpoint_ = coarse_now();
}

Budget::Clock::duration BudgetScope::longest_gap() const {
  return std::max(longest_gap_, coarse_now() - last_checkpoint_);
}

void require_memory(std::size_t count, std::size_t bytes_each) {
  BudgetScope* scope = current_scope;
  if (scope == nullptr) return;
  const Budget& budget = scope->budget_;
  const auto now = coarse_now();
  scope->longest_gap_ = std::max(scope->longest_gap_, now - std::exchange(scope->last_checkpoint_, now));
  if (now >= budget.deadline) throw DeadlinePassed();
  if (budget.cancelled.load(std::memory_order_relaxed)) throw Cancelled();

  const std::int64_t held = std::max<std::int64_t>(bytes_held - scope->bytes_before_, 0);
  scope->peak_bytes_ = std::max(scope->peak_bytes_, held);
  const auto used = static_cast<std::size_t>(held);
  if (used > budget.memory_bytes || saturating_product(count, bytes_each) > budget.memory_bytes - used) {
    throw LimitExceeded("memory_bytes", budget.memory_bytes);
  }
}

void require_integer_bits(std::size_t bits, std::size_t times) {
  const BudgetScope* scope = current_scope;
  if (scope != nullptr && saturating_product(bits, times) > scope->budget_.integer_bits) {
    throw LimitExceeded("integer_bits", scope->budget_.integer_bits);
  }
}

void count_allocation(std::int64_t bytes) noexcept { bytes_held += bytes; }

}  // namespace idealroot
