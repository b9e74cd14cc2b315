// The loop of van Gent's Theorem 7.5, for the part of an ideal where the order may have to grow.
#pragma once

#include "core/algorithms/root.hpp"

namespace idealroot {

// The root with the greatest n that divides `cap`, in a reduced order. For n = 1 the ideal is of no use.
// For n = 0 it is the least order that trivialises a.
Root singular_root(const Ideal& a, std::size_t cap);

}  // namespace idealroot
