#include "proto/json/encoding.hpp"

#include <fmt/core.h>
#include <iconv.h>

#include <array>
#include <cerrno>
#include <cstdint>
#include <memory>

#include "core/base/budget.hpp"
#include "proto/json/parse.hpp"

namespace idealroot::proto::json {
namespace {

// Null for UTF-8. JSON begins with an ASCII character, so without a mark its zero bytes tell.
const char* wide_encoding(std::string_view body) {
  using namespace std::string_view_literals;
  if (body.size() < 2) return nullptr;
  if (body.starts_with("\0\0"sv)) return "UTF-32BE";
  if (body.starts_with("\xFE\xFF") || body[0] == '\0') return "UTF-16BE";
  if (!body.starts_with("\xFF\xFE") && body[1] != '\0') return nullptr;
  return body.substr(2, 2) == "\0\0"sv ? "UTF-32LE" : "UTF-16LE";
}

std::string convert(std::string_view body, const char* encoding) {
  iconv_t opened = iconv_open("UTF-8", encoding);
  if (reinterpret_cast<std::intptr_t>(opened) == -1) {
    throw SyntaxError(fmt::format("This system cannot read {}; save the request as UTF-8.", encoding));
  }
  const std::unique_ptr<void, int (*)(iconv_t)> converter(opened, iconv_close);

  std::string text;
  std::array<char, 16384> piece{};
  char* in = const_cast<char*>(body.data());  // iconv only reads it.
  for (std::size_t in_left = body.size(); in_left > 0;) {
    checkpoint();
    char* out = piece.data();
    std::size_t out_left = piece.size();
    const std::size_t outcome = iconv(converter.get(), &in, &in_left, &out, &out_left);
    if (outcome == static_cast<std::size_t>(-1) && errno != E2BIG) {
      throw SyntaxError(fmt::format("The body begins as {} but byte {} is not; save the request as UTF-8.",
                                    encoding, body.size() - in_left + 1));
    }
    text.append(piece.data(), out);
  }
  return text;
}

std::string_view without_marks(std::string_view text) {
  constexpr std::string_view mark = "\xEF\xBB\xBF";
  while (text.starts_with(mark)) text.remove_prefix(mark.size());
  return text;
}

}  // namespace

std::string to_utf8(std::string_view body) {
  require_memory(body.size(), 1);
  const char* encoding = wide_encoding(body);
  std::string text(encoding == nullptr ? without_marks(body) : without_marks(convert(body, encoding)));
  checkpoint();
  return text;
}

}  // namespace idealroot::proto::json
