#include "core/arith/linear_system.hpp"

#include <algorithm>

#include "core/arith/echelon.hpp"
#include "core/arith/multimodular.hpp"

namespace idealroot {

namespace {

std::size_t hadamard_bits(const Matrix& square) {
  std::size_t bits = 0;
  for (std::size_t i = 0; i < square.rows(); ++i) bits += norm_bits(square[i]);
  return bits;
}

// The determinant times the solution, modulo a prime. Nothing if the matrix is singular there.
std::optional<Vector> cramer_numerators(const Matrix& square, const Matrix& rows, const Integer& prime) {
  const std::size_t size = square.rows();
  Echelon echelon(size, prime);
  for (std::size_t i = 0; i < size; ++i) {
    Vector tagged = to_vector(square[i]);
    tagged.resize(2 * size);
    tagged[size + i] = -1;
    if (!echelon.insert(std::move(tagged))) return std::nullopt;
  }
  Vector numerators(rows.rows() * size);
  for (std::size_t i = 0; i < rows.rows(); ++i) {
    Vector tagged = to_vector(rows[i]);
    tagged.resize(2 * size);
    tagged = echelon.eliminate(std::move(tagged));
    add_multiple_lazily(Row(numerators).subspan(i * size), ConstRow(tagged).subspan(size),
                        echelon.determinant(), prime);
  }
  return numerators;
}

struct RankProfile {
  std::vector<std::size_t> independent, dependent, columns;
};

RankProfile rank_profile(const Matrix& rows, const Integer& prime) {
  RankProfile profile;
  Echelon echelon(rows.columns(), prime);
  for (std::size_t i = 0; i < rows.rows(); ++i) {
    const bool grew = profile.independent.size() < rows.columns() && echelon.insert(to_vector(rows[i]));
    (grew ? profile.independent : profile.dependent).push_back(i);
  }
  profile.columns = echelon.pivots();
  return profile;
}

Matrix select_columns(const Matrix& matrix, const std::vector<std::size_t>& columns) {
  Matrix result(matrix.rows(), columns.size());
  for (std::size_t i = 0; i < matrix.rows(); ++i) {
    for (std::size_t j = 0; j < columns.size(); ++j) result[i][j] = matrix[i][columns[j]];
  }
  return result;
}

bool uses_only_earlier_rows(const RankProfile& profile, const Matrix& combinations) {
  for (std::size_t i = 0; i < combinations.rows(); ++i) {
    const std::size_t used = length(combinations[i]);
    if (used > 0 && profile.independent[used - 1] > profile.dependent[i]) return false;
  }
  return true;
}

}  // namespace

Integer determinant(const Matrix& square) {
  return reconstruct(1, hadamard_bits(square), [&](const Integer& prime) {
    Echelon echelon(square.rows(), prime);
    for (std::size_t i = 0; i < square.rows() && echelon.insert(to_vector(square[i]));) ++i;
    return Vector{echelon.determinant()};
  })[0];
}

std::optional<RationalMatrix> solve(const Matrix& square, const Matrix& rows) {
  RationalMatrix solution{Matrix(rows.rows(), square.rows()), determinant(square)};
  if (solution.denominator.is_zero()) return std::nullopt;
  std::size_t row_bits = 0;
  for (std::size_t i = 0; i < rows.rows(); ++i) row_bits = std::max(row_bits, norm_bits(rows[i]));
  Vector numerators =
      reconstruct(rows.rows() * square.rows(), hadamard_bits(square) + row_bits,
                  [&](const Integer& prime) { return cramer_numerators(square, rows, prime); });
  std::ranges::move(numerators, solution.numerators.entries().begin());
  solution.cancel();
  return solution;
}

Dependencies dependencies(const Matrix& rows) {
  // A prime can hide a pivot, so what it suggests is checked over Q.
  for (std::size_t attempt = 0;; ++attempt) {
    RankProfile profile = rank_profile(rows, word_prime(attempt));
    if (profile.dependent.empty()) return {std::move(profile.independent), {}, {Matrix(0, rows.rows())}};
    const Matrix basis = select_rows(rows, profile.independent);
    Matrix others = select_rows(rows, profile.dependent);
    RationalMatrix combinations =
        solve(select_columns(basis, profile.columns), select_columns(others, profile.columns)).value();
    scale(others.entries(), combinations.denominator);
    const bool spanned =
        profile.columns.size() == rows.columns() || combinations.numerators * basis == others;
    if (spanned && uses_only_earlier_rows(profile, combinations.numerators)) {
      return {std::move(profile.independent), std::move(profile.dependent), std::move(combinations)};
    }
  }
}

std::vector<std::size_t> independent_rows(const Matrix& rows) {
  RankProfile profile = rank_profile(rows, word_prime(0));
  if (profile.independent.size() == rows.columns()) return std::move(profile.independent);
  return dependencies(rows).independent;
}

}  // namespace idealroot
