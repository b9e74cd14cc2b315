#include "server/http_wire.hpp"

#include <fmt/chrono.h>
#include <fmt/compile.h>

#include <algorithm>
#include <boost/beast/core/flat_buffer.hpp>
#include <boost/beast/http/basic_parser.hpp>
#include <boost/beast/http/status.hpp>
#include <cstdint>
#include <ctime>
#include <optional>
#include <utility>

namespace idealroot::server {
namespace {

namespace beast = boost::beast;
namespace http = beast::http;
using beast::error_code;
using beast::string_view;

constexpr std::size_t header_limit = std::size_t{32} << 10;

// Drops the query, and the scheme and host that a proxy may leave in front.
std::string_view path_of(std::string_view target) {
  target = target.substr(0, target.find('?'));
  const std::size_t scheme_end = target.find("://");
  if (target.starts_with('/') || scheme_end == std::string_view::npos) return target;
  const std::size_t slash = target.find('/', scheme_end + 3);
  return slash == std::string_view::npos ? "/" : target.substr(slash);
}

// Unlike Beast's own request parser, this one sets no memory aside on the word of a Content-Length.
class Parser final : public http::basic_parser<true> {
 public:
  Request request;
  std::optional<Response> refusal;

 private:
  void on_request_impl(http::verb verb, string_view, string_view target, int version, error_code&) override {
    const string_view name = http::to_string(verb);
    if (verb != http::verb::unknown) request.method = {name.data(), name.size()};
    request.path = path_of({target.data(), target.size()});
    request.is_http_1_0 = version == 10;
  }

  void on_field_impl(http::field field, string_view, string_view value, error_code&) override {
    if (is_header_done()) return;  // A trailer.
    if (field == http::field::host) request.host = std::string(value);
    if (field == http::field::origin) request.origin = std::string(value);
    if (field == http::field::authorization) request.authorization = std::string(value);
    if (field == http::field::expect && !request.is_http_1_0) {
      request.expects_continue = beast::iequals(value, "100-continue");
      if (!request.expects_continue) {
        refusal = error_response(status::expectation_failed, "Expect can only be 100-continue.");
      }
    }
    if (field == http::field::transfer_encoding && !beast::iequals(value, "chunked")) {
      refusal = error_response(status::not_implemented, "Transfer-Encoding can only be chunked.");
    }
    if (field == http::field::content_encoding && !beast::iequals(value, "identity")) {
      refusal = error_response(status::unsupported_media_type,
                               "Compressed bodies are not read; send the JSON with no Content-Encoding.");
    }
  }

  std::size_t on_body_impl(string_view bytes, error_code&) override {
    request.body.append(bytes.data(), bytes.size());
    request.body_bytes = request.body.size();
    return bytes.size();
  }

  std::size_t on_chunk_body_impl(std::uint64_t, string_view bytes, error_code& error) override {
    return on_body_impl(bytes, error);
  }

  void on_response_impl(int, string_view, int, error_code&) override {}
  void on_header_impl(error_code&) override {}
  void on_body_init_impl(const boost::optional<std::uint64_t>&, error_code&) override {}
  void on_chunk_header_impl(std::uint64_t, string_view, error_code&) override {}
  void on_finish_impl(error_code&) override {}
};

Response refusal_for(const error_code& error, std::size_t body_limit) {
  if (error == http::error::body_limit) {
    return error_response(status::payload_too_large, proto::limit_reply("null", "body_bytes", body_limit));
  }
  if (error == http::error::header_limit) {
    return error_response(status::header_too_large, proto::limit_reply("null", "header_bytes", header_limit));
  }
  return error_response(status::bad_request, "This is not plain HTTP/1.0 or 1.1: " + error.message() + ".");
}

const std::string& http_date() {
  thread_local std::time_t formatted_second = 0;
  thread_local std::string text;
  const std::time_t now = std::time(nullptr);
  if (std::exchange(formatted_second, now) != now) {
    text = fmt::format("{:%a, %d %b %Y %H:%M:%S} GMT", fmt::gmtime(now));
  }
  return text;
}

}  // namespace

struct RequestReader::State {
  std::size_t body_limit = 0;
  beast::flat_buffer buffer;
  std::optional<Parser> parser;
  std::size_t head_bytes = 0;

