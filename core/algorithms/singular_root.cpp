#include "core/algorithms/singular_root.hpp"

#include <algorithm>
#include <numeric>

#include "core/algorithms/etale.hpp"
#include "core/algorithms/refinement.hpp"
#include "core/algorithms/split.hpp"
#include "core/arith/coprime_base.hpp"
#include "core/arith/perfect_power.hpp"
#include "core/arith/triangular.hpp"
#include "core/ideal/arithmetic.hpp"

namespace idealroot {

namespace {

// S * a is the product of the pieces' powers. They are integral, invertible and pairwise coprime.
struct Piece {
  Ideal ideal;
  long exponent;

  [[nodiscard]] std::size_t multiplicity() const { return static_cast<std::size_t>(std::abs(exponent)); }
  [[nodiscard]] bool is_power(std::size_t n) const { return multiplicity() % n == 0; }
};

// Lowers the bound on n, given that number^multiplicity must be an n-th power. Returns the root of the
// number for the greatest exponent that is still of use.
Integer tighten(std::size_t& bound, std::size_t multiplicity, const Integer& number) {
  const std::size_t given = std::gcd(bound, multiplicity);
  PerfectPower found = perfect_power(number, bound / given);
  bound = given * found.exponent;
  return std::move(found.base);
}

// The norm is content^r times an index. It is not multiplied out, since it can be far longer than the input.
void tighten_by_norm(std::size_t& bound, const Piece& piece) {
  const std::size_t rank = piece.ideal.order()->rank();
  const Integer& content = piece.ideal.content().numerator();
  const Integer index = diagonal_product(piece.ideal.primitive());
  if (gcd(content, index).is_one()) {
    if (!content.is_one()) tighten(bound, piece.multiplicity() * rank, content);
    if (!index.is_one()) tighten(bound, piece.multiplicity(), index);
    return;
  }
  const CoprimeBase base = coprime_base({content, index});
  for (std::size_t k = 0; k < base.factors.size(); ++k) {
    std::size_t times = 0;
    for (const auto& [position, exponent] : base.occurrences[k]) {
      times += static_cast<std::size_t>(exponent.word()) * (position == 0 ? rank : 1);
    }
    tighten(bound, piece.multiplicity() * times, base.factors[k]);
  }
}

// An ideal strictly between the piece and the order, unless the bound now divides the piece's exponent.
Ideal witness(const Piece& piece, std::size_t& bound) {
  if (std::optional<Ideal> obstruction = etale_witness(piece.ideal)) return std::move(*obstruction);
  // By Theorem 7.2, an etale piece is a k-th power only if its minimum is.
  const Integer root = tighten(bound, piece.multiplicity(), piece.ideal.minimum().numerator());
  return piece.ideal + root * Ideal::unit(piece.ideal.order());
}

// Every choice in a round is made before any piece changes, so the order of the pieces decides nothing.
OrderPtr refine_once(const OrderPtr& order, std::vector<Piece>& pieces, std::size_t& bound) {
  const std::size_t before = bound;
  std::vector<std::optional<Ideal>> witnesses;
  for (const Piece& piece : pieces) {
    std::size_t own = before;
    witnesses.push_back(piece.is_power(before) ? std::nullopt : std::optional(witness(piece, own)));
    bound = std::gcd(bound, own);
  }

  OrderPtr larger = order;
  std::vector<Piece> finer;
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    if (pieces[i].is_power(bound)) {
      finer.push_back(std::move(pieces[i]));
      continue;
    }
    Refinement refinement(order);
    refinement.add_invertible(pieces[i].ideal, 0, pieces[i].exponent);
    refinement.add(witnesses[i].value(), 1);
    if (refinement.order() != order)
      larger = larger == order ? refinement.order() : join(larger, refinement.order());
    for (auto& [ideal, exponents] : std::move(refinement).factors())
      finer.push_back({std::move(ideal), exponents.at(0)});
  }
  for (Piece& piece : finer) {
    if (piece.ideal.order() != larger) piece.ideal = extend(piece.ideal, larger);
  }
  pieces = std::move(finer);
  return larger;
}

}  // namespace

Root singular_root(const Ideal& a, std::size_t cap) {
  auto [numerator, denominator] = split(a);
  OrderPtr order = numerator.order();
  std::vector<Piece> pieces;
  if (!numerator.is_unit()) pieces.push_back({std::move(numerator), 1});
  if (!denominator.is_unit()) pieces.push_back({std::move(denominator), -1});

  // n divides the bound, and is the bound as soon as that divides every exponent.
  std::size_t bound = cap;
  while (true) {
    for (const Piece& piece : pieces) tighten_by_norm(bound, piece);
    if (std::ranges::all_of(pieces, [&](const Piece& piece) { return piece.is_power(bound); })) break;
    order = refine_once(order, pieces, bound);
  }

  Ideal above = Ideal::unit(order);
  Ideal below = above;
  if (bound == 1) return {1, std::move(above)};
  for (const Piece& piece : pieces) {
    Ideal& side = piece.exponent > 0 ? above : below;
    side = side * power(piece.ideal, piece.multiplicity() / bound);
  }
  return {bound, below.is_unit() ? std::move(above) : quotient(above, below)};
}

}  // namespace idealroot
