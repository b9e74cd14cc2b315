// The paper's algorithms as it states them. Orders and ideals are bare lattices.
#pragma once

#include <optional>

#include "tests/plain/lattices.hpp"

namespace idealroot::plain {

struct InOrder {
  Lattice order, ideal;
};

bool is_invertible(const Algebra& algebra, const Lattice& order, const Lattice& a);
// (a^(r-1) : a^(r-1)).
Lattice blowup_by_definition(const Algebra& algebra, const Lattice& order, const Lattice& a);
// The same, except that an invertible ideal is seen at once.
InOrder blowup(const Algebra& algebra, const Lattice& order, const Lattice& a);

struct Fraction {
  Lattice order, numerator, denominator;
};
Fraction split(const Algebra& algebra, const Lattice& order, const Lattice& a);

std::optional<Lattice> trivialising_order(const Algebra& algebra, const Lattice& order, const Lattice& a);

struct CoprimeBasis {
  Lattice order;
  std::vector<Lattice> factors;
};
// For integral ideals.
CoprimeBasis coprime_basis(const Algebra& algebra, Lattice order, const std::vector<Lattice>& ideals);
// How often the invertible factor divides the integral ideal.
long multiplicity(const Algebra& algebra, const Lattice& order, Lattice a, const Lattice& factor);

// The elements with a power in `a`, which contains the prime p.
Lattice radical(const Algebra& algebra, const Lattice& order, const Lattice& a, long p);
std::optional<Lattice> etale_witness(const Algebra& algebra, const Lattice& order, const Lattice& a);

}  // namespace idealroot::plain
