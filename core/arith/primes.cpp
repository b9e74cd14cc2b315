#include "core/arith/primes.hpp"

#include <algorithm>
#include <random>

#include "core/arith/flint.hpp"

namespace idealroot {

namespace {

// The Miller-Rabin test of odd n, a bit of the exponent at a time.
bool is_strong_probable_prime(const Integer& n, const Integer& base) {
  const Integer minus_one = n - 1;
  const std::size_t twos = fmpz_val2(minus_one.raw());
  Integer x = 1;
  for (std::size_t bit = minus_one.bits(); bit-- > 1;) {
    x *= x;
    if (minus_one.bit(bit)) x *= base;
    x.reduce(n);
    if ((bit == twos && x.is_one()) || (bit <= twos && x == minus_one)) return true;
  }
  return false;
}

}  // namespace

const std::vector<std::uint64_t>& small_primes() {
  static const std::vector<std::uint64_t> primes = [] {
    std::vector<std::uint64_t> found;
    for (ulong p = 2; p < small_prime_bound; p = n_nextprime(p, 1)) found.push_back(p);
    return found;
  }();
  return primes;
}

bool is_probable_prime(const Integer& n) {
  if (n <= 1) return false;
  if (n.bits() <= 4096) return fmpz_is_probabprime(n.raw()) != 0;
  if (std::ranges::any_of(small_primes(), [&](std::uint64_t p) { return n.residue(p) == 0; })) return false;
  std::mt19937_64 bases(n.residue(UWORD_MAX));
  for (int round = 0; round < 8; ++round) {
    if (!is_strong_probable_prime(n, Integer(bases()) + 2)) return false;
  }
  return true;
}

}  // namespace idealroot
