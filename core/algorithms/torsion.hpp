// Ideals that an overorder turns into its unit ideal (van Gent, Proposition 5.15).
#pragma once

#include "core/ideal/ideal.hpp"

namespace idealroot {

// The least order S with S * a = S, or null.
OrderPtr trivialising_order(const Ideal& a);

struct Torsion {
  OrderPtr order;   // As above.
  bool is_torsion;  // Whether a^k = R for some k > 0.
};

Torsion torsion(const Ideal& a);

}  // namespace idealroot
