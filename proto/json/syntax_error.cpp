#include "proto/json/syntax_error.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <initializer_list>

#include "core/base/budget.hpp"
#include "proto/text/wording.hpp"

namespace idealroot::proto::json {
namespace {

bool starts_with_any(std::string_view text, std::initializer_list<std::string_view> prefixes) {
  return std::any_of(prefixes.begin(), prefixes.end(), [&](auto prefix) { return text.starts_with(prefix); });
}

std::string cause(std::string_view before, std::string_view rest, std::string_view diagnosis) {
  constexpr std::size_t head = 200;  // The middle of a diagnosis can quote a whole body.
  const auto says = [&](std::string_view words) {
    return diagnosis.substr(0, head).find(words) != std::string_view::npos;
  };
  if (says("ill-formed UTF-8")) return "these bytes are not UTF-8; save the request as UTF-8";
  if (says("control character")) return R"(a string holds a line break or control character; write \n)";
  if (says("after backslash") || says("'\\u'")) return R"(a backslash in a string is written \\)";
  if (says("surrogate")) return "a string holds half of a surrogate pair";
  if (says("closing quote")) return "a string has no closing quote";
  if (rest.empty()) return "the body ends too early; close every bracket";
  if (starts_with_any(rest, {"'", "“", "”", "‘", "„"})) return "JSON strings take straight double quotes";
  if (starts_with_any(rest, {"\u00A0", "\u202F", "\u200B", "\uFEFF", "\x1A"})) {
    return "an invisible character stands here, such as a no-break space or Ctrl-Z; remove it";
  }
  if (before.empty() && rest.starts_with('%')) return "the body is URL-encoded; send the JSON as it is";
  if (before.size() + rest.size() < head && rest.ends_with(".json")) {
    return "this is the name of a file; curl sends its content for -d @FILE";
  }
  if (starts_with_any(rest, {"//", "/*", "#"})) return "JSON has no comments";
  if (rest.starts_with("```")) return "this is a Markdown fence; send only what stands inside it";
  if (starts_with_any(rest, {"NaN", "Infinity"})) return "only exact, finite numbers can be sent";
  if (starts_with_any(rest, {"True", "False", "None"})) return "JSON spells these true, false and null";
  if (diagnosis.ends_with("expected end of input")) {
    return "more follows the request; send several requests as one array";
  }
  if (before.ends_with(',') && starts_with_any(rest, {"]", "}"})) return "remove the comma before this";
  if (says("object key")) return "expected a member's name in double quotes";
  if (says("object separator")) return "expected ':'";
  if (says("parsing value")) return "expected a value; text and expressions go in double quotes";
  const char bracket = says("parsing array") ? ']' : '}';
  if (starts_with_any(rest, {"/", "^", "*", "+"})) return "fractions and expressions go in double quotes";
  return fmt::format("expected ',' or '{}'", bracket);
}

}  // namespace

std::string explain_syntax_error(std::string_view text, std::size_t offset, std::string_view diagnosis) {
  const std::string_view before = text.substr(0, offset);
  const std::string_view rest = text.substr(before.size());
  std::string_view trimmed = before;
  while (!trimmed.empty() && static_cast<unsigned char>(trimmed.back()) <= ' ') trimmed.remove_suffix(1);
  checkpoint();
  if (trimmed.empty() && rest.empty()) return "The body is empty; send a JSON-RPC 2.0 request.";

  const auto line = std::count(before.begin(), before.end(), '\n') + 1;
  const std::size_t column = count_characters(before.substr(before.rfind('\n') + 1)) + 1;
  return fmt::format("The body is not JSON at line {}, column {}{}: {}.", line, column,
                     rest.empty() ? "" : fmt::format(" ({})", excerpt(rest)),
                     cause(trimmed, rest, diagnosis));
}

}  // namespace idealroot::proto::json
