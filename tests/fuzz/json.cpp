// With the pre-pass, the same bodies are JSON as without it, and they hold the same values.
#include <nlohmann/json.hpp>

#include "core/base/budget.hpp"
#include "proto/json/encoding.hpp"
#include "proto/json/parse.hpp"
#include "target.hpp"

namespace {

using namespace idealroot::proto::json;

nlohmann::json rebuild(const Value& value) {
  if (value.is(Kind::string)) return value.text();
  if (value.is(Kind::array)) {
    auto array = nlohmann::json::array();
    for (auto item = value.begin(); item != Value::end(); ++item) {
      const auto zero = item->is(Kind::string) ? nlohmann::json("0") : nlohmann::json(0);
      array.insert(array.end(), item.skip_some_zeros(), zero);
      array.push_back(rebuild(*item));
    }
    return array;
  }
  if (value.is(Kind::object)) {
    auto object = nlohmann::json::object();
    for_each_member(value, [&](std::string_view key, const Value& item) {
      require(pointer_to(value, item.offset()).starts_with('/'), "a member has no pointer");
      object[std::string(key)] = rebuild(item);
    });
    return object;
  }
  return nlohmann::json::parse(std::string(value.source()));
}

void compare(std::string_view body) {
  const std::string text = to_utf8(body);
  std::optional<Document> ours;
  try {
    ours = parse(body, 32);
  } catch (const SyntaxError& error) {
    require(std::string_view(error.what()).size() < 400, "a message is too long");
  }
  try {
    const auto theirs = nlohmann::json::parse(text);
    // nlohmann/json stops at a zero byte.
    require(ours.has_value() == (text.find('\0') == std::string::npos), "a zero byte, or JSON, is misjudged");
    require(!ours || rebuild(Value(*ours)) == theirs, "the values differ");
  } catch (const nlohmann::json::parse_error&) {
    require(!ours, "what is not JSON is accepted");
  } catch (const nlohmann::json::out_of_range&) {
    return;  // A number too long for a double, which only the pre-pass can read.
  }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  try {
    compare({reinterpret_cast<const char*>(data), size});
  } catch (const SyntaxError&) {
    return 0;
  } catch (const idealroot::LimitExceeded& error) {
    require(error.limit == "json_depth", error.what());
  }
  return 0;
}
