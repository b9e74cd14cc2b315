#include <fmt/core.h>

#include <thread>

#include "support.hpp"

using namespace idealroot::proto;
using namespace idealroot::proto::testing;

namespace {

std::string info(int constant, int degree = 2) {
  return request("order.info", fmt::format(R"({{"algebra":"x^{}+{}"}})", degree, constant));
}

bool is_hit(const Service& service, std::string_view body) {
  const auto before = service.cache_counts().hits;
  send(service, body);
  return service.cache_counts().hits > before;
}

std::size_t bytes_of_one_entry() {
  const Service service({});
  send(service, info(1));
  return service.cache_counts().bytes;
}

}  // namespace

TEST_CASE("an order is shared between methods and formats, and only by the same algebra and order") {
  const Service service({});
  CHECK_FALSE(is_hit(service, info(4)));
  CHECK(is_hit(service, request("ideal.root", R"({"ideal":3,"algebra":"x^2+4"})")));
  const auto basis = [&](std::string_view params) {
    return send(service, request("order.info", params))["/result/order/basis"];
  };
  CHECK(basis(R"({"algebra":"x^2+4","format":"text"})") == R"(["1","x"])");
  CHECK(basis(R"({"algebra":"y^2+4","format":"text"})") == R"(["1","y"])");
  CHECK(basis(R"({"algebra":"x^2+4","format":"text","order":{"generators":["2*x"]}})") == R"(["1","2*x"])");
  CHECK(basis(R"({"algebra":"x^2+4","format":"text","order":{"generators":["3*x"]}})") == R"(["1","3*x"])");
  CHECK(service.cache_counts().hits == 2);
  CHECK(service.cache_counts().misses == 4);
}

TEST_CASE("a refused order is not kept") {
  const Service service({});
  send(service, request("order.info", R"({"algebra":"x^2+1","order":{"basis":[1,"x/3"]}})"));
  CHECK(service.cache_counts().bytes == 0);
}

TEST_CASE("the least recently used order goes first, and one that cannot fit goes alone") {
  const Service service({.cache_bytes = 5 * bytes_of_one_entry() / 2});
  for (const int constant : {1, 2, 1, 3}) send(service, info(constant));
  send(service, info(1, 100));
  CHECK(is_hit(service, info(1)));
  CHECK(is_hit(service, info(3)));
  CHECK_FALSE(is_hit(service, info(2)));
  CHECK_FALSE(is_hit(service, info(1, 100)));
}

TEST_CASE("what an entry gains in use is counted") {
  const Service service({});
  send(service, request("ideal.sum", R"({"algebra":"x^30+2","ideals":[1]})"));
  const auto before = service.cache_counts().bytes;
  send(service, info(2, 30));
  CHECK(service.cache_counts().bytes >= before + 30 * 30 * 4);
}

TEST_CASE("threads that fight over a small cache get the replies of a service without one") {
  const Limits limits{.cache_bytes = 3 * bytes_of_one_entry()};
  const Service service(limits);
  std::vector<std::string> expected(7);
  for (int i = 0; i < 7; ++i) expected[i] = send(info(i), {.cache_bytes = 0}).json;
  {
    std::vector<std::jthread> threads;
    for (int stride = 1; stride <= 4; ++stride) {
      threads.emplace_back([&, stride] {
        for (int i = 0; i < 300; ++i)
          CHECK(send(service, info(i * stride % 7)).json == expected[i * stride % 7]);
      });
    }
  }
  CHECK(service.cache_counts().bytes <= limits.cache_bytes);
}
