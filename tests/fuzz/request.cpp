// Any body gets replies that are JSON, and none of them is an internal error.
#include "core/arith/allocators.hpp"
#include "proto/json/parse.hpp"
#include "proto/rpc/errors.hpp"
#include "proto/service.hpp"
#include "target.hpp"

namespace {

using namespace idealroot;
using namespace idealroot::proto;

constexpr Limits small{.expression_depth = 30,
                       .rank = 10,
                       .integer_bits = 2048,
                       .batch_entries = 4,
                       .reply_bytes = 1 << 20,
                       .memory_bytes = 64 << 20,
                       .cache_bytes = 1 << 18};

Service start() {
  count_library_allocations();
  return Service(small);
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const Service service = start();
  Budget budget;
  budget.deadline = Budget::Clock::now() + std::chrono::milliseconds(200);
  budget.memory_bytes = small.memory_bytes;
  budget.integer_bits = small.integer_bits;

  for (const Call& call : service.parse({reinterpret_cast<const char*>(data), size}, budget).calls) {
    const Reply reply = service.answer(call, budget);
    require(reply.error_code != error_code::internal_error, reply.json);
    require(json::Value(json::parse(reply.json, 16)).size() == 6, "a reply has other than three members");
  }
  require(service.cache_counts().bytes <= small.cache_bytes, "the cache is over its bound");
  return 0;
}
