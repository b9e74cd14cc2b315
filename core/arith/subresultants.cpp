#include "core/arith/subresultants.hpp"

#include "core/arith/flint.hpp"
#include "core/arith/multimodular.hpp"
#include "core/arith/polynomial.hpp"

namespace idealroot {

namespace {

// Unlike power(), not held to the limit on integers: these only pass through on the way to a norm.
Integer raised(const Integer& base, std::size_t exponent) {
  if (exponent <= 1) return exponent == 0 ? 1 : base;
  const Integer half = raised(base, exponent / 2);
  return exponent % 2 == 0 ? half * half : half * half * base;
}

using Residues = std::vector<ulong>;

Residues residues(const Vector& polynomial, const nmod_t& field) {
  Residues image(polynomial.size());
  for (std::size_t i = 0; i < image.size(); ++i) image[i] = polynomial[i].residue(field.n);
  return image;
}

// Replaces f by lead^2 * f modulo g, where g is one degree lower and leads with `lead`.
void two_term_step(Residues& f, const Residues& g, const nmod_t& field) {
  const std::size_t degree = g.size() - 1;
  const ulong lead = g.back();
  const ulong square = nmod_mul(lead, lead, field);
  const ulong high = nmod_neg(nmod_mul(lead, f.back(), field), field);
  const ulong low =
      nmod_sub(nmod_mul(f.back(), g[degree - 1], field), nmod_mul(lead, f[degree], field), field);
  f.resize(degree);
  for (std::size_t i = 0; i < degree; ++i) {
    // Three products of residues below 2^62 leave the upper word below the prime.
    const __uint128_t sum =
        __uint128_t{square} * f[i] + __uint128_t{low} * g[i] + __uint128_t{high} * (i > 0 ? g[i - 1] : 0);
    NMOD_RED2(f[i], static_cast<ulong>(sum >> 64), static_cast<ulong>(sum), field);
  }
}

// A factor that is kept as a fraction, so that one inversion serves a whole sequence.
struct Fraction {
  ulong numerator = 1, denominator = 1;
};

// The resultant and the linear subresultant modulo a prime, as subresultants() would find them.
std::optional<Vector> normal_image(const Vector& first, const Vector& second, const Integer& prime) {
  nmod_t field;
  nmod_init(&field, static_cast<ulong>(prime.word()));
  const auto times = [&](ulong a, ulong b) { return nmod_mul(a, b, field); };
  Residues f = residues(first, field);
  Residues g = residues(second, field);
  if (g.back() == 0) return std::nullopt;

  // The true terms are f and g times these factors.
  Fraction of_f;
  Fraction of_g;
  const std::size_t first_drop = f.size() - g.size();
  for (std::size_t step = 0; g.size() > 1; ++step) {
    while (f.size() > g.size() + 1) {
      const ulong top = nmod_neg(f.back(), field);
      f.pop_back();
      for (ulong& coefficient : f) coefficient = times(coefficient, g.back());
      _nmod_vec_scalar_addmul_nmod(&f[f.size() + 1 - g.size()], g.data(), std::ssize(g) - 1, top, field);
    }
    // Collins divides by a power of the true leading coefficient of f.
    const ulong exponent = step == 0 ? 0 : step == 1 ? first_drop + 1 : 2;
    const ulong divisor = nmod_pow_ui(times(of_f.numerator, f.back()), exponent, field);
    const ulong divisor_denominator = nmod_pow_ui(of_f.denominator, exponent, field);
    of_f = {times(times(of_f.numerator, divisor_denominator), times(of_g.numerator, of_g.numerator)),
            times(times(of_f.denominator, divisor), times(of_g.denominator, of_g.denominator))};
    two_term_step(f, g, field);
    if (f.back() == 0) return std::nullopt;
    std::swap(f, g);
    std::swap(of_f, of_g);
  }
  const ulong inverse = n_invmod(times(of_f.denominator, of_g.denominator), field.n);
  const ulong linear = times(of_f.numerator, times(inverse, of_g.denominator));
  const ulong constant = times(of_g.numerator, times(inverse, of_f.denominator));
  return Vector{times(g[0], constant), times(f[0], linear), times(f[1], linear)};
}

// Hadamard's bound on all subresultants.
std::size_t subresultant_bits(const Vector& f, const Vector& g) {
  return (g.size() - 1) * norm_bits(f) + (f.size() - 1) * norm_bits(g);
}

}  // namespace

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
    divide_integrally(f, g);
    divide_exactly(f, lead * raised(minor, drop));
    std::swap(f, g);
    lead = f.back();
    minor = exact_quotient(raised(lead, drop), raised(minor, drop - 1));
  }
  const std::size_t degree = f.size() - 1;
  if (!g.empty()) result.resultant = abs(exact_quotient(raised(g[0], degree), raised(minor, degree - 1)));
  return result;
}

std::optional<Subresultants> normal_subresultants(const Vector& f, const Vector& g) {
  if (g.size() < 3 || !normal_image(f, g, word_prime(0))) return std::nullopt;
  const Vector found = reconstruct(3, subresultant_bits(f, g),
                                   [&](const Integer& prime) { return normal_image(f, g, prime); });
  return Subresultants{abs(found[0]), {{found[1], found[2]}}};
}

Subresultants fastest_subresultants(const Vector& f, const Vector& g) {
  // Primes win by a factor of the degree, until their own cost, quadratic in the bits, takes over.
  constexpr std::size_t least_size = 6;
  if (g.size() >= least_size && subresultant_bits(f, g) < 3000 * g.size() * g.size()) {
    if (std::optional<Subresultants> found = normal_subresultants(f, g)) return std::move(*found);
  }
  return subresultants(f, g);
}

std::vector<Vector> last_pseudo_remainders(Vector f, Vector g, const Integer& modulus) {
  const auto shorten = [&](Vector& polynomial) {
    for (Integer& coefficient : polynomial) {
      if (coefficient.bits() >= modulus.bits()) coefficient.reduce(modulus);
    }
    trim(polynomial);
  };
  shorten(g);
  while (g.size() > 2) {
    while (f.size() > g.size() + 1 || f.size() == g.size()) {
      const Integer top = -f.back();
      f.pop_back();
      scale(f, g.back());
      add_multiple(Row(f).last(g.size() - 1), ConstRow(g).first(g.size() - 1), top);
      shorten(f);
    }
    if (f.size() > g.size()) {
      const std::size_t degree = g.size() - 1;
      Vector factors{g.back() * g.back(), f.back() * g[degree - 1] - g.back() * f[degree],
                     -(g.back() * f.back())};
      reduce(factors, modulus);
      f.resize(degree);
      scale(f, factors[0]);
      add_multiple(f, ConstRow(g).first(degree), factors[1]);
      add_multiple(Row(f).subspan(1), ConstRow(g).first(degree - 1), factors[2]);
      shorten(f);
    }
    if (f.size() < 2) return {std::move(g)};
    std::swap(f, g);
  }
  return {std::move(f), std::move(g)};
}

}  // namespace idealroot
