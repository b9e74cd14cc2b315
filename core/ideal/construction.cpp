// Ideals from what users give, checked.
#include "core/arith/linear_system.hpp"
#include "core/arith/polynomial.hpp"
#include "core/arith/sampler.hpp"
#include "core/arith/subresultants.hpp"
#include "core/arith/triangular.hpp"
#include "core/ideal/generation.hpp"
#include "core/ideal/ideal.hpp"

namespace idealroot {
namespace {

// An integer in the ideal of one element, or 0 for a zero-divisor, with other elements met on the way.
struct Multiple {
  Integer value;
  std::vector<Vector> hints;
};

// The integer that an element of the order is, or 0.
Integer as_integer(const Order& order, ConstRow element) {
  const std::size_t last = length(order.one()) - 1;
  if (length(element) != last + 1) return 0;
  Integer value = floor_quotient(element[last], order.one()[last]);
  for (std::size_t i = 0; i <= last; ++i) {
    if (element[i] != value * order.one()[i]) return 0;
  }
  return abs(std::move(value));
}

Multiple integer_multiple(const Order& order, ConstRow element) {
  const Ring& ring = order.ring();
  if (!ring.working().is_polynomial()) {
    const auto inverse =
        order.algebra()->inverse(RationalVector(to_vector(element)) * order.lattice().basis());
    return {inverse ? order.lattice().coordinates(*inverse).denominator() : 0, {}};
  }
  RationalVector working(to_vector(element));
  if (!ring.is_working()) working = working * ring.basis();
  Vector polynomial = working.numerators();
  trim(polynomial);
  auto [norm, hints] = fastest_subresultants(ring.working().monic(), polynomial);
  std::erase(hints, polynomial);
  for (std::size_t i = 0; i < ring.rank(); ++i) norm.divide_exactly(working.denominator());
  return {std::move(norm), std::move(hints)};
}

bool generate_full_rank(const Order& order, const Matrix& generators) {
  const RationalMatrix basis = order.lattice().basis();
  Matrix span(0, order.rank());
  for (std::size_t i = 0; i < generators.rows() && span.rows() < order.rank(); ++i) {
    span.append(
        order.algebra()->multiply_rows(basis, RationalVector(to_vector(generators[i])) * basis).numerators);
    span = select_rows(span, independent_rows(span));
  }
  return span.rows() == order.rank();
}

// For generators that are not all zero.
Multiple find_modulus(const Order& order, const Matrix& generators) {
  Integer given = 0;
  std::optional<std::size_t> shortest;
  for (std::size_t i = 0; i < generators.rows(); ++i) {
    if (const Integer value = as_integer(order, generators[i]); !value.is_zero()) {
      given = gcd(given, value);
    } else if (!is_zero(generators[i]) &&
               (!shortest || max_bits(generators[i]) < max_bits(generators[*shortest]))) {
      shortest = i;
    }
  }
  if (!shortest) return {given, {}};
  // A remainder sequence over Z beats one modulo the given integer until its numbers grow as long.
  const bool is_cheap = order.algebra()->is_polynomial() && !given.is_word() &&
                        max_bits(generators[*shortest]) * order.rank() < 3 * given.bits();
  if (!given.is_zero() && !is_cheap) return {given, {}};

  Multiple multiple = integer_multiple(order, generators[*shortest]);
  multiple.value = gcd(multiple.value, given);
  if (multiple.value.is_zero() && (generators.rows() == 1 || !generate_full_rank(order, generators))) {
    throw InvalidInput(Flaw::not_full_rank,
                       "The ideal consists of zero-divisors, so it has less than full rank and is no "
                       "fractional ideal. Add a generator that is no zero-divisor, such as an integer.");
  }
  Sampler sampler;
  while (multiple.value.is_zero())
    multiple = integer_multiple(order, sampler.combination(generators, 4 * order.rank()));
  return multiple;
}

bool is_module(const Ideal& candidate) {
  const Ring& ring = candidate.order()->ring();
  const Matrix& hermite = candidate.primitive();
  if (!ring.has_power_basis()) return generate_ideal(ring, hermite, candidate.primitive_minimum()) == hermite;
  const Vector tail = tail_of(ring.working().monic(), 0);
  Vector multiple(ring.rank());
  for (std::size_t i = 0; i < ring.rank(); ++i) {
    multiply_by_variable(multiple, hermite[i], tail, 0);
    reduce_by_rows(multiple, hermite);
    if (!is_zero(multiple)) return false;
  }
  return true;
}

[[noreturn]] void blame_product(const Ideal& candidate) {
  const Order& order = *candidate.order();
  const RationalMatrix multipliers = order.lattice().basis();
  const Lattice lattice = candidate.lattice();
  const RationalMatrix basis = lattice.basis();
  for (std::size_t k = 0;; ++k) {
    const Element left = multipliers.row(k / order.rank());
    const Element right = basis.row(k % order.rank());
    Element product = order.algebra()->multiply(left, right);
    if (lattice.contains(product)) continue;
    throw NotClosed(Flaw::not_an_ideal,
                    "The lattice is not closed under multiplication by the order. Give it as generators to "
                    "get the ideal that it generates.",
                    left, right, std::move(product));
  }
}

// Divides the rows by their content, and returns what they are to be multiplied by.
Rational remove_content(RationalMatrix& rows) {
  const Integer common = content(rows.numerators.entries());
  if (common.is_zero()) {
    throw InvalidInput(
        Flaw::not_full_rank,
        "The zero ideal is no fractional ideal, since those have full rank. Give a nonzero one.");
  }
  divide_exactly(rows.numerators.entries(), common);
  return {common, std::exchange(rows.denominator, 1)};
}

}  // namespace

Ideal Ideal::from_generators(const OrderPtr& order, RationalMatrix generators) {
  RationalMatrix rows = order->lattice().coordinates(std::move(generators));
  Rational scale = remove_content(rows);
  auto [modulus, hints] = find_modulus(*order, rows.numerators);
  return from_hermite_unchecked(
      order, generate_ideal(order->ring(), rows.numerators, modulus, std::move(hints)), std::move(scale));
}

Ideal Ideal::from_basis(const OrderPtr& order, RationalMatrix basis) {
  RationalMatrix rows = order->lattice().coordinates(std::move(basis));
  Rational scale = remove_content(rows);
  if (rows.rows() == order->rank() && !is_triangular(rows.numerators)) {
    // The rows span a module just when the ideal that they generate is no larger.
    if (const Integer index = abs(determinant(rows.numerators)); !index.is_zero()) {
      Matrix hermite = generate_ideal(order->ring(), rows.numerators, index);
      if (diagonal_product(hermite) == index) return from_hermite_unchecked(order, std::move(hermite), scale);
    }
  }
  rows.denominator = scale.denominator();
  idealroot::scale(rows.numerators.entries(), scale.numerator());
  std::optional<Lattice> lattice = Lattice::span(std::move(rows));
  if (!lattice) {
    throw InvalidInput(Flaw::not_full_rank,
                       "The basis does not span the algebra, which has rank " +
                           std::to_string(order->rank()) +
                           ". Give that many independent elements, or give these as generators.");
  }
  Ideal ideal(order, std::move(*lattice));
  if (!is_module(ideal)) blame_product(ideal);
  return ideal;
}

}  // namespace idealroot
