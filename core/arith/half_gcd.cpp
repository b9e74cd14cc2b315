#include "core/arith/half_gcd.hpp"

#include <algorithm>
#include <array>

#include "core/arith/flint.hpp"

namespace idealroot {

namespace {

Integer shifted_right(const Integer& a, std::size_t bits) {
  Integer top;
  fmpz_fdiv_q_2exp(top.raw(), a.raw(), bits);
  return top;
}

void apply(const EuclidSteps& steps, Integer& a, Integer& b) {
  Integer first = steps.p * a;
  first.add_product(steps.q, b);
  b *= steps.s;
  b.add_product(steps.r, a);
  a = std::move(first);
}

// Takes the steps that the leading bits suggest. The last of them may be wrong for the whole numbers, which
// is harmless: any unimodular map keeps the gcd, and signs and order are put right here.
EuclidSteps follow_leading_bits(Integer& a, Integer& b, std::size_t gain) {
  constexpr std::size_t guard = 8;
  const std::size_t shift = a.bits() - 2 * gain - guard;
  Integer top_a = shifted_right(a, shift);
  Integer top_b = shifted_right(b, shift);
  EuclidSteps steps;
  shorten_pair(top_a, top_b, gain + guard, &steps);
  apply(steps, a, b);
  for (const auto& row : {std::array{&a, &steps.p, &steps.q}, std::array{&b, &steps.r, &steps.s}}) {
    if (row[0]->sign() < 0) std::ranges::for_each(row, &Integer::negate);
  }
  if (a < b) {
    std::swap(a, b);
    std::swap(steps.p, steps.r);
    std::swap(steps.q, steps.s);
  }
  return steps;
}

}  // namespace

void shorten_pair(Integer& a, Integer& b, std::size_t bits, EuclidSteps* steps) {
  while (b.bits() > bits) {
    const std::size_t gain = std::min(a.bits() - bits, a.bits() / 4);
    if (!a.is_word() && gain > 8 && a.bits() - b.bits() < gain / 2) {
      const EuclidSteps more = follow_leading_bits(a, b, gain);
      if (steps != nullptr) {
        apply(more, steps->p, steps->r);
        apply(more, steps->q, steps->s);
      }
      if (b.bits() <= bits) return;
    }
    const Integer quotient = take_quotient(a, b);
    std::swap(a, b);
    if (steps == nullptr) continue;
    steps->p.subtract_product(quotient, steps->r);
    steps->q.subtract_product(quotient, steps->s);
    std::swap(steps->p, steps->r);
    std::swap(steps->q, steps->s);
  }
}

}  // namespace idealroot
