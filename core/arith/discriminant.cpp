#include "core/arith/discriminant.hpp"

#include "core/arith/flint.hpp"
#include "core/arith/multimodular.hpp"
#include "core/arith/polynomial.hpp"
#include "core/arith/subresultants.hpp"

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
  return divide_integrally(part, common);
}

}  // namespace idealroot
