"""The histories of check_rules.py, with each delivery sent at random to one of two servers on one database."""
import contextlib
import os
import random
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[3] / "shared" / "acceptance"))

import check_rules
from cases import CASES
from workspace import Workspace


class EitherServer:
    def __init__(self, servers):
        self.servers, self.chance = servers, random.Random(8)

    def deliver(self, event):
        return self.chance.choice(self.servers).deliver(event)


class TwoComputers(Workspace):
    """The second has a folder of its own, and joins the first one's database."""

    def __init__(self, *options):
        super().__init__(*options)
        self.second = Workspace(*options, apps=None)

    @contextlib.contextmanager
    def listening(self, *args):
        with super().listening(*args) as first, self.second.listening(*args) as second:
            yield EitherServer([first, second])


check_rules.Workspace = TwoComputers
sys.exit(check_rules.check(CASES, ["--database", os.environ["TEST_DATABASE"]]))
