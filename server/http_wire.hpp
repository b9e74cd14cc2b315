// HTTP/1 as bytes. Beast takes long to compile, so only this header's source file includes it.
#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <string_view>

#include "server/http_message.hpp"
#include "server/rope.hpp"

namespace idealroot::server {

// Reads the requests of one connection, one after another.
class RequestReader {
 public:
  enum class Step { need_more, head_done, request_done, refused };

  explicit RequestReader(std::size_t body_limit);
  ~RequestReader();

  // Where the next bytes from the socket go, and how many went there.
  [[nodiscard]] std::span<char> space();
  void commit(std::size_t bytes);

  [[nodiscard]] Step advance();
  void next_request();

  [[nodiscard]] bool has_begun() const;
  [[nodiscard]] bool is_done() const;
  [[nodiscard]] Request& request();
  [[nodiscard]] Response take_refusal();

 private:
  struct State;
  std::unique_ptr<State> state_;
};

constexpr std::string_view continue_response = "HTTP/1.1 100 Continue\r\n\r\n";

// Moves the response's body into the result.
Rope serialize(const Request& request, Response& response, bool keep_alive);

}  // namespace idealroot::server
