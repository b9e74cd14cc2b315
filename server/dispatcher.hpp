// Takes request bodies to the workers and brings each one's answer back, on time.
// It belongs to one thread, which never does mathematics.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <unordered_map>

#include "proto/service.hpp"
#include "server/exchange.hpp"
#include "server/options.hpp"
#include "server/worker_pool.hpp"

namespace idealroot::server {

class Dispatcher {
 public:
  using Post = std::function<void(std::function<void()>)>;  // From any thread, to the owning one.
  using Done = std::function<void(Answer)>;
  using Ticket = std::uint64_t;

  // While any request is open, tick() is due this often. That is cheaper than a timer for each.
  static constexpr Milliseconds tick_period{10};

  Dispatcher(const Options& options, Post post);

  [[nodiscard]] BufferShare new_share() { return BufferShare(buffers_); }
  // Calls `done` exactly once, perhaps before it returns.
  Ticket submit(std::string body, BufferShare share, Done done);
  // Answers -32002, with the call's id if that is cheap to find.
  [[nodiscard]] Answer refuse(std::string_view body, std::string_view why);
  // Cancels the work of a client that has gone. Does nothing if it has been answered.
  void abandon(Ticket ticket);
  // Answers -32002 to every call that is still open.
  void cut_off(std::string_view why);
  void tick(Clock::time_point now);

  [[nodiscard]] bool is_idle() const { return open_.empty(); }
  [[nodiscard]] WorkerPool::Load load() const { return workers_.load(); }
  [[nodiscard]] std::size_t buffered_bytes() const { return buffers_.used; }
  [[nodiscard]] proto::Service::CacheCounts cache_counts() const { return service_.cache_counts(); }

 private:
  struct Parsed {
    std::shared_ptr<const proto::Message> message;
    std::size_t bytes = 0;
  };
  struct Open {
    Exchange exchange;
    Done done;
    Parsed parsed;
    std::shared_ptr<WorkerPool::Job> job;  // With the parsers until there is a message, then the workers.
  };

  [[nodiscard]] Parsed parse(std::string_view body, Budget& budget, Clock::time_point arrival) const;
  void start_parsing(Ticket ticket, Open& open, std::string body);
  void start_calls(Ticket ticket, Parsed parsed);
  template <typename Change>
  void update(Ticket ticket, const Change& change);
  template <typename Change>
  void update_all(const Change& change);
  void finish(Ticket ticket);
  void discard(Parsed parsed);
  void wake_workers_soon();

  const Options& options_;
  Post post_;
  proto::Service service_;
  BufferPool buffers_;
  std::unordered_map<Ticket, Open> open_;
  Ticket last_ticket_ = 0;
  bool wake_is_posted_ = false;
  // Large bodies have threads of their own, so that their deadlines are known while the workers are busy.
  WorkerPool parsers_;
  WorkerPool workers_;
};

}  // namespace idealroot::server
