#include "proto/json/prepass.hpp"

#include <algorithm>
#include <vector>

#include "core/base/budget.hpp"

namespace idealroot::proto::json {
namespace {

constexpr std::size_t no_match = 0;  // No token ends at offset 0.
constexpr std::size_t tokens_per_checkpoint = 4096;

bool is_plain(char c) { return static_cast<unsigned char>(c - ' ') < 0x60 && c != '\\'; }

class Scanner {
 public:
  Scanner(std::string_view text, std::size_t max_depth, std::deque<Node>& nodes)
      : text_(text), max_depth_(max_depth), nodes_(nodes) {}

  // Takes one token. False at the end, and after a byte that no JSON has there.
  bool step() {
    if (++steps_ % tokens_per_checkpoint == 0) checkpoint();
    begin_ = end_ = skip_space(end_);
    if (begin_ == text_.size()) return false;
    switch (const char c = text_[begin_]) {
      case ',':
      case ':':
        skeleton_ += c;
        ++end_;
        return true;
      case '[':
      case '{':
        return open(c);
      case ']':
      case '}':
        return close(c);
      case '"':
        return string();
      case 't':
        return literal(Kind::boolean, "true");
      case 'f':
        return literal(Kind::boolean, "false");
      case 'n':
        return literal(Kind::null, "null");
      default:
        return add(Kind::number, number_end(begin_), placeholder());
    }
  }

  std::string& skeleton() { return skeleton_; }
  [[nodiscard]] std::size_t token_begin() const { return begin_; }

 private:
  [[nodiscard]] char at(std::size_t i) const { return i < text_.size() ? text_[i] : '\0'; }

  [[nodiscard]] std::size_t skip_space(std::size_t i) const {
    for (char c = at(i); c <= ' ' && (c == ' ' || c == '\n' || c == '\r' || c == '\t');) c = at(++i);
    return i;
  }

  [[nodiscard]] std::size_t digits_end(std::size_t begin) const {
    std::size_t i = begin;
    while (at(i) >= '0' && at(i) <= '9') ++i;
    return i == begin ? no_match : i;
  }

  [[nodiscard]] std::size_t number_end(std::size_t i) const {
    if (at(i) == '-') ++i;
    i = at(i) == '0' ? i + 1 : digits_end(i);
    if (i != no_match && at(i) == '.') i = digits_end(i + 1);
    if (i != no_match && (at(i) == 'e' || at(i) == 'E')) {
      i = digits_end(at(i + 1) == '+' || at(i + 1) == '-' ? i + 2 : i + 1);
    }
    return i;
  }

  [[nodiscard]] std::size_t plain_string_end(std::size_t quote) const {
    if (at(quote + 2) == '"' && at(quote + 1) != '"') return is_plain(at(quote + 1)) ? quote + 3 : no_match;
    const std::size_t last = text_.find('"', quote + 1);
    if (last == std::string_view::npos) return no_match;
    unsigned char others = 0;  // No early exit, so that the compiler vectorises the loop.
    for (std::size_t i = quote + 1; i < last; ++i) others |= is_plain(text_[i]) ? 0 : 1;
    return others == 0 ? last + 1 : no_match;
  }

  [[nodiscard]] std::size_t plain_array_end(std::size_t i, std::uint32_t& items) const {
    std::size_t steps = 0;
    do {
      i = skip_space(i + 1);
      items += skip_zeros(text_, i, tokens_per_checkpoint / 16) + 1;
      i = skip_space(i);
      i = at(i) == '"' ? plain_string_end(i) : number_end(i);
      if (i == no_match) return no_match;
      if (++steps % tokens_per_checkpoint == 0) checkpoint();
      i = skip_space(i);
    } while (at(i) == ',');
    return at(i) == ']' ? i + 1 : no_match;
  }

