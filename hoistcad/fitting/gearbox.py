"""The steps that put shafts into a split housing or a pot, and close it."""

from assemblies.load_path import HousedShaft
from assemblies.model import Part, Placement
from assemblies.roles import Role, Zone
from assemblies.supplies import THINNEST_RING
from hoist.sizing.components.shafts.end_play import stack
from hoist.sizing.components.shafts.records import FRONT, REAR
from hoistcad.document.settings import shim_notes
from hoistcad.fitting.bench import Bench, Choice, such, supply_for, used_at
from hoistcad.fitting.end_play import acceptance, own_play
from parts.ring import retaining_ring
from parts.worm import worm_shaft
from parts.worm_wheel import grub_screw, worm_rim

FROM_ABOVE = (-0.12, -0.5, 1.0)  # so that no shaft hides its neighbour
INSIDE_OUT = (such(Role.GEAR), such(Role.SPACER), such(Role.BEARING), such(retaining_ring))


class _Shaft:
    """A shaft of a housing, and the pieces on it."""

    def __init__(self, bench: Bench, housed: HousedShaft) -> None:
        self.laid, self.casing, self._back = housed.laid, housed.casing, housed.frame.inverse
        self.part = bench.unit.made_from(self.laid.shaft).part
        self.subassembly = _subassembly(bench, self.part)
        self.is_worm = self.part.maker is worm_shaft

    def carries(self, placement: Placement) -> bool:
        return placement.part.group == "gearbox" and placement.subassembly == self.subassembly

    def z(self, placement: Placement) -> float:
        return float((self._back * placement.location).toTuple()[0][2])

    def at(self, side: int, kind: Choice) -> Choice:
        middle = (stack(self.laid, REAR).shoulder + stack(self.laid, FRONT).shoulder) / 2
        return lambda p: self.carries(p) and kind(p) and side * (self.z(p) - middle) > 0

    def between_bearings(self, placement: Placement) -> bool:
        rear, front = self.laid.bearing_middles
        return self.carries(placement) and rear < self.z(placement) < front

    def seated_later(self, side: int) -> bool:
        """Whether this side's bearing goes in from outside, since it cannot pass through a closed bore."""
        return self.casing.role is Role.HOUSING or (self.is_worm and side == self.laid.task.located)


def assemble_gearbox(bench: Bench) -> None:
    shafts = [_Shaft(bench, housed) for housed in bench.unit.machine.load_path.shafts]
    for casing in bench.unit.machine.load_path.housings:
        own = [shaft for shaft in shafts if shaft.casing == casing]
        name = bench.reader.language.recorded(_subassembly(bench, casing))
        bench.begin(bench.say("{housing}: preparing the shafts", housing=name), view=FROM_ABOVE)
        _stack_shafts(bench, own)
        bench.begin(bench.say("{housing}: putting the shafts in", housing=name), _on_any(own))
        (_close_pot if casing.role is Role.HOUSING else _close_trough)(bench, casing, own)
    _fit_covers(bench, shafts)


def _subassembly(bench: Bench, part: Part) -> str:
    return next(p.subassembly for p in bench.placements if p.part == part)


def _on_any(shafts: list[_Shaft]) -> Choice:
    return lambda placement: any(shaft.carries(placement) for shaft in shafts)


def _stack_shafts(bench: Bench, shafts: list[_Shaft]) -> None:
    say = bench.say
    if not all(shaft.laid.sizes.bearing.adjusted for shaft in shafts):
        bench.tell(own_play(bench.reader))
    bench.fit(
        say(
            "The worm wheel comes with its rim joined to its hub and hobbed there. Its grub screws are "
            "bonded."
        ),
        such(worm_rim, grub_screw, where=_on_any(shafts)),
    )
    for shaft in shafts:
        name = bench.item(shaft.part)
        keys = such(Role.KEY, where=shaft.between_bearings)
        text = say("Clean the shaft and oil its seats. Press in the keys of its gears.")
        bench.fit(
            text if bench.has(keys) else say("Clean the shaft and oil its seats."),
            such(Role.SHAFT, where=shaft.carries),
            keys,
        )
        for side, text in (
            (REAR, say("{shaft}, from its rear end: push these home in the order listed.", shaft=name)),
            (FRONT, say("{shaft}, from its front end: push these home in the order listed.", shaft=name)),
        ):
            kinds = INSIDE_OUT[:2] if shaft.seated_later(side) else INSIDE_OUT
            bench.fit(text, *(shaft.at(side, kind) for kind in kinds))


def _shell(bench: Bench, casing: Part, *roles: Role) -> Choice:
    name = _subassembly(bench, casing)
    return such(Zone.HOUSING, *roles, where=lambda p: p.subassembly == name)


