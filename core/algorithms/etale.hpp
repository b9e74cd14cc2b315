// Whether R/a is finite-etale over Z/(a n Z), or else an ideal between (van Gent, Proposition 7.4).
#pragma once

#include "core/ideal/ideal.hpp"

namespace idealroot {

// Nothing if it is etale, else a functorial ideal strictly between a and R. Throws InvalidInput unless
// a is integral.
std::optional<Ideal> etale_witness(const Ideal& a);

// The same for the finite ring `ring` modulo the lattice of `relations`, whose characteristic is m.
std::optional<Matrix> etale_witness(const Ring& ring, const Matrix& relations, const Integer& m);

}  // namespace idealroot
