#include <fmt/core.h>

#include "core/arith/allocators.hpp"
#include "support.hpp"

using idealroot::count_library_allocations;
using namespace idealroot::proto;
using namespace idealroot::proto::testing;

namespace {

Answer principal(std::string_view expression, const Limits& limits = {}) {
  return ask("ideal.sum", fmt::format(R"({{"algebra":"x^2-3","ideals":["{}"]}})", expression), limits);
}

Answer in_algebra(std::string_view algebra, const Limits& limits = {}) {
  return ask("order.maximal_at", fmt::format(R"({{"algebra":{},"primes":[]}})", algebra), limits);
}

bool succeeds(const Answer& answer) { return answer["/result"] != answer.json; }

}  // namespace

TEST_CASE("a refusal names the limit and its value") {
  const Answer answer = send("[[[[1]]]]", {.json_depth = 3});
  CHECK(answer.refusal() == "limit json_depth");
  CHECK(answer["/error/data/maximum"] == "3");
  CHECK(send("[[[1]]]", {.json_depth = 3})["/error/code"] == "-32600");
  CHECK(send(repeated(R"([{"a":)", 1'000'000)).refusal() == "limit json_depth");
}

TEST_CASE("every way to nest an expression is bounded") {
  for (const char* piece : {"(", "-", "1^", "1^-", "{", "Mod(", R"(\\frac{)", R"(\\frac{1}{)", "2*("}) {
    CAPTURE(piece);
    CHECK(principal(repeated(piece, 99'999)).refusal() == "limit expression_depth");
  }
  CHECK(principal("Mod(1," + repeated("(", 99'999)).refusal() == "limit expression_depth");
  CHECK(succeeds(principal(repeated("(", 200) + "x" + repeated(")", 200))));
  CHECK(succeeds(principal(repeated("x-", 20'000) + "1")));
}

TEST_CASE("an integer is refused before it is made") {
  for (const std::string& expression :
       {std::string("7^123456789012"), std::string("(1/2)^10^30"), std::string("2^2^2^2^2^2"),
        std::string("x^999999999"), std::string("(x+2)^-999999999"), repeated("5^400000*", 1000) + "1",
        repeated("7", 400'000)}) {
    CHECK(principal(expression).refusal() == "limit integer_bits");
  }
  const Limits limits{.integer_bits = 100};
  CHECK(succeeds(principal("2^99", limits)));
  CHECK(principal("2^100", limits).refusal() == "limit integer_bits");
  CHECK(principal("1/3^40 + 1/5^30", limits).refusal() == "limit integer_bits");
  CHECK(in_algebra(R"({"polynomial":["1/3^40","1/5^30"]})", limits).refusal() == "limit integer_bits");
}

TEST_CASE("a rank is refused before its algebra is made") {
  for (const char* polynomial :
       {R"("x^987654321")", R"("x^513")", R"("(x+1)^10^30")", R"("x^500*x^500*x^500")"}) {
    CHECK(in_algebra(polynomial).refusal() == "limit rank");
  }
  const Limits limits{.rank = 2};
  CHECK(succeeds(in_algebra(R"json("(x^4-1)/(x^2-1)")json", limits)));
  CHECK(in_algebra(R"({"polynomial":[1,0,0,1]})", limits).refusal() == "limit rank");
  CHECK(in_algebra(R"({"table":[0,0,0]})", limits).refusal() == "limit rank");
  CHECK(in_algebra(fmt::format(R"({{"table":[{}[]]}})", repeated("[],", 511)), {.memory_bytes = 1 << 20})
            .refusal() == "wrong_length at /algebra/table/0");
}

TEST_CASE("lists, replies and memory are bounded") {
  CHECK(send("[1,2,3]", {.batch_entries = 2}).refusal() == "limit batch_entries");
  CHECK(ask("ideal.sum", R"({"algebra":"x","ideals":[1,2,3]})", {.ideals = 2}).refusal() == "limit ideals");
  CHECK(ask("ideal.root", R"({"algebra":"x","ideal":1,"morphisms":[0,0]})", {.morphisms = 1}).refusal() ==
        "limit morphisms");
  const std::size_t bytes = principal("10^500").json.size();
  CHECK(succeeds(principal("10^500", {.reply_bytes = bytes})));
  CHECK(principal("10^500", {.reply_bytes = bytes - 1}).refusal() == "limit reply_bytes");
  const auto many_generators =
      fmt::format(R"({{"algebra":"x^200-2","ideal":[{}1]}})", repeated("1,", 50'000));
  CHECK(ask("ideal.root", many_generators, {.memory_bytes = 16 << 20}).refusal() == "limit memory_bytes");
}

TEST_CASE("one long denominator cannot blow up many short entries") {
  count_library_allocations();
  const auto params =
      fmt::format(R"({{"algebra":"x","ideal":["1/2^1000000",{}1]}})", repeated("1,", 150'000));
  CHECK(ask("ideal.root", params, {.memory_bytes = 16 << 20}).refusal() == "limit memory_bytes");
}

TEST_CASE("real use fits the default limits") {
  CHECK(ask("ideal.root", R"({"algebra":"x^256-x-1","ideal":"(x+3)^2"})")["/result/n"] == "2");
  CHECK(succeeds(ask("ideal.info",
                     fmt::format(R"({{"algebra":"x^3+{0}*x+1","ideal":"x+{0}"}})", repeated("7", 10'000)))));
  const auto many = fmt::format(R"({{"algebra":"x","ideals":[{}10]}})", repeated("6,", 99'999));
  CHECK(ask("ideal.sum", many)["/result/ideal/basis"] == R"([["2"]])");
}
