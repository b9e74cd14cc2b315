// Making an order maximal at given primes (with 2 alone: van Gent, Proposition 7.10).
#pragma once

#include "core/order/order.hpp"

namespace idealroot {

// The least overorder that is maximal at each of the primes. Throws InvalidInput if there are primes and
// the algebra has nilpotents.
OrderPtr maximal_at(const OrderPtr& order, const Vector& primes);

}  // namespace idealroot
