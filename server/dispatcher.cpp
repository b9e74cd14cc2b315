#include "server/dispatcher.hpp"

#include <utility>
#include <vector>

namespace idealroot::server {
namespace {

constexpr std::size_t quick_to_free = std::size_t{1} << 20;

// A short batch can hold thousands of malformed entries, and each takes microseconds to refuse.
bool is_quick_to_parse(std::string_view body) {
  if (body.size() <= 256) return true;
  return body.size() <= 16384 && body.find('{') < body.find('[');
}

void fill_budget(Budget& budget, const proto::Limits& limits, Clock::time_point deadline) {
  budget.deadline = deadline;
  budget.memory_bytes = limits.memory_bytes;
  budget.integer_bits = limits.integer_bits;
}

}  // namespace

Dispatcher::Dispatcher(const Options& options, Post post)
    : options_(options),
      post_(std::move(post)),
      service_(options.limits),
      buffers_{options.buffer_bytes},
      parsers_(options.workers),
      workers_(options.workers) {}

template <typename Change>
void Dispatcher::update(Ticket ticket, const Change& change) {
  const auto found = open_.find(ticket);
  if (found == open_.end()) return;
  change(found->second.exchange);
  if (found->second.exchange.is_settled()) finish(ticket);
}

template <typename Change>
void Dispatcher::update_all(const Change& change) {
  std::vector<Ticket> settled;
  for (auto& [ticket, open] : open_) {
    change(open.exchange);
    if (open.exchange.is_settled()) settled.push_back(ticket);
  }
  for (const Ticket ticket : settled) finish(ticket);
}

Dispatcher::Ticket Dispatcher::submit(std::string body, BufferShare share, Done done) {
  const Ticket ticket = ++last_ticket_;
  if (open_.size() >= options_.workers + options_.queue) {
    done(refuse(body, "The queue is full; try again shortly."));
    return ticket;
  }
  Open& open = open_.emplace(ticket, Open{Exchange(options_, std::move(share)), std::move(done), {}, {}})
                   .first->second;
  if (is_quick_to_parse(body)) {
    Budget budget;
    start_calls(ticket, parse(body, budget, open.exchange.arrival()));
  } else {
    start_parsing(ticket, open, std::move(body));
  }
  return ticket;
}

Answer Dispatcher::refuse(std::string_view body, std::string_view why) {
  Exchange exchange(options_, new_share());
  if (is_quick_to_parse(body)) {
    Budget budget;
    exchange.begin(parse(body, budget, exchange.arrival()).message, 0);
  }
  exchange.refuse(why);
  return exchange.take_answer();
}

void Dispatcher::abandon(Ticket ticket) {
  update(ticket, [](Exchange& exchange) { exchange.settle_rest(code::cancelled, "The client has gone."); });
}

void Dispatcher::cut_off(std::string_view why) {
  update_all([why](Exchange& exchange) { exchange.settle_rest(code::unavailable, why); });
}

void Dispatcher::tick(Clock::time_point now) {
  update_all([now](Exchange& exchange) { exchange.settle_overdue(now); });
  workers_.rebalance(now);
}

Dispatcher::Parsed Dispatcher::parse(std::string_view body, Budget& budget, Clock::time_point arrival) const {
  fill_budget(budget, options_.limits, arrival + options_.timeout);
  const Budget unlimited;
  const BudgetScope meter(unlimited);  // A parsed body can be many times the size of its text.
  auto message = std::make_shared<const proto::Message>(service_.parse(body, budget));
  checkpoint();
  return {std::move(message), meter.peak_bytes()};
}

void Dispatcher::start_parsing(Ticket ticket, Open& open, std::string body) {
  const auto arrival = open.exchange.arrival();
  open.job = parsers_.submit(1, [this, ticket, arrival, text = std::move(body)](std::size_t, Budget& budget) {
    post_([this, ticket, parsed = parse(text, budget, arrival)]() mutable {
      start_calls(ticket, std::move(parsed));
    });
    return true;
  });
  parsers_.wake();
}

void Dispatcher::start_calls(Ticket ticket, Parsed parsed) {
  const auto found = open_.find(ticket);
  if (found == open_.end()) return discard(std::move(parsed));
  Open& open = found->second;
  open.job = nullptr;
  open.parsed = std::move(parsed);
  open.exchange.begin(open.parsed.message, open.parsed.bytes);
  if (open.exchange.is_settled()) return finish(ticket);

  auto run = [this, ticket, message = open.parsed.message, arrival = open.exchange.arrival()](
                 std::size_t index, Budget& budget) {
    const proto::Call& call = message->calls[index];
    if (call.refusal) return true;
    fill_budget(budget, options_.limits, arrival + time_allowed(call, options_));
    proto::Reply reply = service_.answer(call, budget);
    if (budget.cancelled && reply.error_code != code::ok) return false;
    post_([this, ticket, index, reply = std::move(reply)]() mutable {
      update(ticket, [&](Exchange& exchange) { exchange.settle(index, std::move(reply)); });
    });
    return true;
  };
  open.job = workers_.submit(open.parsed.message->calls.size(), std::move(run));
  wake_workers_soon();
}

// One wake-up serves all the requests that this turn of the event loop reads.
void Dispatcher::wake_workers_soon() {
  if (std::exchange(wake_is_posted_, true)) return;
  post_([this] {
    wake_is_posted_ = false;
    workers_.wake();
  });
}

void Dispatcher::finish(Ticket ticket) {
  auto node = open_.extract(ticket);
  Open& open = node.mapped();
  if (open.job) (open.parsed.message ? workers_ : parsers_).withdraw(open.job);
  open.done(open.exchange.take_answer());
  Parsed parsed = std::move(open.parsed);
  node = {};
  discard(std::move(parsed));
}

void Dispatcher::discard(Parsed parsed) {
  if (parsed.bytes <= quick_to_free) return;
  parsers_.submit(1, [message = std::move(parsed.message)](std::size_t, Budget&) mutable {
    message = nullptr;
    return true;
  });
  parsers_.wake();
}

}  // namespace idealroot::server
