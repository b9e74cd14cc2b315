"""Runs the benchmark and prints its tables. With --write, they replace those in docs/performance.md."""

import argparse
import re
from pathlib import Path

import against_pari
import gaps
import plot
import scaling

DOCS = Path(__file__).resolve().parents[2] / "docs"


def main():
    def pari():
        rows = against_pari.measure_all()
        if arguments.write:
            plot.draw(rows, DOCS / "performance.svg")
        return against_pari.report(rows)

    parts = {"pari": pari, "no-peer": scaling.without_peer, "scaling": scaling.single_requests,
             "throughput": scaling.throughput, "gaps": gaps.report}
    parser = argparse.ArgumentParser(prog="scripts/bench", description=__doc__)
    parser.add_argument("--only", choices=parts, action="append", help="run this part; may be repeated")
    parser.add_argument("--write", action="store_true")
    arguments = parser.parse_args()
    for name in arguments.only or parts:
        text = parts[name]()
        print(text, end="\n\n", flush=True)
        if arguments.write:
            page = DOCS / "performance.md"
            block = re.compile(f"(?<=<!-- {name} -->\n).*?(?=<!-- end -->)", re.DOTALL)
            page.write_text(block.sub(lambda _: text + "\n", page.read_text(), count=1))


if __name__ == "__main__":
    main()
