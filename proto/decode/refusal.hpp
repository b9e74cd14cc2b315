// Pinning a fault on the value that caused it.
#pragma once

#include "core/base/invalid_input.hpp"
#include "proto/bad_parameter.hpp"
#include "proto/json/value.hpp"

namespace idealroot::proto {

const char* reason_of(Flaw flaw);

[[noreturn]] void refuse(const json::Value& value, const char* why, const std::string& sentence);
[[noreturn]] void refuse(const json::Value& value, Flaw flaw, const std::string& sentence);
[[noreturn]] void refuse_member(const json::Value& object, std::string_view name, const char* why,
                                const std::string& sentence);
// `wanted` is a noun phrase, such as "an array of primes".
[[noreturn]] void refuse_type(const json::Value& value, std::string_view wanted);

// An array, with one item for each `each`.
void require_length(const json::Value& value, std::size_t length, std::string_view items,
                    std::string_view each);

// Runs `step`. A fault that has no place yet is laid at `value`.
template <class Step>
auto blame(const json::Value& value, Step step) {
  try {
    return step();
  } catch (const InvalidInput& error) {
    refuse(value, error.flaw, error.what());
  } catch (BadParameter& error) {
    if (!error.offset) error.offset = value.offset();
    throw;
  }
}

}  // namespace idealroot::proto
