// Square lower-triangular matrices with no zero on the diagonal, and the lattices they span.
#pragma once

#include "core/arith/rational_matrix.hpp"

namespace idealroot {

bool is_triangular(const Matrix& matrix);
bool is_identity(const Matrix& matrix);
// The number of diagonal entries other than 1. Modulo a prime, this is the codimension.
std::size_t nontrivial_pivots(const Matrix& triangular);
// The index of the lattice in Z^r.
Integer diagonal_product(const Matrix& triangular);

// Makes each entry of `vector` least non-negative modulo the rows. A shorter vector uses the first rows.
void reduce_by_rows(Row vector, const Matrix& triangular);

// The Hermite form of the same lattice.
Matrix reduce_triangular(Matrix triangular);

// The X with X * triangular = rows, over its least denominator.
RationalMatrix solve_triangular(Matrix rows, const Matrix& triangular);
// Its denominator is the exponent of Z^r modulo the lattice.
RationalMatrix triangular_inverse(const Matrix& triangular);

}  // namespace idealroot
