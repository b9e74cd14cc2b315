#include "server/routes.hpp"

#include <algorithm>
#include <array>
#include <string>

#include "server/access.hpp"
#include "server/page.hpp"

namespace idealroot::server {
namespace {

constexpr std::string_view plain_text = "text/plain; charset=utf-8";

struct Route {
  std::string_view path;
  bool is_probe;  // Machines ask all day, so success is logged only at the level debug.
};
constexpr std::array<Route, 5> routes{
    {{"/", false}, {"/healthz", true}, {"/readyz", true}, {"/metrics", true}, {"/openrpc.json", false}}};

const Route* find_route(std::string_view path) {
  const auto* found =
      std::find_if(routes.begin(), routes.end(), [path](const Route& route) { return route.path == path; });
  return found == routes.end() ? nullptr : found;
}

bool is_call(const Request& request) { return request.method == "POST" && request.path == "/"; }

std::string allow_header(const Request& request) {
  return request.path == "/" ? "Allow: GET, HEAD, OPTIONS, POST\r\n" : "Allow: GET, HEAD, OPTIONS\r\n";
}

Response page_response() {
  Response response = plain_response(status::ok, "text/html; charset=utf-8", std::string(page_html()));
  response.headers =
      "Content-Security-Policy: default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; "
      "img-src data:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'\r\n";
  return response;
}

Response preflight_response(const Request& request) {
  Response response = plain_response(status::no_content, {}, {});
  response.headers = allow_header(request) +
                     "Access-Control-Allow-Methods: GET, POST\r\n"
                     "Access-Control-Allow-Headers: Authorization, Content-Type\r\n"
                     "Access-Control-Max-Age: 600\r\n";
  return response;
}

}  // namespace

Routes::Routes(const Options& options, const ServerState& state, Dispatcher& dispatcher, Log& log)
    : options_(options), state_(state), dispatcher_(dispatcher), log_(log), metrics_(options) {
  proto::openrpc_document();  // Its first use computes the examples, which no request should wait for.
}

std::optional<Response> Routes::screen(const Request& request, bool is_surplus) const {
  const Route* route = find_route(request.path);
  if (is_surplus && (route == nullptr || !route->is_probe)) {
    Response refusal =
        error_response(status::ok, proto::limit_reply("null", "connections", options_.connections));
    if (!is_call(request)) refusal.status = status::unavailable;
    return refusal;
  }
  if (route == nullptr)
    return error_response(status::not_found, "There is no such path; POST requests to /.");
  if (request.method == "OPTIONS") return check_origin(request, options_);
  if (is_call(request)) {
    auto refusal = check_origin(request, options_);
    return refusal ? std::move(refusal) : check_token(request, options_);
  }
  if (request.method != "GET" && request.method != "HEAD") {
    Response refusal = error_response(status::method_not_allowed,
                                      "This path does not take that method; POST requests to /.");
    refusal.headers = allow_header(request);
    return refusal;
  }
  return request.path == "/metrics" ? check_token(request, options_) : std::nullopt;
}

std::optional<Response> Routes::answer_at_once(const Request& request) {
  if (is_call(request)) {
    if (request.started < state_.closed_since) return std::nullopt;
    return rpc_response(dispatcher_.refuse(request.body, shutting_down));
  }
  if (request.method == "OPTIONS") return preflight_response(request);
  if (request.path == "/healthz") return plain_response(status::ok, plain_text, "ok\n");
  if (request.path == "/readyz") {
    if (!state_.is_ready) return plain_response(status::unavailable, plain_text, "shutting down\n");
    if (state_.surplus_connections > 0) {
      return plain_response(status::unavailable, plain_text, "too many connections\n");
    }
    return plain_response(status::ok, plain_text, "ready\n");
  }
  if (request.path == "/metrics") {
    return plain_response(status::ok, "text/plain; version=0.0.4; charset=utf-8",
                          metrics_.text(dispatcher_, state_.connections, log_.overruns()));
  }
  if (request.path == "/openrpc.json") {
    return plain_response(status::ok, "application/json", proto::openrpc_document());
  }
  return page_response();
}

void Routes::conclude(std::string_view peer, const Request& request, Response& response) {
  response.headers += cors_headers(request, options_);
  metrics_.count_response(response.status);
  const Route* route = find_route(request.path);
  LogLevel level = response.status < status::bad_request ? LogLevel::info : LogLevel::warn;
  if (level == LogLevel::info && route != nullptr && route->is_probe) level = LogLevel::debug;
  for (const Outcome& outcome : response.answer.outcomes) {
    if (is_call(request)) metrics_.count_call(outcome);
    if (outcome.code == code::internal_error) level = LogLevel::warn;
  }
  log_.request(level, peer, route == nullptr ? "other" : route->path, request, response);
}

}  // namespace idealroot::server
