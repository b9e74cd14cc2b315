#include <fmt/core.h>

#include "support.hpp"

using namespace idealroot::proto::testing;

namespace {

Answer rational_ideal(std::string_view number) {
  return ask("ideal.info", fmt::format(R"({{"algebra":"x","ideal":{}}})", number));
}

template <class Unit>
std::string as_bytes(std::basic_string_view<Unit> text, bool big_endian) {
  std::string bytes;
  for (const Unit unit : text) {
    for (std::size_t i = 0; i < sizeof unit; ++i) {
      bytes += static_cast<char>(unit >> (8 * (big_endian ? sizeof unit - 1 - i : i)));
    }
  }
  return bytes;
}

}  // namespace

TEST_CASE("a bare integer of any length is exact, alone and in a row") {
  for (const std::size_t zeros : {14, 16, 17, 18, 23, 310, 10'000}) {
    const std::string digits = fmt::format("9{}1", repeated("0", zeros));
    CHECK(rational_ideal(digits)["/result/norm"] == digits);
    CHECK(rational_ideal(fmt::format("[[ -{} ]]", digits))["/result/norm"] == digits);
  }
}

TEST_CASE("a float counts only if its digits are a whole number below 2^53") {
  CHECK(rational_ideal("2.0")["/result/norm"] == "2");
  CHECK(rational_ideal("-1.25E+2")["/result/norm"] == "125");
  CHECK(rational_ideal("3000e-3")["/result/norm"] == "3");
  CHECK(rational_ideal("[7,0e999999999999999999999]")["/result/norm"] == "7");
  CHECK(rational_ideal("9007199254740991.0")["/result/norm"] == "9007199254740991");
  for (const char* inexact : {"9007199254740992.0", "0.5", "2.00000000000000000001", "1e400", "1e-400"}) {
    CHECK(rational_ideal(inexact).refusal() == "inexact_number at /ideal");
  }
}

TEST_CASE("what is not JSON gets -32700 with a null id") {
  using namespace std::string_view_literals;
  for (const std::string_view body :
       {""sv,           " "sv,       "{"sv,        "]"sv,         "[1,]"sv,          "[01]"sv,
        "[1.]"sv,       "[1.5.3]"sv, "[-]"sv,      "[1 2]"sv,     "{1:2}"sv,         "[nu ll]"sv,
        "[1}"sv,        "{[1]:2}"sv, "{}\0junk"sv, R"(["\x"])"sv, R"(["\ud800"])"sv, "[\"\xFF\"]"sv,
        "[\"a\nb\"]"sv, R"(["a)"sv,  R"(["a\)"sv,  "NaN"sv,       "\xFF\xFE{"sv}) {
    CAPTURE(body);
    CHECK(send(body)["/error/code"] == "-32700");
    CHECK(send(body)["/id"] == "null");
  }
}

TEST_CASE("a syntax error gives its place in the body, and the cause") {
  CHECK(send("{\"a\":[123456789,\"bcd\"],\r\n \"θ\":[1,2] 3}").says("line 2, column 12 ('3}')"));
  CHECK(send(R"([1234567,"θ\q"])").says("column 13"));
  CHECK(send("{\u00A0\"a\":1}").says("no-break space"));
  CHECK(send("{}\x1A").says("Ctrl-Z"));
  CHECK(send("```json\n{}\n```").says("Markdown"));
  CHECK(send("[NaN]").says("finite"));
  CHECK(send("%7B%7D").says("URL-encoded"));
  CHECK(send("request.json").says("@FILE"));
  CHECK(send("{'a':1}").says("double quotes"));
  CHECK(send(R"({"a":1,})").says("remove the comma"));
  CHECK(send(R"({"a":3/2})").says("fractions and expressions go in double quotes"));
  CHECK(send(R"({"a":None})").says("true, false and null"));
  CHECK(send("{} // note").says("no comments"));
  CHECK(send("{}\n{}").says("one array"));
  CHECK(send("{\"a\":\"x\xB2\"}").says("save the request as UTF-8"));
  CHECK(send(R"({"a":"\left(x"})").says(R"(written \\)"));
  CHECK(send(R"({"a":[1,2)").says("ends too early"));
  CHECK(send("\r\n").says("empty"));
}

TEST_CASE("every Unicode encoding, with or without a mark, gives the same reply") {
#define BODY(prefix) \
  prefix##"\uFEFF{\"jsonrpc\":\"2.0\",\r\n\"id\":\"𝑥\",\"method\":\"order.info\",\"params\":{\"algebra\":\"θ²+1\"}}\r\n"
  const std::string marked = as_bytes<char8_t>(BODY(u8), false);
  const Answer clean = send(marked.substr(3));
  REQUIRE(clean["/result/discriminant"] == "-4");
  CHECK(send(marked).json == clean.json);
  for (const bool big_endian : {false, true}) {
    for (const std::size_t start : {0, 1}) {
      CHECK(send(as_bytes(std::u16string_view(BODY(u)).substr(start), big_endian)).json == clean.json);
      CHECK(send(as_bytes(std::u32string_view(BODY(U)).substr(start), big_endian)).json == clean.json);
    }
  }
#undef BODY
}

TEST_CASE("escapes mean the same as the characters, in names and in values") {
  const Answer answer = ask("ideal.info", R"({"\u0061lgebra":"\u03b8^2+1","ideal":[["1\/2", "\u0030"]]})");
  CHECK(answer["/result/norm"] == "1/4");
  CHECK(ask("order.info", R"({"algebra":"x","\u0061lgebra":"x"})").refusal() ==
        "duplicate_member at /algebra");
}

TEST_CASE("runs of zeros keep their length in every spelling") {
  for (const char* zero : {"0,", "0, ", R"("0",)", R"("0", )", "0 ,\n", R"("0",  )", R"(-0,)"}) {
    const auto row = [&](std::size_t before, std::size_t after) {
      return ask("order.info", fmt::format(R"({{"algebra":{{"polynomial":[{}"01",{}0]}}}})",
                                           repeated(zero, before), repeated(zero, after)));
    };
    CHECK(row(1, 0)["/result/rank"] == "1");
    CHECK(row(7, 300)["/result/rank"] == "7");
    CHECK(send(fmt::format("[[{}]]", repeated(zero, 3)))["/error/code"] == "-32700");
  }
}
