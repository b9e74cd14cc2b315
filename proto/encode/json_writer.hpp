// JSON written straight into the reply, within the limit on its size.
#pragma once

#include <string>
#include <string_view>

#include "core/arith/rational_matrix.hpp"
#include "core/base/budget.hpp"
#include "proto/limits.hpp"

namespace idealroot::proto {

// Commas are placed for the caller. Keys are written as they are, so they hold nothing to escape.
class JsonWriter {
 public:
  JsonWriter(std::string& out, const Limits& limits) : out_(out), limits_(limits) {}

  JsonWriter& key(std::string_view name);
  void open(char bracket) { next() += bracket; }
  void close(char bracket);

  void raw(std::string_view json);
  void null() { next() += "null"; }
  void boolean(bool value) { next() += value ? "true" : "false"; }
  // As a JSON number.
  void count(const Integer& value) { value.append_decimal(next()); }
  // As a string, which no client rounds.
  void exact(const Rational& value);

  template <class Items, class Write>
  void array(const Items& items, Write write) {
    open('[');
    for (const auto& item : items) {
      write(item);
      require_size(out_.size());
      checkpoint();
    }
    close(']');
  }

  void sparse(const SparseVector& vector);
  // Each row times a positive scale.
  void coordinates(const Matrix& rows, const Rational& scale = 1);
  void expressions(const Matrix& rows, const Rational& scale, std::string_view variable);

  [[nodiscard]] std::string_view written() const { return out_; }
  [[nodiscard]] const Limits& limits() const { return limits_; }

 private:
  // The text, ready for one more value.
  std::string& next();
  void require_size(std::size_t bytes) const;
  void make_room(std::size_t bytes);

  std::string& out_;
  const Limits& limits_;
};

}  // namespace idealroot::proto
