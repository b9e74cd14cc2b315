// Runs a fuzz target on each line of a file.
#include <fstream>
#include <string>

#include "target.hpp"

int main(int argc, char** argv) {
  require(argc == 2, "Usage: fuzz_TARGET SEEDS");
  std::ifstream seeds(argv[1]);
  std::size_t count = 0;
  for (std::string line; std::getline(seeds, line); ++count) {
    LLVMFuzzerTestOneInput(reinterpret_cast<const std::uint8_t*>(line.data()), line.size());
  }
  require(count > 0, "There are no seeds.");
}
