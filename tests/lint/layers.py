"""Checks that each library of core/ includes only the libraries that its CMakeLists.txt links, directly or not.

The compiler cannot tell, since they all share one include path.
"""
import re
import sys
from pathlib import Path

CORE = Path(__file__).resolve().parents[2] / "core"
ORDER = re.findall(r"add_subdirectory\((\w+)\)", (CORE / "CMakeLists.txt").read_text())


def faults() -> list[str]:
    found: list[str] = []
    allowed: dict[str, set[str]] = {}
    for library in ORDER:
        # Every library may throw an Error.
        allowed[library] = {library, "base"}
        for linked in set(re.findall(r"\bbillhook_(\w+)", (CORE / library / "CMakeLists.txt").read_text())) & set(ORDER):
            if linked not in allowed:
                found.append(f"core/{library} links {linked}, which comes after it in core/CMakeLists.txt")
            allowed[library] |= allowed.get(linked, set())
        for file in sorted([*(CORE / library).rglob("*.h"), *(CORE / library).rglob("*.cpp")]):
            included = set(re.findall(r'^#include "(\w+)/', file.read_text(), re.MULTILINE))
            found += [f"{file.relative_to(CORE.parent)} includes {other}/, which core/{library} does not link"
                      for other in sorted(included - allowed[library])]
    return found


if __name__ == "__main__":
    sys.exit("\n".join(faults()) or None)
