// Smith forms, with their bases, of lattices that contain modulus * Z^r.
#pragma once

#include "core/arith/matrix.hpp"

namespace idealroot {

// At the primes of `modulus`, the lattice is spanned by divisors[i] * basis[i], and each divisor divides
// the next. Row i of the basis has 1 in column pivots[i] and 0 in the pivot columns before it.
struct SmithPart {
  Integer modulus;
  Vector divisors;
  Matrix basis;
  std::vector<std::size_t> pivots;
};

// The parts have coprime moduli. How the modulus is split depends on the basis, so it must decide nothing.
std::vector<SmithPart> smith_parts(const Matrix& hermite, const Integer& modulus);

// The elementary divisors of the whole lattice, rising.
Vector elementary_divisors(const std::vector<SmithPart>& parts);

}  // namespace idealroot
