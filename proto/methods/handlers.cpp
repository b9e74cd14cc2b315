#include "proto/methods/handlers.hpp"

#include <numeric>

#include "core/algorithms/blowup.hpp"
#include "core/algorithms/coprime_basis.hpp"
#include "core/algorithms/etale.hpp"
#include "core/algorithms/finite_etale.hpp"
#include "core/algorithms/maximal_at.hpp"
#include "core/algorithms/power_product.hpp"
#include "core/algorithms/relations.hpp"
#include "core/algorithms/root.hpp"
#include "core/algorithms/split.hpp"
#include "core/algorithms/torsion.hpp"
#include "core/algorithms/trial_division.hpp"
#include "core/ideal/arithmetic.hpp"
#include "proto/decode/algebra.hpp"
#include "proto/decode/lattices.hpp"
#include "proto/decode/numbers.hpp"
#include "proto/decode/refusal.hpp"
#include "proto/encode/result_writer.hpp"
#include "proto/methods/request.hpp"

namespace idealroot::proto::handlers {
namespace {

Ideal fold(const Request& in, Ideal (*combine)(const Ideal&, const Ideal&)) {
  const std::vector<Ideal>& ideals = in.ideals();
  if (ideals.empty())
    refuse(in.params["ideals"], reason::wrong_length, "There are no ideals; send one or more.");
  return std::accumulate(ideals.begin() + 1, ideals.end(), ideals.front(), combine);
}

void write_sparse_vectors(JsonWriter& out, const std::vector<SparseVector>& vectors) {
  out.array(vectors, [&](const SparseVector& vector) { out.sparse(vector); });
}

}  // namespace

void ideal_root(const Request& in, ResultWriter& out) {
  const Root root = maximal_root(in.ideal());
  out.key("n").count(root.n);
  out.overorder(root.ideal.order());
  out.ideal("root", root.ideal);
}

void ideal_nth_root(const Request& in, ResultWriter& out) {
  const std::optional<Ideal> root = nth_root(in.ideal(), decode_positive_integer(in.params["n"], in.limits));
  out.key("exists").boolean(root.has_value());
  out.overorder(root ? root->order() : nullptr);
  root ? out.ideal("root", *root) : out.no_lattice("root");
}

void ideal_blowup(const Request& in, ResultWriter& out) {
  const Ideal invertible = blowup(in.ideal());
  out.overorder(invertible.order());
  out.ideal("ideal", invertible);
}

void ideal_coprime_basis(const Request& in, ResultWriter& out) {
  const CoprimeBasis basis = coprime_basis(in.order(), in.ideals());
  out.overorder(basis.order);
  out.factors(basis.factors);
  write_sparse_vectors(out.key("factorizations"), basis.factorizations);
}

void ideal_torsion(const Request& in, ResultWriter& out) {
  const Torsion found = torsion(in.ideal());
  out.overorder(found.order);
  out.key("torsion").boolean(found.is_torsion);
}

void ideal_split(const Request& in, ResultWriter& out) {
  const Fraction parts = split(in.ideal());
  out.overorder(parts.numerator.order());
  out.ideal("numerator", parts.numerator);
  out.ideal("denominator", parts.denominator);
}

void ideal_exponents(const Request& in, ResultWriter& out) {
  const auto found = exponents(in.ideal(), decode_factors(in.params["factors"], in.setting(), in.limits));
  out.key("factorization");
  found ? out.sparse(*found) : out.null();
}

void ideal_etale(const Request& in, ResultWriter& out) {
  const std::optional<Ideal> witness = blame(in.params["ideal"], [&] { return etale_witness(in.ideal()); });
  out.key("etale").boolean(!witness);
  witness ? out.ideal("witness", *witness) : out.no_lattice("witness");
}

void ideal_relations(const Request& in, ResultWriter& out) {
  const Relations found = relations(in.order(), in.ideals());
  out.overorder(found.order);
  write_sparse_vectors(out.key("relations"), found.basis);
}

void power_product_root(const Request& in, ResultWriter& out) {
  const json::Value given = in.params["exponents"];
  require_length(given, in.ideals().size(), "exponents", "ideal");
  const auto root = idealroot::power_product_root(in.order(), in.ideals(), decode_integers(given, in.limits));
  out.key("n").exact(root.n);
  out.overorder(root.order);
  out.factors(root.factors);
  out.key("exponents").array(root.exponents, [&](const Integer& exponent) { out.exact(exponent); });
}

void ideal_sum(const Request& in, ResultWriter& out) { out.ideal("ideal", fold(in, idealroot::operator+)); }

void ideal_intersection(const Request& in, ResultWriter& out) { out.ideal("ideal", fold(in, intersection)); }

void ideal_product(const Request& in, ResultWriter& out) {
  out.ideal("ideal", in.ideals().empty() ? Ideal::unit(in.order()) : product(in.ideals()));
}

void ideal_quotient(const Request& in, ResultWriter& out) {
  out.ideal("ideal", quotient(in.ideal(), decode_ideal(in.params["by"], in.setting(), in.limits)));
}

void ideal_power(const Request& in, ResultWriter& out) {
  const Integer exponent = decode_integer(in.params["exponent"], in.limits);
  out.ideal("ideal", blame(in.params["ideal"], [&] { return power(in.ideal(), exponent); }));
}

void ideal_info(const Request& in, ResultWriter& out) {
  const Ideal& a = in.ideal();
  out.ideal("ideal", a);
  out.key("norm").exact(a.norm());
  out.key("minimum").exact(a.minimum());
  out.key("integral").boolean(a.is_integral());
  out.key("invertible").boolean(is_invertible(a));
  out.order("multiplier_ring", *multiplier_ring(a));
}

void order_info(const Request& in, ResultWriter& out) {
  const Order& order = *in.order();
  out.order("order", order);
  out.key("rank").count(order.rank());
  out.key("discriminant").exact(order.discriminant());
  out.key("reduced").boolean(!order.discriminant().is_zero());
}

void order_maximal_at(const Request& in, ResultWriter& out) {
  const Vector primes = decode_primes(in.params["primes"], in.limits);
  out.overorder(blame(in.params["algebra"], [&] { return maximal_at(in.order(), primes); }));
}

void finite_ring_etale(const Request& in, ResultWriter& out) {
  const FiniteRing source = decode_finite_ring(in.params["source"], in.limits);
  const FiniteRing target = decode_finite_ring(in.params["target"], in.limits);
  const Matrix map = decode_finite_map(in.params["matrix"], source, target, in.limits);
  const auto witness = blame(in.params["matrix"], [&] { return finite_etale_witness(source, target, map); });
  out.key("etale").boolean(!witness);
  out.key("witness");
  if (!witness) return out.null();
  out.open('{');
  out.key("in").raw(witness->in_source ? R"("source")" : R"("target")");
  out.key("generators").coordinates(witness->generators);
  out.close('}');
}

void rpc_discover(const Request& /*in*/, ResultWriter& out) {
  const std::string_view object = openrpc_document();
  out.raw(object.substr(1, object.size() - 2));
}

}  // namespace idealroot::proto::handlers
