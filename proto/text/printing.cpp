#include "proto/text/printing.hpp"

#include "core/base/budget.hpp"

namespace idealroot::proto {
namespace {

void append_monomial(std::string& out, std::string_view variable, std::size_t column) {
  if (variable.empty()) {
    out.append("e").append(std::to_string(column + 1));
  } else {
    out += variable;
    if (column > 1) out.append("^").append(std::to_string(column));
  }
}

}  // namespace

// A gcd of long integers costs ten products, so a row takes a few and not one for each entry.
void RowPrinter::start(ConstRow row) {
  checkpoint();
  row_ = row.first(length(row));
  if (scale_.is_integer()) return;
  denominator_texts_.clear();
  shared_ = denominator_ = scale_.denominator();
  if (denominator_.is_word() || row_.empty()) return;

  const Integer cancelled = content(row_, denominator_);
  reduced_row_ = to_vector(row_);
  divide_exactly(reduced_row_, cancelled);
  row_ = reduced_row_;
  denominator_.divide_exactly(cancelled);
  shared_ = denominator_;
  if (denominator_.is_word()) return;

  // The last entry is left out because, in the basis of an order, it cancels a lot.
  Integer product = 1;
  for (const Integer& entry : row_.first(row_.size() - 1)) {
    if (entry.is_zero()) continue;
    checkpoint();
    product *= entry;
    product.reduce(denominator_);
  }
  shared_ = gcd(product, denominator_);
}

void RowPrinter::append_entry(std::string& out, std::size_t column) {
  const Integer& entry = row_[column];
  if (!entry.is_word() || !scale_.numerator().is_word() || !denominator_.is_word()) checkpoint();
  if (scale_.is_one()) return entry.append_decimal(out);
  if (denominator_.is_one()) return (entry * scale_.numerator()).append_decimal(out);
  const Integer& may_cancel = column + 1 == row_.size() ? denominator_ : shared_;
  append_fraction(out, entry, may_cancel.is_one() ? 1 : gcd(entry, may_cancel));
}

void RowPrinter::append_fraction(std::string& out, const Integer& entry, const Integer& divisor) {
  numerator_ = entry;
  if (!divisor.is_one()) numerator_.divide_exactly(divisor);
  if (!scale_.numerator().is_one()) numerator_ *= scale_.numerator();
  numerator_.append_decimal(out);
  if (divisor == denominator_) return;
  out += '/';
  if (denominator_.is_word()) return Integer(denominator_.word() / divisor.word()).append_decimal(out);
  std::string& digits = denominator_texts_[divisor];
  if (digits.empty()) exact_quotient(denominator_, divisor).append_decimal(digits);
  out += digits;
}

void RowPrinter::append_coordinates(std::string& out, ConstRow row) {
  constexpr std::string_view zeros = R"("0","0","0","0","0","0","0","0","0","0","0","0","0","0","0","0",)";
  constexpr std::size_t zero_bytes = 4;
  start(row);
  out += '[';
  for (std::size_t column = 0; column < row.size();) {
    std::size_t run = 0;
    while (column + run < row.size() && run < zeros.size() / zero_bytes && row[column + run].is_zero()) ++run;
    if (run > 0) {
      out += zeros.substr(0, run * zero_bytes);
      column += run;
    } else {
      out += '"';
      append_entry(out, column++);
      out += "\",";
    }
  }
  if (!row.empty()) out.pop_back();
  out += ']';
}

void RowPrinter::append_expression(std::string& out, ConstRow row, std::string_view variable) {
  start(row);
  if (row_.empty()) out += '0';
  const std::size_t beginning = out.size();
  std::string coefficient;
  for (std::size_t i = 0; i < row_.size(); ++i) {
    const std::size_t column = variable.empty() ? i : row_.size() - 1 - i;
    if (row_[column].is_zero()) continue;
    coefficient.clear();
    append_entry(coefficient, column);
    const bool is_negative = coefficient.front() == '-';
    const std::string_view magnitude = std::string_view(coefficient).substr(is_negative ? 1 : 0);
    if (out.size() > beginning) {
      out += is_negative ? " - " : " + ";
    } else if (is_negative) {
      out += '-';
    }
    if (column == 0 && !variable.empty()) {
      out += magnitude;
    } else {
      if (magnitude != "1") out.append(magnitude).append("*");
      append_monomial(out, variable, column);
    }
  }
}

std::string print_element(const RationalVector& element, std::string_view variable) {
  std::string text;
  RowPrinter({1, element.denominator()}).append_expression(text, element.numerators(), variable);
  return text;
}

}  // namespace idealroot::proto
