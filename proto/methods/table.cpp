#include "proto/methods/table.hpp"

#include <algorithm>

#include "proto/methods/handlers.hpp"

namespace idealroot::proto {
namespace {

using Fields = std::vector<Field>;

constexpr Field ideal{"ideal", "Ideal", "The fractional ideal a."};
constexpr Field ideals{"ideals", "Ideal[]", "The fractional ideals a_i."};
constexpr Field timeout{"timeout_ms", "Number", "The deadline, which the server's own caps.", false};
constexpr Field morphisms{"morphisms", "Morphism[]", "Isomorphisms to carry the result along.", false};

constexpr Field overorder{"order", "Lattice", "The order S, containing R, in which the answer holds."};
constexpr Field index{"index", "Exact", "[S:R]."};
constexpr Field overorder_or_null{overorder.name, "Lattice?", "The order S, or null if there is none."};
constexpr Field index_or_null{index.name, "Exact?", "[S:R], or null if there is no S."};
constexpr Field factors{"factors", "Lattice[]",
                        "Pairwise coprime ideals of S, sorted by norm, then by basis."};
constexpr Field induced{"morphisms", "InducedMorphism[]", "One for each morphism of the request.", false};

// The parameters of a method that works in an order.
Fields in_order(Fields own) {
  own.insert(own.begin(), {"algebra", "Algebra", "The commutative Q-algebra in which everything lies."});
  own.insert(own.end(),
             {{"order", "Order", "The order R; by default Z[x]/(f), or the span of a table.", false},
              {"format", "Format", "How the result writes basis elements.", false},
              timeout});
  return own;
}

std::vector<Method> functorial_methods() {
  return {
      {"ideal.root",
       "The maximal root of a fractional ideal: root^n = S*a with n as large as any overorder allows.",
       in_order({ideal, morphisms}),
       {{"n", "Count", "1 gives R and a back; 0 gives the least S with S*a = S."},
        overorder,
        index,
        {"root", "Lattice", "An ideal of S."},
        induced},
       R"({"algebra":"x^2+4","ideal":2,"format":"text"})",
       handlers::ideal_root},
      {"ideal.nth_root",
       "The n-th root of a fractional ideal, if some overorder has one.",
       in_order({ideal, {"n", "Number", "An integer of 1 or more."}, morphisms}),
       {{"exists", "Boolean", "Whether there is such a root."},
        overorder_or_null,
        index_or_null,
        {"root", "Lattice?", "An ideal of S with root^n = S*a, or null."},
        induced},
       R"({"algebra":"x^3-2","ideal":4,"n":3,"format":"text"})",
       handlers::ideal_nth_root},
      {"ideal.blowup",
       "The least order S in which an ideal becomes invertible.",
       in_order({ideal, morphisms}),
       {overorder, index, {"ideal", "Lattice", "S*a."}, induced},
       R"({"algebra":"x^2+3","ideal":[2,"x+1"],"format":"text"})",
       handlers::ideal_blowup},
      {"ideal.coprime_basis",
       "The minimal coprime basis of some ideals, in the least order that has one.",
       in_order({ideals, morphisms}),
       {overorder,
        index,
        factors,
        {"factorizations", "SparseVector[]", "Each S*a_i on the factors."},
        induced},
       R"({"algebra":"x^2+1","ideals":["9+6*x","9-6*x"],"morphisms":[{"map":{"image":"-x"}}],"format":"text"})",
       handlers::ideal_coprime_basis},
      {"ideal.torsion",
       "The least order S with S*a = S, and whether a power of a is R.",
       in_order({ideal, morphisms}),
       {overorder_or_null, index_or_null, {"torsion", "Boolean", "Whether a^k = R for some k > 0."}, induced},
       R"({"algebra":"x^2+9","ideal":"x/3","format":"text"})",
       handlers::ideal_torsion},
      {"ideal.split",
       "Numerator and denominator, in the least order S for which S*a and S + S*a are invertible.",
       in_order({ideal, morphisms}),
       {overorder,
        index,
        {"numerator", "Lattice", "An integral ideal of S."},
        {"denominator", "Lattice", "An integral ideal of S, coprime to the numerator."},
        induced},
       R"({"algebra":"x^2+5","ideal":"(1+x)/2","format":"text"})",
       handlers::ideal_split},
  };
}

std::vector<Method> factoring_methods() {
  return {
      {"ideal.exponents",
       "An ideal as a product of powers of given factors.",
       in_order({ideal, {"factors", "Ideal[]", "Pairwise coprime, invertible and properly inside R."}}),
       {{"factorization", "SparseVector?", "The exponents, or null if a is no such product."}},
       R"({"algebra":"x^2+1","ideal":"8/7","factors":["1+x",3,7]})",
       handlers::ideal_exponents},
      {"ideal.etale",
       "Whether R/a is finite-etale over Z/(a ∩ Z), for an integral ideal a.",
       in_order({ideal}),
       {{"etale", "Boolean", "Whether it is."},
        {"witness", "Lattice?", "If not, a functorial ideal strictly between a and R."}},
       R"({"algebra":"x^2-3","ideal":3,"format":"text"})",
       handlers::ideal_etale},
      {"ideal.relations",
       "All multiplicative relations between some ideals, in the order of their coprime basis.",
       in_order({ideals}),
       {overorder,
        index,
        {"relations", "SparseVector[]", "The Hermite basis of the e with ∏ (S*a_i)^e_i = S."}},
       R"({"algebra":"x^2+1","ideals":["1+x",3,6],"format":"text"})",
       handlers::ideal_relations},
      {"power_product.root",
       "The maximal root of ∏ (S*a_i)^e_i, which is never multiplied out.",
       in_order({ideals, {"exponents", "Number[]", "The integers e_i, of any size."}}),
       {{"n", "Exact", "The greatest exponent, or 0 if the product is S."},
        overorder,
        index,
        factors,
        {"exponents", "Exact[]", "The root is the product of the factors to these nonzero powers."}},
       R"({"algebra":"x^2+1","ideals":[2,3],"exponents":["10^30","-6*10^29"],"format":"text"})",
       handlers::power_product_root},
  };
}

std::vector<Method> arithmetic_methods() {
  return {
      {"ideal.sum",
       "The sum of one ideal or more.",
       in_order({ideals}),
       {{"ideal", "Lattice", "The sum."}},
       R"({"algebra":"x^2+5","ideals":[2,"1+x"],"format":"text"})",
       handlers::ideal_sum},
      {"ideal.product",
       "The product of some ideals.",
       in_order({ideals}),
       {{"ideal", "Lattice", "The product."}},
       R"({"algebra":"x^2+5","ideals":[[2,"1+x"],[3,"1+x"]],"format":"text"})",
       handlers::ideal_product},
      {"ideal.intersection",
       "The intersection of one ideal or more.",
       in_order({ideals}),
       {{"ideal", "Lattice", "The intersection."}},
       R"({"algebra":"x^2+5","ideals":[2,"1+x"],"format":"text"})",
       handlers::ideal_intersection},
      {"ideal.quotient",
       "The quotient (a : b), which holds the x with x*b inside a.",
       in_order({ideal, {"by", "Ideal", "The fractional ideal b."}}),
       {{"ideal", "Lattice", "(a : b)."}},
       R"({"algebra":"x^2+5","ideal":3,"by":[3,"1+x"],"format":"text"})",
       handlers::ideal_quotient},
      {"ideal.power",
       "A power of an ideal.",
       in_order({ideal, {"exponent", "Number", "An integer, negative only for an invertible ideal."}}),
       {{"ideal", "Lattice", "The power."}},
       R"({"algebra":"x^2+5","ideal":[3,"1+x"],"exponent":-2,"format":"text"})",
       handlers::ideal_power},
      {"ideal.info",
       "The Hermite basis and the invariants of an ideal.",
       in_order({ideal}),
       {{"ideal", "Lattice", "a itself."},
        {"norm", "Exact", "The index [R:a], a rational number."},
        {"minimum", "Exact", "The positive generator of a ∩ Q."},
        {"integral", "Boolean", "Whether a lies inside R."},
        {"invertible", "Boolean", "Whether a is invertible in R."},
        {"multiplier_ring", "Lattice", "The order (a : a)."}},
       R"({"algebra":"x^2+3","ideal":[2,"x+1"],"format":"text"})",
       handlers::ideal_info},
  };
}

std::vector<Method> other_methods() {
  return {
      {"order.info",
       "The Hermite basis and the invariants of an order.",
       in_order({}),
       {{"order", "Lattice", "R itself."},
        {"rank", "Count", "The rank of R over Z."},
        {"discriminant", "Exact", "The determinant of the trace form."},
        {"reduced", "Boolean", "Whether R has no nilpotents."}},
       R"({"algebra":"x^3-x-1","order":{"generators":["2*x"]},"format":"text"})",
       handlers::order_info},
      {"order.maximal_at",
       "The least overorder that is maximal at each of some primes.",
       in_order({{"primes", "Number[]", "Primes of any size."}}),
       {overorder, index},
       R"({"algebra":"x^2-45","primes":[2],"format":"text"})",
       handlers::order_maximal_at},
      {"finite_ring.etale",
       "Whether a map of finite commutative rings is finite-etale.",
       {{"source", "FiniteRing", "The ring A."},
        {"target", "FiniteRing", "The ring B."},
        {"matrix", "Number[][]", "A ring map from A to B: row i is the image of generator i."},
        timeout},
       {{"etale", "Boolean", "Whether it is."},
        {"witness", "FiniteWitness?", "If not, a functorial proper nonzero ideal of A or of B."}},
       R"({"source":{"moduli":[9],"table":[[[1]]]},"target":{"moduli":[3],"table":[[[1]]]},"matrix":[[1]]})",
       handlers::finite_ring_etale},
      {"rpc.discover",
       "The OpenRPC document of this service.",
       {},
       {{"openrpc", "String", "The version of OpenRPC."},
        {"info", "Object", "The name and version of this service."},
        {"methods", "Object[]", "Each method, with its schemas and an example."},
        {"components", "Object", "The schemas that the methods share.", false}},
       "{}",
       handlers::rpc_discover},
  };
}

std::vector<Method> all_methods() {
  std::vector<Method> all;
  for (const auto& group :
       {functorial_methods(), factoring_methods(), arithmetic_methods(), other_methods()}) {
    all.insert(all.end(), group.begin(), group.end());
  }
  for (Method& method : all) {
    for (const Field& param : method.params) method.param_names.push_back(param.name);
  }
  return all;
}

}  // namespace

bool Method::takes(std::string_view param) const {
  return std::find(param_names.begin(), param_names.end(), param) != param_names.end();
}

std::span<const Method> methods() {
  static const std::vector<Method> table = all_methods();
  return table;
}

const Method* find_method(std::string_view name) {
  for (const Method& method : methods()) {
    if (method.name == name) return &method;
  }
  return nullptr;
}

}  // namespace idealroot::proto
