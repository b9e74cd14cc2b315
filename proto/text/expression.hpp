// Expressions as people paste them. Each function throws BadParameter, with a position, or LimitExceeded.
#pragma once

#include <string_view>

#include "proto/limits.hpp"
#include "proto/text/named_algebra.hpp"

namespace idealroot::proto {

Rational parse_constant(std::string_view text, const Limits& limits);

struct Polynomial {
  RationalVector coefficients;  // From the constant term up.
  std::string variable;         // Empty if the text has none.
};
Polynomial parse_polynomial(std::string_view text, const Limits& limits);

Element parse_element(std::string_view text, const NamedAlgebra& ambient, const Limits& limits);

}  // namespace idealroot::proto
