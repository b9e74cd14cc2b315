// The error -32602: what is wrong with a parameter, and where.
#pragma once

#include <optional>
#include <stdexcept>
#include <string>

namespace idealroot::proto {

// The values of data.reason that proto finds itself. The others are core's flaws.
namespace reason {
inline constexpr const char* missing_member = "missing_member";
inline constexpr const char* unknown_member = "unknown_member";
inline constexpr const char* duplicate_member = "duplicate_member";
inline constexpr const char* wrong_type = "wrong_type";
inline constexpr const char* wrong_length = "wrong_length";
inline constexpr const char* out_of_range = "out_of_range";
inline constexpr const char* inexact_number = "inexact_number";
inline constexpr const char* bad_expression = "bad_expression";
inline constexpr const char* not_invertible = "not_invertible";
inline constexpr const char* not_prime = "not_prime";
}  // namespace reason

// The place is a byte offset, from which the JSON Pointer is worked out only when a reply needs it.
struct BadParameter : std::runtime_error {
  BadParameter(const char* why, const std::string& sentence) : std::runtime_error(sentence), reason(why) {}

  const char* reason;
  std::optional<std::size_t> offset;    // Where the value at fault begins in the body.
  std::optional<std::string> member;    // A member of that value, which need not exist.
  std::optional<std::size_t> position;  // In an expression: the character, counted from 1.
};

}  // namespace idealroot::proto
