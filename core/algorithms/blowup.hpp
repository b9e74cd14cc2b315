// The blowup of an order at an ideal (van Gent, Theorem 5.12).
#pragma once

#include "core/ideal/ideal.hpp"

namespace idealroot {

// S * a, as an ideal of the least order S in which it is invertible.
Ideal blowup(const Ideal& a);

}  // namespace idealroot
