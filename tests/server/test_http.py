"""HTTP as clients speak it."""

import json
import socket
import subprocess
import time

from harness import PATIENCE, QUICK_RESULT, ServerTest, encode, head, post_bytes, quick, slow, wordy


def chunked(message):
    body = encode(message)
    parts = [body[start:start + 17] for start in range(0, len(body), 17)]
    chunks = b"".join(b"%x;a=b\r\n%s\r\n" % (len(part), part) for part in parts)
    return head(headers={"Transfer-Encoding": "chunked"}) + chunks + b"0\r\nExpect: x\r\n\r\n"


class Http(ServerTest):
    def setUp(self):
        self.start("--max-body-bytes", "1M")

    def test_plain_curl(self):
        command = ["curl", "-qsS", "--noproxy", "*", self.server.url, "-d", json.dumps(quick())]
        reply = json.loads(subprocess.check_output(command, timeout=PATIENCE))
        self.assertEqual(reply, {"jsonrpc": "2.0", "id": 1, "result": QUICK_RESULT})

    def test_any_content_type_on_one_connection(self):
        connection = self.connect()
        for content_type in ["application/json", "text/plain", "application/json-rpc; charset=utf-8"]:
            response = connection.post(quick(), {"Content-Type": content_type})
            self.assert_quick_result(response)
            self.assertEqual(response.headers["content-type"], "application/json")

    def test_expect_continue(self):
        body = encode(quick())
        connection = self.connect()
        connection.send(head(headers={"Content-Length": len(body), "Expect": "100-Continue"}))
        self.assertEqual(connection.receive().status, 100)
        self.assert_quick_result(connection.send(body).receive())

    def test_expect_continue_from_a_client_that_does_not_wait(self):
        connection = self.connect()
        self.assertEqual(connection.post(quick(), {"Expect": "100-continue"}).status, 100)
        self.assert_quick_result(connection.receive())

    def test_chunked_body_with_extensions_and_a_trailer(self):
        connection = self.connect()
        self.assert_quick_result(connection.send(chunked(quick())).receive())
        self.assert_quick_result(connection.post(quick()))

    def test_one_byte_at_a_time(self):
        connection = self.connect()
        connection.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        for request in [chunked(quick()), post_bytes(quick())]:
            for byte in request:
                connection.send(bytes([byte]))
                time.sleep(0.001)
            self.assert_quick_result(connection.receive())

    def test_http_1_0_closes_unless_asked_not_to(self):
        connection = self.connect()
        kept = connection.send(post_bytes(quick(), {"Connection": "keep-alive"}, version="1.0")).receive()
        self.assertEqual(kept.headers["connection"], "keep-alive")
        self.assert_quick_result(connection.send(post_bytes(quick(), version="1.0")).receive())
        self.assertTrue(connection.is_closed_by_server())

    def test_head_has_the_length_and_no_body(self):
        connection = self.connect()
        for path in ["/", "/healthz", "/readyz", "/openrpc.json", "/nowhere"]:
            brief = connection.send(head("HEAD", path)).receive(has_body=False)
            full = connection.send(head("GET", path)).receive()
            self.assertEqual(brief.status, full.status)
            self.assertEqual(int(brief.headers["content-length"]), len(full.body))

    def test_pipelined_requests_are_answered_in_order(self):
        requests = [slow(0, timeout_ms=200), *map(quick, range(1, 300))]
        connection = self.connect().send(b"\r\n".join(map(post_bytes, requests)))
        self.assertEqual([connection.receive().json["id"] for _ in requests], list(range(300)))

    def test_a_client_that_has_finished_sending_still_gets_its_reply(self):
        connection = self.connect().send(post_bytes(slow(timeout_ms=700)))
        connection.socket.shutdown(socket.SHUT_WR)
        self.assert_refusal(connection.receive(), 200, -32001)

    def test_query_and_absolute_target(self):
        self.assertEqual(self.server.get("/healthz?probe=1").body, b"ok\n")
        self.assert_quick_result(self.server.ask(post_bytes(quick(), path=self.server.url)))

    def test_large_body_and_reply(self):
        batch = [wordy(20_000, i) if i % 2 else quick(i) for i in range(600)]
        replies = self.server.post(batch).json
        self.assertEqual([reply["id"] for reply in replies], list(range(600)))
        for reply in replies[1::2]:
            self.assertEqual(reply["result"]["ideal"]["basis"][1][1], "1" + "0" * 20_000)

    def test_openrpc_is_what_discover_returns(self):
        discovered = self.server.post({"jsonrpc": "2.0", "id": 1, "method": "rpc.discover"}).json["result"]
        self.assertEqual(self.server.get("/openrpc.json").json, discovered)

    def test_404_and_405(self):
        self.assert_refusal(self.server.ask(post_bytes(quick(), path="/rpc")), 404, -32600)
        for method, path in [("PUT", "/"), ("BREW", "/"), ("POST", "/healthz")]:
            response = self.server.ask(post_bytes(quick(), method=method, path=path))
            self.assert_refusal(response, 405, -32600)
            self.assertEqual("POST" in response.headers["allow"], path == "/")

    def test_413_however_the_body_comes(self):
        body = b" " * (8 << 20)
        chunk = b"1000\r\n%s\r\n" % body[:4096]
        for request in [post_bytes(body),
                        head(headers={"Content-Length": 10**12, "Expect": "100-continue"}),
                        head(headers={"Transfer-Encoding": "chunked"}) + chunk * 300]:
            response = self.server.ask(request)
            self.assertEqual(response.status, 413)
            self.assert_limit(response.error, "body_bytes", 1 << 20)
        self.assert_quick_result(self.server.post(encode(quick()).ljust(1 << 20)))

    def test_431_for_one_long_field_or_many_short_ones(self):
        for headers in [{"Cookie": "c" * 100_000}, {f"X-{i}": "y" for i in range(10_000)}]:
            response = self.server.post(quick(), headers)
            self.assertEqual(response.status, 431)
            self.assert_limit(response.error, "header_bytes", 32768)
        self.assert_quick_result(self.server.post(quick(), {"Cookie": "c" * 20_000}))

    def test_what_is_not_http_we_speak(self):
        for status, request in [
            (400, b"\x16\x03\x01\x02\x00\x01\x00\x01\xfc\x03\x03"),
            (400, b"PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n"),
            (400, encode(quick()) + b"\r\n\r\n"),
            (400, head(headers={"Content-Length": "-1"})),
            (400, head(headers={"Content-Length": 4, "Transfer-Encoding": "chunked"}) + b"0\r\n\r\n"),
            (400, head(headers={"Transfer-Encoding": "chunked"}) + b"zz\r\n"),
            (415, post_bytes(quick(), {"Content-Encoding": "gzip"})),
            (417, post_bytes(quick(), {"Expect": "miracles"})),
            (501, head(headers={"Transfer-Encoding": "gzip"})),
        ]:
            with self.subTest(request):
                connection = self.connect().send(request)
                self.assert_refusal(connection.receive(), status, -32600)
                self.assertTrue(connection.is_closed_by_server())


