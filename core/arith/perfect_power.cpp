#include "core/arith/perfect_power.hpp"

#include <array>

#include "core/arith/flint.hpp"
#include "core/arith/primes.hpp"
#include "core/base/budget.hpp"

namespace idealroot {

namespace {

// The next prime q = 1 mod l after `after`. Only one residue in l is an l-th power modulo q.
ulong next_sieving_prime(ulong l, ulong after) {
  ulong q = after;
  do {
    q += l == 2 ? 2 : 2 * l;
  } while (n_is_prime(q) == 0);
  return q;
}

// Two such primes for one l, whose product takes one pass over a long value.
struct Sieve {
  explicit Sieve(ulong prime) : l(prime) {
    checkpoint();
    q[0] = next_sieving_prime(l, 1 + 2 * l * (100 / l));
    q[1] = next_sieving_prime(l, q[0]);
  }

  [[nodiscard]] bool may_be_power(const Integer& value) const {
    const ulong residue = value.residue(q[0] * q[1]);
    for (const ulong modulus : q) {
      ulong result = 1;
      ulong base = residue % modulus;
      for (ulong e = (modulus - 1) / l; e > 0; e /= 2, base = base * base % modulus) {
        if (e % 2 != 0) result = result * base % modulus;
      }
      if (result > 1) return false;
    }
    return true;
  }

  ulong l;
  std::array<ulong, 2> q{};
};

const std::vector<Sieve>& small_sieves() {
  static const std::vector<Sieve> sieves(small_primes().begin(), small_primes().end());
  return sieves;
}

// Trial division by the primes below 64 leaves bases of more than 6 bits, or else bounds the exponent.
constexpr std::size_t least_base_bits = 6;

std::size_t least_small_valuation(const Integer& value) {
  constexpr std::array<ulong, 2> products = {UWORD(614889782588491410), UWORD(53) * 59 * 61};
  for (const ulong product : products) {
    const ulong common = n_gcd(product, value.residue(product));
    if (common == 1) continue;
    ulong p = 2;
    while (common % p != 0) ++p;
    Integer rest = value;
    return remove_factor(rest, p);
  }
  return 0;
}

}  // namespace

PerfectPower perfect_power(const Integer& value, std::size_t cap) {
  if (value.is_one()) return {1, cap};
  PerfectPower result{value, 1};
  if (cap == 0) cap = least_small_valuation(value);
  const std::size_t base_bits = cap == 0 ? least_base_bits : 1;

  const std::vector<Sieve>& known = small_sieves();
  Sieve sieve = known.front();
  for (std::size_t next = 1; cap != 1 && sieve.l * base_bits < result.base.bits(); ++next) {
    while (cap % sieve.l == 0 && sieve.may_be_power(result.base)) {
      Integer root;
      if (fmpz_root(root.raw(), result.base.raw(), static_cast<slong>(sieve.l)) == 0) break;
      result.base = std::move(root);
      result.exponent *= sieve.l;
      cap /= sieve.l;
    }
    if (cap != 0 && cap <= sieve.l) break;
    sieve = next < known.size() ? known[next] : Sieve(n_nextprime(sieve.l, 1));
  }
  return result;
}

}  // namespace idealroot
