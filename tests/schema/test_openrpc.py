"""The OpenRPC document tells the truth."""

import json
import re
import unittest

import jsonschema

from contract import answer, document, results_of, validate_params, validate_result


def examples():
    for method in document()["methods"]:
        (example,) = method["examples"]
        yield method["name"], {p["name"]: p["value"] for p in example["params"]}, example["result"]["value"]


class OpenRpc(unittest.TestCase):
    def test_schemas_are_valid_and_each_is_used(self):
        shared = document()["components"]["schemas"]
        own = [field["schema"] for m in document()["methods"] for field in [*m["params"], m["result"]]]
        for schema in [*shared.values(), *own]:
            jsonschema.Draft7Validator.check_schema(schema)
        self.assertEqual(set(re.findall(r"#/components/schemas/(\w+)", json.dumps(document()))), set(shared))

    def test_each_example_is_valid_and_gives_its_result(self):
        results = results_of([(name, params) for name, params, _ in examples()])
        for (name, params, shown), result in zip(examples(), results):
            with self.subTest(name):
                validate_params(name, params)
                validate_result(name, result)
                validate_result(name, shown)
                if name != "rpc.discover":
                    self.assertEqual(result, shown)

    def test_schema_and_service_refuse_the_same_malformed_params(self):
        for name, params, _ in examples():
            variants = [{**params, key: True} for key in params] + [{**params, "extra": 1}]
            variants += [dict(list(params.items())[1:])] if params else []
            batch = [{"jsonrpc": "2.0", "id": 1, "method": name, "params": variant} for variant in variants]
            for variant, reply in zip(variants, json.loads(answer(json.dumps(batch))), strict=True):
                with self.subTest(name, params=variant):
                    self.assertRaises(jsonschema.ValidationError, validate_params, name, variant)
                    self.assertEqual(reply["error"]["code"], -32602)

    def test_a_result_schema_refuses_what_a_client_could_misread(self):
        good = {"n": 2, "order": {"basis": [["1"]]}, "index": "1", "root": {"basis": ["3"]}}
        validate_result("ideal.root", good)
        for change in [{"n": "2"}, {"index": 1}, {"index": "1.5"}, {"root": {"basis": [[3]]}}]:
            self.assertRaises(jsonschema.ValidationError, validate_result, "ideal.root", {**good, **change})


if __name__ == "__main__":
    unittest.main()
