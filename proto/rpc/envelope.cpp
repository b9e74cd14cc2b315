#include "proto/rpc/envelope.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "proto/decode/numbers.hpp"
#include "proto/decode/refusal.hpp"
#include "proto/rpc/errors.hpp"
#include "proto/text/numerals.hpp"
#include "proto/text/wording.hpp"

namespace idealroot::proto {
namespace {

using json::Kind;
using json::Value;

constexpr std::array<std::string_view, 4> envelope_names{"jsonrpc", "id", "method", "params"};

struct Envelope {
  std::optional<Value> version, id, method, params;
  std::string fault;  // Not thrown, so that a batch of nothing but faults is cheap to refuse.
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

Envelope read_members(const Value& request) {
  Envelope envelope;
  const std::array slots{&envelope.version, &envelope.id, &envelope.method, &envelope.params};
  std::size_t ids = 0;
  for_each_member(request, [&](std::string_view key, const Value& value) {
    if (key == "id") ++ids;
    const auto* name = std::find(envelope_names.begin(), envelope_names.end(), key);
    std::optional<Value>* slot =
        name == envelope_names.end() ? nullptr : slots.at(name - envelope_names.begin());
    if (slot != nullptr && !*slot) {
      *slot = value;
      return;
    }
    checkpoint();
    if (!envelope.fault.empty()) return;
    envelope.fault = slot == nullptr ? fault_of_extra_member(key)
                                     : fmt::format("The member '{}' is given twice; keep one.", key);
  });
  if (ids > 1) envelope.id.reset();
  return envelope;
}

std::string fault_of_values(const Envelope& envelope) {
  if (!envelope.version || !envelope.version->is(Kind::string) || envelope.version->text() != "2.0") {
    return R"(A request needs the member "jsonrpc": "2.0".)";
  }
  if (!envelope.method || !envelope.method->is(Kind::string)) {
    return R"(A request needs a method's name, such as "method": "ideal.root".)";
  }
  const Kind params = envelope.params ? envelope.params->kind() : Kind::null;
  if (params == Kind::object || params == Kind::array || params == Kind::null) return "";
  return fmt::format("The params are {}; send an object.", describe(params));
}

Envelope open_envelope(const Value& request) {
  if (!request.is(Kind::object)) {
    Envelope none;
    none.fault = fmt::format("A request is an object with jsonrpc, id, method and params, not {}.",
                             describe(request.kind()));
    return none;
  }
  Envelope envelope = read_members(request);
  const Kind id = envelope.id ? envelope.id->kind() : Kind::null;
  if (id != Kind::string && id != Kind::number && id != Kind::null) {
    envelope.id.reset();
    envelope.fault = fmt::format("The id is {}; send a string, a number or null.", describe(id));
  }
  if (envelope.fault.empty()) envelope.fault = fault_of_values(envelope);
  return envelope;
}

std::string advice_on_unknown_method(std::string_view name) {
  std::vector<std::string_view> names;
  for (const Method& method : methods()) names.push_back(method.name);
  const auto nearest = nearest_name(name, names);
  return fmt::format("There is no method {}; {}", excerpt(name),
                     nearest ? fmt::format("did you mean '{}'?", *nearest) : "rpc.discover lists them.");
}

// Client libraries say "no parameters" by leaving them out, by null and by [].
Value params_or_empty(const std::optional<Value>& params) {
  static const json::Document empty{"{}", {{.end = 2, .kind = Kind::object}}, ""};
  const bool is_empty = !params || params->is(Kind::null) || (params->is(Kind::array) && params->size() == 0);
  return is_empty ? Value(empty) : *params;
}

std::chrono::milliseconds read_timeout(const Value& value, const Limits& limits) {
  // An expression could take long to evaluate, and no deadline of the request's own applies yet.
  if (value.is(Kind::string) && !parse_integer(value.text(), limits)) {
    refuse_type(value, "a number of milliseconds");
  }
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
    if (envelope.id) call.id = envelope.id->source();
    if (!envelope.fault.empty()) {
      call.refusal = error_reply(call.id, error_code::invalid_request, envelope.fault);
      return call;
    }
    call.is_notification = !envelope.id;

    const std::string_view name = envelope.method->text();
    const Method* method = find_method(name);
    if (method == nullptr) {
      call.refusal = error_reply(call.id, error_code::method_not_found, advice_on_unknown_method(name));
      return call;
    }
    call.method = method->name;
    given_params = params_or_empty(envelope.params);
    const Members params(*given_params, method->param_names);
    for (const Field& field : method->params) {
      if (field.is_required) params.require(field.name);
    }
    if (const auto timeout = params.find("timeout_ms")) call.timeout = read_timeout(*timeout, limits);
    call.payload = std::make_shared<const Call::Payload>(Call::Payload{document, *method, params});
  } catch (...) {
    call.refusal = reply_to_current_exception(call.id, given_params, limits);
  }
  return call;
}

}  // namespace idealroot::proto
