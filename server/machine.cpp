#include "server/machine.hpp"

#include <sched.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <cstdint>
#include <fstream>
#include <string>
#include <thread>

namespace idealroot::server {
namespace {

namespace fs = std::filesystem;

// "No limit" is spelled max, -1, or a number near 2^63.
std::optional<std::size_t> read_number(const fs::path& file, int position = 0) {
  constexpr std::int64_t boundless = std::int64_t{1} << 62;
  std::ifstream in(file);
  std::int64_t number = 0;
  for (int i = 0; i <= position; ++i) in >> number;
  if (!in || number <= 0 || number >= boundless) return std::nullopt;
  return static_cast<std::size_t>(number);
}

std::optional<std::size_t> quota_in_cores(std::optional<std::size_t> quota,
                                          std::optional<std::size_t> period) {
  if (!quota || !period) return std::nullopt;
  return (*quota + *period - 1) / *period;
}

void tighten(std::optional<std::size_t>& limit, std::optional<std::size_t> other) {
  if (other && (!limit || *other < *limit)) limit = other;
}

void read_group(const fs::path& group, CgroupLimits& limits) {
  tighten(limits.cores, quota_in_cores(read_number(group / "cpu.max"), read_number(group / "cpu.max", 1)));
  tighten(limits.cores,
          quota_in_cores(read_number(group / "cpu.cfs_quota_us"), read_number(group / "cpu.cfs_period_us")));
  tighten(limits.memory_bytes, read_number(group / "memory.max"));
  tighten(limits.memory_bytes, read_number(group / "memory.limit_in_bytes"));
}

}  // namespace

CgroupLimits cgroup_limits(const fs::path& root) {
  CgroupLimits limits;
  std::ifstream memberships(root / "proc/self/cgroup");
  std::string hierarchy;
  std::string controllers;
  std::string path;
  while (std::getline(memberships, hierarchy, ':') && std::getline(memberships, controllers, ':') &&
         std::getline(memberships, path)) {
    // A container sees its own group at the top of the mount, and a host sees it at the end of the path.
    fs::path group = root / "sys/fs/cgroup" / controllers;
    read_group(group, limits);
    for (const fs::path& step : fs::path(path).relative_path()) read_group(group /= step, limits);
  }
  return limits;
}

std::size_t usable_cores() {
  std::optional<std::size_t> cores = std::max(std::thread::hardware_concurrency(), 1U);
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) tighten(cores, CPU_COUNT(&allowed));
  tighten(cores, cgroup_limits().cores);
  return *cores;
}

std::optional<std::size_t> memory_cap() {
  std::optional<std::size_t> cap = cgroup_limits().memory_bytes;
  for (const auto resource : {RLIMIT_AS, RLIMIT_DATA}) {
    rlimit limit{};
    if (getrlimit(resource, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY) tighten(cap, limit.rlim_cur);
  }
  return cap;
}

std::size_t resident_bytes() {
  return read_number("/proc/self/statm", 1).value_or(0) * static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
}

void raise_descriptor_limit() {
  rlimit limit{};
  if (getrlimit(RLIMIT_NOFILE, &limit) != 0) return;
  limit.rlim_cur = limit.rlim_max;
  setrlimit(RLIMIT_NOFILE, &limit);
}

}  // namespace idealroot::server
