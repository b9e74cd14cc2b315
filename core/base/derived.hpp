// Values derived from an immutable object on first use, by type and key.
#pragma once

#include <atomic>
#include <cstdint>
#include <map>
#include <memory>
#include <mutex>
#include <typeindex>

namespace idealroot {

// As with Lazy, the lock is never held while computing. T has a method memory_bytes().
class Derived {
 public:
  template <class T, class Compute>
  const T& get(std::uint64_t key, Compute compute) const {
    const Key slot{typeid(T), key};
    {
      const std::lock_guard lock(mutex_);
      if (const auto known = values_.find(slot); known != values_.end()) {
        return *static_cast<const T*>(known->second.get());
      }
    }
    const auto fresh = std::make_shared<const T>(compute());
    const std::size_t bytes = fresh->memory_bytes();
    const std::lock_guard lock(mutex_);
    const auto [kept, is_new] = values_.try_emplace(slot, fresh);
    if (is_new) bytes_ += bytes;
    return *static_cast<const T*>(kept->second.get());
  }

  [[nodiscard]] std::size_t memory_bytes() const { return bytes_; }

 private:
  using Key = std::pair<std::type_index, std::uint64_t>;

  mutable std::mutex mutex_;
  mutable std::map<Key, std::shared_ptr<const void>> values_;
  mutable std::atomic<std::size_t> bytes_ = 0;
};

}  // namespace idealroot
