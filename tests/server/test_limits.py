"""Each limit is a flag, and its refusal names it."""

import json
import resource
import unittest

from harness import SANITIZED, Server, ServerTest, quick, rpc, run, wait_until, wordy

HUNGRY = rpc("ideal.power", {"algebra": "x^200+x+1", "ideal": "x+3", "exponent": 2000})

PAST_LIMIT = [
    ("body_bytes", 1000, quick(ideal=[2] * 1000)),
    ("json_depth", 5, quick(ideal=[[[[[[2]]]]]])),
    ("expression_depth", 5, quick(ideal="(" * 10 + "2" + ")" * 10)),
    ("rank", 4, quick(algebra="x^5-2")),
    ("integer_bits", 1000, quick(ideal="3^2000")),
    ("ideals", 3, rpc("ideal.coprime_basis", {"algebra": "x", "ideals": [2, 3, 5, 7]})),
    ("morphisms", 2, quick(morphisms=[{"map": {"image": "-x"}}] * 3)),
    ("batch_entries", 3, [quick()] * 4),
    ("reply_bytes", 1000, wordy(1000)),
    ("memory_bytes", 1 << 20, HUNGRY),
]


class Limits(ServerTest):
    def test_each_limit_when_serving_and_calling(self):
        for limit, maximum, request in PAST_LIMIT:
            flag = "--max-" + limit.replace("_", "-")
            with self.subTest(limit), Server(flag, maximum) as server:
                self.assert_limit(server.post(request).error, limit, maximum)
                self.assert_quick_result(server.post(quick()))
                called = run("call", flag, maximum, input=request)
                self.assert_limit(json.loads(called.stdout)["error"], limit, maximum)

    def test_the_reply_limit_covers_a_whole_batch(self):
        self.start("--max-reply-bytes", 10_000, "--workers", 1)
        replies = self.server.post([wordy(2000, i) for i in range(4)] + [quick()]).json
        self.assertEqual(["result" in reply for reply in replies], [True, True, False, False, True])
        self.assert_limit(replies[2]["error"], "reply_bytes", 10_000)

    def test_json_is_charged_to_the_memory_budget(self):
        self.start("--max-memory-bytes", "4M")
        self.assert_limit(self.server.post(quick(ideal=[[]] * 2_000_000)).error, "memory_bytes", 4 << 20)

    def test_the_cache_is_bounded(self):
        self.start("--max-cache-bytes", "200K")
        replies = self.server.post([quick(i, algebra=f"x^8-{i}") for i in range(2, 500)]).json
        self.assertTrue(all("result" in reply for reply in replies))
        self.assertTrue(0 < self.server.metrics()["idealroot_cache_bytes"] <= 200 << 10)

    def test_connections(self):
        self.start("--max-connections", 3)
        held = [self.connect() for _ in range(3)]
        for connection in held:
            self.assert_quick_result(connection.post(quick()))
        self.assert_limit(self.server.post(quick()).error, "connections", 3)
        self.assertEqual([self.server.get(path).status for path in ["/healthz", "/readyz"]], [200, 503])
        held[0].close()
        wait_until(lambda: "result" in self.server.post(quick()).json, "there is room again")

    @unittest.skipIf(SANITIZED, "a sanitizer needs descriptors of its own")
    def test_running_out_of_descriptors_is_survived(self):
        self.start(preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_NOFILE, (32, 32)))
        crowd = [self.connect() for _ in range(60)]
        for connection in crowd:
            self.assert_quick_result(connection.post(quick()))
            connection.close()

    def test_the_defaults_fit_real_use(self):
        self.start()
        for request in [rpc("ideal.root", {"algebra": "x^256+1", "ideal": 9}),
                        rpc("order.info", {"algebra": {"polynomial": [10**10_000 + 1, 0, 1]}}),
                        rpc("ideal.sum", {"algebra": "x", "ideals": list(range(1, 100_001))})]:
            self.assertIn("result", self.server.post(request).json)


@unittest.skipIf(SANITIZED, "sanitizers map and keep memory of their own")
class Memory(ServerTest):
    def test_small_requests_for_much_under_a_cap_on_memory_and_time(self):
        def cap():
            resource.setrlimit(resource.RLIMIT_DATA, (512 << 20,) * 2)
            resource.setrlimit(resource.RLIMIT_CPU, (60, 60))

        self.start("--workers", 2, preexec_fn=cap)
        self.assertLess(self.server.log("listening")[0]["memory_bytes"], 256 << 20)
        replies = self.server.post([
            quick(algebra="x^999999999+1"),
            quick(ideal="9^999999999999"),
            quick(ideal="(x+1)^(2^62)"),
            quick(ideal="2^2^2^2^2^2"),
            quick(algebra="(x+3^600000)^500"),
            wordy(10**12),
            rpc("ideal.power", {"algebra": "x^500+x+1", "ideal": "x+3", "exponent": 1000}),
        ]).json
        self.assertEqual([reply["error"]["code"] for reply in replies], [-32003] * len(replies), replies)
        self.assert_refusal(self.server.post(b"[[" + b"[]," * 20_000_000 + b"0]]"), 200, -32003)
        self.assert_quick_result(self.server.post(quick()))

    def test_memory_goes_back_to_the_system(self):
        self.start("--workers", 2)

        def resident():
            return self.server.metrics()["idealroot_resident_memory_bytes"]

        before = resident()
        ideals = [[str(3**100 + i)] for i in range(150_000)]
        request = rpc("ideal.sum", {"algebra": "x^2+1", "ideals": ideals})
        self.assertIn("result", self.server.post(request).json)
        wait_until(lambda: resident() < before + (16 << 20), "the memory is returned")
