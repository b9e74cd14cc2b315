// HTTP requests and responses, reduced to what the service needs of them.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "server/exchange.hpp"
#include "server/options.hpp"

namespace idealroot::server {

namespace status {
constexpr unsigned ok = 200;
constexpr unsigned no_content = 204;
constexpr unsigned bad_request = 400;
constexpr unsigned unauthorized = 401;
constexpr unsigned forbidden = 403;
constexpr unsigned not_found = 404;
constexpr unsigned method_not_allowed = 405;
constexpr unsigned request_timeout = 408;
constexpr unsigned payload_too_large = 413;
constexpr unsigned unsupported_media_type = 415;
constexpr unsigned expectation_failed = 417;
constexpr unsigned header_too_large = 431;
constexpr unsigned client_closed = 499;  // Only logged.
constexpr unsigned not_implemented = 501;
constexpr unsigned unavailable = 503;
}  // namespace status

struct Request {
  Clock::time_point started;
  std::string_view method = "other";  // A static name, so it is safe in logs.
  std::string path;
  std::string host;
  std::string authorization;
  std::optional<std::string> origin;
  bool is_http_1_0 = false;
  bool keep_alive = false;
  bool expects_continue = false;
  std::string body;
  std::size_t body_bytes = 0;  // Outlasts the body.
};

struct Response {
  unsigned status = status::ok;
  std::string_view content_type = "application/json";
  std::string headers;  // Whole lines, never made of a client's text.
  Answer answer;
};

Response plain_response(unsigned status, std::string_view content_type, std::string body);
Response rpc_response(Answer answer);
Response error_response(unsigned status, proto::Reply error);
// With the code -32600.
Response error_response(unsigned status, std::string_view why);

}  // namespace idealroot::server
