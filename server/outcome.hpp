// How a call ended, as logs and metrics tell it.
#pragma once

#include <string_view>

#include "proto/rpc/errors.hpp"
#include "server/options.hpp"

namespace idealroot::server {

namespace code {
using namespace proto::error_code;
constexpr int ok = 0;
constexpr int cancelled = 1;  // Never sent: the client has gone.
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
    case code::deadline_passed:
      return "timeout";
    case code::unavailable:
      return "unavailable";
    case code::limit_exceeded:
      return "limit";
    default:
      return "internal_error";
  }
}

}  // namespace idealroot::server
