"""Chains of axial tolerances: a shaft's end play, and its floating bearing's room or its shim.

The links have the tolerances of the drawings. Bearing 1 locates; of an adjusted pair it is the rear one.
"""

from dataclasses import dataclass
from typing import NamedTuple

from hoist.elements import end_play as formulas
from hoist.kinds import Length
from hoist.ledger import Ledger
from hoist.provenance import scalar
from hoist.shapes import Groove
from hoist.shapes.axial import CLAMPED, FACES, GROOVE_PLACE, SEAT_DEPTH, SHOULDERS, Deviations
from hoist.shapes.casings import Bore
from hoist.sizing.components.housings.covers import SHIM_BLANK
from hoist.sizing.components.shafts.adjusted import IRON, STEEL, WARMER_SHAFT, WARMEST, end_play
from hoist.sizing.components.shafts.records import FRONT, REAR, Interior, ShaftSet
from hoist.tables.bearings import Bearing
from hoist.tables.tolerances import overall_width_deviations, width_deviation

THINNEST_SHIM = 1.0  # a thinner ring cannot be ground flat
GASKET = (0.1, -0.1)  # of a lid's gasket, once it is tight
RING_THINNER = ((1.75, 0.06), (3.0, 0.08), (float("inf"), 0.12))  # up to this thickness, after DIN 471
HINT = "choose other gearbox.bearings, or leave them out"


class Link(NamedTuple):
    """One length of a chain, with the deviations of each part that has a share in it."""

    key: str
    symbol: str
    sign: int  # +1 if a longer link widens the gap
    nominal: float
    deviations: tuple[Deviations, ...]

    def at_limit(self, widest: bool) -> float:
        """The length that makes the gap widest, or else narrowest."""
        longest = widest == (self.sign > 0)
        return round(self.nominal + sum(each[0 if longest else 1] for each in self.deviations), 6)


@dataclass(frozen=True)
class Chain:
    """The exhibit of a chain's scope."""

    links: tuple[Link, ...]
    widest: bool
    result: str  # the key of the gap


@dataclass(frozen=True)
class Stack:
    """The hub and the spacer that lie between a bearing and the shaft's shoulder, or nothing."""

    shoulder: float  # its z on the shaft
    lengths: tuple[float, ...]

    def link(self, key: str, symbol: str) -> Link:
        return Link(key, symbol, -1, sum(self.lengths), (CLAMPED,) * len(self.lengths))


def stack(laid: ShaftSet, side: int) -> Stack:
    """What lies behind the bearing on one side of a shaft."""
    bearing, start = laid.bearings[side == FRONT], laid.bearing_starts[side == FRONT]
    face = start + (bearing.inset if side == FRONT else bearing.width - bearing.inset)
    gear = laid.gears[-1 if side == FRONT else 0]
    spacers = [each.length for each in laid.spacers if (each.x > gear.x) == (side == FRONT)]
    lengths = (gear.body.hub_length, *spacers) if gear.body and spacers else ()
    return Stack(face - side * sum(lengths) - laid.start, lengths)


def prove_end_play(
    ledger: Ledger, laid: ShaftSet, bores: tuple[Bore, Bore], interior: Interior, gasket: bool = False
) -> None:
    """Record a shaft's chains, for its rear and front `bores`. A `gasket` lies in the housing's width."""
    if not ledger.recording:
        return
    scope, faces = ledger.scope(f"{laid.task.name}.axial"), (FACES, -FACES)
    width = interior.width + 2 * interior.boss_length
    housing = Link("housing_width", "L_G", 1, width, (faces, GASKET, faces) if gasket else (faces,))
    between = stack(laid, FRONT).shoulder - stack(laid, REAR).shoulder
    shaft = Link("shoulders", "l_S", -1, between, ((SHOULDERS, -SHOULDERS),))
    if laid.sizes.bearing.adjusted:
        _prove_shim(scope, laid, bores, housing, shaft)
    else:
        seat = Link("seat_depth", "t", 1, interior.boss_length - interior.shoulder, (SEAT_DEPTH,))
        near, far = bores if laid.task.located == REAR else bores[::-1]
        _record_play(scope.scope("located"), laid, near, seat)
        _prove_room(scope.scope("floating_room"), laid, (near, far), housing, seat._replace(sign=-1), shaft)
    _note_limits(ledger)


