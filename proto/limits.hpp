// The bounds on one request. A refusal's data.limit is the member's name here.
#pragma once

#include <cstddef>

namespace idealroot::proto {

struct Limits {
  std::size_t body_bytes = std::size_t{64} << 20;
  std::size_t json_depth = 64;
  std::size_t expression_depth = 200;
  std::size_t rank = 512;
  std::size_t integer_bits = std::size_t{1} << 20;
  std::size_t ideals = 200'000;
  std::size_t morphisms = 1'000;
  std::size_t batch_entries = 10'000;
  std::size_t reply_bytes = std::size_t{256} << 20;
  std::size_t memory_bytes = std::size_t{1} << 30;
  std::size_t cache_bytes = std::size_t{128} << 20;  // For all requests together.
};

}  // namespace idealroot::proto
