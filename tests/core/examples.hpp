// Small fixed objects, and seeded random ones of every kind.
#pragma once

#include <functional>
#include <random>

#include "core/ideal/isomorphism.hpp"

namespace idealroot::test {

AlgebraPtr polynomial_algebra(const Vector& coefficients);
RationalMatrix rows(const std::vector<std::vector<Rational>>& entries);
Ideal ideal(const OrderPtr& order, const std::vector<std::vector<Rational>>& generators);

// An algebra by a table on another basis, with an order and the map that leads there.
struct Rebased {
  OrderPtr order;
  Isomorphism map;
};

class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}

  long between(long least, long most);
  bool one_in(long count) { return between(1, count) == 1; }
  template <class T>
  T choice(std::initializer_list<T> options) {
    return options.begin()[between(0, std::ssize(options) - 1)];
  }
  // Of either sign.
  Integer integer(long bits);
  Matrix matrix(std::size_t row_count, std::size_t columns, long bits);
  Matrix unimodular(std::size_t size);

  // Fields, products, and repeated factors.
  Vector monic_polynomial();
  // Also non-monic polynomials, and tables that no element generates.
  AlgebraPtr algebra();
  OrderPtr order(const AlgebraPtr& algebra);
  OrderPtr order() { return order(algebra()); }
  Element element(const Order& order, long bits);
  // Often not invertible.
  Ideal small_ideal(const OrderPtr& order);
  // A product of powers, often with a common exponent, and fractional unless `integral`.
  Ideal ideal(const OrderPtr& order, bool integral = false);
  Rebased rebase(const OrderPtr& order);

 private:
  std::mt19937_64 engine_;
};

// Runs the check on seeds 0, 1, ..., count * IDEALROOT_TEST_SCALE - 1, and names the seed of a failure.
void for_seeds(int count, const std::function<void(Random&)>& check);

}  // namespace idealroot::test
