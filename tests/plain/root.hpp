// Maximal roots by the paper's loop, with the repair for nilpotents.
#pragma once

#include "tests/plain/algorithms.hpp"

namespace idealroot::plain {

struct Root {
  long n;
  Lattice order, ideal;
};

// The loop on the whole ideal, to its end.
Root papers_root(const Algebra& algebra, const Lattice& order, const Lattice& a);

// The function that core computes, as docs/algorithms.md defines it: the loop to its end where the order
// is known to be maximal, and with its early stop on the rest.
Root canonical_root(const Algebra& algebra, const Lattice& order, const Lattice& a);

}  // namespace idealroot::plain
