"""What the parts of the benchmark share: the programs, and the rule for timing."""

import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

sys.path.append(str(Path(__file__).resolve().parents[1] / "server"))
from harness import PROGRAM, Connection, Server, post_bytes, quick, rpc  # noqa: E402,F401

BENCH_CORE = Path(PROGRAM).parent / "tests/bench/bench_core"


def seconds_of(action, repeats=1):
    start = time.perf_counter()
    for _ in range(repeats):
        action()
    return (time.perf_counter() - start) / repeats


def best_seconds(action):
    """The mean of the fastest of three batches of at least 0.1 s. A run of over a second is not repeated."""
    repeats, best = 1, seconds_of(action)
    if best > 1:
        return best
    while best * repeats < 0.1:
        repeats *= 2
        best = seconds_of(action, repeats)
    return min(best, seconds_of(action, repeats), seconds_of(action, repeats))


def compact(message):
    return json.dumps(message, separators=(",", ":")).encode()


def bench_core(mode, text=b""):
    with tempfile.NamedTemporaryFile() as file:
        file.write(text)
        file.flush()
        return subprocess.check_output([BENCH_CORE, mode, file.name], text=True)


def time_request(message):
    """On a new server with one worker: the result, the first request's seconds, and a later one's."""
    data = post_bytes(compact(message))
    with Server("--workers", 1) as server, Connection(server.port) as connection:
        connection.post(quick())
        replies = []
        first = seconds_of(lambda: replies.append(connection.send(data).receive()))
        assert "result" in replies[0].json, replies[0].body
        return replies[0].json["result"], first, best_seconds(lambda: connection.send(data).receive())


def peak_megabytes(message):
    """The resident memory of a new server at its highest, after one request."""
    with Server("--workers", 1) as server:
        assert "result" in server.post(compact(message)).json
        status = Path(f"/proc/{server.process.pid}/status").read_text()
        return int(status.split("VmHWM:")[1].split()[0]) / 1024


def keep(name, data):
    """Saves an input for profiling, if BENCH_KEEP names a folder."""
    if folder := os.environ.get("BENCH_KEEP"):
        Path(folder, name).write_bytes(data)


def duration(seconds):
    for unit, size in (("s", 1), ("ms", 1e-3), ("µs", 1e-6)):
        if seconds >= 0.9995 * size or unit == "µs":
            return f"{seconds / size:.3g} {unit}"


def ratio(value):
    return f"{value:,.0f}" if value >= 20 else f"{value:.1f}" if value >= 1 else f"{value:.2f}"


def table(header, rows):
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join("| " + " | ".join(map(str, line)) + " |" for line in lines)
