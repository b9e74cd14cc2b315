// Integers and polynomials.
#include <doctest/doctest.h>

#include "core/arith/coprime_base.hpp"
#include "core/arith/discriminant.hpp"
#include "core/arith/half_gcd.hpp"
#include "core/arith/perfect_power.hpp"
#include "core/arith/polynomial.hpp"
#include "core/arith/primes.hpp"
#include "core/arith/product_tree.hpp"
#include "core/arith/subresultants.hpp"
#include "tests/core/examples.hpp"
#include "tests/plain/lattices.hpp"

namespace idealroot::test {
namespace {

TEST_CASE("integers cross the word boundary and come back") {
  const Integer edge = (1L << 62) - 1;
  Integer value = edge;
  value.add_product(1, 1);
  CHECK(!value.is_word());
  CHECK(value.to_string() == "4611686018427387904");
  value.subtract_product(1, 1);
  CHECK(value == edge);
  CHECK(Integer(std::numeric_limits<long>::min()).to_string() == "-9223372036854775808");
  CHECK(Integer::parse("-000000000000000000000012") == Integer(-12));
  for (const std::size_t digits : {18, 19, 20, 38, 39, 3800, 3801}) {
    const Integer nines = power(Integer(10), digits) - 1;
    CHECK(Integer::parse(std::string(digits, '9')) == nines);
    CHECK(Integer::parse(floor_quotient(nines, -7).to_string()) == floor_quotient(nines, -7));
  }
  for (const char* text : {"", "-", "1 2", "+1", "1/2", "0x10"}) CHECK(!Integer::parse(text));
}

TEST_CASE("what would end the process in FLINT throws") {
  CHECK_THROWS_AS(mod(1, 0), std::domain_error);
  CHECK_THROWS_AS(Rational(1, 0), std::domain_error);
  CHECK(!inverse_modulo(6, 9));
}

TEST_CASE("Euclid's algorithm with checkpoints keeps the gcd, and knows its steps") {
  for_seeds(200, [](Random& random) {
    const Integer common = abs(random.integer(random.between(1, 500))) + 1;
    const Integer second = common * abs(random.integer(random.between(1, 3000)));
    const Integer first = second + common * abs(random.integer(random.between(1, 3000)));
    Integer a = first;
    Integer b = second;
    EuclidSteps steps;
    shorten_pair(a, b, 0, &steps);
    CHECK((a == gcd(first, second) && b.is_zero()));
    CHECK(a == steps.p * first + steps.q * second);
  });
}

TEST_CASE("gcds, inverses and decimals too long for one step") {
  const Integer a = power(Integer(3), 520'000);
  const Integer modulus = power(Integer(7), 290'000);
  CHECK(gcd(a * 10, modulus * -15) == 15);
  CHECK(mod(inverse_modulo(a, modulus).value() * a, modulus).is_one());
  CHECK((-power(Integer(10), 500'000) - 7).to_string() == "-1" + std::string(499'999, '0') + "7");
}

TEST_CASE("perfect powers have the greatest exponent") {
  CHECK(perfect_power(power(Integer(2), 120)).exponent == 120);
  CHECK(perfect_power(power(Integer(2), 120), 28).exponent == 4);
  CHECK(perfect_power(power(Integer(67), 4099)).exponent == 4099);
  CHECK(perfect_power(1, 5).exponent == 5);
  std::vector<std::size_t> expected(5000, 1);
  for (std::size_t base = 70; base >= 2; --base) {
    for (std::size_t value = base * base, k = 2; value < expected.size(); value *= base)
      expected[value] = k++;
  }
  for (std::size_t value = 2; value < expected.size(); ++value)
    CHECK(perfect_power(value).exponent == expected[value]);
  for_seeds(100, [](Random& random) {
    // 1000003 occurs once, so this is no power.
    const Integer base = (abs(random.integer(random.between(1, 300))) * 1000003 + 1) * 1000003;
    const auto exponent = static_cast<std::size_t>(random.between(1, 40));
    const PerfectPower found = perfect_power(power(base, exponent));
    CHECK(found.base == base);
    CHECK(found.exponent == exponent);
  });
}

TEST_CASE("primes of every size") {
  CHECK(is_probable_prime(2));
  CHECK(!is_probable_prime(1));
  CHECK(!is_probable_prime(3215031751));
  const Integer mersenne = power(Integer(2), 4253) - 1;
  CHECK(is_probable_prime(mersenne));
  CHECK(!is_probable_prime(mersenne * 1000003));
}

TEST_CASE("remainders from a tree, or from a forest, are those of the product") {
  for_seeds(60, [](Random& random) {
    Vector leaves(static_cast<std::size_t>(random.between(1, 30)));
    Integer all = 1;
    for (Integer& leaf : leaves) all *= leaf = abs(random.integer(80)) + 2;
    const ProductTree tree(leaves, random.choice({1, 500, 100'000}));
    const Vector factors{abs(random.integer(3000)), abs(random.integer(100))};
    const Vector of_factors = tree.remainders(factors);
    const Vector of_others = tree.cofactor_remainders();
    for (std::size_t i = 0; i < leaves.size(); ++i) {
      CHECK(of_factors[i] == mod(factors[0] * factors[1], leaves[i]));
      CHECK(of_others[i] == mod(exact_quotient(all, leaves[i]), leaves[i]));
    }
  });
}

TEST_CASE("a coprime base is coprime, and its powers give the numbers back") {
  for_seeds(30, [](Random& random) {
    Vector pool(static_cast<std::size_t>(random.between(1, 60)));
    for (Integer& value : pool) value = abs(random.integer(random.between(2, 70))) + 1;
    Vector numbers(static_cast<std::size_t>(random.between(0, 120)), 1);
    for (Integer& number : numbers) {
      for (long k = random.between(0, 4); k > 0; --k) {
        const Integer& factor = pool[random.between(0, std::ssize(pool) - 1)];
        number *= power(factor, random.choice({1, 1, 2, 7}));
      }
    }
    const CoprimeBase base = coprime_base(numbers);
    Vector rebuilt(numbers.size(), 1);
    Integer earlier = 1;
    for (std::size_t k = 0; k < base.factors.size(); ++k) {
      CHECK(base.factors[k] > 1);
      CHECK(gcd(base.factors[k], earlier).is_one());
      earlier *= base.factors[k];
      for (const auto& [i, exponent] : base.occurrences[k])
        rebuilt[i] *= power(base.factors[k], exponent.word());
    }
    CHECK(rebuilt == numbers);
  });
}

Integer sylvester_determinant(const Vector& f, const Vector& g) {
  const std::size_t size = f.size() + g.size() - 2;
  Matrix matrix(size, size);
  for (std::size_t i = 0; i < size; ++i) {
    const bool of_f = i + 1 < g.size();
    add_multiple(matrix[i].subspan(of_f ? i : i + 1 - g.size()), of_f ? f : g, 1);
  }
  return abs(plain::determinant(matrix));
}

TEST_CASE("resultants and discriminants are Sylvester's determinants") {
  CHECK(polynomial_discriminant(Vector{7, 5, 3, 2}) == -3043);
  CHECK(polynomial_discriminant(Vector{1, 1, 1, 1, 1}) == 125);
  CHECK(squarefree_part(Vector{0, 0, 1, 4, 4}) == Vector{0, 1, 2});
  for_seeds(200, [](Random& random) {
    const long bits = random.choice({1, 1, 80});
    Vector f = to_vector(random.matrix(1, random.between(2, 8), bits)[0]);
    Vector g = to_vector(random.matrix(1, random.between(0, std::ssize(f) - 1), bits)[0]);
    f.emplace_back(random.choice({1, 1, -2}));
    g.emplace_back(random.choice({1, 3}));
    const Subresultants sequence = subresultants(f, g);
    CHECK(sequence.resultant == sylvester_determinant(f, g));
    if (const std::optional<Subresultants> fast = normal_subresultants(f, g)) {
      CHECK(fast->resultant == sequence.resultant);
      CHECK(fast->last.back() == sequence.last.back());
    }
    CHECK(abs(polynomial_discriminant(f) * f.back()) == sylvester_determinant(f, derivative(f)));
  });
}

TEST_CASE("a polynomial product too long for one step is the schoolbook one") {
  Random random(1);
  Vector a = to_vector(random.matrix(1, 20, 30)[0]);
  const Vector b = to_vector(random.matrix(1, 17, 30)[0]);
  scale(a, power(Integer(3), 200000));
  Vector expected(36);
  for (std::size_t i = 0; i < b.size(); ++i) add_multiple(Row(expected).subspan(i), a, b[i]);
  CHECK(polynomial_product(a, b) == expected);
}

}  // namespace
}  // namespace idealroot::test
