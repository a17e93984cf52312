"""Sizes and proves the pads. Each reaches across its member, so that it bears on both webs."""

from collections.abc import Sequence
from dataclasses import replace

from hoist.elements.hollow_section import overhang_stress, shoulder_stress
from hoist.ledger import Ledger
from hoist.provenance import constant
from hoist.shapes.casings import Block
from hoist.shapes.frames import FRAME_STEEL, Member, Pad, Y
from hoist.sizing.components.service import Service
from hoist.sizing.components.steelwork import check_fatigue, check_strength
from hoist.sizing.components.still_parts import yield_strength
from hoist.sizing.frame.weldment.actions import Action
from hoist.sizing.frame.weldment.members import MEMBER_CATEGORY
from hoist.sizing.frame.weldment.seats import Seat, groups
from hoist.sizing.frame.weldment.welds import THICK
from hoist.sizing.tools.holds import holds
from hoist.sizing.tools.series import PLATES
from hoist.stated import FRAME, dimension, laid_out, solved

LEAST_LEDGE = 5.0  # of a plate over its member, if it has any
THINNEST = 10.0  # plate under a post
WORTH_A_POST = 0.8  # a plate with posts weighs at most this share of a solid pad
CONTACT = 0.7  # of a shoulder's length; a cast foot has rounded corners
STEP_CATEGORY = constant(71.0)  # N/mm², for the nominal stress at a milled step

Bent = tuple[float, float, float, float, float]  # the arguments of `overhang_stress`


def size_pads(
    seats: Sequence[Seat],
    loads: Sequence[Action],
    members: Sequence[Member],
    carriers: Sequence[int],
    service: Service,
) -> tuple[Pad, ...]:
    """One pad for each group of seats. It is solid, or a thin plate with a post for each seat."""
    outlines, pads = [_across(seat.block, members[i]) for seat, i in zip(seats, carriers, strict=True)], []
    for group in groups(outlines):
        outline, own = Block.around([outlines[i] for i in group]), [seats[i] for i in group]
        bottom = outline.z[0]

        def up_to(level: float, outline: Block = outline, group: list[int] = group) -> Pad:
            posts = (
                replace(seats[i].block, z=(level, seats[i].top[2])) for i in group if seats[i].top[2] > level
            )
            return Pad(
                replace(outline, z=(outline.z[0], level)), tuple(posts), carriers[group[0]], tuple(group)
            )

        solid = up_to(min(seat.top[2] for seat in own))
        # A post holds its tapped holes alone.
        levels = (bottom + t for t in PLATES if THINNEST <= t <= min(seat.floor for seat in own) - bottom)
        thin = (pad for pad in map(up_to, levels) if pad.volume <= WORTH_A_POST * solid.volume)
        holding = (pad for pad in thin if holds(prove_pads, [pad], seats, loads, members, service))
        pads.append(next(holding, solid))
    return tuple(pads)


def prove_pads(
    ledger: Ledger,
    pads: Sequence[Pad],
    seats: Sequence[Seat],
    loads: Sequence[Action],
    members: Sequence[Member],
    service: Service,
) -> None:
    """Prove the plate that is bent most: between its member's webs, or as a cantilever beyond one."""

    def bent(pad: Pad, index: int) -> Bent:
        member, block = members[pad.member], seats[index].block
        along, across, width = member.along, 1 - member.along, member.section.width
        forces = loads[index].rated(service.cases.design)
        lever = max(abs(block.centre[across] - member.line) - width / 2, (2 * width - block.size[across]) / 8)
        return (
            forces[2],
            lever,
            forces[3 + along] + forces[across] * block.size[2],
            block.size[along],
            pad.plate.size[2],
        )

    worst = max((bent(pad, i) for pad in pads for i in pad.seats), key=lambda each: overhang_stress(*each))
    acting = solved("force", worst[0], FRAME), laid_out("lever", worst[1]), solved("moment", worst[2], FRAME)
    stress = ledger.calc(
        "stress", overhang_stress, *acting, dimension("length", worst[3]), dimension("thickness", worst[4])
    )
    check_strength(ledger, "yield", stress, yield_strength(FRAME_STEEL, worst[-1]), service)
    check_fatigue(ledger, "fatigue", stress, MEMBER_CATEGORY, service)


def prove_shoulders(ledger: Ledger, seats: Sequence[Seat], loads: Sequence[Action], service: Service) -> None:
    """Prove the shoulder that is pressed most. It takes its stand's whole pull across the drum."""

    def pressed(stand: int, shoulder: Block) -> tuple[float, float, float, float]:
        own = (load for seat, load in zip(seats, loads, strict=True) if seat.stand == stand)
        length, thickness, height = shoulder.size
        return sum(load.rated(service.cases.design)[Y] for load in own), CONTACT * length, thickness, height

    if shoulders := [pressed(seat.stand, seat.shoulder) for seat in seats if seat.shoulder]:
        force, length, thickness, height = max(shoulders, key=lambda each: shoulder_stress(*each))
        sizes = (
            laid_out("carrying_length", length),
            dimension("thickness", thickness),
            dimension("height", height),
        )
        stress = ledger.calc("stress", shoulder_stress, solved("level_force", force, FRAME), *sizes)
        check_strength(ledger, "yield", stress, yield_strength(FRAME_STEEL, THICK), service)
        check_fatigue(ledger, "fatigue", stress, STEP_CATEGORY, service)


def _across(seat: Block, member: Member) -> Block:
    (low, high), (first, last) = seat.spans[1 - member.along], member.block.spans[1 - member.along]
    across = (
        min(low, first - LEAST_LEDGE) if low < first else first,
        max(high, last + LEAST_LEDGE) if high > last else last,
    )
    return replace(seat, x=across) if member.along else replace(seat, y=across)
