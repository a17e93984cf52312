"""Finds parts that overlap, and parts that nothing holds, on their meshes."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache, partial
from itertools import chain
from typing import Any

import numpy as np

from assemblies import cache
from assemblies.bom import Bom
from assemblies.keys import key_of
from assemblies.model import Machine, Part
from assemblies.separation import MeshedPart, apart, shared_depth
from assemblies.solids import Body, matrix
from assemblies.tasks import CadTask, Progress
from hoist.kinds import Length
from hoist.ledger import Ledger
from hoist.message import Message, joined
from parts.kernel.meshing import COARSE, FINE, Array

TOUCH = 0.15  # mm: a gap up to this is the play of a seat, not a part adrift
CRUMB = 1e-3  # mm³: an overlap below this is rounding
WORTH_PROVING = 3000  # triangles; smaller meshes are intersected straight away
SOURCE = "intersection of the parts' meshes"
UNINSPECTED = "The assembly cannot be inspected"


@dataclass(frozen=True)
class Collision:
    """The worst overlap between pieces of two parts, and where it is in the machine's frame."""

    first: Part
    second: Part
    thickness: float
    allowance: float
    centre: tuple[float, ...]


@dataclass(frozen=True)
class Inspection:
    collisions: list[Collision]
    loose: Counter[Part]  # pieces that are not joined to the bulk of the machine


@dataclass(frozen=True)
class _Piece:
    part: Part
    surface: MeshedPart  # in the part's own frame
    place: Array
    faceting: float
    key: str | None  # of its body in the cache


_Case = tuple[Part, Part, bytes]  # two parts, and the rounded place of the second in the first's frame
APART = (math.nan,) * 4  # in place of the thickness and the centre of an overlap


@dataclass(frozen=True)
class _Couple:
    """Two parts whose pieces are neighbours, with each place of the second in the first's frame."""

    first: _Piece
    second: _Piece
    places: dict[bytes, Array] = field(default_factory=dict)

    def key(self) -> str | None:
        bodies = self.first.key, self.second.key
        return key_of(_overlaps, bodies, [*self.places.values()]) if all(bodies) else None

    def cases(self, rows: Array) -> dict[_Case, Array]:
        """The overlaps, which come in the order of the places, by their cases."""
        cases = ((self.first.part, self.second.part, rounded) for rounded in self.places)
        return dict(zip(cases, rows, strict=True))


class Inspector:
    """Intersects all pieces whose boxes meet, then sees which of them hang together.

    These are two steps, `tasks` and `findings`, so that other processes can intersect the pieces.
    """

    def __init__(self, machine: Machine, bodies: Mapping[Part, Body]) -> None:
        self._pieces = pieces = _pieces(machine, bodies)
        self._pairs = _neighbours(pieces)
        # Measured in the frame of the first piece, so that the larger mesh is never moved, and so that a
        # washer under a screw is measured once for all such pairs.
        self._cases: dict[tuple[int, int], _Case] = {}
        self._couples: dict[tuple[Part, Part], _Couple] = {}
        for i, j in reversed(self._pairs):
            a, b = pieces[i], pieces[j]
            couple = self._couples.setdefault((a.part, b.part), _Couple(a, b))
            relative = np.linalg.solve(a.place, b.place)
            rounded = (relative.round(6) + 0.0).tobytes()
            couple.places.setdefault(rounded, relative)
            self._cases[i, j] = a.part, b.part, rounded
        self._known: dict[_Case, Array] = {}
        # By the group of the larger piece, so that few meshes are needed in two tasks.
        groups: dict[str, list[_Couple]] = {}
        for couple in self._couples.values():
            if kept := cache.load(couple.key()):
                self._known |= couple.cases(kept[0])
            else:
                groups.setdefault(couple.first.part.group, []).append(couple)
        self._shares = sorted(groups.values(), key=len, reverse=True)
        self.tasks = [
            CadTask("Looking for collisions", UNINSPECTED, partial(_overlaps, share))
            for share in self._shares
        ]

    def findings(self, results: Sequence[list[Array]], progress: Progress) -> Inspection:
        """Collect the findings from the results of the tasks."""
        pieces, pairs, overlaps = self._pieces, self._pairs, dict(self._known)
        for couple, rows in zip(chain(*self._shares), chain(*results), strict=True):
            overlaps |= couple.cases(rows)
        cluster = np.arange(len(pieces))
        worst: dict[frozenset[Part], Collision] = {}
        for i, j in pairs:
            thickness, *centre = overlaps[self._cases[i, j]].tolist()
            if math.isnan(thickness):
                continue
            cluster[cluster == cluster[j]] = cluster[i]
            a, b = pieces[i], pieces[j]
            key, allowance = frozenset((a.part, b.part)), a.faceting + b.faceting
            if thickness > (worst[key].thickness if key in worst else allowance):
                where = tuple((a.place @ [*centre, 1])[:3].tolist())
                worst[key] = Collision(a.part, b.part, thickness, allowance, where)
        gap = lru_cache(None)(self._gap)
        for done, (i, j) in enumerate(pairs):
            progress("Looking for loose parts", done, len(pairs))
            a, b = pieces[i], pieces[j]
            if cluster[i] != cluster[j] and gap(self._cases[i, j]) < TOUCH + a.faceting + b.faceting:
                cluster[cluster == cluster[j]] = cluster[i]
        loose = np.flatnonzero(cluster != np.bincount(cluster).argmax())
        return Inspection(list(worst.values()), Counter(pieces[i].part for i in loose))

    def _gap(self, case: _Case) -> float:
        couple = self._couples[case[:2]]
        return _gap(couple.first.surface, couple.second.surface, couple.places[case[2]])


