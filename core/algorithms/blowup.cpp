#include "core/algorithms/blowup.hpp"

#include <bit>

#include "core/ideal/arithmetic.hpp"
#include "core/ideal/parts.hpp"

namespace idealroot {

// The blowup is (a^k : a^k) for every k >= r - 1, and each of these rings lies in it. The chain can stand
// still and then jump, so before that k only invertibility ends it. At most log r squarings.
Ideal blowup(const Ideal& a) {
  if (is_invertible(a)) return a;
  const std::size_t enough = a.order()->rank() - 1;
  Ideal power = singular_part(a);
  for (std::size_t k = 1;; k *= 2, power = power * power) {
    // A multiplier ring costs more than a squaring, so every other one is left out.
    if (k < enough && std::countr_zero(k) % 2 != 0) continue;
    const OrderPtr ring = multiplier_ring(power);
    if (k >= enough) return extend(a, ring);
    if (ring == power.order()) continue;
    const bool is_whole = k == 1 && power == a;
    power = extend(power, ring);
    if (is_invertible(power)) return is_whole ? power : extend(a, ring);
  }
}

}  // namespace idealroot
