"""A first sync, beside the least time that Stripe's rate limit allows."""
import contextlib
import json
import sqlite3
import subprocess
import time

import rig
from workspace import Workspace

CUSTOMERS = 10_000
OBJECTS_A_SECOND = 25 * 100  # a test account's requests, each with a full page


def run() -> None:
    workspace = Workspace(STRIPE_SECRET_KEY="sk_test_bench")
    command = workspace.command("sandbox", "--port", 0, "--customers", CUSTOMERS, "--seed", 1, "--rate-limit", "--json")
    sandbox = subprocess.Popen(command, env=workspace.env, stdout=subprocess.PIPE, text=True)
    try:
        announced = ""
        while "}" not in announced and (line := sandbox.stdout.readline()):
            announced += line
        workspace.env["STRIPE_API_BASE"] = json.loads(announced)["listening"]
        began = last_stored = time.perf_counter()
        sync = subprocess.Popen(workspace.command("sync", "--json"), env=workspace.env, stdout=subprocess.PIPE)
        with contextlib.closing(sqlite3.connect(workspace.folder / "billhook.sqlite")) as database:
            stored = None
            while sync.poll() is None:
                time.sleep(0.2)
                if (newest := database.execute("SELECT MAX(seq) FROM journal").fetchall()) != stored:
                    stored, last_stored = newest, time.perf_counter()
        ended = time.perf_counter()
        if sync.returncode != 0:
            raise SystemExit("The sync failed.")
        objects = json.load(sync.stdout)["objects"]
    finally:
        sandbox.kill()
        sandbox.wait()
    least = objects / OBJECTS_A_SECOND
    for until, moment in (("the last object is stored", last_stored), ("every summary is worked out too", ended)):
        rig.report(f"First sync of {CUSTOMERS:,} customers, until {until}", f"{(moment - began) / least:.2f} × the least",
                   f"{objects:,} objects in {moment - began:.0f} s against {least:.0f} s")
