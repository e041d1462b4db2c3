"""What the parts of the benchmark share: the programs under test, and how figures are printed."""
import contextlib
import os
import re
import subprocess
import time
import uuid
from collections.abc import Iterator
from pathlib import Path

from workspace import ROOT, Server, Workspace

ROUNDS = 3


def report(measure: str, figure: str, detail: str = "") -> None:
    print(f"| {measure} | {figure} | {detail} |", flush=True)


def sql(database: str, statement: str) -> list[list[str]]:
    done = subprocess.run(["psql", "-XAtq", "-v", "ON_ERROR_STOP=1", "-c", statement, database],
                          check=True, capture_output=True, text=True)
    return [line.split("|") for line in done.stdout.splitlines()]


@contextlib.contextmanager
def new_database() -> Iterator[str]:
    """Dropped afterwards, so that its vacuum does not run into the next round."""
    cluster, name = os.environ["TEST_DATABASE"], "bench_" + uuid.uuid4().hex
    sql(cluster, f"CREATE DATABASE {name}")
    try:
        yield f"{cluster.rpartition('/')[0]}/{name}"
    finally:
        sql(cluster, f"DROP DATABASE {name} WITH (FORCE)")


@contextlib.contextmanager
def peer(database: str) -> Iterator[Server]:
    if not sql(database, "SELECT 1 FROM pg_roles WHERE rolname = 'postgres'"):
        sql(database, "CREATE ROLE postgres")  # its migrations name this role, and stop silently without it
    no_stripe = Workspace()  # lends the signing secret, and a loopback port that refuses all calls
    process = subprocess.Popen([ROOT / "tests/sdk/node", "bench/peer.ts", database], env=no_stripe.env,
                               stdout=subprocess.PIPE, text=True)
    try:
        yield Server(int(process.stdout.readline()), process)
    finally:
        process.terminate()
        process.wait()


def peak_megabytes(process: subprocess.Popen) -> float:
    return int(re.search(r"VmHWM:\s*(\d+)", Path(f"/proc/{process.pid}/status").read_text())[1]) * 1024 / 1e6


def seconds_for(workspace: Workspace, *command: object) -> float:
    began = time.perf_counter()
    workspace.run(*command)
    return time.perf_counter() - began
