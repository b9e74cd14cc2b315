// Names of variables: x, _a, θ, \zeta_{8}, K.1, $.1.
#pragma once

#include <string>
#include <string_view>

namespace idealroot::proto {

inline constexpr std::size_t max_name_bytes = 64;

// The bytes of the name that begins the text, or 0. It stops looking soon after max_name_bytes.
std::size_t name_length(std::string_view text);

// One spelling for ζ₈, \zeta_{8} and zeta8.
std::string canonical_name(std::string_view name);

// The bytes of the LaTeX command, a backslash and letters, that begins the text, or 0.
std::size_t command_length(std::string_view text);

inline bool is_digit(char c) { return c >= '0' && c <= '9'; }

// The first character of valid UTF-8 that is not empty.
struct Character {
  char32_t code;
  std::size_t bytes;
};
Character first_character(std::string_view text);

}  // namespace idealroot::proto
