#include "core/ideal/polynomial_ideal.hpp"

#include <algorithm>

#include "core/arith/hermite.hpp"
#include "core/arith/polynomial.hpp"
#include "core/arith/subresultants.hpp"
#include "core/arith/triangular.hpp"

namespace idealroot {

namespace {

// (Z/m)[y] modulo a monic polynomial.
class Quotient {
 public:
  Quotient(Vector monic, Integer modulus)
      : monic_(std::move(monic)), modulus_(std::move(modulus)), tail_(tail_of(monic_, modulus_)) {}

  [[nodiscard]] std::size_t degree() const { return tail_.size(); }
  [[nodiscard]] const Vector& monic() const { return monic_; }
  [[nodiscard]] const Integer& modulus() const { return modulus_; }

  // y^i, for i from the degree on.
  const Vector& high_power(std::size_t i) {
    if (powers_.empty()) reduce(powers_.emplace_back(tail_), modulus_);
    while (degree() + powers_.size() <= i) {
      Vector next(degree());
      multiply_by_variable(next, powers_.back(), tail_, modulus_);
      powers_.push_back(std::move(next));
    }
    return powers_[i - degree()];
  }

  // The powers are kept because most long polynomials have short coefficients, or few.
  Vector remainder(Vector polynomial) {
    if (polynomial.size() <= degree() + 2)
      return polynomial_remainder(std::move(polynomial), tail_, modulus_);
    for (std::size_t i = degree(); i < polynomial.size(); ++i) {
      if (polynomial[i].bits() > modulus_.bits()) polynomial[i].reduce(modulus_);
      if (!polynomial[i].is_zero()) add_multiple(polynomial, high_power(i), polynomial[i]);
    }
    polynomial.resize(degree());
    reduce(polynomial, modulus_);
    return polynomial;
  }

  // The Hermite form of the ideal that the polynomials generate here.
  Matrix ideal(const std::vector<Vector>& polynomials) {
    HermiteBuilder builder(degree(), modulus_);
    for (const Vector& polynomial : polynomials) {
      // Once a multiple by y adds nothing, no later one does.
      for (Vector multiple = remainder(polynomial); builder.insert(multiple);) {
        Vector next(degree());
        multiply_by_variable(next, multiple, tail_, modulus_);
        multiple = std::move(next);
      }
    }
    return std::move(builder).finish();
  }

