#include "core/algebra/working_ring.hpp"

#include <algorithm>

#include "core/arith/polynomial.hpp"
#include "core/base/budget.hpp"

namespace idealroot {

WorkingRing WorkingRing::from_monic(Vector polynomial) {
  WorkingRing ring;
  ring.rank_ = polynomial.size() - 1;
  ring.monic_ = std::move(polynomial);
  return ring;
}

WorkingRing WorkingRing::from_table(Matrix table) {
  WorkingRing ring;
  ring.rank_ = table.columns();
  ring.table_ = std::move(table);
  return ring;
}

Vector WorkingRing::multiply(ConstRow a, ConstRow b, const Integer& modulus) const {
  if (is_polynomial())
    return polynomial_remainder(polynomial_product(a, b), tail_of(monic_, modulus), modulus);
  Vector product(rank_);
  for (std::size_t i = 0; i < rank_; ++i) {
    if (a[i].is_zero()) continue;
    for (std::size_t j = 0; j < rank_; ++j) add_multiple(product, table_[i * rank_ + j], a[i] * b[j]);
  }
  reduce(product, modulus);
  return product;
}

Matrix WorkingRing::multiplier(ConstRow a, const Integer& modulus) const {
  Matrix matrix(rank_, rank_);
  if (is_polynomial()) {
    const Vector tail = tail_of(monic_, modulus);
    std::ranges::copy(a, matrix[0].begin());
    reduce(matrix[0], modulus);
    for (std::size_t i = 1; i < rank_; ++i) multiply_by_variable(matrix[i], matrix[i - 1], tail, modulus);
    return matrix;
  }
  const std::size_t block = rank_ * rank_;
  for (std::size_t j = 0; j < rank_; ++j) {
    add_multiple(matrix.entries(), table_.entries().subspan(j * block, block), a[j]);
  }
  reduce(matrix.entries(), modulus);
  return matrix;
}

Matrix WorkingRing::pairing(ConstRow form, const Integer& modulus) const {
  Matrix gram(rank_, rank_);
  Vector at_powers = to_vector(form);
  if (is_polynomial()) {
    const Vector tail = tail_of(monic_, modulus);
    at_powers.resize(2 * rank_ - 1);
    for (std::size_t k = rank_; k < at_powers.size(); ++k) {
      at_powers[k] = dot(tail, ConstRow(at_powers).subspan(k - rank_));
      reduce(Row(at_powers).subspan(k, 1), modulus);
    }
  }
  for (std::size_t i = 0; i < rank_; ++i) {
    checkpoint();
    for (std::size_t j = 0; j <= i; ++j) {
      gram[j][i] = gram[i][j] = is_polynomial() ? at_powers[i + j] : dot(table_[i * rank_ + j], form);
    }
  }
  reduce(gram.entries(), modulus);
  return gram;
}

Vector WorkingRing::traces(const Integer& modulus) const {
  Vector traces(rank_);
  if (is_polynomial()) {
    // Newton's identities for the power sums of the roots.
    const Vector tail = tail_of(monic_, modulus);
    traces[0] = rank_;
    for (std::size_t k = 1; k < rank_; ++k) {
      traces[k] = tail[rank_ - k] * k + dot(ConstRow(traces).subspan(1, k - 1), ConstRow(tail).last(k - 1));
      reduce(Row(traces).subspan(k, 1), modulus);
    }
  } else {
    for (std::size_t i = 0; i < rank_; ++i) {
      for (std::size_t j = 0; j < rank_; ++j) traces[i] += table_[i * rank_ + j][j];
    }
  }
  reduce(traces, modulus);
  return traces;
}

}  // namespace idealroot
