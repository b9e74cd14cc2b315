// Factor refinement with blowups: the loop of van Gent's Theorem 6.8.
#pragma once

#include <map>

#include "core/ideal/ideal.hpp"

namespace idealroot {

// The minimal coprime basis of the ideals added so far, in its least order. An ideal may meet every
// factor, so this is for few factors.
class Refinement {
 public:
  using Exponents = std::map<std::size_t, long>;
  struct Factor {
    Ideal ideal;
    Exponents exponents;  // In each ideal, by its label.
  };

  explicit Refinement(OrderPtr order) : order_(std::move(order)) {}

  // For a fractional ideal of the order or of a suborder.
  void add(const Ideal& a, std::size_t label);
  // For an integral, invertible ideal of the order or of a suborder.
  void add_invertible(const Ideal& a, std::size_t label, long exponent = 1);

  [[nodiscard]] const OrderPtr& order() const { return order_; }
  [[nodiscard]] std::vector<Factor> factors() && { return std::move(factors_); }

 private:
  void grow_to(const OrderPtr& order);
  void place(Factor next, std::vector<Factor>& pending);

  OrderPtr order_;
  std::vector<Factor> factors_;
};

}  // namespace idealroot
