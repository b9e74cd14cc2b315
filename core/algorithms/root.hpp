// Canonical roots of fractional ideals (van Gent, Theorem 7.5).
#pragma once

#include "core/ideal/ideal.hpp"

namespace idealroot {

// ideal^n = S * a, where S is the order of `ideal`.
struct Root {
  std::size_t n;
  Ideal ideal;
};

// The root with the greatest n. For n = 1 it is a itself; for n = 0 it is the least S with S * a = S.
Root maximal_root(const Ideal& a);

// For n >= 1. Nothing if no overorder has one.
std::optional<Ideal> nth_root(const Ideal& a, const Integer& n);

}  // namespace idealroot
