#include <fmt/core.h>

#include "support.hpp"

using namespace idealroot::proto::testing;

namespace {

Answer in_algebra(std::string_view algebra) {
  return ask("order.info", fmt::format(R"({{"algebra":{}}})", algebra));
}

// In Q(t), t^2 = -3.
Answer with(std::string_view method, std::string_view members) {
  return ask(method, fmt::format(R"({{"algebra":"t^2+3",{}}})", members));
}

Answer finite(std::string_view source, std::string_view matrix = "[[1]]") {
  return ask("finite_ring.etale",
             fmt::format(R"({{"source":{},"target":{{"moduli":[3],"table":[[[1]]]}},"matrix":{}}})", source,
                         matrix));
}

}  // namespace

TEST_CASE("members") {
  CHECK(ask("ideal.root", R"({"ideal":1})").refusal() == "missing_member at /algebra");
  CHECK(with("ideal.root", R"("ideal":1,"ideal":2)").refusal() == "duplicate_member at /ideal");
  CHECK(with("ideal.root", R"("ideal":1,"a/b~":2)").refusal() == "unknown_member at /a~1b~0");
  CHECK(with("ideal.root", R"("ideals":[1])").says("did you mean 'ideal'?"));
  CHECK(with("ideal.root", R"("ideal":{"Basis":[]})").says("did you mean 'basis'?"));
  CHECK(with("ideal.root", R"("ideal":1,"zzz":1)").says("algebra, ideal, morphisms, order"));
  CHECK(with("ideal.root", R"("ideal":{})").refusal() == "missing_member at /ideal/basis");
  CHECK(with("ideal.root", R"("ideal":{"basis":[],"generators":[]})").refusal() ==
        "duplicate_member at /ideal/generators");
  CHECK(with("ideal.root", R"("ideal":null)").refusal() == "wrong_type at /ideal");
  CHECK(with("ideal.root", R"("ideal":1,"format":"tex")").refusal() == "out_of_range at /format");
  CHECK(with("ideal.info", R"("ideal":1,"morphisms":[])").refusal() == "unknown_member at /morphisms");
}

TEST_CASE("algebras") {
  CHECK(in_algebra("[1,0,1]").refusal() == "wrong_type at /algebra");
  CHECK(in_algebra(R"("x-x")").refusal() == "not_an_algebra at /algebra");
  CHECK(in_algebra(R"({"polynomial":[]})").refusal() == "not_an_algebra at /algebra/polynomial");
  CHECK(in_algebra(R"({"polynomial":[3,0]})").refusal() == "not_an_algebra at /algebra/polynomial");
  CHECK(in_algebra(R"({"polynomial":[3,0,"2/3",0]})")["/result/rank"] == "2");
  CHECK(in_algebra(R"({"polynomial":[3,"x"]})").refusal() == "bad_expression at /algebra/polynomial/1");
  CHECK(in_algebra(R"({"polynomial":[3,1],"variable":"a b"})").refusal() ==
        "bad_expression at /algebra/variable");
  CHECK(in_algebra(R"({"table":[]})").refusal() == "not_an_algebra at /algebra/table");
  CHECK(in_algebra(R"({"table":[[[1,0],[0,1]],[[0,1]]]})").refusal() == "wrong_length at /algebra/table/1");
  CHECK(in_algebra(R"({"table":[[1]]})").refusal() == "wrong_type at /algebra/table/0/0");
  CHECK(in_algebra(R"({"table":[[["1/2"]]]})").refusal() == "not_an_order at /order");
}

TEST_CASE("a lattice that is not closed is shown the product, in the user's variable") {
  const Answer order = with("order.info", R"("order":{"basis":[1,"t/2"]})");
  CHECK(order.refusal() == "not_an_order at /order");
  CHECK(order.says("(1/2*t) * (1/2*t) = -3/4"));
  const Answer ideal = with("ideal.sum", R"("ideals":[1,{"basis":[1,"5*t"]}])");
  CHECK(ideal.refusal() == "not_an_ideal at /ideals/1");
  CHECK(ideal.says("(t) * ("));
}

TEST_CASE("ideals") {
  for (const std::string_view ideal : {"[]", "0", R"({"basis":[]})", R"({"basis":[1,2]})"}) {
    CHECK(with("ideal.root", fmt::format(R"("ideal":{})", ideal)).refusal() == "not_full_rank at /ideal");
  }
  CHECK(ask("ideal.root", R"({"algebra":"x^2-x","ideal":"x"})").says("zero-divisor"));
  CHECK(with("ideal.root", R"("ideal":[1,["1","1/0"]])").refusal() == "not_invertible at /ideal/1/1");
  CHECK(with("ideal.root", R"("ideal":[[1,2,3]])").refusal() == "wrong_length at /ideal/0");
  CHECK(with("ideal.root", R"("ideal":"[1, 2]~")").says("nf.zk"));
  CHECK(with("ideal.root", R"("ideal":"[2, t+1]")").says("JSON array"));
  CHECK(with("ideal.root", R"("ideal":"1+i")")["/error/data/position"] == "3");
  CHECK(with("ideal.root", R"("ideal":"1+i")").says("write the element in 't'"));
  CHECK(with("ideal.root", R"("ideal":"\frac{t}{2}")").says("double the backslash"));
  CHECK(with("ideal.root", R"("ideal":"1+\u0000t")").says("(U+0000) has no meaning"));
}

