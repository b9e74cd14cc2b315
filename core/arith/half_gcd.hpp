// Euclid's algorithm on millions of bits, with checkpoints. GMP's is faster, but cannot be interrupted.
#pragma once

#include "core/arith/integer.hpp"

namespace idealroot {

// The unimodular map (a, b) -> (p * a + q * b, r * a + s * b).
struct EuclidSteps {
  Integer p = 1, q = 0, r = 0, s = 1;
};

// For a >= b >= 0. Takes steps until b has at most `bits` bits, and appends them to `steps` if given.
void shorten_pair(Integer& a, Integer& b, std::size_t bits, EuclidSteps* steps);

}  // namespace idealroot
