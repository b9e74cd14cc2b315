// Isomorphisms between questions, and the maps that they induce between answers.
#pragma once

#include "core/ideal/isomorphism.hpp"
#include "proto/encode/result_writer.hpp"
#include "proto/methods/request.hpp"

namespace idealroot::proto {

// The member "map" of a morphism, checked to take the one subject onto the other.
Isomorphism decode_isomorphism(const Members& morphism, const Subject& source, const Subject& target,
                               const Limits& limits);

// "on_m" for each lattice member m, and "permutation" for factors.
void write_induced_maps(JsonWriter& out, const Isomorphism& map, const ResultLattices& source,
                        const ResultLattices& target);

}  // namespace idealroot::proto
