// A commutative Q-algebra of finite rank with a fixed ambient basis. Immutable, and safe to share.
#pragma once

#include <memory>
#include <optional>

#include "core/algebra/working_ring.hpp"
#include "core/arith/rational_matrix.hpp"
#include "core/base/lazy.hpp"

namespace idealroot {

// Ambient coordinates.
using Element = RationalVector;

class Algebra;
using AlgebraPtr = std::shared_ptr<const Algebra>;

class Algebra {
 public:
  // Q[x]/(f), for coefficients from the constant term up. Throws InvalidInput if f is constant.
  static AlgebraPtr from_polynomial(const RationalVector& coefficients);
  // Row i * rank + j is e_i * e_j. Throws InvalidInput unless commutative, associative and unital.
  static AlgebraPtr from_table(RationalMatrix table);

  [[nodiscard]] std::size_t rank() const { return working_.rank(); }
  [[nodiscard]] bool is_polynomial() const { return !polynomial_.empty(); }
  // The primitive part of f, with a positive leading coefficient. Empty for a table.
  [[nodiscard]] const Vector& polynomial() const { return polynomial_; }

  [[nodiscard]] const Element& one() const { return one_; }
  // Elements that generate the algebra over Q. For a polynomial, x alone.
  [[nodiscard]] const std::vector<Element>& generators() const { return generators_; }

  [[nodiscard]] Element multiply(const Element& a, const Element& b) const;
  // Nothing for a zero-divisor.
  [[nodiscard]] std::optional<Element> inverse(const Element& a) const;
  // For exponent >= 0. Throws LimitExceeded before the coordinates outgrow the budget.
  [[nodiscard]] Element power(const Element& base, const Integer& exponent) const;
  // The first `count` powers, from 1 on.
  [[nodiscard]] RationalMatrix powers(const Element& base, std::size_t count) const;
  // The value at `point` of the polynomial with these coefficients.
  [[nodiscard]] Element evaluate(const RationalVector& coefficients, const Element& point) const;
  // Each row times `factor`.
  [[nodiscard]] RationalMatrix multiply_rows(const RationalMatrix& rows, const Element& factor) const;

  [[nodiscard]] bool is_reduced() const;
  // Of the ambient basis.
  [[nodiscard]] const Rational& discriminant() const;
  [[nodiscard]] std::size_t memory_bytes() const;

  // The ambient basis, each vector scaled up until all products have integer coordinates.
  [[nodiscard]] const WorkingRing& working_ring() const { return working_; }
  [[nodiscard]] RationalMatrix to_working(RationalMatrix ambient) const;
  [[nodiscard]] RationalVector to_working(const Element& element) const;
  [[nodiscard]] RationalMatrix from_working(RationalMatrix working) const;

 private:
  Algebra(WorkingRing working, Vector scales, Vector polynomial);

  [[nodiscard]] Element element_from_working(Vector numerators, Integer denominator) const;

  WorkingRing working_;
  Vector scales_;  // Working vector i is scales_[i] times ambient vector i. Empty if they all are 1.
  Vector polynomial_;
  Element one_;
  std::vector<Element> generators_;
  Lazy<bool> reduced_;
  Lazy<Rational> discriminant_;
};

}  // namespace idealroot
