"""How time and memory grow, and what the server adds."""

import random
import re
import subprocess
import tempfile
from statistics import median

from measure import (Server, bench_core, compact, duration, keep, peak_megabytes, quick, ratio, rpc, table,
                     time_request)


def linear_ideals(count):
    rng = random.Random(count)
    ideals = [[[rng.randrange(-2**20, 2**20), rng.randrange(1, 2**20), 0, 0]] for _ in range(count)]
    return rpc("ideal.coprime_basis", {"algebra": "x^4+2*x^3-3*x+12", "ideals": ideals})


def generic_cube(degree, bits):
    rng = random.Random(bits)
    size = max(bits // (3 * degree), 1)
    element = "+".join(f"{rng.getrandbits(size)}*x^{i}" for i in range(degree))
    return rpc("ideal.root", {"algebra": f"x^{degree}-x-1", "ideal": f"({element})^3"})


def by_basis(message):
    ideal = time_request(rpc("ideal.sum", {"algebra": message["params"]["algebra"],
                                           "ideals": [message["params"]["ideal"]]}))[0]["ideal"]
    return rpc("ideal.root", {**message["params"], "ideal": ideal})


def deep_conductor():
    basis = ["1"] + [f"2^200*x^{i}" for i in range(1, 8)]
    return rpc("ideal.root", {"algebra": "x^8+1", "order": {"basis": basis}, "ideal": 2})


def tensor_table():
    """Z[√-1, √2, √-3, √5, √-7, √13] on its 64 monomials."""
    squares = [-1, 2, -3, 5, -7, 13]

    def entry(i, j):
        value = 1
        for bit, square in enumerate(squares):
            value *= square if (i & j) >> bit & 1 else 1
        return [value * (k == i ^ j) for k in range(64)]

    products = [[entry(i, j) for j in range(64)] for i in range(64)]
    return rpc("ideal.root", {"algebra": {"table": products}, "ideal": 6})


def huge_exponents():
    rng = random.Random(1)
    params = linear_ideals(1000)["params"]
    exponents = [6 * rng.randrange(10**99) for _ in range(1000)]
    return rpc("power_product.root", {**params, "exponents": exponents})


def single_requests():
    cases = {
        "Coprime basis of 1,000 ideals (a + bθ) of a quartic order": linear_ideals(1000),
        "The same, 10,000 ideals": linear_ideals(10000),
        "The same, 100,000 ideals": linear_ideals(100000),
        "Root of a product of 1,000 such ideals with 100-digit exponents": huge_exponents(),
        "Root in degree 16 from a generator, 20,000 bits": generic_cube(16, 20000),
        "Root in degree 16 from a generator, 200,000 bits": generic_cube(16, 200000),
        "Root in degree 16 from a basis, 20,000 bits": by_basis(generic_cube(16, 20000)),
        "Root in degree 16 from a basis, 200,000 bits": by_basis(generic_cube(16, 200000)),
        "Root in degree 256 from a generator, 20,000 bits": generic_cube(256, 20000),
        "Root of (2) in Z + 2^200·Z[ζ16]": deep_conductor(),
        "Root of (6) in a table of rank 64": tensor_table(),
    }
    rows = []
    for k, (name, message) in enumerate(cases.items()):
        keep(f"single-{k}.json", compact(message))
        _, first, later = time_request(message)
        rows.append([name, duration(first), duration(later), f"{peak_megabytes(message):.0f} MB"])
    return table(["Request", "First", "Repeated", "Server's peak memory"], rows)


def without_peer():
    rows = []
    for line in (bench_core("plain") + bench_core("flint")).splitlines():
        name, rank, ours, theirs = line.split("\t")
        over = "over " if float(theirs) < 0 else ""
        rows.append([name, rank, duration(float(ours)), over + duration(abs(float(theirs))),
                     over + ratio(abs(float(theirs)) / float(ours))])
    return table(["Workload", "Rank", "Ours", "Reference", "×"], sorted(rows, key=lambda row: row[0]))


def rate(server, message, connections):
    with tempfile.NamedTemporaryFile("wb", suffix=".lua") as script:
        if message:
            script.write(b'wrk.method = "POST"\nwrk.body = [==[' + compact(message) + b"]==]\n")
            assert "result" in server.post(message).json
        script.flush()
        url = server.url + ("/" if message else "/healthz")
        command = ["wrk", "-t1", f"-c{connections}", "-d3s", "-s", script.name, url]
        output = subprocess.check_output(command, text=True)
    assert "Non-2xx" not in output and "Socket errors" not in output, output
    return float(re.search(r"Requests/sec:\s*(\S+)", output)[1])


def throughput():
    heavy = generic_cube(32, 20000)
    with Server("--workers", 1) as one, Server("--workers", 2) as two:
        runs = [[rate(two, None, 64), rate(two, quick(), 64), rate(one, heavy, 8), rate(two, heavy, 8)]
                for _ in range(3)]
    health, small, single, double = map(median, zip(*runs))
    return table(["Load", "Requests a second", "Ratio"], [
        ["`/healthz`", f"{health:,.0f}", ""],
        ["The README's request", f"{small:,.0f}", f"{small / health:.2f}"],
        ["A root in degree 32 from a generator, one worker", f"{single:,.0f}", ""],
        ["The same, two workers", f"{double:,.0f}", f"{double / single:.2f}"],
    ])
