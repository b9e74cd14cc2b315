#include "core/algebra/table_axioms.hpp"

#include <algorithm>

#include "core/base/invalid_input.hpp"

namespace idealroot {

namespace {

bool congruent(ConstRow a, ConstRow b, ConstRow moduli) {
  if (moduli.empty()) return std::ranges::equal(a, b);
  for (std::size_t i = 0; i < a.size(); ++i) {
    if (a[i] != b[i] && !divides(moduli[i], a[i] - b[i])) return false;
  }
  return true;
}

// The failure is linear in the middle factor, so some basis vector shows it too.
[[noreturn]] void blame_basis_vector(const WorkingRing& table, std::size_t i, std::size_t j,
                                     ConstRow moduli) {
  const std::size_t rank = table.rank();
  std::size_t k = 0;
  while (congruent(table.multiply(unit_vector(rank, j), table.table()[i * rank + k], 0),
                   table.multiply(unit_vector(rank, i), table.table()[k * rank + j], 0), moduli)) {
    ++k;
  }
  throw InvalidInput(Flaw::not_an_algebra, "The table is not associative: (" + basis_name(i) + "*" +
                                               basis_name(k) + ")*" + basis_name(j) + " differs from " +
                                               basis_name(i) + "*(" + basis_name(k) + "*" + basis_name(j) +
                                               "). Check the entries that these products use.");
}

}  // namespace

std::string basis_name(std::size_t position) { return std::to_string(position + 1).insert(0, 1, 'e'); }

void require_commutative(const WorkingRing& table) {
  const std::size_t rank = table.rank();
  for (std::size_t i = 0; i < rank; ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      if (congruent(table.table()[i * rank + j], table.table()[j * rank + i], {})) continue;
      throw InvalidInput(Flaw::not_an_algebra, "The table is not commutative: " + basis_name(j) + "*" +
                                                   basis_name(i) + " differs from " + basis_name(i) + "*" +
                                                   basis_name(j) + ". Make the two entries equal.");
    }
  }
}

void require_associative(const WorkingRing& table, ConstRow middle, ConstRow moduli) {
  const Matrix times_middle = table.multiplier(middle, 0);
  std::vector<Matrix> triples;
  for (std::size_t i = 0; i < table.rank(); ++i) {
    triples.push_back(table.multiplier(times_middle[i], 0));
    for (std::size_t j = 0; j < i; ++j) {
      if (!congruent(triples[i][j], triples[j][i], moduli)) blame_basis_vector(table, j, i, moduli);
    }
  }
}

}  // namespace idealroot
