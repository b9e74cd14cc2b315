#include "proto/text/expression.hpp"

#include <fmt/core.h>

#include "core/base/budget.hpp"
#include "proto/text/lexer.hpp"
#include "proto/text/names.hpp"
#include "proto/text/numerals.hpp"
#include "proto/text/terms.hpp"
#include "proto/text/wording.hpp"

namespace idealroot::proto {
namespace {

// What an expression may name.
enum class Scope { constant, polynomial, element };

// Evaluates as it reads:
//   sum     = product { ("+" | "-") product }
//   product = signed { ("*" | "/") signed | power }
//   signed  = ("+" | "-") signed | power
//   power   = atom [ "^" signed | superscript ]
//   atom    = number | name | bracket sum bracket | "\frac" "{" sum "}" "{" sum "}" | "Mod(" sum "," sum ")"
class Parser {
 public:
  Parser(Lexer& lexer, Scope scope, const Algebra* algebra, std::string_view variable, const Limits& limits)
      : lexer_(lexer),
        scope_(scope),
        algebra_(algebra),
        variable_(variable),
        limits_(limits),
        arithmetic_(algebra, limits) {}

  RationalVector whole() {
    const Terms value = sum();
    if (!next_is(Symbol::end)) fail_on_leftover("this closes no bracket; remove it or open one");
    return arithmetic_.to_vector(value);
  }

  [[nodiscard]] std::string_view variable() const { return variable_; }

 private:
  [[nodiscard]] bool next_is(Symbol symbol) const { return lexer_.peek().symbol == symbol; }

  [[noreturn]] void fail_on_leftover(std::string_view cause) const {
    if (next_is(Symbol::comma)) {
      cause = R"(a string holds one value, with no commas; send several as a JSON array, such as [2, "x+1"])";
    } else if (next_is(Symbol::caret) || next_is(Symbol::superscript)) {
      cause = "a power of a superscript power is ambiguous; use brackets";
    }
    lexer_.fail(lexer_.peek(), cause);
  }

  Terms sum() {
    Terms total = product();
    while (next_is(Symbol::plus) || next_is(Symbol::minus)) {
      const Token sign = lexer_.take();
      arithmetic_.add(total, with_sign(sign, product()));
    }
    return total;
  }

  Terms product() {
    Terms value = signed_power();
    for (bool follows_divisor = false;;) {
      const Token next = lexer_.peek();
      if (next.symbol == Symbol::times || next.symbol == Symbol::over) {
        lexer_.take();
        const Token operand = lexer_.peek();
        follows_divisor = next.symbol == Symbol::over;
        value = follows_divisor ? divide(std::move(value), signed_power(), operand)
                                : arithmetic_.multiply(value, signed_power());
      } else if (is_implied_factor(next, follows_divisor)) {
        value = arithmetic_.multiply(value, implied_factor());
      } else {
        return value;
      }
    }
  }

  [[nodiscard]] bool is_implied_factor(const Token& next, bool follows_divisor) const {
    if (next.symbol == Symbol::number) {
      lexer_.fail(next, "an operator is missing before this number; write one, or join the digits");
    }
    if (next.symbol != Symbol::name && next.symbol != Symbol::open && next.symbol != Symbol::frac)
      return false;
    if (follows_divisor && next.symbol == Symbol::open) {
      lexer_.fail(next, "1/2 (…) could be 1/2*(…), as in Mathematica, or 1/(2*(…)); write * or brackets");
    }
    if (follows_divisor) lexer_.fail(next, "1/2x could be (1/2)*x or 1/(2*x); write * or brackets");
    if (next.symbol == Symbol::frac && last_atom_ == Symbol::number) {
      lexer_.fail(next, "a number before a fraction could be a sum or a product; write + or *");
    }
    return true;
  }

  // x(x+1) is a product, but E(5) and x[1] are names in some systems.
  Terms implied_factor() {
    const Token start = lexer_.peek();
    const bool may_be_argument = last_atom_ == Symbol::name && start.symbol == Symbol::open;
    const std::size_t names_before = names_read_;
    Terms factor = power();
    if (may_be_argument && names_read_ == names_before) {
      lexer_.fail(start, "this could be an argument, an index or a factor; write * for a product");
    }
    return factor;
  }

