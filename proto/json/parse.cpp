#include "proto/json/parse.hpp"

#include <limits>
#include <nlohmann/json.hpp>

#include "core/base/budget.hpp"
#include "proto/json/encoding.hpp"
#include "proto/json/prepass.hpp"
#include "proto/json/syntax_error.hpp"

namespace idealroot::proto::json {
namespace {

// Lets the budget interrupt the parser, also inside one long string.
class PollingIterator {
 public:
  using iterator_category = std::input_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = const char&;

  PollingIterator(const char* bytes, std::size_t offset) : bytes_(bytes), offset_(offset) {}
  reference operator*() const { return bytes_[offset_]; }
  bool operator==(const PollingIterator& other) const { return offset_ == other.offset_; }
  PollingIterator& operator++() {
    if (++offset_ % 65536 == 0) checkpoint();
    return *this;
  }

 private:
  const char* bytes_;
  std::size_t offset_;
};

// Follows the parser through the skeleton, one event to a node, and keeps the strings that it decodes.
class Listener {
 public:
  explicit Listener(Document& document) : document_(document) {}

  bool null() { return next(); }
  bool boolean(bool /*value*/) { return next(); }
  bool start_object(std::size_t /*size*/) { return next(); }
  bool start_array(std::size_t /*size*/) { return next(); }
  bool key(const std::string& contents) { return string(contents); }
  bool string(const std::string& contents) {
    if (!contents.empty()) {
      Node& node = document_.nodes[index_];
      node.link = static_cast<std::uint32_t>(document_.decoded.size());
      node.size = static_cast<std::uint32_t>(contents.size());
      document_.decoded += contents;
    }
    return next();
  }
  static bool end_object() { return true; }
  static bool end_array() { return true; }

  // A skeleton has none of these.
  static bool number_integer(std::int64_t /*value*/) { return false; }
  static bool number_unsigned(std::uint64_t /*value*/) { return false; }
  static bool number_float(double /*value*/, const std::string& /*text*/) { return false; }
  static bool binary(const nlohmann::json::binary_t& /*value*/) { return false; }

  bool parse_error(std::size_t bytes_read, const std::string& /*token*/, const std::exception& error) {
    checkpoint();
    document_.nodes.clear();
    const std::size_t offset = offset_in_text(document_.text, bytes_read - 1);
    throw SyntaxError(explain_syntax_error(document_.text, offset, error.what()));
  }

 private:
  bool next() {
    ++index_;
    return true;
  }

  Document& document_;
  std::size_t index_ = 0;
};

}  // namespace

Document parse(std::string_view body, std::size_t max_depth) {
  Document document{.text = to_utf8(body), .nodes = {}, .decoded = {}};
  constexpr std::size_t max_bytes = std::numeric_limits<std::uint32_t>::max() - 1;
  if (document.text.size() > max_bytes) throw LimitExceeded("body_bytes", max_bytes);

  const std::string skeleton = prepass(document.text, max_depth, document.nodes);
  Listener listener(document);
  if (!nlohmann::json::sax_parse(PollingIterator(skeleton.data(), 0),
                                 PollingIterator(skeleton.data(), skeleton.size()), &listener)) {
    throw std::logic_error("the skeleton of a body holds a number");
  }
  return document;
}

std::string quote(std::string_view text) {
  return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

}  // namespace idealroot::proto::json
