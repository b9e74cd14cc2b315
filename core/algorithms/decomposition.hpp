// The maximal ideals above a small prime at which an order is maximal.
#pragma once

#include "core/ideal/ideal.hpp"

namespace idealroot {

struct PrimeAbove {
  std::size_t ramification;
  std::size_t degree;
  Vector idempotent;   // Modulo p: 1 here, and 0 at the other primes above p.
  Vector uniformiser;  // Of valuation 1 here, if the prime is ramified.
};

struct Decomposition {
  std::vector<PrimeAbove> primes;  // None if the order is not maximal at p.

  [[nodiscard]] std::size_t memory_bytes() const;
};

// For a reduced order, which keeps the result.
const Decomposition& decomposition(const OrderPtr& order, std::uint64_t p);

}  // namespace idealroot
