"""Deadlines and hang-ups. Any wait here ends within PATIENCE, long before the default deadline."""

import time

from harness import QUICK_RESULT, ServerTest, encode, post_bytes, quick, run, slow


class Deadlines(ServerTest):
    def test_the_reply_comes_no_earlier_than_asked_and_frees_the_worker(self):
        self.start("--workers", 1)
        start = time.monotonic()
        response = self.server.post(slow("mine", timeout_ms=300))
        self.assertGreaterEqual(time.monotonic() - start, 0.3)
        self.assert_refusal(response, 200, -32001)
        self.assertEqual(response.json["id"], "mine")
        self.assert_quick_result(self.server.post(quick()))

    def test_the_flag_caps_the_parameter(self):
        self.start("--timeout-ms", 200)
        for request in [slow(), slow(timeout_ms=3_600_000)]:
            response = self.server.post(request)
            self.assert_refusal(response, 200, -32001)
            self.assertIn("--timeout-ms", response.error["message"])

    def test_time_in_the_queue_counts_for_small_and_large_bodies(self):
        self.start("--workers", 1)
        self.occupy_workers(1)
        for size in [0, 1 << 20]:
            response = self.server.post(encode(quick(7, timeout_ms=100)).ljust(size))
            self.assert_refusal(response, 200, -32001)
            self.assertEqual(response.json["id"], 7)
        self.assertEqual(self.server.metrics()["idealroot_queue_depth"], 0)

    def test_parsing_counts(self):
        self.start("--timeout-ms", 1)
        self.assert_refusal(self.server.post(quick(ideal=[1] * 3_000_000)), 200, -32001)

    def test_each_entry_of_a_batch_has_its_own(self):
        self.start("--workers", 1)
        replies = self.server.post([slow(0, timeout_ms=600), quick(1, timeout_ms=100), quick(2)]).json
        self.assertEqual([reply["error"]["code"] for reply in replies[:2]], [-32001, -32001])
        self.assertEqual(replies[2]["result"], QUICK_RESULT)

    def test_call_has_deadlines_too(self):
        done = run("call", "--timeout-ms", 100, input=slow())
        self.assertEqual(done.returncode, 1)
        self.assertIn(b"-32001", done.stdout)


class HangUps(ServerTest):
    def setUp(self):
        self.start("--workers", 2)

    def test_running_and_waiting_work_is_cancelled(self):
        running = self.occupy_workers(2)
        waiting = self.connect().send(post_bytes(slow()))
        self.server.await_metric("queue_depth", 1)
        waiting.close()
        self.server.await_metric("queue_depth", 0)
        running[0].close()
        self.server.await_metric("busy_workers", 1)
        self.server.await_metric('requests_total{method="ideal.root",outcome="cancelled"}', 2)

    def test_a_whole_batch_is_cancelled_with_more_requests_behind_it(self):
        connection = self.connect().send(post_bytes([slow(i) for i in range(200)]))
        self.server.await_metric("busy_workers", 2)
        connection.send(post_bytes(slow())).close()
        self.server.await_metric("busy_workers", 0)
        self.server.await_metric("buffered_bytes", 0)
