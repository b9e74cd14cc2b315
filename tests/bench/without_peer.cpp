#include "tests/bench/without_peer.hpp"

#include <flint/fmpz.h>
#include <flint/fmpz_factor.h>
#include <gmp.h>
#include <iostream>
#include <random>

#include "core/algorithms/blowup.hpp"
#include "core/algorithms/coprime_basis.hpp"
#include "core/algorithms/root.hpp"
#include "core/arith/polynomial.hpp"
#include "core/arith/sampler.hpp"
#include "core/base/budget.hpp"
#include "core/ideal/arithmetic.hpp"
#include "tests/bench/timing.hpp"
#include "tests/plain/root.hpp"

namespace idealroot::bench {

namespace {

void report(const std::string& name, std::size_t rank, double ours, double theirs) {
  std::cout << name << '\t' << rank << '\t' << ours << '\t' << theirs << std::endl;
}

void require_agreement(bool agree) {
  if (!agree) throw std::runtime_error("the two answers differ");
}

// x^degree - x - constant.
Vector trinomial(std::size_t degree, long constant) {
  Vector f = unit_vector(degree + 1, degree);
  f[0] = -constant;
  f[1] = -1;
  return f;
}

// Z + conductor * Z[x].
OrderPtr order_of(const Vector& f, const Integer& conductor) {
  Matrix basis = Matrix::scalar(f.size() - 1, conductor);
  basis[0][0] = 1;
  return Order::from_basis(Algebra::from_polynomial(RationalVector(f)), {basis});
}

Ideal generic_ideal(const OrderPtr& order) {
  Vector coordinates = Sampler().vector(order->rank(), 4);
  coordinates[0] = 101;
  return Ideal::from_generators(order, single_row(RationalVector(coordinates) * order->lattice().basis()));
}

template <class Ours, class Plain>
void compare(const std::string& name, const Ideal& a, Ours ours, Plain agrees_with_plain) {
  constexpr std::chrono::seconds patience(20);
  const auto answer = ours(a);
  const double our_seconds = best_seconds([&] { ours(a); });
  Budget budget;
  budget.deadline = Budget::Clock::now() + patience;
  try {
    const BudgetScope scope(budget);
    report(name, a.order()->rank(), our_seconds, best_seconds([&] {
             require_agreement(
                 agrees_with_plain(*a.order()->algebra(), a.order()->lattice(), a.lattice(), answer));
           }));
  } catch (const DeadlinePassed&) {
    report(name, a.order()->rank(), our_seconds, -static_cast<double>(patience.count()));
  }
}

void compare_roots(const std::string& name, const Ideal& a) {
  compare(name, a, maximal_root,
          [](const Algebra& algebra, const Lattice& order, const Lattice& ideal, const Root& ours) {
            return plain::papers_root(algebra, order, ideal).n == static_cast<long>(ours.n);
          });
}

}  // namespace

void compare_with_plain() {
  for (const std::size_t rank : {8, 16, 32}) {
    const auto square_times_36 = [](const OrderPtr& order) {
      return Rational(36) * power(generic_ideal(order), 2);
    };
    const OrderPtr non_maximal = order_of(trinomial(rank, 1), 6);
    compare_roots("root, non-maximal order", square_times_36(non_maximal));

    Vector product{1};
    for (const long constant : {1, 3, 5, 7})
      product = polynomial_product(product, trinomial(rank / 4, constant));
    compare_roots("root, product of fields", square_times_36(order_of(product, 1)));

    const Vector half = trinomial(rank / 2, 1);
    compare_roots("root, nilpotents", square_times_36(order_of(polynomial_product(half, half), 1)));

    const Ideal jumping = Ideal::from_generators(non_maximal, {select_rows(Matrix::scalar(rank, 1), {0, 1})});
    compare("blowup", jumping * generic_ideal(non_maximal), blowup,
            [](const Algebra& algebra, const Lattice& order, const Lattice& ideal, const Ideal& ours) {
              return plain::blowup_by_definition(algebra, order, ideal) == ours.order()->lattice();
            });
  }
}

void compare_with_flint() {
  std::mt19937_64 engine(1);  // NOLINT(cert-msc32-c,cert-msc51-cpp): runs must repeat
  const OrderPtr integers = order_of({0, 1}, 1);
  std::vector<Ideal> ideals;
  fmpz_factor_t given;
  fmpz_factor_init(given);
  given->sign = 1;
  for (int count = 0; count < 2000; ++count) {
    Integer value = 1;
    while (value.bits() < 256) value = value * (1L << 15) + engine() % (1L << 15);
    _fmpz_factor_append(given, value.raw(), 1);
    ideals.push_back(value * Ideal::unit(integers));
  }
  fmpz_factor_t refined;
  fmpz_factor_init(refined);
  const double theirs = seconds_of([&] { fmpz_factor_refine(refined, given); });
  const double ours = best_seconds([&] { coprime_basis(integers, ideals); });

  const CoprimeBasis basis = coprime_basis(integers, ideals);
  require_agreement(std::ssize(basis.factors) == refined->num);
  for (slong i = 0; i < refined->num; ++i) {
    require_agreement(fmpz_equal(basis.factors[i].content().numerator().raw(), refined->p + i) != 0);
  }
  fmpz_factor_clear(given);
  fmpz_factor_clear(refined);
  report("coprime basis of integers", 1, ours, theirs);
}

}  // namespace idealroot::bench
