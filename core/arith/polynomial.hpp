// Integer polynomials, as their coefficients from the constant term up.
#pragma once

#include "core/arith/matrix.hpp"

namespace idealroot {

void trim(Vector& polynomial);
Vector derivative(ConstRow polynomial);
Vector polynomial_product(ConstRow a, ConstRow b);
// Leaves the remainder in `dividend` and returns the quotient, which must be integral.
Vector divide_integrally(Vector& dividend, ConstRow divisor);

// `tail` is x^k modulo a monic polynomial of degree k, reduced modulo `modulus`, which may be 0.
Vector tail_of(ConstRow monic, const Integer& modulus);
// The remainder, with k coefficients.
Vector polynomial_remainder(Vector polynomial, ConstRow tail, const Integer& modulus);
// Sets `product`, which is zero, to x times a reduced remainder.
void multiply_by_variable(Row product, ConstRow remainder, ConstRow tail, const Integer& modulus);

}  // namespace idealroot
