// What each path answers, and the record of what was answered. Knows no sockets.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string_view>

#include "server/dispatcher.hpp"
#include "server/http_message.hpp"
#include "server/log.hpp"
#include "server/metrics.hpp"
#include "server/options.hpp"

namespace idealroot::server {

// Kept up to date by the listener.
struct ServerState {
  std::size_t connections = 0;
  std::size_t surplus_connections = 0;  // Past the limit.
  bool is_ready = true;
  Clock::time_point closed_since = Clock::time_point::max();  // Requests that start later are refused.
};

constexpr std::string_view shutting_down = "The server is shutting down; try again shortly.";

class Routes {
 public:
  Routes(const Options& options, const ServerState& state, Dispatcher& dispatcher, Log& log);

  // The refusal that the head alone earns, if any. `is_surplus` marks a connection past the limit.
  [[nodiscard]] std::optional<Response> screen(const Request& request, bool is_surplus) const;
  // The response to a screened request, unless that is the dispatcher's to give.
  [[nodiscard]] std::optional<Response> answer_at_once(const Request& request);
  // Completes the headers, and counts and logs the response.
  void conclude(std::string_view peer, const Request& request, Response& response);

 private:
  const Options& options_;
  const ServerState& state_;
  Dispatcher& dispatcher_;
  Log& log_;
  Metrics metrics_;
};

}  // namespace idealroot::server
