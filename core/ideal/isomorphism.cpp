#include "core/ideal/isomorphism.hpp"

#include <algorithm>
#include <map>

#include "core/arith/hermite.hpp"
#include "core/arith/linear_system.hpp"
#include "core/base/budget.hpp"

namespace idealroot {

namespace {

[[noreturn]] void refuse(const std::string& failure) {
  throw InvalidInput(Flaw::not_a_morphism, "The map " + failure + ". Give a ring isomorphism.");
}

void require_equal_ranks(const Algebra& source, const Algebra& target) {
  if (source.rank() == target.rank()) return;
  refuse("is not bijective: the source has rank " + std::to_string(source.rank()) + " and the target rank " +
         std::to_string(target.rank()));
}

bool equal(RationalMatrix a, RationalMatrix b) {
  a.cancel();
  b.cancel();
  return a.denominator == b.denominator && a.numerators == b.numerators;
}

}  // namespace

Isomorphism::Isomorphism(RationalMatrix matrix, Rational volume_factor)
    : matrix_(std::move(matrix)), volume_factor_(std::move(volume_factor)) {}

Isomorphism Isomorphism::from_matrix(const Algebra& source, const Algebra& target, RationalMatrix matrix) {
  require_equal_ranks(source, target);
  if (source.one() * matrix != target.one()) refuse("does not take 1 to 1");
  const RationalMatrix identity{Matrix::scalar(source.rank(), 1)};
  for (const Element& generator : source.generators()) {
    if (!equal(source.multiply_rows(identity, generator) * matrix,
               target.multiply_rows(matrix, generator * matrix))) {
      refuse(source.is_polynomial() ? "is not multiplicative: it must take the variable to a root of the "
                                      "polynomial, and each of its powers to that power of the root"
                                    : "is not multiplicative");
    }
  }
  Rational volume_factor = abs(determinant(matrix.numerators));
  if (volume_factor.is_zero()) refuse("is not bijective");
  Integer denominator = 1;
  for (std::size_t i = 0; i < source.rank(); ++i) denominator *= matrix.denominator;
  return {std::move(matrix), volume_factor / denominator};
}

Isomorphism Isomorphism::from_image(const Algebra& source, const Algebra& target, const Element& image) {
  require_equal_ranks(source, target);
  if (!is_zero(target.evaluate(RationalVector(source.polynomial()), image).numerators())) {
    refuse("is not multiplicative: the image of the variable is no root of its polynomial");
  }
  return from_matrix(source, target, target.powers(image, source.rank()));
}

std::optional<Matrix> Isomorphism::between(const Lattice& source, const Lattice& target) const {
  if (source.covolume() * volume_factor_ != target.covolume()) return std::nullopt;
  RationalMatrix images = target.coordinates(source.basis() * matrix_);
  if (!images.denominator.is_one()) return std::nullopt;
  return std::move(images.numerators);
}

std::vector<Ideal> Isomorphism::images(const std::vector<Ideal>& ideals, const OrderPtr& target) const {
  std::vector<Ideal> result;
  if (ideals.empty()) return result;
  const Matrix on_orders = between(ideals.front().order()->lattice(), target->lattice()).value();
  result.reserve(ideals.size());
  for (const Ideal& a : ideals) {
    result.push_back(Ideal::from_hermite_unchecked(
        target, hermite_form(a.primitive() * on_orders, a.primitive_minimum()), a.content()));
  }
  return result;
}

std::optional<std::vector<std::size_t>> match(const std::vector<Ideal>& ideals,
                                              const std::vector<Ideal>& among) {
  const auto before = [](const Ideal* a, const Ideal* b) {
    checkpoint();
    return std::is_lt(compare_bases(a->coordinates(), b->coordinates()));
  };
  struct Place {
    std::size_t position;
    bool is_hit;
  };
  std::map<const Ideal*, Place, decltype(before)> places(before);
  for (std::size_t i = 0; i < among.size(); ++i) places.try_emplace(&among[i], Place{i, false});
  std::vector<std::size_t> positions;
  for (const Ideal& ideal : ideals) {
    const auto place = places.find(&ideal);
    if (place == places.end()) return std::nullopt;
    place->second.is_hit = true;
    positions.push_back(place->second.position);
  }
  if (!std::ranges::all_of(places, [](const auto& place) { return place.second.is_hit; }))
    return std::nullopt;
  return positions;
}

}  // namespace idealroot
