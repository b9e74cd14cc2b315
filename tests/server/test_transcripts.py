"""Replays transcripts/*.txt, over HTTP and through `idealroot call`.

A line `>> body` is sent, and `<< reply` must come back, or nothing after a bare `<<`. An error may have
more members than the transcript shows, so that its wording is free to improve.
"""

import json
from pathlib import Path

from harness import ServerTest, run


def exchanges():
    for file in sorted((Path(__file__).parent / "transcripts").glob("*.txt")):
        lines = [line for line in file.read_text("utf-8").splitlines() if line and not line.startswith("#")]
        for request, reply in zip(lines[::2], lines[1::2], strict=True):
            assert request.startswith(">>") and reply.startswith("<<"), f"{file}: {request}"
            yield request[2:].strip().encode(), json.loads(reply[2:].strip() or "null")


def shown_part(got, shown):
    if not (isinstance(got, dict) and isinstance(shown, dict)):
        return got
    return {key: shown_part(got[key], shown[key]) for key in shown if key in got}


def as_list(replies):
    return replies if isinstance(replies, list) else [] if replies is None else [replies]


class Transcripts(ServerTest):
    def assert_replies(self, body, wanted):
        got = json.loads(body or "null")
        self.assertIs(type(got), type(wanted))
        for reply, shown in zip(as_list(got), as_list(wanted), strict=True):
            if "error" in reply:
                self.assertTrue(reply["error"]["message"])
                reply["error"] = shown_part(reply["error"], shown.get("error"))
            self.assertEqual(reply, shown)

    def test_over_one_connection(self):
        self.start()
        connection = self.connect()
        for request, wanted in exchanges():
            with self.subTest(request):
                response = connection.post(request)
                self.assertEqual(response.status, 204 if wanted is None else 200)
                self.assert_replies(response.body, wanted)

    def test_with_no_server(self):
        for request, wanted in exchanges():
            with self.subTest(request):
                done = run("call", input=request)
                self.assertEqual(done.stderr, b"")
                self.assertEqual(done.returncode, int(any("error" in reply for reply in as_list(wanted))))
                self.assert_replies(done.stdout, wanted)
