// Bytes to a Document, and text to a JSON string.
#pragma once

#include <stdexcept>

#include "proto/json/value.hpp"

namespace idealroot::proto::json {

// The error -32700. what() gives the place and the cause.
struct SyntaxError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// Throws SyntaxError, and whatever a checkpoint throws.
Document parse(std::string_view body, std::size_t max_depth);

// With its quotes. Bytes that are not UTF-8 become U+FFFD.
std::string quote(std::string_view text);

}  // namespace idealroot::proto::json
