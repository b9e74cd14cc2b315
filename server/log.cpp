#include "server/log.hpp"

#include <fmt/chrono.h>
#include <fmt/compile.h>
#include <spdlog/async.h>
#include <spdlog/sinks/stdout_sinks.h>

#include <algorithm>
#include <array>
#include <string>
#include <utility>

namespace idealroot::server {
namespace {

constexpr std::size_t block_bytes = std::size_t{32} << 10;
constexpr std::size_t queued_blocks = 256;
constexpr std::array<std::string_view, 3> level_names{"debug", "info", "warn"};

}  // namespace

struct Log::State {
  LogLevel threshold = LogLevel::info;
  fmt::memory_buffer lines;
  std::time_t formatted_second = 0;
  std::string second_text;
  std::shared_ptr<spdlog::details::thread_pool> writer =
      std::make_shared<spdlog::details::thread_pool>(queued_blocks, 1);
  std::shared_ptr<spdlog::async_logger> logger =
      std::make_shared<spdlog::async_logger>("idealroot", std::make_shared<spdlog::sinks::stderr_sink_mt>(),
                                             writer, spdlog::async_overflow_policy::overrun_oldest);
};

Log::Log(LogLevel threshold) : state_(std::make_unique<State>()) {
  state_->threshold = threshold;
  state_->logger->set_pattern("%v");
}

Log::~Log() {
  flush();
  state_->writer = nullptr;  // Waits for the last lines.
}

void Log::listening(std::string_view url, const Options& options) {
  if (!begin_line(LogLevel::info, "listening")) return;
  fmt::format_to(fmt::appender(state_->lines), R"(,"url":"{}","version":"{}","workers":{},"memory_bytes":{})",
                 url, IDEALROOT_VERSION, options.workers, options.limits.memory_bytes);
  end_line();
  flush();
}

void Log::event(LogLevel level, std::string_view name) {
  if (begin_line(level, name)) end_line();
}

void Log::request(LogLevel level, std::string_view peer, std::string_view route, const Request& request,
                  const Response& response) {
  if (!begin_line(level, "request")) return;
  const fmt::appender out(state_->lines);
  fmt::format_to(out, FMT_COMPILE(R"(,"peer":"{}","http_method":"{}","path":"{}","status":{})"), peer,
                 request.method, route, response.status);
  if (const auto& outcomes = response.answer.outcomes; !outcomes.empty()) {
    const auto is_error = [](const Outcome& outcome) { return outcome.code != code::ok; };
    const auto first_error = std::find_if(outcomes.begin(), outcomes.end(), is_error);
    fmt::format_to(out, FMT_COMPILE(R"(,"method":"{}","outcome":"{}","calls":{},"errors":{})"),
                   response.answer.is_batch ? "batch" : outcomes.front().method,
                   outcome_name(first_error == outcomes.end() ? code::ok : first_error->code),
                   outcomes.size(), std::count_if(first_error, outcomes.end(), is_error));
  }
  const auto microseconds = (Clock::now() - request.started) / std::chrono::microseconds(1);
  fmt::format_to(out, FMT_COMPILE(R"(,"bytes_in":{},"bytes_out":{},"duration_ms":{}.{:03})"),
                 request.body_bytes, response.answer.body.size(), microseconds / 1000, microseconds % 1000);
  end_line();
}

bool Log::begin_line(LogLevel level, std::string_view event) {
  if (level < state_->threshold) return false;
  const auto milliseconds = std::chrono::system_clock::now().time_since_epoch() / Milliseconds(1);
  const std::time_t second = milliseconds / 1000;
  if (std::exchange(state_->formatted_second, second) != second) {
    state_->second_text = fmt::format("{:%Y-%m-%dT%H:%M:%S}", fmt::gmtime(second));
  }
  fmt::format_to(fmt::appender(state_->lines),
                 FMT_COMPILE(R"({{"time":"{}.{:03}Z","level":"{}","event":"{}")"), state_->second_text,
                 milliseconds % 1000, level_names.at(static_cast<std::size_t>(level)), event);
  return true;
}

void Log::end_line() {
  state_->lines.append(std::string_view("}\n"));
  if (state_->lines.size() >= block_bytes) flush();
}

void Log::flush() {
  fmt::memory_buffer& lines = state_->lines;
  if (lines.size() == 0) return;
  // spdlog adds the last line break.
  state_->logger->log(spdlog::level::info, spdlog::string_view_t(lines.data(), lines.size() - 1));
  lines.clear();
}

std::size_t Log::overruns() const { return state_->writer->overrun_counter(); }

}  // namespace idealroot::server
