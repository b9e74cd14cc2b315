"""with_server.py PROGRAM COMMAND...: runs the command beside a server, whose address replaces {url}."""

import subprocess
import sys

from harness import Server

if __name__ == "__main__":
    with Server(program=sys.argv[1]) as server:
        status = subprocess.call([word.replace("{url}", server.url) for word in sys.argv[2:]])
    sys.exit(status)
