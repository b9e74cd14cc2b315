#include "proto/decode/algebra.hpp"

#include <fmt/core.h>

#include <array>

#include "core/base/budget.hpp"
#include "proto/decode/members.hpp"
#include "proto/decode/numbers.hpp"
#include "proto/decode/refusal.hpp"
#include "proto/decode/rows.hpp"
#include "proto/text/expression.hpp"
#include "proto/text/names.hpp"
#include "proto/text/wording.hpp"

namespace idealroot::proto {
namespace {

using json::Kind;
using json::Value;

void require_rank(std::size_t rank, const Limits& limits) {
  if (rank > limits.rank) throw LimitExceeded("rank", limits.rank);
}

// Before the cube is allocated, so that a short body cannot ask for a large one.
void require_cube(const Value& table, std::size_t size) {
  require_length(table, size, "rows", "basis element");
  for (const Value& row : table) {
    checkpoint();
    require_length(row, size, "products", "basis element");
    for (const Value& product : row) require_length(product, size, "coordinates", "basis element");
  }
}

AlgebraPtr decode_table(const Value& table, const Limits& limits) {
  if (!table.is(Kind::array)) refuse_type(table, "an array M, with M[i][j] the coordinates of e_i * e_j");
  const std::size_t rank = table.size();
  if (rank == 0) refuse(table, Flaw::not_an_algebra, "The table is empty; an algebra has rank 1 or more.");
  require_rank(rank, limits);
  require_cube(table, rank);
  RowReader reader(rank * rank, rank, limits);
  for (const Value& row : table) {
    for (const Value& product : row) reader.read_coordinates(product);
  }
  return blame(table, [&] { return Algebra::from_table(std::move(reader).finish()); });
}

Polynomial decode_coefficients(const Value& value, const Limits& limits) {
  if (!value.is(Kind::array)) {
    refuse_type(value, R"(a polynomial such as "x^2+4", or its coefficients from the constant term up)");
  }
  if (value.size() == 0) {
    refuse(value, Flaw::not_an_algebra, "There are no coefficients; send a polynomial of degree 1 or more.");
  }
  require_rank(value.size() - 1, limits);
  RowReader reader(1, value.size(), limits);
  reader.read_coordinates(value);
  return {std::move(reader).finish().row(0), ""};
}

NamedAlgebra decode_polynomial(const Value& value, const Limits& limits) {
  return blame(value, [&] {
    const Polynomial f =
        value.is(Kind::string) ? parse_polynomial(value.text(), limits) : decode_coefficients(value, limits);
    require_rank(f.coefficients.size() - 1, limits);
    return NamedAlgebra{Algebra::from_polynomial(f.coefficients), f.variable.empty() ? "x" : f.variable};
  });
}

std::string decode_variable(const Value& value) {
  if (!value.is(Kind::string)) refuse_type(value, R"(a name, such as "a")");
  const std::string_view name = value.text();
  if (name.empty() || name.size() > max_name_bytes || name_length(name) != name.size()) {
    refuse(value, reason::bad_expression,
           fmt::format("{} is not a name; send one such as a, _a, θ or K.1.", excerpt(name)));
  }
  return std::string(name);
}

void append_integer_rows(Matrix& matrix, const Value& rows, const Limits& limits) {
  for (const Value& row : rows) matrix.append(decode_integers(row, limits));
}

}  // namespace

NamedAlgebra decode_algebra(const Value& value, const Limits& limits) {
  if (value.is(Kind::string)) return decode_polynomial(value, limits);
  if (!value.is(Kind::object)) {
    refuse_type(value, R"(a polynomial such as "x^2+4", {"polynomial": coefficients} or {"table": M})");
  }
  constexpr std::array<std::string_view, 3> names{"polynomial", "table", "variable"};
  const Members members(value, names);
  const std::optional<Value> variable = members.find("variable");
  if (members.choose("polynomial", "table")) {
    NamedAlgebra named = decode_polynomial(members["polynomial"], limits);
    if (variable) named.variable = decode_variable(*variable);
    return named;
  }
  if (variable) {
    refuse(*variable, reason::unknown_member,
           "A table has no variable, as its basis is e1, e2, …; remove it.");
  }
  return {decode_table(members["table"], limits), ""};
}

FiniteRing decode_finite_ring(const Value& value, const Limits& limits) {
  constexpr std::array<std::string_view, 2> names{"moduli", "table"};
  const Members members(value, names);
  const Value given_moduli = members["moduli"];
  const Value given_table = members["table"];
  if (!given_moduli.is(Kind::array)) refuse_type(given_moduli, "an array of positive integers");
  require_rank(given_moduli.size(), limits);
  if (given_moduli.size() == 0) {
    refuse(given_moduli, reason::wrong_length, "There are no moduli; the zero ring has the moduli [1].");
  }
  Vector moduli;
  for (const Value& modulus : given_moduli) moduli.push_back(decode_positive_integer(modulus, limits));

  require_cube(given_table, moduli.size());
  Matrix table(0, moduli.size());
  for (const Value& products : given_table) append_integer_rows(table, products, limits);
  return blame(given_table, [&] { return FiniteRing(std::move(moduli), std::move(table)); });
}

Matrix decode_finite_map(const Value& value, const FiniteRing& source, const FiniteRing& target,
                         const Limits& limits) {
  require_length(value, source.size(), "rows", "modulus of the source");
  for (const Value& row : value) require_length(row, target.size(), "coordinates", "modulus of the target");
  Matrix map(0, target.size());
  append_integer_rows(map, value, limits);
  return map;
}

}  // namespace idealroot::proto
