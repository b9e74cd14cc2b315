"""The longest stretch without a checkpoint, on requests at the default limits."""

import random

from measure import bench_core, compact, duration, keep, rpc, table
from scaling import linear_ideals

OUTCOMES = {"0": "result", "-32001": "deadline", "-32003": "limit"}


def requests():
    rng = random.Random(1)

    def number(bits):
        return str(rng.getrandbits(bits) | 1)

    def numbers(count, bits):
        return [number(bits) for _ in range(count)]

    longest = 2**20 - 64
    long, other = numbers(2, longest)
    wide = {"polynomial": numbers(256, 33220) + [1]}
    dense = {"polynomial": numbers(512, 8) + [1]}
    conductor = {"basis": ["1"] + [f"2*x^{i}" for i in range(1, 512)]}
    return {
        "Root of a fraction of two 2^20-bit integers":
            rpc("ideal.root", {"algebra": "x", "ideal": f"{long}/{other}"}),
        "Root of an element with 2^20-bit coordinates, rank 4":
            rpc("ideal.root", {"algebra": "x^4+1", "ideal": [[long, other, other, 1]]}),
        "Quotient of ideals with 2^20-bit minima, rank 2":
            rpc("ideal.quotient", {"algebra": "x^2+1", "ideal": long, "by": [f"x+{number(longest // 2)}"]}),
        "Discriminant, degree 256 with 10,000-digit coefficients": rpc("order.info", {"algebra": wide}),
        "Root of (36) there": rpc("ideal.root", {"algebra": wide, "ideal": 36}),
        "Root of an element there": rpc("ideal.root", {"algebra": wide, "ideal": [numbers(256, 8)]}),
        "Root of an element with 10,000-digit coordinates, rank 256":
            rpc("ideal.root", {"algebra": "x^256+1", "ideal": [numbers(256, 33220)]}),
        "Inverse of an element, rank 512": rpc("ideal.info", {"algebra": dense, "ideal": "1/(x^300+3)"}),
        "Root of (4) in Z + 2·Z[θ], rank 512":
            rpc("ideal.root", {"algebra": dense, "order": conductor, "ideal": 4}),
        "Relations of 200,000 ideals": {**linear_ideals(200000), "method": "ideal.relations"},
        "Coprime basis of 100,000 integers of 1,000 bits":
            rpc("ideal.coprime_basis", {"algebra": "x", "ideals": numbers(100000, 1000)}),
        "Primality of 2^859433 − 1":
            rpc("order.maximal_at", {"algebra": "x^2+1", "primes": [str(2**859433 - 1)]}),
    }


def report():
    rows = []
    for k, (name, message) in enumerate(requests().items()):
        keep(f"gap-{k}.json", compact(message))
        gap, code = bench_core("gap", compact(message)).split()
        rows.append([name, OUTCOMES[code], duration(max(float(gap), 0.001))])
    return table(["Request", "Ended by", "Longest gap"], rows)
