"""`hoist build`, `compare` and `verify` for the reference hoist, as whole processes.

python benchmarks/build.py [build | compare | verify] [--only LIST] [--rounds N]

`build` is against loading and saving its STEP file, and is repeated with another lift. `compare` is against
its builds in a row, and `verify` against a build; for these two, `--only` limits the outputs of both sides.
Every command starts with an empty cache, except the repeated build. The median of the rounds counts. Needs
Linux, for the memory. Exits with 1 if a target is missed.
"""

import argparse
import os
import re
import statistics
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

import psutil

from hoistcad.compare import DEFAULT_CONCEPTS
from hoistcad.pipeline import OUTPUTS
from hoistcad.system.build_pool import workers_per_build

REFERENCE = Path(__file__).resolve().parent.parent / "examples" / "bridge-crane-5t.toml"
ROUND_TRIP = (
    "import sys, cadquery as cq; cq.exporters.export(cq.importers.importStep(sys.argv[1]), sys.argv[2])"
)
SHORT = "step,stl,tables"
OTHER_LIFT = 'lift = "6 m"'  # from 4.5 m; the gearbox stays the same
WHOLE_TARGET, SHORT_TARGET, AGAIN_TARGET, MEMORY_TARGET = 2.5, 1.5, 0.5, 2.0
COMPARE_TARGET, VERIFY_TARGET = 0.8, 3.0
SAMPLING = 0.2  # s


class Cost(NamedTuple):
    clock: float  # s
    cpu: float  # s, of all processes
    memory: float  # GB: the peak of all processes together, with the shared libraries counted once
    resident: float  # GB: that of the sum of their resident sets, so shared libraries count in each


def measure(name: str, *arguments: object, cache: Path | None = None) -> Cost:
    start, before, peaks = time.perf_counter(), os.times(), (0.0, 0.0)
    command = [sys.executable, *map(str, arguments)]
    environment = os.environ | {"HOIST_CACHE": str(cache or "off")}
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, env=environment) as process:
        while process.returncode is None:
            peaks = tuple(map(max, peaks, memory(process.pid)))
            with suppress(subprocess.TimeoutExpired):
                process.wait(SAMPLING)
    if process.returncode:
        sys.exit(f"{name} ended with status {process.returncode}")
    after = os.times()
    cpu = after.children_user + after.children_system - before.children_user - before.children_system
    cost = Cost(time.perf_counter() - start, cpu, *peaks)
    sizes = f"{cost.memory:.2f} GB ({cost.resident:.2f} GB as resident sets)"
    print(f"{name}: {cost.clock:.1f} s, CPU {cost.cpu:.1f} s, {sizes}", flush=True)
    return cost


def memory(pid: int) -> tuple[float, float]:
    """GB of a process and all below it: with their shared libraries once, and with them in each.

    The exact proportional sets are so dear to read that they would slow the build.
    """
    sets = []
    with suppress(psutil.Error):  # it has just ended
        for process in (psutil.Process(pid), *psutil.Process(pid).children(recursive=True)):
            with suppress(psutil.Error):
                sets.append(process.memory_info())
    once = sum(own.rss - own.shared for own in sets) + max((own.shared for own in sets), default=0)
    return once / 1e9, sum(own.rss for own in sets) / 1e9


def hoist(
    name: str,
    command: str,
    only: str,
    out: Path,
    *options: str,
    spec: Path = REFERENCE,
    after: Path | None = None,
) -> Cost:
    """Run a command with an empty cache, or with that which the build into `after` has left."""
    cache = (after or out).with_name(f"{(after or out).name}-cache")
    return measure(name, "-m", "hoistcad", command, spec, "--only", only, "--out", out, *options, cache=cache)


def row(name: str, value: float, target: float) -> bool:
    print(f"{name}: {value:.2f} (target: at most {target:g})")
    return value <= target


def build(folders: list[Path], only: None) -> bool:
    rounds = []
    for folder in folders:
        folder.mkdir()
        text, changed = re.subn(r"(?m)^lift = .*", OTHER_LIFT, REFERENCE.read_text("utf-8"))
        assert changed == 1
        (other := folder / "other.toml").write_text(text, "utf-8")
        whole = hoist("all outputs", "build", ",".join(OUTPUTS), folder / "whole")
        step = folder / "whole" / "assembly.step"
        yardstick = measure("load and save", "-c", ROUND_TRIP, step, folder / "again.step").clock
        short = hoist(SHORT, "build", SHORT, folder / "short")
        again = hoist(OTHER_LIFT, "build", SHORT, folder / "other", spec=other, after=folder / "short")
        ratios = whole.clock / yardstick, short.clock / yardstick, again.clock / short.clock
        rounds.append((*ratios, short.memory, whole.memory))
    targets = {
        "cold build with all outputs, over load and save": WHOLE_TARGET,
        f"cold build with {SHORT}, over load and save": SHORT_TARGET,
        "that build with another lift, over the cold one": AGAIN_TARGET,
        f"peak memory in GB with {SHORT}": MEMORY_TARGET,
        "peak memory in GB with all outputs": MEMORY_TARGET,
    }
    medians = map(statistics.median, zip(*rounds, strict=True))
    met = [row(name, value, target) for (name, target), value in zip(targets.items(), medians, strict=True)]
    return all(met)


def compare(folders: list[Path], only: str | None) -> bool:
    only, ratios = only or ",".join(OUTPUTS), []
    for folder in folders:
        builds = [hoist(f"build {c}", "build", only, folder / c, "--concept", c) for c in DEFAULT_CONCEPTS]
        together = hoist("compare", "compare", only, folder / "compared")
        ratios.append(together.clock / sum(cost.clock for cost in builds))
    return row("compare over its builds", statistics.median(ratios), COMPARE_TARGET)


def verify(folders: list[Path], only: str | None) -> bool:
    only, ratios = only or ",".join(OUTPUTS), []
    for folder in folders:
        built = hoist("build", "build", only, folder / "built")
        ratios.append(hoist("verify", "verify", only, folder / "verified").clock / built.clock)
    return row("verify over a build", statistics.median(ratios), VERIFY_TARGET)


MEASURED = {"build": build, "compare": compare, "verify": verify}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("what", nargs="?", choices=MEASURED, default="build")
    parser.add_argument("--only", metavar="LIST")
    parser.add_argument("--rounds", type=int, default=3, choices=range(1, 100), metavar="N")
    options = parser.parse_args()
    if options.only and options.what == "build":
        parser.error("--only is for compare and verify")
    print(f"{workers_per_build()} processes")
    with TemporaryDirectory() as folder:
        folders = [Path(folder, str(number)) for number in range(options.rounds)]
        return 0 if MEASURED[options.what](folders, options.only) else 1


if __name__ == "__main__":
    sys.exit(main())
