"""What the report and the drawings add to a build, measured within one build.

python benchmarks/documents.py [SPEC]
"""

import os
import sys
import time
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory

from assemblies.tasks import in_turn, quiet
from hoistcad import pipeline, sizing

REFERENCE = Path(__file__).parent.parent / "examples" / "bridge-crane-5t.toml"
DOCUMENTS = ("report", "drawings")


def main(spec: Path) -> int:
    os.environ["HOIST_CACHE"] = "off"
    others = [name for name in pipeline.OUTPUTS if name not in DOCUMENTS]
    with TemporaryDirectory() as folder:
        start = time.perf_counter()
        staged = pipeline.stage_build(sizing.size(spec), Path(folder), others, "en", quiet)
        rest = time.perf_counter() - start
        print(f"the rest: {rest:.1f} s")
        added = 0.0
        for name in DOCUMENTS:
            start = time.perf_counter()
            in_turn(import_module(f"hoistcad.writers.{name}").tasks(staged.unit), quiet)
            added += (seconds := time.perf_counter() - start)
            print(f"{name}: {seconds:.1f} s")
    print(f"documents over the rest: {added / rest:.2f} (target: at most 1)")
    return added > rest


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]) if sys.argv[1:] else REFERENCE))
