// The integer relations between sparse vectors.
#pragma once

#include "core/arith/matrix.hpp"

namespace idealroot {

// The lower-triangular Hermite basis of all e for which the sum of e_i * rows[i] is zero.
std::vector<SparseVector> integer_kernel(const std::vector<SparseVector>& rows, std::size_t columns);

}  // namespace idealroot
