// Resultants, discriminants and repeated factors of integer polynomials, with no trailing zeros.
#pragma once

#include "core/arith/matrix.hpp"

namespace idealroot {

Integer polynomial_discriminant(ConstRow f);

// The primitive polynomial with the same roots, each once.
Vector squarefree_part(ConstRow f);

struct Subresultants {
  Integer resultant;         // Its absolute value.
  std::vector<Vector> last;  // Up to two last nonconstant terms of the sequence, all in (f, g).
};
// For deg f > deg g >= 0.
Subresultants subresultants(Vector f, Vector g);

}  // namespace idealroot
