#include "core/ideal/parts.hpp"

#include "core/arith/localise.hpp"

namespace idealroot {

namespace {

template <class Select>
Ideal part_by(const Ideal& a, Select select) {
  const Integer minimum = select(a.primitive_minimum());
  return Ideal::from_hermite_unchecked(
      a.order(), minimum == a.primitive_minimum() ? a.primitive() : localise(a.primitive(), minimum),
      Rational(select(a.content().numerator()), select(a.content().denominator())));
}

}  // namespace

Ideal part_at(const Ideal& a, const Integer& primes) {
  return part_by(a, [&](const Integer& m) { return part_sharing_primes(m, primes); });
}

Ideal part_away_from(const Ideal& a, const Integer& primes) {
  return part_by(a, [&](const Integer& m) { return exact_quotient(m, part_sharing_primes(m, primes)); });
}

Ideal singular_part(const Ideal& a) { return part_at(a, a.order()->ramified_part(a.primitive_minimum())); }

Integer ramified_support(const Ideal& a) {
  const Order& order = *a.order();
  return order.ramified_part(a.primitive_minimum()) * order.ramified_part(a.content().numerator()) *
         order.ramified_part(a.content().denominator());
}

}  // namespace idealroot
