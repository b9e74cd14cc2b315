#include "core/algorithms/valuations.hpp"

#include <algorithm>
#include <numeric>

#include "core/arith/sampler.hpp"
#include "core/ideal/generation.hpp"

namespace idealroot {

namespace {

long valuation(Integer m, const Integer& p) { return static_cast<long>(remove_factor(m, p)); }

// Newton's iteration e -> 3e^2 - 2e^3 doubles the precision, from p to the ring's modulus.
Vector lift_idempotent(const ResidueRing& ring, Vector idempotent, Integer precision) {
  while (precision < ring.modulus()) {
    precision = std::min(precision * precision, ring.modulus());
    const ResidueRing coarse(ring.ring(), precision);
    const Vector square = coarse.multiply(idempotent, idempotent);
    idempotent = coarse.multiply(square, idempotent);
    scale(idempotent, -2);
    add_multiple(idempotent, square, 3);
    reduce(idempotent, precision);
  }
  return idempotent;
}

// For an element that is zero at the other primes above p, known modulo a power of p. Zero gets the
// valuation of that power.
long local_valuation(Vector element, const Integer& precision, const PrimeAbove& prime,
                     const ResidueRing& mod_p) {
  const Integer common = content(element, precision);
  const auto e = static_cast<long>(prime.ramification);
  long value = e * valuation(common, mod_p.modulus());
  if (common == precision || e == 1) return value;
  divide_exactly(element, common);
  reduce(element, mod_p.modulus());
  // What is left falls short of e by the number of uniformisers that make it a multiple of p.
  for (value += e; !is_zero(element); --value) element = mod_p.multiply(element, prime.uniformiser);
  return value;
}

long floor_divide(long a, long b) { return a / b - (a % b < 0 ? 1 : 0); }

}  // namespace

Valuations::Valuations(const Ideal& a, std::uint64_t p, const Decomposition& decomposition)
    : order_(a.order()), p_(p), primes_(&decomposition.primes), values_(primes_->size()) {
  measure_primitive(a.primitive(), a.primitive_minimum());
  const long of_content = valuation(a.content().numerator(), p_) - valuation(a.content().denominator(), p_);
  for (std::size_t i = 0; i < values_.size(); ++i) {
    values_[i] += of_content * static_cast<long>((*primes_)[i].ramification);
  }
}

// Each element bounds the valuations from above, and the norm tells when the bounds are met.
void Valuations::measure_primitive(const Matrix& hermite, const Integer& minimum) {
  long of_norm = 0;
  for (std::size_t i = 0; i < hermite.rows(); ++i) of_norm += valuation(hermite[i][i], p_);
  if (of_norm == 0) return;
  if (values_.size() == 1) {
    values_.front() = of_norm / static_cast<long>(primes_->front().degree);
    return;
  }

  const ResidueRing ring(order_->ring(), part_sharing_primes(minimum, p_));
  const ResidueRing mod_p(order_->ring(), p_);
  Matrix rows = hermite;
  reduce(rows.entries(), ring.modulus());
  std::vector<Vector> idempotents(values_.size());
  std::ranges::fill(values_, of_norm);
  Sampler sampler;
  for (long bound = -1; bound != of_norm;) {
    const Vector element = sampler.combination(rows);
    bound = 0;
    for (std::size_t i = 0; i < values_.size(); ++i) {
      const PrimeAbove& prime = (*primes_)[i];
      if (values_[i] == 0) continue;
      // Most valuations are small, and show modulo p without a lift.
      Vector local = mod_p.multiply(element, prime.idempotent);
      const bool is_deep = is_zero(local);
      if (is_deep && idempotents[i].empty()) idempotents[i] = lift_idempotent(ring, prime.idempotent, p_);
      if (is_deep) local = ring.multiply(element, idempotents[i]);
      values_[i] = std::min(values_[i],
                            local_valuation(std::move(local), is_deep ? ring.modulus() : p_, prime, mod_p));
      bound += values_[i] * static_cast<long>(prime.degree);
    }
  }
}

std::size_t Valuations::exponent() const {
  long common = 0;
  for (const long value : values_) common = std::gcd(common, value);
  return static_cast<std::size_t>(common);
}

Ideal Valuations::root(std::size_t n) const {
  // The root has valuation whole * e + rest at a prime of ramification e.
  std::vector<long> whole;
  std::vector<long> rest;
  for (std::size_t i = 0; i < values_.size(); ++i) {
    const long value = values_[i] / static_cast<long>(n);
    const auto e = static_cast<long>((*primes_)[i].ramification);
    whole.push_back(floor_divide(value, e));
    rest.push_back(value - whole.back() * e);
  }
  const long of_content = std::ranges::min(whole);
  long of_minimum = 0;
  for (std::size_t i = 0; i < whole.size(); ++i) {
    whole[i] -= of_content;
    of_minimum = std::max(of_minimum, whole[i] + (rest[i] > 0 ? 1 : 0));
  }

  const auto p_power = [&](long k) { return power(p_, static_cast<std::size_t>(std::max(k, 0L))); };
  const ResidueRing ring(order_->ring(), p_power(of_minimum));
  Matrix generator(1, order_->rank());
  for (std::size_t i = 0; i < whole.size(); ++i) {
    if (whole[i] == of_minimum) continue;
    const PrimeAbove& prime = (*primes_)[i];
    Vector term = lift_idempotent(ring, prime.idempotent, p_);
    if (rest[i] > 0)
      term = ring.multiply(term, ring.power(prime.uniformiser, static_cast<std::uint64_t>(rest[i])));
    add_multiple(generator[0], term, p_power(whole[i]));
  }
  return Ideal::from_hermite_unchecked(order_, generate_ideal(order_->ring(), generator, ring.modulus()),
                                       Rational(p_power(of_content), p_power(-of_content)));
}

}  // namespace idealroot
