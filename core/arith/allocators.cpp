#include "core/arith/allocators.hpp"

#include <gmp.h>

#include <flint/flint.h>
#include <malloc.h>

#include <cstdlib>

#include "core/base/budget.hpp"

namespace idealroot {
namespace {

std::int64_t size_of(void* block) { return static_cast<std::int64_t>(malloc_usable_size(block)); }

// Neither library survives an exception or a null block, so budgets stop work long before this fails.
void* counted(void* block) {
  if (block == nullptr) std::abort();
  count_allocation(size_of(block));
  return block;
}

void* allocate(std::size_t bytes) { return counted(std::malloc(bytes)); }

void* allocate_zeroed(std::size_t count, std::size_t bytes) { return counted(std::calloc(count, bytes)); }

void* reallocate(void* block, std::size_t bytes) {
  count_allocation(-size_of(block));
  return counted(std::realloc(block, bytes == 0 ? 1 : bytes));
}

void release(void* block) {
  count_allocation(-size_of(block));
  std::free(block);
}

}  // namespace

void count_library_allocations() {
  mp_set_memory_functions(
      allocate, [](void* block, std::size_t, std::size_t bytes) { return reallocate(block, bytes); },
      [](void* block, std::size_t) { release(block); });
  __flint_set_memory_functions(allocate, allocate_zeroed, reallocate, release);
}

void release_thread_caches() { flint_cleanup(); }

}  // namespace idealroot
