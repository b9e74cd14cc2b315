// What a handler is given.
#pragma once

#include "core/ideal/ideal.hpp"
#include "proto/decode/members.hpp"
#include "proto/order_cache.hpp"

namespace idealroot::proto {

// What a question is about, and what a morphism maps: an order, with the member "ideal" or "ideals".
struct Subject {
  OrderCache::Lease setting;
  std::vector<Ideal> ideals;
};

struct Request {
  const Members& params;
  const Subject* subject;  // Null for a method without an algebra.
  const Limits& limits;

  [[nodiscard]] const Setting& setting() const { return *subject->setting; }
  [[nodiscard]] const OrderPtr& order() const { return setting().order; }
  [[nodiscard]] const Ideal& ideal() const { return subject->ideals.front(); }
  [[nodiscard]] const std::vector<Ideal>& ideals() const { return subject->ideals; }
};

}  // namespace idealroot::proto
