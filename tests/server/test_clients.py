"""Our clients for Python and PARI/GP, and one of someone else's."""

import sys
import tempfile
import threading
from fractions import Fraction
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

import jsonrpclib

from harness import QUICK_RESULT, ROOT, ServerTest, quick, run, slow

sys.path.insert(0, str(ROOT / "scripts/clients"))
import idealroot  # noqa: E402


class Python(ServerTest):
    def client(self, *flags, token=None, **options):
        return self.enterContext(idealroot.Client(self.start(*flags, **options).url, token))

    def test_int_and_fraction_in_and_out(self):
        result = self.client().call("ideal.root", algebra={"polynomial": (4, 0, 1)}, ideal=Fraction(2, 9))
        self.assertEqual(result, {"n": 2, "order": {"basis": [[1, 0], [0, Fraction(1, 2)]]}, "index": 2,
                                  "root": {"basis": [[Fraction(2, 3), 0], [Fraction(1, 3), Fraction(1, 6)]]}})
        self.assertIs(type(result["index"]), int)

    def test_a_result_can_be_sent_back(self):
        client = self.client()
        found = client.call("ideal.root", algebra="x^2+4", ideal=2)
        square = client.call("ideal.power", algebra="x^2+4", order=found["order"], ideal=found["root"],
                             exponent=found["n"])
        self.assertEqual(square["ideal"], {"basis": [[2, 0], [0, 1]]})

    def test_expressions_stay_text(self):
        self.assertEqual(self.client().call("ideal.root", **quick()["params"]), {**QUICK_RESULT, "index": 2})

    def test_integers_beyond_pythons_limit_on_digits(self):
        self.addCleanup(sys.set_int_max_str_digits, 0)
        sys.set_int_max_str_digits(4300)
        base = Fraction(10**5000 + 1, 7)
        result = self.client().call("ideal.root", algebra="x", ideal=base**3)
        self.assertTrue((result["n"], result["root"]["basis"]) == (3, [[base]]))

    def test_errors_are_exceptions(self):
        client = self.client("--workers", 1, "--queue", 0)
        with self.assertRaises(idealroot.InvalidParams) as caught:
            client.call("ideal.root", algebra="x^2+4", ideal="1+i")
        self.assertEqual(caught.exception.data["reason"], "bad_expression")
        self.assertRaises(idealroot.LimitExceeded, client.call, "order.info", algebra="x^999999")
        self.assertRaises(idealroot.DeadlinePassed, client.call, "ideal.root", **slow(timeout_ms=5)["params"])
        self.server.await_metric("busy_workers", 0)
        self.occupy_workers(1)
        self.assertRaises(idealroot.Unavailable, client.call, "order.info", algebra="x")
        self.assertRaises(idealroot.Unavailable, client.batch, [("order.info", {"algebra": "x"})])

    def test_a_batch_keeps_errors_in_place(self):
        results = self.client().batch(("ideal.root", {"algebra": "x", "ideal": a}) for a in [8, 0, 49])
        self.assertEqual([results[0]["n"], results[2]["n"]], [3, 2])
        self.assertIsInstance(results[1], idealroot.InvalidParams)

    def test_token_and_a_dropped_connection(self):
        client = self.client("--idle-timeout-ms", 500, token="t0ken", env={"IDEALROOT_TOKEN": "t0ken"})
        self.assertEqual(client.call("order.info", algebra="x^2+4")["discriminant"], -16)
        self.assertTrue(self.connect().is_closed_by_server())  # And so is the client's, which is older.
        self.assertEqual(client.call("order.info", algebra="x^2+1")["discriminant"], -4)
        self.server.stop()
        self.assertRaises(OSError, client.call, "order.info", algebra="x")


class ThirdParty(ServerTest):
    def test_jsonrpclib(self):
        proxy = jsonrpclib.ServerProxy(self.start().url + "/")
        self.addCleanup(proxy("close"))
        self.assertEqual(proxy.ideal.root(**quick()["params"]), QUICK_RESULT)
        self.assertRaises(jsonrpclib.ProtocolError, proxy.ideal.root, algebra="x")
        batch = jsonrpclib.MultiCall(proxy)
        for a in [3**100, 7**2]:
            batch.ideal.root(algebra="x", ideal=a)
        self.assertEqual([result["n"] for result in batch()], [100, 2])


