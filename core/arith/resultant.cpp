#include "core/arith/resultant.hpp"

#include "core/arith/flint.hpp"
#include "core/arith/multimodular.hpp"
#include "core/arith/polynomial.hpp"

namespace idealroot {

namespace {

// The discriminant modulo a prime. Nothing if a degree drops there.
std::optional<Vector> discriminant_residue(ConstRow f, const Integer& prime) {
  nmod_t field;
  nmod_init(&field, static_cast<ulong>(prime.word()));
  const std::size_t degree = f.size() - 1;
  std::vector<ulong> image(degree + 1);
  std::vector<ulong> slope(degree);
  for (std::size_t i = 0; i <= degree; ++i) image[i] = f[i].residue(field.n);
  if (image.back() == 0) return std::nullopt;
  if (degree == 1) return Vector{1};
  for (std::size_t i = 1; i <= degree; ++i) slope[i - 1] = nmod_mul(image[i], i, field);
  const ulong resultant =
      _nmod_poly_resultant(image.data(), std::ssize(image), slope.data(), std::ssize(slope), field);
  const ulong quotient = nmod_div(resultant, image.back(), field);
  return Vector{degree % 4 < 2 ? quotient : nmod_neg(quotient, field)};
}

// Leaves the remainder in `dividend` and returns the quotient, which must be integral.
Vector divide(Vector& dividend, ConstRow divisor) {
  const std::size_t degree = divisor.size() - 1;
  Vector quotient(dividend.size() - degree);
  for (std::size_t i = quotient.size(); i-- > 0;) {
    quotient[i] = exact_quotient(dividend[i + degree], divisor.back());
    add_multiple(Row(dividend).subspan(i), divisor.first(degree), -quotient[i]);
  }
  dividend.resize(degree);
  trim(dividend);
  return quotient;
}

// Unlike power(), not held to the limit on integers: these only pass through on the way to a norm.
Integer raised(const Integer& base, std::size_t exponent) {
  if (exponent <= 1) return exponent == 0 ? 1 : base;
  const Integer half = raised(base, exponent / 2);
  return exponent % 2 == 0 ? half * half : half * half * base;
}

}  // namespace

Integer polynomial_discriminant(ConstRow f) {
  const std::size_t degree = f.size() - 1;
  const std::size_t bits = (degree - 1) * norm_bits(f) + degree * norm_bits(derivative(f));
  return reconstruct(1, bits, [&](const Integer& prime) { return discriminant_residue(f, prime); })[0];
}

Vector squarefree_part(ConstRow f) {
  Vector part = to_vector(f);
  const std::optional<Vector> residue = discriminant_residue(f, word_prime(0));
  if (residue && !is_zero(*residue)) return part;
  Subresultants sequence = subresultants(part, derivative(f));
  if (!sequence.resultant.is_zero()) return part;
  Vector& common = sequence.last.back();
  divide_exactly(common, content(common) * common.back().sign());
  return divide(part, common);
}

// Collins's sequence: each pseudo-remainder is divided by a known factor, which leaves a minor.
Subresultants subresultants(Vector f, Vector g) {
  Subresultants result;
  Integer lead = 1;
  Integer minor = 1;
  while (g.size() > 1) {
    if (result.last.size() == 2) result.last.erase(result.last.begin());
    result.last.push_back(g);
    const std::size_t drop = f.size() - g.size();
    scale(f, raised(g.back(), drop + 1));
    divide(f, g);
    divide_exactly(f, lead * raised(minor, drop));
    std::swap(f, g);
    lead = f.back();
    minor = exact_quotient(raised(lead, drop), raised(minor, drop - 1));
  }
  const std::size_t degree = f.size() - 1;
  if (!g.empty()) result.resultant = abs(exact_quotient(raised(g[0], degree), raised(minor, degree - 1)));
  return result;
}

}  // namespace idealroot
