#include "core/arith/product_tree.hpp"

#include "core/base/budget.hpp"

namespace idealroot {

namespace {

Integer product_modulo(const Vector& factors, const Integer& modulus, const Integer* except) {
  Integer product = 1;
  for (const Integer& factor : factors) {
    if (&factor == except) continue;
    product *= mod(factor, modulus);
    product.reduce(modulus);
  }
  return product;
}

}  // namespace

ProductTree::ProductTree(Vector leaves, std::size_t largest_node_bits) {
  levels_.push_back(std::move(leaves));
  while (roots().size() > 1) {
    const Vector& below = roots();
    std::size_t bits = 0;
    for (const Integer& node : below) bits += node.bits();
    if (2 * bits / below.size() > largest_node_bits) break;
    require_memory(bits / 8, 1);
    Vector above((below.size() + 1) / 2);
    for (std::size_t i = 0; i < above.size(); ++i) {
      above[i] = 2 * i + 1 < below.size() ? below[2 * i] * below[2 * i + 1] : below[2 * i];
    }
    levels_.push_back(std::move(above));
  }
}

Vector ProductTree::descend(Vector at_roots, bool times_siblings) const {
  Vector above = std::move(at_roots);
  for (std::size_t level = levels_.size() - 1; level-- > 0;) {
    checkpoint();
    const Vector& nodes = levels_[level];
    Vector below(nodes.size());
    for (std::size_t i = 0; i < nodes.size(); ++i) {
      below[i] = mod(above[i / 2], nodes[i]);
      if (!times_siblings || (i ^ 1U) >= nodes.size()) continue;
      below[i] *= nodes[i ^ 1U];
      below[i].reduce(nodes[i]);
    }
    above = std::move(below);
  }
  return above;
}

Vector ProductTree::remainders(const Vector& factors) const {
  Vector at_roots;
  for (const Integer& root : roots()) at_roots.push_back(product_modulo(factors, root, nullptr));
  return descend(std::move(at_roots), false);
}

Vector ProductTree::cofactor_remainders() const {
  Vector at_roots;
  for (const Integer& root : roots()) at_roots.push_back(product_modulo(roots(), root, &root));
  return descend(std::move(at_roots), true);
}

}  // namespace idealroot
