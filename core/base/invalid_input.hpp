// Input that is well formed but is not the mathematical object it claims to be.
#pragma once

#include <stdexcept>
#include <string>

namespace idealroot {

enum class Flaw {
  not_an_algebra,
  not_an_order,
  not_an_ideal,
  not_full_rank,
  not_a_morphism,
  not_invertible,
  not_integral,
  not_coprime,
  not_reduced,
};

// what() is a sentence for the user, with the cause and the mend.
struct InvalidInput : std::runtime_error {
  InvalidInput(Flaw kind, const std::string& sentence) : std::runtime_error(sentence), flaw(kind) {}
  Flaw flaw;
};

}  // namespace idealroot
