"""Binary STL: the whole machine, and each made part in its own frame."""

from collections.abc import Iterable, Iterator
from pathlib import Path

import numpy as np

from assemblies.solids import matrix
from assemblies.tasks import Progress
from hoistcad.model.unit import BuiltUnit
from parts.kernel.meshing import STL_FACET, STL_HEADER, Array


def write(unit: BuiltUnit, folder: Path, progress: Progress) -> None:
    title = f"hoistcad, in mm. {unit.outcome.verdict}"
    progress("Writing STL", 0, 0)
    write_stl(folder / "assembly.stl", _placed(unit), title)
    for position in unit.made:
        meshes = unit.bodies[position.part].meshes
        write_stl(folder / f"{position.file}.stl", (m.vertices[m.triangles] for m in meshes), title)


def write_stl(path: Path, surfaces: Iterable[Array], title: str) -> None:
    """Write surfaces given as triangle corners (n × 3 × 3), one at a time to spare memory."""
    path.parent.mkdir(exist_ok=True)
    with path.open("wb") as file:
        file.write(title.encode("ascii")[:STL_HEADER].ljust(STL_HEADER) + bytes(4))
        count = 0
        for corners in surfaces:
            normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
            facets = np.zeros(len(corners), STL_FACET)
            facets["normal"] = normals / np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-30)
            facets["corners"] = corners
            file.write(facets.tobytes())
            count += len(facets)
        file.seek(STL_HEADER)
        file.write(count.to_bytes(4, "little"))


def _placed(unit: BuiltUnit) -> Iterator[Array]:
    for placement in unit.machine.placements:
        if body := unit.bodies.get(placement.part):
            place = matrix(placement.location)
            for vertices, triangles in body.light_meshes:
                yield (vertices @ place[:3, :3].T + place[:3, 3])[triangles]
