"""The raw stock for one piece of a made part: bar, tube, plate, a casting, or the pieces of a weldment.

Allowances and steps of size are our own. A dealer's next size that contains the blank does as well.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from assemblies.bom import Position
from assemblies.roles import Role
from assemblies.solids import Body
from assemblies.substances import substance
from hoist.fastenings import Point
from hoist.message import Message, Verbatim, joined
from hoist.shapes.crabs import Carriage
from hoist.shapes.frames import Frame
from hoistcad.model import cutting, weldments
from parts import brake, crab, housing, pot
from parts.drum_end import pierced
from parts.kernel.meshing import Array

LEAST_ALLOWANCE = 2.0  # mm on each machined face, as the drum's drawing asks
DIAMETER_SHARE, LENGTH_SHARE = 0.01, 0.001  # for a thick bar's skin, and for a long bar's bend
THICKNESSES = (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 35, 40, 45, 50)  # then each 10 mm
FLAT, WIDE = 8, 100.0  # a disc of so many thicknesses, and of so many mm, is cut from plate
TUBE_BORE, TUBE_SHARE = 50.0, 0.6  # a bore that is smaller, in mm or of the diameter, is drilled
TRIM = 10.0  # on the diameter of a sheet that is spun into a cup
CAST = ("grey-iron", "nodular-iron")
SHELLS = (housing.trough, housing.lid, pot.pot, pot.side_lid)  # welded, unless they are of cast iron
TOOTHED = (Role.GEAR, Role.RING_GEAR)  # never from plate, which is weak across its thickness


class Blank(NamedTuple):
    name: str
    designation: str


def blank_of(position: Position, body: Body, drawing: str) -> Blank:
    """The blank of a made part, whose drawing has the number `drawing`."""
    part, known = position.part, substance(position.part.material)
    shaped = replace(part, make=part.records[0]) if part.maker is pierced else part
    family, record = known.family if known else "", next(iter(shaped.records), None)
    if isinstance(record, Frame):
        return Blank(Message("Sections and plates, cut to size"), joined(*_of_frame(record), by="; "))
    if isinstance(record, Carriage):
        return Blank(Message("Plates and bars, cut to size"), joined(*_of_carriage(record), by="; "))
    if family in CAST:
        return Blank(Message("Casting"), _to_drawing(position, drawing))
    if part.maker is crab.wheel or part.role is Role.JOURNAL:
        return Blank(Message("Forging"), _to_drawing(position, drawing))
    if part.welds or part.maker in SHELLS:
        pieces = _of_weldment(weldments.pieces_of(shaped))
        return Blank(
            Message("Plates for a weldment"), joined(_to_drawing(position, drawing), *pieces, by="; ")
        )
    if record is not None and shaped.maker is brake.hood:
        diameter = math.sqrt(4 * body.volume / (math.pi * record.hood))  # spinning keeps the sheet's area
        return Blank(Message("Thin sheet"), Message("Ø{:g} × {:g}", _up(diameter + TRIM), record.hood))
    corners = np.vstack([mesh.vertices[mesh.triangles] for mesh in body.meshes])
    if part.role is Role.GASKET:
        thickness, width, length = sorted(_sizes(corners))
        sizes: str = Message("{:g} × {:g} × {:g}", _up(length), _up(width), thickness)
        return Blank(Message("Gasket sheet"), sizes)
    name, sizes = _round_stock(corners, part.role in TOOTHED) or _flat_stock(corners, body.volume)
    return Blank(name, Message("{}, not yet hardened", sizes) if family == "case-hardened" else sizes)


def _to_drawing(position: Position, drawing: str) -> str:
    part = position.part
    mass = Message("finished {:g} kg", float(f"{position.mass:.3g}")) if position.mass else ""
    return joined(Message("{}, to drawing {}", part.name, Verbatim(drawing)), part.designation, mass, by="; ")


def _of_frame(frame: Frame) -> Iterator[str]:
    for section in dict.fromkeys(member.section for member in frame.members):
        lengths = (_figure(cutting.cut_length(each)) for each in frame.members if each.section == section)
        yield Message(
            "hollow section {} - {}: {}", section.designation, cutting.SECTION_STEEL, _counted(lengths)
        )
    caps = [cutting.cap_size(member) for member in frame.members for end in member.butts if end is None]
    yield from _plates([*(cutting.cut_size(piece.block) for piece in cutting.pieces_of(frame)), *caps])


def _of_carriage(carriage: Carriage) -> Iterator[str]:
    yield from _plates(cutting.carriage_plates(carriage))
    length, diameter = cutting.carriage_boss(carriage)
    yield Message("round bar Ø{}: {}", _figure(_bar(diameter)), _counted([_figure(length)] * cutting.BOSSES))


def _of_weldment(pieces: list[weldments.Plate | weldments.Round]) -> Iterator[str]:
    plates = (piece for piece in pieces if isinstance(piece, weldments.Plate))
    yield from _plates((_up(max(a, b)), _up(min(a, b)), thickness) for a, b, thickness in plates)
    lengths = defaultdict(list)
    for piece in pieces:
        if isinstance(piece, weldments.Round):
            lengths[_bar(piece.diameter)].append(_figure(_up(piece.length)))
    for diameter in sorted(lengths):
        yield Message("round bar Ø{}: {}", _figure(diameter), _counted(lengths[diameter]))


def _plates(sizes: Iterable[Point]) -> Iterator[str]:
    """The pieces by the stock thickness that each is machined from, with their area."""
    outlines = defaultdict(list)
    for length, width, thickness in sizes:
        outlines[_thickness(round(thickness, 2))].append((length, width))
    for thickness, own in sorted(outlines.items()):
        area = _up(sum(length * width for length, width in own), 1000) / 1e6
        listed = _counted(joined(_figure(length), _figure(width), by=" × ") for length, width in own)
        yield Message("plate {:g} thick, {:g} m²: {}", thickness, area, listed)


def _figure(size: float) -> str:
    return Message("{:g}", round(size, 2))


def _counted(sizes: Iterable[str]) -> str:
    return joined(*(Message("{} off {}", count, size) for size, count in Counter(sizes).items()))


def _round_stock(corners: Array, toothed: bool) -> Blank | None:
    """The blank of a part that is round about its own z; None if a block wastes less."""
    x, y, length = _sizes(corners)
    diameter = round(2 * float(np.linalg.norm(corners[..., :2], axis=2).max()), 2)
    if math.pi / 4 * diameter**2 > x * y:
        return None
    allowance = max(LEAST_ALLOWANCE, DIAMETER_SHARE * diameter) + LENGTH_SHARE * length
    outside, long = diameter + 2 * allowance, length + 2 * LEAST_ALLOWANCE
    if diameter >= max(FLAT * length, WIDE) and not toothed:
        return Blank(Message("Plate"), Message("Ø{:g} × {:g}", _up(outside), _thickness(long)))
    outside = _bar(outside)
    bore = -_up(2 * allowance - _bore(corners))
    if bore >= max(TUBE_BORE, TUBE_SHARE * outside):
        return Blank(Message("Tube or ring"), Message("Ø{:g} / Ø{:g} × {:g}", outside, bore, _up(long)))
    return Blank(Message("Round bar"), Message("Ø{:g} × {:g}", outside, _up(long)))


def _flat_stock(corners: Array, volume: float) -> Blank:
    """A part of one thickness keeps the rolled faces of its plate, if a plate is that thick."""
    sizes = _sizes(corners)
    thickness, width, length = sorted(sizes)
    axis = sizes.index(thickness)
    face = corners[(corners[..., axis] > corners[..., axis].max() - 1e-3).all(axis=1)]
    area = np.linalg.norm(np.cross(face[:, 1] - face[:, 0], face[:, 2] - face[:, 0]), axis=1).sum() / 2
    if not (thickness in THICKNESSES and math.isclose(area * thickness, volume, rel_tol=0.03)):
        thickness = _thickness(thickness + 2 * LEAST_ALLOWANCE)
    outline = (_up(size + 2 * LEAST_ALLOWANCE) for size in (length, width))
    return Blank(Message("Plate or flat bar"), Message("{:g} × {:g} × {:g}", *outline, thickness))


def _bore(corners: Array) -> float:
    """The diameter of the widest cylinder about z that passes through the part; 0 if it is solid."""
    starts = corners[..., :2]
    edges = np.roll(starts, -1, axis=1) - starts
    turns = starts[..., 0] * edges[..., 1] - starts[..., 1] * edges[..., 0]
    if (abs(np.sign(turns.round(6)).sum(axis=1)) == 3).any():  # the axis passes through a triangle
        return 0.0
    along = -(starts * edges).sum(axis=2) / np.maximum((edges**2).sum(axis=2), 1e-12)
    return 2 * float(np.linalg.norm(starts + np.clip(along, 0, 1)[..., None] * edges, axis=2).min())


def _sizes(corners: Array) -> list[float]:
    return [round(float(size), 2) for size in np.ptp(corners, axis=(0, 1))]


def _bar(least: float) -> float:
    return _up(least, 2 if least <= 30 else 5 if least <= 200 else 10)


def _thickness(least: float) -> float:
    return next((thickness for thickness in THICKNESSES if thickness >= least), _up(least, 10))


def _up(size: float, step: int = 5) -> float:
    return step * math.ceil(size / step - 1e-9)
