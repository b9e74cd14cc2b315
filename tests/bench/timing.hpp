// Wall-clock timing, by the rule that workloads.gp applies to PARI.
#pragma once

#include <algorithm>
#include <chrono>

namespace idealroot::bench {

template <class Action>
double seconds_of(Action&& action, long repeats = 1) {
  const auto start = std::chrono::steady_clock::now();
  for (long i = 0; i < repeats; ++i) action();
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count() /
         static_cast<double>(repeats);
}

// The mean of the fastest of three batches of at least 0.1 s. A run of over a second is not repeated.
template <class Action>
double best_seconds(Action&& action) {
  long repeats = 1;
  double best = seconds_of(action);
  if (best > 1) return best;
  while (best * static_cast<double>(repeats) < 0.1) best = seconds_of(action, repeats *= 2);
  for (int batch = 1; batch < 3; ++batch) best = std::min(best, seconds_of(action, repeats));
  return best;
}

}  // namespace idealroot::bench
