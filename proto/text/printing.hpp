// Numbers in lowest terms, and elements as PARI prints them.
#pragma once

#include <map>
#include <string>
#include <string_view>

#include "core/arith/rational_matrix.hpp"

namespace idealroot::proto {

// Prints the entries of integer rows, each times one positive rational.
class RowPrinter {
 public:
  explicit RowPrinter(Rational scale) : scale_(std::move(scale)) {}

  // As a JSON array of strings.
  void append_coordinates(std::string& out, ConstRow row);
  // As "1/2*x^2 - x + 3", or with no variable as "3*e1 - e2".
  void append_expression(std::string& out, ConstRow row, std::string_view variable);

 private:
  void start(ConstRow row);
  void append_entry(std::string& out, std::size_t column);
  void append_fraction(std::string& out, const Integer& entry, const Integer& divisor);

  Rational scale_;
  ConstRow row_;
  Vector reduced_row_;       // Holds row_ if a factor was cancelled from it.
  Integer denominator_ = 1;  // That of the scale, less what the whole row cancels.
  Integer shared_ = 1;       // A divisor of it that holds all that any entry but the last cancels.
  Integer numerator_;        // Kept for its memory.
  std::map<Integer, std::string> denominator_texts_;  // By the divisor that was cancelled.
};

std::string print_element(const RationalVector& element, std::string_view variable);

}  // namespace idealroot::proto
