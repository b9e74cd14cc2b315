#include <fmt/core.h>

#include "support.hpp"

using namespace idealroot;
using namespace idealroot::proto;
using namespace idealroot::proto::testing;

TEST_CASE("a result is one compact line") {
  CHECK(ask("ideal.root", R"({"algebra":"x^2+4","ideal":2})").json ==
        R"({"jsonrpc":"2.0","id":1,"result":{"n":2,"order":{"basis":[["1","0"],["0","1/2"]]},"index":"2",)"
        R"("root":{"basis":[["2","0"],["1","1/2"]]}}})");
}

TEST_CASE("an id comes back as it was sent, with a result and with an error") {
  for (const char* id : {"0", "-0", "1.50", "1e400", "123456789012345678901234567890", "null", R"("")",
                         R"("7")", R"("\u00e9\/é{")"}) {
    for (const char* method : {"order.info", "nothing"}) {
      const auto body = fmt::format(
          R"({{"method":"{}","params":{{"algebra":"x"}},"jsonrpc":"2.0","id": {} }})", method, id);
      CHECK(send(body).json.starts_with(fmt::format(R"({{"jsonrpc":"2.0","id":{},")", id)));
    }
  }
}

TEST_CASE("a malformed request gets -32600, under its id if that can be read") {
  for (const char* members :
       {R"("method":"rpc.discover")", R"("jsonrpc":2.0,"method":"rpc.discover")", R"("jsonrpc":"2.0")",
        R"("jsonrpc":"1.0","method":"rpc.discover")", R"("jsonrpc":"2.0","method":1)",
        R"("jsonrpc":"2.0","method":"rpc.discover","params":3)",
        R"("jsonrpc":"2.0","method":"a","method":"b")",
        R"("jsonrpc":"2.0","method":"rpc.discover","parms":{})",
        R"("jsonrpc":"2.0","method":"a","format":1)"}) {
    const Answer answer = send(fmt::format(R"({{{},"id":5}})", members));
    CHECK(answer["/error/code"] == "-32600");
    CHECK(answer["/id"] == "5");
  }
  for (const char* body : {"[]", "1", "null", R"({"jsonrpc":"2.0","method":"rpc.discover","id":[1]})",
                           R"({"jsonrpc":"2.0","method":"rpc.discover","id":1,"id":2})"}) {
    CHECK(send(body)["/error/code"] == "-32600");
    CHECK(send(body)["/id"] == "null");
  }
}

TEST_CASE("clients' habits pass: their own members, and empty params in any form") {
  for (const char* more :
       {"", R"(,"params":[])", R"(,"params":null)", R"(,"params":{},"traceparent":"00")"}) {
    const auto body = fmt::format(R"({{"jsonrpc":"2.0","id":1,"method":"rpc.discover"{}}})", more);
    CHECK(send(body)["/result/info/title"] == "idealroot");
  }
  CHECK(ask("order.info", R"({"algebra":"x","order":null})")["/result/rank"] == "1");
  CHECK(ask("order.info", R"(["x"])").refusal() == "wrong_type at ");
}

TEST_CASE("an unknown method is told the nearest one") {
  CHECK(ask("ideal.rot", "{}")["/error/code"] == "-32601");
  CHECK(ask("ideal.rot", "{}").says("'ideal.root'"));
  CHECK(ask("blowup", "{}").says("'ideal.blowup'"));
  CHECK(ask("subtract", "{}").says("rpc.discover"));
}

TEST_CASE("the entries of a batch stand alone") {
  const Service service({});
  const Message message = service.parse(
      R"([{"jsonrpc":"2.0","id":"a","method":"order.info","params":{"algebra":"x^2+1","timeout_ms":250}},
          {"jsonrpc":"2.0","method":"order.info","params":{"algebra":"x"}},
          {"jsonrpc":"2.0","method":"nothing"}, {"jsonrpc":"2.0","method":7}, [1],
          {"jsonrpc":"2.0","id":null,"method":"ideal.root","params":{"algebra":"x","ideal":[1,[{}]]}}])",
      {});
  REQUIRE(message.is_batch);
  REQUIRE(message.calls.size() == 6);
  std::string outcomes;
  for (const Call& call : message.calls) {
    outcomes += fmt::format("{} {}{}; ", call.method, service.answer(call, {}).error_code,
                            call.is_notification ? " unanswered" : "");
  }
  CHECK(outcomes ==
        "order.info 0; order.info 0 unanswered; unknown -32601 unanswered; unknown -32600; unknown -32600; "
        "ideal.root -32602; ");
  CHECK(message.calls[0].timeout.value().count() == 250);
  CHECK(Answer{service.answer(message.calls[5], {}).json}.refusal() == "wrong_type at /ideal/1/0");
  CHECK_FALSE(service.parse("[]", {}).is_batch);
  CHECK(service.parse("[1]", {}).is_batch);
}

TEST_CASE("timeout_ms is a positive integer of any size") {
  CHECK(ask("order.info", R"({"algebra":"x","timeout_ms":0})").refusal() == "out_of_range at /timeout_ms");
  CHECK(ask("order.info", R"({"algebra":"x","timeout_ms":[]})").refusal() == "wrong_type at /timeout_ms");
  CHECK(ask("order.info", R"({"algebra":"x","timeout_ms":"9^9"})").refusal() == "wrong_type at /timeout_ms");
  const auto body = request("order.info", R"({"algebra":"x","timeout_ms":100000000000000000000000000000})");
  CHECK(Budget::Clock::now() + Service({}).parse(body, {}).calls[0].timeout.value() > Budget::Clock::now());
}

TEST_CASE("a spent budget stops parsing and answering") {
  const Service service({});
  const std::string body = request("order.info", R"({"algebra":"x"})");
  const Budget late{.deadline = {}};
  const Budget cancelled{.cancelled = true};
  CHECK(service.parse(body, late).calls[0].refusal.value().error_code == -32001);
  CHECK(service.answer(service.parse(body, {}).calls[0], late).error_code == -32001);
  CHECK(service.answer(service.parse(body, {}).calls[0], cancelled).error_code == -32001);
}
