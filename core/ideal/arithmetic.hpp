// Arithmetic of fractional ideals. Both operands belong to one order.
#pragma once

#include "core/ideal/ideal.hpp"

namespace idealroot {

Ideal operator+(const Ideal& a, const Ideal& b);
Ideal operator*(const Ideal& a, const Ideal& b);
Ideal operator*(const Rational& factor, const Ideal& a);
Ideal intersection(const Ideal& a, const Ideal& b);

// Of one ideal or more, multiplied as a balanced tree.
Ideal product(std::vector<Ideal> factors);

// (a : b), the x with x * b inside a.
Ideal quotient(const Ideal& a, const Ideal& b);
// The same, faster, for an invertible b that contains a.
Ideal exact_quotient(const Ideal& a, const Ideal& b);

// Throws InvalidInput for a negative power of an ideal that is not invertible, and LimitExceeded before
// the result outgrows the budget.
Ideal power(const Ideal& a, const Integer& exponent);

// Whether b lies inside a.
bool contains(const Ideal& a, const Ideal& b);
bool is_invertible(const Ideal& a);

// For an ideal that is a ring. The unit ideal gives its own order back.
OrderPtr as_order(const Ideal& ring);

// (a : a).
OrderPtr multiplier_ring(const Ideal& a);

// S * a, for an order S that contains the order of a.
Ideal extend(const Ideal& a, const OrderPtr& overorder);

}  // namespace idealroot
