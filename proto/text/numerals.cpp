#include "proto/text/numerals.hpp"

#include "core/base/budget.hpp"

namespace idealroot::proto {

void require_bits(std::size_t bits, const Limits& limits) {
  if (bits > limits.integer_bits) throw LimitExceeded("integer_bits", limits.integer_bits);
}

std::optional<Integer> parse_long_integer(std::string_view text, const Limits& limits) {
  checkpoint();
  // A digit is worth more than three bits, so longer text is refused without being converted.
  if (text.size() > limits.integer_bits / 3 + 2) {
    for (const char c : text.substr(text.starts_with('-') ? 1 : 0)) {
      if (c < '0' || c > '9') return std::nullopt;
    }
    throw LimitExceeded("integer_bits", limits.integer_bits);
  }
  std::optional<Integer> value = Integer::parse(text);
  if (value) require_bits(value->bits(), limits);
  return value;
}

void include_denominator(Integer& common, const Integer& denominator, const Limits& limits) {
  if (denominator.is_one()) return;
  checkpoint();
  if (divides(denominator, common)) return;
  common = lcm(common, denominator);
  require_bits(common.bits(), limits);
}

}  // namespace idealroot::proto
