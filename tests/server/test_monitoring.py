"""The log and the metrics."""

import json
import re
import subprocess

from harness import (PATIENCE, PROGRAM, ROOT, Connection, Endpoint, ServerTest, environment, head, post_bytes,
                     quick, rpc, slow)


class Log(ServerTest):
    def test_one_line_for_each_request_with_none_of_its_text(self):
        self.start("--workers", 1)
        self.server.post(quick("secret", algebra="secret^2+4"))
        self.server.post([quick(), rpc('secret"\n', {})])
        self.server.ask(head("SECRET", '/secret"'))
        self.server.get("/healthz")
        self.occupy_workers(1)[0].close()
        self.server.stop()

        lines = self.server.log("request")
        members = ["http_method", "path", "status", "method", "outcome", "calls", "errors"]
        self.assertEqual([[line[member] for member in members] for line in lines], [
            ["POST", "/", 200, "ideal.root", "ok", 1, 0],
            ["POST", "/", 200, "batch", "method_not_found", 2, 1],
            ["other", "other", 404, "unknown", "invalid_request", 1, 1],
            ["POST", "/", 499, "ideal.root", "cancelled", 1, 1],
        ])
        self.assertRegex(lines[0]["time"], r"^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$")
        self.assertEqual(lines[3]["bytes_in"], len(json.dumps(slow())))
        self.assertNotIn("secret", self.server.log_text().lower())

    def test_debug_shows_probes(self):
        self.start("--log-level", "debug").get("/healthz")
        self.server.stop()
        self.assertEqual([line["path"] for line in self.server.log("request")], ["/healthz"])

    def test_a_log_that_nobody_reads_stops_neither_service_nor_exit(self):
        process = self.enterContext(subprocess.Popen([PROGRAM, "serve", "--port", "0"], env=environment(),
                                                     stderr=subprocess.PIPE))
        self.addCleanup(process.kill)
        server = Endpoint(int(json.loads(process.stderr.readline())["url"].rpartition(":")[2]))
        with Connection(server.port) as connection:
            for _ in range(600):
                connection.send(head("GET", "/nowhere") * 100)
                self.assertEqual({connection.receive().status for _ in range(100)}, {404})
        self.assertGreater(server.metrics()["idealroot_log_overruns_total"], 0)
        process.terminate()
        self.assertEqual(process.wait(PATIENCE), 0)


class Metrics(ServerTest):
    def test_calls_are_counted_by_method_and_outcome(self):
        self.start("--workers", 3)
        for request in [quick(), quick(), [quick(), quick(ideal=0)], slow(timeout_ms=20), b"{"]:
            self.server.post(request)
        metrics = self.server.metrics()
        for name, value in {
            'requests_total{method="ideal.root",outcome="ok"}': 3,
            'requests_total{method="ideal.root",outcome="invalid_params"}': 1,
            'requests_total{method="ideal.root",outcome="timeout"}': 1,
            'requests_total{method="unknown",outcome="parse_error"}': 1,
            'request_duration_seconds_count{method="ideal.root"}': 5,
            'http_responses_total{status="200"}': 5,
            "workers": 3,
        }.items():
            self.assertEqual(metrics[f"idealroot_{name}"], value, name)
        self.assertGreaterEqual(metrics["idealroot_cache_hits_total"], 2)
        self.assertGreaterEqual(metrics["idealroot_cache_misses_total"], 1)

    def test_clients_cannot_add_labels(self):
        self.start()

        def series_after(i):
            self.server.post(rpc(f"method{i}", {}))
            self.server.ask(post_bytes(quick(), path=f"/path{i}"))
            return set(self.server.metrics())

        self.assertEqual(series_after(1), series_after(2))

    def test_every_metric_is_in_the_manual(self):
        self.start().post(quick())
        names = re.findall(r"^# TYPE (\S+)", self.server.get("/metrics").body.decode(), re.M)
        manual = (ROOT / "docs/operations.md").read_text()
        self.assertEqual(set(names), set(re.findall(r"`(idealroot_[a-z_]+)`", manual)))
