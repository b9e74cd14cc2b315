// The program's arguments and environment, checked and turned into options.
#pragma once

#include <string>

#include "server/options.hpp"

namespace idealroot::server {

struct Command {
  enum class Kind { serve, call, print };

  Kind kind = Kind::print;
  Options options;
  std::string file = "-";  // To call.
  std::string text;        // To print: the help or the version.
};

// Throws an error whose message is fit to show.
Command read_command(int argc, const char* const* argv);

}  // namespace idealroot::server
