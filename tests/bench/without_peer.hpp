// Workloads that PARI cannot run. Each prints lines of: name, rank, our seconds, the other side's.
#pragma once

namespace idealroot::bench {

// Against the paper's plain algorithm. A negative time means that it was stopped after that long.
void compare_with_plain();

// Against fmpz_factor_refine.
void compare_with_flint();

}  // namespace idealroot::bench
