// A ring on Z^r, known through a triangular change of basis from a working ring, so that no overorder
// ever needs a table of its own.
#pragma once

#include "core/algebra/working_ring.hpp"
#include "core/arith/rational_matrix.hpp"

namespace idealroot {

class Ring {
 public:
  // The working ring must outlive this. The rows of `basis` are in its coordinates.
  Ring(const WorkingRing& working, RationalMatrix basis);
  explicit Ring(const WorkingRing& working) : working_(&working) {}

  [[nodiscard]] std::size_t rank() const { return working_->rank(); }
  [[nodiscard]] const WorkingRing& working() const { return *working_; }
  // Whether the basis is the working ring's own. If so, basis() and inverse() are empty.
  [[nodiscard]] bool is_working() const { return basis_.rows() == 0; }
  // Whether the ring is Z[y]/(g) on the basis 1, y, y^2, ...
  [[nodiscard]] bool has_power_basis() const { return is_working() && working_->is_polynomial(); }
  [[nodiscard]] const RationalMatrix& basis() const { return basis_; }
  [[nodiscard]] const RationalMatrix& inverse() const { return inverse_; }
  // Of a product carried to the working ring and back. At all other primes the two rings agree.
  [[nodiscard]] const Integer& denominator() const { return denominator_; }

 private:
  const WorkingRing* working_;
  RationalMatrix basis_;
  RationalMatrix inverse_;
  Integer denominator_ = 1;
};

}  // namespace idealroot
