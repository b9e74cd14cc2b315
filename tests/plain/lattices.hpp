// Lattice arithmetic by its definitions, in ambient coordinates, on FLINT's own Hermite form and inverse.
#pragma once

#include "core/algebra/algebra.hpp"
#include "core/lattice/lattice.hpp"

namespace idealroot::plain {

Lattice span(const RationalMatrix& rows);
RationalMatrix stack(const RationalMatrix& a, const RationalMatrix& b);
RationalMatrix inverse(const RationalMatrix& square);
RationalMatrix transpose(const RationalMatrix& matrix);
Integer determinant(const Matrix& square);
// The vectors on which every row of `forms` is integral.
Lattice dual(const RationalMatrix& forms);

// The lattice is spanned by the divisors[i] * basis[i]. They need not divide each other.
struct Diagonal {
  Vector divisors;
  Matrix basis;
};
Diagonal diagonalise(Matrix square);

Lattice scaled(const Rational& factor, const Lattice& a);
Lattice sum(const Lattice& a, const Lattice& b);
Lattice intersection(const Lattice& a, const Lattice& b);
bool contains(const Lattice& a, const Lattice& b);

// From all r^2 products.
Lattice product(const Algebra& algebra, const RationalMatrix& a, const RationalMatrix& b);
Lattice product(const Algebra& algebra, const Lattice& a, const Lattice& b);
Lattice quotient(const Algebra& algebra, const Lattice& a, const Lattice& b);
Lattice power(const Algebra& algebra, const Lattice& order, const Lattice& a, long exponent);
// The positive generator of the lattice's intersection with Q.
Rational minimum(const Algebra& algebra, const Lattice& a);

}  // namespace idealroot::plain
