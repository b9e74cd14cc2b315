// A multiplication on Z^r with integer structure constants: Z[y]/(g) for monic g, or a table.
#pragma once

#include "core/arith/matrix.hpp"

namespace idealroot {

// Each method reduces its result modulo `modulus`, and is exact when that is 0.
class WorkingRing {
 public:
  static WorkingRing from_monic(Vector polynomial);
  // Row i * rank + j is e_i * e_j.
  static WorkingRing from_table(Matrix table);

  [[nodiscard]] std::size_t rank() const { return rank_; }
  [[nodiscard]] bool is_polynomial() const { return !monic_.empty(); }
  [[nodiscard]] const Vector& monic() const { return monic_; }
  [[nodiscard]] const Matrix& table() const { return table_; }

  [[nodiscard]] Vector multiply(ConstRow a, ConstRow b, const Integer& modulus) const;
  // The matrix of x -> x * a.
  [[nodiscard]] Matrix multiplier(ConstRow a, const Integer& modulus) const;
  // The Gram matrix of (x, y) -> form(x * y).
  [[nodiscard]] Matrix pairing(ConstRow form, const Integer& modulus) const;
  // The trace of each basis vector.
  [[nodiscard]] Vector traces(const Integer& modulus) const;

 private:
  std::size_t rank_ = 0;
  Vector monic_;
  Matrix table_;
};

}  // namespace idealroot
