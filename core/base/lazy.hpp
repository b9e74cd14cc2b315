// A value derived from an immutable object on first use.
#pragma once

#include <atomic>
#include <memory>

namespace idealroot {

// Threads that race each compute the value and the first one is kept, so no request waits on, or fails
// with, another request's budget.
template <class T>
class Lazy {
 public:
  Lazy() = default;
  Lazy(const Lazy&) = delete;
  Lazy& operator=(const Lazy&) = delete;
  ~Lazy() { delete value_.load(); }

  template <class Compute>
  const T& get(Compute compute) const {
    const T* known = peek();
    if (known != nullptr) return *known;
    auto fresh = std::make_unique<const T>(compute());
    return value_.compare_exchange_strong(known, fresh.get()) ? *fresh.release() : *known;
  }

  [[nodiscard]] const T* peek() const { return value_.load(std::memory_order_acquire); }

 private:
  mutable std::atomic<const T*> value_ = nullptr;
};

}  // namespace idealroot
