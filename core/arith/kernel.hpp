// Duality between lattices that contain modulus * Z^r and linear forms modulo the modulus.
#pragma once

#include "core/arith/matrix.hpp"

namespace idealroot {

// Forms, one to a row, whose common kernel is the lattice: one for each diagonal entry above 1.
Matrix vanishing_forms(const Matrix& hermite, const Integer& modulus);

// The Hermite form of the vectors on which every row of `forms` vanishes.
Matrix kernel_modulo(const Matrix& forms, const Integer& modulus);

}  // namespace idealroot
