#include "server/access.hpp"

#include <arpa/inet.h>
#include <strings.h>

#include <algorithm>

namespace idealroot::server {
namespace {

bool equal_ignoring_case(std::string_view a, std::string_view b) {
  return a.size() == b.size() && strncasecmp(a.data(), b.data(), a.size()) == 0;
}

// The time depends only on the length of the guess.
bool equal_in_constant_time(std::string_view guess, std::string_view secret) {
  volatile std::size_t difference = guess.size() ^ secret.size();
  for (std::size_t i = 0; i < guess.size(); ++i) {
    difference = difference | static_cast<unsigned char>(guess[i] ^ secret[i % secret.size()]);
  }
  return difference == 0;
}

std::string_view bearer_token(std::string_view authorization) {
  constexpr std::string_view scheme = "Bearer ";
  if (!equal_ignoring_case(authorization.substr(0, scheme.size()), scheme)) return {};
  return authorization.substr(
      std::min(authorization.find_first_not_of(' ', scheme.size()), authorization.size()));
}

const std::string* listed_origin(const Request& request, const Options& options) {
  if (!request.origin) return nullptr;
  for (const std::string& origin : options.allowed_origins) {
    if (origin == "*" || equal_ignoring_case(origin, *request.origin)) return &origin;
  }
  return nullptr;
}

bool is_address_or_localhost(const std::string& host) {
  in6_addr address{};
  if (host.starts_with('['))
    return inet_pton(AF_INET6, host.substr(1, host.find(']') - 1).c_str(), &address) == 1;
  const std::string name = host.substr(0, host.find(':'));
  return equal_ignoring_case(name, "localhost") || inet_pton(AF_INET, name.c_str(), &address) == 1;
}

// A stranger's page can point its own name at our address (DNS rebinding), and then looks like ours.
// So a name proves nothing, unless a token keeps such a page out anyway.
bool is_own_page(const Request& request, const Options& options) {
  const bool same_origin = equal_ignoring_case(*request.origin, "http://" + request.host) ||
                           equal_ignoring_case(*request.origin, "https://" + request.host);
  return same_origin && (is_address_or_localhost(request.host) || !options.token.empty());
}

}  // namespace

std::optional<Response> check_token(const Request& request, const Options& options) {
  if (options.token.empty() || equal_in_constant_time(bearer_token(request.authorization), options.token)) {
    return std::nullopt;
  }
  Response refusal = error_response(
      status::unauthorized, "The token is missing or wrong; send the header Authorization: Bearer <token>.");
  refusal.headers = "WWW-Authenticate: Bearer realm=\"idealroot\"\r\n";
  return refusal;
}

std::optional<Response> check_origin(const Request& request, const Options& options) {
  if (!request.origin || listed_origin(request, options) != nullptr || is_own_page(request, options)) {
    return std::nullopt;
  }
  return error_response(
      status::forbidden,
      "Pages from this origin may not send requests; name it in the server's --allow-origin.");
}

std::string cors_headers(const Request& request, const Options& options) {
  const std::string* origin = listed_origin(request, options);
  if (origin == nullptr) return {};
  return "Access-Control-Allow-Origin: " + *origin +
         "\r\nAccess-Control-Expose-Headers: Retry-After\r\nVary: Origin\r\n";
}

}  // namespace idealroot::server
