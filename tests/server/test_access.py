"""The address, the token and web origins."""

import tempfile

from harness import ServerTest, head, quick, run

TOKEN = "correct-horse"
BEARER = {"Authorization": f"Bearer {TOKEN}"}


class Token(ServerTest):
    def test_loopback_is_the_default(self):
        self.assertEqual(self.start().log("listening")[0]["url"], self.server.url)

    def test_only_the_exact_token_passes_and_none_is_logged(self):
        self.start("--log-level", "debug", env={"IDEALROOT_TOKEN": TOKEN})
        self.assert_refusal(self.server.post(quick()), 401, -32600)
        for wrong in ["Bearer", f"Bearer {TOKEN[:-1]}", f"Bearer {TOKEN * 2}", f"Basic {TOKEN}", TOKEN]:
            response = self.server.post(quick(), {"Authorization": wrong})
            self.assert_refusal(response, 401, -32600)
            self.assertIn("Bearer", response.headers["www-authenticate"])
        self.assert_quick_result(self.server.post(quick(), {"authorization": f"bearer  {TOKEN}"}))
        self.server.get(f"/{TOKEN}?token={TOKEN}")
        self.server.stop()
        self.assertNotIn("horse", self.server.log_text())

    def test_it_guards_the_metrics_but_not_the_probes(self):
        self.start(env={"IDEALROOT_TOKEN": TOKEN})
        paths = ["/", "/healthz", "/readyz", "/openrpc.json", "/metrics"]
        self.assertEqual([self.server.get(path).status for path in paths], [200, 200, 200, 200, 401])
        self.assertEqual(self.server.get("/metrics", BEARER).status, 200)

    def test_it_is_checked_before_the_body_is_sent(self):
        self.start(env={"IDEALROOT_TOKEN": TOKEN})
        response = self.server.ask(head(headers={"Content-Length": 9, "Expect": "100-continue"}))
        self.assertEqual(response.status, 401)

    def test_a_file_as_windows_saves_it_wins_over_the_environment(self):
        file = self.enterContext(tempfile.NamedTemporaryFile(buffering=0))
        file.write(f"\ufeff{TOKEN}\r\n".encode())
        self.start("--token-file", file.name, env={"IDEALROOT_TOKEN": "other"})
        self.assert_quick_result(self.server.post(quick(), BEARER))
        self.assertEqual(self.server.post(quick(), {"Authorization": "Bearer other"}).status, 401)

    def test_a_token_that_failed_to_load_stops_the_start(self):
        for done in [run("serve", "--port", 0, "--token-file", "/dev/null"),
                     run("serve", "--port", 0, "--token-file", "/no/such/file"),
                     run("serve", "--port", 0, env={"IDEALROOT_TOKEN": ""})]:
            self.assertEqual(done.returncode, 2)
            self.assertIn(b"token", done.stderr)


class Origins(ServerTest):
    def test_other_origins_are_refused(self):
        self.start()
        for origin in ["https://example.org", "null", "", "http://localhost:1", "http://localhost.example"]:
            response = self.server.post(quick(), {"Origin": origin})
            self.assert_refusal(response, 403, -32600)
            self.assertNotIn("access-control-allow-origin", response.headers)
        self.assertEqual(self.server.ask(head("OPTIONS", "/", {"Origin": "https://example.org"})).status, 403)

    def test_our_own_page_passes(self):
        self.start()
        for host in ["localhost:8080", "127.0.0.1:8080", "[::1]:8080"]:
            self.assert_quick_result(self.server.post(quick(), {"Host": host, "Origin": f"http://{host}"}))

    def test_a_name_rebound_to_our_address_is_not_our_page(self):
        self.start()
        for host in ["example.org:8080", "127.0.0.1.example.org"]:
            response = self.server.post(quick(), {"Host": host, "Origin": f"http://{host}"})
            self.assertEqual(response.status, 403)

    def test_with_a_token_a_name_will_do(self):
        self.start(env={"IDEALROOT_TOKEN": TOKEN})
        headers = {"Host": "example.org", "Origin": "https://example.org", **BEARER}
        self.assert_quick_result(self.server.post(quick(), headers))

    def test_allowed_origins_get_cors_headers(self):
        self.start("--allow-origin", "https://a.example/,https://b.example", "--allow-origin", "http://c:81")
        for origin in ["https://a.example", "https://b.example", "http://c:81"]:
            preflight = self.server.ask(head("OPTIONS", "/", {"Origin": origin}))
            self.assertEqual(preflight.status, 204)
            self.assertIn("Content-Type", preflight.headers["access-control-allow-headers"])
            response = self.server.post(quick(), {"Origin": origin})
            self.assert_quick_result(response)
            self.assertEqual(response.headers["access-control-allow-origin"], origin)
        self.assertEqual(self.server.post(quick(), {"Origin": "http://a.example"}).status, 403)

    def test_a_star_allows_all(self):
        self.start(env={"IDEALROOT_ALLOW_ORIGIN": "*"})
        response = self.server.post(quick(), {"Origin": "https://example.org"})
        self.assertEqual((response.status, response.headers["access-control-allow-origin"]), (200, "*"))
