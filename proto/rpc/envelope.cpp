#include "proto/rpc/envelope.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "proto/decode/numbers.hpp"
#include "proto/rpc/errors.hpp"
#include "proto/text/wording.hpp"

namespace idealroot::proto {
namespace {

using json::Kind;
using json::Value;

constexpr std::array<std::string_view, 4> envelope_names{"jsonrpc", "id", "method", "params"};

[[noreturn]] void refuse_request(const std::string& sentence) {
  throw BadRequest(error_code::invalid_request, sentence);
}

struct Envelope {
  std::optional<Value> version, id, method, params;
  std::string fault;  // Held back until the id is known, since the reply carries it.
};

// Clients add members of their own, for tracing and the like. Those pass, unless they look like a slip.
std::string fault_of_extra_member(std::string_view key) {
  const auto is_param = [key](const Method& method) { return method.takes(key); };
  if (std::any_of(methods().begin(), methods().end(), is_param)) {
    return fmt::format("The member '{}' stands beside 'params'; move it inside.", key);
  }
  const auto nearest = nearest_name(key, envelope_names);
  if (!nearest || *nearest == "id") return "";
  return fmt::format("A request has no member {}; did you mean '{}'?", excerpt(key), *nearest);
}

Envelope open_envelope(const Value& request) {
  if (!request.is(Kind::object)) {
    refuse_request(fmt::format("A request is an object with jsonrpc, id, method and params, not {}.",
                               describe(request.kind())));
  }
  Envelope envelope;
  const std::array slots{&envelope.version, &envelope.id, &envelope.method, &envelope.params};
  for_each_member(request, [&](std::string_view key, const Value& value) {
    const auto* name = std::find(envelope_names.begin(), envelope_names.end(), key);
    if (name == envelope_names.end()) {
      checkpoint();
      if (envelope.fault.empty()) envelope.fault = fault_of_extra_member(key);
      return;
    }
    std::optional<Value>& slot = *slots.at(name - envelope_names.begin());
    if (slot) {
      checkpoint();
      envelope.fault = fmt::format("The member '{}' is given twice; keep one.", key);
      if (key == "id") refuse_request(envelope.fault);
    }
    slot = value;
  });
  return envelope;
}

std::string_view read_id(const Value& id) {
  if (id.is(Kind::string) || id.is(Kind::number) || id.is(Kind::null)) return id.source();
  refuse_request(fmt::format("The id is {}; send a string, a number or null.", describe(id.kind())));
}

void check(const Envelope& envelope) {
  if (!envelope.fault.empty()) refuse_request(envelope.fault);
  if (!envelope.version || !envelope.version->is(Kind::string) || envelope.version->text() != "2.0") {
    refuse_request(R"(A request needs the member "jsonrpc": "2.0".)");
  }
  if (!envelope.method || !envelope.method->is(Kind::string)) {
    refuse_request(R"(A request needs a method's name, such as "method": "ideal.root".)");
  }
  const Kind params = envelope.params ? envelope.params->kind() : Kind::null;
  if (params != Kind::object && params != Kind::array && params != Kind::null) {
    refuse_request(fmt::format("The params are {}; send an object.", describe(params)));
  }
}

const Method& read_method(std::string_view name) {
  if (const Method* method = find_method(name)) return *method;
  std::vector<std::string_view> names;
  for (const Method& method : methods()) names.push_back(method.name);
  const auto nearest = nearest_name(name, names);
  throw BadRequest(
      error_code::method_not_found,
      fmt::format("There is no method {}; {}", excerpt(name),
                  nearest ? fmt::format("did you mean '{}'?", *nearest) : "rpc.discover lists them."));
}

// Client libraries say "no parameters" by leaving them out, by null and by [].
Value params_or_empty(const std::optional<Value>& params) {
  static const json::Document empty{"{}", {{.end = 2, .kind = Kind::object}}, ""};
  const bool is_empty = !params || params->is(Kind::null) || (params->is(Kind::array) && params->size() == 0);
  return is_empty ? Value(empty) : *params;
}

std::chrono::milliseconds read_timeout(const Value& value, const Limits& limits) {
  constexpr long ten_years = 10L * 365 * 24 * 3600 * 1000;  // Far from overflowing a clock in nanoseconds.
  return std::chrono::milliseconds(
      std::min(decode_positive_integer(value, limits), Integer(ten_years)).word());
}

}  // namespace

Call read_call(const std::shared_ptr<const json::Document>& document, const Value& request,
               const Limits& limits) {
  Call call;
  std::optional<Value> given_params;
  try {
    const Envelope envelope = open_envelope(request);
    if (envelope.id) call.id = read_id(*envelope.id);
    check(envelope);
    call.is_notification = !envelope.id;

    const Method& method = read_method(envelope.method->text());
    call.method = method.name;
    given_params = params_or_empty(envelope.params);
    const Members params(*given_params, method.param_names);
    for (const Field& field : method.params) {
      if (field.is_required) params.require(field.name);
    }
    if (const auto timeout = params.find("timeout_ms")) call.timeout = read_timeout(*timeout, limits);
    call.payload = std::make_shared<const Call::Payload>(Call::Payload{document, method, params});
  } catch (...) {
    call.refusal = reply_to_current_exception(call.id, given_params, limits);
  }
  return call;
}

}  // namespace idealroot::proto
