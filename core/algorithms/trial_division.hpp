// Writing an ideal on given coprime factors (van Gent, Lemma 6.1).
#pragma once

#include "core/ideal/ideal.hpp"

namespace idealroot {

// Divides out the highest power of `factor` that leaves `a` integral, and returns its exponent. Both are
// integral, and the factor is invertible and proper.
std::size_t remove_factor(Ideal& a, const Ideal& factor);

// Throws InvalidInput unless the ideals are pairwise coprime. They are integral.
void require_coprime(const std::vector<Ideal>& ideals);

// The exponents of `a`, or nothing outside the group that the factors generate. They are pairwise
// coprime, invertible and properly inside the order.
std::optional<SparseVector> exponents(const Ideal& a, const std::vector<Ideal>& factors);

}  // namespace idealroot
