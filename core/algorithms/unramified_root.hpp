// Roots away from the discriminant, where they are Smith forms and need no ring multiplication.
#pragma once

#include <map>

#include "core/arith/perfect_power.hpp"
#include "core/arith/smith.hpp"
#include "core/ideal/ideal.hpp"

namespace idealroot {

// If R is the sum of the Z * u_i and a that of the Z * d_i * u_i, then a is an n-th power just when every
// d_i is, and the root is the sum of the Z * d_i^(1/n) * u_i.
class UnramifiedRoot {
 public:
  // The ideal is coprime to the discriminant, and must outlive this.
  UnramifiedRoot(const Ideal& a, std::size_t cap);

  // The greatest divisor n of the cap for which there is an n-th root.
  [[nodiscard]] std::size_t exponent() const { return exponent_; }
  // For n >= 1 dividing that.
  [[nodiscard]] Ideal root(std::size_t n) const;

 private:
  void include(const Integer& divisor);
  [[nodiscard]] Integer root_of(const Integer& divisor, std::size_t n) const;
  [[nodiscard]] Matrix root_of_hermite_basis(std::size_t n) const;
  [[nodiscard]] Matrix root_of_parts(std::size_t n) const;

  const Ideal& a_;
  std::size_t exponent_;
  std::vector<SmithPart> parts_;  // None if the Hermite basis is a Smith basis already.
  std::map<Integer, PerfectPower> powers_;
};

}  // namespace idealroot
