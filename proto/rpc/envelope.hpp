// The request object of JSON-RPC 2.0.
#pragma once

#include "proto/decode/members.hpp"
#include "proto/methods/table.hpp"
#include "proto/service.hpp"

namespace idealroot::proto {

struct Call::Payload {
  std::shared_ptr<const json::Document> document;  // Which the params view.
  const Method& method;
  Members params;
};

// Checks all that needs no mathematics; a fault becomes the call's refusal.
Call read_call(const std::shared_ptr<const json::Document>& document, const json::Value& request,
               const Limits& limits);

}  // namespace idealroot::proto
