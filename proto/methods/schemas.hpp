// The JSON Schemas (draft 7) that the types of the method table name.
#pragma once

#include <string_view>

namespace idealroot::proto {

inline constexpr std::string_view component_schemas = R"json({
"Boolean": {"type": "boolean"},
"String": {"type": "string"},
"Object": {"type": "object"},
"Count": {"type": "integer", "minimum": 0},
"Exact": {"description": "A rational number in lowest terms.",
  "type": "string", "pattern": "^(0|-?[1-9][0-9]*(/[1-9][0-9]*)?)$"},
"Number": {"description": "An integer of any length, or a string such as 3/2 or 2^100.",
  "type": ["integer", "string"]},
"Format": {"enum": ["coordinates", "text"], "default": "coordinates"},
"Coordinates": {"type": "array", "items": {"$ref": "#/components/schemas/Number"}},
"Table": {"description": "Entry [i][j] is the coordinates of e_i * e_j.",
  "type": "array", "minItems": 1,
  "items": {"type": "array", "items": {"$ref": "#/components/schemas/Coordinates"}}},
"Algebra": {"description": "Q[x]/(f) with the ambient basis 1, x, x^2, ..., or a multiplication table.",
  "oneOf": [
    {"type": "string"},
    {"type": "object", "required": ["polynomial"], "additionalProperties": false, "properties": {
      "polynomial": {"description": "As text, or its coefficients from the constant term up.",
        "oneOf": [{"type": "string"}, {"$ref": "#/components/schemas/Coordinates"}]},
      "variable": {"type": "string"}}},
    {"type": "object", "required": ["table"], "additionalProperties": false, "properties": {
      "table": {"$ref": "#/components/schemas/Table"}}}]},
"Element": {"description": "A multiple of 1, an expression, or ambient coordinates.",
  "oneOf": [{"$ref": "#/components/schemas/Number"}, {"$ref": "#/components/schemas/Coordinates"}]},
"Elements": {"type": "array", "items": {"$ref": "#/components/schemas/Element"}},
"Order": {"description": "The Z-span of a basis, or the ring that some elements generate.",
  "type": "object", "minProperties": 1, "maxProperties": 1, "additionalProperties": false, "properties": {
    "basis": {"$ref": "#/components/schemas/Elements"},
    "generators": {"$ref": "#/components/schemas/Elements"}}},
"Ideal": {"description": "One generator, several generators over R, or the Z-span of a basis.",
  "oneOf": [
    {"$ref": "#/components/schemas/Number"},
    {"$ref": "#/components/schemas/Elements"},
    {"type": "object", "minProperties": 1, "maxProperties": 1, "additionalProperties": false, "properties": {
      "basis": {"$ref": "#/components/schemas/Elements"},
      "generators": {"$ref": "#/components/schemas/Elements"}}}]},
"FiniteRing": {"description": "The sum of the groups Z/d_i, with a product.",
  "type": "object", "required": ["moduli", "table"], "additionalProperties": false, "properties": {
    "moduli": {"$ref": "#/components/schemas/Coordinates"},
    "table": {"$ref": "#/components/schemas/Table"}}},
"Morphism": {"description": "An isomorphism onto the target; with no target, an automorphism.",
  "type": "object", "required": ["map"], "additionalProperties": false, "properties": {
    "map": {"description": "The image of the variable, or that of each vector of the ambient basis.",
      "type": "object", "minProperties": 1, "maxProperties": 1, "additionalProperties": false, "properties": {
        "image": {"$ref": "#/components/schemas/Element"},
        "matrix": {"$ref": "#/components/schemas/Elements"}}},
    "target": {"type": "object", "required": ["algebra"], "additionalProperties": false,
      "oneOf": [{"required": ["ideal"]}, {"required": ["ideals"]}], "properties": {
        "algebra": {"$ref": "#/components/schemas/Algebra"},
        "order": {"$ref": "#/components/schemas/Order"},
        "ideal": {"$ref": "#/components/schemas/Ideal"},
        "ideals": {"type": "array", "items": {"$ref": "#/components/schemas/Ideal"}}}}}},
"Matrix": {"type": "array", "items": {"type": "array", "items": {"$ref": "#/components/schemas/Exact"}}},
"Lattice": {"description": "Its lower-triangular Hermite basis, as coordinates or as expressions.",
  "type": "object", "required": ["basis"], "properties": {
    "basis": {"minItems": 1, "oneOf": [
      {"$ref": "#/components/schemas/Matrix"}, {"type": "array", "items": {"type": "string"}}]}}},
"SparseVector": {"description": "Pairs of a position, rising from 0, and a value that is not 0.",
  "type": "array", "items": {"type": "array", "minItems": 2, "maxItems": 2, "items": {"type": "integer"}}},
"FiniteWitness": {"type": "object", "required": ["in", "generators"], "properties": {
    "in": {"enum": ["source", "target"]},
    "generators": {"$ref": "#/components/schemas/Matrix"}}},
"InducedMorphism": {"description": "Row i of on_m is the image of basis element i of m, on the target's m.",
  "type": "object", "required": ["matrix", "target", "on_order"], "properties": {
    "matrix": {"$ref": "#/components/schemas/Matrix"},
    "target": {"description": "The result of a direct request on the target.", "type": "object"},
    "permutation": {"description": "Factor i goes to the target's factor permutation[i].",
      "type": "array", "items": {"$ref": "#/components/schemas/Count"}},
    "on_factors": {"type": "array", "items": {"$ref": "#/components/schemas/Matrix"}}},
  "patternProperties": {"^on_(order|root|ideal|numerator|denominator)$": {
    "oneOf": [{"$ref": "#/components/schemas/Matrix"}, {"type": "null"}]}}}
})json";

}  // namespace idealroot::proto
