// The parts of an ideal at some of the rational primes. The ideal is their product.
#pragma once

#include "core/ideal/ideal.hpp"

namespace idealroot {

// The ideal that is `a` at the primes that divide `primes`, and the order at all others.
Ideal part_at(const Ideal& a, const Integer& primes);
// The other way round.
Ideal part_away_from(const Ideal& a, const Integer& primes);
// The part at the primes of the discriminant where `a` is no scalar. At all others it is invertible.
Ideal singular_part(const Ideal& a);
// An integer with just those primes of the discriminant at which `a` differs from the order.
Integer ramified_support(const Ideal& a);

}  // namespace idealroot
