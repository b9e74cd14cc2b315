"""SIGTERM and SIGINT."""

import signal

from harness import PATIENCE, QUICK_RESULT, ServerTest, post_bytes, quick, slow, wait_until


class Shutdown(ServerTest):
    def terminate(self):
        self.server.process.terminate()
        wait_until(lambda: self.server.get("/readyz").status == 503, "/readyz fails")

    def assert_clean_exit(self):
        self.assertEqual(self.server.process.wait(PATIENCE), 0)

    def test_idle_connections_do_not_delay_the_exit(self):
        self.start("--grace-ms", 600_000)
        self.assert_quick_result(self.connect().post(quick()))
        self.server.process.send_signal(signal.SIGINT)
        self.assert_clean_exit()
        self.assertEqual([line["event"] for line in self.server.log()][-2:], ["stopping", "stopped"])

    def test_accepted_requests_are_answered_and_new_ones_refused(self):
        self.start("--workers", 1, "--grace-ms", 600_000)
        running, = self.occupy_workers(1)
        request = post_bytes(quick())
        half_sent = self.connect().send(request[:-5])
        waiting = self.connect().send(request)
        self.server.await_metric("queue_depth", 1)
        self.terminate()

        self.assertEqual(self.server.get("/healthz").status, 200)
        refusal = self.server.post(quick("new"))
        self.assert_refusal(refusal, 503, -32002)
        self.assertEqual(refusal.json["id"], "new")
        running.close()
        for response in [waiting.receive(), half_sent.send(request[-5:]).receive()]:
            self.assert_quick_result(response)
            self.assertEqual(response.headers["connection"], "close")
        self.assert_clean_exit()

    def test_what_outlasts_the_grace_is_told_to_retry(self):
        self.start("--workers", 2, "--grace-ms", 1000)
        single, = self.occupy_workers(1)
        batch = self.connect().send(post_bytes([quick(0), slow(1)]))
        self.connect().send(b"POST / HT")
        self.server.await_metric("busy_workers", 2)
        self.server.process.terminate()
        self.assert_refusal(single.receive(), 503, -32002)
        response = batch.receive()
        self.assertEqual((response.status, response.json[0]["result"]), (200, QUICK_RESULT))
        self.assertEqual(response.json[1]["error"]["code"], -32002)
        self.assert_clean_exit()

    def test_requests_are_taken_during_the_delay_and_a_second_signal_ends_it(self):
        self.start("--workers", 2, "--shutdown-delay-ms", 600_000)
        running, = self.occupy_workers(1)
        self.terminate()
        self.assert_quick_result(self.server.post(quick()))
        self.server.process.terminate()
        self.assert_refusal(running.receive(), 503, -32002)
        self.assert_clean_exit()