def prove_spaced_pair(
    ledger: Ledger, bearing: Bearing, spacer: float, groove: Groove, depth: float, spigot: float
) -> None:
    """Record the chains of two bearings with a spacer, which float together in one seat of this `depth`."""
    if not ledger.recording:
        return
    widths = (0.0, width_deviation(bearing.bore) / 1000)
    pair = Link("spaced_pair", "B_o", -1, 2 * bearing.width + spacer, (widths, CLAMPED, widths))
    outer = (
        Link("common_seat", "t", 1, depth, (SEAT_DEPTH,)),
        pair,
        Link("spigot", "l_Z1", -1, spigot, (CLAMPED,)),
    )
    inner = (
        Link("groove_place", "l_N", 1, pair.nominal + groove.ring.groove_width, (GROOVE_PLACE,)),
        Link("spacer", "l_1", -1, spacer, (CLAMPED,)),
        Link("inner_rings", "B_i", -1, 2 * bearing.width, (widths, widths)),
        _thickness(groove)._replace(sign=-1),
    )
    own = ledger.scope("axial.pair_play")
    own.calc("greatest_play", formulas.end_play, *_limits(own, outer + inner, True, "greatest_play"))
    own = ledger.scope("axial.pair_room")
    lengths = _limits(own, outer, False, "cold_gap")
    _check_warm(own, own.calc("cold_gap", formulas.seat_gap, *lengths), _growth(own, lengths[1]))
    _note_limits(ledger)


def _note_limits(ledger: Ledger) -> None:
    ledger.assume(
        "The chains of axial tolerances take each length at its worst limit. They leave out the bearings' "
        "own clearance, and the give of the parts under load."
    )
    ledger.unconfirmed(
        "Axial tolerances of bought parts: most widths of bearings, the thickness of retaining rings, and "
        "that of a tight gasket. A shaft is taken to be {:g} K warmer than its housing.",
        WARMER_SHAFT,
    )


def _record_play(ledger: Ledger, laid: ShaftSet, bore: Bore, seat: Link) -> None:
    bearing, (ring, groove) = bore.bearing, _ring(laid)
    links = (
        seat,
        _width("outer_ring", "B_o", -1, bearing, bearing.width),
        Link("locating_spigot", "l_Z1", -1, bore.cover.spigot_length, (CLAMPED,)),
        groove._replace(sign=1),
        stack(laid, laid.task.located).link("locating_stack", "l_1"),
        _width("inner_ring", "B_i", -1, bearing, bearing.width - 2 * bearing.inset),
        ring._replace(sign=-1),
    )
    ledger.calc("greatest_play", formulas.end_play, *_limits(ledger, links, True, "greatest_play"))


def _prove_room(
    ledger: Ledger, laid: ShaftSet, bores: tuple[Bore, Bore], housing: Link, seat: Link, shaft: Link
) -> None:
    near, far = (bore.bearing for bore in bores)
    spigot, clamped = bores[1].cover.spigot_length, bores[1].held
    links = (
        housing,
        seat,
        _width("locating_width", "B_1", 1, near, near.width - near.inset),
        *_ring(laid),
        shaft,
        stack(laid, -laid.task.located).link("floating_stack", "l_2"),
        _width("floating_width", "B_2", -1, far, far.width),
        # A clamped outer ring lies on the shoulder of its seat, whatever the spigot's length.
        Link("floating_seat" if clamped else "floating_spigot", "l_Z2", -1, spigot,
             (SEAT_DEPTH if clamped else CLAMPED,)),
    )  # fmt: skip
    lengths = _limits(ledger, links, False, "cold_gap")
    gap = ledger.calc("cold_gap", formulas.floating_gap, *lengths)
    growth = _growth(ledger, lengths[0])
    if clamped:
        ledger.calc("ring_offset", formulas.ring_offset, gap, growth)
        ledger.not_checked(
            "How far the rings of a floating cylindrical roller bearing may be offset: compare the "
            "calculated offset with its maker's limit."
        )
    else:
        _check_warm(ledger, gap, growth)


