// Lower-triangular Hermite forms of lattices that contain modulus * Z^r.
#pragma once

#include "core/arith/matrix.hpp"

namespace idealroot {

// Grows such a lattice a vector at a time. A vector costs r^2 operations modulo the modulus, and only
// r * k after settle(), where k diagonal entries are above 1.
class HermiteBuilder {
 public:
  HermiteBuilder(std::size_t rank, Integer modulus);
  // Starts from the lattice of a Hermite form.
  HermiteBuilder(Matrix hermite, Integer modulus);

  // Returns whether the lattice grew.
  bool insert(ConstRow vector);
  void insert(const Matrix& rows);
  [[nodiscard]] bool contains(ConstRow vector) const;
  [[nodiscard]] bool is_everything() const { return nontrivial_ == 0; }
  // For a lattice inside that of `hermite`: whether they are equal.
  [[nodiscard]] bool has_reached(const Matrix& hermite) const;

  const Matrix& settle();
  Matrix finish() &&;

 private:
  std::size_t eliminate(Row vector) const;
  void subtract_quotient(Row vector, std::size_t column) const;
  void merge(Row vector, std::size_t column);

  Matrix rows_;
  Integer modulus_;
  std::size_t nontrivial_ = 0;
  bool settled_ = true;
};

// Of the span of the rows and modulus * Z^r.
Matrix hermite_form(const Matrix& rows, const Integer& modulus);

}  // namespace idealroot
