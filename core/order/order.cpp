#include "core/order/order.hpp"

#include "core/arith/discriminant.hpp"

namespace idealroot {

Order::Order(AlgebraPtr algebra, Lattice lattice)
    : algebra_(std::move(algebra)),
      lattice_(std::move(lattice)),
      ring_(algebra_->working_ring(), algebra_->to_working(lattice_.basis())),
      one_(lattice_.coordinates(algebra_->one()).numerators()) {}

OrderPtr Order::from_lattice_unchecked(AlgebraPtr algebra, Lattice lattice) {
  return OrderPtr(new Order(std::move(algebra), std::move(lattice)));
}

const Integer& Order::discriminant() const {
  return discriminant_.get([&] {
    const Rational covolume = lattice_.covolume();
    return exact_quotient(
        algebra_->discriminant().numerator() * covolume.numerator() * covolume.numerator(),
        algebra_->discriminant().denominator() * covolume.denominator() * covolume.denominator());
  });
}

Integer Order::ramified_part(const Integer& m) const {
  if (m.is_one()) return 1;
  if (discriminant_.peek() != nullptr) return part_sharing_primes(m, discriminant());
  if (!algebra_->is_reduced()) return m;

  // With huge coefficients the discriminant takes minutes, and only its residue matters here.
  constexpr std::size_t affordable_bits = 100'000;
  const Vector& f = algebra_->polynomial();
  if (max_bits(f) * rank() > affordable_bits && f.back().is_one()) {
    const Rational covolume = lattice_.covolume();
    const Integer divisor = covolume.denominator() * covolume.denominator();
    if (2 * (m.bits() + divisor.bits()) < max_bits(f)) {
      Vector residue = f;
      reduce(residue, m * divisor);
      const Integer scaled = polynomial_discriminant(residue) * covolume.numerator() * covolume.numerator();
      return part_sharing_primes(m, exact_quotient(scaled, divisor));
    }
  }
  return part_sharing_primes(m, discriminant());
}

std::size_t Order::memory_bytes() const {
  return derived_.memory_bytes() + own_bytes_.get([&] {
    return sizeof(Order) + algebra_->memory_bytes() +
           idealroot::memory_bytes(lattice_.primitive().entries()) +
           idealroot::memory_bytes(ring_.basis().numerators.entries()) +
           idealroot::memory_bytes(ring_.inverse().numerators.entries());
  });
}

Integer index(const Order& overorder, const Order& order) {
  if (&overorder == &order) return 1;
  const Rational ratio = order.lattice().scale() / overorder.lattice().scale();
  Integer product = 1;
  for (std::size_t i = 0; i < order.rank(); ++i) {
    product *= exact_quotient(ratio.numerator() * order.lattice().primitive()[i][i],
                              ratio.denominator() * overorder.lattice().primitive()[i][i]);
  }
  return product;
}

OrderPtr join(const OrderPtr& a, const OrderPtr& b) {
  if (a == b) return a;
  Lattice lattice = sum(a->lattice(), a->lattice().exponent(), b->lattice(), b->lattice().exponent());
  if (lattice == a->lattice()) return a;
  if (lattice == b->lattice()) return b;
  return Order::from_lattice_unchecked(a->algebra(), std::move(lattice));
}

}  // namespace idealroot
