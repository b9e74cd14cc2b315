// One JSON object a line, on standard error. For the I/O thread only, which it never blocks:
// if nobody reads the log, its oldest lines are dropped.
#pragma once

#include <cstddef>
#include <memory>
#include <string_view>

#include "server/http_message.hpp"
#include "server/options.hpp"

namespace idealroot::server {

// No text that a client chose may be passed in, so nothing needs escaping.
class Log {
 public:
  explicit Log(LogLevel threshold);
  ~Log();

  void listening(std::string_view url, const Options& options);
  void event(LogLevel level, std::string_view name);
  void request(LogLevel level, std::string_view peer, std::string_view route, const Request& request,
               const Response& response);

  // Hands over the lines gathered so far. Waking the writer for each would cost more than a small request.
  void flush();
  [[nodiscard]] std::size_t overruns() const;

 private:
  [[nodiscard]] bool begin_line(LogLevel level, std::string_view event);
  void end_line();

  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace idealroot::server
