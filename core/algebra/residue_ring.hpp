// A ring modulo an integer.
#pragma once

#include "core/algebra/ring.hpp"

namespace idealroot {

// All results are reduced. Numbers stay as short as the modulus and its share of the ring's denominator.
class ResidueRing {
 public:
  // The ring must outlive this.
  ResidueRing(const Ring& ring, Integer modulus);

  [[nodiscard]] const Ring& ring() const { return ring_; }
  [[nodiscard]] std::size_t rank() const { return ring_.rank(); }
  [[nodiscard]] const Integer& modulus() const { return modulus_; }

  [[nodiscard]] Vector multiply(ConstRow a, ConstRow b) const;
  // For exponent >= 1.
  [[nodiscard]] Vector power(ConstRow a, std::uint64_t exponent) const;
  // The matrix of x -> x * a.
  [[nodiscard]] Matrix multiplier(ConstRow a) const;
  // For a basis that may span no ring: that matrix times the ring's denominator, modulo the modulus times
  // its share of that denominator.
  [[nodiscard]] Matrix multiplier_numerators(ConstRow a) const;
  // The Gram matrix of (x, y) -> form(x * y).
  [[nodiscard]] Matrix pairing(ConstRow form) const;
  // The trace of each basis vector.
  [[nodiscard]] Vector traces() const;

 private:
  [[nodiscard]] Vector to_working(ConstRow a) const;
  void remove_denominator(Row numerators) const;

  const Ring& ring_;
  Integer modulus_;
  Integer shared_ = 1;  // The part of the ring's denominator at the primes of the modulus.
  Integer unit_ = 1;    // The inverse of its other part.
  Integer extended_;    // modulus_ * shared_, which the working ring computes modulo.
  Matrix basis_;
  Matrix inverse_;
};

}  // namespace idealroot
