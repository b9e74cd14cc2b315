// Linear algebra over Q, by elimination modulo word-size primes.
#pragma once

#include <optional>

#include "core/arith/rational_matrix.hpp"

namespace idealroot {

Integer determinant(const Matrix& square);

// The X with X * square = rows. Nothing if the matrix is singular.
std::optional<RationalMatrix> solve(const Matrix& square, const Matrix& rows);

// Which rows are combinations of the rows before them.
struct Dependencies {
  std::vector<std::size_t> independent;
  std::vector<std::size_t> dependent;
  RationalMatrix combinations;  // Each dependent row, on the independent ones.
};
Dependencies dependencies(const Matrix& rows);

// The positions of a basis of the rows' span over Q.
std::vector<std::size_t> independent_rows(const Matrix& rows);

}  // namespace idealroot
