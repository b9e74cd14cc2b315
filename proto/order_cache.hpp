// The settings of recent requests, by their JSON text. Least recently used goes first. Holds no answers.
#pragma once

#include <list>
#include <map>
#include <mutex>

#include "proto/service.hpp"
#include "proto/setting.hpp"

namespace idealroot::proto {

// Safe to use from many threads.
class OrderCache {
 public:
  struct Key {
    std::string_view algebra, order;
    // Lengths first: no hash of a large order is needed, and most comparisons end at once.
    bool operator<(const Key& other) const;
  };
  class Lease;

  explicit OrderCache(std::size_t max_bytes) : max_bytes_(max_bytes) {}

  std::optional<Lease> find(const Key& key);
  Lease insert(const Key& key, NamedAlgebra ambient, OrderPtr order);

  [[nodiscard]] Service::CacheCounts counts() const;

 private:
  struct Entry;
  using Entries = std::list<std::shared_ptr<Entry>>;

  void measure(Entry& entry) noexcept;

  const std::size_t max_bytes_;
  mutable std::mutex mutex_;
  Entries recent_;  // Newest first.
  std::map<Key, Entries::iterator> by_key_;
  Service::CacheCounts counts_{};
};

// Keeps a setting alive, and has it measured again after use, since an order keeps what it derives.
class OrderCache::Lease {
 public:
  Lease(OrderCache& cache, std::shared_ptr<Entry> entry) : cache_(cache), entry_(std::move(entry)) {}
  Lease(Lease&&) = default;
  ~Lease() {
    if (entry_) cache_.measure(*entry_);
  }

  const Setting& operator*() const;
  const Setting* operator->() const { return &**this; }

 private:
  OrderCache& cache_;
  std::shared_ptr<Entry> entry_;
};

}  // namespace idealroot::proto
