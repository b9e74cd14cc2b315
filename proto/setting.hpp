// The algebra and order of a request, checked. Requests that spell them alike share one.
#pragma once

#include <array>

#include "core/order/order.hpp"
#include "proto/text/named_algebra.hpp"

namespace idealroot::proto {

struct Setting {
  Setting(NamedAlgebra algebra, OrderPtr ring) : ambient(std::move(algebra)), order(std::move(ring)) {}

  NamedAlgebra ambient;
  OrderPtr order;
  // The order as a reply spells it, in each format. Most answers hold in the order they were asked in.
  std::array<Lazy<std::string>, 2> order_json;
};

}  // namespace idealroot::proto
