"""Makes and meshes each distinct part of a machine once, or takes it from the cache."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property, partial
from io import BytesIO

import cadquery as cq
import numpy as np

from assemblies import cache
from assemblies.keys import key_of
from assemblies.model import Machine, Part
from assemblies.separation import manifold
from assemblies.tasks import CadTask, Progress, Runner, in_turn, quiet
from hoist.errors import GeometryError
from parts.kernel.cavities import cavities
from parts.kernel.failures import PartError, dimensions, reason
from parts.kernel.meshing import VOLUME_ERROR, Array, Mesh, coarse_coil, mesh_solid
from parts.kernel.volume import volume_of

# A part that is not made gets no STL of its own, and a rope meshed to 0.2 % has millions of triangles.
BOUGHT_VOLUME_ERROR = 0.05
# How far a part's light mesh may stray: a share of the part's diagonal, within these limits in mm.
LIGHT_SHARE, LIGHT_LIMITS = 0.002, (0.15, 0.7)
LIGHT_VOLUME_ERROR = 0.02
LIGHT_ENOUGH = 2000  # triangles; a smaller mesh is kept as it is, since thinning moves its points
LONG_COIL = 60_000  # triangles; a rope or drum with more is meshed again on a wider grid, not thinned


@dataclass(frozen=True)
class Body:
    """A part's geometry in its own frame, with one mesh per solid."""

    brep: bytes = field(repr=False)  # the shape in the kernel's binary format
    volume: float
    meshes: list[Mesh]
    deflection: float  # mm by which a mesh may stray from its solid
    cavities: tuple[tuple[float, ...], ...] = ()  # the centres of those that are sealed
    key: str | None = None  # see `part_key`

    @cached_property
    def shape(self) -> cq.Shape:
        """Always read from `brep`: that may change a shape's last bits, and the cache must change none."""
        return cq.Shape.importBin(BytesIO(self.brep))

    @cached_property
    def light_meshes(self) -> list[Mesh]:
        """Meshes with far fewer triangles, to show the whole machine. They are too coarse for collisions."""
        if (meshes := cached_light_meshes(self.key)) is None:
            meshes = [
                _light(self.shape.Solids()[index], mesh) if len(mesh.triangles) > LIGHT_ENOUGH else mesh
                for index, mesh in enumerate(self.meshes)
            ]
            cache.store(_light_key(self.key), _packed(meshes))
        return meshes

    def __getstate__(self) -> dict[str, object]:
        return {name: value for name, value in vars(self).items() if name != "shape"}


def part_key(part: Part) -> str | None:
    """A digest of all that the part's body depends on, which its name and material are not.

    None if that is not known, as with a solid from a user's file. Such a part is made anew each time.
    """
    return key_of(part.make, part.kind == "made") if part.make else None


def cached_light_meshes(key: str | None) -> list[Mesh] | None:
    """The light meshes of the part with this key, if the cache has them. No solid is read for it."""
    arrays = cache.load(_light_key(key))
    return None if arrays is None else _unpacked(arrays)


def make_bodies(
    machine: Machine, progress: Progress = quiet, run: Runner = in_turn, light: bool = False
) -> dict[Part, Body]:
    """The body of every part but the consumables. With `light`, each comes with its light meshes."""
    parts = [part for part in dict.fromkeys(p.part for p in machine.placements) if part.kind != "consumable"]
    bodies = {part: body for part in parts if (body := _cached_body(part_key(part), light))}
    # The slow parts come first, so that no worker is still busy with one when the others are done.
    missing = sorted(
        (part for part in parts if part not in bodies),
        key=lambda part: (not part.casing, not part.rope, part.kind != "made"),
    )
    tasks = [
        CadTask(f"Making parts: {part.name}", _unbuilt(part), partial(body_of, part, light))
        for part in missing
    ]
    bodies |= zip(missing, run(tasks, progress), strict=True)
    return {part: bodies[part] for part in parts}


def body_of(part: Part, light: bool = False) -> Body:
    """A part's body from the cache, or else made in this process and stored."""
    key = part_key(part)
    try:
        if not (body := _cached_body(key)):
            body = _body(part, key)
            numbers = np.array([body.volume, body.deflection])
            shape = [np.frombuffer(body.brep, np.uint8), numbers, np.array(body.cavities)]
            cache.store(key, [*shape, *_packed(body.meshes)])
        if light:
            _ = body.light_meshes  # computed in the worker, and kept in the body
    except OSError:  # a full disk is not the part's fault
        raise
    except Exception as error:  # the kernel's exceptions share no narrower base
        raise PartError(f"{_unbuilt(part)}: {reason(error)}") from error
    return body


