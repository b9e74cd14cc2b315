#include "core/algebra/algebra.hpp"

#include <algorithm>

#include "core/algebra/table_axioms.hpp"
#include "core/arith/discriminant.hpp"
#include "core/arith/echelon.hpp"
#include "core/arith/linear_system.hpp"
#include "core/arith/multimodular.hpp"
#include "core/arith/polynomial.hpp"
#include "core/arith/sampler.hpp"
#include "core/base/budget.hpp"
#include "core/base/invalid_input.hpp"

namespace idealroot {

namespace {

// The identity matrix must be a combination of the basis vectors' multiplication matrices.
RationalVector find_identity(const WorkingRing& table) {
  const std::size_t rank = table.rank();
  Matrix flattened(0, rank * rank);
  for (std::size_t i = 0; i < rank; ++i) {
    flattened.append(table.table().entries().subspan(i * rank * rank, rank * rank));
  }
  flattened.append(Matrix::scalar(rank, 1).entries());
  const Dependencies found = dependencies(flattened);
  if (found.dependent != std::vector<std::size_t>{rank}) {
    throw InvalidInput(Flaw::not_an_algebra,
                       "The table has no identity: no element u has u*e = e for every basis vector e. "
                       "Give the table of a ring with 1.");
  }
  return found.combinations.row(0);
}

// Random elements until their monomials have full rank, which they do over Q if they do modulo a prime.
std::vector<Vector> find_associative_generators(const WorkingRing& table, const Vector& one) {
  const Integer prime = word_prime(0);
  Echelon span(table.rank(), prime);
  std::vector<Vector> monomials;
  const auto include = [&](Vector monomial) {
    reduce(monomial, prime);
    if (span.insert(monomial)) monomials.push_back(std::move(monomial));
  };
  include(one);
  std::vector<Vector> generators;
  Sampler sampler;
  while (monomials.size() < table.rank()) {
    generators.push_back(sampler.vector(table.rank(), 64));
    require_associative(table, generators.back());
    const Matrix multiplier = table.multiplier(generators.back(), prime);
    include(generators.back());
    // NOLINTNEXTLINE(modernize-loop-convert): the list grows
    for (std::size_t i = 0; i < monomials.size(); ++i) {
      include(to_vector(multiply_modulo(single_row(monomials[i]), multiplier, prime)[0]));
    }
  }
  return generators;
}

void require_small(const Element& element) {
  require_integer_bits(std::max(max_bits(element.numerators()), element.denominator().bits()));
}

}  // namespace

Algebra::Algebra(WorkingRing working, Vector scales, Vector polynomial)
    : working_(std::move(working)), scales_(std::move(scales)), polynomial_(std::move(polynomial)) {}

AlgebraPtr Algebra::from_polynomial(const RationalVector& coefficients) {
  Vector f = coefficients.numerators();
  trim(f);
  if (f.size() < 2) {
    throw InvalidInput(Flaw::not_an_algebra, "The polynomial is constant. Give one of degree 1 or more.");
  }
  divide_exactly(f, content(f) * f.back().sign());

  // With y = lead * x, the polynomial of y is monic and integral.
  const std::size_t rank = f.size() - 1;
  Vector monic = f;
  Vector scales;
  if (!f.back().is_one()) {
    require_memory(rank * rank, f.back().bits() / 8);
    scales.emplace_back(1);
    while (scales.size() < rank) scales.push_back(scales.back() * f.back());
    for (std::size_t i = 0; i < rank; ++i) monic[i] *= scales[rank - 1 - i];
    monic.back() = 1;
  }
  Element variable = rank == 1 ? Element({-f[0]}, f[1]) : Element(unit_vector(rank, 1));
  const std::shared_ptr<Algebra> algebra(
      new Algebra(WorkingRing::from_monic(std::move(monic)), std::move(scales), std::move(f)));
  algebra->one_ = Element(unit_vector(rank, 0));
  algebra->generators_.push_back(std::move(variable));
  return algebra;
}

AlgebraPtr Algebra::from_table(RationalMatrix table) {
  if (table.columns() == 0)
    throw InvalidInput(Flaw::not_an_algebra, "The table is empty. Give at least e1*e1.");
  table.cancel();
  Vector scales(table.denominator.is_one() ? 0 : table.columns(), table.denominator);
  const std::shared_ptr<Algebra> algebra(
      new Algebra(WorkingRing::from_table(std::move(table.numerators)), std::move(scales), {}));
  require_commutative(algebra->working_);
  const RationalVector one = find_identity(algebra->working_);
  algebra->one_ = algebra->element_from_working(one.numerators(), one.denominator());
  for (Vector& generator : find_associative_generators(algebra->working_, one.numerators())) {
    algebra->generators_.emplace_back(std::move(generator));
  }
  return algebra;
}

RationalMatrix Algebra::to_working(RationalMatrix ambient) const {
  if (scales_.empty()) return ambient;
  for (std::size_t j = 0; j < rank(); ++j) {
    const Integer factor = exact_quotient(scales_.back(), scales_[j]);
    for (std::size_t i = 0; i < ambient.rows(); ++i) ambient.numerators[i][j] *= factor;
  }
  ambient.denominator *= scales_.back();
  ambient.cancel();
  return ambient;
}

RationalVector Algebra::to_working(const Element& element) const {
  return scales_.empty() ? element : to_working(single_row(element)).row(0);
}

RationalMatrix Algebra::from_working(RationalMatrix working) const {
  for (std::size_t j = 0; j < scales_.size(); ++j) {
    for (std::size_t i = 0; i < working.rows(); ++i) working.numerators[i][j] *= scales_[j];
  }
  return working;
}

Element Algebra::element_from_working(Vector numerators, Integer denominator) const {
  for (std::size_t j = 0; j < scales_.size(); ++j) numerators[j] *= scales_[j];
  return Element(std::move(numerators), std::move(denominator));
}

Element Algebra::multiply(const Element& a, const Element& b) const {
  const RationalVector left = to_working(a);
  const RationalVector right = to_working(b);
  return element_from_working(working_.multiply(left.numerators(), right.numerators(), 0),
                              left.denominator() * right.denominator());
}

RationalMatrix Algebra::multiply_rows(const RationalMatrix& rows, const Element& factor) const {
  const RationalVector working = to_working(factor);
  return from_working(to_working(rows) *
                      RationalMatrix{working_.multiplier(working.numerators(), 0), working.denominator()});
}

std::optional<Element> Algebra::inverse(const Element& a) const {
  const std::size_t last = length(a.numerators());
  if (last == 0) return std::nullopt;
  if (last == length(one_.numerators())) {
    const Rational ratio = one_[last - 1] / a[last - 1];
    if (ratio * a == one_) return ratio * one_;
  }
  const RationalVector working = to_working(a);
  const RationalVector one = to_working(one_);
  const auto solution = solve(working_.multiplier(working.numerators(), 0), single_row(one.numerators()));
  if (!solution) return std::nullopt;
  return Rational(working.denominator(), one.denominator()) *
         element_from_working(to_vector(solution->numerators[0]), solution->denominator);
}

Element Algebra::power(const Element& base, const Integer& exponent) const {
  Element result = one_;
  for (std::size_t bit = exponent.bits(); bit-- > 0;) {
    checkpoint();
    result = multiply(result, result);
    if (exponent.bit(bit)) result = multiply(result, base);
    require_small(result);
  }
  return result;
}

RationalMatrix Algebra::powers(const Element& base, std::size_t count) const {
  std::vector<Element> rows{one_};
  while (rows.size() < count) rows.push_back(multiply(rows.back(), base));
  return RationalMatrix::from_rows(rows, rank());
}

Element Algebra::evaluate(const RationalVector& coefficients, const Element& point) const {
  Element value{Vector(rank())};
  for (std::size_t i = length(coefficients.numerators()); i-- > 0;) {
    checkpoint();
    value = multiply(value, point) + Rational(coefficients.numerators()[i]) * one_;
  }
  return Rational(1, coefficients.denominator()) * value;
}

bool Algebra::is_reduced() const {
  return reduced_.get([&] {
    return is_polynomial() ? squarefree_part(polynomial_).size() == polynomial_.size()
                           : !discriminant().is_zero();
  });
}

const Rational& Algebra::discriminant() const {
  return discriminant_.get([&] {
    Integer denominator = 1;
    if (is_polynomial()) {
      if (!scales_.empty()) denominator = scales_.back() * scales_.back();
      return Rational(polynomial_discriminant(polynomial_), std::move(denominator));
    }
    for (const Integer& scale : scales_) denominator *= scale * scale;
    return Rational(determinant(working_.pairing(working_.traces(0), 0)), std::move(denominator));
  });
}

std::size_t Algebra::memory_bytes() const {
  std::size_t bytes = sizeof(Algebra) + (generators_.size() + 1) * rank() * sizeof(Integer);
  for (const ConstRow part :
       {working_.table().entries(), ConstRow(working_.monic()), ConstRow(scales_), ConstRow(polynomial_)}) {
    bytes += idealroot::memory_bytes(part);
  }
  return bytes;
}

}  // namespace idealroot
