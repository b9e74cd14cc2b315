// Rows of rational numbers, brought to one denominator.
#pragma once

#include <unordered_map>

#include "proto/json/value.hpp"
#include "proto/limits.hpp"
#include "proto/text/named_algebra.hpp"

namespace idealroot::proto {

// Bases hold mostly integers and a few distinct denominators, so each of those is converted only once and
// no entry is put in lowest terms.
class RowReader {
 public:
  RowReader(std::size_t rows, std::size_t columns, const Limits& limits);

  // Each fills the next row.
  void read_coordinates(const json::Value& array);
  void read_element(const json::Value& value, const NamedAlgebra& ambient);

  [[nodiscard]] RationalMatrix finish() &&;

 private:
  // Entries that still stand over denominators_[denominator].
  struct Run {
    Row entries;
    std::size_t denominator;
  };

  void read_number(const json::Value& value, Integer& entry);
  bool read_plain_fraction(std::string_view text, Integer& entry);
  void put_over(Row entries, const Integer& denominator);

  const Limits& limits_;
  Matrix numerators_;
  std::size_t next_row_ = 0;
  Vector denominators_;
  std::unordered_map<std::string_view, std::size_t> denominator_by_text_;
  std::vector<Run> runs_;
};

// From an array of elements.
RationalMatrix decode_elements(const json::Value& array, const NamedAlgebra& ambient, const Limits& limits);
// A matrix of one row.
RationalMatrix decode_element(const json::Value& value, const NamedAlgebra& ambient, const Limits& limits);

}  // namespace idealroot::proto
