// An algebra with the name in which its user writes elements.
#pragma once

#include <string>

#include "core/algebra/algebra.hpp"

namespace idealroot::proto {

struct NamedAlgebra {
  AlgebraPtr algebra;
  std::string variable;  // Empty for a table, whose basis is e1, e2, ...
};

}  // namespace idealroot::proto
