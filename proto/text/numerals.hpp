// Decimal integers within the limit on their size.
#pragma once

#include <optional>
#include <string_view>

#include "core/arith/integer.hpp"
#include "proto/limits.hpp"

namespace idealroot::proto {

// Throws LimitExceeded.
void require_bits(std::size_t bits, const Limits& limits);

std::optional<Integer> parse_long_integer(std::string_view text, const Limits& limits);

// An optional minus sign and digits; nothing for any other text.
inline std::optional<Integer> parse_integer(std::string_view text, const Limits& limits) {
  constexpr std::size_t word_digits = 18;
  if (text.size() > word_digits) return parse_long_integer(text, limits);
  const bool is_negative = text.starts_with('-');
  if (is_negative) text.remove_prefix(1);
  if (text.empty()) return std::nullopt;
  long value = 0;
  for (const char c : text) {
    if (c < '0' || c > '9') return std::nullopt;
    value = 10 * value + (c - '0');
  }
  return is_negative ? -value : value;
}

// Makes `common` a multiple of `denominator`, with no gcd if it is one already.
void include_denominator(Integer& common, const Integer& denominator, const Limits& limits);

}  // namespace idealroot::proto
