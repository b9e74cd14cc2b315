#include "core/ideal/generation.hpp"

#include "core/arith/hermite.hpp"
#include "core/arith/localise.hpp"
#include "core/arith/sampler.hpp"
#include "core/ideal/polynomial_ideal.hpp"

namespace idealroot {

namespace {

// Adds whole principal ideals until every row is in. A random combination usually brings in most of them.
// If the rows are the Hermite form of an ideal, the diagonal alone tells when that is so.
std::vector<Matrix> absorb(HermiteBuilder& builder, const ResidueRing& ring, const Matrix& rows,
                           bool is_ideal) {
  std::vector<Matrix> multipliers;
  Sampler sampler;
  for (std::size_t i = 0; i < rows.rows(); ++i) {
    while (!builder.contains(rows[i])) {
      Vector generator = i + 1 == rows.rows() ? to_vector(rows[i]) : sampler.combination(rows);
      reduce(generator, ring.modulus());
      if (builder.contains(generator)) continue;
      multipliers.push_back(ring.multiplier(generator));
      for (std::size_t j = 0; j < ring.rank(); ++j) {
        if (builder.insert(multipliers.back()[j]) && is_ideal && builder.has_reached(rows))
          return multipliers;
      }
      builder.settle();
    }
  }
  return multipliers;
}

Matrix generate_by_matrices(const Ring& ring, Matrix rows, const Integer& modulus) {
  reduce(rows.entries(), modulus);
  HermiteBuilder builder(ring.rank(), modulus);
  absorb(builder, ResidueRing(ring, modulus), rows, false);
  return std::move(builder).finish();
}

}  // namespace

Matrix generate_ideal(const Ring& ring, const Matrix& rows, const Integer& modulus,
                      std::vector<Vector> hints) {
  if (modulus.is_one()) return Matrix::scalar(ring.rank(), 1);
  const Integer apart =
      ring.working().is_polynomial() ? part_sharing_primes(modulus, ring.denominator()) : modulus;
  if (apart == modulus) return generate_by_matrices(ring, rows, modulus);

  for (std::size_t i = 0; i < rows.rows(); ++i) {
    hints.push_back(ring.is_working() ? to_vector(rows[i]) : rows[i] * ring.basis().numerators);
  }
  std::vector<LocalLattice> parts = polynomial_ideal(ring, std::move(hints), exact_quotient(modulus, apart));
  if (!apart.is_one()) parts.push_back({generate_by_matrices(ring, rows, apart), apart});
  return glue(std::move(parts));
}

std::vector<Matrix> generator_multipliers(const ResidueRing& ring, const Matrix& hermite,
                                          const Integer& minimum) {
  if (ring.ring().has_power_basis()) {
    constexpr std::size_t few = 3;
    if (const std::vector<std::size_t> corners = corner_rows(hermite); corners.size() <= few) {
      std::vector<Matrix> multipliers;
      multipliers.reserve(corners.size());
      for (const std::size_t i : corners) multipliers.push_back(ring.multiplier(hermite[i]));
      return multipliers;
    }
  }
  HermiteBuilder builder(ring.rank(), minimum);
  return absorb(builder, ring, hermite, true);
}

std::vector<std::size_t> corner_rows(const Matrix& hermite) {
  std::vector<std::size_t> corners;
  for (std::size_t i = 1; i < hermite.rows(); ++i) {
    if (hermite[i][i] != hermite[i - 1][i - 1]) corners.push_back(i);
  }
  return corners;
}

}  // namespace idealroot
