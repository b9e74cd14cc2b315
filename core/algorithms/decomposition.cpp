#include "core/algorithms/decomposition.hpp"

#include "core/algorithms/radical.hpp"
#include "core/arith/hermite.hpp"
#include "core/arith/kernel.hpp"
#include "core/arith/sampler.hpp"
#include "core/arith/triangular.hpp"
#include "core/ideal/arithmetic.hpp"

namespace idealroot {

namespace {

Vector difference(Vector a, ConstRow b, const Integer& p) {
  add_multiple(a, b, -1);
  reduce(a, p);
  return a;
}

// Berlekamp: the elements that Frobenius fixes form F_p^g, with one factor for each maximal ideal.
std::vector<Vector> primitive_idempotents(const ResidueRing& ring, const Vector& one) {
  const auto p = static_cast<std::uint64_t>(ring.modulus().word());
  Matrix moved = frobenius(ring);
  for (std::size_t i = 0; i < ring.rank(); ++i) moved[i][i] -= 1;
  const Matrix fixed = kernel_modulo(transpose(moved), p);

  std::vector<Vector> idempotents{one};
  Sampler sampler;
  while (idempotents.size() < ring.rank() - nontrivial_pivots(fixed)) {
    Vector selector = sampler.combination(fixed, p);
    if (p != 2) {
      // 1 where the element is a nonzero square, and 0 elsewhere.
      const Vector sign = ring.power(selector, (p - 1) / 2);
      selector = ring.multiply(sign, sign);
      add_multiple(selector, sign, 1);
      scale(selector, (p + 1) / 2);
    }
    reduce(selector, p);
    for (std::size_t i = idempotents.size(); i-- > 0;) {
      Vector inside = ring.multiply(idempotents[i], selector);
      Vector outside = difference(idempotents[i], inside, p);
      if (is_zero(inside) || is_zero(outside)) continue;
      idempotents[i] = std::move(inside);
      idempotents.push_back(std::move(outside));
    }
  }
  return idempotents;
}

Decomposition decompose(const OrderPtr& order, const Integer& p) {
  const Ideal product = radical(order, p);
  if (!is_invertible(product)) return {};
  const Matrix nilpotents = product.coordinates().basis().numerators;
  const ResidueRing ring(order->ring(), p);
  Decomposition result;
  Sampler sampler;
  for (Vector& idempotent : primitive_idempotents(ring, order->one())) {
    HermiteBuilder ideal(ring.rank(), p);
    ideal.insert(ring.multiplier(difference(order->one(), idempotent, p)));
    const std::size_t local_rank = nontrivial_pivots(ideal.settle());
    ideal.insert(nilpotents);
    const std::size_t degree = nontrivial_pivots(ideal.settle());
    PrimeAbove prime{local_rank / degree, degree, std::move(idempotent), {}};
    while (prime.ramification > 1 && prime.uniformiser.empty()) {
      Vector candidate = ring.multiply(sampler.combination(nilpotents), prime.idempotent);
      if (!is_zero(ring.power(candidate, prime.ramification - 1))) prime.uniformiser = std::move(candidate);
    }
    result.primes.push_back(std::move(prime));
  }
  return result;
}

}  // namespace

std::size_t Decomposition::memory_bytes() const {
  std::size_t bytes = sizeof(Decomposition);
  for (const PrimeAbove& prime : primes)
    bytes += sizeof(prime) + 2 * idealroot::memory_bytes(prime.idempotent);
  return bytes;
}

const Decomposition& decomposition(const OrderPtr& order, std::uint64_t p) {
  return order->derived().get<Decomposition>(p, [&] { return decompose(order, p); });
}

}  // namespace idealroot
