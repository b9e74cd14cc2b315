#include "core/algorithms/root.hpp"

#include <numeric>

#include "core/algorithms/nilpotents.hpp"
#include "core/algorithms/singular_root.hpp"
#include "core/algorithms/torsion.hpp"
#include "core/algorithms/unramified_root.hpp"
#include "core/algorithms/valuations.hpp"
#include "core/arith/primes.hpp"
#include "core/ideal/arithmetic.hpp"
#include "core/ideal/parts.hpp"

namespace idealroot {

namespace {

// Moves the small primes at which the order is maximal from `primes` into valuations.
std::vector<Valuations> take_maximal_primes(const Ideal& a, Integer& primes) {
  std::vector<Valuations> found;
  Integer unseen = primes;
  for (const std::uint64_t p : small_primes()) {
    if (unseen.is_one()) break;
    if (unseen.residue(p) != 0) continue;
    remove_factor(unseen, p);
    const Decomposition& above = decomposition(a.order(), p);
    if (above.primes.empty()) continue;
    remove_factor(primes, p);
    found.emplace_back(a, p, above);
  }
  return found;
}

// Where the order is maximal, roots are unique and any method finds the same. Only the rest goes to the
// paper's loop, and what that sees depends on the order and the ideal alone.
Root root_in_reduced_order(const Ideal& a, std::size_t cap) {
  Integer primes = ramified_support(a);
  const std::optional<Ideal> away = primes.is_one() ? std::nullopt : std::optional(part_away_from(a, primes));
  const UnramifiedRoot unramified(away ? *away : a, cap);
  std::size_t n = unramified.exponent();
  if (n == 1 || (n == 0 && !away)) return {n, a};
  if (!away) return {n, unramified.root(n)};

  const std::vector<Valuations> maximal = take_maximal_primes(a, primes);
  for (const Valuations& valuations : maximal) n = std::gcd(n, valuations.exponent());
  if (n == 1) return {1, a};

  Root singular = primes.is_one() ? Root{n, Ideal::unit(a.order())} : singular_root(part_at(a, primes), n);
  n = singular.n;
  if (n == 1) return {1, a};
  if (n == 0 || (maximal.empty() && away->is_unit())) return singular;

  std::vector<Ideal> parts{unramified.root(n)};
  for (const Valuations& valuations : maximal) parts.push_back(valuations.root(n));
  return {n, extend(product(std::move(parts)), singular.ideal.order()) * singular.ideal};
}

// The root with the greatest n that divides `cap`.
Root root_dividing(const Ideal& a, std::size_t cap) {
  if (a.order()->algebra()->is_reduced()) return root_in_reduced_order(a, cap);
  const Root reduced = root_in_reduced_order(without_nilpotents(a), cap);
  if (reduced.n == 1) return {1, a};
  if (reduced.ideal.is_unit()) return {reduced.n, Ideal::unit(trivialising_order(a))};
  return {reduced.n, lift_root(a, reduced.n, reduced.ideal)};
}

}  // namespace

Root maximal_root(const Ideal& a) { return root_dividing(a, 0); }

std::optional<Ideal> nth_root(const Ideal& a, const Integer& n) {
  if (n.is_one()) return a;
  if (!n.is_word()) {
    // No ideal that fits in memory has valuations this large, unless they are all zero.
    const OrderPtr order = trivialising_order(a);
    return order ? std::optional(Ideal::unit(order)) : std::nullopt;
  }
  Root root = root_dividing(a, static_cast<std::size_t>(n.word()));
  if (root.n != n) return std::nullopt;
  return std::move(root.ideal);
}

}  // namespace idealroot
