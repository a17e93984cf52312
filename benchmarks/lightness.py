"""The mass of a hoist's `gearbox` group, position by position, against the catalogue unit.

python benchmarks/lightness.py [SPEC]
"""

import sys
from collections import Counter
from pathlib import Path

import assemblies
import hoist
from assemblies.model import Part
from assemblies.substances import substance
from hoist.shapes.casings import THINNEST_WALL

REFERENCE = Path(__file__).parent.parent / "examples" / "bridge-crane-5t.toml"
CATALOGUE_MASS = 74.0  # kg, of the bought unit that is slightly too weak for the reference hoist


def weigh(part: Part) -> float:
    """As the bill of materials does, but without a mesh."""
    if part.mass is not None:
        return part.mass
    known = substance(part.material)
    if part.make is None or known is None:
        raise SystemExit(f"the mass of {part.name} ({part.material}) is unknown")
    return part.make().Volume() * known.density


def main(spec: Path) -> int:
    design = hoist.size(spec)
    counts = Counter(p.part for p in assemblies.build(design).placements if p.part.group == "gearbox")
    masses = {part: count * weigh(part) for part, count in counts.items()}
    for part in sorted(masses, key=masses.__getitem__, reverse=True):
        print(f"{masses[part]:7.2f} kg {counts[part]:3d} × {part.name}, {part.designation}")
    total = sum(masses.values())
    print(f"gearbox group of {design.concept}: {total:.1f} kg")
    print(
        f"over the catalogue unit's {CATALOGUE_MASS:g} kg: {total / CATALOGUE_MASS:.2f} (target: at most 1)"
    )
    steps = design.ledger.steps
    walls = [float(steps[key].value) for key in steps if key.startswith("housing") and key.endswith(".wall")]
    if walls:
        print(f"thinnest wall: {min(walls):g} mm (target: at least {THINNEST_WALL:g})")
    print(f"every check holds: {'yes' if design.ok else 'no'}")
    return total > CATALOGUE_MASS or not design.ok or any(wall < THINNEST_WALL for wall in walls)


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]) if sys.argv[1:] else REFERENCE))
