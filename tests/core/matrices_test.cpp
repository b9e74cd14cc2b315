// Hermite and Smith forms, kernels and linear systems, against FLINT's plain algorithms.
#include <doctest/doctest.h>

#include "core/arith/hermite.hpp"
#include "core/arith/integer_kernel.hpp"
#include "core/arith/kernel.hpp"
#include "core/arith/linear_system.hpp"
#include "core/arith/localise.hpp"
#include "core/arith/multimodular.hpp"
#include "core/arith/smith.hpp"
#include "core/arith/triangular.hpp"
#include "tests/core/examples.hpp"
#include "tests/plain/lattices.hpp"

namespace idealroot::test {
namespace {

Matrix plain_hermite(const Matrix& vectors, const Integer& modulus) {
  return plain::span(plain::stack({vectors}, {Matrix::scalar(vectors.columns(), modulus)}))
      .basis()
      .numerators;
}

// Moduli on both sides of the word boundary, with primes that the entries share.
struct Modular {
  explicit Modular(Random& random) {
    small = power(Integer(2), random.between(0, 4)) * power(Integer(3), random.between(0, 3));
    large = power(Integer(5), random.choice({0, 2, 12, 23, 26, 60}));
    const auto rank = static_cast<std::size_t>(random.between(1, 7));
    vectors = random.matrix(random.between(0, 9), rank, random.choice({2, 20, 150}));
    for (std::size_t i = 0; i < vectors.rows(); ++i)
      scale(vectors[i], random.choice({1, 2, 3, 5, 12, 50, 625}));
    hermite = plain_hermite(vectors, modulus());
  }
  [[nodiscard]] Integer modulus() const { return small * large; }

  Integer small, large;
  Matrix vectors, hermite;
};

TEST_CASE("modular Hermite forms, kernels and local parts") {
  for_seeds(400, [](Random& random) {
    const Modular given(random);
    const Integer m = given.modulus();
    CHECK(hermite_form(given.vectors, m) == given.hermite);
    CHECK(kernel_modulo(given.vectors, m) == plain::dual({given.hermite, m}).basis().numerators);
    CHECK(kernel_modulo(vanishing_forms(given.hermite, m), m) == given.hermite);
    const Matrix at_small = localise(given.hermite, given.small);
    const Matrix at_large = localise(given.hermite, given.large);
    CHECK(at_small == plain_hermite(given.vectors, given.small));
    CHECK(at_large == plain_hermite(given.vectors, given.large));
    CHECK(glue({{at_small, given.small}, {at_large, given.large}}) == given.hermite);
    const RationalMatrix inverse = triangular_inverse(given.hermite);
    CHECK(inverse.numerators == plain::inverse({given.hermite}).numerators);
    CHECK(inverse.denominator == plain::inverse({given.hermite}).denominator);
  });
}

TEST_CASE("each Smith part is a basis that spans the lattice there") {
  for_seeds(400, [](Random& random) {
    const Modular given(random);
    Integer moduli = 1;
    for (const SmithPart& part : smith_parts(given.hermite, given.modulus())) {
      moduli *= part.modulus;
      CHECK(abs(plain::determinant(part.basis)).is_one());
      Matrix spanning = part.basis;
      for (std::size_t i = 0; i < spanning.rows(); ++i) {
        scale(spanning[i], part.divisors[i]);
        CHECK(divides(part.divisors[i], i + 1 < spanning.rows() ? part.divisors[i + 1] : part.modulus));
      }
      CHECK(plain::span({spanning}).basis().numerators == plain_hermite(given.hermite, part.modulus));
    }
    CHECK(moduli == given.modulus());
  });
}

TEST_CASE("determinants, solutions and spans") {
  for_seeds(200, [](Random& random) {
    const auto size = static_cast<std::size_t>(random.between(1, 6));
    Matrix square = random.matrix(size, size, random.choice({1, 1, 100}));
    // An exponent far below the determinant.
    if (random.one_in(3)) scale(square.entries().subspan(size), power(Integer(6), 200));
    Matrix wanted = random.matrix(2, size, 70);
    CHECK(determinant(square) == plain::determinant(square));
    const std::optional<RationalMatrix> solution = solve(square, wanted);
    REQUIRE(solution.has_value() == !determinant(square).is_zero());
    CHECK(Lattice::span({square}).has_value() == solution.has_value());
    if (!solution) return;
    const RationalMatrix more = plain::stack({square, 6}, {wanted, 4});
    CHECK(Lattice::span(more) == plain::span(more));
    scale(wanted.entries(), solution->denominator);
    CHECK(solution->numerators * square == wanted);
  });
}

TEST_CASE("a prime that hides a pivot changes nothing") {
  const Integer p = word_prime(0);
  const Matrix vectors = rows({{p, 0}, {1, 0}, {0, p}}).numerators;
  CHECK(dependencies(vectors).independent == std::vector<std::size_t>{0, 2});
  CHECK(independent_rows(vectors).size() == 2);
  CHECK(solve(Matrix::scalar(2, p), vectors).value().denominator == p);
}

TEST_CASE("the integer kernel is a Hermite form of relations, of the right rank, and saturated") {
  for_seeds(300, [](Random& random) {
    Matrix dense(random.between(1, 10), random.between(1, 6));
    std::vector<SparseVector> sparse(dense.rows());
    for (std::size_t i = 0; i < dense.rows(); ++i) {
      for (std::size_t j = 0; j < dense.columns(); ++j) {
        if (random.one_in(3)) sparse[i].push_back({j, dense[i][j] = random.choice({-6, -1, 1, 2, 3, 4})});
      }
    }
    const std::vector<SparseVector> relations = integer_kernel(sparse, dense.columns());
    REQUIRE(relations.size() == dense.rows() - independent_rows(dense).size());
    Matrix kernel(relations.size(), dense.rows());
    for (std::size_t k = 0; k < relations.size(); ++k) {
      for (const auto& [position, value] : relations[k]) kernel[k][position] = value;
      CHECK(relations[k].back().value > 0);
      for (std::size_t earlier = 0; earlier < k; ++earlier) {
        const auto& [position, pivot] = relations[earlier].back();
        CHECK(position < relations[k].back().position);
        CHECK(mod(kernel[k][position], pivot) == kernel[k][position]);
      }
    }
    CHECK(is_zero((kernel * dense).entries()));
    if (!relations.empty()) CHECK(plain::span({transpose(kernel)}).covolume() == 1);
  });
}

}  // namespace
}  // namespace idealroot::test
