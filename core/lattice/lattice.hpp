// A full-rank lattice in Q^r. Equal lattices have equal members.
#pragma once

#include <optional>

#include "core/arith/rational_matrix.hpp"

namespace idealroot {

class Lattice {
 public:
  // scale > 0 times the span of a lower-triangular Hermite form.
  Lattice(Rational scale, Matrix hermite);
  // Nothing if the rows do not have full rank.
  static std::optional<Lattice> span(RationalMatrix rows);

  [[nodiscard]] std::size_t rank() const { return primitive_.rows(); }
  // The lattice is scale() times the span of primitive(), a Hermite form with coprime entries.
  [[nodiscard]] const Rational& scale() const { return scale_; }
  [[nodiscard]] const Matrix& primitive() const { return primitive_; }
  // The Hermite basis.
  [[nodiscard]] RationalMatrix basis() const;
  [[nodiscard]] Rational covolume() const;
  // Of Z^r modulo primitive(). Takes r^3 operations.
  [[nodiscard]] Integer exponent() const;

  // The rows, written on the Hermite basis.
  [[nodiscard]] RationalMatrix coordinates(RationalMatrix rows) const;
  [[nodiscard]] RationalVector coordinates(const RationalVector& vector) const;
  [[nodiscard]] bool contains(const RationalVector& vector) const;

  friend bool operator==(const Lattice&, const Lattice&) = default;

 private:
  Rational scale_;
  Matrix primitive_;
};

// Each lattice comes with a multiple of its exponent().
Lattice sum(const Lattice& a, const Integer& a_exponent, const Lattice& b, const Integer& b_exponent);
Lattice intersection(const Lattice& a, const Integer& a_exponent, const Lattice& b,
                     const Integer& b_exponent);

// By the entries of the Hermite basis, row by row.
std::strong_ordering compare_bases(const Lattice& a, const Lattice& b);

}  // namespace idealroot
