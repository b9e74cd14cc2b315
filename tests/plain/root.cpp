#include "tests/plain/root.hpp"

#include <flint/fmpz.h>
#include <gmp.h>
#include <algorithm>
#include <numeric>

#include "core/algebra/separable.hpp"
#include "core/arith/primes.hpp"

namespace idealroot::plain {

namespace {

struct Piece {
  Lattice ideal;
  long exponent;
  bool is_final = false;
};

// Returns the greatest exponent, and leaves the base.
long take_root(Integer& value) {
  long exponent = 1;
  Integer base;
  while (value > 1) {
    const long found = fmpz_is_perfect_power(base.raw(), value.raw());
    if (found == 0) break;
    exponent *= found;
    value = base;
  }
  return exponent;
}

// n divides `bound`. With `stops_early`, pieces whose exponents the bound divides are left alone.
Root loop(const Algebra& algebra, const Lattice& start, const Lattice& a, long bound, bool stops_early) {
  const Fraction fraction = split(algebra, start, a);
  Lattice order = fraction.order;
  std::vector<Piece> pieces{{fraction.numerator, 1}, {fraction.denominator, -1}};
  std::erase_if(pieces, [&](const Piece& piece) { return piece.ideal == order; });
  const auto is_done = [&](const Piece& piece) {
    return stops_early ? piece.exponent % bound == 0 : piece.is_final;
  };

  while (true) {
    for (const Piece& piece : pieces) {
      Integer norm = (piece.ideal.covolume() / order.covolume()).numerator();
      if (stops_early) bound = std::gcd(bound, piece.exponent * take_root(norm));
    }
    if (std::ranges::all_of(pieces, is_done)) break;

    std::vector<std::optional<Lattice>> witnesses(pieces.size());
    long next_bound = bound;
    for (std::size_t i = 0; i < pieces.size(); ++i) {
      Piece& piece = pieces[i];
      if (is_done(piece)) continue;
      witnesses[i] = etale_witness(algebra, order, piece.ideal);
      if (witnesses[i]) continue;
      Integer base = minimum(algebra, piece.ideal).numerator();
      const long most = take_root(base);
      const long useful = stops_early ? std::gcd(most, bound / std::gcd(bound, piece.exponent)) : most;
      next_bound = std::gcd(next_bound, piece.exponent * most);
      piece.is_final = most == 1;
      witnesses[i] = sum(piece.ideal, scaled(power(base, static_cast<std::size_t>(most / useful)), order));
    }
    bound = next_bound;

    std::vector<Piece> finer;
    Lattice larger = order;
    for (std::size_t i = 0; i < pieces.size(); ++i) {
      if (is_done(pieces[i])) {
        finer.push_back(pieces[i]);
        continue;
      }
      const CoprimeBasis basis = coprime_basis(algebra, order, {pieces[i].ideal, witnesses[i].value()});
      if (basis.order != order) larger = product(algebra, larger, basis.order);
      for (const Lattice& factor : basis.factors) {
        finer.push_back(
            {factor, pieces[i].exponent * multiplicity(algebra, basis.order, pieces[i].ideal, factor)});
      }
    }
    for (Piece& piece : finer)
      piece.ideal = larger == order ? piece.ideal : product(algebra, larger, piece.ideal);
    order = larger;
    pieces = finer;
  }

  Root root{bound, order, order};
  for (const Piece& piece : pieces) {
    root.ideal = product(algebra, root.ideal, power(algebra, order, piece.ideal, piece.exponent / bound));
  }
  return root;
}

Integer support(const Lattice& order, const Lattice& a) {
  return (intersection(order, a).covolume() / sum(order, a).covolume()).numerator();
}

// The ideal that is `a` at the primes of `part` and the order elsewhere. The part is a divisor of the
// support that is coprime to its cofactor.
Lattice part_at(const Lattice& order, const Lattice& a, const Integer& part) {
  return intersection(sum(a, scaled(part, order)), scaled(Rational(1, part), order));
}

Integer discriminant(const Algebra& algebra, const Lattice& order) {
  const RationalMatrix basis = order.basis();
  const RationalMatrix onto_order = inverse(basis);
  std::vector<Matrix> table;
  Vector traces(order.rank());
  for (std::size_t i = 0; i < order.rank(); ++i) {
    RationalMatrix products = algebra.multiply_rows(basis, basis.row(i)) * onto_order;
    products.cancel();
    for (std::size_t j = 0; j < order.rank(); ++j) traces[i] += products.numerators[j][j];
    table.push_back(products.numerators);
  }
  Matrix gram(0, order.rank());
  for (const Matrix& products : table) gram.append(products * traces);
  return determinant(gram);
}

Root in_two_parts(const Algebra& algebra, const Lattice& order, const Lattice& a) {
  const Integer whole = support(order, a);
  Integer singular = part_sharing_primes(whole, discriminant(algebra, order));
  for (const std::uint64_t prime : small_primes()) {
    const auto p = static_cast<long>(prime);
    if (divides(p, singular) && is_invertible(algebra, order, radical(algebra, order, scaled(p, order), p))) {
      remove_factor(singular, p);
    }
  }
  const Root regular = loop(algebra, order, part_at(order, a, exact_quotient(whole, singular)), 0, false);
  Root root = loop(algebra, order, part_at(order, a, singular), regular.n, true);
  if (root.n > 0)
    root.ideal = product(algebra, root.ideal, power(algebra, order, regular.ideal, regular.n / root.n));
  return root;
}

template <class Solve>
Root with_repair(const Algebra& algebra, const Lattice& order, const Lattice& a, Solve solve) {
  if (algebra.is_reduced()) {
    const Root root = solve(algebra, order, a);
    return root.n == 1 ? Root{1, order, a} : root;
  }
  const SeparablePart part = separable_part(algebra);
  const Root reduced =
      solve(*part.algebra, span(order.basis() * part.projection), span(a.basis() * part.projection));
  if (reduced.n == 1) return {1, order, a};
  if (reduced.n == 0) {
    const Lattice least = trivialising_order(algebra, order, a).value();
    return {0, least, least};
  }
  const Lattice s1 = product(algebra, order.basis(), reduced.order.basis() * part.embedding);
  const Lattice b1 = product(algebra, s1.basis(), reduced.ideal.basis() * part.embedding);
  const Lattice s2 =
      trivialising_order(algebra, s1, product(algebra, a, power(algebra, s1, b1, -reduced.n))).value();
  const Lattice b2 = product(algebra, s2, b1);
  const Integer growth = (order.covolume() / s2.covolume()).numerator();
  const Integer u = exact_quotient(growth, part_sharing_primes(growth, support(order, a)));
  return {reduced.n, sum(order, scaled(u, s2)),
          sum(scaled(u, b2), scaled(minimum(algebra, b2).numerator(), order))};
}

}  // namespace

Root papers_root(const Algebra& algebra, const Lattice& order, const Lattice& a) {
  return with_repair(algebra, order, a,
                     [](const Algebra& reduced, const Lattice& start, const Lattice& ideal) {
                       return loop(reduced, start, ideal, 0, false);
                     });
}

Root canonical_root(const Algebra& algebra, const Lattice& order, const Lattice& a) {
  return with_repair(algebra, order, a, in_two_parts);
}

}  // namespace idealroot::plain
