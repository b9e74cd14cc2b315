// Roots at a small prime where the order is maximal. They are unique there, and valuations give them.
#pragma once

#include "core/algorithms/decomposition.hpp"

namespace idealroot {

class Valuations {
 public:
  // The decomposition is that of p in the ideal's order, and has primes.
  Valuations(const Ideal& a, std::uint64_t p, const Decomposition& decomposition);

  // Their gcd.
  [[nodiscard]] std::size_t exponent() const;
  // The n-th root of the part of the ideal at p, for n >= 1 dividing that.
  [[nodiscard]] Ideal root(std::size_t n) const;

 private:
  void measure_primitive(const Matrix& hermite, const Integer& minimum);

  OrderPtr order_;
  Integer p_;
  const std::vector<PrimeAbove>* primes_;
  std::vector<long> values_;
};

}  // namespace idealroot
