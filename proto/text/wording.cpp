#include "proto/text/wording.hpp"

#include <algorithm>
#include <cctype>
#include <numeric>
#include <utility>
#include <vector>

namespace idealroot::proto {
namespace {

bool begins_character(char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80U; }

// Levenshtein's, blind to the case of `given`.
std::size_t edit_distance(std::string_view given, std::string_view name) {
  std::vector<std::size_t> row(name.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char c : given) {
    const int letter = std::tolower(static_cast<unsigned char>(c));
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j < row.size(); ++j) {
      const std::size_t replaced = diagonal + (letter == name[j - 1] ? 0 : 1);
      diagonal = std::exchange(row[j], std::min({replaced, row[j] + 1, row[j - 1] + 1}));
    }
  }
  return row.back();
}

}  // namespace

std::size_t count_characters(std::string_view utf8) {
  return static_cast<std::size_t>(std::count_if(utf8.begin(), utf8.end(), begins_character));
}

std::string shortened(std::string_view text, std::size_t max_bytes) {
  if (text.size() <= max_bytes) return std::string(text);
  while (max_bytes > 0 && !begins_character(text[max_bytes])) --max_bytes;
  return std::string(text.substr(0, max_bytes)) + "…";
}

std::string excerpt(std::string_view text) {
  std::string line = shortened(text);
  std::replace_if(
      line.begin(), line.end(), [](char c) { return static_cast<unsigned char>(c) < ' '; }, ' ');
  return "'" + line + "'";
}

std::string listed(std::span<const std::string_view> names) {
  std::string list;
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (i > 0) list += i + 1 == names.size() ? " and " : ", ";
    list += names[i];
  }
  return list;
}

std::optional<std::string_view> nearest_name(std::string_view given,
                                             std::span<const std::string_view> names) {
  constexpr std::size_t longest_typo = 40;
  if (given.size() > longest_typo) return std::nullopt;
  std::optional<std::string_view> nearest;
  std::size_t least = std::min<std::size_t>(given.size() / 2, 3) + 1;
  for (const std::string_view name : names) {
    // "root" for "ideal.root", or "poly" for "polynomial", is as near as one slip.
    const bool is_part = given.size() > 3 && (name.starts_with(given) || name.ends_with(given));
    const std::size_t distance = is_part ? 1 : edit_distance(given, name);
    if (distance < least) {
      least = distance;
      nearest = name;
    }
  }
  return nearest;
}

}  // namespace idealroot::proto