  // A string would pass for a key in an object. Elsewhere it is the better choice: the parser keeps all that
  // it read since the last string, and on an error copies it several times with no checkpoint.
  [[nodiscard]] std::string_view placeholder() const {
    return !open_.empty() && open_.back()->kind == Kind::array ? R"("")" : "null";
  }

  bool add(Kind kind, std::size_t end, std::string_view stand_in, bool plain = false) {
    if (end == no_match) {
      skeleton_ += '?';
      return false;
    }
    if (!open_.empty()) ++open_.back()->size;
    end_ = end;
    nodes_.push_back({.begin = static_cast<std::uint32_t>(begin_),
                      .end = static_cast<std::uint32_t>(end),
                      .link = static_cast<std::uint32_t>(nodes_.size() + 1),
                      .kind = kind,
                      .is_plain = plain});
    skeleton_ += stand_in;
    return true;
  }

  bool literal(Kind kind, std::string_view word) {
    return add(kind, text_.substr(begin_).starts_with(word) ? begin_ + word.size() : no_match, placeholder());
  }

  bool string() {
    std::size_t end = plain_string_end(begin_);
    if (end != no_match) return add(Kind::string, end, R"("")", true);
    checkpoint();
    for (end = begin_ + 1; end < text_.size() && text_[end] != '"';) end += text_[end] == '\\' ? 2 : 1;
    end = std::min(end + 1, text_.size());
    checkpoint();
    return add(Kind::string, end, text_.substr(begin_, end - begin_));
  }

  bool open(char bracket) {
    if (open_.size() >= max_depth_) throw LimitExceeded("json_depth", max_depth_);
    const Kind kind = bracket == '[' ? Kind::array : Kind::object;
    const std::size_t first = skip_space(begin_ + 1);
    if (at(first) == (kind == Kind::array ? ']' : '}')) return add(kind, first + 1, placeholder());

    std::uint32_t items = 0;
    const std::size_t end = kind == Kind::array ? plain_array_end(begin_, items) : no_match;
    if (end != no_match) {
      add(kind, end, placeholder(), true);
      nodes_.back().size = items;
    } else {
      add(kind, begin_ + 1, {&bracket, 1});
      open_.push_back(&nodes_.back());
    }
    return true;
  }

  bool close(char bracket) {
    skeleton_ += bracket;
    if (open_.empty()) return false;
    open_.back()->end = static_cast<std::uint32_t>(++end_);
    open_.back()->link = static_cast<std::uint32_t>(nodes_.size());
    open_.pop_back();
    return true;
  }

  std::string_view text_;
  std::size_t max_depth_;
  std::deque<Node>& nodes_;
  std::vector<Node*> open_;
  std::string skeleton_;
  std::size_t begin_ = 0;  // Of the current token.
  std::size_t end_ = 0;
  std::size_t steps_ = 0;
};

}  // namespace

std::string prepass(std::string_view text, std::size_t max_depth, std::deque<Node>& nodes) {
  Scanner scanner(text, max_depth, nodes);
  scanner.skeleton().reserve(std::min<std::size_t>(text.size(), 1024));
  while (scanner.step()) continue;
  return std::move(scanner.skeleton());
}

std::size_t offset_in_text(std::string_view text, std::size_t offset_in_skeleton) {
  std::deque<Node> nodes;
  Scanner scanner(text, Budget::unlimited, nodes);
  std::size_t before = 0;
  while (scanner.step() && scanner.skeleton().size() <= offset_in_skeleton) {
    before = scanner.skeleton().size();
  }
  // Only a fault inside a string, which the skeleton has verbatim, lies past the start of its token.
  const bool is_inside_string = scanner.skeleton()[before] == '"' && nodes.back().kind == Kind::string &&
                                !nodes.back().is_plain && offset_in_skeleton + 1 < scanner.skeleton().size();
  return scanner.token_begin() + (is_inside_string ? offset_in_skeleton - before : 0);
}

}  // namespace idealroot::proto::json
