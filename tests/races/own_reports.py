"""Prints the thread sanitizer's reports in a folder, and fails if there are any.

It leaves out those in which QtNetwork made one of the two accesses. That library is built without the sanitizer,
which so misses the atomic counters by which it shares requests and replies with its own thread.
"""
import re
import sys
from pathlib import Path


def is_by_qt_network(stack: str) -> bool:
    modules = re.findall(r"\(([\w.-]+)\+0x\w+\)$", stack, re.MULTILINE)
    callers = [module for module in modules if not module.startswith(("libtsan", "libQt6Core"))]
    return callers[:1] == ["libQt6Network.so.6"]


reports = [report for log in Path(sys.argv[1]).iterdir() for report in log.read_text().split("WARNING: ")[1:]]
own = [report for report in reports if not any(map(is_by_qt_network, report.split("\n\n")[:2]))]
print(*own, f"{len(own)} reports, and {len(reports) - len(own)} from QtNetwork", sep="\n")
sys.exit(1 if own else 0)
