#include "server/http_message.hpp"

#include <utility>

namespace idealroot::server {

Response plain_response(unsigned status, std::string_view content_type, std::string body) {
  Response response;
  response.status = status;
  response.content_type = content_type;
  response.answer.body.append(std::move(body));
  return response;
}

Response rpc_response(Answer answer) {
  Response response;
  if (answer.body.size() == 0) {
    response.status = status::no_content;
  } else if (!answer.is_batch && answer.outcomes.front().code == code::unavailable) {
    response.status = status::unavailable;
  }
  response.answer = std::move(answer);
  return response;
}

Response error_response(unsigned status, proto::Reply error) {
  Response response = plain_response(status, "application/json", std::move(error.json) + '\n');
  response.answer.outcomes.push_back({.code = error.error_code});
  return response;
}

Response error_response(unsigned status, std::string_view why) {
  return error_response(status, proto::error_reply("null", code::invalid_request, why));
}

}  // namespace idealroot::server
