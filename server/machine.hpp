// What the machine, or the container around us, lets this process use.
#pragma once

#include <cstddef>
#include <filesystem>
#include <optional>

namespace idealroot::server {

// The tightest limits on the process's control group and its ancestors, in cgroup v1 or v2.
struct CgroupLimits {
  std::optional<std::size_t> cores;  // Rounded up.
  std::optional<std::size_t> memory_bytes;
};
CgroupLimits cgroup_limits(const std::filesystem::path& root = "/");

std::size_t usable_cores();
std::optional<std::size_t> memory_cap();
std::size_t resident_bytes();

// Many systems start a process with 1,024 descriptors and allow far more.
void raise_descriptor_limit();

}  // namespace idealroot::server
