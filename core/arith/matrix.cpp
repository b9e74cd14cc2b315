#include "core/arith/matrix.hpp"

#include <algorithm>
#include <bit>

#include "core/arith/flint.hpp"
#include "core/base/budget.hpp"

namespace idealroot {

namespace {

// Whether every sum of `terms` products of such entries stays within a word.
bool sums_fit_word(std::size_t bits_a, std::size_t bits_b, std::size_t terms) {
  return bits_a + bits_b + std::bit_width(terms) <= 62;
}

// a * b, with `add(row, other, factor)` called for each nonzero entry of a.
template <class Add>
Matrix multiply_with(const Matrix& a, const Matrix& b, Add add) {
  Matrix product(a.rows(), b.columns());
  for (std::size_t k = 0; k < b.rows(); ++k) {
    // Only the stretch between the first and last nonzero entries, which is short in a triangular basis.
    ConstRow other = b[k].first(length(b[k]));
    if (other.empty()) continue;
    std::size_t start = 0;
    while (other[start].is_zero()) ++start;
    other = other.subspan(start);
    checkpoint_before(std::max(a.rows(), other.size()));
    for (std::size_t i = 0; i < a.rows(); ++i) {
      if (!a[i][k].is_zero()) add(product[i].subspan(start), other, a[i][k]);
    }
  }
  return product;
}

void add_small_multiple(Row row, ConstRow other, const Integer& factor) {
  long* out = row.front().raw();
  const long* in = other.front().raw();
  const long scalar = factor.word();
  for (std::size_t j = 0; j < other.size(); ++j) out[j] += scalar * in[j];
}

}  // namespace

Matrix::Matrix(std::size_t rows, std::size_t columns) : rows_(rows), columns_(columns) {
  if (rows > 16 || columns > 16) require_memory(rows, columns * sizeof(Integer));
  constexpr std::size_t step = std::size_t{1} << 20;
  entries_.reserve(rows * columns);
  while (rows * columns - entries_.size() > step) {
    entries_.resize(entries_.size() + step);
    checkpoint();
  }
  entries_.resize(rows * columns);
}

Matrix Matrix::scalar(std::size_t size, const Integer& value) {
  Matrix matrix(size, size);
  for (std::size_t i = 0; i < size; ++i) matrix[i][i] = value;
  return matrix;
}

void Matrix::append(ConstRow row) {
  checkpoint_before(entries_.size() + row.size());
  entries_.insert(entries_.end(), row.begin(), row.end());
  ++rows_;
}

void Matrix::append(const Matrix& more) {
  if (entries_.empty()) entries_.reserve(more.entries_.size());
  for (std::size_t i = 0; i < more.rows(); ++i) append(more[i]);
}

Vector to_vector(ConstRow row) { return {row.begin(), row.end()}; }

Vector unit_vector(std::size_t size, std::size_t position) {
  Vector vector(size);
  vector[position] = 1;
  return vector;
}

bool is_zero(ConstRow row) { return length(row) == 0; }

std::size_t length(ConstRow row) {
  std::size_t end = row.size();
  while (end > 0 && row[end - 1].is_zero()) --end;
  return end;
}

std::size_t max_bits(ConstRow row) {
  std::size_t bits = 0;
  unsigned long words = 0;
  for (const Integer& entry : row) {
    if (entry.is_word()) {
      words |= static_cast<unsigned long>(std::abs(entry.word()));
    } else {
      bits = std::max(bits, entry.bits());
    }
  }
  return std::max<std::size_t>(bits, std::bit_width(words));
}

std::size_t memory_bytes(ConstRow row) {
  constexpr std::size_t overhead = sizeof(__mpz_struct) + 24;
  std::size_t bytes = row.size_bytes();
  for (const Integer& entry : row) bytes += entry.is_word() ? 0 : overhead + entry.bits() / 8;
  return bytes;
}

Integer content(ConstRow row, Integer start) {
  // Backwards, because a Hermite form ends with its smallest entries.
  for (std::size_t i = row.size(); i-- > 0 && !start.is_one();) {
    if (!row[i].is_zero()) start = gcd(start, row[i]);
  }
  return start;
}

Integer dot(ConstRow a, ConstRow b) {
  Integer sum;
  for (std::size_t i = 0; i < a.size(); ++i) {
    if (!a[i].is_zero() && !b[i].is_zero()) sum.add_product(a[i], b[i]);
  }
  return sum;
}

void scale(Row row, const Integer& factor) {
  if (factor.is_one()) return;
  checkpoint_before(row.size());
  for (Integer& entry : row) {
    if (!entry.is_zero()) entry *= factor;
  }
}

void divide_exactly(Row row, const Integer& divisor) {
  if (divisor.is_one()) return;
  checkpoint_before(row.size());
  for (Integer& entry : row) {
    if (!entry.is_zero()) entry.divide_exactly(divisor);
  }
}

void reduce(Row row, const Integer& modulus) {
  if (modulus.is_zero()) return;
  for (Integer& entry : row) entry.reduce(modulus);
}

void add_multiple(Row row, ConstRow other, const Integer& factor) {
  if (factor.is_zero()) return;
  checkpoint_before(other.size());
  for (std::size_t j = 0; j < other.size(); ++j) {
    if (!other[j].is_zero()) row[j].add_product(factor, other[j]);
  }
}

void add_multiple_lazily(Row row, ConstRow other, const Integer& factor, const Integer& modulus) {
  if (!modulus.is_word() || modulus.is_zero()) return add_multiple(row, other, factor);
  if (factor.is_zero() || other.empty()) return;
  const auto m = static_cast<ulong>(modulus.word());
  const auto scalar = static_cast<ulong>(factor.word());
  const ulong inverse = n_mulmod_precomp_shoup(scalar, m);
  long* out = row.front().raw();
  const long* in = other.front().raw();
  for (std::size_t j = 0; j < other.size(); ++j) {
    const ulong sum =
        static_cast<ulong>(out[j]) + n_mulmod_shoup(scalar, static_cast<ulong>(in[j]), inverse, m);
    out[j] = static_cast<long>(std::min(sum, sum - m));
  }
}

Matrix single_row(ConstRow row) {
  Matrix matrix(0, row.size());
  matrix.append(row);
  return matrix;
}

Matrix transpose(const Matrix& matrix) {
  Matrix result(matrix.columns(), matrix.rows());
  for (std::size_t i = 0; i < matrix.rows(); ++i) {
    for (std::size_t j = 0; j < matrix.columns(); ++j) result[j][i] = matrix[i][j];
  }
  return result;
}

Matrix select_rows(const Matrix& matrix, const std::vector<std::size_t>& positions) {
  Matrix result(0, matrix.columns());
  for (const std::size_t i : positions) result.append(matrix[i]);
  return result;
}

Vector operator*(ConstRow row, const Matrix& matrix) {
  Vector product(matrix.columns());
  for (std::size_t i = 0; i < row.size(); ++i) add_multiple(product, matrix[i], row[i]);
  return product;
}

Vector operator*(const Matrix& matrix, ConstRow column) {
  Vector product(matrix.rows());
  for (std::size_t i = 0; i < matrix.rows(); ++i) {
    checkpoint_before(column.size());
    product[i] = dot(matrix[i], column);
  }
  return product;
}

Matrix operator*(const Matrix& a, const Matrix& b) {
  if (sums_fit_word(max_bits(a.entries()), max_bits(b.entries()), b.rows())) {
    return multiply_with(a, b, add_small_multiple);
  }
  return multiply_with(a, b, add_multiple);
}

Matrix multiply_modulo(const Matrix& a, const Matrix& b, const Integer& modulus) {
  const bool small = sums_fit_word(modulus.bits(), modulus.bits(), b.rows());
  Matrix product = small ? multiply_with(a, b, add_small_multiple)
                         : multiply_with(a, b, [&](Row row, ConstRow other, const Integer& factor) {
                             add_multiple_lazily(row, other, factor, modulus);
                           });
  reduce(product.entries(), modulus);
  return product;
}

}  // namespace idealroot
