// Bounds the memory that waiting bodies and unsent replies hold together. For the I/O thread only.
#pragma once

#include <cstddef>
#include <utility>

namespace idealroot::server {

struct BufferPool {
  std::size_t capacity;
  std::size_t used = 0;
};

// What one request holds of the pool.
class BufferShare {
 public:
  BufferShare() = default;
  explicit BufferShare(BufferPool& pool) : pool_(&pool) {}
  BufferShare(BufferShare&& other) noexcept : pool_(other.pool_), bytes_(std::exchange(other.bytes_, 0)) {}
  BufferShare& operator=(BufferShare&& other) noexcept {
    std::swap(pool_, other.pool_);
    std::swap(bytes_, other.bytes_);
    return *this;
  }
  ~BufferShare() { resize(0); }

  // Small requests always fit, so large ones cannot shut them out; the limit on connections bounds them.
  // So does a request that is alone, which a retry would not help.
  [[nodiscard]] bool try_resize(std::size_t bytes) {
    const std::size_t others = pool_->used - bytes_;
    if (bytes > bytes_ && bytes > small_bytes && others > 0 && others + bytes > pool_->capacity) return false;
    resize(bytes);
    return true;
  }

  void resize(std::size_t bytes) {
    if (bytes <= small_bytes) bytes = 0;
    if (bytes != bytes_) pool_->used = pool_->used - bytes_ + bytes;
    bytes_ = bytes;
  }

 private:
  static constexpr std::size_t small_bytes = std::size_t{32} << 10;

  BufferPool* pool_ = nullptr;
  std::size_t bytes_ = 0;
};

}  // namespace idealroot::server
