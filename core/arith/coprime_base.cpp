#include "core/arith/coprime_base.hpp"

#include <algorithm>

#include "core/arith/primes.hpp"
#include "core/arith/product_tree.hpp"
#include "core/base/budget.hpp"

namespace idealroot {

namespace {

// A divisor of the number at `position`.
using Shares = SparseVector;

Vector values_of(const Shares& shares) {
  Vector values;
  values.reserve(shares.size());
  for (const SparseEntry& share : shares) values.push_back(share.value);
  return values;
}

Shares shares_of(ConstRow numbers) {
  Shares shares;
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    if (!numbers[i].is_one()) shares.push_back({i, numbers[i]});
  }
  return shares;
}

// Moves the parts that share primes with the residues out of `shares`.
Shares take_parts(Shares& shares, const Vector& residues) {
  Shares taken;
  for (std::size_t i = 0; i < shares.size(); ++i) {
    checkpoint();
    Integer part = part_sharing_primes(shares[i].value, residues[i]);
    if (part.is_one()) continue;
    shares[i].value.divide_exactly(part);
    taken.push_back({shares[i].position, std::move(part)});
  }
  std::erase_if(shares, [](const SparseEntry& share) { return share.value.is_one(); });
  return taken;
}

Shares take_parts_at(Shares& shares, ConstRow factors) {
  if (shares.empty()) return {};
  const ProductTree product(to_vector(factors));
  return take_parts(shares, ProductTree(values_of(shares)).remainders(product.roots()));
}

// Hands each coprime factor the parts at its primes. The shares have no other primes.
void distribute(Shares shares, ConstRow factors, std::span<Shares> out) {
  if (shares.empty()) return;
  if (factors.size() == 1) {
    out.front() = std::move(shares);
    return;
  }
  const std::size_t half = factors.size() / 2;
  distribute(take_parts_at(shares, factors.first(half)), factors.first(half), out.first(half));
  distribute(std::move(shares), factors.subspan(half), out.subspan(half));
}

std::vector<Shares> distribute(Shares shares, const Vector& factors) {
  std::vector<Shares> parts(factors.size());
  distribute(std::move(shares), factors, parts);
  return parts;
}

// Euclid on the exponents, for a short list.
void refine_directly(Vector pending, Vector& base) {
  Vector done;
  while (!pending.empty()) {
    checkpoint();
    Integer x = std::move(pending.back());
    pending.pop_back();
    for (std::size_t i = 0; i < done.size() && !x.is_one(); ++i) {
      Integer common = gcd(x, done[i]);
      if (common.is_one()) continue;
      remove_factor(x, common);
      remove_factor(done[i], common);
      pending.push_back(std::exchange(done[i], std::move(common)));
      pending.push_back(std::exchange(x, 1));
    }
    if (!x.is_one()) done.push_back(std::move(x));
  }
  std::ranges::move(done, std::back_inserter(base));
}

// The base of two coprime lists. Each pair that shares primes meets only in its parts at those primes.
Vector merge(const Vector& left, const Vector& right) {
  Shares left_alone = shares_of(left);
  Shares right_alone = shares_of(right);
  std::vector<Shares> at_right = distribute(take_parts_at(left_alone, right), right);
  const std::vector<Shares> at_left = distribute(take_parts_at(right_alone, left), left);

  Vector base = values_of(left_alone);
  for (SparseEntry& share : right_alone) base.push_back(std::move(share.value));
  std::vector<std::size_t> next(right.size());
  for (const Shares& shares : at_left) {
    for (const auto& [j, part] : shares) refine_directly({part, at_right[j][next[j]++].value}, base);
  }
  return base;
}

Vector base_of(ConstRow numbers) {
  if (numbers.size() > 16) {
    const std::size_t half = numbers.size() / 2;
    return merge(base_of(numbers.first(half)), base_of(numbers.subspan(half)));
  }
  Vector base;
  refine_directly(to_vector(numbers), base);
  return base;
}

void add_factors(Vector factors, Shares shares, CoprimeBase& base) {
  std::vector<Shares> parts = distribute(std::move(shares), factors);
  for (std::size_t i = 0; i < factors.size(); ++i) {
    if (parts[i].empty()) continue;
    for (SparseEntry& part : parts[i]) part.value = remove_factor(part.value, factors[i]);
    base.factors.push_back(std::move(factors[i]));
    base.occurrences.push_back(std::move(parts[i]));
  }
}

// Most of what many numbers share is small primes, and dividing those out is cheaper than any tree.
void remove_small_primes(Shares& shares, CoprimeBase& base) {
  constexpr std::size_t prime_count = 54;  // Those below 256.
  for (std::size_t k = 0; k < prime_count; ++k) {
    checkpoint();
    const std::uint64_t p = small_primes()[k];
    SparseVector occurrences;
    for (auto& [position, value] : shares) {
      if (value.residue(p) == 0) occurrences.push_back({position, remove_factor(value, p)});
    }
    if (occurrences.empty()) continue;
    base.factors.emplace_back(p);
    base.occurrences.push_back(std::move(occurrences));
  }
  std::erase_if(shares, [](const SparseEntry& share) { return share.value.is_one(); });
}

}  // namespace

CoprimeBase coprime_base(const Vector& positive_numbers) {
  CoprimeBase base;
  Shares alone = shares_of(positive_numbers);
  if (alone.size() > 16) remove_small_primes(alone, base);
  Shares shared = take_parts(alone, ProductTree(values_of(alone)).cofactor_remainders());
  for (auto& [position, value] : alone) {
    base.factors.push_back(std::move(value));
    base.occurrences.push_back({{position, 1}});
  }

  Vector distinct = values_of(shared);
  std::ranges::sort(distinct);
  distinct.erase(std::unique(distinct.begin(), distinct.end()), distinct.end());
  add_factors(base_of(distinct), std::move(shared), base);
  return base;
}

}  // namespace idealroot
