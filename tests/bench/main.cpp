// The in-process half of the benchmark; run.py calls it.
#include <fstream>
#include <iostream>
#include <sstream>

#include "core/algorithms/root.hpp"
#include "core/arith/allocators.hpp"
#include "proto/service.hpp"
#include "tests/bench/timing.hpp"
#include "tests/bench/without_peer.hpp"

namespace idealroot::bench {
namespace {

Integer read_integer(std::istream& in) {
  std::string text;
  in >> text;
  return Integer::parse(text).value();
}

// As workloads.gp writes it: rows, columns, the denominator, then the numerators.
RationalMatrix read_matrix(std::istream& in) {
  std::size_t rows = 0;
  std::size_t columns = 0;
  in >> rows >> columns;
  RationalMatrix matrix{Matrix(rows, columns), read_integer(in)};
  for (Integer& entry : matrix.numerators.entries()) entry = read_integer(in);
  return matrix;
}

// Like PARI, we start from a ready ideal if it is given by a basis, and from its generators otherwise.
double time_root(std::istream& in) {
  const AlgebraPtr algebra = Algebra::from_polynomial(read_matrix(in).row(0));
  const OrderPtr order = Order::from_basis(algebra, read_matrix(in));
  const RationalMatrix given = read_matrix(in);
  const Integer n = read_integer(in);
  const Ideal expected = Ideal::from_basis(order, read_matrix(in));
  const bool by_basis = read_integer(in).is_one();
  const Ideal a = by_basis ? Ideal::from_basis(order, given) : Ideal::from_generators(order, given);
  if (const Root root = maximal_root(a); root.n != n || root.ideal != expected) {
    throw std::runtime_error("the root differs from PARI's");
  }
  return best_seconds(
      [&] { by_basis ? maximal_root(a) : maximal_root(Ideal::from_generators(order, given)); });
}

// The error code of the reply, or 0.
int answer(const proto::Service& service, const std::string& body, std::chrono::seconds patience) {
  const proto::Limits limits;
  Budget budget;
  budget.deadline = Budget::Clock::now() + patience;
  budget.memory_bytes = limits.memory_bytes;
  budget.integer_bits = limits.integer_bits;
  return service.answer(service.parse(body, budget).calls.front(), budget).error_code;
}

void run_request(const std::string& mode, std::istream& in) {
  std::ostringstream text;
  text << in.rdbuf();
  const std::string body = text.str();
  const proto::Service service({});
  if (mode == "request") {
    std::cout << best_seconds([&] {
      if (answer(service, body, std::chrono::hours(1)) != 0) throw std::runtime_error("the request failed");
    }) << '\n';
    return;
  }
  const Budget unlimited;
  const BudgetScope scope(unlimited);
  const int code = answer(service, body, std::chrono::seconds(10));
  std::cout << std::chrono::duration<double>(scope.longest_gap()).count() << ' ' << code << '\n';
}

}  // namespace
}  // namespace idealroot::bench

int main(int argc, char** argv) {
  using namespace idealroot::bench;
  idealroot::count_library_allocations();
  const std::string mode = argc > 1 ? argv[1] : "";
  std::ifstream in(argc > 2 ? argv[2] : "");
  if (mode == "plain") {
    compare_with_plain();
  } else if (mode == "flint") {
    compare_with_flint();
  } else if (mode == "root" && in) {
    std::cout << time_root(in) << '\n';
  } else if ((mode == "request" || mode == "gap") && in) {
    run_request(mode, in);
  } else {
    std::cerr << "Usage: bench_core plain | flint | root NUMBERS | request JSON | gap JSON\n";
    return 2;
  }
}
