#include "core/arith/smith.hpp"

#include <algorithm>
#include <optional>

#include "core/arith/localise.hpp"
#include "core/base/budget.hpp"

namespace idealroot {

namespace {

// Elimination with unit pivots. Where no entry is a unit, their gcd moves into the divisor.
class Elimination {
 public:
  Elimination(const Matrix& hermite, const Integer& modulus)
      : rows_(hermite), left_(modulus), part_{modulus, {}, Matrix(0, hermite.rows()), {}} {
    reduce(rows_.entries(), modulus);
  }

  // Returns a proper factor of the modulus if it meets an entry that is a unit at only some primes.
  std::optional<Integer> run() {
    while (!left_.is_one()) {
      const Integer common = content(live_entries(), left_);
      divide_exactly(live_entries(), common);
      left_.divide_exactly(common);
      divisor_ *= common;
      if (left_.is_one()) break;
      if (std::optional<Integer> factor = pivot_once()) return factor;
    }
    std::vector<bool> used(rows_.rows());
    for (const std::size_t column : part_.pivots) used[column] = true;
    for (std::size_t column = 0; column < used.size(); ++column) {
      if (!used[column]) record(unit_vector(used.size(), column), column);
    }
    return std::nullopt;
  }

  SmithPart take() && { return std::move(part_); }

 private:
  [[nodiscard]] std::size_t live_rows() const { return rows_.rows() - part_.pivots.size(); }
  Row live_entries() { return rows_.entries().first(live_rows() * rows_.columns()); }

  void record(ConstRow vector, std::size_t column) {
    part_.divisors.push_back(divisor_);
    part_.basis.append(vector);
    part_.pivots.push_back(column);
  }

  // Searches from the end, where a Hermite form has pivots with nothing to clear.
  std::optional<Integer> pivot_once() {
    const Row entries = live_entries();
    for (std::size_t k = entries.size(); k-- > 0;) {
      if (entries[k].is_zero()) continue;
      const Integer shared = part_sharing_primes(left_, entries[k]);
      if (shared == left_) continue;
      if (!shared.is_one()) return part_sharing_primes(part_.modulus, shared);
      clear_column(k / rows_.columns(), k % rows_.columns());
      break;
    }
    return std::nullopt;
  }

  void clear_column(std::size_t pivot_row, std::size_t column) {
    const std::size_t last = live_rows() - 1;
    const Row pivot = rows_[last];
    if (pivot_row != last) std::swap_ranges(pivot.begin(), pivot.end(), rows_[pivot_row].begin());
    scale(pivot, inverse_modulo(pivot[column], left_).value());
    reduce(pivot, left_);
    for (std::size_t i = 0; i < last; ++i) {
      if (rows_[i][column].is_zero()) continue;
      checkpoint();
      add_multiple_lazily(rows_[i], pivot, left_ - rows_[i][column], left_);
      reduce(rows_[i], left_);
    }
    record(pivot, column);
  }

  Matrix rows_;
  Integer left_;  // The modulus over the divisor.
  Integer divisor_ = 1;
  SmithPart part_;
};

void collect_parts(const Matrix& hermite, const Integer& modulus, std::vector<SmithPart>& parts) {
  std::optional<Integer> factor;
  {
    Elimination elimination(hermite, modulus);
    factor = elimination.run();
    if (!factor) return parts.push_back(std::move(elimination).take());
  }
  for (const Integer& part : {*factor, exact_quotient(modulus, *factor)}) {
    collect_parts(localise(hermite, part), part, parts);
  }
}

}  // namespace

std::vector<SmithPart> smith_parts(const Matrix& hermite, const Integer& modulus) {
  std::vector<SmithPart> parts;
  collect_parts(hermite, modulus, parts);
  return parts;
}

Vector elementary_divisors(const std::vector<SmithPart>& parts) {
  Vector divisors(parts.front().divisors.size(), 1);
  for (const SmithPart& part : parts) {
    for (std::size_t i = 0; i < divisors.size(); ++i) divisors[i] *= part.divisors[i];
  }
  return divisors;
}

}  // namespace idealroot
