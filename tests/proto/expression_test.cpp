#include "proto/text/expression.hpp"

#include <fmt/core.h>

#include <random>

#include "proto/bad_parameter.hpp"
#include "proto/text/printing.hpp"
#include "support.hpp"

using namespace idealroot;
using namespace idealroot::proto;

namespace {

// What `parse` gives, as printed, or "reason at position".
template <class Parse>
std::string outcome(Parse parse) {
  try {
    return parse();
  } catch (const BadParameter& error) {
    return fmt::format("{} at {}", error.reason, error.position.value());
  }
}

std::string element(std::string_view text, std::string_view f = "x^3-2") {
  const Polynomial polynomial = parse_polynomial(f, {});
  const NamedAlgebra ambient{Algebra::from_polynomial(polynomial.coefficients), polynomial.variable};
  return outcome([&] { return print_element(parse_element(text, ambient, {}), ambient.variable); });
}

std::string polynomial(std::string_view text) {
  return outcome([&] {
    const Polynomial f = parse_polynomial(text, {});
    return print_element(f.coefficients, f.variable);
  });
}

// In Q x Q.
std::string table_element(std::string_view text) {
  Matrix table(4, 2);
  table[0][0] = table[3][1] = 1;
  const NamedAlgebra ambient{Algebra::from_table({table, 1}), ""};
  return outcome([&] { return print_element(parse_element(text, ambient, {}), ""); });
}

}  // namespace

TEST_CASE("one element, as many systems print it") {
  for (const char* text :
       {"5/4*x^2 - 7*x + 12", "5*x**2/4 - 7*x + 12", "5//4*x^2 - 7x + 12", "12 - 7 x + (5 x^2)/4",
        "1/4*(5*x^2 - 28*x +\r\n  48);", "5/4*x^2 - 7*x + 1\\\r\n    2", "Mod(5/4*x^2 - 7*x + 12, x^3 - 2)",
        "Mod(x, 2*x^3 - 4)^2*5/4 - 7*x + 12", R"($\frac{5}{4}x^{2}-7x+12$)", "[5x² − 28·x + 48] ÷ 4",
        R"(\( \dfrac{5 \cdot x^2}{4} - 7\,\left(x - \frac{12}{7}\right) \))",
        R"($$5x^{2}/4 - 7 \times x + 12$$)", "\u00a05/4\u2009×\u200bx² – 7⋅x + 12", "5/2*x⁻¹ + -7x - -12",
        "(x - 2)(5x - 18)/4 + 3", "5/(2x) - 7x + 6x^3"}) {
    CAPTURE(text);
    CHECK(element(text) == "5/4*x^2 - 7*x + 12");
  }
}

TEST_CASE("precedence") {
  CHECK(element("2^2^3") == "256");
  CHECK(element("-3^2") == "-9");
  CHECK(element("2^-2^2") == "1/16");
  CHECK(element("12/2/3") == "2");
  CHECK(element("1-2-3") == "-4");
  CHECK(element("x^2/2") == "1/2*x^2");
  CHECK(element("2^3x") == "8*x");
  CHECK(element("1/2*4x") == "2*x");
  CHECK(element("x^(1+1)(x+1)") == "x^2 + 2");
  CHECK(element("0^0 + 0^5 + (-1)^(10^30+1)") == "0");
  CHECK(element("x^(10^30+3)", "x^2+1") == "-x");
}

TEST_CASE("names") {
  for (const std::string name :
       {"_a", "θ", "K.1", "$.1", "zeta_5", "\\alpha", "\\zeta_{12}", "ж", "a₁", "e"}) {
    CHECK(element(fmt::format("3{0}^3 + {0}", name), name + "^2+1") == "-2*" + name);
  }
  CHECK(element("\\zeta_8 + zeta8 + \\zeta_{8}", "ζ₈⁴+1") == "3*ζ₈");
  CHECK(element("$$.1$", "$.1^2+1") == "$.1");
  CHECK(element("x", "3x-2") == "2/3");
  CHECK(table_element("1/(2*e1 + e_2) - 3 + e₁e_{1}") == "bad_expression at 22");
  CHECK(table_element("1/(2*e1 + e_2) - 3 + e₁ e_{1}") == "-3/2*e1 - 2*e2");
  for (const char* text : {"e0", "e3", "x", "e", "2e1"}) CHECK(table_element(text) == "bad_expression at 1");
}

