#include "core/algorithms/radical.hpp"

#include "core/arith/kernel.hpp"

namespace idealroot {

Matrix frobenius(const ResidueRing& ring) {
  const auto p = static_cast<std::uint64_t>(ring.modulus().word());
  Matrix images(0, ring.rank());
  for (std::size_t i = 0; i < ring.rank(); ++i) {
    const bool follows = ring.ring().has_power_basis() && i >= 2;
    images.append(follows ? ring.multiply(images[i - 1], images[1])
                          : ring.power(unit_vector(ring.rank(), i), p));
  }
  return images;
}

Matrix frobenius_kernel(const ResidueRing& ring, const Matrix& relations) {
  Matrix map = frobenius(ring);
  for (Integer exponent = ring.modulus(); exponent < ring.rank(); exponent *= exponent) {
    map = multiply_modulo(map, map, ring.modulus());
  }
  return kernel_modulo(
      multiply_modulo(vanishing_forms(relations, ring.modulus()), transpose(map), ring.modulus()),
      ring.modulus());
}

Ideal radical(const OrderPtr& order, const Integer& prime) {
  const ResidueRing ring(order->ring(), prime);
  // Above the rank no multiplicity is zero modulo the prime, so the trace form sees every maximal ideal.
  return Ideal::from_hermite_unchecked(
      order, prime > ring.rank() ? kernel_modulo(ring.pairing(ring.traces()), prime)
                                 : frobenius_kernel(ring, Matrix::scalar(ring.rank(), prime)));
}

}  // namespace idealroot
