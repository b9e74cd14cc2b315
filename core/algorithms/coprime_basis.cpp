#include "core/algorithms/coprime_basis.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <numeric>

#include "core/algorithms/refinement.hpp"
#include "core/arith/coprime_base.hpp"
#include "core/arith/localise.hpp"
#include "core/base/budget.hpp"
#include "core/ideal/arithmetic.hpp"

namespace idealroot {

namespace {

// By position in the list of ideals, rising.
using Exponents = std::vector<std::pair<std::size_t, long>>;

struct Factor {
  Ideal ideal;
  Exponents exponents;
};

// The primes at which an ideal differs from the order are those of three integers.
constexpr std::size_t numbers_per_ideal = 3;

Vector support_numbers(const std::vector<Ideal>& ideals) {
  Vector numbers;
  for (const Ideal& a : ideals) {
    numbers.insert(numbers.end(),
                   {a.content().numerator(), a.content().denominator(), a.primitive_minimum()});
  }
  return numbers;
}

struct ByBasis {
  bool operator()(const Ideal& a, const Ideal& b) const {
    if (a.content() != b.content()) return a.content() < b.content();
    return std::is_lt(compare_bases(a.coordinates(), b.coordinates()));
  }
};

// The distinct parts of the ideals at q, each with the ideals that have it.
using LocalParts = std::map<Ideal, std::vector<std::size_t>, ByBasis>;

LocalParts parts_at(const Integer& q, const SparseVector& occurrences, const std::vector<Ideal>& ideals) {
  LocalParts parts;
  for (auto entry = occurrences.begin(); entry != occurrences.end();) {
    const std::size_t position = entry->position / numbers_per_ideal;
    std::array<Integer, numbers_per_ideal> part = {1, 1, 1};
    for (; entry != occurrences.end() && entry->position / numbers_per_ideal == position; ++entry) {
      part.at(entry->position % numbers_per_ideal) = power(q, static_cast<std::size_t>(entry->value.word()));
    }
    const Ideal& a = ideals[position];
    Matrix hermite = part[2] == a.primitive_minimum() ? a.primitive() : localise(a.primitive(), part[2]);
    parts[Ideal::from_hermite_unchecked(a.order(), std::move(hermite), {part[0], part[1]})].push_back(
        position);
  }
  return parts;
}

// Returns the least order for these parts.
OrderPtr refine(const OrderPtr& order, const LocalParts& parts, std::vector<Factor>& factors) {
  Refinement refinement(order);
  std::vector<const std::vector<std::size_t>*> owners;
  for (const auto& [part, positions] : parts) {
    refinement.add(part, owners.size());
    owners.push_back(&positions);
  }
  OrderPtr least = refinement.order();
  for (auto& [ideal, by_label] : std::move(refinement).factors()) {
    Exponents exponents;
    for (const auto& [label, exponent] : by_label) {
      for (const std::size_t position : *owners[label]) exponents.emplace_back(position, exponent);
    }
    std::ranges::sort(exponents);
    factors.push_back({std::move(ideal), std::move(exponents)});
  }
  return least;
}

// Factors whose exponent vectors are multiples k * w of one primitive w only ever occur as the product of
// their k-th powers, so that product replaces them.
std::vector<Factor> minimal(std::vector<Factor> factors, const OrderPtr& order) {
  std::map<Exponents, std::vector<Ideal>> by_direction;
  for (auto& [ideal, exponents] : factors) {
    checkpoint();
    long multiple = 0;
    for (const auto& entry : exponents) multiple = std::gcd(multiple, entry.second);
    for (auto& entry : exponents) entry.second /= multiple;
    if (multiple != 1) ideal = power(ideal, multiple);
    if (ideal.order() != order) ideal = extend(ideal, order);
    by_direction[std::move(exponents)].push_back(std::move(ideal));
  }
  factors.clear();
  for (auto& [direction, powers] : by_direction) factors.push_back({product(std::move(powers)), direction});
  return factors;
}

}  // namespace

// Splitting ideals along coprime integers never enlarges the order, so only the parts at one factor of a
// coprime base of the integers need to meet.
CoprimeBasis coprime_basis(const OrderPtr& order, const std::vector<Ideal>& ideals) {
  CoprimeBasis basis{order, {}, std::vector<SparseVector>(ideals.size())};
  std::vector<Factor> factors;
  const CoprimeBase base = coprime_base(support_numbers(ideals));
  for (std::size_t k = 0; k < base.factors.size(); ++k) {
    const OrderPtr local = refine(order, parts_at(base.factors[k], base.occurrences[k], ideals), factors);
    if (local != order) basis.order = join(basis.order, local);
  }
  factors = minimal(std::move(factors), basis.order);

  std::vector<Ideal> unsorted;
  unsorted.reserve(factors.size());
  for (Factor& factor : factors) unsorted.push_back(std::move(factor.ideal));
  for (const std::size_t k : sorted_positions(unsorted)) {
    checkpoint();
    for (const auto& [position, exponent] : factors[k].exponents) {
      basis.factorizations[position].push_back({basis.factors.size(), exponent});
    }
    basis.factors.push_back(std::move(unsorted[k]));
  }
  return basis;
}

}  // namespace idealroot
