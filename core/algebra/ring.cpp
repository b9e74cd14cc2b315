#include "core/algebra/ring.hpp"

#include "core/arith/triangular.hpp"

namespace idealroot {

Ring::Ring(const WorkingRing& working, RationalMatrix basis) : working_(&working) {
  if (basis.denominator.is_one() && is_identity(basis.numerators)) return;
  inverse_ = triangular_inverse(basis.numerators);
  const Integer common = gcd(basis.denominator, inverse_.denominator);
  scale(inverse_.numerators.entries(), exact_quotient(basis.denominator, common));
  inverse_.denominator.divide_exactly(common);
  basis_ = std::move(basis);
  denominator_ = basis_.denominator * basis_.denominator * inverse_.denominator;
}

}  // namespace idealroot
