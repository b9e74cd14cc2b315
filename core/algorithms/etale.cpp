#include "core/algorithms/etale.hpp"

#include <algorithm>

#include "core/algorithms/radical.hpp"
#include "core/arith/hermite.hpp"
#include "core/arith/kernel.hpp"
#include "core/arith/localise.hpp"
#include "core/arith/smith.hpp"
#include "core/arith/triangular.hpp"

namespace idealroot {

namespace {

// The trace of each basis vector on a quotient that is free over Z/modulus.
Vector traces_on_quotient(const ResidueRing& ring, const SmithPart& part) {
  const std::size_t rank = ring.rank();
  const auto relations = static_cast<std::size_t>(std::ranges::count(part.divisors, 1));
  if (relations == 0) return ring.traces();

  // The last rows of the Smith basis are a basis of the quotient. Each one's coordinate is a form, which
  // the relations determine on the other basis vectors.
  Vector traces(rank);
  for (std::size_t free = relations; free < rank; ++free) {
    Vector form = unit_vector(rank, part.pivots[free]);
    for (std::size_t i = relations; i-- > 0;) {
      form[part.pivots[i]] = mod(-dot(part.basis[i], form), ring.modulus());
    }
    add_multiple(traces, ring.pairing(form)[part.pivots[free]], 1);
  }
  reduce(traces, ring.modulus());
  return traces;
}

Matrix trace_radical(const Ring& ring, const std::vector<SmithPart>& parts) {
  std::vector<LocalLattice> radicals;
  for (const SmithPart& part : parts) {
    const ResidueRing residues(ring, part.modulus);
    radicals.push_back(
        {kernel_modulo(residues.pairing(traces_on_quotient(residues, part)), part.modulus), part.modulus});
  }
  return glue(std::move(radicals));
}

// A quotient that is not free can still be projective, with different ranks at different primes.
bool is_etale_in_layers(const Ring& ring, const Matrix& relations, const Vector& divisors) {
  const auto is_unitary = [&](const Integer& d) {
    return gcd(d, exact_quotient(divisors.back(), d)).is_one();
  };
  if (!std::ranges::all_of(divisors, is_unitary)) return false;
  for (std::size_t i = 0; i + 1 < divisors.size(); ++i) {
    const Integer layer = i == 0 ? divisors[0] : exact_quotient(divisors[i], divisors[i - 1]);
    if (layer.is_one()) continue;
    const Matrix local = localise(relations, layer);
    if (trace_radical(ring, smith_parts(local, layer)) != local) return false;
  }
  return true;
}

}  // namespace

std::optional<Matrix> etale_witness(const Ring& ring, const Matrix& relations, const Integer& m) {
  if (nontrivial_pivots(relations) <= 1) return std::nullopt;  // The quotient is Z/m itself.

  const std::vector<SmithPart> parts = smith_parts(relations, m);
  const Vector divisors = elementary_divisors(parts);
  const Integer& least = *std::ranges::upper_bound(divisors, Integer(1));
  if (least != m) {
    if (is_etale_in_layers(ring, relations, divisors)) return std::nullopt;
    return hermite_form(relations, least);
  }

  Matrix radical = trace_radical(ring, parts);
  if (radical == relations) return std::nullopt;
  if (!is_identity(radical)) return radical;

  // The trace of 1 vanishes, so m divides the rank of the quotient and is tiny.
  std::uint64_t p = 2;
  while (m.residue(p) != 0) ++p;
  return p == m ? frobenius_kernel(ResidueRing(ring, m), relations) : hermite_form(relations, p);
}

std::optional<Ideal> etale_witness(const Ideal& a) {
  if (!a.is_integral()) {
    throw InvalidInput(Flaw::not_integral,
                       "The ideal does not lie inside the order, so there is no quotient ring. Give an "
                       "integral ideal, such as its numerator.");
  }
  std::optional<Matrix> witness =
      etale_witness(a.order()->ring(), a.coordinates().basis().numerators, a.minimum().numerator());
  if (!witness) return std::nullopt;
  return Ideal::from_hermite_unchecked(a.order(), std::move(*witness));
}

}  // namespace idealroot