class Pari(ServerTest):
    def setUp(self):
        self.start(env={"IDEALROOT_TOKEN": "$(t0ken)'"})
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def gp(self, script, url=None):
        env = {"IDEALROOT_URL": url or self.server.url, "IDEALROOT_TOKEN": "$(t0ken)'"}
        done = run("-qf", "-s", "100M", ROOT / "scripts/clients/idealroot.gp", input=script.encode(), env=env,
                   program="gp", cwd=self.folder)
        return (done.stdout + done.stderr).decode()

    def assert_all_hold(self, setup, *claims):
        output = self.gp(setup + "\n" + "".join(f"print({claim})\n" for claim in claims))
        self.assertTrue(output.split() == ["1"] * len(claims), output)

    def test_ideals_of_a_number_field_in_every_form(self):
        self.assert_all_hold(
            "K = bnfinit(y^3 - y^2 - 2*y - 8); [P, Q] = idealprimedec(K, 2); B = idealdiv(K, P, Q);",
            "idealroot(K, idealpow(K, B, 6)) == [6, B, matid(3)]",
            "idealroot(K.nf, P) == [1, idealhnf(K, P), matid(3)]",
            "idealroot(K, [P, 4; Q, -4])[1..2] == [4, B]",
            "idealroot(K, (y + 7)^5)[1..2] == [5, idealhnf(K, y + 7)]",
            "idealroot(K, Mod(y + 7, K.pol)^-2)[1..2] == [2, idealinv(K, y + 7)]",
            "idealroot(K, nfeltpow(K, [1, 2, 3]~, 3))[1..2] == [3, idealhnf(K, [1, 2, 3]~)]",
            "idealroot(K, idealtwoelt(K, idealpow(K, Q, 9)))[1..2] == [9, idealhnf(K, Q)]",
            "idealroot(K, 1)[1] == 0",
            "idealroot(K, idealfactor(K, 1))[1] == 0",
            "idealroot(K, 3^200000)[1] == 200000")

    def test_a_bare_polynomial_may_need_a_larger_order(self):
        self.assert_all_hold("", "idealroot(x^2 + 4, 2) == [2, [2, 1; 0, 1/2], [1, 0; 0, 1/2]]",
                             "idealroot(t^2 + 4, [2, 0; 0, 2])[1] == 2",
                             "idealroot(x - 1, 8) == [3, Mat(2), Mat(1)]",
                             "idealroot(nfinit(x), 8) == [3, Mat(2), Mat(1)]")

    def test_errors_name_their_cause(self):
        self.assertIn("idealroot: y is not in the variable", self.gp("idealroot(x^2 + 4, y)\n"))
        self.assertIn("is not rational", self.gp("idealroot(x^2 + 4, 1.5)\n"))
        self.assertRegex(self.gp("idealroot(x^2 + 4, 0)\n"), "idealroot: .*(zero|rank)")
        self.assertIn("token is missing", self.gp('idealroot_token = ""; idealroot(x^2 + 4, 2)\n'))
        self.server.stop()
        self.assertIn("no answer from", self.gp("idealroot(x^2 + 4, 2)\n"))

    def test_the_url_meets_no_shell(self):
        marker = self.folder / "marker"
        url = f"{self.server.url}/';>{marker};'$(>{marker})"
        self.assertIn("no such path", self.gp("idealroot(x, 2)\n", url))
        self.assertFalse(marker.exists())

    def test_a_reply_is_not_run(self):
        class Impostor(BaseHTTPRequestHandler):
            def do_POST(self):
                self.rfile.read(int(self.headers["Content-Length"]))
                self.wfile.write(b'HTTP/1.0 200 OK\r\n\r\n{"result":{"n":print(6*7),"index":"1"}}')

        with HTTPServer(("127.0.0.1", 0), Impostor) as impostor:
            threading.Thread(target=impostor.handle_request, daemon=True).start()
            output = self.gp("idealroot(x, 2)\n", f"http://127.0.0.1:{impostor.server_port}")
        self.assertIn("the reply is malformed", output)
        self.assertNotIn("42", output.split())
