#include "tests/plain/lattices.hpp"

#include <flint/fmpz.h>
#include <flint/fmpz_mat.h>
#include <gmp.h>
#include <stdexcept>

#include "core/base/budget.hpp"

namespace idealroot::plain {

namespace {

// Rows and columns are reversed on the way in and out, which makes FLINT's Hermite form ours.
class FlintMatrix {
 public:
  FlintMatrix(std::size_t rows, std::size_t columns) : rows_(rows), columns_(columns) {
    checkpoint();
    fmpz_mat_init(matrix_, static_cast<slong>(rows), static_cast<slong>(columns));
  }
  explicit FlintMatrix(const Matrix& matrix) : FlintMatrix(matrix.rows(), matrix.columns()) {
    for (std::size_t i = 0; i < rows_; ++i) {
      for (std::size_t j = 0; j < columns_; ++j) fmpz_set(entry(i, j), matrix[i][j].raw());
    }
  }
  FlintMatrix(const FlintMatrix&) = delete;
  FlintMatrix& operator=(const FlintMatrix&) = delete;
  ~FlintMatrix() { fmpz_mat_clear(matrix_); }

  fmpz_mat_struct* get() { return matrix_; }

  Matrix last_rows(std::size_t count) {
    Matrix matrix(count, columns_);
    for (std::size_t i = 0; i < count; ++i) {
      for (std::size_t j = 0; j < columns_; ++j) fmpz_set(matrix[i][j].raw(), entry(rows_ - count + i, j));
    }
    return matrix;
  }

 private:
  fmpz* entry(std::size_t i, std::size_t j) {
    return fmpz_mat_entry(matrix_, rows_ - 1 - i, columns_ - 1 - j);
  }

  std::size_t rows_, columns_;
  fmpz_mat_t matrix_;
};

Matrix hermite(const Matrix& rows) {
  if (rows.rows() < rows.columns()) throw std::domain_error("not of full rank");
  FlintMatrix form(rows.rows(), rows.columns());
  fmpz_mat_hnf(form.get(), FlintMatrix(rows).get());
  Matrix result = form.last_rows(rows.columns());
  if (result[0][0].is_zero()) throw std::domain_error("not of full rank");
  return result;
}

}  // namespace

Lattice span(const RationalMatrix& rows) { return {Rational(1, rows.denominator), hermite(rows.numerators)}; }

RationalMatrix stack(const RationalMatrix& a, const RationalMatrix& b) {
  RationalMatrix both{a.numerators, lcm(a.denominator, b.denominator)};
  scale(both.numerators.entries(), exact_quotient(both.denominator, a.denominator));
  Matrix more = b.numerators;
  scale(more.entries(), exact_quotient(both.denominator, b.denominator));
  both.numerators.append(more);
  return both;
}

RationalMatrix inverse(const RationalMatrix& square) {
  FlintMatrix numerators(square.rows(), square.rows());
  Integer denominator;
  if (fmpz_mat_inv(numerators.get(), denominator.raw(), FlintMatrix(square.numerators).get()) == 0) {
    throw std::domain_error("singular");
  }
  RationalMatrix result{numerators.last_rows(square.rows()), denominator};
  scale(result.numerators.entries(), square.denominator);
  result.cancel();
  return result;
}

RationalMatrix transpose(const RationalMatrix& matrix) {
  return {transpose(matrix.numerators), matrix.denominator};
}

Integer determinant(const Matrix& square) {
  Integer value;
  fmpz_mat_det(value.raw(), FlintMatrix(square).get());
  return value;
}

Lattice dual(const RationalMatrix& forms) { return span(inverse(transpose(span(forms).basis()))); }

Diagonal diagonalise(Matrix square) {
  Diagonal result{{}, Matrix::scalar(square.rows(), 1)};
  while (true) {
    square = hermite(square);
    const Matrix by_columns = transpose(hermite(transpose(square)));
    if (by_columns == square) break;
    RationalMatrix change = inverse({by_columns}) * RationalMatrix{square};
    change.cancel();
    result.basis = change.numerators * result.basis;
    square = by_columns;
  }
  for (std::size_t i = 0; i < square.rows(); ++i) result.divisors.push_back(square[i][i]);
  return result;
}

Lattice scaled(const Rational& factor, const Lattice& a) { return {factor * a.scale(), a.primitive()}; }

Lattice sum(const Lattice& a, const Lattice& b) { return span(stack(a.basis(), b.basis())); }

Lattice intersection(const Lattice& a, const Lattice& b) {
  return dual(stack(transpose(inverse(a.basis())), transpose(inverse(b.basis()))));
}

bool contains(const Lattice& a, const Lattice& b) { return sum(a, b) == a; }

Lattice product(const Algebra& algebra, const RationalMatrix& a, const RationalMatrix& b) {
  std::vector<Element> products;
  for (std::size_t j = 0; j < b.rows(); ++j) {
    const RationalMatrix multiples = algebra.multiply_rows(a, b.row(j));
    for (std::size_t i = 0; i < a.rows(); ++i) products.push_back(multiples.row(i));
  }
  return span(RationalMatrix::from_rows(products, algebra.rank()));
}

Lattice product(const Algebra& algebra, const Lattice& a, const Lattice& b) {
  return product(algebra, a.basis(), b.basis());
}

Lattice quotient(const Algebra& algebra, const Lattice& a, const Lattice& b) {
  const RationalMatrix identity{Matrix::scalar(algebra.rank(), 1)};
  const RationalMatrix onto_a = inverse(a.basis());
  const RationalMatrix basis = b.basis();
  std::vector<RationalVector> forms;
  for (std::size_t j = 0; j < basis.rows(); ++j) {
    const RationalMatrix conditions = transpose(algebra.multiply_rows(identity, basis.row(j)) * onto_a);
    for (std::size_t i = 0; i < conditions.rows(); ++i) forms.push_back(conditions.row(i));
  }
  return dual(RationalMatrix::from_rows(forms, algebra.rank()));
}

Lattice power(const Algebra& algebra, const Lattice& order, const Lattice& a, long exponent) {
  if (exponent < 0) return power(algebra, order, quotient(algebra, order, a), -exponent);
  if (exponent <= 1) return exponent == 0 ? order : a;
  const Lattice half = power(algebra, order, a, exponent / 2);
  const Lattice square = product(algebra, half, half);
  return exponent % 2 == 0 ? square : product(algebra, square, a);
}

Rational minimum(const Algebra& algebra, const Lattice& a) {
  const RationalVector one = algebra.one() * inverse(a.basis());
  return {one.denominator(), content(one.numerators())};
}

}  // namespace idealroot::plain
