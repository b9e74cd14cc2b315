// `idealroot serve`: listens until SIGTERM or SIGINT, and answers what it has accepted before it returns.
#pragma once

#include "server/options.hpp"

namespace idealroot::server {

// Throws if it cannot listen.
void serve(const Options& options);

}  // namespace idealroot::server
