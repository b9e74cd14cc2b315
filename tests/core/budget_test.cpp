// Deadlines, cancellation and limits stop the mathematics.
#include <doctest/doctest.h>

#include "core/algorithms/root.hpp"
#include "core/arith/allocators.hpp"
#include "core/base/budget.hpp"
#include "core/ideal/arithmetic.hpp"
#include "tests/core/examples.hpp"

namespace idealroot::test {
namespace {

Ideal two_in_deep_order(std::size_t bits) {
  const Integer conductor = power(Integer(2), bits);
  return ideal(Order::standard(polynomial_algebra({conductor * conductor, 0, 1})), {{2, 0}});
}

TEST_CASE("a deadline and a cancellation are told apart, and leave the order usable") {
  const Ideal a = two_in_deep_order(50);
  Budget budget;
  {
    const BudgetScope scope(budget);
    budget.cancelled = true;
    CHECK_THROWS_AS(maximal_root(a), Cancelled);
    budget.cancelled = false;
    budget.deadline = Budget::Clock::now() - std::chrono::seconds(1);
    CHECK_THROWS_AS(maximal_root(a), DeadlinePassed);
  }
  CHECK(maximal_root(a).n == 2);
}

TEST_CASE("a deadline that passes in the middle of a long root ends it") {
  const Ideal a = two_in_deep_order(200000);
  Budget budget;
  budget.deadline = Budget::Clock::now() + std::chrono::milliseconds(50);
  const BudgetScope scope(budget);
  CHECK_THROWS_AS(maximal_root(a), DeadlinePassed);
}

TEST_CASE("powers are refused by their size, not by their exponent") {
  const OrderPtr order = Order::standard(polynomial_algebra({4, 0, 1}));
  Budget budget;
  budget.integer_bits = 10000;
  const BudgetScope scope(budget);
  const Integer huge = power(Integer(10), 50);
  CHECK_THROWS_AS(power(ideal(order, {{1, 1}}), huge), LimitExceeded);
  CHECK_THROWS_AS(power(ideal(order, {{2, 0}, {0, 1}}), huge), LimitExceeded);
  CHECK_THROWS_AS(static_cast<void>(order->algebra()->power(Element({1, 1}), huge)), LimitExceeded);
  const Ideal norm_one = quotient(ideal(order, {{1, 1}}), ideal(order, {{1, -1}}));
  CHECK_THROWS_AS(power(norm_one, huge), LimitExceeded);
  CHECK(power(ideal(order, {{0, Rational(1, 2)}}), huge).is_unit());
}

TEST_CASE("a root within the limit on integers is found, however long the norm") {
  Vector f = unit_vector(65, 64);
  f[0] = 4;
  const Ideal a = power(Integer(2), 600'000) * Ideal::unit(Order::standard(polynomial_algebra(f)));
  Budget budget;
  budget.integer_bits = 1 << 20;
  const BudgetScope scope(budget);
  CHECK(maximal_root(a).n == 32 * 600'000);
}

TEST_CASE("memory is counted as the libraries allocate it, and estimated before a large step") {
  count_library_allocations();
  const Integer megabyte = power(Integer(2), 8 << 20);
  Budget budget;
  budget.memory_bytes = 20 << 20;
  const BudgetScope scope(budget);
  CHECK_THROWS_AS(Matrix(1 << 20, 1 << 20), LimitExceeded);
  Vector copies(21, megabyte);
  CHECK_THROWS_AS(checkpoint(), LimitExceeded);
  copies.resize(10);
  CHECK_NOTHROW(checkpoint());
}

}  // namespace
}  // namespace idealroot::test
