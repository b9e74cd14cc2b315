// One pass over the bytes before nlohmann/json sees them.
//
// That parser rounds long integers, keeps no byte ranges, has no bound on nesting and is slow on bulk. So
// this pass notes where each value lies, and hands on a skeleton in which numbers, literals, plain strings
// and plain arrays are placeholders. The skeleton is valid JSON exactly when the text is.
#pragma once

#include "proto/json/value.hpp"

namespace idealroot::proto::json {

// Returns the skeleton. The nodes mean something only if it is valid. Throws LimitExceeded past max_depth.
std::string prepass(std::string_view text, std::size_t max_depth, std::deque<Node>& nodes);

// The offset in the text of a byte of its skeleton.
std::size_t offset_in_text(std::string_view text, std::size_t offset_in_skeleton);

}  // namespace idealroot::proto::json
