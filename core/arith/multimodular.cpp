#include "core/arith/multimodular.hpp"

#include "core/arith/flint.hpp"
#include "core/base/budget.hpp"

namespace idealroot {

std::uint64_t word_prime(std::size_t position) {
  thread_local std::vector<std::uint64_t> primes;
  while (primes.size() <= position) {
    primes.push_back(n_nextprime(primes.empty() ? UWORD(1) << 61 : primes.back(), 1));
  }
  return primes[position];
}

std::size_t norm_bits(ConstRow row) { return (dot(row, row).bits() + 1) / 2; }

Vector reconstruct(std::size_t count, std::size_t bits,
                   const std::function<std::optional<Vector>(const Integer& prime)>& residues) {
  require_memory(count, bits / 8 + sizeof(Integer));
  Vector values(count);
  Integer modulus = 1;
  for (std::size_t position = 0; modulus.bits() < bits + 2; ++position) {
    checkpoint();
    const std::uint64_t p = word_prime(position);
    const std::optional<Vector> image = residues(p);
    if (!image) continue;
    nmod_t field;
    nmod_init(&field, p);
    const ulong inverse = n_invmod(modulus.residue(p), p);
    for (std::size_t i = 0; i < count; ++i) {
      // Signed digits keep a value that has stopped changing short.
      const ulong digit =
          nmod_mul(nmod_sub((*image)[i].residue(p), values[i].residue(p), field), inverse, field);
      values[i].add_product(modulus, static_cast<long>(digit > p / 2 ? digit - p : digit));
    }
    modulus *= p;
  }
  return values;
}

}  // namespace idealroot
