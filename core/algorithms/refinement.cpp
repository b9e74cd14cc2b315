#include "core/algorithms/refinement.hpp"

#include "core/algorithms/blowup.hpp"
#include "core/algorithms/split.hpp"
#include "core/algorithms/trial_division.hpp"
#include "core/base/budget.hpp"
#include "core/ideal/arithmetic.hpp"

namespace idealroot {

namespace {

void add_multiple(Refinement::Exponents& sum, const Refinement::Exponents& term, std::size_t times) {
  if (times == 0) return;
  for (const auto& [label, exponent] : term) sum[label] += exponent * static_cast<long>(times);
}

}  // namespace

void Refinement::grow_to(const OrderPtr& order) {
  if (order == order_) return;
  order_ = order;
  for (Factor& factor : factors_) factor.ideal = extend(factor.ideal, order_);
}

void Refinement::add(const Ideal& a, std::size_t label) {
  const Fraction fraction = split(extend(a, order_));
  grow_to(fraction.numerator.order());
  add_invertible(fraction.numerator, label, 1);
  add_invertible(fraction.denominator, label, -1);
}

void Refinement::add_invertible(const Ideal& a, std::size_t label, long exponent) {
  if (a.is_unit()) return;
  std::vector<Factor> pending;
  pending.push_back({a, {{label, exponent}}});
  while (!pending.empty()) {
    checkpoint();
    Factor next = std::move(pending.back());
    pending.pop_back();
    if (next.ideal.order() != order_) next.ideal = extend(next.ideal, order_);
    place(std::move(next), pending);
  }
}

// The sum of `next` and a factor that it meets is coprime to all the other factors, so it takes that
// factor's place. What is left of the two waits its turn.
void Refinement::place(Factor next, std::vector<Factor>& pending) {
  for (std::size_t i = 0; i < factors_.size(); ++i) {
    checkpoint();
    Factor& factor = factors_[i];
    add_multiple(factor.exponents, next.exponents, remove_factor(next.ideal, factor.ideal));
    if (next.ideal.is_unit()) return;
    Ideal common = factor.ideal + next.ideal;
    if (common.is_unit()) continue;
    if (common != next.ideal) common = blowup(common);
    grow_to(common.order());
    next.ideal = extend(next.ideal, order_);

    Factor old = std::exchange(factor, {std::move(common), {}});
    for (Factor* rest : {&old, &next}) {
      add_multiple(factor.exponents, rest->exponents, remove_factor(rest->ideal, factor.ideal));
      if (!rest->ideal.is_unit()) pending.push_back(std::move(*rest));
    }
    return;
  }
  factors_.push_back(std::move(next));
}

}  // namespace idealroot
