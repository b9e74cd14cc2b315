"""Flags, the environment, exit statuses and installation."""

import json
import os
import re
import subprocess
import tempfile
from pathlib import Path

from harness import PROGRAM, QUICK_RESULT, ROOT, ServerTest, encode, quick, run


class CommandLine(ServerTest):
    def assert_one_line_naming(self, done, cause):
        self.assertEqual((done.returncode, done.stdout), (2, b""))
        self.assertRegex(done.stderr.decode(), rf"\Aidealroot: .*{re.escape(cause)}.*\n\Z")

    def test_version_and_help(self):
        self.assertRegex(run("--version", check=True).stdout, rb"\Aidealroot \d+\.\d+\.\d+\n\Z")
        self.assertRegex(run("--help", check=True).stdout, rb"(?s)serve.*call")
        self.assertIn(b"--max-rank", run("call", "--help", check=True).stdout)

    def test_every_flag_has_a_variable_and_is_in_the_manual(self):
        text = run("serve", "--help", check=True).stdout.decode()
        flags = re.findall(r"^  --([a-z-]+)", text, re.M)
        self.assertIn("port", flags)
        manual = (ROOT / "docs/operations.md").read_text()
        for flag in flags:
            self.assertIn(f"IDEALROOT_{flag.upper().replace('-', '_')}", text)
            self.assertIn(f"`--{flag}`", manual)

    def test_a_bad_flag_gives_one_line(self):
        for cause, *arguments in [
            ("serve or call",),
            ("srve", "srve"),
            ("--prot", "serve", "--prot", 1),
            ("--port", "serve", "--port"),
            ("--port", "serve", "--port", 65536),
            ("--workers", "serve", "--workers", 0),
            ("--queue", "serve", "--queue", -1),
            ("--timeout-ms", "serve", "--timeout-ms", "5\ns"),
            ("--timeout-ms", "serve", "--timeout-ms", "5M"),
            ("--max-body-bytes", "serve", "--max-body-bytes", "99999999999999G"),
            ("--allow-origin", "serve", "--allow-origin", "example.org"),
            ("--log-level", "serve", "--log-level", "loud"),
            ("/no/such/file", "call", "/no/such/file"),
            ("directory", "call", "/"),
        ]:
            with self.subTest(arguments):
                self.assert_one_line_naming(run(*arguments), cause)
        self.assert_one_line_naming(run("serve", env={"IDEALROOT_PORT": "http"}), "IDEALROOT_PORT")

    def test_a_port_in_use_gives_one_line(self):
        port = self.start().port
        self.assert_one_line_naming(run("serve", "--port", port), f"127.0.0.1:{port}: Address already in use")

    def test_a_flag_wins_over_the_environment(self):
        self.start("--queue", "010", env={"IDEALROOT_QUEUE": "5", "IDEALROOT_WORKERS": "7"})
        metrics = self.server.metrics()
        self.assertEqual((metrics["idealroot_queue_capacity"], metrics["idealroot_workers"]), (10, 7))

    def test_the_default_workers_are_the_usable_cores(self):
        core = min(os.sched_getaffinity(0))
        self.start("--host", "localhost", preexec_fn=lambda: os.sched_setaffinity(0, [core]))
        self.assertEqual(self.server.metrics()["idealroot_workers"], 1)

    def test_call_reads_a_file_and_ignores_the_variables_of_serve(self):
        with tempfile.NamedTemporaryFile(buffering=0) as file:
            file.write(json.dumps(quick()).encode("utf-16"))
            done = run("call", file.name, env={"IDEALROOT_PORT": "http"}, check=True)
        self.assertEqual(json.loads(done.stdout)["result"], QUICK_RESULT)

    def test_call_stops_reading_endless_input(self):
        done = run("call", "/dev/zero", "--max-body-bytes", "1M")
        self.assert_limit(json.loads(done.stdout)["error"], "body_bytes", 1 << 20)

    def test_call_reports_a_reply_that_it_cannot_write(self):
        with open("/dev/full", "wb") as full:
            done = subprocess.run([PROGRAM, "call"], input=encode(quick()), stdout=full,
                                  stderr=subprocess.PIPE)
        self.assertEqual(done.returncode, 2)
        self.assertIn(b"cannot write", done.stderr)

    def test_the_installed_program_serves_from_anywhere(self):
        prefix = Path(self.enterContext(tempfile.TemporaryDirectory()))
        run("--install", Path(PROGRAM).parent, "--prefix", prefix, program="cmake", check=True)
        for file in ["idealroot/idealroot.gp", "idealroot/idealroot.py", "doc/idealroot/docs/operations.md"]:
            self.assertTrue((prefix / "share" / file).is_file(), file)
        self.start(program=prefix / "bin/idealroot", cwd="/")
        self.assert_quick_result(self.server.post(quick()))
        self.assertEqual(self.server.get("/").body, (ROOT / "server/page.html").read_bytes())
