// The values of expressions, kept sparse so that a sum of monomials needs no product in the algebra.
#pragma once

#include <map>
#include <optional>

#include "core/algebra/algebra.hpp"
#include "proto/limits.hpp"

namespace idealroot::proto {

// Key 0 is the multiple of 1, and key k that of x^k or of e_k. No coefficient is zero.
using Terms = std::map<std::size_t, Rational>;

Terms constant(Rational value);
inline std::size_t degree(const Terms& terms) { return terms.empty() ? 0 : terms.rbegin()->first; }
// For terms of degree 0.
inline Rational constant_value(const Terms& terms) { return terms.empty() ? 0 : terms.begin()->second; }

// Throws LimitExceeded before a degree or a coefficient outgrows the limits.
class TermArithmetic {
 public:
  // In Q[x] if the algebra is null.
  TermArithmetic(const Algebra* algebra, const Limits& limits) : algebra_(algebra), limits_(limits) {}

  [[nodiscard]] Terms variable() const;
  void add(Terms& sum, Terms more) const;
  [[nodiscard]] Terms multiply(const Terms& a, const Terms& b) const;
  // Nothing if b is not invertible and, in Q[x], does not divide a either.
  [[nodiscard]] std::optional<Terms> divide(Terms a, const Terms& b) const;
  // For exponent >= 0.
  [[nodiscard]] Terms power(const Terms& base, const Integer& exponent) const;

  // Ambient coordinates, or in Q[x] the coefficients.
  [[nodiscard]] RationalVector to_vector(const Terms& terms) const;

 private:
  [[nodiscard]] Terms from_element(const Element& element) const;
  [[nodiscard]] bool is_free_up_to(const Integer& top_degree) const;
  [[nodiscard]] Rational constant_power(const Rational& base, const Integer& exponent) const;
  void add_term(Terms& sum, std::size_t key, Rational coefficient) const;

  const Algebra* algebra_;
  const Limits& limits_;
};

}  // namespace idealroot::proto
