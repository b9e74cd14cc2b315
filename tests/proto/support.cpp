#include "support.hpp"

#include <fmt/core.h>

#include "proto/json/parse.hpp"

namespace idealroot::proto::testing {
namespace {

std::optional<json::Value> child(const json::Value& parent, std::string_view step) {
  std::optional<json::Value> found;
  if (parent.is(json::Kind::object)) {
    for_each_member(parent, [&](std::string_view key, const json::Value& value) {
      if (key == step) found = value;
    });
  } else if (parent.is(json::Kind::array)) {
    std::size_t position = 0;
    for (const json::Value& item : parent) {
      if (std::to_string(position++) == step) found = item;
    }
  }
  return found;
}

}  // namespace

std::string Answer::operator[](std::string_view pointer) const {
  const json::Document document = json::parse(json, 64);
  std::optional<json::Value> value = json::Value(document);
  while (value && !pointer.empty()) {
    const std::string_view step = pointer.substr(1, pointer.find('/', 1) - 1);
    value = child(*value, step);
    pointer.remove_prefix(step.size() + 1);
  }
  return value ? std::string(value->text()) : json;
}

std::string Answer::refusal() const {
  const Answer& reply = *this;
  if (reply["/error/code"] == "-32003") return fmt::format("limit {}", reply["/error/data/limit"]);
  if (reply["/error/code"] != "-32602") return json;
  return fmt::format("{} at {}", reply["/error/data/reason"], reply["/error/data/path"]);
}

bool Answer::says(std::string_view words) const {
  const bool found = (*this)["/error/message"].find(words) != std::string::npos;
  if (!found) MESSAGE(json);
  return found;
}

std::string request(std::string_view method, std::string_view params) {
  return fmt::format(R"({{"jsonrpc":"2.0","id":1,"method":"{}","params":{}}})", method, params);
}

std::string repeated(std::string_view piece, std::size_t times) {
  std::string text;
  for (std::size_t i = 0; i < times; ++i) text += piece;
  return text;
}

Answer send(const Service& service, std::string_view body, const Limits& limits) {
  const Budget budget{.memory_bytes = limits.memory_bytes, .integer_bits = limits.integer_bits};
  const Message message = service.parse(body, budget);
  REQUIRE(message.calls.size() == 1);
  return {service.answer(message.calls.front(), budget).json};
}

Answer send(std::string_view body, const Limits& limits) { return send(Service(limits), body, limits); }

Answer ask(std::string_view method, std::string_view params, const Limits& limits) {
  return send(request(method, params), limits);
}

}  // namespace idealroot::proto::testing
