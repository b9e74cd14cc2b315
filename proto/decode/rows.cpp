#include "proto/decode/rows.hpp"

#include <algorithm>

#include "core/base/budget.hpp"
#include "proto/decode/numbers.hpp"
#include "proto/decode/refusal.hpp"
#include "proto/text/expression.hpp"
#include "proto/text/numerals.hpp"

namespace idealroot::proto {
namespace {

// In pieces, since one long denominator can make every entry long.
void scale_polling(Row entries, const Integer& factor) {
  const std::size_t piece = factor.is_word() ? 4096 : 8;
  for (std::size_t i = 0; i < entries.size(); i += piece) {
    scale(entries.subspan(i, std::min(piece, entries.size() - i)), factor);
  }
}

}  // namespace

RowReader::RowReader(std::size_t rows, std::size_t columns, const Limits& limits)
    : limits_(limits), numerators_(rows, columns) {}

void RowReader::read_coordinates(const json::Value& array) {
  require_length(array, numerators_.columns(), "coordinates", "vector of the ambient basis");
  checkpoint();
  Integer* entry = numerators_[next_row_++].data();
  for (auto item = array.begin(); item != json::Value::end(); ++item, ++entry) {
    entry += item.skip_some_zeros();
    read_number(*item, *entry);
  }
}

void RowReader::read_number(const json::Value& value, Integer& entry) {
  if (read_plain_fraction(value.text(), entry)) return;
  const Rational number = decode_rational(value, limits_);
  entry = number.numerator();
  put_over({&entry, 1}, number.denominator());
}

bool RowReader::read_plain_fraction(std::string_view text, Integer& entry) {
  const std::size_t slash = text.size() < 3 ? std::string_view::npos : text.find('/');
  std::optional<Integer> numerator = parse_integer(text.substr(0, slash), limits_);
  if (!numerator) return false;
  if (slash != std::string_view::npos) {
    const std::string_view digits = text.substr(slash + 1);
    auto known = denominator_by_text_.find(digits);
    if (known == denominator_by_text_.end()) {
      std::optional<Integer> denominator = parse_integer(digits, limits_);
      if (!denominator || denominator->sign() <= 0) return false;
      known = denominator_by_text_.emplace(digits, denominators_.size()).first;
      denominators_.push_back(std::move(*denominator));
    }
    runs_.push_back({{&entry, 1}, known->second});
  }
  entry = std::move(*numerator);
  return true;
}

void RowReader::put_over(Row entries, const Integer& denominator) {
  if (denominator.is_one()) return;
  runs_.push_back({entries, denominators_.size()});
  denominators_.push_back(denominator);
}

void RowReader::read_element(const json::Value& value, const NamedAlgebra& ambient) {
  if (value.is(json::Kind::array)) return read_coordinates(value);
  checkpoint();
  Element element;
  if (value.is(json::Kind::number)) {
    element = decode_rational(value, limits_) * ambient.algebra->one();
  } else if (!value.is(json::Kind::string)) {
    refuse_type(value, "an element: a number, an expression in a string, or an array of coordinates");
  } else if (const auto integer = parse_integer(value.text(), limits_)) {
    element = *integer * ambient.algebra->one();
  } else {
    element = blame(value, [&] { return parse_element(value.text(), ambient, limits_); });
  }
  const Row row = numerators_[next_row_++];
  std::copy(element.numerators().begin(), element.numerators().end(), row.begin());
  put_over(row, element.denominator());
}

RationalMatrix RowReader::finish() && {
  Integer common = 1;
  for (const Integer& denominator : denominators_) include_denominator(common, denominator, limits_);
  if (common.is_one()) return {std::move(numerators_), 1};

  for (Integer& denominator : denominators_) {
    checkpoint();
    denominator = exact_quotient(common, denominator);
  }
  // The runs are in the order of the entries, and what lies between them is integers.
  Integer* done = numerators_.entries().data();
  for (const auto& [entries, denominator] : runs_) {
    scale_polling({done, entries.data()}, common);
    scale_polling(entries, denominators_[denominator]);
    done = entries.data() + entries.size();
  }
  scale_polling({done, numerators_.entries().data() + numerators_.entries().size()}, common);
  return {std::move(numerators_), std::move(common)};
}

RationalMatrix decode_elements(const json::Value& array, const NamedAlgebra& ambient, const Limits& limits) {
  if (!array.is(json::Kind::array)) refuse_type(array, "an array of elements");
  if (array.size() > limits.ideals) throw LimitExceeded("ideals", limits.ideals);
  RowReader reader(array.size(), ambient.algebra->rank(), limits);
  for (const json::Value& item : array) reader.read_element(item, ambient);
  return std::move(reader).finish();
}

RationalMatrix decode_element(const json::Value& value, const NamedAlgebra& ambient, const Limits& limits) {
  RowReader reader(1, ambient.algebra->rank(), limits);
  reader.read_element(value, ambient);
  return std::move(reader).finish();
}

}  // namespace idealroot::proto
