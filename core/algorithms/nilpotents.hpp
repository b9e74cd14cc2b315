// Roots in orders with nilpotents, where the paper's loop need not end: solve without them, and lift.
#pragma once

#include "core/ideal/ideal.hpp"

namespace idealroot {

// The image of the ideal in the separable part of the algebra, as an ideal of the image of its order.
Ideal without_nilpotents(const Ideal& a);

// An n-th root of a, from a root of without_nilpotents(a). The order grows only at primes where a
// differs from it.
Ideal lift_root(const Ideal& a, std::size_t n, const Ideal& reduced_root);

}  // namespace idealroot
