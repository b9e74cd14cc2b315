// Whether a map of finite commutative rings is finite-etale (van Gent, Proposition 7.4).
#pragma once

#include "core/algebra/finite_ring.hpp"

namespace idealroot {

// A functorial proper nonzero ideal of the source or of the target.
struct FiniteWitness {
  bool in_source;
  Matrix generators;  // The rows of the Hermite form of its preimage that are not zero in the ring.
};

// Row i of `map` is the image of generator i. Nothing if the map is etale. Throws InvalidInput if it is
// no ring map.
std::optional<FiniteWitness> finite_etale_witness(const FiniteRing& source, const FiniteRing& target,
                                                  const Matrix& map);

}  // namespace idealroot