  // Some clients send a line break after a body.
  void skip_blank_lines() {
    const std::string_view bytes(static_cast<const char*>(buffer.data().data()), buffer.size());
    buffer.consume(std::min(bytes.find_first_not_of("\r\n"), bytes.size()));
  }

  // Beast bounds only what it has yet to consume of a head, and chunk headers not at all.
  error_code put() {
    const bool in_head = !parser->is_header_done();
    error_code error;
    const std::size_t used = parser->put(buffer.data(), error);
    buffer.consume(used);
    if (in_head) head_bytes += used;
    const std::size_t pending = error == http::error::need_more ? buffer.size() : 0;
    if ((in_head ? head_bytes : 0) + pending > header_limit) return http::error::header_limit;
    return error;
  }
};

RequestReader::RequestReader(std::size_t body_limit) : state_(std::make_unique<State>()) {
  state_->body_limit = body_limit;
  next_request();
}

RequestReader::~RequestReader() = default;

void RequestReader::next_request() {
  Parser& parser = state_->parser.emplace();
  parser.body_limit(state_->body_limit);
  parser.header_limit(header_limit);
  state_->head_bytes = 0;
}

std::span<char> RequestReader::space() {
  const auto space = state_->buffer.prepare(state_->parser->is_header_done() ? 65536 : 4096);
  return {static_cast<char*>(space.data()), space.size()};
}

void RequestReader::commit(std::size_t bytes) { state_->buffer.commit(bytes); }

RequestReader::Step RequestReader::advance() {
  Parser& parser = *state_->parser;
  if (!parser.got_some()) state_->skip_blank_lines();
  while (!parser.is_done()) {
    if (state_->buffer.size() == 0) return Step::need_more;
    if (!parser.got_some()) parser.request.started = Clock::now();
    const bool in_head = !parser.is_header_done();
    const error_code error = state_->put();
    if (error == http::error::need_more) return Step::need_more;
    if (error) parser.refusal = refusal_for(error, state_->body_limit);
    if (parser.refusal) return Step::refused;
    if (in_head && parser.is_header_done()) {
      parser.request.keep_alive = parser.keep_alive();
      return Step::head_done;
    }
  }
  return Step::request_done;
}

bool RequestReader::has_begun() const { return state_->parser->got_some(); }

bool RequestReader::is_done() const { return state_->parser->is_done(); }

Request& RequestReader::request() { return state_->parser->request; }

Response RequestReader::take_refusal() { return std::move(*state_->parser->refusal); }

Rope serialize(const Request& request, Response& response, bool keep_alive) {
  const string_view reason = http::obsolete_reason(static_cast<http::status>(response.status));
  fmt::memory_buffer head;
  const fmt::appender out(head);
  fmt::format_to(out, FMT_COMPILE("HTTP/1.1 {} {}\r\nDate: {}\r\nX-Content-Type-Options: nosniff\r\n{}"),
                 response.status, std::string_view(reason.data(), reason.size()), http_date(),
                 response.headers);
  if (response.status != status::no_content) {
    fmt::format_to(out, FMT_COMPILE("Content-Type: {}\r\nContent-Length: {}\r\n"), response.content_type,
                   response.answer.body.size());
  }
  if (response.status == status::unavailable) head.append(std::string_view("Retry-After: 1\r\n"));
  if (!keep_alive) head.append(std::string_view("Connection: close\r\n"));
  if (keep_alive && request.is_http_1_0) head.append(std::string_view("Connection: keep-alive\r\n"));
  head.append(std::string_view("\r\n"));

  Rope bytes(fmt::to_string(head));
  if (request.method != "HEAD") bytes.append(std::move(response.answer.body));
  return bytes;
}

}  // namespace idealroot::server
