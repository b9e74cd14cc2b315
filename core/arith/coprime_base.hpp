// Coprime bases of integers in near-linear time, after Bernstein's "Factoring into coprimes in
// essentially linear time".
#pragma once

#include "core/arith/matrix.hpp"

namespace idealroot {

// Pairwise coprime integers above 1 in which all the numbers factor. It need not be the minimal base.
struct CoprimeBase {
  Vector factors;
  std::vector<SparseVector> occurrences;  // For each factor, its exponent in each number.
};

CoprimeBase coprime_base(const Vector& positive_numbers);

}  // namespace idealroot
