#include "core/algorithms/torsion.hpp"

#include "core/algorithms/blowup.hpp"
#include "core/ideal/arithmetic.hpp"
#include "core/ideal/parts.hpp"

namespace idealroot {

// Every order that trivialises a makes R + a invertible, and if any does, so does the least of those.
OrderPtr trivialising_order(const Ideal& a) {
  if (!part_away_from(a, ramified_support(a)).is_unit()) return nullptr;
  const Ideal hull = blowup(Ideal::unit(a.order()) + a);
  return hull.is_unit() && extend(a, hull.order()).is_unit() ? hull.order() : nullptr;
}

Torsion torsion(const Ideal& a) {
  OrderPtr order = trivialising_order(a);
  const bool is_torsion = order != nullptr && is_invertible(a);
  return {std::move(order), is_torsion};
}

}  // namespace idealroot
