// Everything that flags and the environment can set.
#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "proto/limits.hpp"

namespace idealroot::server {

using Clock = std::chrono::steady_clock;
using Milliseconds = std::chrono::milliseconds;

enum class LogLevel { debug, info, warn, off };

struct Options {
  proto::Limits limits;
  std::size_t workers = 1;
  std::size_t queue = 1024;
  Milliseconds timeout{60'000};

  std::string host = "127.0.0.1";
  std::uint16_t port = 8080;
  std::size_t connections = 4096;
  std::size_t buffer_bytes = std::size_t{1} << 30;
  Milliseconds io_timeout{30'000};
  Milliseconds idle_timeout{75'000};
  Milliseconds shutdown_delay{0};
  Milliseconds grace{20'000};
  std::string token;  // Empty if none is needed.
  std::vector<std::string> allowed_origins;
  LogLevel log_level = LogLevel::info;
};

}  // namespace idealroot::server
