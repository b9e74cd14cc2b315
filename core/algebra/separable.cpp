#include "core/algebra/separable.hpp"

#include "core/arith/discriminant.hpp"
#include "core/arith/linear_system.hpp"
#include "core/arith/polynomial.hpp"
#include "core/arith/sampler.hpp"

namespace idealroot {

namespace {

// An element that generates the algebra modulo N, with that quotient.
struct PrimitiveElement {
  Element element;
  AlgebraPtr quotient;
  RationalMatrix projection;
};

PrimitiveElement of_polynomial(const Algebra& algebra) {
  AlgebraPtr quotient = Algebra::from_polynomial(RationalVector(squarefree_part(algebra.polynomial())));
  RationalMatrix projection = quotient->powers(quotient->generators().front(), algebra.rank());
  return {algebra.generators().front(), std::move(quotient), std::move(projection)};
}

PrimitiveElement of_table(const Algebra& algebra) {
  // N is the kernel of the trace form, so independent columns of its Gram matrix are coordinates modulo N.
  const WorkingRing& table = algebra.working_ring();
  const Matrix gram = table.pairing(table.traces(0), 0);
  const Matrix forms = transpose(select_rows(gram, independent_rows(gram)));
  const std::size_t degree = forms.columns();

  Sampler sampler;
  for (std::uint64_t bound = 3;; bound *= 2) {
    Element element(sampler.vector(algebra.rank(), bound));
    const RationalMatrix monomials = algebra.powers(element, degree + 1);
    const Matrix images = monomials.numerators * forms;
    Matrix basis(0, degree);
    for (std::size_t i = 0; i < degree; ++i) basis.append(images[i]);
    Matrix wanted = forms;
    scale(wanted.entries(), monomials.denominator);
    std::optional<RationalMatrix> projection = solve(basis, wanted);
    if (!projection) continue;
    const RationalVector polynomial =
        RationalVector(unit_vector(degree + 1, degree)) - monomials.row(degree) * *projection;
    return {std::move(element), Algebra::from_polynomial(polynomial), std::move(*projection)};
  }
}

}  // namespace

SeparablePart separable_part(const Algebra& algebra) {
  auto [element, quotient, projection] = algebra.is_polynomial() ? of_polynomial(algebra) : of_table(algebra);
  // Newton's iteration finds the one root of the squarefree polynomial that differs by a nilpotent.
  const RationalVector g(quotient->polynomial());
  const RationalVector slope(derivative(quotient->polynomial()));
  // The slope's inverse is refined along with it, from one in the smaller quotient.
  Element inverse = algebra.evaluate(
      quotient->inverse(quotient->evaluate(slope, quotient->generators().front())).value(), element);
  for (Element error = algebra.evaluate(g, element); !is_zero(error.numerators());
       error = algebra.evaluate(g, element)) {
    const Element almost_one = algebra.multiply(inverse, algebra.evaluate(slope, element));
    inverse = algebra.multiply(inverse, Rational(2) * algebra.one() - almost_one);
    element = element - algebra.multiply(error, inverse);
  }
  RationalMatrix embedding = algebra.powers(element, quotient->rank());
  return {std::move(quotient), std::move(projection), std::move(embedding)};
}

}  // namespace idealroot
