// An isomorphism of algebras, and what it does to orders and ideals.
#pragma once

#include "core/ideal/ideal.hpp"

namespace idealroot {

class Isomorphism {
 public:
  // Both throw InvalidInput, saying which property of a ring isomorphism fails.
  // Row i is the image of ambient basis vector i.
  static Isomorphism from_matrix(const Algebra& source, const Algebra& target, RationalMatrix matrix);
  // For a source given by a polynomial: where its variable goes.
  static Isomorphism from_image(const Algebra& source, const Algebra& target, const Element& image);

  [[nodiscard]] const RationalMatrix& matrix() const { return matrix_; }

  // Row i is the image of basis vector i of `source`, on the basis of `target`. Nothing unless the one
  // lattice is taken onto the other.
  [[nodiscard]] std::optional<Matrix> between(const Lattice& source, const Lattice& target) const;

  // For ideals of one order, which is taken onto `target`.
  [[nodiscard]] std::vector<Ideal> images(const std::vector<Ideal>& ideals, const OrderPtr& target) const;

 private:
  Isomorphism(RationalMatrix matrix, Rational volume_factor);

  RationalMatrix matrix_;
  Rational volume_factor_;
};

// For each of `ideals`, a position at which `among` holds it. Nothing unless the two are equal as sets.
std::optional<std::vector<std::size_t>> match(const std::vector<Ideal>& ideals,
                                              const std::vector<Ideal>& among);

}  // namespace idealroot
