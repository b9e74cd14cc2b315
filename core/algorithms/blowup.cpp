#include "core/algorithms/blowup.hpp"

#include "core/ideal/arithmetic.hpp"
#include "core/ideal/parts.hpp"

namespace idealroot {

// The blowup is (a^k : a^k) for every k >= r - 1, and each of these rings lies in it. The chain can stand
// still and then jump, so only invertibility ends it. At most log r squarings.
Ideal blowup(const Ideal& a) {
  if (is_invertible(a)) return a;
  Ideal power = part_at(a, a.order()->ramified_part(a.primitive_minimum()));
  const bool is_whole = power == a;
  for (bool is_first = true;; is_first = false) {
    if (const OrderPtr ring = multiplier_ring(power); ring != power.order()) {
      power = extend(power, ring);
      if (is_invertible(power)) return is_whole && is_first ? power : extend(a, ring);
    }
    power = power * power;
  }
}

}  // namespace idealroot
