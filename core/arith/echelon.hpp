// A subspace of F_p^n for a word-size prime p, grown a vector at a time.
#pragma once

#include "core/arith/matrix.hpp"

namespace idealroot {

class Echelon {
 public:
  // Pivots are taken in the first `columns` columns. Longer vectors carry the rest along.
  Echelon(std::size_t columns, Integer prime) : columns_(columns), prime_(std::move(prime)) {}

  // Reduces modulo the prime and clears every pivot column.
  [[nodiscard]] Vector eliminate(Vector vector) const;
  // Returns whether the subspace grew.
  bool insert(Vector vector);

  [[nodiscard]] const std::vector<std::size_t>& pivots() const { return pivots_; }
  // Of the vectors that made it grow, and 0 until it is everything.
  [[nodiscard]] Integer determinant() const;

 private:
  std::size_t columns_;
  Integer prime_;
  std::vector<Vector> rows_;
  std::vector<std::size_t> pivots_;
  Integer pivot_product_ = 1;
};

}  // namespace idealroot
