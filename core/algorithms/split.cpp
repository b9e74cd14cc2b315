#include "core/algorithms/split.hpp"

#include "core/algorithms/blowup.hpp"
#include "core/ideal/arithmetic.hpp"

namespace idealroot {

Fraction split(const Ideal& a) {
  Ideal invertible = blowup(a);
  const Rational content = invertible.content();
  const Ideal unit = Ideal::unit(invertible.order());
  if (content.is_integer()) return {std::move(invertible), unit};
  if (gcd(content.denominator(), invertible.primitive_minimum()).is_one()) {
    return {content.denominator() * invertible, content.denominator() * unit};
  }
  const Ideal poles = blowup(unit + invertible);
  Ideal denominator = exact_quotient(Ideal::unit(poles.order()), poles);
  return {extend(invertible, poles.order()) * denominator, std::move(denominator)};
}

}  // namespace idealroot
