"""Turns a built unit into a figure, with its casing whole, cut open or left out."""

from dataclasses import astuple
from typing import Literal

import manifold3d
import numpy as np

from assemblies import cache
from assemblies.keys import key_of
from assemblies.model import Part, Placement
from assemblies.roles import Role, Zone
from assemblies.solids import Body, matrix
from hoistcad.graphics.pictures.scene import Figure, PaintedPiece
from hoistcad.graphics.pictures.surfaces import CREASE, ROPE_CREASE, Array, Surface, surface
from hoistcad.model.colours import colour
from hoistcad.model.unit import BuiltUnit

Casing = Literal["whole", "cut", "hidden"]

CUT_FACE = (0.80, 0.27, 0.20)  # red, as on a sectioned exhibit
ABOVE_AXIS = 0.01  # mm, so that no cut runs along a joint face
SLIVER = 1.0  # mm; a piece that crosses the plane by less is not cut
# Screws and seals would hang in the air without their casing, and these parts hide the planets.
WITH_CASING = (
    Role.SCREW, Role.PLUG, Role.DOWEL, Role.GASKET, Role.SEALING_RING, Role.SEAL,
    Role.RING_GEAR, Role.PLANET_CARRIER,
)  # fmt: skip


def part_surface(part: Part, body: Body) -> Surface:
    """From the cache, since preview, GLB and data sheet need the same in different processes."""
    crease = ROPE_CREASE if part.rope else CREASE
    key = body.key and key_of(surface, body.key, crease)
    return Surface(*cache.remembered(key, lambda: astuple(surface(body.light_meshes, crease))))


def figure(unit: BuiltUnit, casing: Casing = "cut") -> Figure:
    """The unit ready to be drawn, with its casing `whole`, `cut` open or `hidden`."""
    surfaces = {part: part_surface(part, body) for part, body in unit.bodies.items()}
    placed = [p for p in unit.machine.placements if p.part in surfaces]
    pieces = [
        PaintedPiece(surfaces[p.part], matrix(p.location), colour(p.part), _group(p.part)) for p in placed
    ]
    if casing == "whole":
        return Figure(tuple(pieces))
    boxes = [_box(piece) for piece in pieces]
    shafts = [box for p, box in zip(placed, boxes, strict=True) if p.part.is_gear_shaft]
    shells = [
        (box, _cut_height(box, shafts))
        for p, box in zip(placed, boxes, strict=True)
        if p.part.casing and p.part.kind == "made"
    ]
    # With the gears inside the drum, the rope and all else that the drum carries would hide them.
    in_drum = any(p.part.casing and p.part.group == "drum" for p in placed)
    shown = []
    for placement, piece, box in zip(placed, pieces, boxes, strict=True):
        on_drum = in_drum and (placement.part.rope or placement.zone is Zone.DRUM)
        heights = [height for shell, height in shells if _touch(box, shell)]
        if not heights or not (on_drum or _goes_with_casing(placement)):
            shown.append(piece)
        elif casing == "hidden":
            continue
        elif box[1, 2] <= min(heights) + SLIVER:
            shown.append(piece)
        elif box[0, 2] < min(heights) - SLIVER and (placement.part.kind == "made" or placement.part.rope):
            shown += _cut(piece, unit.bodies[placement.part], min(heights), placement.part.rope)
    return Figure(tuple(shown))


def _group(part: Part) -> str:
    """A part's group in a picture. A drum that holds the gears counts as their housing."""
    return "gearbox" if part.group == "drum" and part.casing else part.group


def _goes_with_casing(placement: Placement) -> bool:
    part, zone = placement.part, placement.zone
    if part.casing or zone in (Zone.HOUSING, Zone.FITTINGS, Zone.COVERS):
        return True
    # The screws of a worm wheel stay in it.
    return part.group == "gearbox" and part.role in WITH_CASING and zone is not Zone.WORM_GEAR


def _box(piece: PaintedPiece) -> Array:
    points = piece.surface.points @ piece.place[:3, :3].T + piece.place[:3, 3]
    return np.array([points.min(axis=0), points.max(axis=0)])


def _touch(one: Array, other: Array, within: float = 5.0) -> bool:
    return bool((one[0] <= other[1] + within).all() and (other[0] <= one[1] + within).all())


def _cut_height(box: Array, shafts: list[Array]) -> float:
    """The height of the lowest shaft in this casing, or else of the casing's own middle."""
    heights = [shaft[:, 2].mean() for shaft in shafts if _touch(box, shaft)]
    return float(min(heights, default=box[:, 2].mean())) + ABOVE_AXIS


def _cut(piece: PaintedPiece, body: Body, height: float, rope: bool) -> list[PaintedPiece]:
    """What lies below a height, and its cut faces. A rope keeps its falls."""
    kept: list[tuple[Array, Array]] = []
    faces: list[tuple[Array, Array]] = []
    for points, triangles in body.light_meshes:
        mesh = manifold3d.Mesh64(np.array(points, order="C"), np.array(triangles, np.uint64))
        solid = manifold3d.Manifold(mesh).transform(piece.place[:3])
        rest = solid.trim_by_plane((0, 0, -1), -height).to_mesh64()
        corners, facets = np.array(rest.vert_properties)[:, :3], np.array(rest.tri_verts, np.int64)
        in_plane = (np.abs(corners[facets, 2] - height) < 1e-6).all(axis=1) & (not rope)
        kept.append((corners, facets[~in_plane]))
        faces.append((corners, facets[in_plane]))
    parts: list[tuple[Surface, tuple[float, float, float]]] = [
        (surface(meshes, ROPE_CREASE if rope else CREASE), paint)
        for meshes, paint in ((kept, piece.colour), (faces, CUT_FACE))
        if any(len(facets) for _, facets in meshes)
    ]
    return [PaintedPiece(skin, np.eye(4), paint, piece.group) for skin, paint in parts]
