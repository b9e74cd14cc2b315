"""soak.py [SECONDS]: good, bad, slow and abandoned requests against build/idealroot on loopback.

Fails on any wrong or missing reply, or if memory is still growing in the last third of the run.
"""

import random
import statistics
import sys
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor

from harness import QUICK_RESULT, Connection, Server, encode, post_bytes, quick, rpc, slow, wordy

CLIENTS = 6
PRIMES = [101, 65537, 2**61 - 1, 2**127 - 1]


def good(connection, rng):
    id = rng.getrandbits(80)
    return connection.post(quick(id)).json == {"jsonrpc": "2.0", "id": id, "result": QUICK_RESULT}


def new_order(connection, rng):
    """The prime divides no discriminant here, so n is the exponent."""
    prime, n = rng.choice(PRIMES), rng.randint(2, 30)
    algebra = f"x^{rng.randint(2, 10)}-{prime * rng.randint(1, 10**6) + 1}"
    return connection.post(quick(algebra=algebra, ideal=prime**n)).json["result"]["n"] == n


def batch(connection, rng):
    count = rng.randint(1, 300)
    replies = connection.post([quick(i) for i in range(count)]).json
    return [(reply["id"], reply["result"]) for reply in replies] == [(i, QUICK_RESULT) for i in range(count)]


def large(connection, rng):
    digits = rng.randint(1, 100_000)
    reply = connection.post(encode(wordy(digits)).ljust(rng.randint(1, 4 << 20))).json
    return reply["result"]["ideal"]["basis"][0][0] == "1" + "0" * digits


def bad(connection, rng):
    code, request = rng.choice([(-32700, encode(quick())[:rng.randrange(80)]),
                                (-32601, rpc("ideal.factor", {})),
                                (-32602, quick(ideal="1+i")), (-32003, quick(ideal="9^999999999999"))])
    return connection.post(request).error["code"] == code


def timed_out(connection, rng):
    return connection.post(slow(timeout_ms=rng.randint(1, 100))).error["code"] == -32001


def abandoned(connection, rng):
    request = post_bytes(rng.choice([slow(), [slow(), slow(), quick()], encode(slow()).ljust(1 << 20)]))
    with Connection(connection.socket.getpeername()[1]) as other:
        other.send(request[:rng.choice([None, rng.randrange(len(request))])])
        time.sleep(rng.random() / 50)
    return good(connection, rng)


WEIGHTS = {good: 600, new_order: 200, bad: 150, batch: 10, large: 10, timed_out: 5, abandoned: 5}


def client(server, seed, end):
    rng, counts = random.Random(seed), Counter()
    with Connection(server.port) as connection:
        while time.monotonic() < end:
            kind, = rng.choices(list(WEIGHTS), WEIGHTS.values())
            assert kind(connection, rng), f"a wrong reply to a request of the kind {kind.__name__}"
            counts[kind.__name__] += 1
            time.sleep(0.02)
    return counts


def main(seconds):
    end = time.monotonic() + seconds
    # A small cache is full early, so that it cannot pass for a leak.
    with Server("--workers", 2, "--max-cache-bytes", "8M") as server, ThreadPoolExecutor(CLIENTS) as pool:
        clients = [pool.submit(client, server, seed, end) for seed in range(CLIENTS)]
        resident = []
        while time.monotonic() < end:
            resident.append(server.metrics()["idealroot_resident_memory_bytes"] / 2**20)
            time.sleep(0.5)
        counts = sum((future.result() for future in clients), Counter())
        for gauge in ["busy_workers", "queue_depth", "buffered_bytes"]:
            server.await_metric(gauge, 0)
    third = len(resident) // 3
    medians = [statistics.median(resident[i * third:(i + 1) * third]) for i in range(3)]
    print(f"{counts.total()} requests, none wrong or missing: {dict(counts.most_common())}")
    print("Resident MiB, median of each third:", *(f"{m:.1f}" for m in medians), f"peak {max(resident):.1f}")
    assert medians[2] <= 1.1 * medians[1] + 2, "memory is still growing"


if __name__ == "__main__":
    main(float(sys.argv[1]) if len(sys.argv) > 1 else 600)
