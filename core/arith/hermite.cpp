#include "core/arith/hermite.hpp"

#include <algorithm>

#include "core/arith/triangular.hpp"
#include "core/base/budget.hpp"

namespace idealroot {

HermiteBuilder::HermiteBuilder(std::size_t rank, Integer modulus)
    : rows_(Matrix::scalar(rank, modulus)),
      modulus_(std::move(modulus)),
      nontrivial_(modulus_.is_one() ? 0 : rank) {}

HermiteBuilder::HermiteBuilder(Matrix hermite, Integer modulus)
    : rows_(std::move(hermite)), modulus_(std::move(modulus)), nontrivial_(nontrivial_pivots(rows_)) {}

// Leaves the entry at `column` below that row's pivot.
void HermiteBuilder::subtract_quotient(Row vector, std::size_t column) const {
  Integer& entry = vector[column];
  entry.reduce(modulus_);
  if (entry < rows_[column][column]) return;
  const Integer quotient = take_quotient(entry, rows_[column][column]);
  const Integer factor = modulus_.is_word() ? Integer(modulus_.word() - quotient.word()) : -quotient;
  add_multiple_lazily(vector, rows_[column].first(column), factor, modulus_);
}

// Clears entries from the end while the pivots divide them, and returns the length that is left.
std::size_t HermiteBuilder::eliminate(Row vector) const {
  for (std::size_t j = vector.size(); j-- > 0;) {
    if (vector[j].is_zero()) continue;
    subtract_quotient(vector, j);
    if (!vector[j].is_zero()) return j + 1;
  }
  return 0;
}

// A unimodular step on the vector and row `column` that leaves their gcd as the pivot.
void HermiteBuilder::merge(Row vector, std::size_t column) {
  Integer& pivot = rows_[column][column];
  const Row row = rows_[column].first(column);
  const Row rest = vector.first(column);
  Bezout step = bezout(pivot, vector[column]);
  Integer pivot_part = exact_quotient(pivot, step.gcd);
  Integer entry_part = -exact_quotient(vector[column], step.gcd);
  reduce(rest, modulus_);

  for (Integer* factor : {&step.s, &step.t, &entry_part, &pivot_part}) factor->reduce(modulus_);

  Vector both(2 * column);
  const Row new_row = Row(both).first(column);
  const Row new_rest = Row(both).last(column);
  if (!is_zero(row)) {
    add_multiple_lazily(new_row, row, step.s, modulus_);
    add_multiple_lazily(new_rest, row, entry_part, modulus_);
  }
  add_multiple_lazily(new_row, rest, step.t, modulus_);
  add_multiple_lazily(new_rest, rest, pivot_part, modulus_);
  reduce(both, modulus_);
  std::ranges::move(new_row, row.begin());
  std::ranges::move(new_rest, rest.begin());
  pivot = std::move(step.gcd);
  if (pivot.is_one()) --nontrivial_;
}

bool HermiteBuilder::insert(ConstRow vector) {
  if (is_everything()) return false;
  checkpoint_before(rows_.rows());
  Vector rest = to_vector(vector.first(length(vector)));
  reduce(rest, modulus_);
  bool grew = false;
  for (std::size_t left = eliminate(rest); left > 0; left = eliminate(Row(rest).first(left - 1))) {
    merge(rest, left - 1);
    grew = true;
    settled_ = false;
  }
  return grew;
}

void HermiteBuilder::insert(const Matrix& rows) {
  checkpoint();
  for (std::size_t i = 0; i < rows.rows(); ++i) {
    // A row that adds nothing suggests that the rest will not either, and settling makes those cheap.
    if (!insert(rows[i]) && i + 1 < rows.rows()) settle();
  }
}

bool HermiteBuilder::contains(ConstRow vector) const {
  checkpoint_before(rows_.rows());
  Vector rest = to_vector(vector);
  reduce(rest, modulus_);
  return eliminate(rest) == 0;
}

bool HermiteBuilder::has_reached(const Matrix& hermite) const {
  for (std::size_t i = 0; i < rows_.rows(); ++i) {
    if (rows_[i][i] != hermite[i][i]) return false;
  }
  return true;
}

const Matrix& HermiteBuilder::settle() {
  for (std::size_t i = 1; i < rows_.rows() && !settled_; ++i) {
    checkpoint_before(i);
    for (std::size_t j = i; j-- > 0;) {
      if (!rows_[i][j].is_zero()) subtract_quotient(rows_[i], j);
    }
  }
  settled_ = true;
  return rows_;
}

Matrix HermiteBuilder::finish() && {
  settle();
  return std::move(rows_);
}

Matrix hermite_form(const Matrix& rows, const Integer& modulus) {
  HermiteBuilder builder(rows.columns(), modulus);
  builder.insert(rows);
  return std::move(builder).finish();
}

}  // namespace idealroot
