"""containers.py [CHECK...]: builds the images and tries the compose stack, with three replicas.

CHECK is a further command to run through the proxy, whose address replaces {url}. CONTAINER_BUILD
replaces `docker build`, for example by `podman build --format docker`.
"""

import json
import os
import shlex
import socket
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor

from harness import (QUICK_RESULT, ROOT, Connection, Endpoint, encode, environment, post_bytes, quick, slow,
                     wait_until)

PROJECT = f"idealroot-check-{os.getpid()}"


def docker(*arguments):
    return subprocess.check_output(["docker", *arguments], text=True)


def build_images():
    build = shlex.split(os.environ.get("CONTAINER_BUILD", "docker build"))
    for target, tag in [("proxy", "idealroot-proxy"), ("service", "idealroot")]:
        subprocess.check_call([*build, "-f", "docker/Dockerfile", "--target", target, "-t", tag, "."],
                              cwd=ROOT)


def compose(port, *arguments):
    has_plugin = subprocess.run(["docker", "compose", "version"], capture_output=True).returncode == 0
    settings = {"IDEALROOT_PUBLISH": f"127.0.0.1:{port}", "IDEALROOT_REPLICA_CPUS": "1"}
    return subprocess.check_output(
        [*(["docker", "compose"] if has_plugin else ["docker-compose"]), "-p", PROJECT,
         "-f", ROOT / "docker/compose.yaml", *arguments], env=environment(settings), text=True)


def metric(replica, name):
    fetch = r"exec 3<>/dev/tcp/127.0.0.1/8080; printf 'GET /metrics HTTP/1.0\r\n\r\n' >&3; cat <&3"
    lines = docker("exec", replica, "bash", "-c", fetch).splitlines()
    return sum(float(line.split()[-1]) for line in lines if line.startswith(f"idealroot_{name}"))


def busy(replicas):
    return [replica for replica in replicas if metric(replica, "busy_workers")]


def await_traffic_on_all(proxy, replicas):
    before = {replica: metric(replica, "requests_total") for replica in replicas}

    def all_served():
        try:
            for _ in range(10):
                proxy.post(quick())
        except OSError:
            return False
        return all(metric(replica, "requests_total") > count for replica, count in before.items())

    wait_until(all_served, "every replica gets requests")


def check_confinement(containers):
    for container in containers:
        host = json.loads(docker("inspect", container))[0]["HostConfig"]
        assert host["ReadonlyRootfs"] and host["Memory"] and host["RestartPolicy"]["Name"] == "unless-stopped"
        assert docker("exec", container, "id", "-u").strip() != "0"
        docker("exec", container, "healthcheck")
    print("Containers are read-only, limited in memory, restarted, not root, and healthy.")


def check_requests(proxy, replicas):
    assert [metric(replica, "workers") for replica in replicas] == [1, 1, 1]
    assert proxy.post(encode(quick()).ljust(20 << 20)).json["result"] == QUICK_RESULT
    assert proxy.post(slow(timeout_ms=500)).error["code"] == -32001
    with Connection(proxy.port) as connection:
        connection.send(post_bytes(slow()))
        wait_until(lambda: busy(replicas), "a replica computes")
    wait_until(lambda: not busy(replicas), "the hang-up reaches the replica")
    print("Workers follow the CPU quota. Large bodies, deadlines and hang-ups pass through the proxy.")


def check_failures_under_load(proxy, replicas):
    over = threading.Event()

    def load(seed):
        count, end = 0, time.monotonic() + 120
        with Connection(proxy.port) as connection:
            while not over.wait(0.005) and time.monotonic() < end:
                count += 1
                if seed == 0:  # So that some call is under way when its replica goes.
                    response = connection.post(slow(count, timeout_ms=200))
                    assert response.error["code"] == -32001, response
                else:
                    response = connection.post(quick(count))
                    assert response.json == {"jsonrpc": "2.0", "id": count, "result": QUICK_RESULT}, response
        return count

    with ThreadPoolExecutor(8) as pool:
        clients = [pool.submit(load, seed) for seed in range(8)]
        try:
            for action, replica in [("kill", 0), ("restart", 1), ("start", 0)]:
                time.sleep(2)
                docker(action, replicas[replica])
            await_traffic_on_all(proxy, replicas)
        finally:
            over.set()
        total = sum(client.result() for client in clients)
    print(f"One replica killed and another restarted during {total} requests: none failed.")


def check_fatal_request(proxy, replicas):
    """Stands in for a request that kills its replica, by killing whichever replica takes it."""
    alive = list(replicas)
    with Connection(proxy.port) as connection:
        connection.post(quick())
        connection.send(post_bytes(slow()))
        for _ in range(2):
            victim, = wait_until(lambda: busy(alive), "a replica takes the request")
            docker("kill", victim)
            alive.remove(victim)
        response = connection.receive()
    assert (response.status, response.error["code"]) == (502, -32603), response
    assert not busy(alive) and proxy.post(quick()).json["result"] == QUICK_RESULT
    print("A request whose replica dies is repeated once, and the third replica goes on serving.")


def main(check):
    build_images()
    with socket.create_server(("127.0.0.1", 0)) as unused:
        proxy = Endpoint(unused.getsockname()[1])
    try:
        compose(proxy.port, "up", "--detach", "--no-build")
        replicas = compose(proxy.port, "ps", "-q", "idealroot").split()
        await_traffic_on_all(proxy, replicas)
        check_confinement(compose(proxy.port, "ps", "-q").split())
        check_requests(proxy, replicas)
        if check:
            subprocess.check_call([word.replace("{url}", proxy.url) for word in check])
        check_failures_under_load(proxy, replicas)
        check_fatal_request(proxy, replicas)
    finally:
        compose(proxy.port, "down")


if __name__ == "__main__":
    main(sys.argv[1:])
