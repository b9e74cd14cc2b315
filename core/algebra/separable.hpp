// An algebra as E + N, with N its nilradical and E its one separable subalgebra that maps onto the rest.
#pragma once

#include "core/algebra/algebra.hpp"

namespace idealroot {

struct SeparablePart {
  AlgebraPtr algebra;         // E, by a polynomial.
  RationalMatrix projection;  // Onto E, along N.
  RationalMatrix embedding;   // Of E.
};

SeparablePart separable_part(const Algebra& algebra);

}  // namespace idealroot
