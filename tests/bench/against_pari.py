"""Roots in maximal orders: PARI's idealispower, and ours in process and over HTTP."""

import subprocess
import sys
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from statistics import geometric_mean

from measure import bench_core, compact, duration, keep, ratio, rpc, table, time_request

FAMILIES = {
    "basis": "generic, by a basis",
    "one_generator": "generic, one generator",
    "two_generators": "generic, two from `idealtwoelt`",
    "long_generator": "generic, two long generators",
    "split": "above one split prime",
    "wild": "wild, one prime above 2",
    "wild_split": "wild, several above 2",
    "non_power": "non-power, norm a power",
    "non_power_hidden": "non-power, minimum a power too",
    "compositum": "compositum",
}
SIZES = [(16, 500), (16, 20000), (32, 4000), (64, 2000), (64, 20000)]
SMALL = [(family, degree, 200) for family in ("basis", "one_generator", "wild") for degree in (2, 4, 8)]


@dataclass
class Row:
    family: str
    degree: int
    bits: int
    meets_discriminant: bool
    pari_setup: float
    pari: float
    in_process: float
    request: float
    first_request: float


def read_matrix(line):
    _, columns, denominator, *entries = map(int, line.split())
    texts = [str(Fraction(entry, denominator)) for entry in entries]
    return [texts[i:i + columns] for i in range(0, len(texts), columns)]


def measure(family, degree, bits):
    script = Path(__file__).with_name("workloads.gp")
    call = f'workload("{family}", {degree}, {bits})'
    gp = ["gp", "-q", "-f", "-s", "2G", "-D", "nbthreads=1", script]
    output = subprocess.check_output(gp, input=call, text=True)
    summary, numbers = output.split("\n", 1)
    setup, pari, norm_bits, meets = summary.split()
    polynomial, order, given, n, root, by_basis = numbers.splitlines()

    params = {"algebra": {"polynomial": read_matrix(polynomial)[0]},
              "ideal": {"basis" if by_basis == "1" else "generators": read_matrix(given)}}
    if order.split()[2] != "1":
        params["order"] = {"basis": read_matrix(order)}
    keep(f"{family}-{degree}-{bits}.json", compact(rpc("ideal.root", params)))
    keep(f"{family}-{degree}-{bits}.txt", numbers.encode())
    result, first, later = time_request(rpc("ideal.root", params))
    assert (result["n"], result["index"], result["root"]["basis"]) == (int(n), "1", read_matrix(root)), call
    row = Row(family, degree, int(norm_bits), meets == "1", float(setup), float(pari),
              float(bench_core("root", numbers.encode())), later, first)
    print(*cells(row), sep="  ", file=sys.stderr)
    return row


def cells(row):
    return [FAMILIES[row.family] + (" †" if row.meets_discriminant else ""), row.degree, row.bits,
            duration(row.pari), duration(row.in_process), ratio(row.pari / row.in_process),
            duration(row.request), ratio(row.pari / row.request),
            ratio((row.pari_setup + row.pari) / row.first_request)]


def measure_all():
    return [measure(*case) for case in [(family, *size) for family in FAMILIES for size in SIZES] + SMALL]


def report(rows):
    large = [row for row in rows if row.degree >= 16]
    groups = [
        ("Whole request, degree 16 and up", [row.pari / row.request for row in large]),
        ("The same, without the non-powers that PARI refuses on sight",
         [row.pari / row.request for row in large if row.family != "non_power" or row.meets_discriminant]),
        ("In process, degree 16 and up, away from the discriminant",
         [row.pari / row.in_process for row in large if not row.meets_discriminant]),
        ("In process, degree 16 and up, meeting it",
         [row.pari / row.in_process for row in large if row.meets_discriminant]),
        ("In process, degrees 2 to 8", [row.pari / row.in_process for row in rows if row.degree < 16]),
        ("First request against `nfinit` and `idealispower`, degree 16 and up",
         [(row.pari_setup + row.pari) / row.first_request for row in large]),
    ]
    summary = table(["Times PARI's speed", "Workloads", "Geometric mean", "Lowest"],
                    [[name, len(found), ratio(geometric_mean(found)), ratio(min(found))]
                     for name, found in groups])
    header = ["Workload", "Degree", "Norm bits", "PARI", "In process", "×", "Request", "×", "First request ×"]
    return summary + "\n\n" + table(header, map(cells, rows))