  Terms signed_power() {
    const bool has_sign = next_is(Symbol::plus) || next_is(Symbol::minus);
    if (!has_sign) return power();
    const Token sign = lexer_.take();
    return with_sign(sign, nested(&Parser::signed_power));
  }

  // Every recursion passes through here, so this one count bounds the stack.
  Terms nested(Terms (Parser::*rule)()) {
    if (++depth_ > limits_.expression_depth)
      throw LimitExceeded("expression_depth", limits_.expression_depth);
    Terms value = (this->*rule)();
    --depth_;
    return value;
  }

  Terms power() {
    checkpoint();
    const Token start = lexer_.peek();
    Terms base = atom();
    last_atom_ = start.symbol;
    if (!next_is(Symbol::caret) && !next_is(Symbol::superscript)) return base;
    const Integer n = exponent();
    last_atom_ = Symbol::caret;
    return arithmetic_.power(n.sign() < 0 ? divide(constant(1), base, start) : base, abs(n));
  }

  Integer exponent() {
    const Token mark = lexer_.take();
    if (mark.symbol == Symbol::superscript) {
      std::optional<Integer> value = parse_integer(superscript_as_ascii(mark.text), limits_);
      if (!value) lexer_.fail(mark, "this superscript is not an integer");
      return std::move(*value);
    }
    const Token start = lexer_.peek();
    const std::size_t names_before = names_read_;
    const Rational value = constant_value(nested(&Parser::signed_power));
    if (names_read_ != names_before || !value.is_integer())
      lexer_.fail(start, "an exponent must be an integer");
    return value.numerator();
  }

  Terms atom() {
    if (next_is(Symbol::open)) return bracketed();
    if (next_is(Symbol::frac)) return fraction();
    if (next_is(Symbol::number)) return constant(parse_integer(lexer_.take().text, limits_).value());
    if (!next_is(Symbol::name)) lexer_.fail(lexer_.peek(), "expected a number, a name or an opening bracket");
    ++names_read_;
    const Token name = lexer_.take();
    return name.text == "Mod" && lexer_.peek().text == "(" ? residue_class(name) : named(name);
  }

  Terms bracketed() {
    const std::string_view open = lexer_.take().text;
    Terms value = nested(&Parser::sum);
    expect(std::string_view(")]}").substr(std::string_view("([{").find(open), 1));
    return value;
  }

  void expect(std::string_view bracket) {
    if (lexer_.peek().text != bracket) fail_on_leftover(fmt::format("expected '{}'", bracket));
    lexer_.take();
  }

  Terms fraction() {
    lexer_.take();
    const auto argument = [this] {
      if (lexer_.peek().text != "{") lexer_.fail(lexer_.peek(), R"(expected '{', as in \frac{1}{2})");
      return bracketed();
    };
    Terms numerator = argument();
    const Token start = lexer_.peek();
    return divide(std::move(numerator), argument(), start);
  }

  // PARI's Mod(a, f).
  Terms residue_class(const Token& name) {
    if (scope_ != Scope::element || !algebra_->is_polynomial()) {
      lexer_.fail(name, "Mod(a, f) is an element of the algebra of f, which cannot stand here");
    }
    lexer_.take();
    Terms value = nested(&Parser::sum);
    if (!next_is(Symbol::comma)) lexer_.fail(lexer_.peek(), "expected ',' and the modulus, as in Mod(a, f)");
    lexer_.take();

    const Token start = lexer_.peek();
    Parser in_polynomials(lexer_, Scope::polynomial, nullptr, variable_, limits_);
    in_polynomials.depth_ = depth_;
    const RationalVector modulus = in_polynomials.arithmetic_.to_vector(in_polynomials.nested(&Parser::sum));
    const Vector& own = algebra_->polynomial();
    if (modulus.size() != own.size() ||
        (own.back() / modulus[own.size() - 1]) * modulus != RationalVector(own)) {
      lexer_.fail(start, "the modulus is not the algebra's polynomial; send the algebra that it belongs to");
    }
    expect(")");
    return value;
  }

