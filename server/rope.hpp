// A long text in pieces, so that joining large replies copies none of them.
#pragma once

#include <cstddef>
#include <string>
#include <utility>
#include <vector>

namespace idealroot::server {

class Rope {
 public:
  Rope() = default;
  explicit Rope(std::string text) { append(std::move(text)); }

  void append(std::string text) {
    size_ += text.size();
    if (!pieces_.empty() && pieces_.back().size() + text.size() <= worth_copying) {
      pieces_.back() += text;
    } else if (!text.empty()) {
      pieces_.push_back(std::move(text));
    }
  }

  void append(Rope other) {
    for (std::string& piece : other.pieces_) append(std::move(piece));
  }

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] const std::vector<std::string>& pieces() const { return pieces_; }

 private:
  static constexpr std::size_t worth_copying = 4096;

  std::vector<std::string> pieces_;
  std::size_t size_ = 0;
};

}  // namespace idealroot::server
