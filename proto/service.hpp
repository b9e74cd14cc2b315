// JSON-RPC 2.0 without a transport: bytes to calls, and each call to its reply.
#pragma once

#include <chrono>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/budget.hpp"
#include "proto/limits.hpp"

namespace idealroot::proto {

struct Reply {
  std::string json;    // One response object, also for a notification.
  int error_code = 0;  // 0 for a result.
};

// One request, or one entry of a batch.
struct Call {
  struct Payload;

  std::string id = "null";  // JSON text, as it was sent.
  bool is_notification = false;
  std::string_view method = "unknown";  // A name from the method table, so it is safe in logs and labels.
  std::optional<std::chrono::milliseconds> timeout;
  std::optional<Reply> refusal;  // Set if the call is malformed: this is its reply, and nothing need run.
  std::shared_ptr<const Payload> payload;
};

// A body that cannot be read at all is one refused call.
struct Message {
  bool is_batch = false;
  std::vector<Call> calls;
};

// Safe to use from many threads. No method throws: every failure is a reply.
class Service {
 public:
  explicit Service(const Limits& limits);
  ~Service();

  // Does no mathematics. Takes time linear in the body, and polls the budget.
  [[nodiscard]] Message parse(std::string_view body, const Budget& budget) const;
  // Decodes, computes and encodes under the budget.
  [[nodiscard]] Reply answer(const Call& call, const Budget& budget) const;

  struct CacheCounts {
    std::uint64_t hits, misses, bytes;
  };
  [[nodiscard]] CacheCounts cache_counts() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

Reply error_reply(std::string_view id, int code, std::string_view message);
Reply limit_reply(std::string_view id, std::string_view limit, std::size_t maximum);

const std::string& openrpc_document();

}  // namespace idealroot::proto