 private:
  Vector monic_;
  Integer modulus_;
  Vector tail_;
  std::vector<Vector> powers_;
};

Matrix top_left(const Matrix& matrix, std::size_t size) {
  Matrix corner(0, size);
  for (std::size_t i = 0; i < size; ++i) corner.append(matrix[i].first(size));
  return corner;
}

// Modulo the ideal, each basis vector from the quotient's degree on is a combination of the first ones.
Matrix hermite_in_ring(const Ring& ring, Quotient& quotient, const std::vector<Vector>& leftovers) {
  const std::size_t degree = quotient.degree();
  const Integer& modulus = quotient.modulus();
  Matrix hermite = Matrix::scalar(ring.rank(), 1);
  if (degree == 0) return hermite;

  Matrix top = quotient.ideal(leftovers);
  Matrix to_ring;
  if (!ring.is_working()) {
    to_ring = top_left(ring.inverse().numerators, degree);
    top = hermite_form(top * to_ring, modulus);
    scale(to_ring.entries(),
          inverse_modulo(ring.basis().denominator * ring.inverse().denominator, modulus).value());
    reduce(to_ring.entries(), modulus);
  }
  for (std::size_t i = 0; i < degree; ++i) std::ranges::move(top[i], hermite[i].begin());
  for (std::size_t i = degree; i < ring.rank(); ++i) {
    const Row row = hermite[i].first(degree);
    add_multiple(row,
                 ring.is_working()
                     ? quotient.high_power(i)
                     : quotient.remainder(to_vector(ring.basis().numerators[i].first(i + 1))) * to_ring,
                 -1);
    reduce_by_rows(row, hermite);
  }
  return hermite;
}

// A proper divisor of the modulus, coprime to its cofactor, that the value marks out. Otherwise the value
// is a unit, and this is 1, or nilpotent, and this is the modulus.
Integer splitting_factor(const Integer& modulus, const Integer& value) {
  const Integer common = gcd(modulus, value);
  Integer factor = part_sharing_primes(modulus, common);
  if (factor != modulus || common == modulus) return factor;
  return part_sharing_primes(modulus, exact_quotient(modulus, common));
}

// For a polynomial that does not lead with a unit. Returns a splitting factor as above; if that is 1, the
// coefficient at `position` is a unit and all after it are nilpotent.
Integer find_unit(const Vector& polynomial, const Integer& modulus, std::size_t& position) {
  Integer factor = splitting_factor(modulus, polynomial.back());
  if (factor == modulus) factor = splitting_factor(modulus, content(polynomial, modulus));
  if (!factor.is_one()) return factor;
  position = polynomial.size() - 1;
  do {
    factor = splitting_factor(modulus, polynomial[--position]);
  } while (factor == modulus);
  return factor;
}

// Lowers the degree while some polynomial is not nilpotent, taking them from the back.
void run_euclid(const Ring& ring, Quotient quotient, std::vector<Vector> pending,
                std::vector<LocalLattice>& parts) {
  std::vector<Vector> nilpotents;
  while (!pending.empty() && quotient.degree() > 0) {
    const Integer& modulus = quotient.modulus();
    Vector remainder = quotient.remainder(std::move(pending.back()));
    pending.pop_back();
    trim(remainder);
    if (remainder.empty()) continue;

    const std::optional<Integer> inverse = inverse_modulo(remainder.back(), modulus);
    std::size_t unit = 0;
    const Integer factor = inverse ? 1 : find_unit(remainder, modulus, unit);
    if (factor == modulus) {
      nilpotents.push_back(std::move(remainder));
    } else if (inverse) {
      scale(remainder, *inverse);
      reduce(remainder, modulus);
      pending.push_back(quotient.monic());
      quotient = Quotient(std::move(remainder), modulus);
    } else if (factor.is_one()) {
      // A power of y moves the unit to the top, and the nilpotents above it change nothing there.
      pending.push_back(remainder);
      remainder.insert(remainder.begin(), quotient.degree() - 1 - unit, 0);
      pending.push_back(std::move(remainder));
    } else {
      std::move(nilpotents.rbegin(), nilpotents.rend(), std::back_inserter(pending));
      nilpotents.clear();
      pending.push_back(std::move(remainder));
      run_euclid(ring, Quotient(quotient.monic(), factor), pending, parts);
      quotient = Quotient(quotient.monic(), exact_quotient(modulus, factor));
    }
  }
  parts.push_back({hermite_in_ring(ring, quotient, nilpotents), quotient.modulus()});
}

}  // namespace

std::vector<LocalLattice> polynomial_ideal(const Ring& ring, std::vector<Vector> polynomials,
                                           const Integer& modulus) {
  for (Vector& polynomial : polynomials) trim(polynomial);
  std::ranges::sort(polynomials, std::greater{}, &Vector::size);
  // Euclid inverts at every step. A sequence without inverses costs less, and usually ends the same.
  constexpr std::size_t long_sequence = 6;
  if (!modulus.is_word() && !polynomials.empty() && polynomials.back().size() >= long_sequence) {
    for (Vector& last : last_pseudo_remainders(ring.working().monic(), polynomials.back(), modulus)) {
      polynomials.push_back(std::move(last));
    }
  }
  std::vector<LocalLattice> parts;
  run_euclid(ring, Quotient(ring.working().monic(), modulus), std::move(polynomials), parts);
  return parts;
}

}  // namespace idealroot
