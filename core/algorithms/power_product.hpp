// The maximal root of a product of powers of ideals, which is never multiplied out.
#pragma once

#include "core/ideal/ideal.hpp"

namespace idealroot {

// The root is the product of factors[i]^exponents[i].
struct PowerProductRoot {
  Integer n;
  OrderPtr order;
  std::vector<Ideal> factors;  // Pairwise coprime; sorted by norm, then by basis.
  Vector exponents;            // None is zero.
};

PowerProductRoot power_product_root(const OrderPtr& order, const std::vector<Ideal>& ideals,
                                    const Vector& exponents);

}  // namespace idealroot
