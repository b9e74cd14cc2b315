// An order of an algebra. Immutable and safe to share; what it derives from itself it keeps.
#pragma once

#include "core/algebra/algebra.hpp"
#include "core/algebra/ring.hpp"
#include "core/base/derived.hpp"
#include "core/base/invalid_input.hpp"
#include "core/lattice/lattice.hpp"

namespace idealroot {

// A lattice that should be an order or an ideal, with the product that leaves it. For an ideal, `left`
// is in the order and `right` in the lattice.
struct NotClosed : InvalidInput {
  NotClosed(Flaw kind, const std::string& sentence, Element a, Element b, Element ab)
      : InvalidInput(kind, sentence), left(std::move(a)), right(std::move(b)), product(std::move(ab)) {}
  Element left, right, product;
};

class Order;
using OrderPtr = std::shared_ptr<const Order>;

class Order {
 public:
  // These three throw InvalidInput, or NotClosed, for what is no order.
  // For a table the span of the ambient basis; for a polynomial the order with its discriminant.
  static OrderPtr standard(const AlgebraPtr& algebra);
  static OrderPtr from_basis(const AlgebraPtr& algebra, RationalMatrix basis);
  static OrderPtr from_generators(const AlgebraPtr& algebra, const std::vector<Element>& generators);
  static OrderPtr from_lattice_unchecked(AlgebraPtr algebra, Lattice lattice);

  [[nodiscard]] const AlgebraPtr& algebra() const { return algebra_; }
  [[nodiscard]] std::size_t rank() const { return lattice_.rank(); }
  // In ambient coordinates.
  [[nodiscard]] const Lattice& lattice() const { return lattice_; }
  // The multiplication in the order's own coordinates, those on the Hermite basis of lattice().
  [[nodiscard]] const Ring& ring() const { return ring_; }
  [[nodiscard]] const Vector& one() const { return one_; }

  [[nodiscard]] const Integer& discriminant() const;
  // The greatest divisor of m > 0 whose primes all divide the discriminant.
  [[nodiscard]] Integer ramified_part(const Integer& m) const;

  // Where algorithms keep what they derive from the order alone.
  [[nodiscard]] const Derived& derived() const { return derived_; }
  // What the order and its algebra hold now, roughly. It grows as derived data is kept.
  [[nodiscard]] std::size_t memory_bytes() const;

 private:
  Order(AlgebraPtr algebra, Lattice lattice);

  AlgebraPtr algebra_;
  Lattice lattice_;
  Ring ring_;
  Vector one_;
  Lazy<Integer> discriminant_;
  Lazy<std::size_t> own_bytes_;
  Derived derived_;
};

// [S : R], for R inside S.
Integer index(const Order& overorder, const Order& order);

// The least order that contains both, which differ from a common suborder at different maximal ideals.
OrderPtr join(const OrderPtr& a, const OrderPtr& b);

}  // namespace idealroot
