"""How soon the live page has its answers after another lift: python benchmarks/serve.py

The figures are against a whole `hoist size` process, and the whole model against a cold build with all
outputs. Exits with 1 if a target is missed.
"""

import json
import os
import statistics
import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any
from urllib.request import ProxyHandler, build_opener

REFERENCE = Path(__file__).resolve().parent.parent / "examples" / "bridge-crane-5t.toml"
HOIST = [sys.executable, "-m", "hoistcad"]
LIFTS = ("6 m", "5 m", "8 m", "3.5 m", "7 m")  # the reference hoist has 4.5 m
FIGURES_TARGET, MODEL_TARGET = 1.0, 0.15


class Page:
    """Makes the requests of the page, and keeps what it keeps."""

    def __init__(self, address: str) -> None:
        self.address, self.known = address, set()
        self.text = REFERENCE.read_text("utf-8")

    def post(self, route: str, **body: Any) -> Iterator[dict[str, Any]]:
        data = json.dumps({"name": REFERENCE.name, "text": self.text, **body}).encode()
        with build_opener(ProxyHandler({})).open(self.address.replace("/?", f"/{route}?"), data) as answer:
            yield from map(json.loads, answer)

    def change(self, lift: str) -> tuple[float, float]:
        """The seconds until the figures have come, and until the last mesh has."""
        start, times, had = time.perf_counter(), {}, len(self.known)
        (edited,) = self.post("edit", place="load.lift", value=lift)
        self.text = edited["text"]
        for news in self.post("follow", known=list(self.known)):
            name, content = news.popitem()
            if name not in ("figures", "layout", "mesh", "done"):
                sys.exit(f"{lift}: {name}: {content}")
            times[name] = time.perf_counter() - start
            self.known |= {content["shape"]} if name == "mesh" else set()
        made = len(self.known) - had
        print(
            f"lift {lift}: figures {times['figures']:.2f} s, model {times['done']:.2f} s, {made} new meshes"
        )
        return times["figures"], times["done"]


def timed(*arguments: object, cache: Path) -> float:
    start = time.perf_counter()
    environment = os.environ | {"HOIST_CACHE": str(cache)}
    subprocess.run([*HOIST, *map(str, arguments)], stdout=subprocess.DEVNULL, env=environment, check=True)
    return time.perf_counter() - start


def measure(folder: Path) -> bool:
    cache = folder / "cache"
    build = timed("build", REFERENCE, "--out", folder / "built", cache=cache)
    print(f"cold build: {build:.1f} s", flush=True)
    command = [*HOIST, "serve", str(folder / REFERENCE.name), "--no-browser"]
    (folder / REFERENCE.name).write_bytes(REFERENCE.read_bytes())
    environment = os.environ | {"HOIST_CACHE": str(cache)}
    with subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, text=True) as server:
        try:
            page, rounds = Page(server.stdout.readline().strip()), []
            page.change("4.5 m")  # as the page is opened
            for lift in LIFTS:
                figures, model = page.change(lift)
                (folder / "changed.toml").write_text(page.text, "utf-8")
                rounds.append((figures, model, timed("size", folder / "changed.toml", cache=cache)))
        finally:
            server.terminate()
    figures, model, size = map(statistics.median, zip(*rounds, strict=True))
    print(f"figures over size: {figures / size:.2f} ({figures:.2f} s, {size:.2f} s); target {FIGURES_TARGET}")
    print(f"model over cold build: {model / build:.3f} ({model:.2f} s, {build:.1f} s); target {MODEL_TARGET}")
    print(f"the slowest lift's model over cold build: {max(each[1] for each in rounds) / build:.3f}")
    return figures / size <= FIGURES_TARGET and model / build <= MODEL_TARGET


if __name__ == "__main__":
    with TemporaryDirectory() as scratch:
        sys.exit(0 if measure(Path(scratch)) else 1)
