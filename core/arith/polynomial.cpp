#include "core/arith/polynomial.hpp"

#include <algorithm>

#include "core/arith/flint.hpp"
#include "core/base/budget.hpp"

namespace idealroot {

void trim(Vector& polynomial) { polynomial.resize(length(polynomial)); }

Vector derivative(ConstRow polynomial) {
  Vector result;
  for (std::size_t i = 1; i < polynomial.size(); ++i) result.push_back(polynomial[i] * i);
  return result;
}

Vector polynomial_product(ConstRow a, ConstRow b) {
  a = a.first(length(a));
  b = b.first(length(b));
  if (a.size() < b.size()) std::swap(a, b);
  if (b.empty()) return {};
  Vector product(a.size() + b.size() - 1);
  if (b.size() < 8) {
    for (std::size_t i = 0; i < b.size(); ++i) add_multiple(Row(product).subspan(i), a, b[i]);
    return product;
  }

  // FLINT's product cannot be interrupted, so a long one is done in halves.
  constexpr std::size_t longest_bits = std::size_t{1} << 23;
  const std::size_t bits = product.size() * (max_bits(a) + max_bits(b));
  require_memory(bits, 1);
  if (bits > longest_bits) {
    const std::size_t half = a.size() / 2;
    add_multiple(product, polynomial_product(a.first(half), b), 1);
    add_multiple(Row(product).subspan(half), polynomial_product(a.subspan(half), b), 1);
  } else {
    _fmpz_poly_mul(product.front().raw(), a.front().raw(), std::ssize(a), b.front().raw(), std::ssize(b));
  }
  return product;
}

Vector divide_integrally(Vector& dividend, ConstRow divisor) {
  const std::size_t degree = divisor.size() - 1;
  Vector quotient(dividend.size() - degree);
  for (std::size_t i = quotient.size(); i-- > 0;) {
    quotient[i] = exact_quotient(dividend[i + degree], divisor.back());
    add_multiple(Row(dividend).subspan(i), divisor.first(degree), -quotient[i]);
  }
  dividend.resize(degree);
  trim(dividend);
  return quotient;
}

Vector tail_of(ConstRow monic, const Integer& modulus) {
  Vector tail = to_vector(monic.first(monic.size() - 1));
  scale(tail, -1);
  // Short negative coefficients multiply faster than their residues modulo a long modulus.
  if (modulus.is_word() || max_bits(tail) > modulus.bits()) reduce(tail, modulus);
  return tail;
}

Vector polynomial_remainder(Vector polynomial, ConstRow tail, const Integer& modulus) {
  const std::size_t degree = tail.size();
  const ConstRow terms = tail.first(length(tail));
  if (modulus.is_word()) reduce(polynomial, modulus);
  for (std::size_t i = polynomial.size(); i-- > degree;) {
    if (!modulus.is_zero()) polynomial[i].reduce(modulus);
    add_multiple_lazily(Row(polynomial).subspan(i - degree), terms, std::exchange(polynomial[i], 0), modulus);
  }
  polynomial.resize(degree);
  reduce(polynomial, modulus);
  return polynomial;
}

void multiply_by_variable(Row product, ConstRow remainder, ConstRow tail, const Integer& modulus) {
  std::copy(remainder.begin(), remainder.end() - 1, product.begin() + 1);
  if (remainder.back().is_zero()) return;
  add_multiple_lazily(product, tail, remainder.back(), modulus);
  if (!modulus.is_word()) reduce(product, modulus);
}

}  // namespace idealroot
