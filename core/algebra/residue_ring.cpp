#include "core/algebra/residue_ring.hpp"

#include <bit>

namespace idealroot {

namespace {

Matrix reduced(const Matrix& matrix, const Integer& modulus) {
  Matrix result(matrix.rows(), matrix.columns());
  for (std::size_t k = 0; k < matrix.entries().size(); ++k) {
    const Integer& entry = matrix.entries()[k];
    if (entry.is_zero()) continue;
    // Modulo a long modulus, a shorter negative entry is better left alone.
    result.entries()[k] = modulus.is_word() || entry.bits() >= modulus.bits() ? mod(entry, modulus) : entry;
  }
  return result;
}

}  // namespace

ResidueRing::ResidueRing(const Ring& ring, Integer modulus) : ring_(ring), modulus_(std::move(modulus)) {
  if (ring.is_working()) return;
  shared_ = part_sharing_primes(ring.denominator(), modulus_);
  unit_ = inverse_modulo(exact_quotient(ring.denominator(), shared_), modulus_).value();
  extended_ = modulus_ * shared_;
  basis_ = reduced(ring.basis().numerators, extended_);
  inverse_ = reduced(ring.inverse().numerators, extended_);
}

Vector ResidueRing::to_working(ConstRow a) const {
  Vector working = a * basis_;
  reduce(working, extended_);
  return working;
}

void ResidueRing::remove_denominator(Row numerators) const {
  reduce(numerators, extended_);
  divide_exactly(numerators, shared_);
  scale(numerators, unit_);
  reduce(numerators, modulus_);
}

Vector ResidueRing::multiply(ConstRow a, ConstRow b) const {
  if (ring_.is_working()) return ring_.working().multiply(a, b, modulus_);
  Vector product = ring_.working().multiply(to_working(a), to_working(b), extended_) * inverse_;
  remove_denominator(product);
  return product;
}

Vector ResidueRing::power(ConstRow a, std::uint64_t exponent) const {
  Vector result = to_vector(a);
  reduce(result, modulus_);
  for (auto bit = std::bit_width(exponent) - 1; bit-- > 0;) {
    result = multiply(result, result);
    if ((exponent >> bit) % 2 != 0) result = multiply(result, a);
  }
  return result;
}

Matrix ResidueRing::multiplier_numerators(ConstRow a) const {
  const Matrix working = ring_.working().multiplier(to_working(a), extended_);
  return multiply_modulo(multiply_modulo(basis_, working, extended_), inverse_, extended_);
}

Matrix ResidueRing::multiplier(ConstRow a) const {
  if (ring_.is_working()) return ring_.working().multiplier(a, modulus_);
  Matrix matrix = multiplier_numerators(a);
  remove_denominator(matrix.entries());
  return matrix;
}

Matrix ResidueRing::pairing(ConstRow form) const {
  if (ring_.is_working()) return ring_.working().pairing(form, modulus_);
  Vector working_form = inverse_ * form;
  reduce(working_form, extended_);
  const Matrix half = multiply_modulo(basis_, ring_.working().pairing(working_form, extended_), extended_);
  Matrix gram = multiply_modulo(basis_, transpose(half), extended_);
  remove_denominator(gram.entries());
  return gram;
}

Vector ResidueRing::traces() const {
  if (ring_.is_working()) return ring_.working().traces(modulus_);
  Vector traces = basis_ * ring_.working().traces(extended_);
  scale(traces, exact_quotient(ring_.denominator(), ring_.basis().denominator));
  remove_denominator(traces);
  return traces;
}

}  // namespace idealroot
