"""Starts the real program on a free loopback port, and speaks HTTP to it byte by byte."""

import json
import os
import socket
import subprocess
import sys
import tempfile
import time
import unittest
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PROGRAM = os.environ.get("TEST_PROGRAM", str(ROOT / "build/idealroot"))
SANITIZED = bool(os.environ.get("TEST_SANITIZERS"))
PATIENCE = 30  # Seconds. Only a fault uses them up, so they can be generous.

sys.set_int_max_str_digits(0)


def rpc(method, params, id=1):
    return {"jsonrpc": "2.0", "id": id, "method": method, "params": params}


def quick(id=1, **extra):
    return rpc("ideal.root", {"algebra": "x^2+4", "ideal": 2, "format": "text", **extra}, id)


QUICK_RESULT = {"n": 2, "order": {"basis": ["1", "1/2*x"]}, "index": "2",
                "root": {"basis": ["2", "1/2*x + 1"]}}


def slow(id=1, **extra):
    """Computes for many minutes in little memory."""
    order = {"basis": ["1"] + [f"2^100000*x^{i}" for i in range(1, 8)]}
    return rpc("ideal.root", {"algebra": "x^8-3", "order": order, "ideal": 2, **extra}, id)


def wordy(digits, id=1):
    """A short request whose reply has about twice that many digits."""
    return rpc("ideal.power", {"algebra": "x^2+1", "ideal": 10, "exponent": digits}, id)


def encode(message):
    return message if isinstance(message, bytes) else json.dumps(message).encode()


def head(method="POST", path="/", headers=None, version="1.1"):
    lines = [f"{method} {path} HTTP/{version}"]
    lines += [f"{name}: {value}" for name, value in {"Host": "localhost", **(headers or {})}.items()]
    return ("\r\n".join(lines) + "\r\n\r\n").encode()


def post_bytes(message, headers=None, **options):
    body = encode(message)
    return head(headers={"Content-Length": len(body), **(headers or {})}, **options) + body


def wait_until(condition, what):
    deadline = time.monotonic() + PATIENCE
    while not (value := condition()):
        if time.monotonic() > deadline:
            raise AssertionError(f"waited in vain until {what}")
        time.sleep(0.01)
    return value


def environment(extra=None):
    return {**{k: v for k, v in os.environ.items() if not k.startswith("IDEALROOT_")}, **(extra or {})}


def run(*arguments, input=b"", env=None, program=PROGRAM, **options):
    return subprocess.run([program, *map(str, arguments)], input=encode(input), env=environment(env),
                          capture_output=True, timeout=PATIENCE, **options)


@dataclass
class Response:
    status: int
    headers: dict
    body: bytes

    @property
    def json(self):
        return json.loads(self.body)

    @property
    def error(self):
        return self.json["error"]


class Connection:
    def __init__(self, port):
        self.socket = socket.create_connection(("127.0.0.1", port), PATIENCE)
        self.reader = self.socket.makefile("rb")

    def send(self, data):
        self.socket.sendall(data)
        return self

    def receive(self, has_body=True):
        line = self.reader.readline()
        if not line.startswith(b"HTTP/1.1 "):
            raise ConnectionError(f"expected a status line, not {line!r}")
        headers = {}
        while field := self.reader.readline().strip():
            name, _, value = field.decode().partition(":")
            headers[name.lower()] = value.strip()
        length = int(headers.get("content-length", 0)) if has_body else 0
        return Response(int(line.split()[1]), headers, self.reader.read(length))

    def post(self, message, headers=None):
        return self.send(post_bytes(message, headers)).receive()

    def is_closed_by_server(self):
        return self.reader.read(1) == b""

    def close(self):
        self.reader.close()
        self.socket.close()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.close()


class Endpoint:
    def __init__(self, port):
        self.port = port
        self.url = f"http://127.0.0.1:{port}"

    def ask(self, data):
        with Connection(self.port) as connection:
            return connection.send(data).receive()

    def get(self, path, headers=None):
        return self.ask(head("GET", path, headers))

    def post(self, message, headers=None):
        return self.ask(post_bytes(message, headers))

    def metrics(self):
        samples = [line.rpartition(" ") for line in self.get("/metrics").body.decode().splitlines()]
        return {name: float(value) for name, _, value in samples if not name.startswith("#")}

    def await_metric(self, name, value):
        wait_until(lambda: self.metrics().get(f"idealroot_{name}") == value, f"{name} is {value}")


class Server(Endpoint):
    """Leaving the `with` block fails unless the server exits with 0, which a sanitizer's report prevents."""

    def __init__(self, *flags, env=None, program=PROGRAM, **options):
        self.log_file = tempfile.NamedTemporaryFile("ab", prefix="idealroot-log-")
        self.process = subprocess.Popen([program, "serve", "--port", "0", *map(str, flags)],
                                        env=environment(env), stderr=self.log_file, **options)
        wait_until(lambda: "\n" in self.log_text() or self.process.poll() is not None, "the server listens")
        assert self.log_text().startswith("{"), self.log_text()
        super().__init__(int(self.log()[0]["url"].rpartition(":")[2]))

    def log_text(self):
        return Path(self.log_file.name).read_text()

    def log(self, event=None):
        lines = [json.loads(line) for line in self.log_text().split("\n")[:-1]]
        return [line for line in lines if event in (None, line["event"])]

    def stop(self):
        self.process.terminate()
        try:
            status = self.process.wait(PATIENCE)
        finally:
            self.process.kill()
        noise = [line for line in self.log_text().splitlines() if not line.startswith("{")]
        assert status == 0 and not noise, "\n".join([f"the server exited with {status}", *noise])

    def __enter__(self):
        return self

    def __exit__(self, *_):
        with self.log_file:
            self.stop()


class ServerTest(unittest.TestCase):
    def start(self, *flags, **options):
        self.server = self.enterContext(Server(*flags, **options))
        return self.server

    def connect(self):
        return self.enterContext(Connection(self.server.port))

    def occupy_workers(self, count):
        connections = [self.connect().send(post_bytes(slow())) for _ in range(count)]
        self.server.await_metric("busy_workers", count)
        return connections

    def assert_quick_result(self, response):
        self.assertEqual((response.status, response.json.get("result")), (200, QUICK_RESULT), response.body)

    def assert_refusal(self, response, status, code):
        self.assertEqual((response.status, response.error["code"]), (status, code), response.body)

    def assert_limit(self, error, limit, maximum):
        self.assertEqual(error["code"], -32003, error)
        self.assertEqual((error["data"]["limit"], error["data"]["maximum"]), (limit, maximum))
