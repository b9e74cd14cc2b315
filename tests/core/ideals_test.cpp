// Algebras, orders and the arithmetic of ideals, against the definitions.
#include <doctest/doctest.h>

#include "core/algebra/separable.hpp"
#include "core/algorithms/maximal_at.hpp"
#include "core/arith/linear_system.hpp"
#include "core/arith/polynomial.hpp"
#include "core/ideal/arithmetic.hpp"
#include "tests/core/examples.hpp"
#include "tests/plain/algorithms.hpp"

namespace idealroot::test {
namespace {

template <class Action>
std::optional<Flaw> flaw_of(Action action) {
  try {
    action();
  } catch (const InvalidInput& error) {
    return error.flaw;
  }
  return std::nullopt;
}

TEST_CASE("tables that are no algebra are refused") {
  const auto flaw = [](const RationalMatrix& table) { return flaw_of([&] { Algebra::from_table(table); }); };
  CHECK(flaw(rows({{1, 0}, {0, 1}, {0, 0}, {0, 1}})) == Flaw::not_an_algebra);
  CHECK(flaw(rows({{0}})) == Flaw::not_an_algebra);
  CHECK(flaw(rows({{1, 0}, {0, 0}, {0, 0}, {0, Rational(1, 2)}})) == std::nullopt);
  for_seeds(60, [&](Random& random) {
    // Changing e2*e2 in Z[x]/(f) of degree 3 or more keeps it commutative and unital, and nothing else.
    const AlgebraPtr algebra =
        polynomial_algebra(polynomial_product(random.monic_polynomial(), Vector{3, 1, 1}));
    const RationalMatrix basis{Matrix::scalar(algebra->rank(), 1)};
    RationalMatrix table{Matrix(0, algebra->rank())};
    for (std::size_t i = 0; i < basis.rows(); ++i)
      table = plain::stack(table, algebra->multiply_rows(basis, basis.row(i)));
    CHECK(Algebra::from_table(table)->discriminant() == algebra->discriminant());
    table.numerators[algebra->rank() + 1][0] += 1;
    CHECK(flaw(table) == Flaw::not_an_algebra);
  });
}

TEST_CASE("inverses, and the separable part") {
  for_seeds(150, [](Random& random) {
    const OrderPtr order = random.one_in(2) ? random.order() : random.rebase(random.order()).order;
    const Algebra& algebra = *order->algebra();
    const Element a = random.element(*order, 2);
    const Element b = random.element(*order, 2);
    const std::optional<Element> inverse = algebra.inverse(a);
    CHECK(inverse.has_value() ==
          !determinant(algebra.multiply_rows(order->lattice().basis(), a).numerators).is_zero());
    if (inverse) CHECK(algebra.multiply(a, *inverse) == algebra.one());

    const auto [reduced, projection, embedding] = separable_part(algebra);
    CHECK(reduced->is_reduced());
    CHECK(algebra.is_reduced() == (reduced->rank() == algebra.rank()));
    const Element product = reduced->multiply(a * projection, b * projection);
    CHECK(algebra.multiply(a, b) * projection == product);
    CHECK(algebra.multiply(a * projection * embedding, b * projection * embedding) == product * embedding);
    CHECK(is_zero(algebra.power(a - a * projection * embedding, algebra.rank()).numerators()));
  });
}

TEST_CASE("a lattice is accepted as an order or an ideal just when it is closed") {
  for_seeds(400, [](Random& random) {
    const OrderPtr order = random.one_in(4) ? random.rebase(random.order()).order : random.order();
    const Algebra& algebra = *order->algebra();
    const Lattice lattice =
        plain::span(plain::stack(random.ideal(order).lattice().basis(),
                                 single_row(random.one_in(2) ? algebra.one() : random.element(*order, 2))));
    const RationalMatrix basis = random.one_in(2)
                                     ? lattice.basis()
                                     : RationalMatrix{random.unimodular(algebra.rank())} * lattice.basis();
    const auto outcome = [&](auto build) {
      try {
        return build() == lattice;
      } catch (const NotClosed& error) {
        CHECK(algebra.multiply(error.left, error.right) == error.product);
        CHECK(lattice.contains(error.right));
        CHECK(!lattice.contains(error.product));
        return false;
      }
    };
    CHECK(outcome([&] { return Ideal::from_basis(order, basis).lattice(); }) ==
          (plain::product(algebra, order->lattice(), lattice) == lattice));
    if (!lattice.contains(algebra.one())) return;
    CHECK(outcome([&] { return Order::from_basis(order->algebra(), basis)->lattice(); }) ==
          (plain::product(algebra, lattice, lattice) == lattice));
  });
}

TEST_CASE("orders with long denominators are checked too") {
  const AlgebraPtr cubic = polynomial_algebra({-2, 0, 0, 1});
  const Integer c = power(Integer(6), 40);
  const auto flaw = [&](const Integer& last) {
    return flaw_of([&] { Order::from_basis(cubic, rows({{1, 0, 0}, {0, c, 0}, {0, 0, last}})); });
  };
  CHECK(flaw(c * c) == std::nullopt);
  CHECK(flaw(c * c * 2) == Flaw::not_an_order);
}

TEST_CASE("orders from generators") {
  const AlgebraPtr cubic = polynomial_algebra({-2, 0, 0, 1});
  CHECK(Order::from_generators(cubic, {Element({0, 3, 0})})->lattice() ==
        plain::span(rows({{1, 0, 0}, {0, 3, 0}, {0, 0, 9}})));
  CHECK(flaw_of([&] { Order::from_generators(cubic, {Element({0, 1, 0}, 2)}); }) == Flaw::not_an_order);
  CHECK(flaw_of([&] { Order::from_generators(cubic, {cubic->one()}); }) == Flaw::not_full_rank);
  for_seeds(100, [](Random& random) {
    const OrderPtr order = random.order();
    const Algebra& algebra = *order->algebra();
    const RationalMatrix generators =
        plain::stack(single_row(random.element(*order, 2)), plain::scaled(8, order->lattice()).basis());
    std::vector<Element> list;
    for (std::size_t i = 0; i < generators.rows(); ++i) list.push_back(generators.row(i));
    const Lattice linear = plain::span(plain::stack(generators, single_row(algebra.one())));
    CHECK(Order::from_generators(order->algebra(), list)->lattice() ==
          plain::power(algebra, linear, linear, static_cast<long>(algebra.rank())));
  });
}

TEST_CASE("ideals from generators, short and long") {
  for_seeds(600, [](Random& random) {
    const OrderPtr order = random.one_in(5) ? random.rebase(random.order()).order : random.order();
    const Algebra& algebra = *order->algebra();
    const Element common =
        algebra.power(random.element(*order, random.choice({1, 2, 30})), random.between(0, 3));
    std::vector<Element> generators;
    for (long count = random.between(1, 3); count > 0; --count) {
      generators.push_back(algebra.multiply(common, random.element(*order, random.choice({1, 3, 90}))));
    }
    if (const std::optional<Element> inverse = algebra.inverse(common); inverse && random.one_in(2)) {
      generators.push_back(Rational(inverse->denominator() * 12, random.choice({1, 5})) * algebra.one());
    }
    const RationalMatrix given = RationalMatrix::from_rows(generators, order->rank());
    std::optional<Lattice> expected;
    try {
      expected = plain::product(algebra, order->lattice().basis(), given);
    } catch (const std::domain_error&) {
      CHECK(flaw_of([&] { Ideal::from_generators(order, given); }) == Flaw::not_full_rank);
    }
    if (expected) CHECK(Ideal::from_generators(order, given).lattice() == *expected);
  });
}

TEST_CASE("ideals from one or two generators in degrees where remainder sequences take over") {
  for_seeds(60, [](Random& random) {
    Vector f = to_vector(random.matrix(1, random.between(7, 10), 2)[0]);
    f.emplace_back(random.choice({1, 1, 2}));
    const OrderPtr order = Order::standard(polynomial_algebra(f));
    const Algebra& algebra = *order->algebra();
    const Element generator = algebra.power(random.element(*order, 6), random.between(1, 2));
    if (!algebra.inverse(generator)) return;
    const Ideal a = Ideal::from_generators(order, single_row(generator));
    CHECK(a.lattice() == plain::product(algebra, order->lattice().basis(), single_row(generator)));

    // A short combination of the Hermite basis can lead with nilpotent coefficients.
    Vector mix = to_vector(random.matrix(1, order->rank(), random.choice({1, 150}))[0]);
    const auto kept = static_cast<std::size_t>(random.between(2, std::ssize(mix)));
    scale(Row(mix).subspan(kept), random.choice<Integer>({0, 1, a.minimum().numerator()}));
    const Integer modulus = a.minimum().numerator() * random.choice<Integer>({1, 8, a.minimum().numerator()});
    const RationalMatrix two = plain::stack(single_row(modulus * algebra.one()),
                                            single_row(RationalVector(mix) * a.lattice().basis()));
    CHECK(Ideal::from_generators(order, two).lattice() ==
          plain::product(algebra, order->lattice().basis(), two));
  });
}

TEST_CASE("zero-divisors can generate a fractional ideal together") {
  const OrderPtr order = Order::standard(polynomial_algebra({-1, 0, 1}));
  CHECK(ideal(order, {{-1, 1}, {1, 1}}).norm() == 2);
}

TEST_CASE("sum, product, intersection, quotient, power and invertibility") {
  for_seeds(400, [](Random& random) {
    const OrderPtr order = random.one_in(5) ? random.rebase(random.order()).order : random.order();
    const Algebra& algebra = *order->algebra();
    const Ideal a = random.ideal(order);
    const Ideal b = random.ideal(order);
    const Lattice left = a.lattice();
    const Lattice right = b.lattice();
    CHECK((a + b).lattice() == plain::sum(left, right));
    CHECK((a * b).lattice() == plain::product(algebra, left, right));
    CHECK(intersection(a, b).lattice() == plain::intersection(left, right));
    CHECK(quotient(a, b).lattice() == plain::quotient(algebra, left, right));
    CHECK(multiplier_ring(a)->lattice() == plain::quotient(algebra, left, left));
    CHECK(contains(a, b) == plain::contains(left, right));
    CHECK(a.minimum() == plain::minimum(algebra, left));
    CHECK(a.norm() == left.covolume() / order->lattice().covolume());
    const bool invertible = plain::is_invertible(algebra, order->lattice(), left);
    REQUIRE(is_invertible(a) == invertible);
    const long exponent = random.between(invertible ? -3 : 0, 3);
    CHECK(power(a, exponent).lattice() == plain::power(algebra, order->lattice(), left, exponent));
    const Ideal integral = random.ideal(order, true);
    if (invertible) CHECK(exact_quotient(a * integral, a) == integral);
  });
}

TEST_CASE("an order made maximal at p has an invertible radical there, and grew only there") {
  for_seeds(100, [](Random& random) {
    const OrderPtr order = random.order();
    const long p = random.choice({2, 3, 7});
    if (!order->algebra()->is_reduced()) {
      CHECK(flaw_of([&] { maximal_at(order, {p}); }) == Flaw::not_reduced);
      return;
    }
    const OrderPtr maximal = maximal_at(order, {p});
    const Lattice& s = maximal->lattice();
    const Algebra& algebra = *order->algebra();
    CHECK(plain::is_invertible(algebra, s, plain::radical(algebra, s, plain::scaled(p, s), p)));
    const Integer growth = index(*maximal, *order);
    CHECK(part_sharing_primes(growth, p) == growth);
    CHECK(maximal->discriminant() * growth * growth == order->discriminant());
  });
}

TEST_CASE("with huge coefficients, the ramified part comes from a residue of the polynomial") {
  for_seeds(5, [](Random& random) {
    const AlgebraPtr algebra = polynomial_algebra({random.integer(40000), random.integer(40000), 0, 1});
    const OrderPtr order = Order::from_generators(algebra, {Element({0, 7, 0})});
    const Integer m = 2L * 2 * 3 * 5 * 7 * 11 * 13 * 17 * 19 * 23;
    const Integer by_residue = order->ramified_part(m);
    CHECK(by_residue == part_sharing_primes(m, order->discriminant()));
  });
}

}  // namespace
}  // namespace idealroot::test
