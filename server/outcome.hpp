// How a call ended, as logs and metrics tell it.
#pragma once

#include <string_view>

#include "server/options.hpp"

namespace idealroot::server {

namespace code {
constexpr int ok = 0;
constexpr int cancelled = 1;  // Never sent: the client has gone.
constexpr int parse_error = -32700;
constexpr int invalid_request = -32600;
constexpr int method_not_found = -32601;
constexpr int invalid_params = -32602;
constexpr int internal_error = -32603;
constexpr int timeout = -32001;
constexpr int unavailable = -32002;
constexpr int limit = -32003;
}  // namespace code

struct Outcome {
  std::string_view method = "unknown";
  int code = code::ok;
  Clock::duration duration{};
  bool is_notification = false;
};

constexpr std::string_view outcome_name(int error_code) {
  switch (error_code) {
    case code::ok:
      return "ok";
    case code::cancelled:
      return "cancelled";
    case code::parse_error:
      return "parse_error";
    case code::invalid_request:
      return "invalid_request";
    case code::method_not_found:
      return "method_not_found";
    case code::invalid_params:
      return "invalid_params";
    case code::timeout:
      return "timeout";
    case code::unavailable:
      return "unavailable";
    case code::limit:
      return "limit";
    default:
      return "internal_error";
  }
}

}  // namespace idealroot::server
