// The members of a method's result.
#pragma once

#include "core/ideal/ideal.hpp"
#include "proto/encode/json_writer.hpp"
#include "proto/setting.hpp"

namespace idealroot::proto {

enum class Format { coordinates, text };

// The lattices of a result, in the order written, for morphisms to act on.
struct ResultLattices {
  struct Member {
    std::string_view name;
    std::optional<Lattice> lattice;  // Nothing if the member is null.
  };
  std::vector<Member> members;
  std::optional<std::vector<Ideal>> factors;
};

class ResultWriter : public JsonWriter {
 public:
  // The setting is null for a method without an algebra, and `kept` if there are no morphisms.
  ResultWriter(const JsonWriter& json, const Setting* setting, Format format, ResultLattices* kept)
      : JsonWriter(json), setting_(setting), format_(format), kept_(kept) {}

  void order(std::string_view name, const Order& order);
  // "order" and "index", both null for a null order.
  void overorder(const OrderPtr& order);
  void ideal(std::string_view name, const Ideal& ideal);
  void no_lattice(std::string_view name);
  void factors(const std::vector<Ideal>& ideals);

 private:
  void write(JsonWriter& json, const Lattice& lattice) const;

  const Setting* setting_;
  Format format_;
  ResultLattices* kept_;
};

}  // namespace idealroot::proto
