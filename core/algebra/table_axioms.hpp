// The ring axioms for a multiplication table. Each check throws InvalidInput with a counterexample.
#pragma once

#include "core/algebra/working_ring.hpp"

namespace idealroot {

// As messages call a basis vector: "e1" for position 0.
std::string basis_name(std::size_t position);

void require_commutative(const WorkingRing& table);

// That (x * middle) * y = x * (middle * y) for all x and y. The middles that pass form a subring, so
// ring generators are enough (Light's test). With `moduli`, coordinate i counts modulo moduli[i].
void require_associative(const WorkingRing& table, ConstRow middle, ConstRow moduli = {});

}  // namespace idealroot
