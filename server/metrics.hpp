// The Prometheus metrics. Every label value comes from a fixed set.
#pragma once

#include <cstddef>
#include <memory>
#include <string>

#include "server/dispatcher.hpp"
#include "server/http_message.hpp"

namespace idealroot::server {

class Metrics {
 public:
  explicit Metrics(const Options& options);
  ~Metrics();

  void count_response(unsigned status);
  void count_call(const Outcome& outcome);
  [[nodiscard]] std::string text(const Dispatcher& dispatcher, std::size_t connections,
                                 std::size_t log_overruns);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace idealroot::server
