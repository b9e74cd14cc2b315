// Orders from what users give, checked.
#include "core/algebra/residue_ring.hpp"
#include "core/arith/hermite.hpp"
#include "core/arith/linear_system.hpp"
#include "core/arith/sampler.hpp"
#include "core/arith/triangular.hpp"
#include "core/base/budget.hpp"
#include "core/order/order.hpp"

namespace idealroot {
namespace {

// Some basis vector times `element` leaves the lattice, so two basis vectors do.
[[noreturn]] void blame_product(const Algebra& algebra, const Lattice& lattice, const Element& element) {
  const RationalMatrix basis = lattice.basis();
  std::size_t i = 0;
  while (lattice.contains(algebra.multiply(basis.row(i), element))) ++i;
  for (std::size_t j = 0;; ++j) {
    Element product = algebra.multiply(basis.row(i), basis.row(j));
    if (lattice.contains(product)) continue;
    throw NotClosed(Flaw::not_an_order,
                    "The lattice is not closed under multiplication. Give it as generators to get the ring "
                    "that it generates.",
                    basis.row(i), basis.row(j), std::move(product));
  }
}

// The matrix of multiplication by an element, right at least modulo the ring's denominator.
Matrix checked_multiplier(const Order& candidate, const Vector& coordinates) {
  const Lattice& lattice = candidate.lattice();
  const Ring& ring = candidate.ring();
  const auto element = [&] { return RationalVector(coordinates) * lattice.basis(); };
  if ((ring.denominator() * ring.denominator()).is_word()) {
    Matrix numerators = ResidueRing(ring, ring.denominator()).multiplier_numerators(coordinates);
    if (content(numerators.entries(), ring.denominator()) == ring.denominator()) {
      divide_exactly(numerators.entries(), ring.denominator());
      return numerators;
    }
  } else {
    RationalMatrix products =
        lattice.coordinates(candidate.algebra()->multiply_rows(lattice.basis(), element()));
    if (products.denominator.is_one()) return std::move(products.numerators);
  }
  blame_product(*candidate.algebra(), lattice, element());
}

// The elements that multiply the lattice into itself form a ring. So it is enough to try elements until
// they generate the whole lattice as a ring, which mostly takes a few and not one for each basis vector.
void require_closed(const Order& candidate) {
  const Integer& modulus = candidate.ring().denominator();
  if (modulus.is_one()) return;
  HermiteBuilder known(candidate.rank(), modulus);
  known.insert(candidate.one());
  std::vector<Vector> monomials{candidate.one()};
  Sampler sampler;
  while (!known.is_everything()) {
    const Vector element = sampler.vector(candidate.rank(), 256);
    if (known.contains(element)) continue;
    const Matrix multiplier = checked_multiplier(candidate, element);
    // Its multiples are worth trying while they mostly add something.
    for (std::size_t i = 0, credit = 2; i < monomials.size() && credit > 0 && !known.is_everything(); ++i) {
      Vector monomial = monomials[i] * multiplier;
      reduce(monomial, modulus);
      const bool is_new = known.insert(monomial);
      if (is_new) monomials.push_back(std::move(monomial));
      credit = is_new ? credit + 1 : credit - 1;
    }
    known.settle();
  }
}

OrderPtr checked(const AlgebraPtr& algebra, Lattice lattice) {
  if (!lattice.contains(algebra->one())) {
    throw InvalidInput(Flaw::not_an_order,
                       "The lattice does not contain 1, so it is no order. Give it as generators to get the "
                       "ring that it generates.");
  }
  OrderPtr order = Order::from_lattice_unchecked(algebra, std::move(lattice));
  require_closed(*order);
  return order;
}

// An element is integral when its minimal polynomial is. Returns the degree, or nothing.
std::optional<std::size_t> integral_degree(const Algebra& algebra, const Element& element) {
  const Dependencies found = dependencies(algebra.powers(element, algebra.rank() + 1).numerators);
  if (!found.combinations.row(0).denominator().is_one()) return std::nullopt;
  return found.independent.size();
}

RationalMatrix with_multiples(const Algebra& algebra, RationalMatrix rows, const Element& factor) {
  RationalMatrix multiples = algebra.multiply_rows(rows, factor);
  const Integer denominator = lcm(rows.denominator, multiples.denominator);
  scale(rows.numerators.entries(), exact_quotient(denominator, rows.denominator));
  scale(multiples.numerators.entries(), exact_quotient(denominator, multiples.denominator));
  rows.numerators.append(multiples.numerators);
  return {std::move(rows.numerators), denominator};
}

}  // namespace

OrderPtr Order::standard(const AlgebraPtr& algebra) {
  const std::size_t rank = algebra->rank();
  Matrix basis = Matrix::scalar(rank, 1);
  if (!algebra->is_polynomial()) return checked(algebra, Lattice(1, std::move(basis)));
  const Vector& f = algebra->polynomial();
  for (std::size_t i = 1; i < rank && !f.back().is_one(); ++i) {
    checkpoint();
    for (std::size_t j = 1; j <= i; ++j) basis[i][j] = f[rank - i + j];
  }
  return from_lattice_unchecked(algebra, Lattice(1, reduce_triangular(std::move(basis))));
}

OrderPtr Order::from_basis(const AlgebraPtr& algebra, RationalMatrix basis) {
  std::optional<Lattice> lattice = Lattice::span(std::move(basis));
  if (!lattice) {
    throw InvalidInput(Flaw::not_full_rank, "The basis does not span the algebra, which has rank " +
                                                std::to_string(algebra->rank()) +
                                                ". Give that many independent elements.");
  }
  return checked(algebra, std::move(*lattice));
}

OrderPtr Order::from_generators(const AlgebraPtr& algebra, const std::vector<Element>& generators) {
  // The ring is spanned by the products of distinct elements among each g, g^2, g^4, ... below g's degree.
  std::vector<Element> factors;
  for (std::size_t i = 0; i < generators.size(); ++i) {
    const std::optional<std::size_t> degree = integral_degree(*algebra, generators[i]);
    if (!degree) {
      throw InvalidInput(Flaw::not_an_order,
                         "The generator at position " + std::to_string(i) +
                             " is not integral, so it lies in no order. Multiply it by an integer.");
    }
    for (std::size_t exponent = 1; exponent < *degree; exponent *= 2) {
      factors.push_back(exponent == 1 ? generators[i] : algebra->multiply(factors.back(), factors.back()));
    }
  }

  // First a sublattice of full rank, so that every Hermite form has a modulus.
  RationalMatrix monomials = single_row(algebra->one());
  for (std::size_t i = 0; i < factors.size() && monomials.rows() < algebra->rank(); ++i) {
    monomials = with_multiples(*algebra, std::move(monomials), factors[i]);
    monomials.numerators = select_rows(monomials.numerators, independent_rows(monomials.numerators));
    monomials.cancel();
  }
  std::optional<Lattice> lattice = Lattice::span(monomials);
  if (!lattice) {
    throw InvalidInput(Flaw::not_full_rank, "The generators span a subring of rank " +
                                                std::to_string(monomials.rows()) + " in an algebra of rank " +
                                                std::to_string(algebra->rank()) + ". Add more generators.");
  }
  for (const Element& factor : factors) {
    const RationalMatrix basis = lattice->basis();
    const RationalMatrix products = lattice->coordinates(algebra->multiply_rows(basis, factor));
    if (products.denominator.is_one()) continue;
    lattice = Lattice::span(
        RationalMatrix{hermite_form(products.numerators, products.denominator), products.denominator} *
        basis);
  }
  return from_lattice_unchecked(algebra, std::move(lattice).value());
}

}  // namespace idealroot
