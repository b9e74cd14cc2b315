#include "tests/plain/algorithms.hpp"

#include <algorithm>

namespace idealroot::plain {

namespace {

// The elements of the order whose coordinates every form sends to an integer.
Lattice sublattice(const Lattice& order, const RationalMatrix& forms) {
  return span(dual(stack({Matrix::scalar(order.rank(), 1)}, forms)).basis() * order.basis());
}

// The radical of the trace form of order / a, which is projective over Z/m.
Lattice trace_radical(const Algebra& algebra, const Lattice& order, const Diagonal& quotient,
                      const Integer& m) {
  const RationalMatrix basis = RationalMatrix{quotient.basis} * order.basis();
  const RationalMatrix onto_basis = inverse(basis);
  const std::size_t rank = algebra.rank();
  Vector traces(rank);
  for (std::size_t i = 0; i < rank; ++i) {
    // Basis vector i counts at the primes of its divisor only.
    const Integer cofactor = exact_quotient(m, quotient.divisors[i]);
    const Integer idempotent = cofactor * inverse_modulo(cofactor, quotient.divisors[i]).value();
    const RationalMatrix products = algebra.multiply_rows(basis, basis.row(i)) * onto_basis;
    for (std::size_t k = 0; k < rank; ++k) traces[k].add_product(idempotent, products.at(k, i).numerator());
  }
  Matrix gram(0, rank);
  for (std::size_t j = 0; j < rank; ++j) {
    RationalMatrix products = algebra.multiply_rows(order.basis(), order.basis().row(j)) * onto_basis;
    products.cancel();
    gram.append(products.numerators * traces);
  }
  reduce(gram.entries(), m);
  return sublattice(order, {gram, m});
}

// The least elementary divisor above 1.
Integer least_divisor(Vector divisors) {
  for (std::size_t i = 0;; ++i) {
    for (std::size_t j = i + 1; j < divisors.size(); ++j) {
      divisors[j] = lcm(std::exchange(divisors[i], gcd(divisors[i], divisors[j])), divisors[j]);
    }
    if (!divisors[i].is_one()) return divisors[i];
  }
}

}  // namespace

bool is_invertible(const Algebra& algebra, const Lattice& order, const Lattice& a) {
  return product(algebra, a, quotient(algebra, order, a)) == order;
}

Lattice blowup_by_definition(const Algebra& algebra, const Lattice& order, const Lattice& a) {
  const Lattice high = power(algebra, order, a, static_cast<long>(algebra.rank()) - 1);
  return quotient(algebra, high, high);
}

InOrder blowup(const Algebra& algebra, const Lattice& order, const Lattice& a) {
  if (is_invertible(algebra, order, a)) return {order, a};
  const Lattice larger = blowup_by_definition(algebra, order, a);
  return {larger, product(algebra, larger, a)};
}

Fraction split(const Algebra& algebra, const Lattice& order, const Lattice& a) {
  const InOrder first = blowup(algebra, order, a);
  if (contains(first.order, first.ideal)) return {first.order, first.ideal, first.order};
  const InOrder poles = blowup(algebra, first.order, sum(first.order, first.ideal));
  const Lattice denominator = quotient(algebra, poles.order, poles.ideal);
  return {poles.order, product(algebra, a, denominator), denominator};
}

std::optional<Lattice> trivialising_order(const Algebra& algebra, const Lattice& order, const Lattice& a) {
  const Lattice larger = blowup(algebra, order, sum(order, a)).order;
  return product(algebra, larger, a) == larger ? std::optional(larger) : std::nullopt;
}

CoprimeBasis coprime_basis(const Algebra& algebra, Lattice order, const std::vector<Lattice>& ideals) {
  std::vector<Lattice> factors = ideals;
  const auto grow = [&](const Lattice& ideal) {
    const Lattice larger = blowup(algebra, order, ideal).order;
    if (larger == order) return;
    order = larger;
    for (Lattice& factor : factors) factor = product(algebra, order, factor);
  };
  for (const Lattice& factor : factors) grow(Lattice(factor));
  for (bool changed = true; changed;) {
    changed = false;
    std::erase(factors, order);
    for (std::size_t i = 0; i < factors.size() && !changed; ++i) {
      for (std::size_t j = 0; j < i && !changed; ++j) {
        const Lattice common = sum(factors[i], factors[j]);
        changed = common != order;
        if (!changed) continue;
        factors.push_back(common);
        grow(common);
        factors[i] = quotient(algebra, factors[i], factors.back());
        factors[j] = quotient(algebra, factors[j], factors.back());
      }
    }
  }
  return {order, factors};
}

long multiplicity(const Algebra& algebra, const Lattice& order, Lattice a, const Lattice& factor) {
  long count = 0;
  for (a = product(algebra, order, a); contains(factor, a); ++count) a = quotient(algebra, a, factor);
  return count;
}

Lattice radical(const Algebra& algebra, const Lattice& order, const Lattice& a, long p) {
  Integer exponent = p;
  while (exponent < algebra.rank()) exponent *= p;
  const RationalMatrix basis = order.basis();
  const RationalMatrix onto_order = inverse(basis);
  std::vector<Element> images;
  for (std::size_t i = 0; i < basis.rows(); ++i) {
    Element image = algebra.one();
    for (std::size_t bit = exponent.bits(); bit-- > 0;) {
      image = algebra.multiply(image, exponent.bit(bit) ? algebra.multiply(image, basis.row(i)) : image);
      Vector coordinates = (image * onto_order).numerators();
      reduce(coordinates, p);
      image = RationalVector(coordinates) * basis;
    }
    images.push_back(image);
  }
  return sublattice(order, transpose(RationalMatrix::from_rows(images, algebra.rank()) * inverse(a.basis())));
}

std::optional<Lattice> etale_witness(const Algebra& algebra, const Lattice& order, const Lattice& a) {
  const Integer m = minimum(algebra, a).numerator();
  RationalMatrix relations = a.basis() * inverse(order.basis());
  relations.cancel();
  const Diagonal quotient = diagonalise(relations.numerators);
  const bool is_projective = std::ranges::all_of(
      quotient.divisors, [&](const Integer& d) { return gcd(d, exact_quotient(m, d)).is_one(); });
  std::optional<Lattice> degenerate =
      is_projective ? std::optional(trace_radical(algebra, order, quotient, m)) : std::nullopt;
  if (degenerate == a) return std::nullopt;

  if (const Integer d = least_divisor(quotient.divisors); d != m) return sum(a, scaled(d, order));
  if (degenerate != order) return degenerate;
  long p = 2;
  while (!divides(p, m)) ++p;
  return p == m ? radical(algebra, order, a, p) : sum(a, scaled(p, order));
}

}  // namespace idealroot::plain
