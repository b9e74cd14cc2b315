// A parsed body, and views of its values. Nothing is converted or copied until a decoder asks.
#pragma once

#include <cstdint>
#include <deque>
#include <string>
#include <string_view>

namespace idealroot::proto::json {

enum class Kind : std::uint8_t { null, boolean, number, string, array, object };

struct Node {
  std::uint32_t begin = 0;  // The value's bytes in the text.
  std::uint32_t end = 0;
  std::uint32_t size = 0;  // The items of a container, keys included, or the bytes of a decoded string.
  std::uint32_t link = 0;  // The node after a container's last, or where a decoded string starts.
  Kind kind = Kind::null;
  // A string of unescaped ASCII, or an array of such strings and numbers, whose items get no nodes.
  bool is_plain = false;
};

struct Document {
  std::string text;
  std::deque<Node> nodes;  // In the order of the text. A deque grows without a long pause to copy.
  std::string decoded;     // The contents of the strings that are not plain.
};

// Most of a Hermite basis is zeros. Moves `at` past up to `most` of them, each with its comma, and counts
// them.
inline std::uint32_t skip_zeros(std::string_view text, std::size_t& at, std::uint32_t most) {
  const auto skip = [&](std::string_view zero) {
    std::uint32_t count = 0;
    for (; count < most && text.substr(at).starts_with(zero); ++count) at += zero.size();
    return count;
  };
  if (text.substr(at).starts_with('0')) return text.substr(at).starts_with("0, ") ? skip("0, ") : skip("0,");
  return text.substr(at).starts_with(R"("0", )") ? skip(R"("0", )") : skip(R"("0",)");
}

class Value {
 public:
  class Iterator;
  struct End {};

  explicit Value(const Document& document, std::uint32_t index = 0)
      : document_(&document), node_(document.nodes[index]), index_(index) {}

  [[nodiscard]] Kind kind() const { return node_.kind; }
  [[nodiscard]] bool is(Kind kind) const { return node_.kind == kind; }
  [[nodiscard]] std::size_t offset() const { return node_.begin; }
  // As it was sent.
  [[nodiscard]] std::string_view source() const {
    return {document_->text.data() + node_.begin, node_.end - node_.begin};
  }
  // The contents of a string, or the spelling of a number.
  [[nodiscard]] std::string_view text() const {
    if (!is(Kind::string)) return source();
    if (!node_.is_plain) return {document_->decoded.data() + node_.link, node_.size};
    return {document_->text.data() + node_.begin + 1, node_.end - node_.begin - 2};
  }

  // The items of an array. Those of an object are its keys and values in turn.
  [[nodiscard]] std::size_t size() const { return node_.size; }
  [[nodiscard]] Iterator begin() const;
  [[nodiscard]] static End end() { return {}; }

 private:
  const Document* document_;
  Node node_;
  std::uint32_t index_;
};

class Value::Iterator {
 public:
  explicit Iterator(const Value& container)
      : item_(container), left_(container.node_.size), in_plain_array_(container.node_.is_plain) {
    if (left_ == 0) return;
    if (in_plain_array_) {
      scan_item(container.node_.begin + 1);
    } else {
      item_ = Value(*item_.document_, item_.index_ + 1);
    }
  }

  const Value& operator*() const { return item_; }
  const Value* operator->() const { return &item_; }
  bool operator!=(End /*end*/) const { return left_ != 0; }
  Iterator& operator++() {
    if (--left_ == 0) return *this;
    if (in_plain_array_) {
      scan_item(item_.node_.end);
    } else {
      const bool has_items = item_.is(Kind::array) || item_.is(Kind::object);
      item_ = Value(*item_.document_, has_items ? item_.node_.link : item_.index_ + 1);
    }
    return *this;
  }

  // Moves past zeros that begin here, though not always all of them, and counts them.
  std::size_t skip_some_zeros() {
    if (!in_plain_array_) return 0;
    std::size_t at = item_.node_.begin;
    const std::uint32_t count = skip_zeros(item_.document_->text, at, left_ - 1);
    left_ -= count;
    if (count > 0) scan_item(static_cast<std::uint32_t>(at));
    return count;
  }

 private:
  // The pre-pass has checked the array, so every search here ends inside it.
  void scan_item(std::uint32_t at) {
    const std::string& text = item_.document_->text;
    while (text[at] == ',' || text[at] <= ' ') ++at;
    Node& node = item_.node_;
    node.begin = at;
    if (text[at] == '"') {
      node.kind = Kind::string;
      const bool is_one_character = text[at + 1] != '"' && text[at + 2] == '"';
      node.end = is_one_character ? at + 3 : static_cast<std::uint32_t>(text.find('"', at + 1) + 1);
    } else {
      node.kind = Kind::number;
      while (text[at] != ',' && text[at] != ']' && text[at] > ' ') ++at;
      node.end = at;
    }
  }

  Value item_;
  std::uint32_t left_;
  bool in_plain_array_;
};

inline Value::Iterator Value::begin() const { return Iterator(*this); }

// Calls visit(key, value) for each member of an object.
template <class Visit>
void for_each_member(const Value& object, Visit visit) {
  for (auto item = object.begin(); item != Value::end(); ++item) {
    const std::string_view key = item->text();
    visit(key, *++item);
  }
}

// "an array", "a string" and so on.
std::string_view describe(Kind kind);

// The JSON Pointer from `root` to the value inside it that begins at `offset`.
std::string pointer_to(const Value& root, std::size_t offset);
void extend_pointer(std::string& pointer, std::string_view key);

}  // namespace idealroot::proto::json
