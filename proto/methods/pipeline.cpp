#include "proto/methods/pipeline.hpp"

#include <fmt/core.h>

#include <array>

#include "proto/decode/algebra.hpp"
#include "proto/decode/lattices.hpp"
#include "proto/decode/refusal.hpp"
#include "proto/methods/morphisms.hpp"
#include "proto/text/wording.hpp"

namespace idealroot::proto {
namespace {

Format decode_format(const std::optional<json::Value>& value) {
  if (!value) return Format::coordinates;
  if (!value->is(json::Kind::string)) refuse_type(*value, R"("coordinates" or "text")");
  if (value->text() == "coordinates") return Format::coordinates;
  if (value->text() == "text") return Format::text;
  refuse(*value, reason::out_of_range,
         fmt::format(R"(There is no format {}; send "coordinates" or "text".)", excerpt(value->text())));
}

struct Morphism {
  Isomorphism map;
  std::optional<Subject> target;  // Nothing for an automorphism.
};

class Pipeline {
 public:
  Pipeline(const Method& method, const Members& params, OrderCache& cache, JsonWriter& out)
      : method_(method),
        params_(params),
        cache_(cache),
        out_(out),
        limits_(out.limits()),
        format_(decode_format(params.find("format"))) {}

  void run() {
    out_.open('{');
    if (!method_.takes("algebra")) {
      write_members(nullptr, nullptr);
    } else if (const Subject subject = decode_subject(params_);
               const auto given = params_.find("morphisms")) {
      write_with_morphisms(subject, decode_morphisms(*given, subject));
    } else {
      write_members(&subject, nullptr);
    }
    out_.close('}');
  }

 private:
  OrderCache::Lease decode_setting(const Members& owner) {
    const json::Value algebra = owner["algebra"];
    const std::optional<json::Value> order = owner.find("order");
    const OrderCache::Key key{algebra.source(), order ? order->source() : ""};
    if (auto known = cache_.find(key)) return std::move(*known);
    const NamedAlgebra ambient = decode_algebra(algebra, limits_);
    return cache_.insert(key, ambient, decode_order(owner, ambient, limits_));
  }

  Subject decode_subject(const Members& owner) {
    Subject subject{decode_setting(owner), {}};
    if (method_.takes("ideal")) {
      subject.ideals.push_back(decode_ideal(owner["ideal"], *subject.setting, limits_));
    } else if (method_.takes("ideals")) {
      subject.ideals = decode_ideals(owner["ideals"], *subject.setting, limits_);
    }
    return subject;
  }

  std::vector<Morphism> decode_morphisms(const json::Value& value, const Subject& source) {
    if (!value.is(json::Kind::array)) refuse_type(value, R"(an array such as [{"map": {"image": "-x"}}])");
    if (value.size() > limits_.morphisms) throw LimitExceeded("morphisms", limits_.morphisms);
    constexpr std::array<std::string_view, 2> names{"map", "target"};
    const std::array<std::string_view, 3> target_names{"algebra", "order",
                                                       method_.takes("ideal") ? "ideal" : "ideals"};
    std::vector<Morphism> morphisms;
    for (const json::Value& item : value) {
      const Members members(item, names);
      std::optional<Subject> target;
      if (const auto given = members.find("target")) target.emplace(decode_subject({*given, target_names}));
      morphisms.push_back(
          {decode_isomorphism(members, source, target ? *target : source, limits_), std::move(target)});
    }
    return morphisms;
  }

  void write_members(const Subject* subject, ResultLattices* kept) {
    ResultWriter result(out_, subject == nullptr ? nullptr : &*subject->setting, format_, kept);
    method_.handler({params_, subject, limits_}, result);
  }

  void write_with_morphisms(const Subject& subject, const std::vector<Morphism>& morphisms) {
    const std::size_t beginning = out_.written().size();
    ResultLattices lattices;
    write_members(&subject, &lattices);
    const std::string own_members(out_.written().substr(beginning));

    out_.key("morphisms").array(morphisms, [&](const Morphism& morphism) {
      const auto& [map, target] = morphism;
      ResultLattices target_lattices;
      out_.open('{');
      out_.key("matrix").coordinates(map.matrix().numerators, {1, map.matrix().denominator});
      out_.key("target").open('{');
      target ? write_members(&*target, &target_lattices) : out_.raw(own_members);
      out_.close('}');
      write_induced_maps(out_, map, lattices, target ? target_lattices : lattices);
      out_.close('}');
    });
  }

  const Method& method_;
  const Members& params_;
  OrderCache& cache_;
  JsonWriter& out_;
  const Limits& limits_;
  Format format_;
};

}  // namespace

void run_method(const Method& method, const Members& params, OrderCache& cache, JsonWriter& out) {
  Pipeline(method, params, cache, out).run();
}

}  // namespace idealroot::proto
