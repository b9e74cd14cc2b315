// Who may ask: the bearer token, and which web pages may send requests.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "server/http_message.hpp"
#include "server/options.hpp"

namespace idealroot::server {

// Each gives the refusal, if there is one.
std::optional<Response> check_token(const Request& request, const Options& options);
std::optional<Response> check_origin(const Request& request, const Options& options);

// The header lines that let an allowed page read the response.
std::string cors_headers(const Request& request, const Options& options);

}  // namespace idealroot::server
