#include "core/algorithms/unramified_root.hpp"

#include <algorithm>

#include "core/arith/hermite.hpp"
#include "core/arith/localise.hpp"
#include "core/arith/triangular.hpp"

namespace idealroot {

namespace {

// Whether each row is a multiple of its diagonal entry. In Z[y] it always is.
bool is_smith_basis(const Matrix& hermite) {
  for (std::size_t i = 1; i < hermite.rows(); ++i) {
    const Integer& divisor = hermite[i][i];
    if (divisor.is_one()) continue;
    if (!std::ranges::all_of(hermite[i].first(i), [&](const Integer& x) { return divides(divisor, x); }))
      return false;
  }
  return true;
}

}  // namespace

UnramifiedRoot::UnramifiedRoot(const Ideal& a, std::size_t cap) : a_(a), exponent_(cap) {
  // The primitive part has a divisor that is a unit at any given prime, so the content counts by itself.
  include(a.content().numerator());
  include(a.content().denominator());
  const Matrix& hermite = a.primitive();
  const bool is_smith = a.order()->ring().has_power_basis() || is_smith_basis(hermite);
  // Short divisors come last, and are the quickest to rule exponents out.
  for (std::size_t i = hermite.rows(); is_smith && i-- > 0;) include(hermite[i][i]);
  include(a.primitive_minimum());
  if (is_smith || exponent_ == 1) return;
  parts_ = smith_parts(hermite, a.primitive_minimum());
  for (const SmithPart& part : parts_) {
    for (const Integer& divisor : part.divisors) include(divisor);
  }
}

void UnramifiedRoot::include(const Integer& divisor) {
  if (divisor.is_one() || exponent_ == 1 || powers_.contains(divisor)) return;
  exponent_ = powers_.try_emplace(divisor, perfect_power(divisor, exponent_)).first->second.exponent;
}

Integer UnramifiedRoot::root_of(const Integer& divisor, std::size_t n) const {
  if (divisor.is_one()) return 1;
  const PerfectPower& known = powers_.at(divisor);
  return power(known.base, known.exponent / n);
}

Matrix UnramifiedRoot::root_of_hermite_basis(std::size_t n) const {
  const Matrix& hermite = a_.primitive();
  const Integer minimum = root_of(a_.primitive_minimum(), n);
  Matrix root(hermite.rows(), hermite.rows());
  std::vector<std::size_t> columns;  // Those with a diagonal entry above 1; the others are zero below it.
  for (std::size_t i = 0; i < hermite.rows(); ++i) {
    const Integer& divisor = hermite[i][i];
    root[i][i] = root_of(divisor, n);
    for (const std::size_t j : columns) {
      root[i][j] = divisor.is_one() ? mod(hermite[i][j], minimum)
                                    : mod(exact_quotient(hermite[i][j], divisor), minimum) * root[i][i];
    }
    if (!columns.empty()) reduce_by_rows(root[i].first(columns.back() + 1), root);
    if (!divisor.is_one()) columns.push_back(i);
  }
  return root;
}

Matrix UnramifiedRoot::root_of_parts(std::size_t n) const {
  std::vector<LocalLattice> roots;
  for (const SmithPart& part : parts_) {
    const Integer modulus = root_of(part.modulus, n);
    HermiteBuilder builder(part.basis.rows(), modulus);
    for (std::size_t i = part.basis.rows(); i-- > 0;) {
      Vector row = to_vector(part.basis[i]);
      scale(row, root_of(part.divisors[i], n));
      builder.insert(row);
    }
    roots.push_back({std::move(builder).finish(), modulus});
  }
  return glue(std::move(roots));
}

Ideal UnramifiedRoot::root(std::size_t n) const {
  if (n == 1) return a_;
  return Ideal::from_hermite_unchecked(
      a_.order(), parts_.empty() ? root_of_hermite_basis(n) : root_of_parts(n),
      Rational(root_of(a_.content().numerator(), n), root_of(a_.content().denominator(), n)));
}

}  // namespace idealroot
