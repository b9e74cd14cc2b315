// Maximal roots: what they are, that they are functorial, and that PARI finds the same n.
#include <doctest/doctest.h>

#include <unistd.h>
#include <cstdio>
#include <filesystem>
#include <fstream>

#include "core/algorithms/root.hpp"
#include "core/ideal/arithmetic.hpp"
#include "tests/core/examples.hpp"
#include "tests/plain/root.hpp"

namespace idealroot::test {
namespace {

TEST_CASE("b^n = S * a, and the order grows only where a is not trivial") {
  for_seeds(500, [](Random& random) {
    const OrderPtr order = random.order();
    const Algebra& algebra = *order->algebra();
    const Ideal a = random.ideal(order);
    const auto [n, b] = maximal_root(a);
    const Lattice& s = b.order()->lattice();
    CHECK(plain::product(algebra, s, plain::sum(s, order->lattice())) == s);
    CHECK(plain::product(algebra, s, b.lattice()) == b.lattice());
    CHECK(plain::power(algebra, s, b.lattice(), static_cast<long>(n)) ==
          plain::product(algebra, s, a.lattice()));
    const Integer growth = index(*b.order(), *order);
    const Rational support = intersection(a, Ideal::unit(order)).norm() / (a + Ideal::unit(order)).norm();
    CHECK(part_sharing_primes(growth, support.numerator()) == growth);
    if (n == 1) CHECK((b.order() == order && b == a));

    const auto wanted = static_cast<std::size_t>(random.between(1, 6));
    const std::optional<Ideal> root = nth_root(a, wanted);
    CHECK(root.has_value() == (n % wanted == 0));
    if (root) CHECK(power(*root, wanted) == extend(a, root->order()));
    CHECK(nth_root(a, power(Integer(10), 30)).has_value() == (n == 0));
  });
}

TEST_CASE("the fast path equals the plain path") {
  for_seeds(250, [](Random& random) {
    const OrderPtr order = random.one_in(4) ? random.rebase(random.order()).order : random.order();
    const Algebra& algebra = *order->algebra();
    const Ideal a = random.one_in(3) ? random.small_ideal(order) : random.ideal(order);
    const Root found = maximal_root(a);
    const plain::Root expected = plain::canonical_root(algebra, order->lattice(), a.lattice());
    CHECK(found.n == expected.n);
    CHECK(found.ideal.order()->lattice() == expected.order);
    CHECK(found.ideal.lattice() == expected.ideal);
    CHECK(found.n == plain::papers_root(algebra, order->lattice(), a.lattice()).n);
  });
}

TEST_CASE("long roots in maximal orders are the ideals that were raised") {
  for_seeds(60, [](Random& random) {
    // Rings of integers in which small primes ramify, and 61 and 73 split.
    const OrderPtr field = Order::standard(polynomial_algebra(random.choice<Vector>(
        {{1, 0, -1, 0, 1}, {1, 0, -1, 0, 1, 0, -1, 0, 1}, {1, 0, 0, 0, 0, 0, 0, 0, 1}})));
    const OrderPtr order = random.one_in(3) ? random.rebase(field).order : field;
    Ideal b = Rational(1000003) * Ideal::from_generators(order, single_row(random.element(*order, 20)));
    for (const long p : {2, 3, 5, 5, 5, 61, 61, 73, 73}) {
      const Ideal divisor =
          Ideal::from_generators(order, plain::stack(single_row(random.element(*order, 8)),
                                                     single_row(Rational(p) * order->algebra()->one())));
      b = b * power(divisor, random.between(-3, 40));
    }
    const long n = random.between(2, 6);
    const Root root = maximal_root(power(b, n));
    CHECK(root.n == n);
    CHECK((root.ideal.order() == order && root.ideal == b));
  });
}

// The matrix that the map induces between the lattices.
Matrix induced(const Isomorphism& map, const Lattice& source, const Lattice& target) {
  const std::optional<Matrix> matrix = map.between(source, target);
  REQUIRE(matrix.has_value());
  return *matrix;
}

TEST_CASE("the root is the same in any basis and as a table, and F(g o f) = F(g) o F(f)") {
  for_seeds(300, [](Random& random) {
    const OrderPtr order = random.order();
    const Ideal a = random.one_in(3) ? random.small_ideal(order) : random.ideal(order);
    const Rebased f = random.rebase(order);
    const Rebased g = random.rebase(f.order);
    const Ideal middle = f.map.images({a}, f.order).front();
    const Root first = maximal_root(a);
    const Root second = maximal_root(middle);
    const Root third = maximal_root(g.map.images({middle}, g.order).front());
    CHECK((first.n == second.n && second.n == third.n));
    CHECK(plain::span(first.ideal.lattice().basis() * f.map.matrix()) == second.ideal.lattice());
    CHECK(plain::span(first.ideal.order()->lattice().basis() * f.map.matrix()) ==
          second.ideal.order()->lattice());

    const Isomorphism both =
        Isomorphism::from_matrix(*order->algebra(), *g.order->algebra(), f.map.matrix() * g.map.matrix());
    CHECK(induced(both, first.ideal.lattice(), third.ideal.lattice()) ==
          induced(f.map, first.ideal.lattice(), second.ideal.lattice()) *
              induced(g.map, second.ideal.lattice(), third.ideal.lattice()));
    CHECK(induced(both, first.ideal.order()->lattice(), third.ideal.order()->lattice()) ==
          induced(f.map, first.ideal.order()->lattice(), second.ideal.order()->lattice()) *
              induced(g.map, second.ideal.order()->lattice(), third.ideal.order()->lattice()));
  });
}

TEST_CASE("dual numbers, on which the paper's loop never ends") {
  const OrderPtr order = Order::standard(polynomial_algebra({0, 0, 1}));
  CHECK(maximal_root(ideal(order, {{2, 0}})).n == 1);
  const Root square = maximal_root(ideal(order, {{9, 1}}));
  CHECK(square.n == 2);
  CHECK(square.ideal == ideal(square.ideal.order(), {{3, Rational(2, 3)}}));
  CHECK(maximal_root(ideal(order, {{1, Rational(1, 2)}})).n == 0);
}

TEST_CASE("a discriminant that hides large primes is no obstacle") {
  const Integer p = power(Integer(2), 521) - 1;
  const Integer q = power(Integer(2), 607) - 1;
  const OrderPtr order = Order::standard(polynomial_algebra({-(p * p * p * q), 0, 1}));
  const Root root = maximal_root(ideal(order, {{p * q, 0}}));
  CHECK(root.n == 2);
  CHECK(index(*root.ideal.order(), *order) == p);
}

std::string as_gp_polynomial(const RationalVector& coefficients) {
  std::string text = "Polrev([";
  for (std::size_t i = 0; i < coefficients.size(); ++i)
    text += (i == 0 ? "" : ",") + coefficients[i].to_string();
  return text + "])";
}

TEST_CASE("n is the gcd of the exponents in PARI's idealfactor") {
  const std::filesystem::path script =
      std::filesystem::temp_directory_path() / ("idealroot-test-" + std::to_string(getpid()) + ".gp");
  std::vector<std::size_t> ours;
  {
    std::ofstream out(script);
    out << "exponent_of(f, basis) = my(n = 0); foreach(factor(f)[,1], g, my(nf = nfinit(g), a = 0);"
           " foreach(basis, b, a = idealadd(nf, a, b % g)); n = gcd(n, content(idealfactor(nf, a)[,2]))); "
           "n;\n";
    for_seeds(300, [&](Random& random) {
      const Vector f = random.monic_polynomial();
      const Ideal a = random.ideal(random.order(polynomial_algebra(f)));
      ours.push_back(maximal_root(a).n);
      out << "print(exponent_of(" << as_gp_polynomial(RationalVector(f)) << ", [";
      const RationalMatrix basis = a.lattice().basis();
      for (std::size_t i = 0; i < basis.rows(); ++i)
        out << (i == 0 ? "" : ",") << as_gp_polynomial(basis.row(i));
      out << "]));\n";
    });
  }
  REQUIRE(std::freopen(script.c_str(), "r", stdin) != nullptr);
  std::filesystem::remove(script);
  std::FILE* gp = popen("gp -q -f -s 100000000", "r");
  REQUIRE(gp != nullptr);
  std::vector<std::size_t> theirs;
  for (std::size_t n = 0; std::fscanf(gp, "%zu", &n) == 1;) theirs.push_back(n);
  CHECK(pclose(gp) == 0);
  CHECK(ours == theirs);
}

}  // namespace
}  // namespace idealroot::test
