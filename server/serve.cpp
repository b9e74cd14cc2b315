#include "server/serve.hpp"

#include <unistd.h>

#include <algorithm>
#include <boost/asio/post.hpp>
#include <boost/asio/signal_set.hpp>
#include <boost/asio/steady_timer.hpp>
#include <csignal>
#include <cstdlib>
#include <stdexcept>
#include <utility>
#include <vector>

#include "server/connection.hpp"
#include "server/machine.hpp"

namespace idealroot::server {
namespace {

namespace asio = boost::asio;
using asio::ip::tcp;
using boost::system::error_code;

constexpr Milliseconds sweep_period{40};
constexpr Milliseconds resting_period{250};
constexpr Milliseconds last_writes{1000};
constexpr std::size_t most_surplus_connections = 256;

std::string url_of(const tcp::endpoint& endpoint) {
  const std::string address = endpoint.address().to_string();
  return "http://" + (endpoint.address().is_v6() ? '[' + address + ']' : address) + ':' +
         std::to_string(endpoint.port());
}

tcp::acceptor listen(asio::io_context& io, const Options& options) {
  const std::string port = std::to_string(options.port);
  try {
    const auto found = tcp::resolver(io).resolve(options.host, port, tcp::resolver::numeric_service);
    const auto ipv4 = std::find_if(found.begin(), found.end(),
                                   [](const auto& entry) { return entry.endpoint().address().is_v4(); });
    return {io, (ipv4 == found.end() ? found.begin() : ipv4)->endpoint()};
  } catch (const boost::system::system_error& failure) {
    throw std::runtime_error("cannot listen on " + options.host + ':' + port + ": " +
                             failure.code().message() + "; choose another --host or --port");
  }
}

// Neither a worker that is slow to notice nor a log that nobody reads may hold up the exit.
void exit_soon_regardless() {
  std::signal(SIGALRM, [](int) { std::_Exit(EXIT_SUCCESS); });
  alarm(2);
}

class Server {
 public:
  explicit Server(const Options& options)
      : options_(options),
        acceptor_(listen(io_, options)),
        log_(options.log_level),
        dispatcher_(options, [this](std::function<void()> work) { asio::post(io_, std::move(work)); }),
        routes_(options, state_, dispatcher_, log_),
        context_{options, state_, dispatcher_, routes_, [this] { note_activity(); }} {}

  void run() {
    await_signal();
    accept();
    schedule_tick();
    log_.listening(url_of(acceptor_.local_endpoint()), options_);
    io_.run();
    for (const auto& connection : connections_) connection->close();
    log_.event(LogLevel::info, "stopped");
    exit_soon_regardless();
  }

 private:
  // Out of descriptors or far past the limit, it leaves clients in the kernel's backlog until the next sweep.
  void accept() {
    is_accepting_ = state_.surplus_connections < most_surplus_connections;
    if (!is_accepting_) return;
    acceptor_.async_accept(io_.get_executor(), peer_, [this](error_code error, Socket socket) {
      is_accepting_ = false;
      if (error) return;
      connections_.push_back(
          std::make_shared<Connection>(context_, std::move(socket), peer_.address().to_string()));
      connections_.back()->start();
      accept();
    });
  }

  void note_activity() {
    if (!std::exchange(is_active_, true) && is_resting_) schedule_tick();
  }

  void schedule_tick() {
    is_resting_ = !is_active_ && dispatcher_.is_idle() && state_.is_ready;
    timer_.expires_after(is_resting_ ? resting_period : Dispatcher::tick_period);
    timer_.async_wait([this](error_code cancelled) {
      if (!cancelled) tick(Clock::now());
    });
  }

  void tick(Clock::time_point now) {
    dispatcher_.tick(now);
    if (now >= next_sweep_) sweep(now);
    if (!state_.is_ready) wind_down(now);
    log_.flush();
    schedule_tick();
    is_active_ = false;
  }

  void sweep(Clock::time_point now) {
    next_sweep_ = now + sweep_period;
    for (const auto& connection : connections_) connection->sweep(now);
    std::erase_if(connections_, [](const auto& connection) { return connection->is_closed(); });
    if (!is_accepting_) accept();
  }

  // A second signal ends the waiting.
  void await_signal() {
    signals_.async_wait([this](error_code, int) {
      const bool is_first = std::exchange(state_.is_ready, false);
      const auto now = Clock::now();
      state_.closed_since = std::min(state_.closed_since, is_first ? now + options_.shutdown_delay : now);
      grace_end_ = std::min(grace_end_, is_first ? state_.closed_since + options_.grace : now);
      if (is_first) log_.event(LogLevel::info, "stopping");
      note_activity();
      await_signal();
    });
  }

  void wind_down(Clock::time_point now) {
    if (now < state_.closed_since) return;
    const bool owes_responses =
        std::any_of(connections_.begin(), connections_.end(),
                    [](const auto& connection) { return connection->owes_response(); });
    if (!owes_responses || now >= grace_end_ + last_writes) return io_.stop();
    if (now >= grace_end_) dispatcher_.cut_off(shutting_down);
  }

  const Options& options_;
  // Workers post to the event loop, so it outlives them. Closed connections in it touch nothing else.
  asio::io_context io_{1};
  tcp::acceptor acceptor_;
  tcp::endpoint peer_;
  asio::signal_set signals_{io_, SIGTERM, SIGINT};
  asio::steady_timer timer_{io_};
  ServerState state_;
  Log log_;
  Dispatcher dispatcher_;
  Routes routes_;
  Connection::Context context_;
  std::vector<std::shared_ptr<Connection>> connections_;

  bool is_accepting_ = false;
  bool is_active_ = false;  // A request came since the last tick.
  bool is_resting_ = false;
  Clock::time_point next_sweep_;
  Clock::time_point grace_end_ = Clock::time_point::max();
};

}  // namespace

void serve(const Options& options) {
  std::signal(SIGPIPE, SIG_IGN);
  raise_descriptor_limit();
  Server(options).run();
}

}  // namespace idealroot::server
