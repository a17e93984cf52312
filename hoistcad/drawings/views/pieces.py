"""The placed meshes that a view shows, and the camera that looks at them."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from assemblies.solids import Body
from hoistcad.graphics.pictures.surfaces import Array
from parts.kernel.meshing import Mesh

Vector = Sequence[float] | Array

CREASE = 28.0  # degrees; facets that meet at a greater angle form an edge
LIGHT_CREASE = 42.0  # thinning leaves coarser facets on round faces


@dataclass(frozen=True, eq=False)
class Camera:
    """A view's axes. The viewer is on the side of right × up; a section goes through the origin."""

    origin: Vector = (0, 0, 0)
    right: Vector = (1, 0, 0)
    up: Vector = (0, 1, 0)

    @classmethod
    def looking(cls, towards: str, up: str = "", origin: Vector = (0, 0, 0)) -> "Camera":
        """Look along an axis such as `-z`, from above. Up is `+z`, or `+y` when looking along z."""
        ahead, upward = vector(towards), vector(up or ("+y" if towards[-1] == "z" else "+z"))
        return cls(origin, np.cross(ahead, upward), upward)

    @cached_property
    def matrix(self) -> Array:
        """The 4 × 4 matrix from the model to the view's axes: right, up and towards the viewer."""
        right, near = np.asarray(self.right, float), np.cross(self.right, self.up).astype(float)
        if np.linalg.norm(near) < 1e-9:
            raise ValueError(f"right {self.right} and up {self.up} span no plane")
        turn = np.array([axis / np.linalg.norm(axis) for axis in (right, np.cross(near, right), near)])
        return np.vstack([np.column_stack([turn, -turn @ np.asarray(self.origin, float)]), (0, 0, 0, 1)])

    @property
    def near(self) -> Array:
        """The direction towards the viewer."""
        return self.matrix[2, :3]

    def at(self, point: Vector) -> tuple[float, float]:
        """Where a point of the model is in the view."""
        x, y = (self.matrix @ (*point, 1))[:2]
        return float(x), float(y)


@dataclass(frozen=True, eq=False)
class PlacedMesh:
    """A closed mesh at its place (4 × 4). Results are given by `tag`, which pieces may share."""

    mesh: Mesh
    place: Array = field(default_factory=lambda: np.eye(4))
    tag: Hashable = None
    crease: float = CREASE


def pieces_of(
    body: Body, place: Array | None = None, tag: Hashable = None, light: bool = False
) -> list[PlacedMesh]:
    """One piece for each solid. `light` meshes are quicker, but their lines are less clean."""
    meshes = body.light_meshes if light else body.meshes
    thinned = (
        len(mesh.triangles) != len(full.triangles) for mesh, full in zip(meshes, body.meshes, strict=True)
    )
    return [
        PlacedMesh(mesh, np.eye(4) if place is None else place, tag, LIGHT_CREASE if thin else CREASE)
        for mesh, thin in zip(meshes, thinned, strict=True)
    ]


def vector(name: str) -> Array:
    """The unit vector of an axis such as `-y`."""
    return np.asarray(np.eye(3)["xyz".index(name[-1])] * (-1 if name[0] == "-" else 1))
