// Sparse elimination that keeps the order of the rows, and so keeps Hermite forms of their relations.
#pragma once

#include "core/arith/matrix.hpp"

namespace idealroot {

// A row that is the first to use some column, with the entry 1 or -1, defines that column. Later rows lose
// the column by subtracting multiples of that row.
struct Substitution {
  std::vector<SparseVector> rows;     // The rows that define nothing, after that.
  std::vector<SparseVector> origins;  // Each of them as a combination of the given rows.
};
Substitution substitute_columns(const std::vector<SparseVector>& rows, std::size_t columns);

// The sum of the rows, each times its entry in `weights`.
SparseVector combine(const SparseVector& weights, const std::vector<SparseVector>& rows);

}  // namespace idealroot