def _growth(ledger: Ledger, length: float) -> float:
    return scalar(ledger.calc("growth", formulas.growth, STEEL, IRON, WARMER_SHAFT, WARMEST, length))


def _check_warm(ledger: Ledger, gap: float, growth: float) -> None:
    ledger.calc("warm_gap", formulas.warm_gap, gap, growth)
    ledger.at_least("cold_gap", gap, growth, "room for the warm shaft", Length, HINT, "form")


def _prove_shim(ledger: Ledger, laid: ShaftSet, bores: tuple[Bore, Bore], housing: Link, shaft: Link) -> None:
    bearing = laid.sizes.bearing
    upper, lower = overall_width_deviations(bearing.bore)
    width = bearing.width, ((upper / 1000, lower / 1000),)
    links = (
        housing,
        Link("rear_spigot", "l_Z1", -1, bores[0].cover.spigot_length, (CLAMPED,)),
        Link("rear_width", "B_1", -1, *width),
        stack(laid, REAR).link("rear_stack", "l_1"),
        shaft,
        stack(laid, FRONT).link("front_stack", "l_2"),
        Link("front_width", "B_2", -1, *width),
        Link("front_spigot", "l_Z2", -1, bores[1].cover.spigot_length, (CLAMPED,)),
    )
    shims = []
    for name, widest, play in zip(
        ("thickest_shim", "thinnest_shim"), (True, False), end_play(laid), strict=True
    ):
        own = ledger.scope(name)
        gap = own.calc("shim_gap", formulas.shim_gap, *_limits(own, links, widest, "shim_gap"))
        play = own.put("set_play", play, Length, "s", "chosen", "what a fitter can set")
        shims.append((own, own.calc("shim", formulas.shim, gap, play)))
    (thick, most), (thin, least) = shims
    thick.at_most("shim", most, SHIM_BLANK, "the shim as it is made", Length, HINT, "form")
    thin.at_least("shim", least, THINNEST_SHIM, "the thinnest that can be ground", Length, HINT, "form")


def _ring(laid: ShaftSet) -> tuple[Link, Link]:
    """The locating bearing's retaining ring, and the length from the shoulder to the flank that bears it."""
    side = laid.task.located
    groove = laid.shaft.groove("rear ring" if side == REAR else "front ring")
    flank = groove.start + (side == FRONT) * groove.ring.groove_width
    place = Link("groove_place", "l_N", -1, abs(flank - stack(laid, side).shoulder), (GROOVE_PLACE,))
    return _thickness(groove), place


def _thickness(groove: Groove) -> Link:
    thinner = next(less for thickest, less in RING_THINNER if groove.ring.thickness <= thickest)
    return Link("ring_thickness", "s_R", 1, groove.ring.thickness, ((0.0, -thinner),))


def _width(key: str, symbol: str, sign: int, bearing: Bearing, nominal: float) -> Link:
    lower = width_deviation(bearing.bore, paired=bearing.pieces > 1) / 1000
    return Link(key, symbol, sign, nominal, ((0.0, lower),) * bearing.pieces)


def _limits(ledger: Ledger, links: tuple[Link, ...], widest: bool, result: str) -> list[float]:
    """Record each link at its worst limit."""
    ledger.exhibit(Chain(links, widest, ledger.prefix + result))
    source = "its worst limit of size"
    return [ledger.put(k.key, k.at_limit(widest), Length, k.symbol, "chosen", source) for k in links]
