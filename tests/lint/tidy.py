"""tidy.py BUILD-FOLDER: runs clang-tidy and the queries beside this file on each target of the lint preset.

A target that passed is remembered by a digest of all that could change the verdict: the tools, their
settings, the compiler's options, and every file that it includes. The clone's path is left out.
"""
import functools
import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
CONFIG = ROOT / ".clang-tidy"
NESTED_BRACES = Path(__file__).with_name("nested-braces.query")
EMPTY_INITIALIZERS = Path(__file__).with_name("empty-initializers.query")
PASSED = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "billhook" / "lint"
# From this version on clang-tidy does not search Qt's headers, which took two thirds of its time.
CLANG, TIDY, CLANG_QUERY = "clang++-22", "clang-tidy-22", "clang-query-22"
# Clang reports what libstdc++ 12's stable_sort calls. GCC still refuses what our own code calls.
QUIET = "--extra-arg=-Wno-deprecated-declarations"


def run(*command: object) -> subprocess.CompletedProcess[str]:
    return subprocess.run([str(word) for word in command], text=True, capture_output=True)


@functools.cache
def digest_of(path: str) -> str:
    return hashlib.sha256(Path(path).read_bytes().replace(bytes(ROOT), b"")).hexdigest()


class Unit:
    """One entry of compile_commands.json: the joined files of a target."""

    def __init__(self, entry: dict[str, str], build: Path) -> None:
        self.build = build
        self.file = entry["file"]
        self.name = re.sub(r".*/CMakeFiles/(.*?)\.dir/.*", r"\1", self.file).removeprefix(f"{ROOT}/")
        words = shlex.split(entry["command"])
        self.options = words[1:words.index("-o")]

    def key(self, tools: str) -> str | None:
        """None if a header is missing, which clang-tidy will report."""
        rule = run(CLANG, *self.options, "-M", self.file)
        if rule.returncode != 0:
            return None
        included = shlex.split(rule.stdout.replace("\\\n", " "))[1:]
        parts = [tools, *self.options, *included, *map(digest_of, included)]
        return hashlib.sha256("\n".join(parts).replace(str(ROOT), "").encode()).hexdigest()

    def faults(self) -> str:
        tidy = run(TIDY, "--quiet", QUIET, f"--config-file={CONFIG}", "-p", self.build, self.file)
        if tidy.returncode != 0:
            return tidy.stdout + tidy.stderr or "clang-tidy failed"
        is_test = Path(self.file).is_relative_to(self.build / "tests")
        queries = [EMPTY_INITIALIZERS] if is_test else [EMPTY_INITIALIZERS, NESTED_BRACES]
        found = run(CLANG_QUERY, QUIET, "-p", self.build, *(f"-f={query}" for query in queries), self.file)
        if found.returncode != 0 or "binds here" in found.stdout:
            return f"{found.stdout}{found.stderr}These say what is wrong: {' '.join(map(str, queries))}"
        return ""

    def passes(self, tools: str) -> bool:
        began = time.monotonic()
        key = self.key(tools)
        if key and (PASSED / key).exists():
            print(f"{self.name}: unchanged since it passed", flush=True)
            return True
        faults = self.faults()
        print(f"{self.name}: {time.monotonic() - began:.0f} s\n{faults}".rstrip(), flush=True)
        if key and not faults:
            (PASSED / key).touch()
        return not faults


def units_in(build: Path) -> list[Unit]:
    """Without what Qt generates. The largest come first, so that no core waits for one at the end."""
    entries = json.loads((build / "compile_commands.json").read_text())
    generated = re.compile(r"mocs_compilation|/qrc_|_headers\.dir/")
    units = [Unit(entry, build) for entry in entries if not generated.search(entry["file"])]
    return sorted(units, key=lambda unit: -Path(unit.file).stat().st_size)


def main() -> int:
    build = Path(sys.argv[1]).resolve()
    targets = run("ninja", "-C", build, "-t", "targets", "all").stdout
    moc = run("ninja", "-C", build, *re.findall(r"^([\w-]+_autogen): phony", targets, re.MULTILINE))
    if moc.returncode != 0:
        sys.exit(moc.stdout + moc.stderr)

    PASSED.mkdir(parents=True, exist_ok=True)
    version = run(TIDY, "--version").stdout.split("Host CPU")[0]
    tools = version + "".join(digest_of(str(path)) for path in (CONFIG, NESTED_BRACES, EMPTY_INITIALIZERS, __file__))
    units = units_in(build)
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        results = list(pool.map(lambda unit: unit.passes(tools), units))
    print(f"clang-tidy: {results.count(True)} of {len(results)} targets are clean")
    return 0 if results and all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
