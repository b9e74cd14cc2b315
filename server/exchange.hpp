// The replies to the calls of one body, gathered in whatever order they come.
#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "proto/service.hpp"
#include "server/buffer_pool.hpp"
#include "server/options.hpp"
#include "server/outcome.hpp"
#include "server/rope.hpp"

namespace idealroot::server {

struct Answer {
  Rope body;  // Empty if there were only notifications.
  bool is_batch = false;
  std::vector<Outcome> outcomes;
  BufferShare share;  // Pays for the body.
};

// The call's own timeout_ms, capped by the server's.
Milliseconds time_allowed(const proto::Call& call, const Options& options);

class Exchange {
 public:
  // Until begin(), the body counts as one call with no id.
  Exchange(const Options& options, BufferShare share);

  // Takes the parsed body, which holds `bytes`, and settles its malformed calls.
  void begin(std::shared_ptr<const proto::Message> message, std::size_t bytes);
  // Only the first reply to a call counts.
  void settle(std::size_t call, proto::Reply reply);
  void settle_overdue(Clock::time_point now);
  void settle_rest(int error_code, std::string_view why);
  // Answers -32002, once for a whole batch, so that a proxy can take it elsewhere.
  void refuse(std::string_view why);

  [[nodiscard]] Clock::time_point arrival() const { return arrival_; }
  [[nodiscard]] bool is_settled() const { return unsettled_ == 0; }
  [[nodiscard]] Answer take_answer();

  static constexpr std::string_view buffers_full =
      "The server holds too many large requests and replies; try again shortly.";

 private:
  struct Entry {
    std::string json;
    std::optional<Outcome> outcome;
  };

  void set_message(std::shared_ptr<const proto::Message> message);
  [[nodiscard]] proto::Reply within_limits(const proto::Call& call, proto::Reply reply);

  const Options& options_;
  Clock::time_point arrival_ = Clock::now();
  Clock::time_point next_deadline_;
  BufferShare share_;
  std::shared_ptr<const proto::Message> message_;
  std::vector<Entry> entries_;
  std::size_t unsettled_ = 0;
  std::size_t message_bytes_ = 0;
  std::size_t reply_bytes_ = 0;
};

}  // namespace idealroot::server
