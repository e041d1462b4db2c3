"""Prints the figures of docs/speed.md as rows of a table. Run it through ./dev bench."""
import argparse

import api
import crowds
import first_sync
import long_life
import order
import rig
import sandbox_start
import scale
import webhooks

PARTS = {"webhooks": webhooks.run, "api": api.run, "order": order.run, "sync": first_sync.run, "life": long_life.run,
         "sandbox": sandbox_start.run, "crowds": crowds.run, "tenth": lambda: scale.run(10_000), "million": lambda: scale.run(100_000),
         "encrypted": lambda: scale.run(100_000, "--encrypt")}

parser = argparse.ArgumentParser(prog="./dev bench", description="Measures the parts that are named, or else all.")
parser.add_argument("parts", nargs="*", metavar="PART", help=", ".join(PARTS))
parts = parser.parse_args().parts or list(PARTS)
if unknown := set(parts) - set(PARTS):
    parser.error(f"there is no part {min(unknown)}; choose from {', '.join(PARTS)}")
for part in parts:
    rig.report(f"**{part}**", "")
    PARTS[part]()
