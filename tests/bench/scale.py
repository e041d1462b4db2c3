"""A large workspace, filled through webhooks: the server, the commands and the console on it."""
import base64
import json
import os
import subprocess
from statistics import median

import rig
import streams
from load import at_most, post, signed
from workspace import ROOT, Workspace

SAMPLE = 2000  # customers in one round
LAST_DAY = "2026-04-26T00:00:00Z"  # just after the last customer's renewal
REPORTS = ("mrr", "movements", "aging", "revenue", "recovery", "founders", "exceptions", "month-end")


def new_workspace(options: tuple[str, ...]) -> Workspace:
    return Workspace(*options, BILLHOOK_DATA_KEY=base64.b64encode(b"bench" * 6 + b"..").decode())


def fill(workspace: Workspace, customers: int) -> None:
    with workspace.serving() as server:
        pace = post(server.port, signed(streams.customers(0, customers)))
        rig.report("Memory of `serve` while it takes them all", f"{rig.peak_megabytes(server.process):.0f} MB",
                   f"{pace.rate:,.0f} events a second")
        post(server.port, signed(streams.charges(customers)))
    rig.report("Working out every summary afterwards", f"{rig.seconds_for(workspace, 'reconcile', '--offline'):.0f} s")
    size = sum(file.stat().st_size for file in workspace.folder.rglob("*") if file.is_file())
    rig.report("Disk for each event", f"{size / customers / (streams.EVENTS_EACH + 2) / 1000:.2f} KB")


def time_commands(workspace: Workspace) -> None:
    rig.report("Offline reconcile", f"{rig.seconds_for(workspace, 'reconcile', '--offline', '--json'):.1f} s")
    seconds = {name: rig.seconds_for(workspace, "report", name, "--at", LAST_DAY, "--json") for name in REPORTS}
    rig.report("Slowest report", f"{max(seconds.values()):.1f} s", ", ".join(f"{n} {s:.1f}" for n, s in seconds.items()))


def time_console(workspace: Workspace, first_new: int) -> None:
    """The program prints a line for each thing it times, then its port, and ends when its input does."""
    settings = workspace.folder / "workspace.json"
    settings.write_text(json.dumps({**json.loads(settings.read_text()), "listener": {"port": 0}}))
    command = [ROOT / "tests/support/private-desktop", ROOT / "build/release/tests/console-bench", workspace.folder]
    console = subprocess.Popen(command, env=workspace.env, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)
    timings: dict[str, list[tuple[float, str]]] = {}
    for line in console.stdout:
        measure, number, what = line.rstrip("\n").split("\t")
        if measure == "port":
            pace = post(int(number), at_most(2000, list(signed(streams.customers(first_new, SAMPLE)))))
            rig.report("Events that the console took", f"{pace.rate:,.0f} a second")
            console.stdin.close()
        else:
            timings.setdefault(measure, []).append((float(number), what))
    if console.wait() != 0:
        raise SystemExit("The console's benchmark failed.")
    for measure, taken in timings.items():
        most, what = max(taken)
        if measure == "Memory of the console":
            rig.report(measure, f"{most:.0f} MB")
        else:
            rig.report(measure, f"{most:.0f} ms", f"{what}; median of {len(taken)}: {median(t for t, _ in taken):.0f} ms"
                       if len(taken) > 1 else "")
        if os.environ.get("BENCH_VERBOSE"):
            print(*(f"    {number:.0f} {what}" for number, what in sorted(taken, reverse=True)), sep="\n")


def rate_of_more(workspace: Workspace, first_new: int) -> float:
    os.sync()  # what earlier rounds left unwritten is not this one's to wait for
    with workspace.serving() as server:
        return post(server.port, list(signed(streams.customers(first_new, SAMPLE)))).rate


def compare_with_empty(workspace: Workspace, first_new: int, options: tuple[str, ...]) -> None:
    rounds = [(rate_of_more(workspace, first_new + turn * SAMPLE), rate_of_more(new_workspace(options), 0))
              for turn in range(rig.ROUNDS)]
    full, empty = map(median, zip(*rounds))
    rig.report("Webhooks, against an empty workspace", f"{full / empty:.0%}", f"{full:,.0f} a second against {empty:,.0f}")


def run(customers: int, *options: str) -> None:
    workspace = new_workspace(options)
    fill(workspace, customers)
    time_commands(workspace)
    time_console(workspace, customers)
    compare_with_empty(workspace, customers + SAMPLE, options)
