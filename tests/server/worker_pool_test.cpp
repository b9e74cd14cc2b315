#include "server/worker_pool.hpp"

#include <doctest/doctest.h>

#include <array>
#include <atomic>
#include <string>

namespace idealroot::server {
namespace {

bool eventually(const std::function<bool()>& holds) {
  const auto deadline = Clock::now() + std::chrono::seconds(30);
  while (!holds() && Clock::now() < deadline) std::this_thread::sleep_for(Milliseconds(1));
  return holds();
}

TEST_CASE("jobs take turns") {
  std::string order;
  std::atomic<int> done = 0;
  std::atomic<bool> is_open = false;
  WorkerPool pool(1);
  pool.submit(1, [&](std::size_t, Budget&) { return eventually([&] { return is_open.load(); }); });
  for (const char job : {'a', 'b'}) {
    pool.submit(job == 'a' ? 4 : 2, [&, job](std::size_t, Budget&) {
      order += job;
      return ++done > 0;
    });
  }
  is_open = true;
  pool.wake();
  REQUIRE(eventually([&] { return done == 6; }));
  CHECK(order == "ababaa");
}

TEST_CASE("a starved job takes a thread from a job that has two, whose task is run again") {
  std::array<std::atomic<int>, 2> starts{};
  std::atomic<int> finished = 0;
  std::atomic<bool> other_ran = false;
  WorkerPool pool(2);
  pool.submit(2, [&](std::size_t task, Budget& budget) {
    ++starts.at(task);
    eventually([&] { return budget.cancelled || other_ran; });
    return !budget.cancelled && ++finished > 0;
  });
  pool.wake();
  REQUIRE(eventually([&] { return starts[0] == 1 && starts[1] == 1; }));
  pool.submit(1, [&](std::size_t, Budget&) { return other_ran = true; });
  CHECK(pool.load().waiting_jobs == 1);
  pool.rebalance(Clock::now() + std::chrono::seconds(1));
  REQUIRE(eventually([&] { return finished == 2; }));
  CHECK(starts[0] == 1);
  CHECK(starts[1] == 2);
}

TEST_CASE("withdrawing a job cancels its running task and drops the others") {
  std::atomic<int> starts = 0;
  WorkerPool pool(1);
  const auto job = pool.submit(5, [&](std::size_t, Budget& budget) {
    ++starts;
    return !eventually([&] { return budget.cancelled.load(); });
  });
  pool.wake();
  REQUIRE(eventually([&] { return starts == 1; }));
  pool.withdraw(job);
  REQUIRE(eventually([&] { return pool.load().busy_threads == 0; }));
  CHECK(pool.load().waiting_jobs == 0);
  CHECK(starts == 1);
}

}  // namespace
}  // namespace idealroot::server
