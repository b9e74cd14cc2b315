#include "core/arith/integer_kernel.hpp"

#include <algorithm>

#include "core/arith/hermite.hpp"
#include "core/arith/linear_system.hpp"
#include "core/arith/substitution.hpp"
#include "core/arith/triangular.hpp"
#include "core/base/budget.hpp"

namespace idealroot {

namespace {

using Positions = std::vector<std::size_t>;

// Groups of rows that share columns, each rising. A row that has a column to itself is in no relation,
// and is left out.
std::vector<Positions> connected_rows(const std::vector<SparseVector>& rows, std::size_t columns) {
  std::vector<Positions> users(columns);
  for (std::size_t i = 0; i < rows.size(); ++i) {
    for (const SparseEntry& entry : rows[i]) users[entry.position].push_back(i);
  }
  std::vector<bool> taken(rows.size());
  Positions counts(columns);
  Positions lonely;
  for (std::size_t j = 0; j < columns; ++j) {
    counts[j] = users[j].size();
    if (counts[j] == 1) lonely.push_back(j);
  }
  while (!lonely.empty()) {
    const Positions& candidates = users[lonely.back()];
    lonely.pop_back();
    for (const std::size_t i : candidates) {
      if (taken[i]) continue;
      taken[i] = true;
      for (const SparseEntry& entry : rows[i]) {
        if (--counts[entry.position] == 1) lonely.push_back(entry.position);
      }
    }
  }

  std::vector<Positions> groups;
  for (std::size_t start = 0; start < rows.size(); ++start) {
    if (taken[start]) continue;
    taken[start] = true;
    Positions group{start};
    for (std::size_t k = 0; k < group.size(); ++k) {
      for (const SparseEntry& entry : rows[group[k]]) {
        for (const std::size_t i : std::exchange(users[entry.position], {})) {
          if (!taken[i]) group.push_back(i);
          taken[i] = true;
        }
      }
    }
    std::ranges::sort(group);
    groups.push_back(std::move(group));
  }
  return groups;
}

// The rows of the group, with their columns renumbered from 0 in the same order. Returns the column count.
std::size_t compact(const std::vector<SparseVector>& rows, const Positions& group,
                    std::vector<SparseVector>& block) {
  Positions used;
  for (const std::size_t i : group) {
    for (const SparseEntry& entry : rows[i]) used.push_back(entry.position);
  }
  std::ranges::sort(used);
  used.erase(std::unique(used.begin(), used.end()), used.end());
  for (const std::size_t i : group) {
    checkpoint();
    for (SparseEntry& entry : block.emplace_back(rows[i])) {
      entry.position =
          static_cast<std::size_t>(std::ranges::lower_bound(used, entry.position) - used.begin());
    }
  }
  return used.size();
}

Matrix dense_block(const std::vector<SparseVector>& rows, const Positions& group) {
  std::vector<SparseVector> sparse;
  Matrix block(group.size(), compact(rows, group, sparse));
  for (std::size_t k = 0; k < group.size(); ++k) {
    for (SparseEntry& entry : sparse[k]) block[k][entry.position] = std::move(entry.value);
  }
  return block;
}

// The Hermite basis of the e for which e * fractions is integral. Only rows that enlarge the group
// spanned by the rows before them have a pivot above 1, and there are few; each gets a tag column.
std::vector<SparseVector> integral_combinations(const RationalMatrix& fractions) {
  const std::size_t width = fractions.columns();
  Positions enlarging;
  HermiteBuilder group(width, fractions.denominator);
  for (std::size_t i = 0; i < fractions.rows(); ++i) {
    if (group.insert(fractions.numerators[i])) enlarging.push_back(i);
    group.settle();
  }

  const std::size_t tags = enlarging.size();
  const auto tagged = [&](std::size_t i) {
    Vector vector(tags);
    vector.insert(vector.end(), fractions.numerators[i].begin(), fractions.numerators[i].end());
    return vector;
  };
  HermiteBuilder builder(tags + width, fractions.denominator);
  for (std::size_t tag = 0; tag < tags; ++tag) {
    Vector vector = tagged(enlarging[tag]);
    vector[tag] = 1;
    builder.insert(vector);
  }
  const Matrix hermite = std::move(builder).finish();

  std::vector<SparseVector> basis(fractions.rows());
  for (std::size_t i = 0, passed = 0; i < fractions.rows(); ++i) {
    const bool enlarges = passed < tags && enlarging[passed] == i;
    Vector vector = enlarges ? to_vector(hermite[passed++]) : tagged(i);
    if (!enlarges) reduce_by_rows(vector, hermite);
    for (std::size_t tag = 0; tag < passed; ++tag) {
      if (!vector[tag].is_zero()) basis[i].push_back({enlarging[tag], std::move(vector[tag])});
    }
    if (!enlarges) basis[i].push_back({i, 1});
  }
  return basis;
}

// A relation is fixed by its entries at the dependent rows, which are its pivots.
void add_relations(const std::vector<SparseVector>& rows, const Positions& group,
                   std::vector<SparseVector>& relations) {
  const auto [independent, dependent, combinations] = dependencies(dense_block(rows, group));
  for (SparseVector& relation : integral_combinations(combinations)) {
    checkpoint();
    Vector rest(independent.size());
    for (auto& [position, value] : relation) {
      add_multiple(rest, combinations.numerators[position], -value);
      position = group[dependent[position]];
    }
    divide_exactly(rest, combinations.denominator);
    for (std::size_t k = 0; k < rest.size(); ++k) {
      if (!rest[k].is_zero()) relation.push_back({group[independent[k]], std::move(rest[k])});
    }
    std::ranges::sort(relation, {}, &SparseEntry::position);
    relations.push_back(std::move(relation));
  }
}

}  // namespace

std::vector<SparseVector> integer_kernel(const std::vector<SparseVector>& rows, std::size_t columns) {
  std::vector<SparseVector> relations;
  Positions candidates;
  for (const Positions& group : connected_rows(rows, columns))
    candidates.insert(candidates.end(), group.begin(), group.end());
  std::vector<SparseVector> block;
  const std::size_t width = compact(rows, candidates, block);
  const Substitution rest = substitute_columns(block, width);
  for (const Positions& group : connected_rows(rest.rows, width)) add_relations(rest.rows, group, relations);
  for (SparseVector& relation : relations) {
    relation = combine(relation, rest.origins);
    for (SparseEntry& entry : relation) entry.position = candidates[entry.position];
  }
  std::ranges::sort(relations, {}, [](const SparseVector& relation) { return relation.back().position; });
  return relations;
}

}  // namespace idealroot
