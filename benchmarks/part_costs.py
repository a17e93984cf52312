"""CPU time to build single parts, and the sizes of their meshes and STEP files.

python benchmarks/part_costs.py
"""

import statistics
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

import cadquery as cq

from hoistcad.writers.step import write_step
from parts import rope_drum, spur_gear
from parts.kernel.meshing import mesh

ROUNDS = 5
WHEEL = partial(spur_gear, 4, 94, 60, 70, web=True, keyway=True, chamfer=1)
PARTS: dict[str, Callable[[], cq.Solid]] = {
    "plain gear": partial(spur_gear, 2, 94, 30, 20),
    "wheel with a web": WHEEL,
    "helical wheel": partial(WHEEL, helix_angle=15),
    "drum": partial(rope_drum, 260, 11, 24),
}


def cpu_time(make: Callable[[], cq.Solid]) -> float:
    start = time.process_time()
    make()
    return time.process_time() - start


def main() -> None:
    with TemporaryDirectory() as folder:
        for name, make in PARTS.items():
            solid, file = make(), Path(folder, "part.step")
            seconds = statistics.median(cpu_time(make) for _ in range(ROUNDS))
            write_step(file, name, solid, name)
            triangles, size = len(mesh(solid).triangles), file.stat().st_size / 1e6
            print(f"{name}: {seconds:.2f} s, {triangles} triangles, STEP {size:.1f} MB")


if __name__ == "__main__":
    main()
