// Remainder sequences of integer polynomials f and g with no trailing zeros and deg f > deg g >= 0.
#pragma once

#include <optional>

#include "core/arith/matrix.hpp"

namespace idealroot {

struct Subresultants {
  Integer resultant;         // Its absolute value.
  std::vector<Vector> last;  // Up to two last nonconstant terms of the sequence, all in the ideal (f, g).
};

Subresultants subresultants(Vector f, Vector g);
// Modulo word-size primes, with only the linear term. Nothing unless each later degree drops by one.
std::optional<Subresultants> normal_subresultants(const Vector& f, const Vector& g);
Subresultants fastest_subresultants(const Vector& f, const Vector& g);

// The last two nonconstant pseudo-remainders modulo a long modulus. They lie in (f, g, modulus).
std::vector<Vector> last_pseudo_remainders(Vector f, Vector g, const Integer& modulus);

}  // namespace idealroot
