// The minimal coprime basis of a list of ideals, in its least order (van Gent, Theorem 6.8).
#pragma once

#include "core/ideal/ideal.hpp"

namespace idealroot {

struct CoprimeBasis {
  OrderPtr order;
  std::vector<Ideal> factors;                // Sorted by norm, then by basis.
  std::vector<SparseVector> factorizations;  // One for each ideal.
};

// A fractional ideal counts as its numerator and its denominator.
CoprimeBasis coprime_basis(const OrderPtr& order, const std::vector<Ideal>& ideals);

}  // namespace idealroot
