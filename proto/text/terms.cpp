#include "proto/text/terms.hpp"

#include <algorithm>

#include "core/base/budget.hpp"
#include "proto/text/numerals.hpp"

namespace idealroot::proto {
namespace {

// Rounded down, so that the heights of factors add up to no more than the bits of their product.
struct Height {
  std::size_t numerator = 0;
  std::size_t denominator = 0;
};

Height height(const Terms& terms) {
  Height most;
  for (const auto& [key, coefficient] : terms) {
    most.numerator = std::max(most.numerator, coefficient.numerator().bits() - 1);
    most.denominator = std::max(most.denominator, coefficient.denominator().bits() - 1);
  }
  return most;
}

}  // namespace

Terms constant(Rational value) {
  Terms terms;
  if (!value.is_zero()) terms.emplace(0, std::move(value));
  return terms;
}

// Whether polynomials of this degree need no reduction.
bool TermArithmetic::is_free_up_to(const Integer& top_degree) const {
  if (algebra_ != nullptr) return algebra_->is_polynomial() && top_degree < algebra_->rank();
  // Twice the limit leaves room for a quotient such as (x^1024 - 1)/(x^512 - 1).
  if (top_degree > Integer(limits_.rank) * 2) throw LimitExceeded("rank", limits_.rank);
  return true;
}

Terms TermArithmetic::variable() const {
  return is_free_up_to(1) ? Terms{{1, 1}} : from_element(algebra_->generators().front());
}

void TermArithmetic::add_term(Terms& sum, std::size_t key, Rational coefficient) const {
  checkpoint();
  const auto [term, is_new] = sum.try_emplace(key);
  term->second = is_new ? std::move(coefficient) : term->second + coefficient;
  require_bits(std::max(term->second.numerator().bits(), term->second.denominator().bits()), limits_);
  if (term->second.is_zero()) sum.erase(term);
}

void TermArithmetic::add(Terms& sum, Terms more) const {
  sum.merge(more);
  for (auto& [key, coefficient] : more) add_term(sum, key, std::move(coefficient));
}

Terms TermArithmetic::multiply(const Terms& a, const Terms& b) const {
  const Height left = height(a);
  const Height right = height(b);
  require_bits(std::max(left.numerator + right.numerator, left.denominator + right.denominator), limits_);

  const bool is_sparse = algebra_ == nullptr || a.size() == 1 || b.size() == 1;
  if (degree(a) > 0 && degree(b) > 0 && !(is_sparse && is_free_up_to(degree(a) + degree(b)))) {
    return from_element(algebra_->multiply(to_vector(a), to_vector(b)));
  }
  Terms product;
  for (const auto& [i, x] : a) {
    for (const auto& [j, y] : b) add_term(product, i + j, y.is_one() ? x : x * y);
  }
  return product;
}

std::optional<Terms> TermArithmetic::divide(Terms a, const Terms& b) const {
  if (b.empty()) return std::nullopt;
  if (degree(b) == 0) return multiply(a, constant(1 / constant_value(b)));
  if (algebra_ != nullptr) {
    const std::optional<Element> inverse = algebra_->inverse(to_vector(b));
    if (!inverse) return std::nullopt;
    return multiply(a, from_element(*inverse));
  }
  Terms quotient;
  while (degree(a) >= degree(b)) {
    const std::size_t shift = degree(a) - degree(b);
    const Rational factor = a.rbegin()->second / b.rbegin()->second;
    add(a, multiply(b, {{shift, 0 - factor}}));
    add_term(quotient, shift, factor);
  }
  if (!a.empty()) return std::nullopt;
  return quotient;
}

Rational TermArithmetic::constant_power(const Rational& base, const Integer& exponent) const {
  if (base.is_zero() || base.is_one()) return base;
  if (base == -1) return exponent.residue(2) == 0 ? 1 : -1;
  const std::size_t least_bits = std::max(base.numerator().bits(), base.denominator().bits()) - 1;
  if (exponent > limits_.integer_bits / least_bits) throw LimitExceeded("integer_bits", limits_.integer_bits);
  return idealroot::power(base, static_cast<std::size_t>(exponent.word()));
}

Terms TermArithmetic::power(const Terms& base, const Integer& exponent) const {
  if (exponent.is_zero()) return constant(1);
  Terms result;
  if (degree(base) == 0) {
    add_term(result, 0, constant_power(constant_value(base), exponent));
    return result;
  }
  const Integer top_degree = exponent * degree(base);
  if (!is_free_up_to(top_degree) || (algebra_ != nullptr && base.size() > 1)) {
    return from_element(algebra_->power(to_vector(base), exponent));
  }
  if (base.size() == 1) {
    add_term(result, top_degree.word(), constant_power(base.begin()->second, exponent));
    return result;
  }
  result = power(base, exponent.word() / 2);
  result = multiply(result, result);
  return exponent.word() % 2 == 0 ? result : multiply(result, base);
}

RationalVector TermArithmetic::to_vector(const Terms& terms) const {
  Integer denominator = 1;
  for (const auto& [key, coefficient] : terms) {
    include_denominator(denominator, coefficient.denominator(), limits_);
  }
  const bool is_table = algebra_ != nullptr && !algebra_->is_polynomial();
  Vector numerators(algebra_ == nullptr ? degree(terms) + 1 : algebra_->rank());
  for (const auto& [key, coefficient] : terms) {
    if (is_table && key == 0) continue;
    Integer& entry = numerators[is_table ? key - 1 : key];
    entry = coefficient.numerator();
    if (coefficient.denominator() == denominator) continue;
    checkpoint();
    entry *= exact_quotient(denominator, coefficient.denominator());
  }
  RationalVector vector(std::move(numerators), std::move(denominator));
  return is_table && terms.contains(0) ? vector + terms.at(0) * algebra_->one() : vector;
}

Terms TermArithmetic::from_element(const Element& element) const {
  const std::size_t first_key = algebra_->is_polynomial() ? 0 : 1;
  Terms terms;
  for (std::size_t i = 0; i < element.size(); ++i) {
    if (!element.numerators()[i].is_zero()) add_term(terms, first_key + i, element[i]);
  }
  return terms;
}

}  // namespace idealroot::proto
