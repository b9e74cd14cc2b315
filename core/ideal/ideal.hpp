// A fractional ideal of an order. Immutable, and safe to share.
#pragma once

#include "core/order/order.hpp"

namespace idealroot {

class Ideal {
 public:
  // Rows are elements in ambient coordinates. Both throw InvalidInput for a rank that is not full, and
  // from_basis throws NotClosed for a lattice that is no module.
  static Ideal from_generators(const OrderPtr& order, RationalMatrix generators);
  static Ideal from_basis(const OrderPtr& order, RationalMatrix basis);
  static Ideal unit(const OrderPtr& order);
  // These two are for a module, in the order's own coordinates.
  static Ideal from_hermite_unchecked(OrderPtr order, Matrix hermite, Rational scale = 1);
  static Ideal from_coordinates_unchecked(OrderPtr order, Lattice coordinates);

  [[nodiscard]] const OrderPtr& order() const { return order_; }
  // In ambient coordinates; computed on each call.
  [[nodiscard]] Lattice lattice() const;
  // On the Hermite basis of the order, where all arithmetic is done.
  [[nodiscard]] const Lattice& coordinates() const { return coordinates_; }

  // The ideal is content() times an integral ideal that no integer divides, with that one's minimum.
  [[nodiscard]] const Rational& content() const { return coordinates_.scale(); }
  [[nodiscard]] const Matrix& primitive() const { return coordinates_.primitive(); }
  [[nodiscard]] const Integer& primitive_minimum() const { return primitive_minimum_; }

  [[nodiscard]] Rational norm() const { return coordinates_.covolume(); }
  // The positive generator of the ideal's intersection with Q.
  [[nodiscard]] Rational minimum() const { return content() * primitive_minimum_; }
  [[nodiscard]] bool is_integral() const { return content().is_integer(); }
  [[nodiscard]] bool is_scalar() const { return primitive_minimum_.is_one(); }
  [[nodiscard]] bool is_unit() const { return content().is_one() && is_scalar(); }

  // For ideals of one order.
  friend bool operator==(const Ideal& a, const Ideal& b) { return a.coordinates_ == b.coordinates_; }

 private:
  Ideal(OrderPtr order, Lattice coordinates);

  OrderPtr order_;
  Lattice coordinates_;
  Integer primitive_minimum_;
};

// The positions of the ideals, sorted by norm and then by their bases in ambient coordinates.
std::vector<std::size_t> sorted_positions(const std::vector<Ideal>& ideals);

}  // namespace idealroot
