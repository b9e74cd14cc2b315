// FLINT's headers, in the order that versions 2.9 and 3 both accept. For this folder's sources alone.
#pragma once

#include <gmp.h>

#include <flint/flint.h>
#include <flint/fmpz.h>
#include <flint/fmpz_poly.h>
#include <flint/nmod.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_vec.h>
#include <flint/ulong_extras.h>

#include "core/arith/integer.hpp"

// A row of Integers is handed to FLINT as an array of fmpz.
static_assert(sizeof(idealroot::Integer) == sizeof(fmpz) && FLINT_BITS == 64 && COEFF_MAX == (1L << 62) - 1);
