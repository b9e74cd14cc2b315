// Integer vectors and matrices. Vectors are rows, and act on the left of matrices.
#pragma once

#include <span>
#include <vector>

#include "core/arith/integer.hpp"

namespace idealroot {

using Vector = std::vector<Integer>;
using Row = std::span<Integer>;
using ConstRow = std::span<const Integer>;

// Positions rise, and no value is zero.
struct SparseEntry {
  std::size_t position;
  Integer value;
  friend bool operator==(const SparseEntry&, const SparseEntry&) = default;
};
using SparseVector = std::vector<SparseEntry>;

class Matrix {
 public:
  Matrix() = default;
  // The zero matrix. Checks its size against the budget first.
  Matrix(std::size_t rows, std::size_t columns);
  static Matrix scalar(std::size_t size, const Integer& value);

  [[nodiscard]] std::size_t rows() const { return rows_; }
  [[nodiscard]] std::size_t columns() const { return columns_; }
  [[nodiscard]] Row operator[](std::size_t i) { return {entries_.data() + i * columns_, columns_}; }
  [[nodiscard]] ConstRow operator[](std::size_t i) const {
    return {entries_.data() + i * columns_, columns_};
  }
  [[nodiscard]] Row entries() { return entries_; }
  [[nodiscard]] ConstRow entries() const { return entries_; }

  void append(ConstRow row);
  void append(const Matrix& more);

  friend bool operator==(const Matrix&, const Matrix&) = default;

 private:
  std::size_t rows_ = 0;
  std::size_t columns_ = 0;
  Vector entries_;
};

Vector to_vector(ConstRow row);
Vector unit_vector(std::size_t size, std::size_t position);
bool is_zero(ConstRow row);
// One more than the last position that is not zero.
std::size_t length(ConstRow row);
std::size_t max_bits(ConstRow row);
std::size_t memory_bytes(ConstRow row);
// The gcd of the entries and of `start`.
Integer content(ConstRow row, Integer start = 0);
Integer dot(ConstRow a, ConstRow b);

void scale(Row row, const Integer& factor);
void divide_exactly(Row row, const Integer& divisor);
// The modulus 0 leaves the row alone.
void reduce(Row row, const Integer& modulus);
// row += factor * other, over the length of other.
void add_multiple(Row row, ConstRow other, const Integer& factor);

// The same modulo `modulus`, which may be 0. If that is a word, all operands are reduced and so is the
// result. Otherwise nothing is reduced, since doing that once at the end is cheaper.
void add_multiple_lazily(Row row, ConstRow other, const Integer& factor, const Integer& modulus);

Matrix single_row(ConstRow row);
Matrix transpose(const Matrix& matrix);
Matrix select_rows(const Matrix& matrix, const std::vector<std::size_t>& positions);
Vector operator*(ConstRow row, const Matrix& matrix);
Vector operator*(const Matrix& matrix, ConstRow column);
Matrix operator*(const Matrix& a, const Matrix& b);
// For reduced matrices, with a reduced result.
Matrix multiply_modulo(const Matrix& a, const Matrix& b, const Integer& modulus);

}  // namespace idealroot
