// Rational vectors and matrices, held as integers over one positive denominator.
#pragma once

#include "core/arith/matrix.hpp"
#include "core/arith/rational.hpp"

namespace idealroot {

// The denominator is the least one, so equal vectors compare equal.
class RationalVector {
 public:
  RationalVector() = default;
  explicit RationalVector(Vector numerators, Integer denominator = 1);
  static RationalVector from_entries(const std::vector<Rational>& entries);

  [[nodiscard]] std::size_t size() const { return numerators_.size(); }
  [[nodiscard]] const Vector& numerators() const { return numerators_; }
  [[nodiscard]] const Integer& denominator() const { return denominator_; }
  [[nodiscard]] Rational operator[](std::size_t i) const { return {numerators_[i], denominator_}; }

  friend bool operator==(const RationalVector&, const RationalVector&) = default;

 private:
  Vector numerators_;
  Integer denominator_ = 1;
};

// The denominator need not be the least one.
struct RationalMatrix {
  Matrix numerators;
  Integer denominator = 1;

  static RationalMatrix from_rows(const std::vector<RationalVector>& rows, std::size_t columns);

  [[nodiscard]] std::size_t rows() const { return numerators.rows(); }
  [[nodiscard]] std::size_t columns() const { return numerators.columns(); }
  [[nodiscard]] RationalVector row(std::size_t i) const;
  [[nodiscard]] Rational at(std::size_t i, std::size_t j) const { return {numerators[i][j], denominator}; }
  // Makes the denominator the least one.
  void cancel();
};

RationalMatrix single_row(const RationalVector& row);

RationalVector operator+(const RationalVector& a, const RationalVector& b);
RationalVector operator-(const RationalVector& a, const RationalVector& b);
RationalVector operator*(const Rational& factor, const RationalVector& vector);
RationalVector operator*(const RationalVector& vector, const RationalMatrix& matrix);
RationalMatrix operator*(const RationalMatrix& a, const RationalMatrix& b);

}  // namespace idealroot
