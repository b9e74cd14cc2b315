// Product and remainder trees of positive integers.
#pragma once

#include "core/arith/matrix.hpp"

namespace idealroot {

// Its nodes stop growing at a few million bits, so that no step on them outlasts a deadline by much.
// Past that size it is a forest, and its costs grow with the square of the number of trees.
class ProductTree {
 public:
  explicit ProductTree(Vector leaves, std::size_t largest_node_bits = std::size_t{1} << 22);

  // Their product is that of the leaves.
  [[nodiscard]] const Vector& roots() const { return levels_.back(); }

  // The product of `factors` modulo each leaf.
  [[nodiscard]] Vector remainders(const Vector& factors) const;
  // For each leaf, the product of all the others modulo it.
  [[nodiscard]] Vector cofactor_remainders() const;

 private:
  [[nodiscard]] Vector descend(Vector at_roots, bool times_siblings) const;

  std::vector<Vector> levels_;
};

}  // namespace idealroot
