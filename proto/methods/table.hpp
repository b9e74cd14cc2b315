// The method table, which drives dispatch, the checking of members and the OpenRPC document.
#pragma once

#include <span>
#include <string_view>
#include <vector>

namespace idealroot::proto {

struct Request;
class ResultWriter;

struct Field {
  std::string_view name;
  std::string_view type;  // A name from schemas.hpp, then "[]" for an array of it, or "?" for it or null.
  std::string_view meaning;
  bool is_required = true;
};

struct Method {
  std::string_view name;
  std::string_view summary;
  std::vector<Field> params;
  std::vector<Field> result;
  std::string_view example;  // Its params.
  // Writes the members of the result. "algebra", "order", "ideal", "ideals", "format", "morphisms" and
  // "timeout_ms" are dealt with before it runs.
  void (*handler)(const Request& in, ResultWriter& out);
  std::vector<std::string_view> param_names = {};

  [[nodiscard]] bool takes(std::string_view param) const;
};

std::span<const Method> methods();
// Null if there is none.
const Method* find_method(std::string_view name);

}  // namespace idealroot::proto
