"""Any lattice of any result, in either format, can be sent back as input."""

import random
import subprocess
import unittest

from contract import results_of, validate_params, validate_result

NAMES = ["x", "_a", "θ", "K.1", "$.1", "\\zeta_{8}", "e", "e1"]
TABLES = [
    {"algebra": {"table": [[[1, 0], [0, 0]], [[0, 0], [0, 1]]]}, "order": {"basis": [1, "12*e2"]}},
    {"algebra": {"table": [[[0, 0], ["1/2", 0]], [["1/2", 0], [0, "1/2"]]]}, "order": {"basis": [1, "e1/3"]}},
]


def random_setting(rng):
    if rng.random() < 0.2:
        return rng.choice(TABLES), 2
    rank = rng.randint(1, 4)
    coefficients = [rng.choice([0, 0, 4, -9, 27, rng.randint(-30, 30)]) for _ in range(rank)]
    return {"algebra": {"polynomial": coefficients + [rng.choice([1, 1, 4, "-2/3"])],
                        "variable": rng.choice(NAMES)}}, rank


def random_calls(rng):
    setting, rank = random_setting(rng)

    def ideal():
        size = rng.choice([9, 9, 10**30])
        return [rng.choice([4, 72, "8/27", size**2]),
                [f"{rng.randint(-size, size)}/{rng.choice([1, 1, 2, size])}" for _ in range(rank)]]

    identity = {"map": {"matrix": [[int(i == j) for j in range(rank)] for i in range(rank)]}}
    for name in ["root", "blowup", "torsion", "split"]:
        yield f"ideal.{name}", {**setting, "ideal": ideal(), "morphisms": [identity]}
    for name in ["coprime_basis", "sum", "product", "intersection", "relations"]:
        yield f"ideal.{name}", {**setting, "ideals": [ideal(), ideal()]}
    yield "ideal.nth_root", {**setting, "ideal": 64, "n": rng.randint(1, 4), "morphisms": [identity]}
    yield "ideal.quotient", {**setting, "ideal": ideal(), "by": ideal()}
    yield "ideal.power", {**setting, "ideal": ideal(), "exponent": 3}
    yield "ideal.info", {**setting, "ideal": ideal()}
    yield "ideal.etale", {**setting, "ideal": 12}
    yield "power_product.root", {**setting, "ideals": [ideal(), 9], "exponents": [10**20, -6]}
    yield "order.info", setting


def echoes(params, result):
    """For each lattice of the result: a request that should give it back, and under which member."""
    setting = {"algebra": params["algebra"], "order": result.get("order") or params.get("order")}
    for key, member in result.items():
        for lattice in member if key == "factors" else [member]:
            if not isinstance(lattice, dict):
                continue
            if key in ("order", "multiplier_ring"):
                yield lattice, "order", ("order.info", {**setting, "order": lattice})
            else:
                yield lattice, "ideal", ("ideal.sum", {**setting, "ideals": [lattice]})


class RoundTrip(unittest.TestCase):
    def test_results_are_valid_and_come_back_unchanged(self):
        rng = random.Random(3)
        calls = [call for _ in range(25) for call in random_calls(rng)]
        found = {"coordinates": [], "text": []}
        for form in found:
            results = results_of([(name, {**params, "format": form}) for name, params in calls])
            for (name, params), result in zip(calls, results):
                validate_params(name, params)
                validate_result(name, result)
                found[form] += echoes(params, result)
        self.assertGreater(len(found["text"]), len(calls))
        for sent in found.values():
            for form, wanted in found.items():
                back = results_of([(name, {**params, "format": form}) for _, _, (name, params) in sent])
                for (lattice, key, call), result in zip(wanted, back, strict=True):
                    self.assertEqual(result[key], lattice, call)

    def test_text_is_what_pari_prints(self):
        rng = random.Random(4)
        params = [{"algebra": "x^4-x-1", "ideals": [[f"{rng.randint(1, 6)}/{rng.randint(1, 3)}*x+1/2"]]}
                  for _ in range(20)] + [{"algebra": "x^4-x-1", "ideals": [1]}]

        def elements(form):
            results = results_of([("ideal.sum", {**p, "format": form}) for p in params])
            return [element for result in results for element in result["ideal"]["basis"]]

        script = "".join(f"print(Polrev([{','.join(row)}]))\n" for row in elements("coordinates"))
        pari = subprocess.run(["gp", "-qf"], input=script, capture_output=True, text=True, check=True)
        self.assertEqual(elements("text"), pari.stdout.splitlines())


if __name__ == "__main__":
    unittest.main()
