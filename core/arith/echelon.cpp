#include "core/arith/echelon.hpp"

#include <algorithm>

#include "core/base/budget.hpp"

namespace idealroot {

Vector Echelon::eliminate(Vector vector) const {
  reduce(vector, prime_);
  for (std::size_t i = 0; i < rows_.size(); ++i) {
    const std::size_t pivot = pivots_[i];
    if (vector[pivot].is_zero()) continue;
    checkpoint();
    add_multiple_lazily(Row(vector).subspan(pivot), rows_[i], prime_.word() - vector[pivot].word(), prime_);
  }
  return vector;
}

bool Echelon::insert(Vector vector) {
  checkpoint();
  vector = eliminate(std::move(vector));
  std::size_t pivot = 0;
  while (pivot < columns_ && vector[pivot].is_zero()) ++pivot;
  if (pivot == columns_) return false;

  // Only the stretch from the pivot to the last nonzero entry is kept.
  const ConstRow stretch = ConstRow(vector).first(length(vector)).subspan(pivot);
  Vector row(stretch.size());
  add_multiple_lazily(row, stretch, inverse_modulo(vector[pivot], prime_).value(), prime_);
  pivot_product_ = mod(pivot_product_ * vector[pivot], prime_);
  if (std::ranges::count_if(pivots_, [&](std::size_t other) { return other > pivot; }) % 2 != 0) {
    pivot_product_ = prime_ - pivot_product_;
  }
  rows_.push_back(std::move(row));
  pivots_.push_back(pivot);
  return true;
}

Integer Echelon::determinant() const { return pivots_.size() == columns_ ? pivot_product_ : 0; }

}  // namespace idealroot
