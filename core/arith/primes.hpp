// Small primes, and a primality test.
#pragma once

#include <vector>

#include "core/arith/integer.hpp"

namespace idealroot {

// The primes below this are "small": trial division finds them.
inline constexpr std::uint64_t small_prime_bound = 4096;
const std::vector<std::uint64_t>& small_primes();

// Baillie-PSW up to 4096 bits. Above that, eight Miller-Rabin rounds, which can poll the budget.
bool is_probable_prime(const Integer& n);

}  // namespace idealroot
