// Perfect powers of positive integers.
#pragma once

#include "core/arith/integer.hpp"

namespace idealroot {

// value = base^exponent.
struct PerfectPower {
  Integer base;
  std::size_t exponent;
};

// With the greatest exponent that divides `cap`. Everything divides 0, and 1 gets the exponent `cap`.
PerfectPower perfect_power(const Integer& value, std::size_t cap = 0);

}  // namespace idealroot
