#include "core/algorithms/finite_etale.hpp"

#include <algorithm>

#include "core/algebra/table_axioms.hpp"
#include "core/algorithms/etale.hpp"
#include "core/arith/hermite.hpp"
#include "core/arith/kernel.hpp"
#include "core/arith/triangular.hpp"

namespace idealroot {

namespace {

// The diagonal matrix of `count` copies of the moduli.
Matrix diagonal(const Vector& moduli, std::size_t count = 1) {
  Matrix matrix(count * moduli.size(), count * moduli.size());
  for (std::size_t i = 0; i < matrix.rows(); ++i) matrix[i][i] = moduli[i % moduli.size()];
  return matrix;
}

void require_ring_map(const FiniteRing& source, const FiniteRing& target, const Matrix& map) {
  const auto refuse = [](const std::string& failure) {
    throw InvalidInput(Flaw::not_a_morphism, "The map " + failure + ". Give a ring homomorphism.");
  };
  const Matrix relations = diagonal(source.moduli());
  for (std::size_t i = 0; i < source.size(); ++i) {
    if (!is_zero(target.reduced(relations[i] * map))) {
      refuse("is not well defined: the modulus of " + basis_name(i) + " does not kill its image");
    }
  }
  if (target.reduced(source.one() * map) != target.one()) refuse("does not take 1 to 1");
  for (std::size_t i = 0; i < source.size(); ++i) {
    const Matrix products = map * target.lift().multiplier(map[i], target.characteristic());
    for (std::size_t j = 0; j <= i; ++j) {
      const Vector image = source.lift().table()[i * source.size() + j] * map;
      if (target.reduced(image) != target.reduced(to_vector(products[j]))) {
        refuse("is not multiplicative at " + basis_name(j) + "*" + basis_name(i));
      }
    }
  }
}

// A group of matrices with a row for each generator of B and entries in B, grown by whole B-multiples.
class MatrixModule {
 public:
  MatrixModule(const FiniteRing& b, Matrix relations)
      : b_(b), builder_(std::move(relations), b.characteristic()) {}

  void add(const Matrix& element) {
    if (builder_.contains(element.entries())) return;
    for (std::size_t i = 0; i < b_.size(); ++i) {
      builder_.insert((element * b_.lift().multiplier(unit_vector(b_.size(), i), 0)).entries());
    }
    builder_.settle();
  }

  HermiteBuilder& builder() { return builder_; }

 private:
  const FiniteRing& b_;
  HermiteBuilder builder_;
};

// Generators of the A-linear maps B -> A, each a flattened matrix.
Matrix linear_forms(const FiniteRing& a, const FiniteRing& b, const std::vector<Matrix>& actions) {
  Matrix conditions(0, b.size() * a.size());
  for (std::size_t j = 0; j < b.size(); ++j) {
    for (std::size_t k = 0; k < a.size(); ++k) {
      const Integer weight = exact_quotient(a.characteristic(), a.moduli()[k]);
      Vector additive(conditions.columns());
      additive[j * a.size() + k] = b.moduli()[j] * weight;
      conditions.append(additive);
      for (std::size_t i = 0; i < a.size(); ++i) {
        // Coordinate k of form(a_i * b_j) - a_i * form(b_j).
        Vector linear(conditions.columns());
        for (std::size_t l = 0; l < b.size(); ++l) linear[l * a.size() + k] = actions[i][j][l];
        for (std::size_t l = 0; l < a.size(); ++l)
          linear[j * a.size() + l] -= a.lift().table()[i * a.size() + l][k];
        scale(linear, weight);
        conditions.append(linear);
      }
    }
  }
  return kernel_modulo(conditions, a.characteristic());
}

// The x in A for which multiplication by x on B factors through a free A-module. B is projective just
// when that is all of A, and it is never the zero ideal.
Matrix projectivity_ideal(const FiniteRing& a, const FiniteRing& b, const Matrix& map) {
  std::vector<Matrix> actions;
  for (std::size_t i = 0; i < a.size(); ++i)
    actions.push_back(b.lift().multiplier(map[i], b.characteristic()));
  MatrixModule factoring(b, diagonal(b.moduli(), b.size()));
  const Matrix forms = linear_forms(a, b, actions);
  for (std::size_t i = 0; i < forms.rows(); ++i) {
    Matrix form(b.size(), a.size());
    std::ranges::copy(forms[i], form.entries().begin());
    factoring.add(form * map);
  }
  Matrix flattened(0, b.size() * b.size());
  for (const Matrix& action : actions) flattened.append(action.entries());
  return kernel_modulo(
      vanishing_forms(factoring.builder().settle(), b.characteristic()) * transpose(flattened),
      b.characteristic());
}

// Whether the module of differentials is zero. Row i of an element is its coefficient at d(b_i).
bool is_separable(const FiniteRing& b, const Matrix& map) {
  const std::size_t size = b.size();
  Matrix torsion = diagonal(b.moduli(), size);
  for (std::size_t k = 0; k < torsion.rows(); ++k) torsion[k][k] = gcd(torsion[k][k], b.moduli()[k / size]);
  MatrixModule relations(b, std::move(torsion));
  const auto differential = [&](ConstRow element) {
    return transpose(single_row(element)) * single_row(b.one());
  };

  for (std::size_t i = 0; i < map.rows(); ++i) relations.add(differential(map[i]));
  for (std::size_t i = 0; i < size; ++i) {
    for (std::size_t j = 0; j <= i; ++j) {
      Matrix leibniz = differential(b.lift().table()[i * size + j]);
      leibniz[i][j] -= 1;
      leibniz[j][i] -= 1;
      relations.add(leibniz);
    }
  }
  return relations.builder().is_everything();
}

FiniteWitness witness_in(const FiniteRing& ring, bool in_source, const Matrix& hermite) {
  FiniteWitness witness{in_source, Matrix(0, ring.size())};
  for (std::size_t i = 0; i < ring.size(); ++i) {
    if (!is_zero(ring.reduced(to_vector(hermite[i])))) witness.generators.append(hermite[i]);
  }
  return witness;
}

}  // namespace

std::optional<FiniteWitness> finite_etale_witness(const FiniteRing& source, const FiniteRing& target,
                                                  const Matrix& map) {
  require_ring_map(source, target, map);
  const Matrix projective = projectivity_ideal(source, target, map);
  if (!is_identity(projective)) return witness_in(source, true, projective);
  if (is_separable(target, map)) return std::nullopt;
  // Then the target is not separable over Z either.
  const auto ideal = etale_witness(Ring(target.lift()), diagonal(target.moduli()), target.characteristic());
  return witness_in(target, false, ideal.value());
}

}  // namespace idealroot
