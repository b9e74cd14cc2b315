#include "server/connection.hpp"

#include <poll.h>
#include <sys/socket.h>

#include <algorithm>
#include <array>
#include <utility>

namespace idealroot::server {
namespace {

namespace asio = boost::asio;
using boost::system::error_code;

constexpr std::size_t slowest_bytes_per_second = 16384;
constexpr Milliseconds surplus_patience{1000};

}  // namespace

Connection::Connection(const Context& context, Socket socket, std::string peer)
    : context_(context),
      socket_(std::move(socket)),
      peer_(std::move(peer)),
      is_surplus_(context.state.connections >= context.options.connections),
      reader_(context.options.limits.body_bytes),
      share_(context.dispatcher.new_share()) {}

std::size_t& Connection::tally() const {
  return is_surplus_ ? context_.state.surplus_connections : context_.state.connections;
}

void Connection::start() {
  ++tally();
  error_code ignored;
  socket_.set_option(asio::ip::tcp::no_delay(true), ignored);
  socket_.set_option(asio::socket_base::keep_alive(true), ignored);
  enter(Phase::idle, std::min(context_.options.io_timeout, context_.options.idle_timeout));
  read();
}

void Connection::close() {
  const Phase last = std::exchange(phase_, Phase::closed);
  if (last == Phase::closed) return;
  --tally();
  error_code ignored;
  socket_.close(ignored);
  if (last == Phase::computing) context_.dispatcher.abandon(ticket_);
  if (last == Phase::reading)
    respond(error_response(status::client_closed, proto::Reply{{}, code::cancelled}));
  share_.resize(0);
}

bool Connection::owes_response() const {
  return phase_ == Phase::reading || phase_ == Phase::computing || phase_ == Phase::writing;
}

void Connection::sweep(Clock::time_point now) {
  if (phase_ == Phase::computing) return look_for_hang_up();
  if (phase_ == Phase::closed || now < deadline_) return;
  if (phase_ != Phase::reading) return close();
  error_code ignored;
  socket_.cancel(ignored);
  respond(error_response(status::request_timeout, "The request arrived too slowly; send it again."));
}

// A client that has only finished sending looks like one that has gone, until we send it something: the
// one that has gone resets the connection. So it gets the first byte of its response early.
void Connection::look_for_hang_up() {
  pollfd watch{.fd = socket_.native_handle(), .events = POLLRDHUP, .revents = 0};
  if (::poll(&watch, 1, 0) <= 0) return;
  if ((watch.revents & (POLLHUP | POLLERR)) != 0) return close();
  if (offset_ == 0 && ::send(watch.fd, "H", 1, MSG_DONTWAIT | MSG_NOSIGNAL) == 1) offset_ = 1;
}

void Connection::enter(Phase phase, Milliseconds patience) {
  phase_ = phase;
  deadline_ = Clock::now() + (is_surplus_ ? std::min(patience, surplus_patience) : patience);
}

// Bytes earn time, so a large transfer may take long but a trickle may not.
void Connection::credit(std::size_t bytes) {
  const std::chrono::microseconds earned(bytes * 1'000'000 / slowest_bytes_per_second);
  deadline_ = std::min(deadline_ + earned, Clock::now() + context_.options.io_timeout);
}

void Connection::read() {
  const std::span<char> space = reader_.space();
  socket_.async_read_some(asio::buffer(space.data(), space.size()),
                          [self = shared_from_this()](error_code error, std::size_t bytes) {
                            if (self->phase_ != Phase::idle && self->phase_ != Phase::reading) return;
                            if (error) return self->close();
                            self->reader_.commit(bytes);
                            self->advance();
                          });
}

void Connection::advance() {
  using Step = RequestReader::Step;
  const Request& request = reader_.request();
  const std::size_t bytes_before = request.body_bytes;
  Step step = reader_.advance();
  if (phase_ == Phase::idle && reader_.has_begun()) enter(Phase::reading, context_.options.io_timeout);
  if (step == Step::head_done) {
    if (auto refusal = context_.routes.screen(request, is_surplus_)) return respond(std::move(*refusal));
    if (request.expects_continue && !reader_.is_done()) {
      return send(Rope(std::string(continue_response)), &Connection::read_body);
    }
    step = reader_.advance();
  }
  if (step == Step::refused) return respond(reader_.take_refusal());
  if (!share_.try_resize(request.body_bytes)) {
    return respond(rpc_response(context_.dispatcher.refuse(request.body, Exchange::buffers_full)));
  }
  if (step == Step::request_done) return handle_request();
  credit(request.body_bytes - bytes_before);
  read();
}

void Connection::read_body() {
  enter(Phase::reading, context_.options.io_timeout);
  advance();
}

void Connection::handle_request() {
  context_.on_request();
  Request& request = reader_.request();
  if (auto response = context_.routes.answer_at_once(request)) return respond(std::move(*response));
  phase_ = Phase::computing;
  ticket_ = context_.dispatcher.submit(
      std::move(request.body), std::move(share_),
      [self = shared_from_this()](Answer answer) { self->respond(rpc_response(std::move(answer))); });
}

void Connection::respond(Response response) {
  Request& request = reader_.request();
  std::string().swap(request.body);
  if (is_closed()) {
    response.status = status::client_closed;
    response.answer.body = {};
  }
  context_.routes.conclude(peer_, request, response);
  if (is_closed()) return;

  response.answer.share = {};
  share_.resize(response.answer.body.size());
  const bool keep_alive = request.keep_alive && reader_.is_done() && context_.state.is_ready && !is_surplus_;
  send(serialize(request, response, keep_alive),
       keep_alive ? &Connection::await_next_request : &Connection::linger);
}

void Connection::send(Rope bytes, void (Connection::*then)()) {
  output_ = std::move(bytes);
  after_output_ = then;
  enter(Phase::writing, context_.options.io_timeout);
  write();
}

void Connection::write() {
  const auto& pieces = output_.pieces();
  auto on_written = [self = shared_from_this()](error_code error, std::size_t bytes) {
    if (error || self->is_closed()) return self->close();
    self->consume_output(bytes);
  };
  const asio::const_buffer first = asio::buffer(pieces[piece_]) + offset_;
  if (piece_ + 1 == pieces.size()) return socket_.async_write_some(first, std::move(on_written));
  std::array<asio::const_buffer, 16> buffers{first};
  for (std::size_t i = 1; i < buffers.size() && piece_ + i < pieces.size(); ++i) {
    buffers[i] = asio::buffer(pieces[piece_ + i]);
  }
  socket_.async_write_some(buffers, std::move(on_written));
}

void Connection::consume_output(std::size_t bytes) {
  const auto& pieces = output_.pieces();
  for (offset_ += bytes; piece_ < pieces.size() && offset_ >= pieces[piece_].size(); ++piece_) {
    offset_ -= pieces[piece_].size();
  }
  if (piece_ < pieces.size()) {
    credit(bytes);
    return write();
  }
  output_ = {};
  piece_ = 0;
  share_.resize(0);
  (this->*after_output_)();
}

void Connection::await_next_request() {
  reader_.next_request();
  enter(Phase::idle, context_.options.idle_timeout);
  advance();
}

// Closing with unread input resets the connection, which can destroy the response before it is read.
void Connection::linger() {
  if (phase_ != Phase::lingering) {
    error_code ignored;
    socket_.shutdown(Socket::shutdown_send, ignored);
    enter(Phase::lingering, context_.options.io_timeout);
  }
  const std::span<char> space = reader_.space();
  socket_.async_read_some(asio::buffer(space.data(), space.size()),
                          [self = shared_from_this()](error_code error, std::size_t) {
                            if (error || self->is_closed()) return self->close();
                            self->linger();
                          });
}

}  // namespace idealroot::server
