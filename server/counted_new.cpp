// Replaces operator new and delete, so that containers are charged to the running thread's budget.
#include <malloc.h>

#include <cstdint>
#include <cstdlib>
#include <new>

#include "core/base/budget.hpp"

namespace {

void* try_allocate(std::size_t bytes) noexcept {
  void* block = std::malloc(bytes == 0 ? 1 : bytes);
  idealroot::count_allocation(static_cast<std::int64_t>(malloc_usable_size(block)));
  return block;
}

void* allocate(std::size_t bytes) {
  void* block = try_allocate(bytes);
  if (block == nullptr) throw std::bad_alloc();
  return block;
}

void release(void* block) noexcept {
  idealroot::count_allocation(-static_cast<std::int64_t>(malloc_usable_size(block)));
  std::free(block);
}

}  // namespace

// Every form is spelled out, because the sanitizers bring their own versions of those left out.
void* operator new(std::size_t bytes) { return allocate(bytes); }
void* operator new[](std::size_t bytes) { return allocate(bytes); }
void* operator new(std::size_t bytes, const std::nothrow_t&) noexcept { return try_allocate(bytes); }
void* operator new[](std::size_t bytes, const std::nothrow_t&) noexcept { return try_allocate(bytes); }
void operator delete(void* block) noexcept { release(block); }
void operator delete[](void* block) noexcept { release(block); }
void operator delete(void* block, std::size_t) noexcept { release(block); }
void operator delete[](void* block, std::size_t) noexcept { release(block); }
void operator delete(void* block, const std::nothrow_t&) noexcept { release(block); }
void operator delete[](void* block, const std::nothrow_t&) noexcept { release(block); }