def _close_trough(bench: Bench, casing: Part, shafts: list[_Shaft]) -> None:
    say = bench.say
    bench.fit(
        say("Take the lid off, clean both halves, and drive the dowels into the trough."),
        _shell(bench, casing, Role.TROUGH, Role.DOWEL),
        screws=False,
    )
    if worm := next((shaft for shaft in shafts if shaft.is_worm), None):
        bench.fit(
            say(
                "Push the worm in through the bore of its floating bearing. From the other end, press the "
                "locating bearing on, or the pair face to face, and fit the ring."
            ),
            *(worm.at(worm.laid.task.located, kind) for kind in INSIDE_OUT[2:]),
        )
        bench.tell(
            say(
                "Lower the wheel's shaft onto the worm. Blue the worm and turn it: the contact must lie in "
                "the middle of the wheel's teeth, or towards their leaving side."
            )
        )
    else:
        bench.tell(
            say(
                "Lay the shafts into the trough, in mesh. Turn them by hand: each stage must have backlash, "
                "and the contact must reach across its teeth."
            )
        )
    sealant, shell = used_at(Role.TROUGH), _shell(bench, casing)
    bench.fit(
        say(
            "Spread sealant thinly on the degreased joint, clear of the bores. Put the lid on, and tighten "
            "its screws crosswise from the bearings outwards."
        ),
        _shell(bench, casing, Role.LID),
        such(where=lambda p: sealant(p) and shell(p)),
    )


def _close_pot(bench: Bench, casing: Part, shafts: list[_Shaft]) -> None:
    say = bench.say
    by_number = {shaft.laid.task.number: shaft for shaft in shafts}
    order = str(bench.reader.ledger.steps["shafts.assembly_order"].value).split(", ")
    bench.fit(
        say(
            "Clean the pot, and drive the dowels in. Put the shafts in through its opening, without "
            "bearings, in this order: {shafts}.",
            shafts="; ".join(bench.item(by_number[int(number)].part) for number in order),
        ),
        _shell(bench, casing, Role.HOUSING, Role.DOWEL),
        screws=False,
    )
    bench.fit(
        say("Lay the gasket on. Put the lid on, and tighten its screws crosswise."),
        _shell(bench, casing, Role.GASKET),
        _shell(bench, casing, Role.LID),
    )
    for shaft in shafts:
        bench.fit(
            say(
                "{shaft}: support its other end, and press each bearing in from outside, with a sleeve on "
                "both its rings; of tapered rollers, the cone first. Then fit any retaining rings.",
                shaft=bench.item(shaft.part),
            ),
            such(Role.BEARING, retaining_ring, where=shaft.carries),
        )
    bench.tell(
        say("Turn the input shaft by hand: the gears must run freely, and each stage must have backlash.")
    )


def _measure_end_play(bench: Bench, shafts: list[_Shaft]) -> None:
    """While the floating ends are open, since blind covers close most shafts for good."""
    say = bench.say
    if shafts:
        bench.tell(
            say(
                "Screw on only what holds each locating bearing, be it a cover of a later step or the "
                "brake's carrier. At the open floating end, set a dial gauge on the shaft, and push and pull "
                "the shaft to measure its end play."
            )
        )
    for shaft in shafts:
        name, task = bench.item(shaft.part), shaft.laid.task
        where = (
            say("{shaft} is located at its rear end.", shaft=name)
            if task.located == REAR
            else say("{shaft} is located at its front end.", shaft=name)
        )
        bench.tell(f"{where} {acceptance(bench.reader, f'{task.name}.axial.located.greatest_play')}")
    bench.fit(
        say(
            "Worm and worm wheel need less play. At their locating bearings, fill the gaps at the retaining "
            "ring and at the outer ring with shim rings, so that the wheel's contact stays in the middle. "
            "Measure again: accept up to {most:g} mm more than the bearing's own axial play.",
            most=2 * THINNEST_RING,
        ),
        supply_for(Role.SHAFT),
    )


def _fit_covers(bench: Bench, shafts: list[_Shaft]) -> None:
    say = bench.say
    bench.begin(say("Covers and fittings"), such(Zone.HOUSING))
    bench.fit(
        say("Press the shaft seals into their covers, lips towards the oil, and grease the lips."),
        such(Zone.COVERS, Role.SEAL),
    )
    _measure_end_play(bench, [shaft for shaft in shafts if not shaft.laid.sizes.bearing.adjusted])
    shimmed = bench.fit(
        say(
            "Screw on what holds each rear bearing first. Put the shim behind the front bearing, and hold "
            "its cover against it without the O-ring. Measure the gap under the flange, and grind the shim "
            "by that gap and the end play."
        ),
        such(Role.SHIM),
    )
    for note in shim_notes(bench.unit):
        bench.tell(note)
    if shimmed:
        bench.tell(
            say("Where both covers are blind, measure it at a gear's face, through the inspection opening.")
        )
    bench.fit(
        say(
            "Fit the covers with their oiled O-rings, crosswise. Tape over the keyways that a seal must pass."
        ),
        such(Zone.COVERS),
    )
    bench.fit(
        say("Screw the inspection cover on, over its gasket."), such(Zone.FITTINGS, Role.COVER, Role.GASKET)
    )
    bench.fit(
        say("Screw these in by hand, each on its sealing ring, and then a quarter of a turn further."),
        such(Zone.FITTINGS, Role.PLUG, Role.BREATHER, Role.SIGHT_GLASS, Role.SEALING_RING),
    )
    bench.fit(
        say("Screw the eye bolts in by hand until their collars bear all round. They lift only the gearbox."),
        such(Role.EYE_BOLT),
    )
