// The multiplicative relations between ideals.
#pragma once

#include "core/ideal/ideal.hpp"

namespace idealroot {

struct Relations {
  OrderPtr order;                   // That of the coprime basis.
  std::vector<SparseVector> basis;  // Lower-triangular Hermite form.
};

Relations relations(const OrderPtr& order, const std::vector<Ideal>& ideals);

}  // namespace idealroot
