#include "server/exchange.hpp"

#include <algorithm>
#include <utility>

namespace idealroot::server {
namespace {

const std::shared_ptr<const proto::Message>& unread_message() {
  static const auto message = std::make_shared<const proto::Message>(proto::Message{false, {proto::Call{}}});
  return message;
}

proto::Reply timeout_reply(const proto::Call& call, const Options& options) {
  const Milliseconds allowed = time_allowed(call, options);
  const std::string mend = allowed < options.timeout ? "timeout_ms" : "the server's --timeout-ms";
  return proto::error_reply(call.id, code::deadline_passed,
                            "The deadline of " + std::to_string(allowed.count()) + " ms passed; raise " +
                                mend + ", or ask for less.");
}

}  // namespace

Milliseconds time_allowed(const proto::Call& call, const Options& options) {
  return std::min(call.timeout.value_or(options.timeout), options.timeout);
}

Exchange::Exchange(const Options& options, BufferShare share) : options_(options), share_(std::move(share)) {
  set_message(unread_message());
}

void Exchange::set_message(std::shared_ptr<const proto::Message> message) {
  message_ = std::move(message);
  unsettled_ = message_->calls.size();
  entries_.assign(unsettled_, {});
  next_deadline_ = arrival_;
}

void Exchange::begin(std::shared_ptr<const proto::Message> message, std::size_t bytes) {
  set_message(std::move(message));
  if (!share_.try_resize(bytes)) return refuse(buffers_full);
  message_bytes_ = bytes;
  for (std::size_t i = 0; i < entries_.size(); ++i) {
    if (const auto& refusal = message_->calls[i].refusal) settle(i, *refusal);
  }
}

void Exchange::settle(std::size_t call, proto::Reply reply) {
  Entry& entry = entries_[call];
  if (entry.outcome) return;
  const proto::Call& asked = message_->calls[call];
  if (reply.error_code == code::deadline_passed) reply = timeout_reply(asked, options_);
  // A notification hears of nothing, except that it was not taken.
  if (!asked.is_notification || (reply.error_code == code::unavailable && !message_->is_batch)) {
    reply = within_limits(asked, std::move(reply));
    reply_bytes_ += reply.json.size();
    entry.json = std::move(reply.json);
  }
  entry.outcome = Outcome{asked.method, reply.error_code, Clock::now() - arrival_, asked.is_notification};
  --unsettled_;
}

proto::Reply Exchange::within_limits(const proto::Call& call, proto::Reply reply) {
  constexpr std::size_t short_error = 1024;  // Replacing one by another would save nothing.
  if (reply.error_code != code::ok && reply.json.size() <= call.id.size() + short_error) return reply;
  const std::size_t total = reply_bytes_ + reply.json.size();
  if (total > options_.limits.reply_bytes) {
    return proto::limit_reply(call.id, "reply_bytes", options_.limits.reply_bytes);
  }
  if (!share_.try_resize(message_bytes_ + total)) {
    return proto::error_reply(call.id, code::unavailable, buffers_full);
  }
  return reply;
}

void Exchange::settle_overdue(Clock::time_point now) {
  if (now < next_deadline_) return;
  next_deadline_ = Clock::time_point::max();
  for (std::size_t i = 0; i < entries_.size(); ++i) {
    const auto deadline = arrival_ + time_allowed(message_->calls[i], options_);
    if (deadline <= now) {
      settle(i, {.json = {}, .error_code = code::deadline_passed});
    } else {
      next_deadline_ = std::min(next_deadline_, deadline);
    }
  }
}

void Exchange::settle_rest(int error_code, std::string_view why) {
  for (std::size_t i = 0; i < entries_.size(); ++i) {
    if (!entries_[i].outcome) settle(i, proto::error_reply(message_->calls[i].id, error_code, why));
  }
}

void Exchange::refuse(std::string_view why) {
  if (message_->is_batch) set_message(unread_message());
  settle_rest(code::unavailable, why);
}

Answer Exchange::take_answer() {
  Answer answer{.body = {}, .is_batch = message_->is_batch, .outcomes = {}, .share = std::move(share_)};
  answer.outcomes.reserve(entries_.size());
  for (Entry& entry : entries_) {
    answer.outcomes.push_back(*entry.outcome);
    if (entry.json.empty()) continue;
    if (answer.is_batch) answer.body.append(answer.body.size() == 0 ? "[" : ",");
    answer.body.append(std::move(entry.json));
  }
  if (answer.body.size() > 0) answer.body.append(answer.is_batch ? "]\n" : "\n");
  answer.share.resize(answer.body.size());
  return answer;
}

}  // namespace idealroot::server
