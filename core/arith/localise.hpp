// Taking a sublattice of Z^r apart along coprime factors of its exponent, and putting it together.
#pragma once

#include "core/arith/matrix.hpp"

namespace idealroot {

// A Hermite form whose lattice contains modulus * Z^r.
struct LocalLattice {
  Matrix hermite;
  Integer modulus;
};

// The lattice plus part * Z^r, where `part` is coprime to its cofactor in a multiple of the exponent.
Matrix localise(const Matrix& hermite, const Integer& part);

// The intersection of one lattice or more with pairwise coprime moduli. For sparse forms this takes a
// few long multiplications for each row.
Matrix glue(std::vector<LocalLattice> parts);

}  // namespace idealroot
