#include "proto/order_cache.hpp"

namespace idealroot::proto {

struct OrderCache::Entry {
  Entry(const Key& key, NamedAlgebra ambient, OrderPtr order)
      : algebra_text(key.algebra), order_text(key.order), setting(std::move(ambient), std::move(order)) {}

  [[nodiscard]] Key key() const { return {algebra_text, order_text}; }

  [[nodiscard]] std::size_t memory_bytes() const {
    constexpr std::size_t bookkeeping = 256;
    std::size_t total = sizeof(Entry) + bookkeeping + algebra_text.size() + order_text.size();
    for (const Lazy<std::string>& json : setting.order_json) {
      if (const std::string* text = json.peek()) total += text->capacity();
    }
    return total + setting.order->memory_bytes();
  }

  const std::string algebra_text, order_text;
  const Setting setting;
  // Guarded by the cache's mutex.
  std::optional<Entries::iterator> place;  // Nothing once evicted.
  std::size_t counted_bytes = 0;
};

bool OrderCache::Key::operator<(const Key& other) const {
  if (order.size() != other.order.size()) return order.size() < other.order.size();
  if (algebra.size() != other.algebra.size()) return algebra.size() < other.algebra.size();
  const int by_algebra = algebra.compare(other.algebra);
  return by_algebra != 0 ? by_algebra < 0 : order < other.order;
}

const Setting& OrderCache::Lease::operator*() const { return entry_->setting; }

std::optional<OrderCache::Lease> OrderCache::find(const Key& key) {
  const std::lock_guard lock(mutex_);
  const auto found = by_key_.find(key);
  if (found == by_key_.end()) {
    ++counts_.misses;
    return std::nullopt;
  }
  ++counts_.hits;
  recent_.splice(recent_.begin(), recent_, found->second);
  return std::make_optional<Lease>(*this, recent_.front());
}

OrderCache::Lease OrderCache::insert(const Key& key, NamedAlgebra ambient, OrderPtr order) {
  // Allocated before the cache is touched, so that a failure leaves it whole.
  Entries fresh{std::make_shared<Entry>(key, std::move(ambient), std::move(order))};
  Lease lease(*this, fresh.front());
  {
    const std::lock_guard lock(mutex_);
    if (by_key_.emplace(fresh.front()->key(), fresh.begin()).second) {
      fresh.front()->place = fresh.begin();
      recent_.splice(recent_.begin(), fresh);
    }
  }
  return lease;
}

void OrderCache::measure(Entry& entry) noexcept {
  const std::size_t bytes = entry.memory_bytes();
  Entries evicted;  // Freed after the lock is released.
  const std::lock_guard lock(mutex_);
  if (!entry.place || bytes <= entry.counted_bytes) return;
  counts_.bytes += bytes - entry.counted_bytes;
  entry.counted_bytes = bytes;

  // An entry that can never fit goes alone, and does not flush the others.
  if (bytes > max_bytes_) recent_.splice(recent_.end(), recent_, *entry.place);
  while (counts_.bytes > max_bytes_) {
    Entry& oldest = *recent_.back();
    counts_.bytes -= oldest.counted_bytes;
    by_key_.erase(oldest.key());
    evicted.splice(evicted.end(), recent_, *oldest.place);
    oldest.place.reset();
  }
}

Service::CacheCounts OrderCache::counts() const {
  const std::lock_guard lock(mutex_);
  return counts_;
}

}  // namespace idealroot::proto
