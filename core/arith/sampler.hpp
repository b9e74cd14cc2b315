// Pseudo-random vectors, for searches whose result is verified and does not depend on them.
#pragma once

#include <random>

#include "core/arith/matrix.hpp"

namespace idealroot {

class Sampler {
 public:
  // Entries from 0 to bound - 1.
  Vector vector(std::size_t size, std::uint64_t bound) {
    Vector entries(size);
    for (Integer& entry : entries) entry = engine_() % bound;
    return entries;
  }

  Vector combination(const Matrix& rows, std::uint64_t bound = 256) {
    return vector(rows.rows(), bound) * rows;
  }

 private:
  std::minstd_rand engine_{20240229};  // NOLINT(cert-msc32-c,cert-msc51-cpp): runs must repeat
};

}  // namespace idealroot
