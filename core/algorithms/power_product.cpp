#include "core/algorithms/power_product.hpp"

#include "core/algorithms/coprime_basis.hpp"
#include "core/algorithms/root.hpp"
#include "core/base/budget.hpp"
#include "core/ideal/arithmetic.hpp"

namespace idealroot {

// On a coprime basis the product is that of the c_j^E_j, so n is the gcd of the E_j * n(c_j).
PowerProductRoot power_product_root(const OrderPtr& order, const std::vector<Ideal>& ideals,
                                    const Vector& exponents) {
  std::vector<Ideal> used;
  Vector used_exponents;
  for (std::size_t i = 0; i < ideals.size(); ++i) {
    if (exponents[i].is_zero()) continue;
    used.push_back(ideals[i]);
    used_exponents.push_back(exponents[i]);
  }
  CoprimeBasis basis = coprime_basis(order, used);
  Vector totals(basis.factors.size());
  for (std::size_t i = 0; i < used.size(); ++i) {
    checkpoint();
    for (const auto& [j, exponent] : basis.factorizations[i])
      totals[j].add_product(exponent, used_exponents[i]);
  }

  PowerProductRoot result{0, basis.order, {}, {}};
  std::vector<std::optional<Root>> roots(totals.size());
  for (std::size_t j = 0; j < totals.size(); ++j) {
    if (divides(result.n, totals[j])) continue;
    roots[j] = maximal_root(basis.factors[j]);
    result.n = gcd(result.n, totals[j] * roots[j]->n);
  }

  // A factor gives way to its root only if n needs that, so the order in which they came decides nothing.
  std::vector<Ideal> factors;
  Vector powers;
  for (std::size_t j = 0; j < totals.size(); ++j) {
    if (totals[j].is_zero()) continue;
    if (!divides(result.n, totals[j])) {
      basis.factors[j] = std::move(roots[j].value().ideal);
      totals[j] *= roots[j]->n;
      if (basis.factors[j].order() != basis.order)
        result.order = join(result.order, basis.factors[j].order());
    }
    factors.push_back(std::move(basis.factors[j]));
    powers.push_back(exact_quotient(totals[j], result.n));
  }
  for (Ideal& factor : factors) factor = extend(factor, result.order);
  for (const std::size_t j : sorted_positions(factors)) {
    result.factors.push_back(std::move(factors[j]));
    result.exponents.push_back(std::move(powers[j]));
  }
  return result;
}

}  // namespace idealroot
