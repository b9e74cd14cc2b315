// The tokens of an expression, whichever system printed it.
#pragma once

#include <string>
#include <string_view>

#include "proto/bad_parameter.hpp"

namespace idealroot::proto {

enum class Symbol {
  number,
  name,
  plus,
  minus,
  times,
  over,
  caret,
  superscript,
  open,
  close,
  comma,
  frac,
  end
};

struct Token {
  Symbol symbol = Symbol::end;
  std::string_view text;
};

// The text is valid UTF-8, and outlives the lexer.
class Lexer {
 public:
  explicit Lexer(std::string_view text);
  Lexer(const Lexer&) = delete;
  Lexer& operator=(const Lexer&) = delete;

  [[nodiscard]] const Token& peek() const { return next_; }
  Token take();

  // Throws BadParameter with the token's position in the text as it was sent.
  [[noreturn]] void fail(const Token& at, std::string_view cause,
                         const char* why = reason::bad_expression) const;
  // In JSON, "\theta" is a tab and the name heta.
  void refuse_unescaped_latex(const Token& name) const;

 private:
  void skip_space();
  [[nodiscard]] Token scan() const;
  [[nodiscard]] Token scan_number() const;
  [[noreturn]] void fail_on_stray() const;

  std::string_view sent_;
  std::string joined_;     // The text without its backslash-newlines, if it has any.
  std::string_view text_;  // One of the two above.
  std::string_view rest_;
  Token next_;
};

// "⁻¹²" as "-12".
std::string superscript_as_ascii(std::string_view superscript);

}  // namespace idealroot::proto
