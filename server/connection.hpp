// One client's socket: read a request, wait for its answer, write it, and start again.
#pragma once

#include <boost/asio/io_context.hpp>
#include <boost/asio/ip/tcp.hpp>
#include <cstddef>
#include <functional>
#include <memory>
#include <string>

#include "server/dispatcher.hpp"
#include "server/http_wire.hpp"
#include "server/routes.hpp"

namespace idealroot::server {

// Naming the executor spares every operation a type-erased one.
using Socket = boost::asio::basic_stream_socket<boost::asio::ip::tcp, boost::asio::io_context::executor_type>;

class Connection : public std::enable_shared_from_this<Connection> {
 public:
  struct Context {
    const Options& options;
    ServerState& state;
    Dispatcher& dispatcher;
    Routes& routes;
    std::function<void()> on_request;
  };

  Connection(const Context& context, Socket socket, std::string peer);

  void start();
  // Enforces time-outs and looks for a hang-up. Doing so now and then costs quick requests nothing.
  void sweep(Clock::time_point now);
  void close();

  [[nodiscard]] bool is_closed() const { return phase_ == Phase::closed; }
  [[nodiscard]] bool owes_response() const;

 private:
  enum class Phase { idle, reading, computing, writing, lingering, closed };

  [[nodiscard]] std::size_t& tally() const;
  void enter(Phase phase, Milliseconds patience);
  void credit(std::size_t bytes);
  void read();
  void advance();
  void handle_request();
  void respond(Response response);
  void send(Rope bytes, void (Connection::*then)());
  void write();
  void consume_output(std::size_t bytes);
  void await_next_request();
  void read_body();
  void linger();
  void look_for_hang_up();

  const Context& context_;
  Socket socket_;
  std::string peer_;
  bool is_surplus_;  // Past the limit on connections: kept only to be told so, or to be probed.
  Phase phase_ = Phase::idle;
  Clock::time_point deadline_;

  RequestReader reader_;
  BufferShare share_;
  Dispatcher::Ticket ticket_ = 0;

  Rope output_;
  std::size_t piece_ = 0;
  std::size_t offset_ = 0;  // Into that piece.
  void (Connection::*after_output_)() = nullptr;
};

}  // namespace idealroot::server
