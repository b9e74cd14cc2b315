#include "server/machine.hpp"

#include <doctest/doctest.h>
#include <unistd.h>

#include <fstream>
#include <map>
#include <string>

namespace idealroot::server {
namespace {

CgroupLimits limits_given(const std::map<std::string, std::string>& files) {
  const auto root = std::filesystem::temp_directory_path() / ("idealroot-cgroup-" + std::to_string(getpid()));
  for (const auto& [name, text] : files) {
    std::filesystem::create_directories((root / name).parent_path());
    std::ofstream(root / name) << text << '\n';
  }
  const CgroupLimits limits = cgroup_limits(root);
  std::filesystem::remove_all(root);
  return limits;
}

TEST_CASE("a container's quota is rounded up to whole cores") {
  const auto limits = limits_given({{"proc/self/cgroup", "0::/"},
                                    {"sys/fs/cgroup/cpu.max", "150000 100000"},
                                    {"sys/fs/cgroup/memory.max", "1073741824"}});
  CHECK(limits.cores == 2U);
  CHECK(limits.memory_bytes == 1073741824U);
}

TEST_CASE("the tightest ancestor counts") {
  const auto limits = limits_given({{"proc/self/cgroup", "0::/system.slice/idealroot.service"},
                                    {"sys/fs/cgroup/system.slice/cpu.max", "300000 100000"},
                                    {"sys/fs/cgroup/system.slice/idealroot.service/cpu.max", "800000 100000"},
                                    {"sys/fs/cgroup/system.slice/idealroot.service/memory.max", "max"}});
  CHECK(limits.cores == 3U);
  CHECK_FALSE(limits.memory_bytes);
}

TEST_CASE("cgroup v1 is read too") {
  const auto limits = limits_given({{"proc/self/cgroup", "4:memory:/docker/1\n2:cpu,cpuacct:/docker/1"},
                                    {"sys/fs/cgroup/cpu,cpuacct/cpu.cfs_quota_us", "50000"},
                                    {"sys/fs/cgroup/cpu,cpuacct/cpu.cfs_period_us", "100000"},
                                    {"sys/fs/cgroup/memory/memory.limit_in_bytes", "536870912"}});
  CHECK(limits.cores == 1U);
  CHECK(limits.memory_bytes == 536870912U);
}

TEST_CASE("every spelling of no limit is none") {
  const auto limits = limits_given({{"proc/self/cgroup", "4:memory:/\n1:cpu:/\n0::/"},
                                    {"sys/fs/cgroup/cpu.max", "max 100000"},
                                    {"sys/fs/cgroup/cpu/cpu.cfs_quota_us", "-1"},
                                    {"sys/fs/cgroup/cpu/cpu.cfs_period_us", "100000"},
                                    {"sys/fs/cgroup/memory/memory.limit_in_bytes", "9223372036854771712"}});
  CHECK_FALSE(limits.cores);
  CHECK_FALSE(limits.memory_bytes);
}

}  // namespace
}  // namespace idealroot::server
