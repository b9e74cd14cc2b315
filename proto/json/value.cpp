#include "proto/json/value.hpp"

#include <array>

namespace idealroot::proto::json {

std::string_view describe(Kind kind) {
  constexpr std::array<std::string_view, 6> names{"null",     "a boolean", "a number",
                                                  "a string", "an array",  "an object"};
  return names.at(static_cast<std::size_t>(kind));
}

void extend_pointer(std::string& pointer, std::string_view key) {
  pointer += '/';
  for (const char c : key) {
    if (c == '~' || c == '/') {
      pointer += c == '~' ? "~0" : "~1";
    } else {
      pointer += c;
    }
  }
}

std::string pointer_to(const Value& root, std::size_t offset) {
  std::string pointer;
  Value parent = root;
  while (parent.offset() < offset) {
    const bool has_keys = parent.is(Kind::object);
    std::size_t position = 0;
    std::string_view key;
    auto item = parent.begin();
    for (; item->offset() + item->source().size() <= offset; ++item, ++position) {
      if (has_keys) key = item->text();
    }
    extend_pointer(pointer, has_keys ? std::string(key) : std::to_string(position));
    parent = *item;
  }
  return pointer;
}

}  // namespace idealroot::proto::json
