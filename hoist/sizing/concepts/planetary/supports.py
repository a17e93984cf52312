"""The supports that hold a drum's fixed journals, and take the gears' torque into the frame."""

import math
from dataclasses import replace
from functools import partial
from itertools import product

from hoist.changes import LESS_SLANT
from hoist.elements import disc, gear_drum, stands
from hoist.errors import NoDesignError
from hoist.fastenings import IN_STEEL, Screws, tapped
from hoist.kinds import Angle, Length
from hoist.ledger import SILENT, Ledger
from hoist.provenance import ABSENT, recorded_as
from hoist.shapes.casings import PLATE_STEEL, Span
from hoist.shapes.drum_ends import RUNNING_GAP, DrumEnd, Support
from hoist.shapes.welds import Weld
from hoist.sizing.bolts import group_load, prove_screws
from hoist.sizing.components.service import Service
from hoist.sizing.components.still_parts import check_stress, yield_strength
from hoist.sizing.concepts.planetary.journals import Bearer, EndLoads, prove_tilt, seat_moment, support_force
from hoist.sizing.concepts.planetary.tilt import Legs
from hoist.sizing.frame.legs import StandLoad, prove_foot, prove_legs
from hoist.sizing.frame.stands import LOCAL_UP, SKEW, STRUCTURAL
from hoist.sizing.rigging.pads import stood_at
from hoist.sizing.tools.holds import holds
from hoist.sizing.tools.series import PLATES, next_size, round_up
from hoist.stated import derived, dimension, laid_out
from hoist.tables.fasteners import USUAL_THREADS, Thread

HUB_PER_BORE = 1.5
HUB_WALL = 1.0  # of the legs' thickness; a thinner hub would be stressed more than they are
STANCE = 0.5  # half the width over the legs, per centre height
# Thicker legs and more screws are tried before a thicker screw.
LEGS = (0.12, 0.18, 0.27, 0.4, 0.55, 0.8, 1.1)  # of the bore
ROWS = (2, 3)
LONG_ROWS = (4, 5, 6)  # only where the thickest screws are not enough
FEET = (1.2, 1.6, 2.1, 2.8)  # of the screw


def choose_support(bearer: Bearer, loads: EndLoads, height: float, slant: float, service: Service) -> Support:
    """The lightest support that holds a journal. `slant` is the rope's angle from plumb at the top."""
    duty = bearer, loads, slant, service
    threads = [t for t in USUAL_THREADS if t.nominal >= max(8, 0.12 * bearer.journal.diameter)]
    # Where iron is too weak, the supports of a series are welded too.
    metals = dict.fromkeys((bearer.shield.material, PLATE_STEEL))
    for metal, screw, rows in (
        *product(metals, threads, ROWS),
        *product([PLATE_STEEL], threads[-1:], LONG_ROWS),
    ):
        make = partial(_support, bearer, metal, height, screw, rows)
        if not holds(_prove_screws, make(LEGS[0], FEET[0]), *duty):
            continue
        for foot in FEET:
            thicker = (make(leg, foot) for leg in LEGS)
            support = next((each for each in thicker if holds(_prove_legs, "", each, *duty)), None)
            if not support:
                break
            if holds(prove_support, "", support, *duty):
                return replace(support, welds=_prove_legs(SILENT, "", support, *duty))
    raise NoDesignError(
        "twelve screws {} do not hold a drum's support against a rope that slants by {:.0f}°",
        screw.designation,
        math.degrees(slant),
        changes=LESS_SLANT,
    )


def prove_support(
    ledger: Ledger,
    name: str,
    support: Support,
    bearer: Bearer,
    loads: EndLoads,
    slant: float,
    service: Service,
) -> None:
    """Prove a support's legs, foot, welds and screws."""
    _prove_legs(ledger, name, support, bearer, loads, slant, service)
    _prove_foot(ledger, name, support, bearer, loads, slant, service)
    _prove_screws(ledger.scope(f"bolt_support_{name}"), support, bearer, loads, slant, service)


def stand_load(support: Support, bearer: Bearer, loads: EndLoads, slant: float) -> StandLoad:
    """The rated loads on a support, in the middle of its hub."""
    middle, across = sum(support.hub) / 2, loads.radial * math.sin(_slant(slant))
    down, lever = loads.radial * math.cos(_slant(slant)), middle - bearer.shield.centre
    tipping = down * lever + loads.weight * (middle + loads.overhang)
    return StandLoad(down + loads.weight, across, loads.thrust, tipping, across * lever, loads.torque)


