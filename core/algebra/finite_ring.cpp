#include "core/algebra/finite_ring.hpp"

#include "core/algebra/table_axioms.hpp"
#include "core/arith/kernel.hpp"
#include "core/base/invalid_input.hpp"

namespace idealroot {

FiniteRing::FiniteRing(Vector moduli, Matrix table) : moduli_(std::move(moduli)) {
  for (const Integer& modulus : moduli_) characteristic_ = lcm(characteristic_, modulus);
  for (std::size_t row = 0; row < table.rows(); ++row) {
    const std::size_t i = row / size();
    for (std::size_t k = 0; k < size(); ++k) {
      table[row][k].reduce(moduli_[k]);
      if (divides(moduli_[k], moduli_[i] * table[row][k])) continue;
      throw InvalidInput(Flaw::not_an_algebra, "The product is not well defined: " + basis_name(i) + "*" +
                                                   basis_name(row % size()) +
                                                   " is not killed by the modulus of " + basis_name(i) +
                                                   ". Check the table against the moduli.");
    }
  }
  lift_ = WorkingRing::from_table(std::move(table));
  require_commutative(lift_);

  // The pairs (u, t) with u * e_j = t * e_j for all j. There is an identity if t = 1 occurs.
  Matrix conditions(size() * size(), size() + 1);
  for (std::size_t j = 0; j < size(); ++j) {
    for (std::size_t k = 0; k < size(); ++k) {
      const Row condition = conditions[j * size() + k];
      for (std::size_t i = 0; i < size(); ++i) condition[i] = lift_.table()[i * size() + j][k];
      condition.back() = j == k ? -1 : 0;
      scale(condition, exact_quotient(characteristic_, moduli_[k]));
    }
  }
  const Matrix pairs = kernel_modulo(conditions, characteristic_);
  if (!pairs[size()].back().is_one()) {
    throw InvalidInput(Flaw::not_an_algebra, "The table has no identity. Give the table of a ring with 1.");
  }
  one_ = reduced(to_vector(pairs[size()].first(size())));
  for (std::size_t i = 0; i < size(); ++i) require_associative(lift_, unit_vector(size(), i), moduli_);
}

Vector FiniteRing::reduced(Vector element) const {
  for (std::size_t i = 0; i < size(); ++i) element[i].reduce(moduli_[i]);
  return element;
}

Vector FiniteRing::multiply(ConstRow a, ConstRow b) const { return reduced(lift_.multiply(a, b, 0)); }

}  // namespace idealroot
