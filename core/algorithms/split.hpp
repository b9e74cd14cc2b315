// Numerator and denominator of a fractional ideal (van Gent, Lemma 2.4).
#pragma once

#include "core/ideal/ideal.hpp"

namespace idealroot {

// Coprime, integral and invertible, in the least order S for which S * a and S + S * a are invertible.
struct Fraction {
  Ideal numerator, denominator;
};

Fraction split(const Ideal& a);

}  // namespace idealroot
