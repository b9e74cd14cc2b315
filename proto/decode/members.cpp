#include "proto/decode/members.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bitset>

#include "proto/decode/refusal.hpp"
#include "proto/text/wording.hpp"

namespace idealroot::proto {
namespace {

std::string advice_on_unknown(std::string_view key, std::span<const std::string_view> names) {
  if (names.empty()) return "none is taken here.";
  if (const auto nearest = nearest_name(key, names)) return fmt::format("did you mean '{}'?", *nearest);
  return fmt::format("the members here are {}.", listed(names));
}

}  // namespace

Members::Members(const json::Value& object, std::span<const std::string_view> names) : object_(object) {
  if (!object.is(json::Kind::object)) {
    refuse_type(object,
                names.empty() ? "an empty object" : "an object, whose members may be " + listed(names));
  }
  std::bitset<32> seen;
  for_each_member(object, [&](std::string_view key, const json::Value& /*value*/) {
    const auto slot = static_cast<std::size_t>(std::find(names.begin(), names.end(), key) - names.begin());
    if (slot == names.size()) {
      refuse_member(object, key, reason::unknown_member,
                    fmt::format("There is no member {}; {}", excerpt(key), advice_on_unknown(key, names)));
    }
    if (seen.test(slot)) {
      refuse_member(object, key, reason::duplicate_member,
                    fmt::format("The member '{}' is given twice; keep one.", key));
    }
    seen.set(slot);
  });
}

std::optional<json::Value> Members::lookup(std::string_view name) const {
  for (auto item = object_.begin(); item != json::Value::end(); ++item) {
    const bool matches = item->text() == name;
    ++item;
    if (matches) return *item;
  }
  return std::nullopt;
}

json::Value Members::operator[](std::string_view name) const {
  if (const auto value = lookup(name)) return *value;
  refuse_member(object_, name, reason::missing_member,
                fmt::format("The member '{}' is missing; add it.", name));
}

std::optional<json::Value> Members::find(std::string_view name) const {
  const auto value = lookup(name);
  return value && !value->is(json::Kind::null) ? value : std::nullopt;
}

bool Members::choose(std::string_view first, std::string_view second) const {
  const bool has_first = find(first).has_value();
  if (has_first != find(second).has_value()) return has_first;
  if (has_first) {
    refuse_member(object_, second, reason::duplicate_member,
                  fmt::format("'{}' and '{}' are alternatives; keep one.", first, second));
  }
  refuse_member(object_, first, reason::missing_member,
                fmt::format("A member is missing; add '{}' or '{}'.", first, second));
}

}  // namespace idealroot::proto
