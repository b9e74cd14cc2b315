"""GET / in headless Chromium. TEST_SCREENSHOTS=folder keeps a picture of each example."""

import json
import os
import shutil
import unittest

from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.support.ui import Select

from harness import ServerTest, quick, rpc, run, slow, wait_until


@unittest.skipUnless(shutil.which("chromium") and shutil.which("chromedriver"), "Chromium is not installed")
class Page(ServerTest):
    @classmethod
    def setUpClass(cls):
        options = webdriver.ChromeOptions()
        options.binary_location = shutil.which("chromium")
        for flag in ["headless", "disable-gpu", "disable-quic", "no-first-run", "disable-sync",
                     "disable-background-networking", "disable-component-update", "disable-dev-shm-usage",
                     "host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "window-size=1280,900",
                     "no-proxy-server", *["no-sandbox"] * (os.geteuid() == 0)]:
            options.add_argument(f"--{flag}")
        cls.browser = webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)
        cls.addClassCleanup(cls.browser.quit)

    def open(self, **options):
        self.browser.get(self.start(**options).url)
        self.await_reply()

    def part(self, id):
        return self.browser.find_element("id", id)

    def text(self, id):
        return self.part(id).get_property("textContent")

    def await_reply(self):
        wait_until(lambda: self.text("status").startswith("HTTP"), "the page has a reply")

    def send(self, request):
        self.part("request").clear()
        self.part("request").send_keys(json.dumps(request))
        self.part("run").click()

    def ask(self, request):
        self.send(request)
        self.await_reply()
        return self.text("result")

    def test_every_example_runs(self):
        self.open()
        examples = Select(self.part("example"))
        methods = {method["name"] for method in self.server.get("/openrpc.json").json["methods"]}
        for index in range(len(examples.options)):
            examples.select_by_index(index)
            self.await_reply()
            self.assertIn("result", json.loads(self.text("reply")))
            self.assertNotRegex(self.text("result"), r"^$|undefined|\[object|No reply")
            methods.discard(json.loads(self.part("request").get_property("value"))["method"])
            if folder := os.environ.get("TEST_SCREENSHOTS"):
                self.browser.save_screenshot(f"{folder}/{index}.png")
        self.assertLessEqual(methods, {"rpc.discover"})

    def test_the_result_reads_as_mathematics(self):
        self.open()
        self.assertIn("ℤ·2 + ℤ·(1/2·x + 1)", self.ask(quick()))
        self.assertEqual(self.part("result").find_element("css selector", ".headline sup").text, "2")

    def test_long_integers_stay_exact(self):
        self.open()
        base = 10**40 + 121
        self.assertIn(str(base), self.ask(rpc("ideal.root", {"algebra": "x", "ideal": base**2})))
        self.assertIn(str(base**2), self.text("curl"))

    def test_markup_stays_text(self):
        self.open()
        self.assertIn("<b>x</b>", self.ask(quick(**{"<b>x</b>": 1})))
        self.assertEqual(self.browser.find_elements("tag name", "b"), [])

    def test_the_curl_line_gives_the_same_reply(self):
        self.open()
        self.ask(quick("it's, $(a) `b` \\ \"c\": d"))
        self.part("copy").click()
        self.assertEqual(self.text("copy"), "Copied")
        done = run("-c", self.text("curl"), program="sh", env={"no_proxy": "*"})
        self.assertEqual(done.stdout.decode(), self.text("reply"))
        self.assertEqual(json.loads(done.stdout)["id"], "it's, $(a) `b` \\ \"c\": d")

    def test_cancel_frees_the_worker(self):
        self.open()
        self.send(slow())
        self.server.await_metric("busy_workers", 1)
        self.part("cancel").click()
        self.server.await_metric("busy_workers", 0)

    def test_a_token_is_asked_for_and_kept_out_of_the_curl_line(self):
        self.open(env={"IDEALROOT_TOKEN": "t0ken"})
        self.part("token").send_keys("t0ken")
        self.assertIn("index 2", self.ask(quick()))
        self.assertNotIn("t0ken", self.text("curl"))
