// The OpenRPC document, written from the method table.
#include <fmt/core.h>

#include <algorithm>

#include "proto/json/parse.hpp"
#include "proto/methods/pipeline.hpp"
#include "proto/methods/schemas.hpp"

namespace idealroot::proto {
namespace {

constexpr std::string_view preamble =
    R"("openrpc":"1.2.6","info":{"title":"idealroot","version":")" IDEALROOT_API_VERSION
    R"(","description":"Canonical roots of fractional ideals of any order."})";

std::string schema_of(std::string_view type) {
  if (type.ends_with("[]")) {
    return fmt::format(R"({{"type":"array","items":{}}})", schema_of(type.substr(0, type.size() - 2)));
  }
  if (type.ends_with('?')) {
    return fmt::format(R"({{"oneOf":[{},{{"type":"null"}}]}})", schema_of(type.substr(0, type.size() - 1)));
  }
  return fmt::format(R"({{"$ref":"#/components/schemas/{}"}})", type);
}

void write_result_schema(JsonWriter& out, const std::vector<Field>& fields) {
  out.open('{');
  out.key("type").raw(R"("object")");
  out.key("required").array(fields, [&](const Field& field) {
    if (field.is_required) out.raw(json::quote(field.name));
  });
  out.key("properties").open('{');
  for (const Field& field : fields) {
    // Draft 7 ignores whatever stands beside a $ref.
    out.key(field.name)
        .raw(fmt::format(R"({{"description":{},"allOf":[{}]}})", json::quote(field.meaning),
                         schema_of(field.type)));
  }
  out.close('}');
  out.close('}');
}

// Its result is computed, so it cannot go stale.
void write_example(JsonWriter& out, const Method& method) {
  const json::Document document = json::parse(method.example, out.limits().json_depth);
  const Members params(json::Value(document), method.param_names);
  out.open('{');
  out.key("name").raw(json::quote(method.name));
  out.key("params").open('[');
  for_each_member(params.object(), [&](std::string_view name, const json::Value& value) {
    out.raw(fmt::format(R"({{"name":"{}","value":{}}})", name, value.source()));
  });
  out.close(']');
  out.key("result").open('{');
  out.key("name").raw(R"("result")");
  if (method.name == "rpc.discover") {
    out.key("summary").raw(R"("Abridged, as the document cannot hold itself.")");
    out.key("value").raw(fmt::format(R"({{{},"methods":[]}})", preamble));
  } else {
    OrderCache no_cache(0);
    run_method(method, params, no_cache, out.key("value"));
  }
  out.close('}');
  out.close('}');
}

void write_method(JsonWriter& out, const Method& method) {
  std::vector<Field> params = method.params;  // OpenRPC wants the required ones first.
  std::stable_partition(params.begin(), params.end(), [](const Field& field) { return field.is_required; });

  out.open('{');
  out.key("name").raw(json::quote(method.name));
  out.key("summary").raw(json::quote(method.summary));
  out.key("paramStructure").raw(R"("by-name")");
  out.key("params").array(params, [&](const Field& field) {
    out.raw(fmt::format(R"({{"name":"{}","description":{},"required":{},"schema":{}}})", field.name,
                        json::quote(field.meaning), field.is_required, schema_of(field.type)));
  });
  out.key("result").open('{');
  out.key("name").raw(R"("result")");
  write_result_schema(out.key("schema"), method.result);
  out.close('}');
  out.key("examples").open('[');
  write_example(out, method);
  out.close(']');
  out.close('}');
}

std::string write_document() {
  // The document is kept for everyone, so it must not fail with the budget of the first to ask.
  const Budget unlimited;
  const BudgetScope scope(unlimited);
  const Limits limits;
  std::string schemas(component_schemas);
  std::erase(schemas, '\n');  // A reply is one line.

  std::string document;
  JsonWriter out(document, limits);
  out.open('{');
  out.raw(preamble);
  out.key("methods").array(methods(), [&](const Method& method) { write_method(out, method); });
  out.key("components").open('{');
  out.key("schemas").raw(schemas);
  out.close('}');
  out.close('}');
  return document;
}

}  // namespace

const std::string& openrpc_document() {
  static const std::string document = write_document();
  return document;
}

}  // namespace idealroot::proto
