"""A scratch workspace of the built billhook-cli, and its server."""
import contextlib
import http.client
import json
import os
import re
import socket
import subprocess
import tempfile
import time
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from stripe_objects import EXAMPLES

ROOT = Path(__file__).resolve().parents[2]
SECRET = "whsec_bench"


@dataclass
class Server:
    port: int
    process: subprocess.Popen

    def request(self, method: str, path: str, headers: dict[str, str], body: bytes = b"") -> tuple[int, bytes]:
        with contextlib.closing(http.client.HTTPConnection("127.0.0.1", self.port, timeout=20)) as connection:
            connection.request(method, path, body or None, headers)
            reply = connection.getresponse()
            return reply.status, reply.read()


class Workspace:
    def __init__(self, *init_options: str, **variables: str) -> None:
        self.scratch = tempfile.TemporaryDirectory(prefix="billhook-")
        self.folder = Path(self.scratch.name) / "workspace"
        self.no_stripe = socket.socket()  # bound and never listening, so a stray call to Stripe is refused
        self.no_stripe.bind(("127.0.0.1", 0))
        self.env = {**{name: value for name, value in os.environ.items() if not name.startswith("STRIPE_")},
                    "STRIPE_WEBHOOK_SECRET": SECRET,
                    "STRIPE_API_BASE": f"http://127.0.0.1:{self.no_stripe.getsockname()[1]}", **variables}
        self.run("init", *init_options)
        self.run("apps", "apply", EXAMPLES / "apps.json")

    def command(self, *words: object) -> list[str]:
        return [str(word) for word in (ROOT / "build/release/bin/billhook-cli", "--workspace", self.folder, *words)]

    def run(self, *words: object) -> bytes:
        done = subprocess.run(self.command(*words), env=self.env, capture_output=True, stdin=subprocess.DEVNULL)
        if done.returncode not in (0, 3):  # 3 says that there are findings
            raise SystemExit(f"{words[0]} failed: {done.stderr.decode()}")
        return done.stdout

    def json(self, *words: object) -> Any:
        return json.loads(self.run(*words, "--json"))

    @contextlib.contextmanager
    def serving(self) -> Iterator[Server]:
        log = Path(self.scratch.name) / "serve.log"
        with log.open("w") as out:
            process = subprocess.Popen(self.command("serve", "--port", 0), env=self.env, stdout=out, stderr=out)
        try:
            while not (found := re.search(r"listening on http://127\.0\.0\.1:(\d+)\s", log.read_text())):
                if process.poll() is not None:
                    raise SystemExit(f"serve did not start: {log.read_text()}")
                time.sleep(0.02)
            yield Server(int(found[1]), process)
        finally:
            process.terminate()
            process.wait()
