#include "core/arith/triangular.hpp"

#include "core/base/budget.hpp"

namespace idealroot {

bool is_triangular(const Matrix& matrix) {
  if (matrix.rows() != matrix.columns()) return false;
  for (std::size_t i = 0; i < matrix.rows(); ++i) {
    if (length(matrix[i]) != i + 1) return false;
  }
  return true;
}

bool is_identity(const Matrix& matrix) {
  for (std::size_t i = 0; i < matrix.rows(); ++i) {
    if (!matrix[i][i].is_one() || !is_zero(matrix[i].first(i))) return false;
  }
  return true;
}

std::size_t nontrivial_pivots(const Matrix& triangular) {
  std::size_t count = 0;
  for (std::size_t i = 0; i < triangular.rows(); ++i) count += triangular[i][i].is_one() ? 0 : 1;
  return count;
}

Integer diagonal_product(const Matrix& triangular) {
  Integer product = 1;
  for (std::size_t i = triangular.rows(); i-- > 0;) {
    if (!triangular[i][i].is_one()) product *= triangular[i][i];
  }
  return product;
}

void reduce_by_rows(Row vector, const Matrix& triangular) {
  for (std::size_t j = vector.size(); j-- > 1;) {
    Integer& entry = vector[j];
    if (entry.is_zero() || (entry < triangular[j][j] && entry > 0)) continue;
    add_multiple(vector, triangular[j].first(j), -take_quotient(entry, triangular[j][j]));
  }
  if (!vector.empty()) vector[0].reduce(triangular[0][0]);
}

Matrix reduce_triangular(Matrix triangular) {
  checkpoint_before(triangular.entries().size());
  for (std::size_t i = 0; i < triangular.rows(); ++i) {
    if (triangular[i][i] < 0) scale(triangular[i], -1);
    reduce_by_rows(triangular[i].first(i), triangular);
  }
  return triangular;
}

RationalMatrix solve_triangular(Matrix rows, const Matrix& triangular) {
  Integer denominator = 1;
  for (std::size_t i = 0; i < rows.rows(); ++i) {
    const Row row = rows[i];
    // Columns after j already hold the solution, so one scaling serves both it and what is left to solve.
    for (std::size_t j = row.size(); j-- > 0;) {
      if (row[j].is_zero()) continue;
      const Integer& pivot = triangular[j][j];
      Integer quotient = take_quotient(row[j], pivot);
      if (!row[j].is_zero()) {
        const Integer missing = exact_quotient(abs(pivot), gcd(row[j], pivot));
        scale(rows.entries(), missing);
        denominator *= missing;
        quotient = quotient * missing + exact_quotient(row[j], pivot);
      }
      add_multiple(row, triangular[j].first(j), -quotient);
      row[j] = std::move(quotient);
    }
  }
  return {std::move(rows), std::move(denominator)};
}

RationalMatrix triangular_inverse(const Matrix& triangular) {
  // The diagonal's lcm divides the denominator, and starting from it spares most of the rescaling.
  Integer start = 1;
  for (std::size_t i = 0; i < triangular.rows(); ++i) start = lcm(start, triangular[i][i]);
  RationalMatrix inverse = solve_triangular(Matrix::scalar(triangular.rows(), start), triangular);
  inverse.denominator *= start;
  return inverse;
}

}  // namespace idealroot
