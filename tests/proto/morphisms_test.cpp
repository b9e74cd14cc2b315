#include <fmt/core.h>

#include "support.hpp"

using namespace idealroot::proto::testing;

namespace {

// In Z[3i].
Answer mapped(std::string_view method, std::string_view subject, std::string_view morphisms) {
  return ask(method,
             fmt::format(R"({{"algebra":"x^2+9",{},"format":"text","morphisms":[{}]}})", subject, morphisms));
}

constexpr std::string_view conjugation = R"({"map":{"image":"-x"}})";

}  // namespace

TEST_CASE("each functorial method gives the target's own result, and a map for each lattice") {
  const std::string target =
      R"("algebra":{"table":[[[1,0],[0,1]],[[0,1],[-1,0]]]},"order":{"basis":[1,"3*e2"]})";
  const std::vector<std::pair<std::string_view, std::vector<std::string>>> methods{
      {"ideal.root", {"order", "root"}},
      {"ideal.blowup", {"order", "ideal"}},
      {"ideal.split", {"order", "numerator", "denominator"}}};
  for (const auto& method : methods) {
    const std::string image = target + R"(,"ideal":"2/3*e2")";
    const Answer answer = mapped(method.first, R"("ideal":"2/9*x")",
                                 fmt::format(R"({{"map":{{"image":"3*e2"}},"target":{{{}}}}})", image));
    CHECK(answer["/result/morphisms/0/matrix"] == R"([["1","0"],["0","3"]])");
    CHECK(answer["/result/morphisms/0/target"] ==
          ask(method.first, fmt::format(R"({{{},"format":"text"}})", image))["/result"]);
    for (const std::string& member : method.second) {
      CHECK(answer["/result/morphisms/0/on_" + member] == R"([["1","0"],["0","1"]])");
    }
  }
}

TEST_CASE("an automorphism acts on the result itself") {
  const Answer answer = mapped("ideal.nth_root", R"("ideal":2,"n":2)",
                               fmt::format(R"({},{{"map":{{"matrix":[1,"x"]}}}})", conjugation));
  CHECK(answer["/result/root/basis"] == R"(["2","x + 1"])");
  CHECK(answer["/result/morphisms/0/target/root"] == answer["/result/root"]);
  CHECK(answer["/result/morphisms/0/on_root"] == R"([["1","0"],["1","-1"]])");
  CHECK(answer["/result/morphisms/1/on_root"] == R"([["1","0"],["0","1"]])");
  CHECK(mapped("ideal.torsion", R"("ideal":"x/3")", conjugation)["/result/morphisms/0/on_order"] ==
        R"([["1","0"],["0","-1"]])");
  CHECK(mapped("ideal.root", R"("ideal":2)", "")["/result/morphisms"] == "[]");
}

TEST_CASE("a member that is null has a null map") {
  CHECK(mapped("ideal.nth_root", R"("ideal":7,"n":2)", conjugation)["/result/morphisms/0/on_root"] == "null");
  CHECK(mapped("ideal.torsion", R"("ideal":7)", conjugation)["/result/morphisms/0/on_order"] == "null");
}

TEST_CASE("a coprime basis is permuted") {
  const Answer answer = mapped("ideal.coprime_basis", R"("ideals":[7,"2+x","2-x",7])", conjugation);
  CHECK(answer["/result/morphisms/0/permutation"] == "[1,0,2]");
  CHECK(answer["/result/morphisms/0/on_factors/0"] == R"([["1","0"],["1","-1"]])");
  CHECK(mapped("ideal.coprime_basis", R"("ideals":[1])", conjugation)["/result/morphisms/0/permutation"] ==
        "[]");
}

TEST_CASE("what is no morphism is told which property fails") {
  const auto second = [](std::string_view morphism) {
    return mapped("ideal.root", R"("ideal":"2+x")", fmt::format(R"({{"map":{{"image":"x"}}}},{})", morphism));
  };
  const std::vector<std::pair<std::string_view, std::string_view>> cases{
      {conjugation, "take the ideal onto itself"},
      {R"({"map":{"image":"3*i"},"target":{"algebra":"i^2+1","ideal":"2+3*i"}})", "take the order onto"},
      {R"({"map":{"image":"y"},"target":{"algebra":"y^3+9*y","ideal":1}})", "bijective"}};
  for (const auto& example : cases) {
    CHECK(second(example.first).refusal() == "not_a_morphism at /morphisms/1");
    CHECK(second(example.first).says(example.second));
  }
  CHECK(second(R"({"map":{"matrix":[2,"x"]}})").refusal() == "not_a_morphism at /morphisms/1");
  CHECK(second(R"({"map":{"matrix":[1]}})").refusal() == "wrong_length at /morphisms/1/map/matrix");
  CHECK(second(R"({"map":{"image":"y"}})").refusal() == "bad_expression at /morphisms/1/map/image");
  CHECK(second("{}").refusal() == "missing_member at /morphisms/1/map");
  CHECK(second(R"({"map":{"image":"x"},"target":{"algebra":"x^2+9"}})").refusal() ==
        "missing_member at /morphisms/1/target/ideal");
}
