#include "core/algorithms/maximal_at.hpp"

#include "core/algorithms/radical.hpp"
#include "core/ideal/arithmetic.hpp"

namespace idealroot {

// Zassenhaus's Round 2: an order is maximal at p just when it is the multiplier ring of its radical.
OrderPtr maximal_at(const OrderPtr& order, const Vector& primes) {
  if (!primes.empty() && !order->algebra()->is_reduced()) {
    throw InvalidInput(
        Flaw::not_reduced,
        "The algebra has nilpotents, so its orders grow without end and none is maximal at any "
        "prime. Use its quotient by the nilradical.");
  }
  OrderPtr current = order;
  for (const Integer& prime : primes) {
    while (!current->ramified_part(prime).is_one()) {
      OrderPtr larger = multiplier_ring(radical(current, prime));
      if (larger == current) break;
      current = std::move(larger);
    }
  }
  return current;
}

}  // namespace idealroot
