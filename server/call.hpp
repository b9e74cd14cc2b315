// `idealroot call`: one request or batch, answered on standard output with no server.
#pragma once

#include <string>

#include "server/options.hpp"

namespace idealroot::server {

// Reads standard input if the file is "-". Returns whether every call succeeded; throws if I/O fails.
bool call(const Options& options, const std::string& file);

}  // namespace idealroot::server