TEST_CASE("what is ambiguous or malformed is refused at its position") {
  const std::vector<std::pair<const char*, int>> cases{
      {"1/2x", 4},       {"1/2 (x+1)", 5},     {"1/x^2 x", 7},   {"12 345", 4},  {"12\u202f345", 4},
      {"x 2", 3},        {"1,000", 2},         {"(2, x)", 3},    {"x+y", 3},     {"x2", 1},
      {"x[1]", 2},       {"2\\frac{1}{2}", 2}, {"", 1},          {"x+", 3},      {"(x", 3},
      {"x)", 2},         {"(x]", 3},           {"x^x", 3},       {"x^(1/2)", 3}, {"x²^3", 3},
      {"x⁻", 2},         {"sqrt(2)", 1},       {"\\sqrt{2}", 1}, {"x = 0", 3},   {"Mod(1, 7)", 8},
      {"Mod(x)", 6},     {"Mod(x,0)", 7},      {"$x", 1},        {"²−²@", 1},    {"x²−@", 4},
      {"1\\\n2 + ?", 8}, {"[1, 2, 0]~", 1},    {"[2,1;0,1]", 1}, {"1e5", 1},     {"\\frac12", 6},
      {"x!", 2}};
  for (const auto& example : cases) {
    CAPTURE(example.first);
    CHECK(element(example.first) == fmt::format("bad_expression at {}", example.second));
  }
  CHECK(element("x + 0.5") == "inexact_number at 5");
  CHECK(element("x/(x^3-2)") == "not_invertible at 3");
  CHECK(element("0^-1") == "not_invertible at 1");
  CHECK(element("3 + x^-1", "x^2") == "not_invertible at 5");
}

TEST_CASE("polynomials") {
  CHECK(polynomial("(t+1)^3/2") == "1/2*t^3 + 3/2*t^2 + 3/2*t + 1/2");
  CHECK(polynomial("(x^6-1)/(x^2-1)") == "x^4 + x^2 + 1");
  CHECK(polynomial("x(x-1)(x+1)") == "x^3 - x");
  CHECK(polynomial("x + 1/x") == "bad_expression at 7");
  CHECK(polynomial("x^2 + y") == "bad_expression at 7");
  CHECK(polynomial("polcyclo(5)") == "bad_expression at 1");
  CHECK(polynomial("E(5)^2 + 1") == "bad_expression at 2");
  CHECK(polynomial("Mod(1,3)*x") == "bad_expression at 1");
}

TEST_CASE("rows are printed as if each entry were put in lowest terms by itself") {
  std::mt19937 random(1);
  const auto smooth = [&] {
    Integer product = 1;
    for (const long prime : {2L, 3L, 1000003L, 2305843009213693951L})
      product *= power(Integer(prime), random() % 3);
    return product;
  };
  for (int trial = 0; trial < 300; ++trial) {
    const Rational scale(smooth(), smooth());
    RowPrinter printer(scale);
    for (int rows = 0; rows < 3; ++rows) {
      const Integer shared = smooth();
      Vector row(1 + random() % 40);
      std::string expected;
      for (Integer& entry : row) {
        if (random() % 8 == 0) entry = shared * smooth() * (static_cast<int>(random() % 11) - 5);
        expected += fmt::format(R"({}"{}")", expected.empty() ? "[" : ",", (scale * entry).to_string());
      }
      std::string printed;
      printer.append_coordinates(printed, row);
      CHECK(printed == expected + "]");
    }
  }
}
