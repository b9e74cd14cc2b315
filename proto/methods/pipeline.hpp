// The way of every request: decode, compute, encode.
#pragma once

#include "proto/decode/members.hpp"
#include "proto/encode/json_writer.hpp"
#include "proto/methods/table.hpp"
#include "proto/order_cache.hpp"

namespace idealroot::proto {

// Writes the result object. Throws BadParameter, and whatever a checkpoint throws.
void run_method(const Method& method, const Members& params, OrderCache& cache, JsonWriter& out);

}  // namespace idealroot::proto
