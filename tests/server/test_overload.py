"""More work than there are workers, and more bytes than there are buffers."""

from harness import QUICK_RESULT, SANITIZED, ServerTest, encode, post_bytes, quick, slow, wordy


class Queue(ServerTest):
    def test_a_full_queue_gives_503_and_recovers(self):
        self.start("--workers", 1, "--queue", 2)
        running, = self.occupy_workers(1)
        waiting = [self.connect().send(post_bytes(quick())) for _ in range(2)]
        self.server.await_metric("queue_depth", 2)

        refused = self.connect()
        notification = {key: value for key, value in quick().items() if key != "id"}
        for message, id in [(quick("late"), "late"), ([quick(), quick()], None), (notification, None)]:
            response = refused.post(message)
            self.assert_refusal(response, 503, -32002)
            self.assertEqual((response.json["id"], response.headers["retry-after"]), (id, "1"))
        self.assertEqual([self.server.get(path).status for path in ["/healthz", "/readyz"]], [200, 200])

        running.close()
        for connection in waiting:
            self.assert_quick_result(connection.receive())
        self.assert_quick_result(refused.post(quick()))

    def test_a_batch_may_be_longer_than_the_queue(self):
        self.start("--workers", 2, "--queue", 0)
        replies = self.server.post([quick(i) for i in range(2000)]).json
        self.assertEqual(replies, [{"jsonrpc": "2.0", "id": i, "result": QUICK_RESULT} for i in range(2000)])

    def test_a_batch_uses_every_worker_but_starves_nobody(self):
        self.start("--workers", 3)
        self.connect().send(post_bytes([slow(i) for i in range(50)]))
        for _ in range(3):
            self.server.await_metric("busy_workers", 3)
            self.assert_quick_result(self.server.post(quick()))

    def test_an_entry_that_gave_way_is_still_answered(self):
        self.start("--workers", 2)
        batch = self.connect().send(post_bytes([slow(i, timeout_ms=3000) for i in range(2)]))
        self.server.await_metric("busy_workers", 2)
        self.assert_quick_result(self.server.post(quick()))
        self.assertEqual([reply["error"]["code"] for reply in batch.receive().json], [-32001, -32001])

    def test_probes_overtake_the_parsing_of_a_large_body(self):
        self.start("--workers", 1)
        body = b"[[" + b"[]," * (1_500_000 if SANITIZED else 15_000_000) + b"!"
        large = self.connect().send(post_bytes(body))
        self.server.await_metric("buffered_bytes", len(body))  # True only from its last byte to its refusal.
        self.assertEqual(self.server.get("/healthz").status, 200)
        self.assert_refusal(large.receive(), 200, -32700)


class Buffers(ServerTest):
    def setUp(self):
        self.start("--max-buffer-bytes", "1M")

    def hold_buffers(self):
        holder = self.connect().send(post_bytes(encode(quick()).ljust(900_001))[:-1])
        self.server.await_metric("buffered_bytes", 900_000)
        return holder

    def test_large_bodies_share_a_bound_that_spares_small_ones(self):
        holder = self.hold_buffers()
        large = encode(quick()).ljust(500_000)
        self.assert_refusal(self.server.post(large), 503, -32002)
        self.assert_quick_result(self.server.post(quick()))
        self.assert_quick_result(holder.send(b" ").receive())
        self.assert_quick_result(self.server.post(large))
        self.server.await_metric("buffered_bytes", 0)

    def test_a_parsed_body_counts_for_what_it_holds(self):
        self.hold_buffers()
        self.assert_refusal(self.server.post(quick(ideal=[[2]] * 18_000)), 503, -32002)

    def test_replies_count(self):
        holder = self.hold_buffers()
        self.assert_refusal(self.server.post(wordy(100_000)), 503, -32002)
        holder.close()
        self.server.await_metric("buffered_bytes", 0)
        self.assertIn("result", self.server.post(wordy(100_000)).json)

    def test_a_request_that_is_alone_may_pass_the_bound(self):
        self.assert_quick_result(self.server.post(encode(quick()).ljust(3 << 20)))
