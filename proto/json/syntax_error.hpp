// The sentence for a body that is not JSON.
#pragma once

#include <string>
#include <string_view>

namespace idealroot::proto::json {

// `diagnosis` is the parser's own message, which speaks of the skeleton and so cannot be shown as it is.
std::string explain_syntax_error(std::string_view text, std::size_t offset, std::string_view diagnosis);

}  // namespace idealroot::proto::json
