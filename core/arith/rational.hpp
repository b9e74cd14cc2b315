// Rational numbers, always in lowest terms with a positive denominator.
#pragma once

#include "core/arith/integer.hpp"

namespace idealroot {

class Rational {
 public:
  Rational() = default;
  Rational(Integer value) : numerator_(std::move(value)) {}  // NOLINT(google-explicit-constructor)
  template <std::integral T>
  Rational(T value) : numerator_(value) {}  // NOLINT(google-explicit-constructor)
  // A zero denominator throws std::domain_error.
  Rational(Integer numerator, Integer denominator);

  [[nodiscard]] const Integer& numerator() const { return numerator_; }
  [[nodiscard]] const Integer& denominator() const { return denominator_; }
  [[nodiscard]] bool is_integer() const { return denominator_.is_one(); }
  [[nodiscard]] bool is_zero() const { return numerator_.is_zero(); }
  [[nodiscard]] bool is_one() const { return numerator_.is_one() && is_integer(); }

  // "3" or "-1/2".
  void append_decimal(std::string& out) const;
  [[nodiscard]] std::string to_string() const;

  friend bool operator==(const Rational&, const Rational&) = default;
  friend std::strong_ordering operator<=>(const Rational& a, const Rational& b);

 private:
  Integer numerator_;
  Integer denominator_ = 1;
};

Rational operator+(const Rational& a, const Rational& b);
Rational operator-(const Rational& a, const Rational& b);
Rational operator*(const Rational& a, const Rational& b);
Rational operator/(const Rational& a, const Rational& b);
Rational power(const Rational& base, std::size_t exponent);

// The positive generator of aZ + bZ.
Rational gcd(const Rational& a, const Rational& b);

}  // namespace idealroot
