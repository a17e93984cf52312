"""Proves that two solids are apart, for a small part of what it costs to intersect them."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import manifold3d
import numpy as np

from hoist.errors import GeometryError
from parts.kernel.meshing import Array, Mesh

SLACK = 1e-3  # mm around each box: surfaces as close as this are left to the intersection
MOST_PAIRS = 20_000  # of triangles whose boxes are compared one by one
MOST_HALVINGS = 6  # beyond these, the intersection is the cheaper way


@dataclass(frozen=True)
class MeshedPart:
    """A part's meshes, and what is worked out from them when it is first needed."""

    name: str
    meshes: list[Mesh]

    @cached_property
    def size(self) -> int:
        return sum(len(mesh.triangles) for mesh in self.meshes)

    @cached_property
    def solid(self) -> Any:
        solids = [manifold(mesh) for mesh in self.meshes]
        if any(solid.is_empty() for solid in solids):
            raise GeometryError(f"{self.name} does not mesh to a closed surface")
        return manifold3d.Manifold.batch_boolean(solids, manifold3d.OpType.Add)

    @cached_property
    def seeds(self) -> Array:
        """A point of each closed shell."""
        return np.array([np.array(shell.to_mesh64().vert_properties[0]) for shell in self.solid.decompose()])

    @cached_property
    def boxes(self) -> Array:
        return self.boxes_at(np.eye(4))

    @cached_property
    def box(self) -> Array:
        return self.box_at(np.eye(4))

    def boxes_at(self, place: Array) -> Array:
        """The triangles' bounding boxes, 6 × n: the lowest x, y and z, then the highest."""
        boxes = []
        for vertices, triangles in self.meshes:
            points = place[:3, :3] @ vertices.T + place[:3, 3:]
            a, b, c = (points.take(corner, axis=1) for corner in triangles.T)
            boxes.append(
                np.vstack([np.minimum(np.minimum(a, b), c) - SLACK, np.maximum(np.maximum(a, b), c) + SLACK])
            )
        return np.hstack(boxes)

    def box_at(self, place: Array) -> Array:
        points = np.hstack([place[:3, :3] @ mesh.vertices.T for mesh in self.meshes]) + place[:3, 3:]
        return np.concatenate([points.min(axis=1), points.max(axis=1)])


def manifold(mesh: Mesh) -> Any:
    """The mesh as a solid of manifold3d. It is empty if the mesh is not closed."""
    points, triangles = np.array(mesh.vertices, order="C"), np.array(mesh.triangles, np.uint64)
    return manifold3d.Manifold(manifold3d.Mesh64(points, triangles))


def apart(a: MeshedPart, b: MeshedPart, place: Array) -> bool:
    """True only if they have no point in common; False proves nothing. `place` takes b into a's frame.

    If no triangles meet, each shell is wholly inside or outside the other solid, and one point tells which.
    """
    near = a.boxes[:, _meeting(a.boxes, _moved_box(b.box, place))]
    if near.size and _may_cross(near, b.boxes_at(place)):
        return False
    back = np.linalg.inv(place)
    inside = a.solid.winding_number(_moved(b.seeds, place)) + b.solid.winding_number(_moved(a.seeds, back))
    return not any(inside)


def shared_depth(a: MeshedPart, b: MeshedPart, place: Array) -> float:
    """The thickness of a slab that holds all that both occupy; negative if their boxes do not meet."""
    seen = (a.box, _moved_box(b.box, place)), (b.box, _moved_box(a.box, np.linalg.inv(place)))
    return float(min((np.minimum(p[3:], q[3:]) - np.maximum(p[:3], q[:3])).min() for p, q in seen))


def _may_cross(first: Array, second: Array) -> bool:
    """Whether any boxes of both sets meet. Each set is cropped to the other, and the larger is halved."""
    pending, budget = [(first, second)], MOST_HALVINGS
    while pending:
        first, second = sorted(pending.pop(), key=np.size)
        if first.size:
            second = second[:, _meeting(second, _around(first))]
        if not first.size or not second.size:
            continue
        first = first[:, _meeting(first, _around(second))]
        if first.shape[1] * second.shape[1] <= MOST_PAIRS:
            if _meeting(first[:, :, None], second).any():
                return True
            continue
        if (budget := budget - 1) < 0:
            return True
        few, many = sorted((first, second), key=np.size)
        middles = many[:3] + many[3:]
        order = np.argsort(middles[np.ptp(middles, axis=1).argmax()])
        pending += [(few, many[:, half]) for half in np.array_split(order, 2)]
    return False


def _moved(points: Array, place: Array) -> Array:
    return np.asarray(points @ place[:3, :3].T + place[:3, 3])


def _around(boxes: Array) -> Array:
    return np.concatenate([boxes[:3].min(axis=1), boxes[3:].max(axis=1)])


def _moved_box(box: Array, place: Array) -> Array:
    middle, half = _moved((box[:3] + box[3:]) / 2, place), abs(place[:3, :3]) @ (box[3:] - box[:3]) / 2
    return np.concatenate([middle - half, middle + half])


def _meeting(boxes: Array, box: Array) -> Array:
    meet: Array = (boxes[0] <= box[3]) & (boxes[3] >= box[0])
    for axis in (1, 2):
        meet &= (boxes[axis] <= box[axis + 3]) & (boxes[axis + 3] >= box[axis])
    return meet
