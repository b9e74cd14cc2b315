// The examples in van Gent's paper, by their numbers there.
#include <doctest/doctest.h>

#include "core/algorithms/coprime_basis.hpp"
#include "core/algorithms/etale.hpp"
#include "core/algorithms/maximal_at.hpp"
#include "core/algorithms/root.hpp"
#include "core/algorithms/torsion.hpp"
#include "core/arith/smith.hpp"
#include "core/ideal/arithmetic.hpp"
#include "tests/core/examples.hpp"
#include "tests/plain/lattices.hpp"

namespace idealroot::test {
namespace {

Vector divisors_of(const Ideal& a) {
  return elementary_divisors(smith_parts(a.coordinates().basis().numerators, a.minimum().numerator()));
}

// Every ideal of a quadratic order that lies between n * outer and outer.
std::vector<Ideal> ideals_between(const OrderPtr& order, const OrderPtr& outer, long n) {
  std::vector<Ideal> found;
  for (long a = 1; a <= n; ++a) {
    for (long d = 1; d <= n; ++d) {
      for (long b = 0; b < a; ++b) {
        const Lattice lattice = plain::span(rows({{a, 0}, {b, d}}) * outer->lattice().basis());
        if (plain::contains(lattice, plain::scaled(n, outer->lattice())) &&
            plain::product(*order->algebra(), order->lattice(), lattice) == lattice) {
          found.push_back(Ideal::from_basis(order, lattice.basis()));
        }
      }
    }
  }
  return found;
}

struct Quadratic {
  explicit Quadratic(long square)
      : s(Order::standard(polynomial_algebra({-square, 0, 1}))),
        r(Order::from_basis(s->algebra(), rows({{1, 0}, {0, 2}}))) {}

  // In r. A root of a contains a and lies in s, so this misses none.
  [[nodiscard]] std::vector<Ideal> square_roots(const Ideal& a) const {
    std::vector<Ideal> roots = ideals_between(r, s, 16);
    std::erase_if(roots, [&](const Ideal& b) { return b * b != a; });
    return roots;
  }

  OrderPtr s, r;
};

TEST_CASE("introduction: 5 and 6 are the coprime basis of 150 and 180") {
  const OrderPtr z = Order::standard(polynomial_algebra({0, 1}));
  const CoprimeBasis basis = coprime_basis(z, {ideal(z, {{150}}), ideal(z, {{180}})});
  CHECK(basis.factors == std::vector{ideal(z, {{5}}), ideal(z, {{6}})});
  CHECK(basis.factorizations == std::vector<SparseVector>{{{0, 2}, {1, 1}}, {{0, 1}, {1, 2}}});
}

TEST_CASE("2.18: extension keeps the length of a quotient, not its structure") {
  const Quadratic gaussian(-1);
  const Ideal a = ideal(gaussian.r, {{0, 2}});
  CHECK(divisors_of(a) == Vector{1, 4});
  CHECK(divisors_of(extend(a, gaussian.s)) == Vector{2, 2});
}

TEST_CASE("5.13: Z[e]/(5, e^2) is no order, and is reached only as a quotient of one") {
  const OrderPtr dual = Order::standard(polynomial_algebra({0, 0, 1}));
  CHECK(etale_witness(ideal(dual, {{5, 0}})) == ideal(dual, {{5, 0}, {0, 1}}));
  CHECK(!etale_witness(ideal(dual, {{5, 0}, {0, 1}})));
}

TEST_CASE("7.3: an etale quotient with a square minimum, and a square root only in the overorder") {
  const Quadratic real(2);
  const Ideal a = ideal(real.r, {{2, 2}});
  CHECK(!etale_witness(a));
  CHECK(a.minimum() == 4);
  CHECK(real.square_roots(a).empty());
  const Root root = maximal_root(a);
  CHECK(root.n == 2);
  CHECK(root.ideal.order()->lattice() == real.s->lattice());
  CHECK(root.ideal == ideal(real.s, {{0, 1}}));
}

TEST_CASE("7.7: (2) is a square in Z[i] and not in Z[2i]") {
  const Quadratic gaussian(-1);
  const Ideal a = ideal(gaussian.r, {{2, 0}});
  CHECK(gaussian.square_roots(a).empty());
  const Root root = maximal_root(a);
  CHECK(root.n == 2);
  CHECK(root.ideal.order()->lattice() == gaussian.s->lattice());
  CHECK(root.ideal == ideal(gaussian.s, {{1, 1}}));
}

TEST_CASE("7.8: conjugation swaps the square roots of (8i) in Z[2i], so a functorial root leaves Z[2i]") {
  const Quadratic gaussian(-1);
  const Algebra& algebra = *gaussian.r->algebra();
  const Ideal a = ideal(gaussian.r, {{0, 8}});
  const std::vector<Ideal> roots = gaussian.square_roots(a);
  const Isomorphism conjugation = Isomorphism::from_image(algebra, algebra, Element({0, -1}));
  CHECK(match(conjugation.images(roots, gaussian.r), roots) == std::vector<std::size_t>{1, 0});
  const Ideal root = nth_root(a, 2).value();
  CHECK(root.order()->lattice() == gaussian.s->lattice());
  CHECK(conjugation.between(root.lattice(), root.lattice()).has_value());
  CHECK(maximal_root(a).n == 6);
  CHECK(torsion(quotient(roots[0], roots[1])).is_torsion);
}

TEST_CASE("7.10: an order with no torsion among its ideals only lacks maximality at 2") {
  const OrderPtr dedekind = Order::standard(polynomial_algebra({-8, -2, -1, 1}));
  CHECK(maximal_at(dedekind, {2})->discriminant() == -503);
}

}  // namespace
}  // namespace idealroot::test
