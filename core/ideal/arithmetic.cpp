#include "core/ideal/arithmetic.hpp"

#include <algorithm>

#include "core/arith/hermite.hpp"
#include "core/arith/kernel.hpp"
#include "core/arith/localise.hpp"
#include "core/arith/triangular.hpp"
#include "core/base/budget.hpp"
#include "core/ideal/generation.hpp"
#include "core/ideal/parts.hpp"

namespace idealroot {

namespace {

// Rows that, with the minimum, generate the primitive part.
Matrix corners(const Ideal& a) { return select_rows(a.primitive(), corner_rows(a.primitive())); }

Matrix scaled(Matrix matrix, const Integer& factor) {
  scale(matrix.entries(), factor);
  return matrix;
}

// For primitive parts in a ring with a power basis: the pairwise products of generators.
Matrix product_of_generators(const ResidueRing& ring, const Ideal& a, const Ideal& b) {
  const Matrix left = corners(a);
  const Matrix right = corners(b);
  Matrix products = scaled(left, b.primitive_minimum());
  products.append(scaled(right, a.primitive_minimum()));
  for (std::size_t i = 0; i < left.rows(); ++i) {
    for (std::size_t j = 0; j < right.rows(); ++j) products.append(ring.multiply(left[i], right[j]));
  }
  return generate_ideal(ring.ring(), products, ring.modulus());
}

// A basis of one times a few generators of the other, rather than all r^2 products.
Matrix primitive_product(const Ideal& a, const Ideal& b) {
  if (gcd(a.primitive_minimum(), b.primitive_minimum()).is_one()) {
    return glue({{a.primitive(), a.primitive_minimum()}, {b.primitive(), b.primitive_minimum()}});
  }
  const ResidueRing ring(a.order()->ring(), a.primitive_minimum() * b.primitive_minimum());
  constexpr std::size_t few = 4;
  if (ring.ring().has_power_basis() &&
      corner_rows(a.primitive()).size() * corner_rows(b.primitive()).size() <= few) {
    return product_of_generators(ring, a, b);
  }
  HermiteBuilder builder(scaled(a.primitive(), b.primitive_minimum()), ring.modulus());
  for (const Matrix& multiplier : generator_multipliers(ring, b.primitive(), b.primitive_minimum())) {
    builder.insert(multiply_modulo(a.primitive(), multiplier, ring.modulus()));
  }
  return std::move(builder).finish();
}

// (a : b), given an integer that makes the quotient of their primitive parts integral.
Ideal quotient_over(const Ideal& a, const Ideal& b, const Integer& denominator) {
  const Rational ratio = a.content() / b.content();
  if (b.is_scalar()) return Ideal::from_hermite_unchecked(a.order(), a.primitive(), ratio);
  const Integer modulus = a.primitive_minimum() * denominator;
  const ResidueRing ring(a.order()->ring(), lcm(modulus, b.primitive_minimum()));
  const Matrix forms = vanishing_forms(scaled(a.primitive(), denominator), modulus);
  Matrix conditions = scaled(forms, mod(b.primitive_minimum(), modulus));
  for (const Matrix& multiplier : generator_multipliers(ring, b.primitive(), b.primitive_minimum())) {
    conditions.append(multiply_modulo(forms, transpose(multiplier), ring.modulus()));
  }
  return Ideal::from_hermite_unchecked(a.order(), kernel_modulo(conditions, modulus), ratio / denominator);
}

// With m the minimum and c = m * (R : a), whether a * c / m is everything.
bool is_primitive_invertible(const Ring& ring, const Matrix& hermite, const Integer& minimum) {
  const ResidueRing residues(ring, minimum * minimum);
  const std::vector<Matrix> multipliers = generator_multipliers(residues, hermite, minimum);
  Matrix conditions(0, ring.rank());
  for (const Matrix& multiplier : multipliers) conditions.append(transpose(multiplier));
  const Matrix inverse = kernel_modulo(conditions, minimum);
  HermiteBuilder builder(inverse, minimum);
  for (const Matrix& multiplier : multipliers) {
    Matrix products = multiply_modulo(inverse, multiplier, residues.modulus());
    divide_exactly(products.entries(), minimum);
    builder.insert(products);
  }
  return builder.is_everything();
}

void require_small(const Ideal& a) {
  require_integer_bits(a.content().denominator().bits());
  require_integer_bits(a.content().numerator().bits() + a.primitive_minimum().bits() - 1);
}

// Refuses at once what squaring would only find too large after a long time.
void require_small_power(const Ideal& a, const Integer& exponent) {
  constexpr long harmless = 64;
  if (exponent <= harmless) return;
  const auto require = [&](const Integer& number, std::size_t divisor) {
    const Integer bits = floor_quotient(exponent * (number.bits() - 1), divisor);
    require_integer_bits(bits.is_word() ? static_cast<std::size_t>(bits.word()) : Budget::unlimited);
  };
  // Away from the discriminant, the content and the minimum are simply raised to the power.
  const Ideal unramified = part_away_from(a, ramified_support(a));
  require(unramified.content().numerator() * unramified.primitive_minimum(), 1);
  require(unramified.content().denominator(), 1);
  if (!is_invertible(a)) return;
  const Rational norm = a.norm();
  require(std::max(norm.numerator(), norm.denominator()), a.order()->rank());
}

}  // namespace

Ideal operator+(const Ideal& a, const Ideal& b) {
  return Ideal::from_coordinates_unchecked(
      a.order(), sum(a.coordinates(), a.primitive_minimum(), b.coordinates(), b.primitive_minimum()));
}

Ideal intersection(const Ideal& a, const Ideal& b) {
  return Ideal::from_coordinates_unchecked(a.order(), intersection(a.coordinates(), a.primitive_minimum(),
                                                                   b.coordinates(), b.primitive_minimum()));
}

Ideal operator*(const Rational& factor, const Ideal& a) {
  return Ideal::from_hermite_unchecked(a.order(), a.primitive(), factor * a.content());
}

Ideal operator*(const Ideal& a, const Ideal& b) {
  if (a.is_scalar()) return a.content() * b;
  if (b.is_scalar()) return b.content() * a;
  const bool in_order = a.primitive_minimum() >= b.primitive_minimum();
  return Ideal::from_hermite_unchecked(
      a.order(), in_order ? primitive_product(a, b) : primitive_product(b, a), a.content() * b.content());
}

Ideal product(std::vector<Ideal> factors) {
  for (std::size_t step = 1; step < factors.size(); step *= 2) {
    for (std::size_t i = 0; i + step < factors.size(); i += 2 * step) {
      const Ideal other = std::move(factors[i + step]);
      factors[i] = factors[i] * other;
      require_small(factors[i]);
    }
  }
  return std::move(factors.front());
}

Ideal quotient(const Ideal& a, const Ideal& b) { return quotient_over(a, b, b.primitive_minimum()); }

Ideal exact_quotient(const Ideal& a, const Ideal& b) {
  if (a.primitive() == b.primitive()) return a.content() / b.content() * Ideal::unit(a.order());
  return quotient_over(a, b, gcd((b.content() / a.content()).denominator(), b.primitive_minimum()));
}

Ideal power(const Ideal& a, const Integer& exponent) {
  if (exponent.is_zero()) return Ideal::unit(a.order());
  if (exponent < 0) {
    if (!is_invertible(a)) {
      throw InvalidInput(Flaw::not_invertible,
                         "The ideal is not invertible, so it has no negative powers. It becomes invertible "
                         "in its blowup.");
    }
    return quotient(Ideal::unit(a.order()), power(a, -exponent));
  }
  require_small_power(a, exponent);
  Ideal result = a;
  for (std::size_t bit = exponent.bits() - 1; bit-- > 0;) {
    checkpoint();
    result = result * result;
    if (exponent.bit(bit)) result = result * a;
    require_small(result);
  }
  return result;
}

bool contains(const Ideal& a, const Ideal& b) {
  const Rational ratio = b.content() / a.content();
  if (!ratio.is_integer()) return false;
  const Integer factor = mod(ratio.numerator(), a.primitive_minimum());
  if (factor.is_zero()) return true;
  if (!divides(a.primitive_minimum(), factor * b.primitive_minimum())) return false;
  Vector row(a.order()->rank());
  for (std::size_t i = 0; i < row.size(); ++i) {
    add_multiple(row, b.primitive()[i].first(i + 1), factor);
    reduce_by_rows(row, a.primitive());
    if (!is_zero(row)) return false;
  }
  return true;
}

bool is_invertible(const Ideal& a) {
  const Integer part = a.order()->ramified_part(a.primitive_minimum());
  if (part.is_one()) return true;
  const Ring& ring = a.order()->ring();
  if (part == a.primitive_minimum()) return is_primitive_invertible(ring, a.primitive(), part);
  return is_primitive_invertible(ring, localise(a.primitive(), part), part);
}

OrderPtr as_order(const Ideal& ring) {
  return ring.is_unit() ? ring.order()
                        : Order::from_lattice_unchecked(ring.order()->algebra(), ring.lattice());
}

OrderPtr multiplier_ring(const Ideal& a) {
  const Ideal singular = singular_part(a);
  return as_order(quotient(singular, singular));
}

Ideal extend(const Ideal& a, const OrderPtr& overorder) {
  if (a.order() == overorder) return a;
  if (a.is_scalar()) return Ideal::from_hermite_unchecked(overorder, a.primitive(), a.content());
  const Matrix rows = overorder->lattice()
                          .coordinates(RationalMatrix{a.primitive()} * a.order()->lattice().basis())
                          .numerators;
  return Ideal::from_hermite_unchecked(
      overorder, generate_ideal(overorder->ring(), rows, a.primitive_minimum()), a.content());
}

}  // namespace idealroot
