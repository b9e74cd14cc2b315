#include "proto/text/lexer.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

#include "core/base/budget.hpp"
#include "proto/text/names.hpp"
#include "proto/text/wording.hpp"

namespace idealroot::proto {
namespace {

constexpr std::size_t npos = std::string_view::npos;

std::optional<Symbol> symbol_of(char32_t c) {
  const auto among = [c](std::u32string_view spellings) { return spellings.find(c) != npos; };
  if (c == '+') return Symbol::plus;
  if (c == '^') return Symbol::caret;
  if (c == ',') return Symbol::comma;
  if (among(U"*·⋅×∗∙")) return Symbol::times;
  if (among(U"-−–‐‑")) return Symbol::minus;
  if (among(U"/÷⁄∕")) return Symbol::over;
  if (among(U"([{")) return Symbol::open;
  if (among(U")]}")) return Symbol::close;
  return std::nullopt;
}

std::optional<Symbol> symbol_of(std::string_view command) {
  if (command == "\\cdot" || command == "\\times") return Symbol::times;
  if (command == "\\frac" || command == "\\dfrac" || command == "\\tfrac") return Symbol::frac;
  return std::nullopt;
}

// 0 for any other character.
char superscript_as_ascii(char32_t c) {
  const std::size_t i = std::u32string_view(U"⁰¹²³⁴⁵⁶⁷⁸⁹⁻").find(c);
  return i == npos ? '\0' : "0123456789-"[i];
}

// White space of every width, and LaTeX that only affects the look.
std::size_t space_length(std::string_view text) {
  const auto [c, bytes] = first_character(text);
  if (c == '\\') {
    const std::string_view command = text.substr(0, command_length(text));
    constexpr std::array<std::string_view, 4> layout{"\\left", "\\right", "\\quad", "\\displaystyle"};
    if (std::find(layout.begin(), layout.end(), command) != layout.end()) return command.size();
    return text.size() > 1 && std::string_view(" ,;:!").find(text[1]) != npos ? 2 : 0;
  }
  if (c < 0x80) return c == ' ' || (c >= '\t' && c <= '\r') ? 1 : 0;
  const bool is_space = (c >= 0x2000 && c <= 0x200B) || c == 0xA0 || c == 0x202F || c == 0x205F ||
                        c == 0x2060 || c == 0x3000 || c == 0xFEFF;
  return is_space ? bytes : 0;
}

// A backslash, a line break and the next line's indentation, with which Magma wraps long tokens.
std::size_t continuation_length(std::string_view text) {
  if (!text.starts_with("\\\n") && !text.starts_with("\\\r")) return 0;
  std::size_t end = text.starts_with("\\\r\n") ? 3 : 2;
  while (end < text.size() && (text[end] == ' ' || text[end] == '\t')) ++end;
  return end;
}

// Appends up to `count` bytes that are in no continuation, and returns how much of the text that took.
std::size_t join_lines(std::string_view text, std::size_t count, std::string& joined) {
  std::size_t i = 0;
  for (std::size_t steps = 1; i < text.size(); ++steps) {
    if (steps % 65536 == 0) checkpoint();
    const std::size_t skipped = text[i] == '\\' ? continuation_length(text.substr(i)) : 0;
    if (skipped == 0 && joined.size() == count) break;
    if (skipped == 0) joined += text[i++];
    i += skipped;
  }
  return i;
}

std::string_view trim_end(std::string_view text) {
  const auto is_blank = [](char c) { return c == ' ' || (c >= '\t' && c <= '\r'); };
  while (!text.empty() && is_blank(text.back())) text.remove_suffix(1);
  return text;
}

// Without the marks that end a statement or enclose LaTeX mathematics.
std::string_view unwrap(std::string_view text) {
  text = trim_end(text);
  if (text.ends_with(';')) return text.substr(0, text.size() - 1);
  constexpr std::array<std::pair<std::string_view, std::string_view>, 4> marks{
      {{"$$", "$$"}, {"$", "$"}, {"\\(", "\\)"}, {"\\[", "\\]"}}};
  for (const auto& [open, close] : marks) {
    if (text.size() >= 2 * open.size() && text.starts_with(open) && text.ends_with(close)) {
      return text.substr(open.size(), text.size() - 2 * open.size());
    }
  }
  return text;
}

// Whether JSON took the backslash of a LaTeX command near here for an escape: \f, \t, \b or \r.
bool is_unescaped_latex(std::string_view text, std::size_t offset) {
  const std::string_view near = text.substr(offset == 0 ? 0 : offset - 1, 8);
  constexpr std::array<std::string_view, 8> wrecks{"\tau",   "\frac", "\tfrac", "\theta",
                                                   "\times", "\beta", "\right", "\rho"};
  return std::any_of(wrecks.begin(), wrecks.end(), [&](auto wreck) { return near.find(wreck) != npos; });
}

}  // namespace

Lexer::Lexer(std::string_view text) : sent_(text), text_(text) {
  if (text.find('\\') != npos) {
    join_lines(text, npos, joined_);
    text_ = joined_;
  }
  rest_ = text_;
  skip_space();
  rest_ = unwrap(rest_);
  take();
}

Token Lexer::take() {
  skip_space();
  const Token taken = std::exchange(next_, scan());
  rest_.remove_prefix(next_.text.size());
  return taken;
}

void Lexer::skip_space() {
  for (std::size_t steps = 1; !rest_.empty(); ++steps) {
    const std::size_t length = space_length(rest_);
    if (length == 0) return;
    rest_.remove_prefix(length);
    if (steps % 65536 == 0) checkpoint();
  }
}

Token Lexer::scan() const {
  const auto token = [this](Symbol symbol, std::size_t bytes) {
    return Token{symbol, rest_.substr(0, bytes)};
  };
  if (rest_.empty()) return token(Symbol::end, 0);
  if (is_digit(rest_[0]) || rest_[0] == '.') return scan_number();
  if (const std::size_t bytes = name_length(rest_); bytes > 0) {
    if (bytes > max_name_bytes) fail(token(Symbol::name, bytes), "this name is too long; use a shorter one");
    return token(Symbol::name, bytes);
  }
  if (rest_.starts_with("**")) return token(Symbol::caret, 2);
  if (rest_.starts_with("//")) return token(Symbol::over, 2);
  const Character first = first_character(rest_);
  if (const auto symbol = symbol_of(first.code)) return token(*symbol, first.bytes);
  const std::string_view command = rest_.substr(0, command_length(rest_));
  if (const auto symbol = symbol_of(command)) return token(*symbol, command.size());

  std::size_t end = 0;
  for (std::size_t steps = 1; end < rest_.size(); ++steps) {
    const Character next = first_character(rest_.substr(end));
    if (superscript_as_ascii(next.code) == '\0') break;
    end += next.bytes;
    if (steps % 65536 == 0) checkpoint();
  }
  if (end == 0) fail_on_stray();
  return token(Symbol::superscript, end);
}

Token Lexer::scan_number() const {
  const auto digits = static_cast<std::size_t>(
      std::find_if_not(rest_.begin(), rest_.end(), [](char c) { return is_digit(c); }) - rest_.begin());
  const Token number{Symbol::number, rest_.substr(0, digits)};
  const std::string_view after = rest_.substr(digits);
  const bool digit_follows = after.size() > 1 && is_digit(after[1]);
  if (after.starts_with('.')) {
    if (digits == 0 && !digit_follows) fail_on_stray();
    fail(number, "a decimal may have been rounded; write an integer or a fraction such as 3/2",
         reason::inexact_number);
  }
  if (digit_follows && (after[0] == 'e' || after[0] == 'E')) {
    fail(number, "2e3 could be a float or a product; write 2*10^3 or 2*e3");
  }
  return number;
}

void Lexer::fail_on_stray() const {
  const auto [code, bytes] = first_character(rest_);
  const Token stray{Symbol::end, rest_.substr(0, std::max(bytes, command_length(rest_)))};
  if (code == '=') fail(stray, "this is an equation or an assignment; send the expression alone");
  fail(stray, fmt::format("{}{} has no meaning here; use numbers, the variable, + - * / ^ and brackets",
                          excerpt(stray.text),
                          code > ' ' && code < 0x7F ? "" : fmt::format(" (U+{:04X})", unsigned{code})));
}

void Lexer::refuse_unescaped_latex(const Token& name) const {
  const auto offset = static_cast<std::size_t>(name.text.data() - text_.data());
  if (offset == 0) return;
  const std::string_view escaped = text_.substr(offset - 1, name.text.size() + 1);
  if (escaped == "\nu" || is_unescaped_latex(escaped, 1)) {
    fail(name, R"(in JSON, double the backslash of LaTeX, as in \\theta)");
  }
}

void Lexer::fail(const Token& at, std::string_view cause, const char* why) const {
  auto offset = static_cast<std::size_t>(at.text.data() - text_.data());
  if (text_.size() != sent_.size()) {
    std::string before;
    offset = join_lines(sent_, offset, before);
  }
  const std::size_t position = count_characters(sent_.substr(0, offset)) + 1;
  const std::string_view rest = sent_.substr(offset);
  if (is_unescaped_latex(sent_, offset)) cause = R"(in JSON, double the backslash of LaTeX, as in \\frac)";
  BadParameter error(
      why, fmt::format("character {} ({}): {}", position, rest.empty() ? "the end" : excerpt(rest), cause));
  error.position = position;
  throw std::move(error);
}

std::string superscript_as_ascii(std::string_view superscript) {
  std::string ascii;
  while (!superscript.empty()) {
    const Character next = first_character(superscript);
    ascii += superscript_as_ascii(next.code);
    superscript.remove_prefix(next.bytes);
    if (ascii.size() % 65536 == 0) checkpoint();
  }
  return ascii;
}

}  // namespace idealroot::proto
