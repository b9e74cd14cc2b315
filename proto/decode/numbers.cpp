#include "proto/decode/numbers.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "core/arith/primes.hpp"
#include "core/base/budget.hpp"
#include "proto/decode/refusal.hpp"
#include "proto/text/expression.hpp"
#include "proto/text/numerals.hpp"
#include "proto/text/wording.hpp"

namespace idealroot::proto {
namespace {

long saturated_exponent(std::string_view text) {
  constexpr long beyond_any_body = 1L << 40;
  long magnitude = 0;
  for (const char c : text) {
    if (c >= '0' && c <= '9') magnitude = std::min(10 * magnitude + (c - '0'), beyond_any_body);
  }
  return text.find('-') == std::string_view::npos ? magnitude : -magnitude;
}

// The value of a JSON float that is a whole number below 2^53. It is read from the digits, since a double
// would round 2.00000000000000000001 to one.
std::optional<long> whole_float(std::string_view text) {
  constexpr long bound = 1L << 53;
  const std::size_t mark = std::min({text.find('e'), text.find('E'), text.size()});
  const bool is_negative = text.starts_with('-');
  const std::string_view mantissa = text.substr(0, mark).substr(is_negative ? 1 : 0);
  long whole_digits = static_cast<long>(std::min(mantissa.find('.'), mantissa.size())) +
                      saturated_exponent(text.substr(mark));
  checkpoint();

  long value = 0;
  for (const char digit : mantissa) {
    if (digit == '.') continue;
    if (whole_digits-- > 0) {
      value = 10 * value + (digit - '0');
    } else if (digit != '0') {
      return std::nullopt;
    }
    if (value >= bound) return std::nullopt;
  }
  for (; whole_digits > 0 && value != 0; --whole_digits) {
    value *= 10;
    if (value >= bound) return std::nullopt;
  }
  return is_negative ? -value : value;
}

}  // namespace

Rational decode_rational(const json::Value& value, const Limits& limits) {
  if (!value.is(json::Kind::number) && !value.is(json::Kind::string)) {
    refuse_type(value, R"(a number, such as 12 or "3/2")");
  }
  if (auto integer = parse_integer(value.text(), limits)) return std::move(*integer);
  if (value.is(json::Kind::string)) return blame(value, [&] { return parse_constant(value.text(), limits); });
  if (const auto whole = whole_float(value.text())) return *whole;
  refuse(value, reason::inexact_number,
         fmt::format(
             R"(The float {} may have been rounded; send an integer in full, or a string such as "1/3".)",
             shortened(value.text())));
}

Integer decode_integer(const json::Value& value, const Limits& limits) {
  const Rational number = decode_rational(value, limits);
  if (!number.is_integer()) {
    refuse(value, reason::wrong_type,
           fmt::format("{} is a fraction; send an integer.", excerpt(value.text())));
  }
  return number.numerator();
}

Integer decode_positive_integer(const json::Value& value, const Limits& limits) {
  Integer number = decode_integer(value, limits);
  if (number.sign() <= 0) {
    refuse(value, reason::out_of_range,
           fmt::format("{} is too small; send an integer of 1 or more.", excerpt(value.text())));
  }
  return number;
}

Vector decode_integers(const json::Value& array, const Limits& limits) {
  Vector integers;
  integers.reserve(array.size());
  for (const json::Value& item : array) {
    checkpoint();
    integers.push_back(decode_integer(item, limits));
  }
  return integers;
}

Vector decode_primes(const json::Value& value, const Limits& limits) {
  if (!value.is(json::Kind::array)) refuse_type(value, "an array of primes, such as [2]");
  if (value.size() > limits.ideals) throw LimitExceeded("ideals", limits.ideals);
  std::set<Integer> primes;
  for (const json::Value& item : value) {
    checkpoint();
    const auto [prime, is_new] = primes.insert(decode_integer(item, limits));
    if (is_new && (*prime < 2 || !is_probable_prime(*prime))) {
      refuse(item, reason::not_prime,
             fmt::format("{} is not a prime; list the prime factors themselves.", excerpt(item.text())));
    }
  }
  return {primes.begin(), primes.end()};
}

}  // namespace idealroot::proto