TEST_CASE("the conditions of each method") {
  CHECK(with("ideal.nth_root", R"("ideal":1,"n":-2)").refusal() == "out_of_range at /n");
  CHECK(with("ideal.nth_root", R"("ideal":1,"n":"3/2")").refusal() == "wrong_type at /n");
  CHECK(with("ideal.sum", R"("ideals":[])").refusal() == "wrong_length at /ideals");
  CHECK(with("ideal.intersection", R"("ideals":2)").refusal() == "wrong_type at /ideals");
  CHECK(with("ideal.quotient", R"("ideal":1,"by":0)").refusal() == "not_full_rank at /by");
  CHECK(with("ideal.power", R"("ideal":[2,"1+t"],"exponent":-3)").refusal() == "not_invertible at /ideal");
  CHECK(with("ideal.etale", R"("ideal":"t/3")").refusal() == "not_integral at /ideal");
  CHECK(with("ideal.exponents", R"("ideal":1,"factors":[5,"1/7"])").refusal() ==
        "not_integral at /factors/1");
  CHECK(with("ideal.exponents", R"("ideal":1,"factors":[5,-1])").refusal() == "out_of_range at /factors/1");
  CHECK(with("ideal.exponents", R"("ideal":1,"factors":[[2,"1+t"]])").refusal() ==
        "not_invertible at /factors/0");
  CHECK(with("ideal.exponents", R"("ideal":1,"factors":[3,"t"])").refusal() == "not_coprime at /factors");
  CHECK(with("power_product.root", R"("ideals":[2,3],"exponents":[1])").refusal() ==
        "wrong_length at /exponents");
  for (const char* composite : {"1", "0", "-3", "561"}) {
    CHECK(with("order.maximal_at", fmt::format(R"("primes":[2,2,{}])", composite)).refusal() ==
          "not_prime at /primes/2");
  }
}

TEST_CASE("empty lists mean what they should") {
  CHECK(with("ideal.product", R"("ideals":[],"format":"text")")["/result/ideal/basis"] == R"(["1","t"])");
  CHECK(with("ideal.coprime_basis", R"("ideals":[])")["/result/factors"] == "[]");
  CHECK(with("ideal.relations", R"("ideals":[])")["/result/relations"] == "[]");
  CHECK(with("power_product.root", R"("ideals":[],"exponents":[])")["/result/n"] == "0");
  CHECK(with("ideal.exponents", R"("ideal":1,"factors":[])")["/result/factorization"] == "[]");
  CHECK(with("order.maximal_at", R"("primes":[])")["/result/index"] == "1");
}

TEST_CASE("what other systems print hears how to send it") {
  CHECK(with("ideal.root", R"x("ideal":"Fractional ideal (2, t + 1)")x").says("JSON array"));
  CHECK(with("ideal.root", R"("ideal":"[2 1]\n\n[0 1]")").says("nf.zk"));
  CHECK(with("ideal.root", R"x("ideal":"1/2 (1 + t)")x").says("1/2*("));
  for (const char* unescaped : {R"("\theta^2+1")", R"("\nu^2+1")", R"("1+\tau^2")"}) {
    CHECK(in_algebra(unescaped).says("double the backslash"));
  }
  CHECK(ask("ideal.info", R"({"algebra":"\\varepsilon^2","ideal":"3+ε+ϵ"})")["/result/norm"] == "9");
  CHECK(in_algebra(R"({"table":[[[2]]]})").says("generators"));
}

TEST_CASE("finite rings") {
  CHECK(finite(R"({"moduli":[0],"table":[[[1]]]})").refusal() == "out_of_range at /source/moduli/0");
  CHECK(finite(R"({"moduli":[3,3],"table":[[[1]]]})").refusal() == "wrong_length at /source/table");
  CHECK(finite(R"({"moduli":[3],"table":[[["1/2"]]]})").refusal() == "wrong_type at /source/table/0/0/0");
  CHECK(finite(R"({"moduli":[3],"table":[[[0]]]})").refusal() == "not_an_algebra at /source/table");
  CHECK(finite(R"({"moduli":[3],"table":[[[1]]]})", "[[1,0]]").refusal() == "wrong_length at /matrix/0");
  CHECK(finite(R"({"moduli":[4],"table":[[[1]]]})").refusal() == "not_a_morphism at /matrix");
}

TEST_CASE("a message quotes only a little of what was sent") {
  const std::string text = repeated("é?", 50'000);
  for (const Answer& answer : {ask(text, "{}"), with("order.info", fmt::format(R"("{}":1)", text)),
                               send(text), with("ideal.root", fmt::format(R"("ideal":"{}")", text)),
                               with("order.info", fmt::format(R"("format":"{}")", text)),
                               with("order.info", R"("order":{"basis":[1,"t/7^9000"]})")}) {
    CHECK(answer["/error/code"].starts_with("-32"));
    CHECK(answer.json.size() < 1000);
  }
}
