#include "core/arith/localise.hpp"

#include <algorithm>

#include "core/arith/triangular.hpp"

namespace idealroot {

namespace {

// Each row of the small lattice is scaled to the right pivot, then moved into the large lattice by a
// multiple of the small modulus.
LocalLattice glue_pair(const LocalLattice& small, const LocalLattice& large) {
  const std::size_t rank = small.hermite.rows();
  const Integer inverse = inverse_modulo(small.modulus, large.modulus).value();
  Matrix glued(rank, rank);
  Vector excess(rank);
  for (std::size_t i = 0; i < rank; ++i) {
    const Row row = glued[i].first(i + 1);
    add_multiple(row, small.hermite[i].first(i + 1), large.hermite[i][i]);
    const Row residue = Row(excess).first(i + 1);
    std::ranges::copy(row, residue.begin());
    reduce_by_rows(residue, large.hermite);
    scale(residue, inverse);
    reduce_by_rows(residue, large.hermite);
    add_multiple(row, residue, -small.modulus);
    reduce_by_rows(row.first(i), glued);
  }
  return {std::move(glued), small.modulus * large.modulus};
}

}  // namespace

Matrix localise(const Matrix& hermite, const Integer& part) {
  const std::size_t rank = hermite.rows();
  if (part.is_one()) return Matrix::scalar(rank, 1);
  Matrix local(rank, rank);
  for (std::size_t i = 0; i < rank; ++i) {
    const Row row = local[i].first(i);
    local[i][i] = gcd(hermite[i][i], part);
    for (std::size_t j = 0; j < i; ++j) {
      if (!hermite[i][j].is_zero()) row[j] = mod(hermite[i][j], part);
    }
    if (local[i][i] != hermite[i][i] && !is_zero(row)) {
      scale(row, inverse_modulo(exact_quotient(hermite[i][i], local[i][i]), part).value());
      reduce(row, part);
    }
    reduce_by_rows(row, local);
  }
  return local;
}

Matrix glue(std::vector<LocalLattice> parts) {
  // Always the two smallest, so that long numbers are touched as seldom as possible.
  const auto larger = [](const LocalLattice& a, const LocalLattice& b) { return a.modulus > b.modulus; };
  std::ranges::make_heap(parts, larger);
  while (parts.size() > 1) {
    std::ranges::pop_heap(parts, larger);
    const LocalLattice smallest = std::move(parts.back());
    parts.pop_back();
    if (smallest.modulus.is_one()) continue;
    std::ranges::pop_heap(parts, larger);
    parts.back() = glue_pair(smallest, parts.back());
    std::ranges::push_heap(parts, larger);
  }
  return std::move(parts.front().hermite);
}

}  // namespace idealroot
