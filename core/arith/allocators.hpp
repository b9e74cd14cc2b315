// The memory that FLINT and GMP hold.
#pragma once

namespace idealroot {

// Makes both libraries charge the running thread's budget. Call once, before starting any thread.
void count_library_allocations();

// Returns the freed integers that FLINT keeps for this thread. Call after a large job and at thread exit.
void release_thread_caches();

}  // namespace idealroot
