// Bodies as editors and shells save them.
#pragma once

#include <string>
#include <string_view>

namespace idealroot::proto::json {

// Drops a byte-order mark, and converts UTF-16 and UTF-32 with or without one. Throws SyntaxError.
std::string to_utf8(std::string_view body);

}  // namespace idealroot::proto::json
