"""A client for the idealroot service, on the standard library alone. Numbers are int and Fraction.

    client = Client("http://127.0.0.1:8080")
    client.call("ideal.root", algebra="x^2+4", ideal=2)["root"]  # {'basis': [[2, 0], [1, Fraction(1, 2)]]}
"""

from __future__ import annotations

import http.client
import json
import numbers
import os
import re
import threading
from collections.abc import Iterable, Mapping
from decimal import Decimal
from fractions import Fraction
from typing import Any
from urllib.parse import urlsplit


class Error(Exception):
    """An error reply. Failures to reach the service are raised as OSError."""

    def __init__(self, message: str, code: int = 0, data: Mapping[str, Any] | None = None) -> None:
        super().__init__(message)
        self.code = code
        self.data = dict(data or {})


class InvalidParams(Error, ValueError):
    """data has "reason", and "path", a JSON Pointer into the parameters."""


class DeadlinePassed(Error):
    """The call took longer than timeout_ms or the server allows."""


class Unavailable(Error):
    """The server is overloaded or stopping; it is safe to try again."""


class LimitExceeded(Error):
    """data has "limit" and "maximum"."""


_ERRORS = {-32602: InvalidParams, -32001: DeadlinePassed, -32002: Unavailable, -32003: LimitExceeded}


class Client:
    """One keep-alive connection, on which threads take turns.

    The URL and the token default to IDEALROOT_URL and IDEALROOT_TOKEN. The timeout is the socket's, in
    seconds; a call's own deadline is its parameter timeout_ms.
    """

    def __init__(self, url: str | None = None, token: str | None = None,
                 timeout: float | None = None) -> None:
        url = url or os.environ.get("IDEALROOT_URL") or "http://127.0.0.1:8080"
        parts = urlsplit(url if "://" in url else f"http://{url}")
        if parts.scheme not in ("http", "https"):
            raise ValueError(f"{url} is not an http or https URL")
        connect = http.client.HTTPSConnection if parts.scheme == "https" else http.client.HTTPConnection
        self._connection = connect(parts.netloc, timeout=timeout)
        self._path = parts.path or "/"
        self._headers = {"Content-Type": "application/json"}
        if token := token or os.environ.get("IDEALROOT_TOKEN"):
            self._headers["Authorization"] = f"Bearer {token.strip()}"
        self._lock = threading.Lock()

    def call(self, method: str, **params: Any) -> Any:
        """Returns the result, or raises an Error."""
        outcome = _outcome(self._post(_request(0, method, params)), method, params)
        if isinstance(outcome, Error):
            raise outcome
        return outcome

    def batch(self, calls: Iterable[tuple[str, Mapping[str, Any]]]) -> list[Any]:
        """Runs (method, params) pairs in parallel. A call that fails has an Error in its result's place."""
        pairs = list(calls)
        if not pairs:
            return []
        replies = self._post([_request(i, *pair) for i, pair in enumerate(pairs)])
        if isinstance(replies, dict):
            raise _error(replies["error"])
        return [_outcome(reply, *pairs[reply["id"]]) for reply in sorted(replies, key=lambda r: int(r["id"]))]

    def close(self) -> None:
        self._connection.close()

    def __enter__(self) -> Client:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def _post(self, message: Any) -> Any:
        body = json.dumps(message).encode()
        with self._lock:
            was_open = self._connection.sock is not None
            try:
                status, text = self._exchange(body)
            except ConnectionError:
                if not was_open:
                    raise
                status, text = self._exchange(body)  # The server had dropped the idle connection.
        try:
            return json.loads(text, parse_int=_integer)
        except ValueError:
            raise OSError(f"HTTP {status} with no JSON-RPC reply; is this an idealroot server?") from None

    def _exchange(self, body: bytes) -> tuple[int, bytes]:
        try:
            self._connection.request("POST", self._path, body, self._headers)
            response = self._connection.getresponse()
            return response.status, response.read()
        except BaseException as failure:
            self._connection.close()  # After Ctrl-C too, so that the server stops computing.
            if isinstance(failure, http.client.HTTPException):
                raise ConnectionError(f"the reply broke off: {failure!r}") from failure
            raise


def _request(number: int, method: str, params: Mapping[str, Any]) -> dict[str, Any]:
    return {"jsonrpc": "2.0", "id": number, "method": method, "params": _encode(params)}


def _error(error: dict[str, Any]) -> Error:
    return _ERRORS.get(error["code"], Error)(error["message"], error["code"], error.get("data"))


def _outcome(reply: dict[str, Any], method: str, params: Mapping[str, Any]) -> Any:
    if "error" in reply:
        return _error(reply["error"])
    if method == "rpc.discover":
        return reply["result"]
    return _decode(reply["result"], keep="basis" if params.get("format") == "text" else None)


# Python refuses to convert between int and str beyond 4,300 digits, but Decimal does it.
def _integer(digits: str) -> int:
    return int(digits) if len(digits) < 600 else int(Decimal(digits))


def _digits(integer: int) -> str:
    return str(Decimal(integer))


def _encode(value: Any) -> Any:
    if value is None or isinstance(value, (str, bool, float)):
        return value
    if isinstance(value, numbers.Integral):
        return int(value) if abs(int(value)) < 2**53 else _digits(int(value))
    if isinstance(value, numbers.Rational):
        return f"{_digits(int(value.numerator))}/{_digits(int(value.denominator))}".removesuffix("/1")
    if isinstance(value, Mapping):
        return {key: _encode(item) for key, item in value.items()}
    if isinstance(value, Iterable):
        return [_encode(item) for item in value]
    raise TypeError(f"cannot send a {type(value).__name__}; use int, Fraction, str, list or dict")


def _decode(value: Any, keep: str | None) -> Any:
    if isinstance(value, dict):
        return {key: item if key == keep else _decode(item, keep) for key, item in value.items()}
    if isinstance(value, list):
        return [_decode(item, keep) for item in value]
    if isinstance(value, str) and (number := re.fullmatch(r"(-?\d+)(?:/(\d+))?", value)):
        return Fraction(_integer(number[1]), _integer(number[2])) if number[2] else _integer(number[1])
    return value
