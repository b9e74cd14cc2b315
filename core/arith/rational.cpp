#include "core/arith/rational.hpp"

#include <stdexcept>

namespace idealroot {

Rational::Rational(Integer numerator, Integer denominator)
    : numerator_(std::move(numerator)), denominator_(std::move(denominator)) {
  if (denominator_.is_one()) return;
  if (denominator_.is_zero()) throw std::domain_error("division by zero");
  Integer common = gcd(numerator_, denominator_);
  if (denominator_.sign() < 0) common.negate();
  numerator_.divide_exactly(common);
  denominator_.divide_exactly(common);
}

void Rational::append_decimal(std::string& out) const {
  numerator_.append_decimal(out);
  if (is_integer()) return;
  out += '/';
  denominator_.append_decimal(out);
}

std::string Rational::to_string() const {
  std::string text;
  append_decimal(text);
  return text;
}

std::strong_ordering operator<=>(const Rational& a, const Rational& b) {
  if (a.denominator_ == b.denominator_) return a.numerator_ <=> b.numerator_;
  return a.numerator_ * b.denominator_ <=> b.numerator_ * a.denominator_;
}

Rational operator+(const Rational& a, const Rational& b) {
  return {a.numerator() * b.denominator() + b.numerator() * a.denominator(),
          a.denominator() * b.denominator()};
}

Rational operator-(const Rational& a, const Rational& b) { return a + Rational(-1) * b; }

Rational operator*(const Rational& a, const Rational& b) {
  if (a.is_one()) return b;
  if (b.is_one()) return a;
  return {a.numerator() * b.numerator(), a.denominator() * b.denominator()};
}

Rational operator/(const Rational& a, const Rational& b) {
  if (b.is_one()) return a;
  return {a.numerator() * b.denominator(), a.denominator() * b.numerator()};
}

Rational power(const Rational& base, std::size_t exponent) {
  return {power(base.numerator(), exponent), power(base.denominator(), exponent)};
}

Rational gcd(const Rational& a, const Rational& b) {
  return {gcd(a.numerator(), b.numerator()), lcm(a.denominator(), b.denominator())};
}

}  // namespace idealroot
