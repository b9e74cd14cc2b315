// Orders and ideals from their JSON forms.
#pragma once

#include "core/ideal/ideal.hpp"
#include "proto/decode/members.hpp"
#include "proto/limits.hpp"
#include "proto/setting.hpp"

namespace idealroot::proto {

// The member "order", or the algebra's standard order without one.
OrderPtr decode_order(const Members& owner, const NamedAlgebra& ambient, const Limits& limits);

Ideal decode_ideal(const json::Value& value, const Setting& setting, const Limits& limits);
std::vector<Ideal> decode_ideals(const json::Value& value, const Setting& setting, const Limits& limits);

// Pairwise coprime, invertible and properly inside the order.
std::vector<Ideal> decode_factors(const json::Value& value, const Setting& setting, const Limits& limits);

}  // namespace idealroot::proto
