#include "core/algorithms/trial_division.hpp"

#include "core/algorithms/split.hpp"
#include "core/arith/coprime_base.hpp"
#include "core/base/budget.hpp"
#include "core/ideal/arithmetic.hpp"

namespace idealroot {

// By repeated squaring of the factor, so that the exponent's length sets the cost.
std::size_t remove_factor(Ideal& a, const Ideal& factor) {
  if (!contains(factor, a)) return 0;
  a = exact_quotient(a, factor);
  if (!contains(factor, a)) return 1;
  const std::size_t squares = remove_factor(a, factor * factor);
  if (!contains(factor, a)) return 2 * squares + 1;
  a = exact_quotient(a, factor);
  return 2 * squares + 2;
}

void require_coprime(const std::vector<Ideal>& ideals) {
  Vector minima;
  for (const Ideal& ideal : ideals) minima.push_back(ideal.minimum().numerator());
  for (const SparseVector& sharing : coprime_base(minima).occurrences) {
    for (std::size_t i = 0; i < sharing.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        if ((ideals[sharing[j].position] + ideals[sharing[i].position]).is_unit()) continue;
        throw InvalidInput(Flaw::not_coprime, "The factors at positions " +
                                                  std::to_string(sharing[j].position) + " and " +
                                                  std::to_string(sharing[i].position) +
                                                  " are not coprime. Take a coprime basis of them first.");
      }
    }
  }
}

std::optional<SparseVector> exponents(const Ideal& a, const std::vector<Ideal>& factors) {
  if (!is_invertible(a)) return std::nullopt;
  auto [numerator, denominator] = split(a);
  if (numerator.order() != a.order()) return std::nullopt;
  SparseVector found;
  for (std::size_t i = 0; i < factors.size(); ++i) {
    checkpoint();
    Integer exponent = Integer(remove_factor(numerator, factors[i])) - remove_factor(denominator, factors[i]);
    if (!exponent.is_zero()) found.push_back({i, std::move(exponent)});
  }
  if (!numerator.is_unit() || !denominator.is_unit()) return std::nullopt;
  return found;
}

}  // namespace idealroot
