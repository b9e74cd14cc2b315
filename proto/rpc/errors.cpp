#include "proto/rpc/errors.hpp"

#include <fmt/core.h>

#include <array>
#include <new>

#include "proto/decode/refusal.hpp"
#include "proto/json/parse.hpp"

namespace idealroot::proto {
namespace {

Reply reply_with_data(std::string_view id, int code, std::string_view message, std::string_view data) {
  return {fmt::format(R"({{"jsonrpc":"2.0","id":{},"error":{{"code":{},"message":{}{}{}}}}})", id, code,
                      json::quote(message), data.empty() ? "" : R"(,"data":)", data),
          code};
}

Reply bad_parameter_reply(std::string_view id, const BadParameter& error,
                          const std::optional<json::Value>& params) {
  std::string path = params && error.offset ? pointer_to(*params, *error.offset) : "";
  if (error.member) json::extend_pointer(path, *error.member);
  const std::string_view sentence = error.what();
  const bool is_closed = sentence.ends_with('.') || sentence.ends_with('?');
  return reply_with_data(
      id, error_code::invalid_params,
      fmt::format("At {}{} {}{}", path.empty() ? "params" : path, error.position ? "," : ":", sentence,
                  is_closed ? "" : "."),
      fmt::format(R"({{"reason":"{}","path":{}{}}})", error.reason, json::quote(path),
                  error.position ? fmt::format(R"(,"position":{})", *error.position) : ""));
}

struct LimitWording {
  std::string_view limit;
  std::string_view subject;
  std::string_view mend = "ask for less, or raise that limit";
};

LimitWording wording_of(std::string_view limit) {
  constexpr std::array<LimitWording, 12> wordings{{
      {"body_bytes", "The size of the body"},
      {"header_bytes", "The size of the HTTP headers", "send shorter ones"},
      {"connections", "The number of open connections", "try again shortly, or raise that limit"},
      {"json_depth", "The nesting of the JSON"},
      {"expression_depth", "The nesting of brackets, signs and powers in an expression"},
      {"rank", "A rank or a degree"},
      {"integer_bits", "The size of an integer, given or to be computed,"},
      {"ideals", "The length of a list"},
      {"morphisms", "The number of morphisms"},
      {"batch_entries", "The length of the batch"},
      {"reply_bytes", "The size of the reply"},
      {"memory_bytes", "The memory that the request needs"},
  }};
  for (const LimitWording& wording : wordings) {
    if (wording.limit == limit) return wording;
  }
  return {limit, "The request"};
}

}  // namespace

Reply error_reply(std::string_view id, int code, std::string_view message) {
  return reply_with_data(id, code, message, "");
}

Reply limit_reply(std::string_view id, std::string_view limit, std::size_t maximum) {
  const LimitWording wording = wording_of(limit);
  return reply_with_data(
      id, error_code::limit_exceeded,
      fmt::format("{} is past the limit {} = {}; {}.", wording.subject, limit, maximum, wording.mend),
      fmt::format(R"({{"limit":{},"maximum":{}}})", json::quote(limit), maximum));
}

Reply reply_to_current_exception(std::string_view id, const std::optional<json::Value>& params,
                                 const Limits& limits) {
  try {
    throw;
  } catch (const BadParameter& error) {
    return bad_parameter_reply(id, error, params);
  } catch (const InvalidInput& error) {
    return bad_parameter_reply(id, {reason_of(error.flaw), error.what()}, params);
  } catch (const json::SyntaxError& error) {
    return error_reply(id, error_code::parse_error, error.what());
  } catch (const LimitExceeded& error) {
    return limit_reply(id, error.limit, error.maximum);
  } catch (const std::bad_alloc&) {
    return limit_reply(id, "memory_bytes", limits.memory_bytes);
  } catch (const DeadlinePassed&) {
    return error_reply(id, error_code::deadline_passed,
                       "The deadline passed; raise timeout_ms, or ask for less.");
  } catch (const Cancelled&) {
    return error_reply(id, error_code::deadline_passed, "The request was cancelled before it was answered.");
  } catch (const std::exception& error) {
    return error_reply(id, error_code::internal_error,
                       fmt::format("Internal error: {}. Please report it, with this request.", error.what()));
  }
}

}  // namespace idealroot::proto
