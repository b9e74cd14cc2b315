#include "tests/core/examples.hpp"

#include <doctest/doctest.h>
#include <cstdlib>

#include "core/algorithms/maximal_at.hpp"
#include "core/arith/polynomial.hpp"
#include "core/ideal/arithmetic.hpp"
#include "tests/plain/lattices.hpp"

namespace idealroot::test {

namespace {

// The algebra tensored with Q[u, v]/(u, v)^2.
AlgebraPtr with_square_zero_plane(const Algebra& base) {
  const std::size_t rank = 3 * base.rank();
  std::vector<Element> table;
  for (std::size_t i = 0; i < rank; ++i) {
    for (std::size_t j = 0; j < rank; ++j) {
      const Element product =
          base.multiply(Element(unit_vector(base.rank(), i / 3)), Element(unit_vector(base.rank(), j / 3)));
      Vector entry(rank);
      for (std::size_t k = 0; k < base.rank() && (i % 3 == 0 || j % 3 == 0); ++k) {
        entry[3 * k + i % 3 + j % 3] = product.numerators()[k];
      }
      table.emplace_back(entry);
    }
  }
  return Algebra::from_table(RationalMatrix::from_rows(table, rank));
}

}  // namespace

AlgebraPtr polynomial_algebra(const Vector& coefficients) {
  return Algebra::from_polynomial(RationalVector(coefficients));
}

RationalMatrix rows(const std::vector<std::vector<Rational>>& entries) {
  std::vector<RationalVector> vectors;
  vectors.reserve(entries.size());
  for (const std::vector<Rational>& row : entries) vectors.push_back(RationalVector::from_entries(row));
  return RationalMatrix::from_rows(vectors, entries.front().size());
}

Ideal ideal(const OrderPtr& order, const std::vector<std::vector<Rational>>& generators) {
  return Ideal::from_generators(order, rows(generators));
}

long Random::between(long least, long most) {
  return least + static_cast<long>(engine_() % static_cast<std::uint64_t>(most - least + 1));
}

Integer Random::integer(long bits) {
  Integer value;
  for (; bits > 0; bits -= 32)
    value = value * (1L << std::min(bits, 32L)) + between(0, (1L << std::min(bits, 32L)) - 1);
  return one_in(2) ? value : -value;
}

Matrix Random::matrix(std::size_t row_count, std::size_t columns, long bits) {
  Matrix result(row_count, columns);
  for (Integer& entry : result.entries()) entry = integer(bits);
  return result;
}

Matrix Random::unimodular(std::size_t size) {
  Matrix result = Matrix::scalar(size, 1);
  for (std::size_t step = 3; step < 3 * size; ++step) {
    const std::size_t i = engine_() % size;
    const std::size_t j = engine_() % size;
    if (i != j) add_multiple(result[i], result[j], between(-2, 2));
  }
  return result;
}

Vector Random::monic_polynomial() {
  const auto factor = [&](long degree) {
    Vector f = to_vector(matrix(1, static_cast<std::size_t>(degree), 2)[0]);
    if (one_in(3)) scale(f, choice({2, 3, 4}));
    f.emplace_back(1);
    return f;
  };
  switch (between(0, 5)) {
    case 0:
      return choice<Vector>({{1, 0, 0, 0, 1},
                             {1, 1, 1, 1, 1},
                             {1, 0, -1, 0, 1},
                             {1, 0, 0, 1, 0, 0, 1},
                             {-8, -2, -1, 1},
                             {1, 0, -10, 0, 1},
                             {108, 0, 0, 0, 0, 0, 1},
                             {-4099, 0, 1}});
    case 1: {
      const Vector first = factor(between(1, 2));
      return polynomial_product(first, factor(between(1, 3)));
    }
    case 2: {
      const Vector repeated = factor(between(1, 2));
      return polynomial_product(polynomial_product(repeated, repeated), factor(between(0, 1)));
    }
    default:
      return factor(between(1, 5));
  }
}

AlgebraPtr Random::algebra() {
  if (one_in(12))
    return with_square_zero_plane(*polynomial_algebra(one_in(2) ? Vector{0, 1} : Vector{integer(2), 0, 1}));
  Vector f = monic_polynomial();
  if (one_in(6)) f.back() = choice({2, -3, 6});
  return polynomial_algebra(f);
}

OrderPtr Random::order(const AlgebraPtr& algebra) {
  OrderPtr standard = Order::standard(algebra);
  switch (between(0, 4)) {
    case 0:
      return algebra->is_reduced() ? maximal_at(standard, {2, 3}) : standard;
    case 1:
    case 2: {
      // Z[an element] plus a multiple of the standard order.
      const Lattice multiple = plain::scaled(choice({2, 3, 4, 6, 9}), standard->lattice());
      std::vector<Element> generators{one_in(2) ? algebra->one() : element(*standard, 2)};
      for (std::size_t i = 0; i < algebra->rank(); ++i) generators.push_back(multiple.basis().row(i));
      return Order::from_generators(algebra, generators);
    }
    default:
      return standard;
  }
}

Element Random::element(const Order& order, long bits) {
  return RationalVector(to_vector(matrix(1, order.rank(), bits)[0])) * order.lattice().basis();
}

Ideal Random::small_ideal(const OrderPtr& order) {
  const Algebra& algebra = *order->algebra();
  std::vector<Element> generators;
  if (!one_in(5)) generators.push_back(element(*order, 2));
  if (one_in(4)) generators.push_back(element(*order, 2));
  if (generators.empty() || !algebra.inverse(generators.front()) || one_in(2)) {
    generators.push_back(Rational(choice({2, 2, 3, 4, 5, 6, 8, 9, 12, 35, 4099})) * algebra.one());
  }
  return Ideal::from_generators(order, RationalMatrix::from_rows(generators, order->rank()));
}

Ideal Random::ideal(const OrderPtr& order, bool integral) {
  const long common = choice({1, 1, 2, 2, 3, 4});
  Ideal result = Ideal::unit(order);
  for (long count = between(1, 3); count > 0; --count) {
    const Ideal base = small_ideal(order);
    const Ideal factor = power(base, common * between(1, 2));
    result = !integral && one_in(4) ? quotient(result, factor) : result * factor;
  }
  return result;
}

Rebased Random::rebase(const OrderPtr& order) {
  const Algebra& algebra = *order->algebra();
  RationalMatrix basis = RationalMatrix{unimodular(algebra.rank())} * order->lattice().basis();
  if (one_in(2)) scale(basis.numerators[0], 2);
  if (one_in(3)) basis.denominator *= 3;
  const RationalMatrix map = plain::inverse(basis);
  RationalMatrix table{Matrix(0, algebra.rank())};
  for (std::size_t i = 0; i < algebra.rank(); ++i)
    table = plain::stack(table, algebra.multiply_rows(basis, basis.row(i)) * map);
  const AlgebraPtr target = Algebra::from_table(table);
  return {Order::from_basis(target, order->lattice().basis() * map),
          Isomorphism::from_matrix(algebra, *target, map)};
}

void for_seeds(int count, const std::function<void(Random&)>& check) {
  const char* scale = std::getenv("IDEALROOT_TEST_SCALE");
  const long seeds = count * (scale == nullptr ? 1 : std::strtol(scale, nullptr, 10));
  for (long seed = 0; seed < seeds; ++seed) {
    CAPTURE(seed);
    Random random(static_cast<std::uint64_t>(seed));
    CHECK_NOTHROW(check(random));
  }
}

}  // namespace idealroot::test
