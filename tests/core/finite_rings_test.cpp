// Etale maps of finite rings, against brute force.
#include <doctest/doctest.h>

#include <algorithm>
#include <set>

#include "core/algorithms/finite_etale.hpp"
#include "core/ideal/arithmetic.hpp"
#include "tests/core/examples.hpp"
#include "tests/plain/lattices.hpp"

namespace idealroot::test {
namespace {

using Subset = std::set<Vector>;

// order / ideal on a diagonal basis, with the map from ambient coordinates.
struct Quotient {
  explicit Quotient(const Ideal& a, Random& random) {
    const Algebra& algebra = *a.order()->algebra();
    const Matrix change = random.unimodular(algebra.rank());
    const plain::Diagonal diagonal = plain::diagonalise(a.coordinates().basis().numerators * change);
    basis = RationalMatrix{diagonal.basis} * plain::inverse({change}) * a.order()->lattice().basis();
    RationalMatrix table{Matrix(0, algebra.rank())};
    for (std::size_t i = 0; i < algebra.rank(); ++i)
      table.numerators.append(coordinates(algebra.multiply_rows(basis, basis.row(i))));
    ring.emplace(diagonal.divisors, table.numerators);
  }

  [[nodiscard]] Matrix coordinates(const RationalMatrix& elements) const {
    RationalMatrix result = elements * plain::inverse(basis);
    result.cancel();
    return result.numerators;
  }

  RationalMatrix basis;
  std::optional<FiniteRing> ring;
};

// The subgroup that the rows generate.
Subset generated(const FiniteRing& ring, const Matrix& generators) {
  Subset found{Vector(ring.size())};
  std::vector<Vector> pending(found.begin(), found.end());
  while (!pending.empty()) {
    const Vector x = pending.back();
    pending.pop_back();
    for (std::size_t i = 0; i < generators.rows(); ++i) {
      Vector next = x;
      add_multiple(next, generators[i], 1);
      if (found.insert(next = ring.reduced(next)).second) pending.push_back(next);
    }
  }
  return found;
}

Subset elements(const FiniteRing& ring) { return generated(ring, Matrix::scalar(ring.size(), 1)); }

Subset ideal_of(const FiniteRing& ring, const Subset& generators) {
  Matrix multiples(0, ring.size());
  for (const Vector& x : generators) multiples.append(ring.lift().multiplier(x, 0));
  return generated(ring, multiples);
}

Subset nilpotents(const FiniteRing& ring) {
  Subset found = elements(ring);
  std::erase_if(found, [&](Vector x) {
    for (int squarings = 0; squarings < 4; ++squarings) x = ring.multiply(x, x);
    return !is_zero(x);
  });
  return found;
}

// Unramified: the nilradical of A generates that of B. Then B is flat just when, on each local factor of
// A, it has as many elements as a free module with the same fibre.
bool is_etale_by_counting(const FiniteRing& a, const FiniteRing& b, const Matrix& map) {
  Subset images;
  for (const Vector& x : nilpotents(a)) images.insert(b.reduced(x * map));
  if (ideal_of(b, images) != nilpotents(b)) return false;

  const auto count = [](const FiniteRing& ring, const Subset& subset, const Vector& idempotent) {
    Subset multiples;
    for (const Vector& x : subset) multiples.insert(ring.multiply(x, idempotent));
    return multiples.size();
  };
  Subset idempotents = elements(a);
  std::erase_if(idempotents, [&](const Vector& e) { return a.multiply(e, e) != e; });
  return std::ranges::all_of(idempotents, [&](const Vector& e) {
    if (count(a, idempotents, e) != 2) return true;
    const Vector image = b.reduced(e * map);
    const std::size_t local = count(a, elements(a), e);
    const std::size_t field = local / count(a, nilpotents(a), e);
    std::size_t free = 1;
    for (std::size_t fibre = count(b, elements(b), image) / count(b, nilpotents(b), image); fibre > 1;
         fibre /= field) {
      free *= local;
    }
    return free == count(b, elements(b), image);
  });
}

TEST_CASE("finite-etale maps are those that counting finds, and witnesses are functorial proper ideals") {
  int etale = 0;
  int in_source = 0;
  int in_target = 0;
  for_seeds(500, [&](Random& random) {
    // R / a -> S / b, for R inside S and a inside b.
    const OrderPtr source_order = random.order();
    const OrderPtr larger = multiplier_ring(random.small_ideal(source_order));
    const Ideal b = power(random.small_ideal(larger), random.between(1, 3)) +
                    Rational(random.choice({2, 4, 6, 8, 9})) * Ideal::unit(larger);
    Ideal a = intersection(Ideal::from_basis(source_order, b.lattice().basis()), Ideal::unit(source_order));
    if (random.one_in(3)) a = a * random.small_ideal(source_order);
    const bool from_integers = random.one_in(3);
    if (from_integers)
      a = ideal(Order::standard(polynomial_algebra({0, 1})), {{b.minimum() * random.between(1, 3)}});
    if (a.norm() > 300 || b.norm() > 300) return;

    // The witness as a set of elements of the orders, in two presentations.
    std::optional<std::optional<Lattice>> previous;
    for (int presentation = 0; presentation < 2; ++presentation) {
      const Quotient source(a, random);
      const Quotient target(b, random);
      const Matrix map = target.coordinates(
          from_integers ? source.basis * single_row(larger->algebra()->one()) : source.basis);
      const std::optional<FiniteWitness> witness = finite_etale_witness(*source.ring, *target.ring, map);
      CHECK(witness.has_value() != is_etale_by_counting(*source.ring, *target.ring, map));
      ++(!witness ? etale : witness->in_source ? in_source : in_target);
      std::optional<Lattice> preimage;
      if (witness) {
        const Quotient& side = witness->in_source ? source : target;
        const Subset group = generated(*side.ring, witness->generators);
        CHECK(ideal_of(*side.ring, group) == group);
        CHECK((group.size() > 1 && group.size() < elements(*side.ring).size()));
        preimage = plain::span(plain::stack(RationalMatrix{witness->generators} * side.basis,
                                            (witness->in_source ? a : b).lattice().basis()));
      }
      if (previous) CHECK(preimage == *previous);
      previous = preimage;
    }
  });
  CHECK(etale > 20);
  CHECK(in_source > 20);
  CHECK(in_target > 20);
}

TEST_CASE("what is no finite ring, or no map of them, is refused") {
  const auto table = [](const std::vector<std::vector<Rational>>& entries) {
    return rows(entries).numerators;
  };
  CHECK_THROWS_AS(FiniteRing({4}, table({{2}})), InvalidInput);
  CHECK_THROWS_AS(FiniteRing({4, 2}, table({{1, 0}, {0, 1}, {0, 1}, {1, 0}})), InvalidInput);
  const FiniteRing two({2}, table({{1}}));
  const FiniteRing four({4}, table({{3}}));
  CHECK(four.one() == Vector{3});
  CHECK_THROWS_AS(finite_etale_witness(two, four, table({{3}})), InvalidInput);
  CHECK_THROWS_AS(finite_etale_witness(four, two, table({{0}})), InvalidInput);
}

}  // namespace
}  // namespace idealroot::test