def _prove_legs(
    ledger: Ledger, name: str, s: Support, bearer: Bearer, loads: EndLoads, slant: float, service: Service
) -> tuple[Weld, ...]:
    """Prove the legs alone at the drive's peak, then with their web in the load cases. Return the welds."""
    scope, force = ledger.scope(f"drum.{name}_support"), support_force(loads)
    scope.put("leg", s.leg, Length, "t", "chosen", "the thinnest that holds")
    height = dimension("centre_height", s.centre_height)
    length, at_face = dimension("leg_width", s.hub[1] - s.hub[0]), seat_moment(scope, bearer, loads)
    tipping = derived(
        "tipping_moment",
        "M + F * b / 2 + F_a * h",
        M=at_face,
        F=force,
        b=length,
        F_a=loads.thrust or ABSENT,
        h=height,
    )
    rolling = derived(
        "rolling_moment",
        "T + F_r * sin(phi) * h",
        T=loads.torque or ABSENT,
        F_r=loads.radial,
        phi=laid_out("rope_slant", _slant(slant), Angle),
        h=height,
    )
    stress = scope.calc(
        "leg_stress",
        stands.leg_stress,
        force,
        rolling,
        tipping,
        derived(
            "leg_distance", "2 * a - t", a=dimension("half_width", s.shoulders), t=recorded_as("leg", s.leg)
        ),
        length,
        recorded_as("leg", s.leg),
    )
    check_stress(scope, "legs", stress, yield_strength(s.material, s.leg), service)
    if bearer.keys:
        prove_tilt(scope, bearer, Legs(s.centre_height, s.leg, s.material), loads)
    return prove_legs(
        ledger, f"pedestal_{name}", s.legs, stand_load(s, bearer, loads, slant), s.material, service
    )


def _prove_foot(
    ledger: Ledger, name: str, s: Support, bearer: Bearer, loads: EndLoads, slant: float, service: Service
) -> None:
    """Prove the foot's toe under the bearing, and its two ends between the legs and the screws."""
    scope, force = ledger.scope(f"drum.{name}_support"), support_force(loads)
    moment = scope.calc(
        "toe_moment",
        disc.overhang_moment,
        force,
        laid_out("toe_lever", s.hub[0] - bearer.shield.centre),
    )
    stress = scope.calc(
        "toe_stress",
        gear_drum.toe_stress,
        moment,
        dimension("foot_width", s.foot_width),
        dimension("foot_thickness", s.foot_thickness),
    )
    check_stress(scope, "toe", stress, yield_strength(s.material, s.foot_thickness), service)
    load = stand_load(s, bearer, loads, slant)
    prove_foot(ledger.scope(f"pedestal_{name}"), s.legs, s.screws, s.foot, load, s.material, service)


def foot_of(end: DrumEnd) -> tuple[Span, Span, Screws]:
    """The extent in X and Y of a support's foot, and its screws, in the machine's frame."""
    support = end.support
    low, high = sorted(end.x + end.facing * z for z in support.foot)
    across = -support.foot_half_width, support.foot_half_width
    return (low, high), across, stood_at(support.screws, end.x, 0.0, end.facing)


def _slant(slant: float) -> float:
    return abs(slant) + SKEW


def _support(
    bearer: Bearer, metal: str, height: float, screw: Thread, rows: int, leg: float, foot: float
) -> Support:
    shield, journal, room = bearer.shield, bearer.journal, screw.tool_diameter
    plate = next_size(PLATES, min(max(8, leg * journal.diameter), PLATES[-1]), "a support's leg")
    # The hub is wide enough for both legs.
    radius = round_up(
        max(HUB_PER_BORE * journal.diameter / 2, journal.diameter / 2 + max(12, HUB_WALL * plate))
    )
    stance = round_up(max(radius, STANCE * height))
    thickness = next_size(PLATES, min(foot * screw.nominal, PLATES[-1]), "a support's foot")
    # The foot reaches under the bearing, and its screws stand clear of the shield's hub.
    start = round_up(shield.thickness + shield.screws.head_height + RUNNING_GAP)
    end = round_up(max(journal.seat[1], start + rows * room + 2))
    across = round_up(max(stance, shield.cover.radius) + room / 2 + 1)
    first, last = start + room / 2 + 1, end - room / 2 - 1
    seats = tuple(
        (side * across, thickness - height, first + (last - first) * i / (rows - 1))
        for side in (-1, 1)
        for i in range(rows)
    )
    return Support(
        material=metal,
        bore=journal.diameter,
        radius=radius,
        hub=journal.seat,
        centre_height=height,
        leg=plate,
        stance=stance,
        foot=(start, end),
        foot_half_width=round_up(across + room / 2),
        foot_thickness=thickness,
        screws=tapped("hex", screw, thickness, IN_STEEL, seats, LOCAL_UP),
    )


def _prove_screws(
    ledger: Ledger, support: Support, bearer: Bearer, loads: EndLoads, slant: float, service: Service
) -> None:
    """Prove a support's screws for the worst position of the rope, and direction of thrust and torque."""
    peak, angle = service.cases.exceptional, _slant(slant)
    tipping = -loads.weight * (loads.overhang + sum(support.foot) / 2)
    cases = (
        group_load(
            support.screws,
            (peak * radial * math.sin(angle), -peak * radial * math.cos(angle), along * peak * loads.thrust),
            at=(0.0, 0.0, bearer.shield.centre),
            moment=(tipping, 0.0, sense * peak * loads.torque),
            material=support.material,
            tapped_in=STRUCTURAL,
            pulsating=service.hoist_factor / peak,
        )
        for radial in (loads.radial, 0.0)
        for along in (-1, 1)
        for sense in (-1, 1)
    )
    prove_screws(
        ledger, support.screws, max(cases, key=lambda load: load.axial + load.transverse / load.friction)
    )
