"""Sizes and proves the frame's welds."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace

from hoist.elements import hollow_section as formulas
from hoist.fastenings import Point
from hoist.kinds import Force
from hoist.ledger import SILENT, Ledger
from hoist.message import Message
from hoist.provenance import recorded_as
from hoist.shapes.casings import Block
from hoist.shapes.frames import FRAME_STEEL, Frame, Member
from hoist.shapes.welds import Seam, Weld
from hoist.sizing.components.service import Service
from hoist.sizing.components.steelwork import (
    LEAST_THROAT,
    prove_weld,
)
from hoist.sizing.components.still_parts import yield_strength
from hoist.sizing.frame.weldment.actions import Action, Actions, Carried, Plate
from hoist.sizing.frame.weldment.members import MEMBER_CATEGORY, plate_loads, stresses
from hoist.sizing.tools.holds import holds
from hoist.sizing.tools.settle import enlarge
from hoist.stated import FRAME, derived, dimension, solved
from hoist.tables.sections import HollowSection

THROAT = 0.7  # of a member's wall: the usual fillet round a plate on it
THICKEST_THROAT = 20.0
FLARE = 5 / 8 * 1.5  # walls: the throat of a flare groove that is filled flush by MAG welding (AWS D1.1)
THICK = 50.0  # a plate whose strength stands for that of any
ORIGIN = 0.0, 0.0, 0.0


def prove_joint_weld(ledger: Ledger, s: HollowSection, ends: Action, service: Service) -> None:
    """Prove the butt weld round a member's end. No fillet would fit against the other's rounded corner."""
    normal, shear = stresses(SILENT, s, ends.rated(service.cases.design))
    in_wall = solved("normal_stress", normal, FRAME), solved("shear_stress", shear, FRAME)
    weld, strength = Weld("", Seam.BEVEL, s.wall, ORIGIN), yield_strength(FRAME_STEEL, s.wall)
    prove_weld(ledger, weld, in_wall, strength, service, MEMBER_CATEGORY)


def prove_rim_weld(ledger: Ledger, plate: Plate, wall: float, throat: float, service: Service) -> None:
    """Prove the fillet round a plate. At a member's corner it is a flare groove, which its `wall` limits."""
    weld = Weld("", Seam.FILLET, min(throat, FLARE * wall), ORIGIN)
    prove_weld(
        ledger,
        weld,
        _in_throat(ledger, plate, weld.throat, service),
        yield_strength(FRAME_STEEL, THICK),
        service,
    )


def _in_throat(ledger: Ledger, plate: Plate, throat: float, service: Service) -> tuple[float, float]:
    along, across, into, roll, pitch, turn = plate.action.rated(service.cases.design)
    sizes, level = (plate.width, plate.length, throat), math.hypot(along, across)
    if ledger.recording:
        sizes = (
            dimension("width", plate.width),
            dimension("length", plate.length),
            recorded_as("throat", throat),
        )
        into, roll, pitch = plate_loads((into, roll, pitch), FRAME)
        level, turn = (
            derived(
                "level_force",
                "sqrt(F_x ** 2 + F_y ** 2)",
                F_x=solved("force_x", along, FRAME, Force),
                F_y=solved("force_y", across, FRAME, Force),
            ),
            solved("turning_moment", turn, FRAME),
        )
    normal = ledger.calc("normal_stress", formulas.rim_weld_stress, into, roll, pitch, *sizes)
    return normal, ledger.calc("shear_stress", formulas.rim_weld_shear, level, turn, *sizes)


def size_welds(
    ledger: Ledger, frame: Frame, actions: Actions, carried: Sequence[Carried], service: Service
) -> tuple[Weld, ...]:
    """A butt weld round each member's end, and fillets round all plates."""
    welds = [
        _size_joint_weld(ledger, number, member, own.ends, service)
        for number, (member, own) in enumerate(zip(frame.members, carried, strict=True), 1)
        if own.ends
    ]
    least = float(max(LEAST_THROAT, round(THROAT * min(member.section.wall for member in frame.members))))
    plates, posts = [pad.plate for pad in frame.pads], [post for pad in frame.pads for post in pad.posts]
    blocks = [foot.block for foot in frame.supports]

    def on_walls(loads: Sequence[Plate], members: Iterable[int]) -> list[tuple[Plate, float]]:
        return [(load, frame.members[i].section.wall) for load, i in zip(loads, members, strict=True)]

    for name, joins, loads, welded in (
        ("pads", "pads to members", on_walls(actions.pads, (pad.member for pad in frame.pads)), plates),
        ("posts", "posts to pads", [(load, THICK) for load in actions.posts], posts),
        (
            "feet",
            "feet to members and soles",
            on_walls(actions.feet, (foot.member for foot in frame.supports)),
            blocks + [block for block in blocks if block.volume],
        ),
    ):
        if welded:
            first = Weld(joins, Seam.FILLET, least, _corner(welded[0]), True, len(welded))
            welds.append(size_rim_weld(ledger.scope(f"weld_frame.{name}"), first, loads, service))
    caps = [_end(m, end) for m in frame.members for end, other in enumerate(m.butts) if other is None]
    return (*welds, Weld("caps, airtight", Seam.BEVEL, LEAST_THROAT, caps[0], True, len(caps), "C"))


def _size_joint_weld(ledger: Ledger, number: int, member: Member, ends: Action, service: Service) -> Weld:
    s, others = member.section, [other + 1 for other in member.butts if other is not None]
    joins = Message(
        "item {} to item {}" if len(others) == 1 else "item {} to items {} and {}", number, *others
    )
    prove_joint_weld(ledger.scope(f"weld_frame.member{number}"), s, ends, service)
    return Weld(joins, Seam.BEVEL, s.wall, _end(member, member.butts[1] is not None), True, len(others))


def _end(member: Member, end: int) -> Point:
    return *member.point(member.span[end]), member.top


def _corner(block: Block) -> Point:
    return block.x[0], block.y[0], block.z[0]


def size_rim_weld(
    ledger: Ledger, weld: Weld, plates: Sequence[tuple[Plate, float]], service: Service
) -> Weld:
    """Thicken one fillet until it holds round all these plates, each on its wall. Prove the worst."""
    throat = enlarge(
        weld.throat,
        lambda a: (
            a < THICKEST_THROAT and not all(holds(prove_rim_weld, *each, a, service) for each in plates)
        ),
        lambda a: a + 1,
    )

    def stress(plate: Plate, wall: float) -> float:
        return math.hypot(*_in_throat(SILENT, plate, min(throat, FLARE * wall), service))

    prove_rim_weld(ledger, *max(plates, key=lambda each: stress(*each)), throat, service)
    return replace(weld, throat=throat)
