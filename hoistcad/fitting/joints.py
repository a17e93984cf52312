"""How screws are tightened, and how the tight fits are joined."""

from collections import defaultdict
from collections.abc import Iterator

from assemblies.model import Joint
from assemblies.roles import Role
from hoist.elements.fits import fit
from hoist.sizing.bolts import TIGHTENING_FACTOR
from hoistcad.document.blocks import Block, Column, Heading, Paragraph, Row, Table
from hoistcad.document.torques import LIGHT_SHARE, torque_table, torque_title
from hoistcad.model.unit import BuiltUnit
from hoistcad.text.language import Language

WARM = 80.0  # °C, which the grease and the seals of a closed bearing still bear


def torque_blocks(unit: BuiltUnit) -> Iterator[Block]:
    language = Language(unit.language)
    (holds, item, count, size, torque, securing), *rows = torque_table(unit)
    yield Heading(torque_title(language))
    yield Paragraph(
        language.say(
            "The friction is that of lightly oiled steel, in the thread and under the head; with a paste "
            "such as MoS₂ these torques overload the screws. Use a torque wrench (tightening factor "
            "{factor:g}), and go round each joint crosswise, twice. Screws that carry a working load have "
            "the torque of their proof to VDI 2230. The others have no proof: they get the same, or "
            "{share:g} % of it where thread locker alone secures them. Use a locker of medium strength, on "
            "degreased threads.",
            factor=float(TIGHTENING_FACTOR),
            share=100 * LIGHT_SHARE,
        )
    )
    numbers = Column(item, "right"), Column(count, "right"), Column(size), Column(torque, "right")
    yield Table([Column(holds, width=1.6), *numbers, Column(securing, width=1)], rows)


def fit_blocks(unit: BuiltUnit) -> Iterator[Block]:
    language, ways = Language(unit.language), defaultdict[str, list[Row]](list)
    say = language.say
    for joint in unit.machine.joints:
        limits = fit(joint.nominal, joint.hole_class, joint.shaft_class)
        if limits.type != "clearance" and joint.shaft.role is not Role.KEY:
            items = " / ".join(
                str(unit.bom[part].number) if part else "–" for part in (joint.hole, joint.shaft)
            )
            size, tightest = f"{language.number(joint.nominal)} {limits.name}", -limits.min_clearance
            cells = [language.recorded(joint.description), items, size, language.number(tightest)]
            ways[_way(joint, language)].append(Row(cells))
    yield Heading(say("Joining the fits"))
    yield Paragraph(
        say("Fits that are not listed slide together by hand, oiled. Keys are pressed into their shafts.")
    )
    heads = say("Items: hole / shaft"), say("Fit"), say("Interference, at most, µm")
    columns = [
        Column(say("Joint"), width=1),
        Column(heads[0], "centre"),
        Column(heads[1]),
        Column(heads[2], "right"),
    ]
    yield Table(columns, [row for way, own in ways.items() for row in (Row([way], "strong"), *own)])


def _way(joint: Joint, language: Language) -> str:
    say = language.say
    if joint.shrink:
        return say("Shrink on, degreased and at the temperatures given, in one stroke up to the shoulder.")
    if joint.hole and joint.hole.role is Role.BEARING:
        return say(
            "Press on by the inner ring, or warm the bearing to {warm:g} °C. Never load its balls or "
            "rollers.",
            warm=WARM,
        )
    if joint.shaft.role is Role.BEARING:
        return say("Press in by the outer ring.")
    if joint.shaft.role is Role.SEAL:
        return say("Press in squarely, with a sleeve that bears near the rim.")
    return say("Oil, and press or draw together. A hub may be warmed to {warm:g} °C.", warm=WARM)
