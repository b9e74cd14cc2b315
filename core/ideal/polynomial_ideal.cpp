#include "core/ideal/polynomial_ideal.hpp"

#include <algorithm>

#include "core/arith/hermite.hpp"
#include "core/arith/polynomial.hpp"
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

// Lowers the degree while some remainder leads with a unit, taking polynomials from the back. A leading
// coefficient that is a unit at only some primes splits the modulus.
void run_euclid(const Ring& ring, Quotient quotient, std::vector<Vector> pending,
                std::vector<LocalLattice>& parts) {
  std::vector<Vector> leftovers;
  while (!pending.empty() && quotient.degree() > 0) {
    const Integer modulus = quotient.modulus();
    Vector remainder = quotient.remainder(std::move(pending.back()));
    pending.pop_back();
    trim(remainder);
    if (remainder.empty()) continue;

    const std::optional<Integer> inverse = inverse_modulo(remainder.back(), modulus);
    const Integer shared = inverse ? 1 : part_sharing_primes(modulus, remainder.back());
    if (shared == modulus) {
      leftovers.push_back(std::move(remainder));
      continue;
    }
    std::move(leftovers.rbegin(), leftovers.rend(), std::back_inserter(pending));
    leftovers.clear();
    if (inverse) {
      scale(remainder, *inverse);
      reduce(remainder, modulus);
      pending.push_back(quotient.monic());
      quotient = Quotient(std::move(remainder), modulus);
    } else {
      pending.push_back(std::move(remainder));
      run_euclid(ring, Quotient(quotient.monic(), shared), pending, parts);
      quotient = Quotient(quotient.monic(), exact_quotient(modulus, shared));
    }
  }
  parts.push_back({hermite_in_ring(ring, quotient, leftovers), quotient.modulus()});
}

}  // namespace

std::vector<LocalLattice> polynomial_ideal(const Ring& ring, std::vector<Vector> polynomials,
                                           const Integer& modulus) {
  for (Vector& polynomial : polynomials) trim(polynomial);
  std::ranges::sort(polynomials, std::greater{}, &Vector::size);
  std::vector<LocalLattice> parts;
  run_euclid(ring, Quotient(ring.working().monic(), modulus), std::move(polynomials), parts);
  return parts;
}

}  // namespace idealroot
