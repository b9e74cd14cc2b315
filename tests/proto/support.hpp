// Asking the service, and reading its replies.
#pragma once

#include <doctest/doctest.h>

#include <ostream>
#include <string>

#include "proto/service.hpp"

namespace idealroot::proto::testing {

struct Answer {
  std::string json;

  // The JSON text at a pointer, but a string without its quotes. The whole reply if there is none.
  std::string operator[](std::string_view pointer) const;
  // "reason at path", or "limit name", or the whole reply.
  [[nodiscard]] std::string refusal() const;
  [[nodiscard]] bool says(std::string_view words) const;
};

std::string request(std::string_view method, std::string_view params);
std::string repeated(std::string_view piece, std::size_t times);

// For a body of one call.
Answer send(const Service& service, std::string_view body, const Limits& limits = {});
Answer send(std::string_view body, const Limits& limits = {});
Answer ask(std::string_view method, std::string_view params, const Limits& limits = {});

}  // namespace idealroot::proto::testing
