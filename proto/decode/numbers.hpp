// Exact numbers from JSON numbers and strings.
#pragma once

#include "core/arith/matrix.hpp"
#include "core/arith/rational.hpp"
#include "proto/json/value.hpp"
#include "proto/limits.hpp"

namespace idealroot::proto {

Rational decode_rational(const json::Value& value, const Limits& limits);
Integer decode_integer(const json::Value& value, const Limits& limits);
Integer decode_positive_integer(const json::Value& value, const Limits& limits);

// From an array.
Vector decode_integers(const json::Value& array, const Limits& limits);
Vector decode_primes(const json::Value& value, const Limits& limits);

}  // namespace idealroot::proto
