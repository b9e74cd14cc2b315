#include "core/arith/rational_matrix.hpp"

#include <algorithm>
#include <stdexcept>

#include "core/base/budget.hpp"

namespace idealroot {

namespace {

void cancel_common(Row numerators, Integer& denominator) {
  if (denominator.is_zero()) throw std::domain_error("division by zero");
  Integer common = content(numerators, abs(denominator));
  if (denominator.sign() < 0) common.negate();
  divide_exactly(numerators, common);
  denominator.divide_exactly(common);
}

void include_denominator(Integer& common, const Integer& denominator) {
  if (divides(denominator, common)) return;
  common = lcm(common, denominator);
  require_integer_bits(common.bits());
}

}  // namespace

RationalVector::RationalVector(Vector numerators, Integer denominator)
    : numerators_(std::move(numerators)), denominator_(std::move(denominator)) {
  if (!denominator_.is_one()) cancel_common(numerators_, denominator_);
}

RationalVector RationalVector::from_entries(const std::vector<Rational>& entries) {
  RationalVector vector;
  for (const Rational& entry : entries) include_denominator(vector.denominator_, entry.denominator());
  vector.numerators_.reserve(entries.size());
  for (const Rational& entry : entries) {
    vector.numerators_.push_back(entry.numerator() *
                                 exact_quotient(vector.denominator_, entry.denominator()));
  }
  return vector;
}

RationalMatrix RationalMatrix::from_rows(const std::vector<RationalVector>& rows, std::size_t columns) {
  RationalMatrix matrix{Matrix(rows.size(), columns)};
  for (const RationalVector& row : rows) include_denominator(matrix.denominator, row.denominator());
  for (std::size_t i = 0; i < rows.size(); ++i) {
    add_multiple(matrix.numerators[i], rows[i].numerators(),
                 exact_quotient(matrix.denominator, rows[i].denominator()));
  }
  return matrix;
}

RationalVector RationalMatrix::row(std::size_t i) const {
  return RationalVector(to_vector(numerators[i]), denominator);
}

void RationalMatrix::cancel() { cancel_common(numerators.entries(), denominator); }

RationalMatrix single_row(const RationalVector& row) {
  return {single_row(row.numerators()), row.denominator()};
}

RationalVector operator+(const RationalVector& a, const RationalVector& b) {
  Integer denominator = lcm(a.denominator(), b.denominator());
  Vector sum(std::max(a.size(), b.size()));
  add_multiple(sum, a.numerators(), exact_quotient(denominator, a.denominator()));
  add_multiple(sum, b.numerators(), exact_quotient(denominator, b.denominator()));
  return RationalVector(std::move(sum), std::move(denominator));
}

RationalVector operator-(const RationalVector& a, const RationalVector& b) { return a + Rational(-1) * b; }

RationalVector operator*(const Rational& factor, const RationalVector& vector) {
  Vector numerators = vector.numerators();
  scale(numerators, factor.numerator());
  return RationalVector(std::move(numerators), vector.denominator() * factor.denominator());
}

RationalVector operator*(const RationalVector& vector, const RationalMatrix& matrix) {
  return RationalVector(vector.numerators() * matrix.numerators, vector.denominator() * matrix.denominator);
}

RationalMatrix operator*(const RationalMatrix& a, const RationalMatrix& b) {
  return {a.numerators * b.numerators, a.denominator * b.denominator};
}

}  // namespace idealroot