def record_findings(inspection: Inspection, bom: Bom, ledger: Ledger) -> None:
    """Enter the findings as checks: the two counts, and one failed check per colliding pair of parts."""
    checks = ledger.scope("assembly")
    checks.at_most(
        "collisions", len(inspection.collisions), 0, SOURCE, hint="no two parts may overlap", kind="form"
    )
    for hit in inspection.collisions:
        first, second = sorted((bom[hit.first], bom[hit.second]), key=lambda position: position.number)
        where = ", ".join(str(round(coordinate)) for coordinate in hit.centre)
        name = f"overlap.{first.number:03d}-{second.number:03d}"
        hint: str = Message("{} overlaps {} around ({}) mm", first.label, second.label, where)
        checks.at_most(name, hit.thickness, hit.allowance, SOURCE, Length, hint, "form")
    names = joined(*(Message("{} × {}", count, bom[part].label) for part, count in inspection.loose.items()))
    hint = Message("nothing holds {}", names) if names else "every part must touch one that holds it"
    checks.at_most(
        "loose_parts", inspection.loose.total(), 0, "gaps between the parts' meshes", hint=hint, kind="form"
    )


def _pieces(machine: Machine, bodies: Mapping[Part, Body]) -> list[_Piece]:
    surfaces = {
        part: MeshedPart(f"{part.name} ({part.designation})", body.meshes) for part, body in bodies.items()
    }
    pieces = [
        _Piece(p.part, surfaces[p.part], matrix(p.location), max(body.deflection, FINE), body.key)
        for p in machine.placements
        if (body := bodies.get(p.part))
    ]
    return sorted(pieces, key=lambda piece: -piece.surface.size)


def _neighbours(pieces: list[_Piece]) -> list[tuple[int, int]]:
    """Pairs whose boxes meet, the larger mesh first in each, and the cheapest pairs first."""
    boxes = np.array([piece.surface.box_at(piece.place) for piece in pieces])
    faceting = np.array([[piece.faceting] for piece in pieces])
    low, high = boxes[:, :3] - faceting, boxes[:, 3:] + faceting
    reaches = (low[:, None] <= high[None] + TOUCH).all(axis=2)
    pairs = [(int(i), int(j)) for i, j in np.argwhere(np.triu(reaches & reaches.T, 1))]
    return sorted(pairs, key=lambda pair: pieces[pair[0]].surface.size + pieces[pair[1]].surface.size)


def _overlaps(couples: list[_Couple]) -> list[Array]:
    """For each couple, a row for each of its places."""
    found = []
    for couple in couples:
        a, b = couple.first.surface, couple.second.surface
        found.append(np.array([_overlap(a, b, place) for place in couple.places.values()]))
        cache.store(couple.key(), found[-1:])
    return found


def _overlap(a: MeshedPart, b: MeshedPart, place: Array) -> tuple[float, ...]:
    """Mean thickness and centre of the thickest lump that both occupy; `APART` if they do not meet.

    Also `APART` if they meet in a slab thinner than any allowance, as face on face: `_gap` finds that.
    """
    if shared_depth(a, b, place) < FINE or (a.size > WORTH_PROVING and apart(a, b, place)):
        return APART
    common = a.solid ^ b.solid.transform(place[:3])
    if common.is_empty():
        return APART
    lumps = [lump for lump in common.decompose() if lump.volume() > CRUMB] if common.volume() > CRUMB else []
    if not lumps:
        return 0.0, 0.0, 0.0, 0.0
    thickest = max(lumps, key=_thickness)
    return _thickness(thickest), *np.reshape(thickest.bounding_box(), (2, 3)).mean(axis=0)


def _thickness(lump: Any) -> float:
    return float(2 * lump.volume() / lump.surface_area())


def _gap(a: MeshedPart, b: MeshedPart, place: Array) -> float:
    """The distance between two solids, as far as it matters."""
    return float(a.solid.min_gap(b.solid.transform(place[:3]), TOUCH + 3 * COARSE))
