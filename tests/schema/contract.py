"""Calls the real program, and holds its requests and results to its own OpenRPC document."""

import functools
import json
import os
import subprocess

import jsonschema


def answer(body):
    run = subprocess.run([os.environ["IDEALROOT"], "call"], input=body, capture_output=True, encoding="utf-8")
    assert run.returncode in (0, 1), run.stderr
    return run.stdout.strip()


def results_of(calls):
    batch = [{"jsonrpc": "2.0", "id": i, "method": m, "params": p} for i, (m, p) in enumerate(calls)]
    replies = sorted(json.loads(answer(json.dumps(batch))), key=lambda reply: reply["id"])
    for call, reply in zip(calls, replies, strict=True):
        assert "result" in reply, (call, reply)
    return [reply["result"] for reply in replies]


@functools.cache
def document():
    return results_of([("rpc.discover", {})])[0]


def method_named(name):
    return next(method for method in document()["methods"] if method["name"] == name)


def validate(instance, schema):
    jsonschema.Draft7Validator({**schema, "components": document()["components"]}).validate(instance)


def validate_params(name, params):
    declared = method_named(name)["params"]
    validate(params, {
        "properties": {param["name"]: param["schema"] for param in declared},
        "required": [param["name"] for param in declared if param["required"]],
        "additionalProperties": False,
    })


def validate_result(name, result):
    # Stricter than the document, which lets results grow: no member may go undeclared.
    validate(result, {**method_named(name)["result"]["schema"], "additionalProperties": False})
