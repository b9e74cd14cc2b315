// A finite commutative ring: the sum of the groups Z/d_i, with a multiplication table.
#pragma once

#include <optional>

#include "core/algebra/working_ring.hpp"

namespace idealroot {

class FiniteRing {
 public:
  // The moduli are positive, and row i * size + j of the table is e_i * e_j. Throws InvalidInput unless
  // the product is well defined, commutative, associative and unital.
  FiniteRing(Vector moduli, Matrix table);

  [[nodiscard]] std::size_t size() const { return moduli_.size(); }
  [[nodiscard]] const Vector& moduli() const { return moduli_; }
  [[nodiscard]] const Integer& characteristic() const { return characteristic_; }
  [[nodiscard]] const Vector& one() const { return one_; }
  // The table on Z^size, which is a ring only modulo the moduli.
  [[nodiscard]] const WorkingRing& lift() const { return lift_; }

  [[nodiscard]] Vector reduced(Vector element) const;
  [[nodiscard]] Vector multiply(ConstRow a, ConstRow b) const;

 private:
  Vector moduli_;
  Integer characteristic_ = 1;
  WorkingRing lift_;
  Vector one_;
};

}  // namespace idealroot
