#include <malloc.h>

#include <algorithm>
#include <cstdio>
#include <exception>
#include <string>

#include "core/arith/allocators.hpp"
#include "server/call.hpp"
#include "server/command_line.hpp"
#include "server/serve.hpp"

namespace {

using namespace idealroot::server;

constexpr int error_reply_status = 1;
constexpr int failure_status = 2;

// Left alone, glibc raises both thresholds as it sees large blocks, and then keeps what is freed.
void return_large_blocks_at_once() {
#ifdef __GLIBC__
  mallopt(M_MMAP_THRESHOLD, 8 << 20);
  mallopt(M_TRIM_THRESHOLD, 16 << 20);
#endif
}

int run(const Command& command) {
  if (command.kind == Command::Kind::call)
    return call(command.options, command.file) ? 0 : error_reply_status;
  if (command.kind == Command::Kind::serve) serve(command.options);
  std::fputs(command.text.c_str(), stdout);
  return 0;
}

}  // namespace

int main(int argc, char** argv) {
  return_large_blocks_at_once();
  idealroot::count_library_allocations();
  try {
    return run(read_command(argc, argv));
  } catch (const std::exception& failure) {
    std::string line = failure.what();
    std::replace_if(
        line.begin(), line.end(), [](unsigned char c) { return c < ' '; }, '?');
    std::fprintf(stderr, "idealroot: %s\n", line.c_str());
    return failure_status;
  }
}
