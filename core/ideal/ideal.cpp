#include "core/ideal/ideal.hpp"

#include <algorithm>
#include <numeric>

#include "core/arith/triangular.hpp"
#include "core/base/budget.hpp"

namespace idealroot {

Ideal::Ideal(OrderPtr order, Lattice coordinates)
    : order_(std::move(order)),
      coordinates_(std::move(coordinates)),
      primitive_minimum_(length(order_->one()) == 1
                             ? primitive()[0][0]
                             : solve_triangular(single_row(order_->one()), primitive()).denominator) {
  checkpoint();
}

Ideal Ideal::from_coordinates_unchecked(OrderPtr order, Lattice coordinates) {
  return {std::move(order), std::move(coordinates)};
}

Ideal Ideal::from_hermite_unchecked(OrderPtr order, Matrix hermite, Rational scale) {
  return {std::move(order), Lattice(std::move(scale), std::move(hermite))};
}

Ideal Ideal::unit(const OrderPtr& order) {
  return from_hermite_unchecked(order, Matrix::scalar(order->rank(), 1));
}

Lattice Ideal::lattice() const {
  const Lattice& basis = order_->lattice();
  Rational scale = content() * basis.scale();
  if (is_identity(basis.primitive())) return {std::move(scale), primitive()};
  return {std::move(scale), reduce_triangular(primitive() * basis.primitive())};
}

std::vector<std::size_t> sorted_positions(const std::vector<Ideal>& ideals) {
  std::vector<Rational> norms;
  norms.reserve(ideals.size());
  for (const Ideal& ideal : ideals) {
    checkpoint();
    norms.push_back(ideal.norm());
  }
  std::vector<std::optional<Lattice>> lattices(ideals.size());
  const auto lattice = [&](std::size_t i) -> const Lattice& {
    return lattices[i] ? *lattices[i] : lattices[i].emplace(ideals[i].lattice());
  };
  std::vector<std::size_t> positions(ideals.size());
  std::iota(positions.begin(), positions.end(), 0);
  std::ranges::sort(positions, [&](std::size_t i, std::size_t j) {
    checkpoint();
    const auto by_norm = norms[i] <=> norms[j];
    return std::is_lt(std::is_eq(by_norm) ? compare_bases(lattice(i), lattice(j)) : by_norm);
  });
  return positions;
}

}  // namespace idealroot
