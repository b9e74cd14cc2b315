#include "core/algorithms/relations.hpp"

#include "core/algorithms/coprime_basis.hpp"
#include "core/arith/integer_kernel.hpp"

namespace idealroot {

// Coprime factors are independent, so the relations are those of the exponent vectors.
Relations relations(const OrderPtr& order, const std::vector<Ideal>& ideals) {
  const CoprimeBasis basis = coprime_basis(order, ideals);
  return {basis.order, integer_kernel(basis.factorizations, basis.factors.size())};
}

}  // namespace idealroot
