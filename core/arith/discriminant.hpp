// Discriminants and repeated factors of integer polynomials, with no trailing zeros.
#pragma once

#include "core/arith/matrix.hpp"

namespace idealroot {

Integer polynomial_discriminant(ConstRow f);

// The primitive polynomial with the same roots, each once.
Vector squarefree_part(ConstRow f);

}  // namespace idealroot
