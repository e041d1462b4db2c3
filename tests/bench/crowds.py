"""Very much about one customer, at two sizes. Cost must grow with the work, and nobody else may wait for it."""
import contextlib
import copy
import json
import os
import random
import sqlite3
import subprocess
import threading
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

import rig
import stripe_objects as objects
from story import DAY, Story, catalog_events, changed
from workspace import Workspace


@dataclass
class Cost:
    cpu_seconds: float
    megabytes: float
    locked_ms: float


@contextlib.contextmanager
def watching_the_write_lock(database: Path) -> Iterator[list[float]]:
    """Gives how long each writer held SQLite's write lock, which the kernel lists as byte 120 of the -shm file."""
    holds, is_over = [0.0], threading.Event()
    with contextlib.closing(sqlite3.connect(database)) as reader:  # keeps the -shm file in place
        reader.execute("SELECT 1 FROM migrations").fetchall()
        held = f":{os.stat(f'{database}-shm').st_ino} 120 120"

        def watch() -> None:
            free_at, commit = time.perf_counter(), b""
            with open(f"{database}-shm", "rb", buffering=0) as index:
                while not is_over.wait(0.001):
                    # A writer may commit and begin again between two looks, which its header then shows.
                    before, commit = commit, os.pread(index.fileno(), 48, 0)
                    if held not in Path("/proc/locks").read_text() or commit != before:
                        free_at = time.perf_counter()
                    holds.append(time.perf_counter() - free_at)

        watcher = threading.Thread(target=watch)
        watcher.start()
        yield holds
        is_over.set()
        watcher.join()


def cost_of(workspace: Workspace, *command: object, status: int = 0) -> Cost:
    # GNU time starts it from a small process, since a child's peak memory begins at its parent's.
    with watching_the_write_lock(workspace.folder / "billhook.sqlite") as holds:
        done = subprocess.run(["time", "-qf", "%U %S %M", *workspace.command(*command)], env=workspace.env,
                              capture_output=True, text=True)
    if done.returncode != status:
        raise SystemExit(f"{command[0]} ended with {done.returncode}: {done.stderr}")
    user, system, kilobytes = map(float, done.stderr.splitlines()[-1].split())
    return Cost(user + system, kilobytes * 1024 / 1e6, max(holds) * 1000)


def file_of(workspace: Workspace, events: list[dict]) -> Path:
    path = Path(workspace.scratch.name) / "events.jsonl"
    path.write_text("".join(json.dumps(event) + "\n" for event in events))
    return path


def stocked() -> tuple[Workspace, Story]:
    workspace, story = Workspace(), Story("crowd")
    workspace.run("import", file_of(workspace, catalog_events()))
    story.sign_up(0, "Sample Buyer", "notes", "price_notes_monthly", "active")
    return workspace, story


def one_event_among_subscriptions(count: int) -> Cost:
    workspace, story = stocked()
    for _ in range(count - 1):
        story.subscription = {**story.subscription, "id": story.new_id("sub")}
        story.emit(0, "customer.subscription.created", objects.subscription(story.subscription))
        story.collect(0, story.bill(0, "subscription_create"))
    workspace.run("import", file_of(workspace, story.events))
    story.update(DAY, status="past_due")
    return cost_of(workspace, "import", file_of(workspace, story.events[-1:]))


def one_user_with_customers(count: int) -> Cost:
    workspace, story = stocked()
    for _ in range(count - 1):
        story.sign_up(0, "Sample Buyer", "notes", "price_notes_monthly", "active")
    return cost_of(workspace, "import", file_of(workspace, story.events))


def updates_in_one_second(count: int) -> Cost:
    workspace, story = stocked()
    before = objects.subscription(story.subscription)
    for quantity in range(2, count + 2):
        after = copy.deepcopy(before)
        after["quantity"] = after["items"]["data"][0]["quantity"] = quantity
        story.emit(DAY, "customer.subscription.updated", after, changed(before, after))
        before = after
    random.Random(count).shuffle(story.events)
    cost = cost_of(workspace, "import", file_of(workspace, story.events))
    if (found := workspace.json("list", "subscriptions")[0]["quantity"]) != count + 1:
        raise SystemExit(f"{count} updates ended with the quantity {found}.")
    return cost


def users_file_with_a_cell_too_many(megabytes: int) -> Cost:
    workspace, _ = stocked()
    path, row = Path(workspace.scratch.name) / "users.csv", "user_1,pro,x\n"
    path.write_text("id,tier\n" + row * (megabytes * 10**6 // len(row)))
    return cost_of(workspace, "reconcile", "--offline", "--app", "notes", "--users", path, status=1)


CASES: list[tuple[str, Callable[[int], Cost], int]] = [
    ("One event for a customer with {:,} subscriptions", one_event_among_subscriptions, 400),
    ("Importing one user with {:,} customers", one_user_with_customers, 100),
    ("{:,} updates of one subscription in one second", updates_in_one_second, 10),
    ("{:,} updates of one subscription in one second", updates_in_one_second, 40),
    ("Refusing a users file of {:,} MB", users_file_with_a_cell_too_many, 3)]


def run() -> None:
    for title, case, size in CASES:
        few, many = (sorted((case(count) for _ in range(rig.ROUNDS)), key=lambda cost: cost.cpu_seconds)[rig.ROUNDS // 2]
                     for count in (size, 10 * size))
        rig.report(title.format(10 * size), f"{many.cpu_seconds / few.cpu_seconds:.1f} × the CPU of a tenth",
                   f"{many.cpu_seconds:.2f} s against {few.cpu_seconds:.2f}; {many.megabytes:.0f} MB; "
                   f"write lock held for at most {many.locked_ms:.0f} ms")
