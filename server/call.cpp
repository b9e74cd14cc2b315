#include "server/call.hpp"

#include <algorithm>
#include <array>
#include <boost/asio/executor_work_guard.hpp>
#include <boost/asio/io_context.hpp>
#include <boost/asio/post.hpp>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <system_error>
#include <utility>

#include "server/dispatcher.hpp"

namespace idealroot::server {
namespace {

namespace asio = boost::asio;

[[noreturn]] void fail(const std::string& action) {
  throw std::system_error(errno, std::generic_category(), "cannot " + action);
}

// Stops soon after the limit, since the input may never end.
std::string read_body(const std::string& file, std::size_t limit) {
  if (file != "-" && std::freopen(file.c_str(), "rb", stdin) == nullptr) fail("read " + file);
  std::string body;
  std::array<char, 65536> block{};
  while (body.size() <= limit && std::feof(stdin) == 0) {
    body.append(block.data(), std::fread(block.data(), 1, block.size(), stdin));
    if (std::ferror(stdin) != 0) fail("read " + file);
  }
  return body;
}

void print(const Rope& text) {
  for (const std::string& piece : text.pieces()) std::fwrite(piece.data(), 1, piece.size(), stdout);
  if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) fail("write the reply");
}

}  // namespace

bool call(const Options& options, const std::string& file) {
  std::string body = read_body(file, options.limits.body_bytes);
  if (body.size() > options.limits.body_bytes) {
    print(Rope(proto::limit_reply("null", "body_bytes", options.limits.body_bytes).json + '\n'));
    return false;
  }

  asio::io_context io(1);
  const auto keep_running = asio::make_work_guard(io);
  Dispatcher dispatcher(options, [&io](std::function<void()> work) { asio::post(io, std::move(work)); });
  bool succeeded = false;
  dispatcher.submit(std::move(body), dispatcher.new_share(), [&](const Answer& answer) {
    print(answer.body);
    succeeded = std::all_of(answer.outcomes.begin(), answer.outcomes.end(), [](const Outcome& outcome) {
      return outcome.code == code::ok || outcome.is_notification;
    });
    io.stop();
  });
  while (!dispatcher.is_idle()) {
    io.run_for(Dispatcher::tick_period);
    dispatcher.tick(Clock::now());
  }
  return succeeded;
}

}  // namespace idealroot::server
