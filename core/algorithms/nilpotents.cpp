#include "core/algorithms/nilpotents.hpp"

#include "core/algebra/separable.hpp"
#include "core/arith/hermite.hpp"
#include "core/ideal/arithmetic.hpp"

namespace idealroot {

namespace {

// The image of an order in the separable part of its algebra.
struct Reduction {
  OrderPtr order;
  Matrix projection;         // From the one order's coordinates onto the other's.
  RationalMatrix embedding;  // In ambient coordinates.

  [[nodiscard]] std::size_t memory_bytes() const {
    // Twice the order, for what it will come to keep itself.
    return 2 * order->memory_bytes() + idealroot::memory_bytes(projection.entries()) +
           idealroot::memory_bytes(embedding.numerators.entries());
  }
};

const Reduction& reduction(const Order& order) {
  return order.derived().get<Reduction>(0, [&] {
    SeparablePart part = separable_part(*order.algebra());
    const RationalMatrix images = order.lattice().basis() * part.projection;
    OrderPtr image = Order::from_lattice_unchecked(part.algebra, Lattice::span(images).value());
    Matrix projection = image->lattice().coordinates(images).numerators;
    return Reduction{std::move(image), std::move(projection), std::move(part.embedding)};
  });
}

// For an ideal that some order trivialises. This is the least one, and squaring finds it without a blowup.
OrderPtr ring_generated_by(const Ideal& a) {
  Ideal ring = Ideal::unit(a.order()) + a;
  for (Ideal square = ring * ring; square != ring; square = ring * ring) ring = std::move(square);
  return as_order(ring);
}

// The same lattice, as an ideal of another order of which it is a module.
Ideal as_ideal(const OrderPtr& order, const Lattice& module) {
  return Ideal::from_coordinates_unchecked(
      order, Lattice::span(order->lattice().coordinates(module.basis())).value());
}

}  // namespace

Ideal without_nilpotents(const Ideal& a) {
  const Reduction& reduced = reduction(*a.order());
  return Ideal::from_hermite_unchecked(
      reduced.order, hermite_form(a.primitive() * reduced.projection, a.primitive_minimum()), a.content());
}

Ideal lift_root(const Ideal& a, std::size_t n, const Ideal& reduced_root) {
  const OrderPtr& order = a.order();
  const RationalMatrix& embedding = reduction(*order).embedding;
  const OrderPtr s1 =
      as_order(Ideal::from_generators(order, reduced_root.order()->lattice().basis() * embedding));
  const Ideal b1 = Ideal::from_generators(s1, reduced_root.lattice().basis() * embedding);

  // a / b1^n is trivial modulo nilpotents, so some overorder trivialises it.
  const OrderPtr s2 = ring_generated_by(quotient(extend(a, s1), power(b1, n)));
  Ideal b2 = extend(b1, s2);

  // The separable part need not lie in the order. Undo the growth at primes where a is trivial.
  const Integer growth = index(*s2, *order);
  const Integer support = a.content().numerator() * a.content().denominator() * a.primitive_minimum();
  const Integer u = exact_quotient(growth, part_sharing_primes(growth, support));
  if (u.is_one()) return b2;
  const Ideal unit = Ideal::unit(order);
  const OrderPtr s = as_order(unit + u * as_ideal(order, s2->lattice()));
  return as_ideal(s, (u * as_ideal(order, b2.lattice()) + b2.minimum().numerator() * unit).lattice());
}

}  // namespace idealroot
