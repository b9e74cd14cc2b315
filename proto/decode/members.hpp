// A JSON object whose members are all known, and given once.
#pragma once

#include <optional>
#include <span>

#include "proto/json/value.hpp"

namespace idealroot::proto {

// Each method throws BadParameter.
class Members {
 public:
  // For at most 32 names.
  Members(const json::Value& object, std::span<const std::string_view> names);

  [[nodiscard]] const json::Value& object() const { return object_; }
  // For a required member.
  [[nodiscard]] json::Value operator[](std::string_view name) const;
  void require(std::string_view name) const { static_cast<void>((*this)[name]); }
  // For an optional one, where null counts as left out.
  [[nodiscard]] std::optional<json::Value> find(std::string_view name) const;
  // Whether it is `first` that is given. Exactly one of the two must be.
  [[nodiscard]] bool choose(std::string_view first, std::string_view second) const;

 private:
  [[nodiscard]] std::optional<json::Value> lookup(std::string_view name) const;

  json::Value object_;
};

}  // namespace idealroot::proto
