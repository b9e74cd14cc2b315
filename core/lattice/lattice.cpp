#include "core/lattice/lattice.hpp"

#include <algorithm>
#include <numeric>

#include "core/arith/hermite.hpp"
#include "core/arith/kernel.hpp"
#include "core/arith/linear_system.hpp"
#include "core/arith/sampler.hpp"
#include "core/arith/triangular.hpp"

namespace idealroot {

namespace {

// The rows, in another order if that makes them triangular.
Matrix sorted_by_length(Matrix rows) {
  if (rows.rows() != rows.columns() || is_triangular(rows)) return rows;
  std::vector<std::size_t> positions(rows.rows());
  std::iota(positions.begin(), positions.end(), 0);
  std::ranges::sort(positions, {}, [&](std::size_t i) { return length(rows[i]); });
  return select_rows(rows, positions);
}

// The determinant can be r times as long as the exponent. The order of a random vector is nearly the
// exponent, and the index that is lost modulo it makes up for the rest.
Integer exponent_multiple(const Matrix& basis) {
  constexpr std::size_t affordable_bits = 512;
  Integer index = abs(determinant(basis));
  if (index.bits() <= affordable_bits) return index;
  const Integer order = solve(basis, single_row(Sampler().vector(basis.rows(), 1 << 16))).value().denominator;
  if (2 * order.bits() > index.bits()) return index;
  return order * exact_quotient(index, diagonal_product(hermite_form(basis, order)));
}

// A lattice over a scale that divides its own.
struct Rescaled {
  Rescaled(const Lattice& lattice, const Integer& primitive_exponent, const Rational& common_scale)
      : hermite(lattice.primitive()), exponent(primitive_exponent) {
    const Integer factor = (lattice.scale() / common_scale).numerator();
    scale(hermite.entries(), factor);
    exponent *= factor;
  }

  Matrix hermite;
  Integer exponent;
};

}  // namespace

Lattice::Lattice(Rational scale, Matrix hermite) : scale_(std::move(scale)), primitive_(std::move(hermite)) {
  const Integer common = content(primitive_.entries());
  if (common.is_one()) return;
  divide_exactly(primitive_.entries(), common);
  scale_ = scale_ * common;
}

std::optional<Lattice> Lattice::span(RationalMatrix rows) {
  Matrix vectors = sorted_by_length(std::move(rows.numerators));
  if (is_triangular(vectors)) return Lattice({1, rows.denominator}, reduce_triangular(std::move(vectors)));
  const std::vector<std::size_t> independent = independent_rows(vectors);
  if (independent.size() < vectors.columns()) return std::nullopt;
  const Integer common = content(vectors.entries());
  divide_exactly(vectors.entries(), common);
  return Lattice({common, rows.denominator},
                 hermite_form(vectors, exponent_multiple(select_rows(vectors, independent))));
}

RationalMatrix Lattice::basis() const {
  RationalMatrix basis{primitive_, scale_.denominator()};
  idealroot::scale(basis.numerators.entries(), scale_.numerator());
  return basis;
}

Rational Lattice::covolume() const {
  if (scale_.is_one()) return diagonal_product(primitive_);
  // Entry by entry, because the scale mostly cancels.
  Integer numerator = 1;
  Integer denominator = 1;
  for (std::size_t i = 0; i < rank(); ++i) {
    const Rational entry = scale_ * primitive_[i][i];
    numerator *= entry.numerator();
    denominator *= entry.denominator();
  }
  return {std::move(numerator), std::move(denominator)};
}

Integer Lattice::exponent() const { return triangular_inverse(primitive_).denominator; }

RationalMatrix Lattice::coordinates(RationalMatrix rows) const {
  const Rational factor = Rational(1, std::move(rows.denominator)) / scale_;
  idealroot::scale(rows.numerators.entries(), factor.numerator());
  rows.denominator = 1;
  if (!is_identity(primitive_)) rows = solve_triangular(std::move(rows.numerators), primitive_);
  rows.denominator *= factor.denominator();
  if (!rows.denominator.is_one()) rows.cancel();
  return rows;
}

RationalVector Lattice::coordinates(const RationalVector& vector) const {
  return coordinates(single_row(vector)).row(0);
}

bool Lattice::contains(const RationalVector& vector) const {
  return coordinates(vector).denominator().is_one();
}

Lattice sum(const Lattice& a, const Integer& a_exponent, const Lattice& b, const Integer& b_exponent) {
  Rational common = gcd(a.scale(), b.scale());
  Rescaled first(a, a_exponent, common);
  Rescaled second(b, b_exponent, common);
  const Integer modulus = gcd(first.exponent, second.exponent);
  if (second.exponent == modulus) std::swap(first, second);
  const bool starts_from_first = first.exponent == modulus;
  HermiteBuilder builder = starts_from_first ? HermiteBuilder(std::exchange(first.hermite, {}), modulus)
                                             : HermiteBuilder(a.rank(), modulus);
  builder.insert(first.hermite);
  builder.insert(second.hermite);
  return {std::move(common), std::move(builder).finish()};
}

Lattice intersection(const Lattice& a, const Integer& a_exponent, const Lattice& b,
                     const Integer& b_exponent) {
  Rational common = gcd(a.scale(), b.scale());
  const Rescaled first(a, a_exponent, common);
  const Rescaled second(b, b_exponent, common);
  const Integer modulus = lcm(first.exponent, second.exponent);
  Matrix forms = vanishing_forms(first.hermite, modulus);
  forms.append(vanishing_forms(second.hermite, modulus));
  return {std::move(common), kernel_modulo(forms, modulus)};
}

std::strong_ordering compare_bases(const Lattice& a, const Lattice& b) {
  const ConstRow left = a.primitive().entries();
  const ConstRow right = b.primitive().entries();
  const bool same_scale = a.scale() == b.scale();
  for (std::size_t k = 0; k < left.size(); ++k) {
    const auto order = same_scale ? left[k] <=> right[k] : a.scale() * left[k] <=> b.scale() * right[k];
    if (std::is_neq(order)) return order;
  }
  return std::strong_ordering::equal;
}

}  // namespace idealroot
