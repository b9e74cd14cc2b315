#include "proto/decode/refusal.hpp"

#include <fmt/core.h>

#include "proto/text/wording.hpp"

namespace idealroot::proto {

const char* reason_of(Flaw flaw) {
  switch (flaw) {
    case Flaw::not_an_algebra:
      return "not_an_algebra";
    case Flaw::not_an_order:
      return "not_an_order";
    case Flaw::not_an_ideal:
      return "not_an_ideal";
    case Flaw::not_full_rank:
      return "not_full_rank";
    case Flaw::not_a_morphism:
      return "not_a_morphism";
    case Flaw::not_invertible:
      return reason::not_invertible;
    case Flaw::not_integral:
      return "not_integral";
    case Flaw::not_coprime:
      return "not_coprime";
    case Flaw::not_reduced:
      return "not_reduced";
  }
  throw std::logic_error("a flaw has no reason");
}

void refuse(const json::Value& value, const char* why, const std::string& sentence) {
  BadParameter error(why, sentence);
  error.offset = value.offset();
  throw std::move(error);
}

void refuse(const json::Value& value, Flaw flaw, const std::string& sentence) {
  refuse(value, reason_of(flaw), sentence);
}

void refuse_member(const json::Value& object, std::string_view name, const char* why,
                   const std::string& sentence) {
  constexpr std::size_t longest_name = 100;
  BadParameter error(why, sentence);
  error.offset = object.offset();
  error.member = shortened(name, longest_name);
  throw std::move(error);
}

void refuse_type(const json::Value& value, std::string_view wanted) {
  refuse(value, reason::wrong_type, fmt::format("This is {}; send {}.", describe(value.kind()), wanted));
}

void require_length(const json::Value& value, std::size_t length, std::string_view items,
                    std::string_view each) {
  if (!value.is(json::Kind::array)) refuse_type(value, fmt::format("an array of {}", items));
  if (value.size() == length) return;
  refuse(value, reason::wrong_length,
         fmt::format("This array of {} has length {}; it needs {}, one for each {}.", items, value.size(),
                     length, each));
}

}  // namespace idealroot::proto
