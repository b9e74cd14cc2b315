// Blowups, splitting, torsion, coprime bases and etale quotients, against the paper's plain algorithms.
#include <doctest/doctest.h>

#include <algorithm>

#include "core/algorithms/blowup.hpp"
#include "core/algorithms/coprime_basis.hpp"
#include "core/algorithms/etale.hpp"
#include "core/algorithms/power_product.hpp"
#include "core/algorithms/relations.hpp"
#include "core/algorithms/root.hpp"
#include "core/algorithms/split.hpp"
#include "core/algorithms/torsion.hpp"
#include "core/algorithms/trial_division.hpp"
#include "core/ideal/arithmetic.hpp"
#include "tests/core/examples.hpp"
#include "tests/plain/algorithms.hpp"

namespace idealroot::test {
namespace {

Ideal product_of(const OrderPtr& order, const std::vector<Ideal>& ideals, const SparseVector& exponents) {
  Ideal result = Ideal::unit(order);
  for (const auto& [i, exponent] : exponents) result = result * power(extend(ideals[i], order), exponent);
  return result;
}

SparseVector sparse(const Vector& values) {
  SparseVector entries;
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (!values[i].is_zero()) entries.push_back({i, values[i]});
  }
  return entries;
}

// With factors in common.
std::vector<Ideal> related_ideals(Random& random, const OrderPtr& order) {
  std::vector<Ideal> ideals;
  for (long count = random.between(1, 4); count > 0; --count) {
    const Ideal next = random.one_in(2) ? random.small_ideal(order) : random.ideal(order);
    ideals.push_back(!ideals.empty() && random.one_in(2) ? next * ideals.front() : next);
  }
  return ideals;
}

TEST_CASE("the blowup is its definition, also where the chain stands still and then jumps") {
  for (std::size_t rank = 3; rank <= 7; ++rank) {
    Vector f = unit_vector(rank + 1, rank);
    f[0] = f[1] = -1;
    const AlgebraPtr algebra = polynomial_algebra(f);
    Matrix basis = Matrix::scalar(rank, 2);
    basis[0][0] = 1;
    const Ideal a = Ideal::from_generators(Order::from_basis(algebra, {basis}),
                                           {select_rows(Matrix::scalar(rank, 1), {0, 1})});
    CHECK(multiplier_ring(a) == a.order());
    CHECK(blowup(a).order()->lattice() == Order::standard(algebra)->lattice());
  }
  for_seeds(300, [](Random& random) {
    const OrderPtr order = random.order();
    const Ideal a = random.one_in(2) ? random.small_ideal(order) : random.ideal(order);
    const Lattice expected = plain::blowup_by_definition(*order->algebra(), order->lattice(), a.lattice());
    CHECK(blowup(a).order()->lattice() == expected);
    CHECK(blowup(a).lattice() == plain::product(*order->algebra(), expected, a.lattice()));
  });
}

TEST_CASE("numerator, denominator and torsion") {
  for_seeds(300, [](Random& random) {
    const OrderPtr order = random.order();
    const Algebra& algebra = *order->algebra();
    const Ideal base = random.small_ideal(order);
    const Ideal a = random.one_in(2) ? random.ideal(order)
                                     : quotient(base, random.one_in(2) ? base : random.small_ideal(order));
    const Fraction found = split(a);
    const plain::Fraction expected = plain::split(algebra, order->lattice(), a.lattice());
    CHECK(found.numerator.order()->lattice() == expected.order);
    CHECK(found.numerator.lattice() == expected.numerator);
    CHECK(found.denominator.lattice() == expected.denominator);
    const OrderPtr trivialising = torsion(a).order;
    CHECK((trivialising ? std::optional(trivialising->lattice()) : std::nullopt) ==
          plain::trivialising_order(algebra, order->lattice(), a.lattice()));
  });
}

TEST_CASE("etale or else") {
  // F_2 x F_9 is etale over Z/6 without being free.
  const OrderPtr gaussian = Order::standard(polynomial_algebra({1, 0, 1}));
  CHECK(!etale_witness(ideal(gaussian, {{3, 3}})));
  CHECK(etale_witness(ideal(gaussian, {{2, 0}})) == ideal(gaussian, {{1, 1}}));
  CHECK_THROWS_AS(etale_witness(ideal(gaussian, {{Rational(1, 2), 0}})), InvalidInput);
  for_seeds(600, [](Random& random) {
    const OrderPtr order = random.one_in(3) ? random.rebase(random.order()).order : random.order();
    const Ideal first = random.small_ideal(order);
    const Ideal a = random.one_in(2) ? first : first * random.small_ideal(order);
    const std::optional<Ideal> witness = etale_witness(a);
    CHECK((witness ? std::optional(witness->lattice()) : std::nullopt) ==
          plain::etale_witness(*order->algebra(), order->lattice(), a.lattice()));
    if (witness) CHECK((contains(*witness, a) && *witness != a && !witness->is_unit()));
  });
}

TEST_CASE("the coprime basis is the paper's, and trial division finds the same exponents") {
  for_seeds(120, [](Random& random) {
    const OrderPtr order = random.order();
    const Algebra& algebra = *order->algebra();
    const std::vector<Ideal> ideals = related_ideals(random, order);
    Lattice start = order->lattice();
    for (const Ideal& a : ideals)
      start = plain::split(algebra, start, plain::product(algebra, start, a.lattice())).order;
    std::vector<Lattice> parts;
    for (const Ideal& a : ideals) {
      const plain::Fraction fraction =
          plain::split(algebra, start, plain::product(algebra, start, a.lattice()));
      parts.insert(parts.end(), {fraction.numerator, fraction.denominator});
    }
    const plain::CoprimeBasis expected = plain::coprime_basis(algebra, start, parts);

    const CoprimeBasis found = coprime_basis(order, ideals);
    CHECK(found.order->lattice() == expected.order);
    std::vector<Lattice> factors;
    for (const Ideal& factor : found.factors) factors.push_back(factor.lattice());
    CHECK(std::ranges::is_permutation(factors, expected.factors));
    CHECK(std::ranges::is_sorted(found.factors, {}, &Ideal::norm));
    CHECK_NOTHROW(require_coprime(found.factors));
    for (std::size_t i = 0; i < ideals.size(); ++i) {
      const Ideal a = extend(ideals[i], found.order);
      CHECK(product_of(found.order, found.factors, found.factorizations[i]) == a);
      CHECK(exponents(a, found.factors) == found.factorizations[i]);
      CHECK(!exponents(Rational(1000003) * a, found.factors));
    }
  });
}

TEST_CASE("the root of a power product is that of the product multiplied out") {
  for_seeds(150, [](Random& random) {
    const OrderPtr order = random.order();
    const std::vector<Ideal> ideals = related_ideals(random, order);
    Vector given(ideals.size());
    for (Integer& exponent : given) exponent = random.choice({-2, -1, 0, 1, 2, 4});
    const PowerProductRoot root = power_product_root(order, ideals, given);
    const Ideal whole = product_of(root.order, ideals, sparse(given));
    CHECK(root.n == maximal_root(whole).n);
    CHECK(power(product_of(root.order, root.factors, sparse(root.exponents)), root.n) == whole);
    CHECK_NOTHROW(require_coprime(root.factors));

    const Integer huge = power(Integer(10), 100);
    scale(given, huge);
    CHECK(power_product_root(order, ideals, given).n == root.n * huge);
  });
}

TEST_CASE("relations hold, and one that was put in is found") {
  for_seeds(100, [](Random& random) {
    const OrderPtr order = random.order();
    std::vector<Ideal> ideals = related_ideals(random, order);
    ideals.push_back(ideals.front() * ideals.back());
    const Relations found = relations(order, ideals);
    REQUIRE(!found.basis.empty());
    CHECK(found.basis.back().back() == SparseEntry{ideals.size() - 1, 1});
    for (const SparseVector& relation : found.basis)
      CHECK(product_of(found.order, ideals, relation).is_unit());
  });
}

}  // namespace
}  // namespace idealroot::test
