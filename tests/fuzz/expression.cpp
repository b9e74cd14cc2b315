// Any text is an element or a refusal that points into it, and a printed element reads back as itself.
#include "proto/text/expression.hpp"

#include "core/base/budget.hpp"
#include "proto/bad_parameter.hpp"
#include "proto/json/parse.hpp"
#include "proto/text/printing.hpp"
#include "target.hpp"

namespace {

using namespace idealroot;
using namespace idealroot::proto;

constexpr Limits small{.expression_depth = 30, .rank = 12, .integer_bits = 2048};

std::vector<NamedAlgebra> algebras() {
  Matrix table(4, 2);  // Q x Q, with the identity 2*e1 + e2.
  table[0][0] = 1;
  table[3][1] = 2;
  const auto polynomial = [](std::string_view f) {
    return Algebra::from_polynomial(parse_polynomial(f, small).coefficients);
  };
  return {{polynomial("2x^3-2x^2"), "x"}, {polynomial("3x-2"), "θ"}, {Algebra::from_table({table, 2}), ""}};
}

template <class Parse>
void attempt(std::string_view text, Parse parse) {
  Budget budget;
  budget.integer_bits = small.integer_bits;
  budget.deadline = Budget::Clock::now() + std::chrono::seconds(1);
  const BudgetScope scope(budget);
  try {
    parse();
  } catch (const BadParameter& error) {
    require(error.position >= 1 && error.position <= text.size() + 1, "a position is outside the text");
  } catch (const LimitExceeded&) {
    return;
  } catch (const DeadlinePassed&) {
    return;
  }
}

void read_back(const Element& element, const NamedAlgebra& ambient) {
  try {
    require(parse_element(print_element(element, ambient.variable), ambient, small) == element,
            "an element reads back as another");
  } catch (const BadParameter& error) {
    require(false, error.what());
  }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const std::vector<NamedAlgebra> ambients = algebras();
  // By way of JSON, as in a request, so that it is valid UTF-8.
  const json::Document document = json::parse(json::quote({reinterpret_cast<const char*>(data), size}), 1);
  const std::string_view text = json::Value(document).text();

  attempt(text, [&] { parse_constant(text, small); });
  attempt(text, [&] { parse_polynomial(text, small); });
  for (const NamedAlgebra& ambient : ambients) {
    attempt(text, [&] { read_back(parse_element(text, ambient, small), ambient); });
  }
  return 0;
}
