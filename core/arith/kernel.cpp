#include "core/arith/kernel.hpp"

#include <algorithm>

#include "core/arith/hermite.hpp"
#include "core/arith/triangular.hpp"

namespace idealroot {

namespace {

// Column j of modulus / hermite. It is zero before position j.
Vector inverse_column(const Matrix& hermite, const Integer& modulus, std::size_t j) {
  Vector column(hermite.rows());
  column[j] = exact_quotient(modulus, hermite[j][j]);
  for (std::size_t i = j + 1; i < hermite.rows(); ++i) {
    column[i] = -dot(hermite[i].subspan(j, i - j), ConstRow(column).subspan(j, i - j));
    column[i].divide_exactly(hermite[i][i]);
  }
  return column;
}

}  // namespace

Matrix vanishing_forms(const Matrix& hermite, const Integer& modulus) {
  Matrix forms(0, hermite.rows());
  for (std::size_t j = 0; j < hermite.rows(); ++j) {
    if (!hermite[j][j].is_one()) forms.append(inverse_column(hermite, modulus, j));
  }
  reduce(forms.entries(), modulus);
  return forms;
}

Matrix kernel_modulo(const Matrix& forms, const Integer& modulus) {
  // The dual of a lower-triangular basis is upper triangular, so the coordinates are reversed twice.
  const std::size_t rank = forms.columns();
  Matrix reversed = forms;
  for (std::size_t i = 0; i < reversed.rows(); ++i) std::ranges::reverse(reversed[i]);
  Matrix inverse =
      solve_triangular(Matrix::scalar(rank, modulus), hermite_form(reversed, modulus)).numerators;
  Matrix kernel(rank, rank);
  for (std::size_t i = 0; i < rank; ++i) {
    for (std::size_t j = 0; j <= i; ++j) kernel[i][j] = std::move(inverse[rank - 1 - j][rank - 1 - i]);
  }
  return reduce_triangular(std::move(kernel));
}

}  // namespace idealroot