  Terms named(const Token& name) {
    // Else polcyclo(5) would be the polynomial 5 * polcyclo.
    const bool is_call = next_is(Symbol::open) && count_characters(name.text) > 1 && name.text[0] != '\\';
    if (scope_ == Scope::polynomial && variable_.empty() && !is_call) {
      lexer_.refuse_unescaped_latex(name);
      variable_ = name.text;
    }
    if (!variable_.empty()) {
      if (name.text == variable_ || canonical_name(name.text) == canonical_name(variable_)) {
        return arithmetic_.variable();
      }
    } else if (scope_ == Scope::element) {
      const std::string canonical = canonical_name(name.text);
      const auto k = canonical[0] == 'e' ? parse_integer(canonical.substr(1), limits_) : std::nullopt;
      if (k && *k >= 1 && *k <= algebra_->rank()) return {{k->word(), 1}};
    }
    lexer_.fail(name, is_call ? "functions are not evaluated; send the value, or write * for a product"
                              : fmt::format("{} {}", excerpt(name.text), unknown_name_advice()));
  }

  [[nodiscard]] std::string unknown_name_advice() const {
    if (scope_ == Scope::constant) return "is a name, but a number belongs here";
    if (scope_ == Scope::polynomial)
      return fmt::format("is a second variable beside '{}'; use one", variable_);
    if (variable_.empty()) return fmt::format("is none of the basis elements e1 to e{}", algebra_->rank());
    return fmt::format("is not the variable; write the element in '{}', or set the algebra's \"variable\"",
                       variable_);
  }

  [[nodiscard]] Terms with_sign(const Token& sign, Terms value) const {
    if (sign.symbol == Symbol::minus) return arithmetic_.multiply(value, constant(-1));
    return value;
  }

  [[nodiscard]] Terms divide(Terms dividend, const Terms& divisor, const Token& at) const {
    std::optional<Terms> quotient = arithmetic_.divide(std::move(dividend), divisor);
    if (quotient) return std::move(*quotient);
    if (divisor.empty()) lexer_.fail(at, "this divisor is zero", reason::not_invertible);
    if (algebra_ == nullptr) lexer_.fail(at, "this division leaves a remainder, so it gives no polynomial");
    lexer_.fail(at, "this is a zero-divisor of the algebra, so it has no inverse", reason::not_invertible);
  }

  Lexer& lexer_;
  Scope scope_;
  const Algebra* algebra_;
  std::string_view variable_;
  const Limits& limits_;
  TermArithmetic arithmetic_;
  std::size_t depth_ = 0;
  std::size_t names_read_ = 0;
  Symbol last_atom_ = Symbol::end;
};

void refuse_printed_objects(const Lexer& lexer, std::string_view text) {
  const Token& first = lexer.peek();
  if (first.text == "Fractional" || first.text == "Ideal" || first.text == "ideal" ||
      first.text == "Principal") {
    lexer.fail(first,
               R"(this is a printed ideal; send its generators as a JSON array, such as [2, "x + 1"])");
  }
  if (first.text != "[" && first.text != "Mat") return;
  const bool is_displayed =
      text.find("]\n") < text.rfind("\n[") && text.rfind("\n[") != std::string_view::npos;
  const bool is_matrix =
      first.text == "[" ? is_displayed || text.find(';') < text.find(']') : text.ends_with(')');
  if (!is_matrix && text.find('~') == std::string_view::npos) return;
  lexer.fail(
      first,
      "a PARI column […]~ or matrix […;…] holds coordinates on PARI's own basis nf.zk, which is not "
      "known here. Send nf.zk * v for an element v; for an ideal A, send the entries of nf.zk * A as its "
      "'basis', and those of nf.zk as the order's");
}

}  // namespace

Rational parse_constant(std::string_view text, const Limits& limits) {
  Lexer lexer(text);
  return Parser(lexer, Scope::constant, nullptr, "", limits).whole()[0];
}

Polynomial parse_polynomial(std::string_view text, const Limits& limits) {
  Lexer lexer(text);
  Parser parser(lexer, Scope::polynomial, nullptr, "", limits);
  return {parser.whole(), std::string(parser.variable())};
}

Element parse_element(std::string_view text, const NamedAlgebra& ambient, const Limits& limits) {
  Lexer lexer(text);
  if (lexer.peek().text != ambient.variable) refuse_printed_objects(lexer, text);
  return Parser(lexer, Scope::element, ambient.algebra.get(), ambient.variable, limits).whole();
}

}  // namespace idealroot::proto
