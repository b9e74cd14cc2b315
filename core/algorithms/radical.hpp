// Nilradicals modulo a prime.
#pragma once

#include "core/algebra/residue_ring.hpp"
#include "core/ideal/ideal.hpp"

namespace idealroot {

// The matrix of x -> x^p, for a word-size prime modulus p.
Matrix frobenius(const ResidueRing& ring);

// The elements that are nilpotent modulo the ideal `relations`, which contains the prime modulus.
Matrix frobenius_kernel(const ResidueRing& ring, const Matrix& relations);

// The product of the maximal ideals above a prime of any size.
Ideal radical(const OrderPtr& order, const Integer& prime);

}  // namespace idealroot
