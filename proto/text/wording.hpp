// Pieces of error messages.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace idealroot::proto {

std::size_t count_characters(std::string_view utf8);

// The start of a user's text, and "…" if there is more.
std::string shortened(std::string_view text, std::size_t max_bytes = 40);
// The same in quotes, with spaces for control characters.
std::string excerpt(std::string_view text);

// "a, b and c".
std::string listed(std::span<const std::string_view> names);

// The name that `given` most likely misspells, if any.
std::optional<std::string_view> nearest_name(std::string_view given, std::span<const std::string_view> names);

}  // namespace idealroot::proto
