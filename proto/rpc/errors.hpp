// Failures as JSON-RPC error replies.
#pragma once

#include "proto/json/value.hpp"
#include "proto/service.hpp"

namespace idealroot::proto {

namespace error_code {
inline constexpr int parse_error = -32700;
inline constexpr int invalid_request = -32600;
inline constexpr int method_not_found = -32601;
inline constexpr int invalid_params = -32602;
inline constexpr int internal_error = -32603;
inline constexpr int deadline_passed = -32001;
inline constexpr int unavailable = -32002;
inline constexpr int limit_exceeded = -32003;
}  // namespace error_code

// The reply to the exception being handled. A path leads from `params`, if the call got that far.
Reply reply_to_current_exception(std::string_view id, const std::optional<json::Value>& params,
                                 const Limits& limits);

}  // namespace idealroot::proto
