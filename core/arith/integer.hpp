// Integers of any size: a value type over FLINT's fmpz, with the one-word cases inline.
#pragma once

#include <compare>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace idealroot {

class Integer {
 public:
  Integer() = default;
  template <std::integral T>
  Integer(T value) {  // NOLINT(google-explicit-constructor): literals read as integers
    if (std::cmp_less_equal(value, word_max) && std::cmp_greater_equal(value, -word_max)) {
      word_ = static_cast<long>(value);
    } else if constexpr (std::signed_integral<T>) {
      assign_signed(value);
    } else {
      assign_unsigned(value);
    }
  }
  Integer(const Integer& other) { *this = other; }
  Integer(Integer&& other) noexcept : word_(std::exchange(other.word_, 0)) {}
  Integer& operator=(const Integer& other) {
    if (is_word() && other.is_word()) {
      word_ = other.word_;
    } else if (this != &other) {
      assign_large(other);
    }
    return *this;
  }
  Integer& operator=(Integer&& other) noexcept {
    std::swap(word_, other.word_);
    return *this;
  }
  ~Integer() {
    if (!is_word()) release();
  }

  // An optional minus sign and decimal digits, nothing else.
  static std::optional<Integer> parse(std::string_view text);
  void append_decimal(std::string& out) const;
  [[nodiscard]] std::string to_string() const;

  // Whether the absolute value is below 2^62; only then is word() the value.
  [[nodiscard]] bool is_word() const { return word_ <= word_max; }
  [[nodiscard]] long word() const { return word_; }
  [[nodiscard]] bool is_zero() const { return word_ == 0; }
  [[nodiscard]] bool is_one() const { return word_ == 1; }
  [[nodiscard]] int sign() const;
  [[nodiscard]] std::size_t bits() const;
  [[nodiscard]] bool bit(std::size_t position) const;
  [[nodiscard]] std::uint64_t residue(std::uint64_t modulus) const;

  Integer& operator+=(const Integer& other);
  Integer& operator-=(const Integer& other);
  Integer& operator*=(const Integer& other);
  void negate();
  void add_product(const Integer& a, const Integer& b) {
    if (!add_word_product(a, b, 1)) add_large_product(a, b);
  }
  void subtract_product(const Integer& a, const Integer& b) {
    if (!add_word_product(a, b, -1)) subtract_large_product(a, b);
  }
  // To the least non-negative residue. The modulus is positive.
  void reduce(const Integer& modulus) {
    if (word_ < 0 || !is_word() || (modulus.is_word() && word_ >= modulus.word_)) reduce_large(modulus);
  }
  void divide_exactly(const Integer& divisor);

  friend bool operator==(const Integer& a, const Integer& b) {
    return a.word_ == b.word_ || (!a.is_word() && !b.is_word() && compare_large(a, b) == 0);
  }
  friend std::strong_ordering operator<=>(const Integer& a, const Integer& b) {
    return a.is_word() && b.is_word() ? a.word_ <=> b.word_ : compare_large(a, b) <=> 0;
  }

  // The fmpz itself, for this folder alone.
  [[nodiscard]] long* raw() { return &word_; }
  [[nodiscard]] const long* raw() const { return &word_; }

 private:
  static constexpr long word_max = (1L << 62) - 1;  // Anything above is FLINT's tagged pointer.

  bool add_word_product(const Integer& a, const Integer& b, long sign) {
    long product = 0;
    if (!is_word() || !a.is_word() || !b.is_word()) return false;
    if (__builtin_mul_overflow(a.word_, sign * b.word_, &product)) return false;
    if (__builtin_add_overflow(product, word_, &product)) return false;
    if (product > word_max || product < -word_max) return false;
    word_ = product;
    return true;
  }
  static int compare_large(const Integer& a, const Integer& b);
  void assign_signed(long value);
  void assign_unsigned(unsigned long value);
  void assign_large(const Integer& other);
  void add_large_product(const Integer& a, const Integer& b);
  void subtract_large_product(const Integer& a, const Integer& b);
  void reduce_large(const Integer& modulus);
  void release() noexcept;

  long word_ = 0;
};

Integer operator+(const Integer& a, const Integer& b);
Integer operator-(const Integer& a, const Integer& b);
Integer operator*(const Integer& a, const Integer& b);
Integer operator-(Integer a);
Integer abs(Integer a);

// A zero divisor throws std::domain_error here, where FLINT would end the process.
Integer exact_quotient(const Integer& a, const Integer& divisor);
Integer floor_quotient(const Integer& a, const Integer& divisor);
// Returns the floor quotient, and leaves the remainder in `a`.
Integer take_quotient(Integer& a, const Integer& divisor);
Integer mod(const Integer& a, const Integer& modulus);
bool divides(const Integer& divisor, const Integer& a);

Integer gcd(const Integer& a, const Integer& b);
Integer lcm(const Integer& a, const Integer& b);

// gcd = s * a + t * b, for b > 0.
struct Bezout {
  Integer gcd, s, t;
};
Bezout bezout(const Integer& a, const Integer& b);
std::optional<Integer> inverse_modulo(const Integer& a, const Integer& modulus);

// Checks the size of the result against the budget first.
Integer power(const Integer& base, std::size_t exponent);

// Divides out the highest power of factor > 1 from a != 0, and returns its exponent.
std::size_t remove_factor(Integer& a, const Integer& factor);

// The greatest divisor of a > 0 whose primes all divide b. Every prime divides 0.
Integer part_sharing_primes(const Integer& a, const Integer& b);

}  // namespace idealroot