def described(part: Part, body: Body | None = None) -> str:
    """Name a part in an error message, with its size as built or else as it was asked for."""
    size = ""
    if body:
        extents = np.ptp(np.vstack([mesh.vertices for mesh in body.meshes]), axis=0)
        size = " × ".join(f"{extent:.0f}" for extent in extents) + " mm overall"
    elif isinstance(part.make, partial) and not any(map(str.isdigit, part.designation)):
        size = dimensions([*(("", value) for value in part.make.args), *part.make.keywords.items()])
    details = "; ".join(filter(None, (part.designation, size)))
    return f"{part.name} ({details})" if details else part.name


def matrix(location: cq.Location) -> Array:
    """A placement as a 4 × 4 matrix."""
    transformation = location.wrapped.Transformation()
    rows = [[transformation.Value(row, column) for column in range(1, 5)] for row in range(1, 4)]
    return np.array([*rows, [0, 0, 0, 1]])


def _unbuilt(part: Part) -> str:
    return f"{described(part)} cannot be built"


def _cached_body(key: str | None, light: bool = False) -> Body | None:
    light_meshes = cached_light_meshes(key) if light else []
    if light_meshes is None or not (arrays := cache.load(key)):
        return None
    brep, numbers, centres, *meshes = arrays
    volume, deflection = numbers.tolist()
    body = Body(
        brep.tobytes(), volume, _unpacked(meshes), deflection, tuple(map(tuple, centres.tolist())), key
    )
    if light:
        vars(body)["light_meshes"] = light_meshes
    return body


def _light_key(key: str | None) -> str | None:
    return key and key_of(_light, key)


def _packed(meshes: list[Mesh]) -> list[Array]:
    """Points and triangles in turn, in half the bytes wherever that loses nothing."""
    arrays = []
    for points, triangles in meshes:
        single = points.astype(np.float32)
        arrays += [single if np.array_equal(single, points) else points, triangles.astype(np.int32)]
    return arrays


def _unpacked(arrays: Sequence[Array]) -> list[Mesh]:
    pairs = zip(arrays[::2], arrays[1::2], strict=True)
    return [Mesh(points.astype(float), triangles.astype(np.int64)) for points, triangles in pairs]


def _body(part: Part, key: str | None) -> Body:
    if part.make is None:
        raise GeometryError("only a consumable may have no solid")
    shape = part.make()
    solids = shape.Solids()
    volumes = [volume_of(solid) for solid in solids]
    if not solids or min(volumes) <= 0:
        raise GeometryError("its solid is empty")
    if not shape.isValid():
        raise GeometryError("its solid is not valid")
    if part.kind == "made" and len(solids) > 1:
        raise GeometryError(f"it falls into {len(solids)} pieces")
    error = VOLUME_ERROR if part.kind == "made" else BOUGHT_VOLUME_ERROR
    meshed = [mesh_solid(solid, volume, error) for solid, volume in zip(solids, volumes, strict=True)]
    meshes, deflections = zip(*meshed, strict=True)
    centres = tuple(shell.Center().toTuple() for shell in cavities(shape))
    shape.exportBin(brep := BytesIO())
    return Body(brep.getvalue(), float(sum(volumes)), list(meshes), float(max(deflections)), centres, key)


def _light(solid: cq.Shape, mesh: Mesh) -> Mesh:
    tolerance = float(np.clip(LIGHT_SHARE * np.linalg.norm(np.ptp(mesh.vertices, axis=0)), *LIGHT_LIMITS))
    coil = coarse_coil(solid, tolerance) if len(mesh.triangles) > LONG_COIL else None
    if coil and abs(coil.volume / mesh.volume - 1) <= LIGHT_VOLUME_ERROR:
        return coil
    return _thinned(mesh, tolerance)


def _thinned(mesh: Mesh, tolerance: float) -> Mesh:
    """A thin or small part is thinned less, so that it keeps its volume."""
    whole = manifold(mesh)
    for share in (1.0, 0.3):
        thin = whole.simplify(share * tolerance)
        if abs(thin.volume() / mesh.volume - 1) <= LIGHT_VOLUME_ERROR and thin.genus() == whole.genus():
            kept = thin.to_mesh64()
            return Mesh(np.array(kept.vert_properties), np.array(kept.tri_verts, np.int64))
    return mesh
