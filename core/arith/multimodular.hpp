// Integers from their residues modulo word-size primes, with a checkpoint at each prime.
#pragma once

#include <functional>
#include <optional>

#include "core/arith/matrix.hpp"

namespace idealroot {

// Primes just above 2^61.
std::uint64_t word_prime(std::size_t position);

// A bound, in bits, on the Euclidean norm.
std::size_t norm_bits(ConstRow row);

// The `count` integers of at most `bits` bits with the given residues. A prime that gives none is passed
// over, which must happen only finitely often.
Vector reconstruct(std::size_t count, std::size_t bits,
                   const std::function<std::optional<Vector>(const Integer& prime)>& residues);

}  // namespace idealroot
