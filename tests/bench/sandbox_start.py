"""The sandbox's start, beside that of the same program doing nothing."""
import json
import statistics
import subprocess
import time
import urllib.request

import rig
from workspace import Workspace

ROUNDS = 20


def until_first_answer(workspace: Workspace) -> float:
    began = time.perf_counter()
    with subprocess.Popen(workspace.command("sandbox", "--port", 0), env=workspace.env, stdout=subprocess.PIPE,
                          text=True) as sandbox:
        try:
            address = sandbox.stdout.readline().split()[-1]
            request = urllib.request.Request(f"{address}/v1/prices", headers={"Authorization": "Bearer sk_test_bench"})
            with urllib.request.urlopen(request) as answer:
                json.load(answer)
            return time.perf_counter() - began
        finally:
            sandbox.kill()


def until_version(workspace: Workspace) -> float:
    began = time.perf_counter()
    workspace.run("--version")
    return time.perf_counter() - began


def run() -> None:
    workspace = Workspace()
    rounds = [(until_first_answer(workspace), until_version(workspace)) for _ in range(ROUNDS)]
    sandbox, version = map(statistics.median, zip(*rounds))
    rig.report("The sandbox, from its start to its first answer", f"{sandbox / version:.1f} × `--version`",
               f"{sandbox * 1000:.0f} ms against {version * 1000:.0f} ms")
