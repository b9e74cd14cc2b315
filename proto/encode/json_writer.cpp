#include "proto/encode/json_writer.hpp"

#include "proto/text/printing.hpp"

namespace idealroot::proto {

std::string& JsonWriter::next() {
  const char last = out_.empty() ? '[' : out_.back();
  if (last != '[' && last != '{' && last != ':') out_ += ',';
  return out_;
}

void JsonWriter::require_size(std::size_t bytes) const {
  if (bytes > limits_.reply_bytes) throw LimitExceeded("reply_bytes", limits_.reply_bytes);
}

// For text of which at least this much is sure to come.
void JsonWriter::make_room(std::size_t bytes) {
  const std::size_t needed = out_.size() + bytes;
  require_size(needed);
  if (needed <= out_.capacity()) return;
  constexpr std::size_t next_members = 256;
  require_memory(needed, 1);
  out_.reserve(needed + next_members);
}

JsonWriter& JsonWriter::key(std::string_view name) {
  next() += '"';
  out_.append(name).append("\":");
  return *this;
}

void JsonWriter::close(char bracket) {
  out_ += bracket;
  require_size(out_.size());
}

void JsonWriter::raw(std::string_view json) {
  make_room(json.size());
  next() += json;
}

void JsonWriter::exact(const Rational& value) {
  next() += '"';
  value.append_decimal(out_);
  out_ += '"';
}

void JsonWriter::sparse(const SparseVector& vector) {
  array(vector, [this](const SparseEntry& entry) {
    open('[');
    count(entry.position);
    count(entry.value);
    close(']');
  });
}

void JsonWriter::coordinates(const Matrix& rows, const Rational& scale) {
  make_room(rows.entries().size() * std::string_view(R"("0",)").size());
  RowPrinter printer(scale);
  open('[');
  for (std::size_t i = 0; i < rows.rows(); ++i) {
    printer.append_coordinates(next(), rows[i]);
    require_size(out_.size());
  }
  close(']');
}

void JsonWriter::expressions(const Matrix& rows, const Rational& scale, std::string_view variable) {
  // Of all that JSON escapes, a name can hold only the backslash that begins \theta.
  std::string escaped(variable.starts_with('\\') ? 1 : 0, '\\');
  escaped += variable;
  RowPrinter printer(scale);
  open('[');
  for (std::size_t i = 0; i < rows.rows(); ++i) {
    open('"');
    printer.append_expression(out_, rows[i], escaped);
    close('"');
  }
  close(']');
}

}  // namespace idealroot::proto
