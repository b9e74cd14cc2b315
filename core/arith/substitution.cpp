#include "core/arith/substitution.hpp"

#include <algorithm>
#include <optional>

#include "core/base/budget.hpp"

namespace idealroot {

namespace {

SparseVector merged(SparseVector terms) {
  std::ranges::sort(terms, {}, &SparseEntry::position);
  SparseVector sum;
  for (SparseEntry& term : terms) {
    if (!sum.empty() && sum.back().position == term.position) {
      sum.back().value += term.value;
    } else {
      sum.push_back(std::move(term));
    }
  }
  std::erase_if(sum, [](const SparseEntry& entry) { return entry.value.is_zero(); });
  return sum;
}

}  // namespace

SparseVector combine(const SparseVector& weights, const std::vector<SparseVector>& rows) {
  SparseVector terms;
  for (const auto& [i, weight] : weights) {
    checkpoint();
    for (const auto& [j, value] : rows[i]) terms.push_back({j, weight * value});
  }
  return merged(std::move(terms));
}

Substitution substitute_columns(const std::vector<SparseVector>& rows, std::size_t columns) {
  // Each column, written on the columns that no row defines and, after those, on the rows.
  std::vector<SparseVector> meanings(columns);
  Substitution result;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    std::optional<SparseEntry> defined;
    for (const SparseEntry& entry : rows[i]) {
      if (!meanings[entry.position].empty()) continue;
      meanings[entry.position] = {{entry.position, 1}};
      if (abs(entry.value).is_one()) defined = entry;
    }
    if (defined) meanings[defined->position].clear();
    SparseVector rest = combine(rows[i], meanings);
    rest.push_back({columns + i, -1});

    if (defined) {
      for (SparseEntry& entry : rest) entry.value *= -defined->value;
      meanings[defined->position] = std::move(rest);
      continue;
    }
    SparseVector& row = result.rows.emplace_back();
    SparseVector& origin = result.origins.emplace_back();
    for (auto& [position, value] : rest) {
      position < columns ? row.push_back({position, std::move(value)})
                         : origin.push_back({position - columns, -value});
    }
  }
  return result;
}

}  // namespace idealroot
