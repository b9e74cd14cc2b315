#include "proto/methods/morphisms.hpp"

#include <fmt/core.h>

#include <array>

#include "proto/decode/refusal.hpp"
#include "proto/decode/rows.hpp"

namespace idealroot::proto {
namespace {

Isomorphism decode_map(const json::Value& value, const Algebra& source, const NamedAlgebra& target,
                       const Limits& limits) {
  constexpr std::array<std::string_view, 2> names{"image", "matrix"};
  const Members map(value, names);
  if (source.rank() != target.algebra->rank()) {
    throw InvalidInput(
        Flaw::not_a_morphism,
        fmt::format("The map cannot be bijective, as the algebra has rank {} and the target's {}.",
                    source.rank(), target.algebra->rank()));
  }
  if (!map.choose("image", "matrix")) {
    require_length(map["matrix"], source.rank(), "rows", "vector of the ambient basis");
    return Isomorphism::from_matrix(source, *target.algebra, decode_elements(map["matrix"], target, limits));
  }
  if (!source.is_polynomial()) {
    refuse(map["image"], reason::unknown_member,
           "A table has no variable to map; give the map as a 'matrix'.");
  }
  return Isomorphism::from_image(source, *target.algebra,
                                 decode_element(map["image"], target, limits).row(0));
}

// Every result is functorial, so a failure here is a fault of ours.
template <class T>
T functorial(std::optional<T> found) {
  if (!found) throw std::logic_error("a morphism does not carry the result to the target's");
  return std::move(*found);
}

void write_induced_on_factors(JsonWriter& out, const Isomorphism& map, const std::vector<Ideal>& source,
                              const std::vector<Ideal>& target) {
  std::vector<std::size_t> permutation;
  if (!target.empty()) permutation = functorial(match(map.images(source, target.front().order()), target));
  out.key("permutation").array(permutation, [&](std::size_t position) { out.count(position); });
  auto factor = source.begin();
  out.key("on_factors").array(permutation, [&](std::size_t position) {
    out.coordinates(functorial(map.between(factor++->lattice(), target[position].lattice())));
  });
}

}  // namespace

Isomorphism decode_isomorphism(const Members& morphism, const Subject& source, const Subject& target,
                               const Limits& limits) {
  const json::Value& whole = morphism.object();
  Isomorphism map = blame(whole, [&] {
    return decode_map(morphism["map"], *source.setting->ambient.algebra, target.setting->ambient, limits);
  });
  const bool has_target = &source != &target;
  if (!map.between(source.setting->order->lattice(), target.setting->order->lattice())) {
    refuse(whole, Flaw::not_a_morphism,
           fmt::format("The map does not take the order onto {}; make its image the target's 'order'.",
                       has_target ? "the target's" : "itself"));
  }
  if (!match(map.images(source.ideals, target.setting->order), target.ideals)) {
    const bool is_one = source.ideals.size() == 1 && target.ideals.size() == 1;
    refuse(whole, Flaw::not_a_morphism,
           fmt::format("The map does not take the {} onto {}; give its image in 'target'.",
                       is_one ? "ideal" : "set of ideals", has_target ? "the target's" : "itself"));
  }
  return map;
}

void write_induced_maps(JsonWriter& out, const Isomorphism& map, const ResultLattices& source,
                        const ResultLattices& target) {
  for (std::size_t i = 0; i < source.members.size(); ++i) {
    const auto& [name, lattice] = source.members[i];
    out.key("on_" + std::string(name));
    lattice ? out.coordinates(functorial(map.between(*lattice, target.members.at(i).lattice.value())))
            : out.null();
  }
  if (source.factors) write_induced_on_factors(out, map, *source.factors, target.factors.value());
}

}  // namespace idealroot::proto
