// Algebras and finite rings from their JSON forms.
#pragma once

#include "core/algebra/finite_ring.hpp"
#include "proto/json/value.hpp"
#include "proto/limits.hpp"
#include "proto/text/named_algebra.hpp"

namespace idealroot::proto {

NamedAlgebra decode_algebra(const json::Value& value, const Limits& limits);

FiniteRing decode_finite_ring(const json::Value& value, const Limits& limits);
// A row of integers for each generator of the source.
Matrix decode_finite_map(const json::Value& value, const FiniteRing& source, const FiniteRing& target,
                         const Limits& limits);

}  // namespace idealroot::proto
