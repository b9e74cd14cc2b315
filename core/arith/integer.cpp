#include "core/arith/integer.hpp"

#include <algorithm>
#include <bit>
#include <cstring>
#include <numeric>
#include <stdexcept>

#include "core/arith/flint.hpp"
#include "core/arith/half_gcd.hpp"
#include "core/base/budget.hpp"

namespace idealroot {

namespace {

// Every operation on long operands is a checkpoint, so no loop over them can forget to poll.
void poll_if_long(const Integer& a, const Integer& b) {
  constexpr std::size_t long_limbs = 64;
  const auto limbs = [](const Integer& x) { return x.is_word() ? 0 : mpz_size(COEFF_TO_PTR(x.word())); };
  const std::size_t total = limbs(a) + limbs(b);
  if (total <= long_limbs) return;
  require_memory(total, 4 * sizeof(mp_limb_t));
  // Numbers on the way may pass the limit on integers, but not by so much that one operation takes seconds.
  constexpr std::size_t allowance = 32;
  if (total * FLINT_BITS > allowance << 20) require_integer_bits(total * FLINT_BITS / allowance);
}

// GMP takes about 0.1 s for a gcd or a decimal string of this length.
constexpr std::size_t one_step_bits = std::size_t{3} << 18;

bool are_too_long(const Integer& a, const Integer& b) {
  return !a.is_word() && !b.is_word() && std::min(a.bits(), b.bits()) > one_step_bits;
}

constexpr std::size_t digits_per_limb = 19;
constexpr mp_limb_t limb_base = 10'000'000'000'000'000'000U;

mp_limb_t limb_from_digits(std::string_view digits) {
  const auto digit = [&](std::size_t i) { return static_cast<mp_limb_t>(digits[i] - '0'); };
  mp_limb_t limb = 0;
  std::size_t i = 0;
  for (; i + 4 <= digits.size(); i += 4) {
    limb = 10'000 * limb + (1000 * digit(i) + 100 * digit(i + 1) + 10 * digit(i + 2) + digit(i + 3));
  }
  for (; i < digits.size(); ++i) limb = 10 * limb + digit(i);
  return limb;
}

// Whether a division can be done in words, with a positive divisor.
bool are_words(const Integer& a, const Integer& divisor) {
  return a.is_word() && divisor.is_word() && divisor.word() > 0;
}

long word_residue(long a, long modulus) {
  const long remainder = a % modulus;
  return remainder < 0 ? remainder + modulus : remainder;
}

void prepare_division(const Integer& a, const Integer& divisor) {
  if (divisor.is_zero()) throw std::domain_error("division by zero");
  poll_if_long(a, divisor);
}

}  // namespace

std::optional<Integer> Integer::parse(std::string_view text) {
  const bool negative = text.starts_with('-');
  const std::string_view digits = text.substr(negative ? 1 : 0);
  unsigned char highest = 0;
  for (const char c : digits) highest = std::max(highest, static_cast<unsigned char>(c - '0'));
  if (digits.empty() || highest > 9) return std::nullopt;

  Integer value;
  if (digits.size() <= digits_per_limb) {
    value = limb_from_digits(digits);
  } else if (digits.size() <= 200 * digits_per_limb) {
    // Up to here, whole limbs at a time beat GMP, which looks at each character several times.
    mpz_ptr number = _fmpz_promote(value.raw());
    mp_ptr limbs = mpz_limbs_write(number, static_cast<mp_size_t>(digits.size() / digits_per_limb + 1));
    std::size_t done = digits.size() % digits_per_limb;
    limbs[0] = limb_from_digits(digits.substr(0, done));
    mp_size_t size = 1;
    for (; done < digits.size(); done += digits_per_limb) {
      limbs[size] = mpn_mul_1(limbs, limbs, size, limb_base);
      ++size;
      mpn_add_1(limbs, limbs, size, limb_from_digits(digits.substr(done, digits_per_limb)));
    }
    mpz_limbs_finish(number, size);
    _fmpz_demote_val(value.raw());
  } else {
    checkpoint();
    fmpz_set_str(value.raw(), std::string(digits).c_str(), 10);
  }
  if (negative) value.negate();
  return value;
}

void Integer::append_decimal(std::string& out) const {
  if (is_word()) {
    if (word_ >= 0 && word_ < 10) {
      out += static_cast<char>('0' + word_);
    } else {
      out += std::to_string(word_);
    }
    return;
  }
  poll_if_long(*this, 0);
  if (bits() > 2 * one_step_bits) {
    const std::size_t low_digits = bits() / 7;
    Integer scale;
    fmpz_pow_ui(scale.raw(), Integer(10).raw(), low_digits);
    Integer low = abs(*this);
    (take_quotient(low, scale) * sign()).append_decimal(out);
    const std::string text = low.to_string();
    out.append(low_digits - text.size(), '0').append(text);
    return;
  }
  const std::size_t start = out.size();
  out.resize(start + fmpz_sizeinbase(raw(), 10) + 2);
  fmpz_get_str(&out[start], 10, raw());
  out.resize(start + std::strlen(&out[start]));
}

std::string Integer::to_string() const {
  std::string text;
  append_decimal(text);
  return text;
}

int Integer::sign() const { return is_word() ? (word_ > 0) - (word_ < 0) : fmpz_sgn(raw()); }

std::size_t Integer::bits() const {
  return is_word() ? std::bit_width(static_cast<unsigned long>(std::abs(word_))) : fmpz_bits(raw());
}
bool Integer::bit(std::size_t position) const { return fmpz_tstbit(raw(), position) != 0; }

std::uint64_t Integer::residue(std::uint64_t modulus) const {
  poll_if_long(*this, 0);
  return fmpz_fdiv_ui(raw(), modulus);
}

Integer& Integer::operator+=(const Integer& other) {
  fmpz_add(raw(), raw(), other.raw());
  return *this;
}

Integer& Integer::operator-=(const Integer& other) {
  fmpz_sub(raw(), raw(), other.raw());
  return *this;
}

Integer& Integer::operator*=(const Integer& other) {
  if (Integer product; product.add_word_product(*this, other, 1)) return *this = product;
  poll_if_long(*this, other);
  fmpz_mul(raw(), raw(), other.raw());
  return *this;
}

void Integer::negate() { fmpz_neg(raw(), raw()); }

void Integer::divide_exactly(const Integer& divisor) {
  if (divisor.is_one()) return;
  if (are_words(*this, divisor)) {
    word_ /= divisor.word_;
    return;
  }
  prepare_division(*this, divisor);
  fmpz_divexact(raw(), raw(), divisor.raw());
}

int Integer::compare_large(const Integer& a, const Integer& b) { return fmpz_cmp(a.raw(), b.raw()); }
void Integer::assign_signed(long value) { fmpz_set_si(raw(), value); }
void Integer::assign_unsigned(unsigned long value) { fmpz_set_ui(raw(), value); }
void Integer::assign_large(const Integer& other) { fmpz_set(raw(), other.raw()); }
void Integer::release() noexcept { fmpz_clear(raw()); }

void Integer::add_large_product(const Integer& a, const Integer& b) {
  poll_if_long(a, b);
  fmpz_addmul(raw(), a.raw(), b.raw());
}

void Integer::subtract_large_product(const Integer& a, const Integer& b) {
  poll_if_long(a, b);
  fmpz_submul(raw(), a.raw(), b.raw());
}

void Integer::reduce_large(const Integer& modulus) {
  if (are_words(*this, modulus)) {
    word_ = word_residue(word_, modulus.word_);
    return;
  }
  prepare_division(*this, modulus);
  fmpz_mod(raw(), raw(), modulus.raw());
}

Integer operator+(const Integer& a, const Integer& b) {
  Integer sum;
  fmpz_add(sum.raw(), a.raw(), b.raw());
  return sum;
}

Integer operator-(const Integer& a, const Integer& b) {
  Integer difference;
  fmpz_sub(difference.raw(), a.raw(), b.raw());
  return difference;
}

Integer operator*(const Integer& a, const Integer& b) {
  Integer product;
  product.add_product(a, b);
  return product;
}

Integer operator-(Integer a) {
  a.negate();
  return a;
}

Integer abs(Integer a) {
  if (a.sign() < 0) a.negate();
  return a;
}

Integer exact_quotient(const Integer& a, const Integer& divisor) {
  if (divisor.is_one()) return a;
  if (are_words(a, divisor)) return a.word() / divisor.word();
  prepare_division(a, divisor);
  Integer quotient;
  fmpz_divexact(quotient.raw(), a.raw(), divisor.raw());
  return quotient;
}

Integer floor_quotient(const Integer& a, const Integer& divisor) {
  prepare_division(a, divisor);
  Integer quotient;
  fmpz_fdiv_q(quotient.raw(), a.raw(), divisor.raw());
  return quotient;
}

Integer take_quotient(Integer& a, const Integer& divisor) {
  if (divisor.is_one()) return std::exchange(a, 0);
  if (are_words(a, divisor)) {
    const long whole = a.word();
    a = word_residue(whole, divisor.word());
    return (whole - a.word()) / divisor.word();
  }
  prepare_division(a, divisor);
  Integer quotient;
  Integer remainder;
  fmpz_fdiv_qr(quotient.raw(), remainder.raw(), a.raw(), divisor.raw());
  a = std::move(remainder);
  return quotient;
}

Integer mod(const Integer& a, const Integer& modulus) {
  if (are_words(a, modulus)) return word_residue(a.word(), modulus.word());
  prepare_division(a, modulus);
  Integer remainder;
  fmpz_mod(remainder.raw(), a.raw(), modulus.raw());
  return remainder;
}

bool divides(const Integer& divisor, const Integer& a) {
  if (a.is_zero() || divisor.is_one()) return true;
  if (divisor.is_zero()) return false;
  if (are_words(a, divisor)) return a.word() % divisor.word() == 0;
  poll_if_long(a, divisor);
  return fmpz_divisible(a.raw(), divisor.raw()) != 0;
}

Integer gcd(const Integer& a, const Integer& b) {
  if (a.is_one() || b.is_one()) return 1;
  if (a.is_word() && b.is_word()) return std::gcd(a.word(), b.word());
  if (are_too_long(a, b)) {
    Integer larger = std::max(abs(a), abs(b));
    Integer smaller = std::min(abs(a), abs(b));
    shorten_pair(larger, smaller, one_step_bits, nullptr);
    return gcd(larger, smaller);
  }
  poll_if_long(a, b);
  Integer divisor;
  fmpz_gcd(divisor.raw(), a.raw(), b.raw());
  return divisor;
}

Integer lcm(const Integer& a, const Integer& b) {
  if (a.is_zero() || b.is_zero()) return 0;
  return abs(a * exact_quotient(b, gcd(a, b)));
}

Bezout bezout(const Integer& a, const Integer& b) {
  if (b.is_one()) return {1, 0, 1};
  if (are_too_long(a, b)) {
    Integer larger = b;
    Integer smaller = a;
    EuclidSteps steps{0, 1, 1, 0};
    steps.s = -take_quotient(smaller, larger);
    shorten_pair(larger, smaller, one_step_bits, &steps);
    const Bezout rest = bezout(larger, smaller);
    return {rest.gcd, rest.s * steps.p + rest.t * steps.r, rest.s * steps.q + rest.t * steps.s};
  }
  poll_if_long(a, b);
  Bezout result;
  fmpz_xgcd_canonical_bezout(result.gcd.raw(), result.s.raw(), result.t.raw(), a.raw(), b.raw());
  return result;
}

std::optional<Integer> inverse_modulo(const Integer& a, const Integer& modulus) {
  prepare_division(a, modulus);
  if (modulus.is_one()) return 0;
  if (a.is_one()) return 1;
  if (are_too_long(a, modulus)) {
    const Bezout found = bezout(a, modulus);
    return found.gcd.is_one() ? std::optional(mod(found.s, modulus)) : std::nullopt;
  }
  Integer inverse;
  if (fmpz_invmod(inverse.raw(), a.raw(), modulus.raw()) == 0) return std::nullopt;
  return inverse;
}

Integer power(const Integer& base, std::size_t exponent) {
  if (exponent == 0) return 1;
  if (exponent == 1) return base;
  if (base.bits() <= 1) return exponent % 2 == 0 ? abs(base) : base;
  require_integer_bits(base.bits() - 1, exponent);
  require_memory(exponent, base.bits() / 2 + 1);
  Integer result;
  fmpz_pow_ui(result.raw(), base.raw(), exponent);
  return result;
}

std::size_t remove_factor(Integer& a, const Integer& factor) {
  if (a.is_zero() || factor <= 1) throw std::domain_error("no highest power to remove");
  if (!divides(factor, a)) return 0;
  a.divide_exactly(factor);
  if (!divides(factor, a)) return 1;
  const std::size_t squares = remove_factor(a, factor * factor);
  if (!divides(factor, a)) return 2 * squares + 1;
  a.divide_exactly(factor);
  return 2 * squares + 2;
}

Integer part_sharing_primes(const Integer& a, const Integer& b) {
  Integer part = gcd(a, b);
  if (part.is_one() || part == a) return part;
  Integer rest = exact_quotient(a, part);
  // Each round doubles the exponents in the part.
  for (Integer more = gcd(rest, part); !more.is_one(); more = gcd(rest, more * more)) {
    part *= more;
    rest.divide_exactly(more);
  }
  return part;
}

}  // namespace idealroot
