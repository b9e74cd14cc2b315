#include "proto/decode/lattices.hpp"

#include <fmt/core.h>

#include <array>

#include "core/algorithms/trial_division.hpp"
#include "core/base/budget.hpp"
#include "core/ideal/arithmetic.hpp"
#include "proto/decode/refusal.hpp"
#include "proto/decode/rows.hpp"
#include "proto/text/printing.hpp"
#include "proto/text/wording.hpp"

namespace idealroot::proto {
namespace {

using json::Kind;
using json::Value;

constexpr std::array<std::string_view, 2> spanning_sets{"basis", "generators"};

// Runs `build`, and adds to a failure the product that leaves the lattice, in the user's variable.
template <class Build>
auto showing_product(const NamedAlgebra& ambient, Build build) {
  try {
    return build();
  } catch (const NotClosed& error) {
    const auto show = [&](const Element& element) {
      constexpr std::size_t longest_element = 160;
      return shortened(print_element(element, ambient.variable), longest_element);
    };
    throw InvalidInput(error.flaw, fmt::format("({}) * ({}) = {} lies outside. {}", show(error.left),
                                               show(error.right), show(error.product), error.what()));
  }
}

OrderPtr decode_given_order(const Value& value, const NamedAlgebra& ambient, const Limits& limits) {
  if (!value.is(Kind::object)) refuse_type(value, R"({"basis": [elements]} or {"generators": [elements]})");
  const Members members(value, spanning_sets);
  if (members.choose("basis", "generators")) {
    return Order::from_basis(ambient.algebra, decode_elements(members["basis"], ambient, limits));
  }
  const RationalMatrix rows = decode_elements(members["generators"], ambient, limits);
  std::vector<Element> generators;
  for (std::size_t i = 0; i < rows.rows(); ++i) {
    checkpoint();
    generators.push_back(rows.row(i));
  }
  return Order::from_generators(ambient.algebra, generators);
}

Ideal decode_given_ideal(const Value& value, const Setting& setting, const Limits& limits) {
  const auto elements = [&](const Value& array) { return decode_elements(array, setting.ambient, limits); };
  if (value.is(Kind::number) || value.is(Kind::string)) {
    return Ideal::from_generators(setting.order, decode_element(value, setting.ambient, limits));
  }
  if (value.is(Kind::array)) return Ideal::from_generators(setting.order, elements(value));
  if (!value.is(Kind::object)) {
    refuse_type(value,
                R"(an ideal: a number, an expression, an array of generators or {"basis": [elements]})");
  }
  const Members members(value, spanning_sets);
  return members.choose("basis", "generators")
             ? Ideal::from_basis(setting.order, elements(members["basis"]))
             : Ideal::from_generators(setting.order, elements(members["generators"]));
}

}  // namespace

OrderPtr decode_order(const Members& owner, const NamedAlgebra& ambient, const Limits& limits) {
  if (const std::optional<Value> value = owner.find("order")) {
    return blame(*value, [&] {
      return showing_product(ambient, [&] { return decode_given_order(*value, ambient, limits); });
    });
  }
  try {
    return showing_product(ambient, [&] { return Order::standard(ambient.algebra); });
  } catch (const InvalidInput& error) {
    refuse_member(owner.object(), "order", reason_of(error.flaw),
                  fmt::format("With no 'order', the ambient basis must span one. {} That is: "
                              "\"order\":{{\"generators\":[\"e1\",…]}}.",
                              error.what()));
  }
}

Ideal decode_ideal(const Value& value, const Setting& setting, const Limits& limits) {
  return blame(value, [&] {
    return showing_product(setting.ambient, [&] { return decode_given_ideal(value, setting, limits); });
  });
}

std::vector<Ideal> decode_ideals(const Value& value, const Setting& setting, const Limits& limits) {
  if (!value.is(Kind::array)) refuse_type(value, "an array of ideals");
  if (value.size() > limits.ideals) throw LimitExceeded("ideals", limits.ideals);
  std::vector<Ideal> ideals;
  ideals.reserve(value.size());
  for (const Value& item : value) ideals.push_back(decode_ideal(item, setting, limits));
  return ideals;
}

std::vector<Ideal> decode_factors(const Value& value, const Setting& setting, const Limits& limits) {
  std::vector<Ideal> factors = decode_ideals(value, setting, limits);
  auto item = value.begin();
  for (const Ideal& factor : factors) {
    if (!factor.is_integral()) {
      refuse(*item, Flaw::not_integral,
             "This factor is not inside the order; ideal.split gives its numerator.");
    }
    if (factor.is_unit())
      refuse(*item, reason::out_of_range, "This factor is the whole order; leave it out.");
    if (!is_invertible(factor)) {
      refuse(*item, Flaw::not_invertible,
             "This factor is not invertible; ideal.blowup gives the least order in which it is.");
    }
    ++item;
  }
  blame(value, [&] { require_coprime(factors); });
  return factors;
}

}  // namespace idealroot::proto
