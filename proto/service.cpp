#include "proto/service.hpp"

#include "proto/json/parse.hpp"
#include "proto/methods/pipeline.hpp"
#include "proto/rpc/envelope.hpp"
#include "proto/rpc/errors.hpp"

namespace idealroot::proto {
namespace {

Message refused(Reply reply) {
  Message message;
  message.calls.emplace_back().refusal = std::move(reply);
  return message;
}

Message read_message(std::string_view body, const Limits& limits) {
  checkpoint();
  const auto document = std::make_shared<const json::Document>(json::parse(body, limits.json_depth));
  const json::Value root(*document);
  Message message{.is_batch = root.is(json::Kind::array), .calls = {}};
  if (!message.is_batch) {
    message.calls.push_back(read_call(document, root, limits));
    return message;
  }
  if (root.size() == 0) {
    return refused(error_reply("null", error_code::invalid_request, "The batch is empty; send a request."));
  }
  if (root.size() > limits.batch_entries) throw LimitExceeded("batch_entries", limits.batch_entries);
  message.calls.reserve(root.size());
  for (const json::Value& request : root) {
    checkpoint();
    message.calls.push_back(read_call(document, request, limits));
  }
  return message;
}

}  // namespace

struct Service::State {
  explicit State(const Limits& given) : limits(given), cache(given.cache_bytes) {}
  const Limits limits;
  OrderCache cache;
};

Service::Service(const Limits& limits) : state_(std::make_unique<State>(limits)) {}

Service::~Service() = default;

Message Service::parse(std::string_view body, const Budget& budget) const {
  const BudgetScope scope(budget);
  try {
    return read_message(body, state_->limits);
  } catch (...) {
    return refused(reply_to_current_exception("null", std::nullopt, state_->limits));
  }
}

Reply Service::answer(const Call& call, const Budget& budget) const {
  if (call.refusal) return *call.refusal;
  const BudgetScope scope(budget);
  const Call::Payload& payload = *call.payload;
  try {
    checkpoint();
    constexpr std::size_t small_reply_bytes = 480;
    Reply reply;
    reply.json.reserve(small_reply_bytes);
    reply.json = R"({"jsonrpc":"2.0")";
    JsonWriter out(reply.json, state_->limits);
    out.key("id").raw(call.id);
    run_method(payload.method, payload.params, state_->cache, out.key("result"));
    out.close('}');
    return reply;
  } catch (...) {
    return reply_to_current_exception(call.id, payload.params.object(), state_->limits);
  }
}

Service::CacheCounts Service::cache_counts() const { return state_->cache.counts(); }

}  // namespace idealroot::proto