class Timeouts(ServerTest):
    def setUp(self):
        self.start("--io-timeout-ms", 1000, "--idle-timeout-ms", 1000)

    def test_silent_and_idle_connections_are_closed(self):
        silent, idle = self.connect(), self.connect()
        self.assert_quick_result(idle.post(quick()))
        self.assertTrue(silent.is_closed_by_server())
        self.assertTrue(idle.is_closed_by_server())

    def test_a_stalled_head_or_body_gets_408(self):
        request = post_bytes(quick())
        for connection in [self.connect().send(request[:10]), self.connect().send(request[:-10])]:
            self.assert_refusal(connection.receive(), 408, -32600)

    def test_a_trickle_does_not_keep_a_connection(self):
        connection = self.connect().send(head(headers={"Content-Length": 100_000}))
        for _ in range(PATIENCE * 10):
            if any(line["status"] == 408 for line in self.server.log("request")):
                return self.assertEqual(connection.receive().status, 408)
            connection.send(b" ")
            time.sleep(0.1)
        self.fail("the trickle was never cut off")

    def test_a_steady_upload_may_take_longer_than_the_timeout(self):
        body = encode(quick()).ljust(40 * 50_000)
        connection = self.connect().send(head(headers={"Content-Length": len(body)}))
        for start in range(0, len(body), 50_000):
            connection.send(body[start:start + 50_000])
            time.sleep(0.05)
        self.assert_quick_result(connection.receive())

    def test_a_computation_may_take_longer_than_the_timeouts(self):
        self.assert_refusal(self.server.post(slow(timeout_ms=2000)), 200, -32001)

    def test_a_client_that_never_reads_loses_its_reply(self):
        self.connect().send(post_bytes([wordy(50_000)] * 300))
        self.server.await_metric('requests_total{method="ideal.power",outcome="ok"}', 300)
        self.server.await_metric("buffered_bytes", 0)
        self.server.await_metric("connections", 1)
