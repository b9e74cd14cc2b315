"""The examples in the manual are what the program answers.

An example is a fenced block with a request, bare or in a curl call, and then a json block with its reply.
"""

import json
import re
import shlex
import unittest
from pathlib import Path

from contract import answer, document

ROOT = Path(__file__).resolve().parents[2]


def examples(page):
    blocks = re.findall(r"^```(\w*)\n(.*?)^```$", (ROOT / page).read_text("utf-8"), re.M | re.S)
    for (kind, text), (next_kind, reply) in zip(blocks, blocks[1:]):
        if '"method"' not in text or next_kind != "json" or '"method"' in reply:
            continue
        if kind == "sh":
            words = shlex.split(text, comments=True)
            text = words[words.index("-d") + 1]
        yield text, reply


class Manual(unittest.TestCase):
    def test_examples(self):
        for page in ["README.md", "docs/protocol.md"]:
            with self.subTest(page):
                found = list(examples(page))
                self.assertTrue(found)
                for request, reply in found:
                    self.assertEqual(json.loads(answer(request)), json.loads(reply))

    def test_the_reference_has_each_method_with_its_members(self):
        lines = (ROOT / "docs/protocol.md").read_text("utf-8").splitlines()
        common = {"algebra", "order", "format", "timeout_ms", "morphisms"}
        for method in document()["methods"]:
            (row,) = [line for line in lines if line.startswith(f"| `{method['name']}`")]
            members = {param["name"] for param in method["params"]} - common
            if method["name"] != "rpc.discover":
                members |= set(method["result"]["schema"]["required"])
            self.assertLessEqual(members, set(re.findall(r"`(\w+)`", row)), method["name"])


if __name__ == "__main__":
    unittest.main()
