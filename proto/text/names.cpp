#include "proto/text/names.hpp"

#include <algorithm>
#include <array>
#include <bit>

namespace idealroot::proto {
namespace {

// In the order of Unicode, from U+03B1.
constexpr std::array<std::string_view, 25> greek{
    "alpha", "beta",   "gamma",   "delta", "epsilon", "zeta",    "eta",  "theta", "iota",
    "kappa", "lambda", "mu",      "nu",    "xi",      "omicron", "pi",   "rho",   "varsigma",
    "sigma", "tau",    "upsilon", "phi",   "chi",     "psi",     "omega"};

bool within(char32_t c, char32_t first, char32_t last) { return c >= first && c <= last; }
bool is_ascii_letter(char32_t c) { return within(c, 'a', 'z') || within(c, 'A', 'Z'); }
bool is_subscript(char32_t c) { return within(c, U'₀', U'₉'); }

// Latin, Greek, Cyrillic, and the letter-like and mathematical alphabets.
bool is_letter(char32_t c) {
  if (c < 0x80) return is_ascii_letter(c) || c == '_';
  return (within(c, 0xC0, 0x24F) && c != U'×' && c != U'÷') || c == U'µ' || within(c, 0x391, 0x4FF) ||
         within(c, 0x2102, 0x2149) || within(c, 0x1D400, 0x1D7CB);
}

bool is_greek(std::string_view word) {
  if (word.starts_with("var")) word.remove_prefix(3);
  return std::find(greek.begin(), greek.end(), word) != greek.end();
}

std::size_t digits_end(std::string_view text, std::size_t i) {
  while (i < text.size() && is_digit(text[i])) ++i;
  return i;
}

std::size_t word_end(std::string_view text, std::size_t i) {
  while (i < text.size()) {
    const Character next = first_character(text.substr(i));
    const bool is_accent = within(next.code, 0x300, 0x36F);
    if (!is_letter(next.code) && !is_digit(text[i]) && !is_subscript(next.code) && !is_accent) break;
    i += next.bytes;
  }
  return i;
}

}  // namespace

Character first_character(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text[0]);
  if (lead < 0x80) return {lead, 1};
  const auto bytes = std::min<std::size_t>(std::countl_one(lead), text.size());
  char32_t code = lead & (0x7FU >> bytes);
  for (std::size_t i = 1; i < bytes; ++i) code = code << 6U | (static_cast<unsigned char>(text[i]) & 0x3FU);
  return {code, bytes};
}

std::size_t command_length(std::string_view text) {
  if (!text.starts_with('\\')) return 0;
  std::size_t end = 1;
  while (end < text.size() && is_ascii_letter(static_cast<unsigned char>(text[end]))) ++end;
  return end == 1 ? 0 : end;
}

std::size_t name_length(std::string_view text) {
  text = text.substr(0, 2 * max_name_bytes);
  std::size_t end = command_length(text);
  if (end > 0) {
    if (!is_greek(text.substr(1, end - 1))) return 0;
    if (text.substr(end).starts_with('_')) end = digits_end(text, end + 1);
  } else if (text.starts_with("$.")) {
    end = digits_end(text, 2);
    return end > 2 ? end : 0;
  } else if (!text.empty() && is_letter(first_character(text).code)) {
    end = word_end(text, 0);
  } else {
    return 0;
  }
  if (text.substr(end - 1).starts_with("_{")) {
    const std::size_t brace = word_end(text, end + 1);
    if (text.substr(brace).starts_with('}')) end = brace + 1;
  }
  if (text.substr(end).starts_with('.') && digits_end(text, end + 1) > end + 1) {
    end = digits_end(text, end + 1);
  }
  return end;
}

std::string canonical_name(std::string_view name) {
  constexpr std::u32string_view variants = U"ϵϑϕϱϖµ";
  constexpr std::u32string_view usual = U"εθφρπμ";
  if (name.starts_with("\\var")) name.remove_prefix(4);
  std::string canonical;
  while (!name.empty()) {
    auto [code, bytes] = first_character(name);
    if (const std::size_t i = variants.find(code); i != std::u32string_view::npos) code = usual[i];
    const bool is_markup = code == '\\' || code == '{' || code == '}' || (code == '_' && !canonical.empty());
    if (within(code, U'α', U'ω')) {
      canonical += greek.at(code - U'α');
    } else if (is_subscript(code)) {
      canonical += static_cast<char>('0' + (code - U'₀'));
    } else if (!is_markup) {
      canonical += name.substr(0, bytes);
    }
    name.remove_prefix(bytes);
  }
  return canonical;
}

}  // namespace idealroot::proto
