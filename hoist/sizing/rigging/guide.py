"""Sizes the rope guide, and checks that it travels the whole lift. See `hoist.shapes.drum_fittings`.

The groove is, in order: `ANCHOR_TURNS` of the clamp, the dead turns, the lift with a run-out at each end, and
`SPARE_TURNS` that stay empty. The tube's `turns` counts them all.
"""

import math
from dataclasses import replace

from hoist.elements import anchorage
from hoist.elements.hook import yield_safety
from hoist.fastenings import IN_CAST_IRON, IN_STEEL, Screws, tapped
from hoist.kinds import GRAVITY, Angle, Length
from hoist.ledger import SILENT, Ledger, Remedy
from hoist.provenance import constant, recorded_as, scalar
from hoist.shapes import DrumTube
from hoist.shapes.casings import MOST_WELDED, NODULAR, PLATE_STEEL
from hoist.shapes.drum_fittings import ROD_ANGLE, Clamp, Guide, GuideRing, RodSupport, Slide
from hoist.shapes.limiters import SWITCH_COLLAR, SWITCH_GAP
from hoist.sizing.drive.task import Task
from hoist.sizing.rope_drive.layout import ANCHOR_TURNS, SPARE_TURNS
from hoist.sizing.tools.series import round_down, round_up, thread_at_least
from hoist.stated import derived, dimension, laid_out
from hoist.tables.materials import material

LARGEST_SLANT = math.radians(35)  # of the rope from plumb, away from the drum, that the window passes
INWARD_SLANT = math.radians(10)  # and towards the drum
FLEET_ANGLE = constant(math.radians(4))
PLUMB = (math.pi - ROD_ANGLE) % math.tau  # where a plumb rope leaves, in the ring's frame
STUD_ANGLES = (320, 40, 100, 160)  # degrees in the ring's frame: clear of the joints and the window
COVERED_TURNS = 1.5
ROD_STEEL, BRONZE = "C45", "CuSn8"
BRONZE_YIELD = constant(280.0)  # of drawn rod
STUD_SAFETY = constant(1.5)
BEARING_STUDS = constant(2)
FRICTION = constant(0.2)  # of the studs in a groove whose grease has gone
ROD_DEFLECTION = constant(1 / 1000)  # of its span
# Rod, and outside and length of its ISO 4379 bush.
BUSHES = (
    (12, 16, 20),
    (16, 20, 20),
    (20, 24, 20),
    (25, 30, 30),
    (30, 36, 30),
    (40, 48, 40),
    (50, 58, 50),
    (60, 70, 60),
    (70, 80, 70),
    (80, 90, 80),
    (100, 115, 100),
    (120, 135, 120),
    (140, 155, 150),
)
OVERHANG = 8.0  # of a support beyond the tube's end, beside the flange
CLEARANCE = 3.0
LOCAL_UP = (0.0, 1.0, 0.0)
SOURCE = "own rule for the rope guide"


def guide_radius(task: Task, clamp: Clamp) -> float:
    """The distance from the drum's axis, in Y and Z, within which guide, feet and clamps stay.

    Treat it as the flange's radius, both for the centre height and for the distance to the motor.
    """
    ring, slide = _lay_out(task, clamp)
    screw = ring.screws[0]
    lug = (ring.lug_end + screw.seats[0][1] + screw.head_height) / math.sqrt(2)
    foot = slide.offset + _support(slide, 0.0).foot_half_width
    return round_up(max(ring.outer, clamp.radius, lug, foot))


def size_guide(
    ledger: Ledger,
    task: Task,
    clamp: Clamp,
    tube_x: float,
    height: float,
    *,
    slant: float = 0.0,
    beside: float = math.inf,
) -> Guide:
    """Size and prove the rope guide, under `drum.guide.` in the ledger. Put `Guide.feet` on the base.

    `tube_x` is the X of the tube's z = 0, and `height` that of the drum's axis above the pads. `slant` is the
    rope's angle from plumb at the top position in rad, positive towards -Y. `beside` is the least Y of the
    motor and its bracket.
    """
    tube, own = task.rope_drive.tube, ledger.scope("drum.guide")
    ring, slide = _lay_out(task, clamp)
    support = _support(slide, height)
    inset = support.thickness - OVERHANG
    guide = Guide(tube, tube_x, ring, slide, support, (tube_x + inset, tube_x + tube.length - inset))
    lacking = _furthest(guide, LARGEST_SLANT) + SWITCH_COLLAR + 2 * SWITCH_GAP - _stop(guide)
    guide = replace(guide, ring=replace(ring, set_back=round_up(min(max(lacking, 0.0), SWITCH_COLLAR))))

    pull = own.calc("side_pull", anchorage.side_pull, task.rope_drive.force, FLEET_ANGLE)
    lever = ring.inner - ring.stud_span[0]
    stress = own.calc(
        "stud_stress",
        anchorage.stud_stress,
        pull,
        BEARING_STUDS,
        laid_out("stud_lever", lever),
        dimension("stud_diameter", ring.stud_diameter),
    )
    safety = own.calc("stud_safety", yield_safety, BRONZE_YIELD, stress)
    own.at_least("studs", safety, STUD_SAFETY, SOURCE, hint="choose a thicker rope")
    own.put("rod_diameter", slide.rod, Length, "d", "chosen", "the thinnest that is stiff enough")
    hint = "the drum is too long for a guide rod: enlarge drum.diameter"
    own.at_most(
        "rod",
        _deflection(own, task, ring, slide),
        derived("allowed_deflection", "c * L", c=ROD_DEFLECTION, L=recorded_as("drum.length", tube.length)),
        SOURCE,
        Length,
        hint,
    )

    _check_travel(own, guide, clamp, task.spec.drum.dead_turns, slant)
    radius = guide_radius(task, clamp)
    own.at_least(
        "base", height, radius + CLEARANCE, "geometry", Length, "raise the drum above the base", "form"
    )
    if beside < math.inf:
        hint = "the motor hits the rope guide: give the stages larger centre distances"
        own.at_least("motor", beside, radius + CLEARANCE, "geometry", Length, hint, "form")
    ledger.assume("The rope guide takes a side pull of 4° at most. Its studs run in a greased groove.")
    ledger.unconfirmed("Yield strength of the guide's {} studs, and the size of its ISO 4379 bush.", BRONZE)
    ledger.not_checked("The rope guide's ring, bracket and screws, which carry little but friction.")
    return guide


def _check_travel(ledger: Ledger, guide: Guide, clamp: Clamp, dead_turns: float, slant: float) -> None:
    """Check that the guide ring clears clamps and support over the lift, and admits the rope's slant."""
    tube, ring = guide.tube, guide.ring
    lowest = tube.margin + (ANCHOR_TURNS + dead_turns - INWARD_SLANT / math.tau) * tube.pitch + ring.z[0]
    ledger.at_least(
        "clamp", lowest, clamp.end + CLEARANCE, "geometry", Length, "raise drum.dead_turns", "form"
    )
    hint = "the guide ring runs out of room at the top position: choose a thicker rope"
    furthest, stop = _furthest(guide, slant), _stop(guide)
    remedy = Remedy.DRUM_MARGIN if tube.rope_ends == 1 else Remedy.NONE
    ledger.mended_by(remedy).at_most("travel", furthest, stop - CLEARANCE, "geometry", Length, hint, "form")
    hint = "the rope leaves the drum too flat for its guide: raise reeving.headroom or lower reeving.spread"
    ledger.at_most(
        "slant", abs(slant), LARGEST_SLANT if slant >= 0 else INWARD_SLANT, "geometry", Angle, hint, "form"
    )


def _furthest(guide: Guide, slant: float) -> float:
    """The tube's z that the ring's front reaches at the end of the upper run-out."""
    tube = guide.tube
    return tube.margin + (tube.turns - SPARE_TURNS + max(slant, 0) / math.tau) * tube.pitch + guide.ring.z[1]


def _stop(guide: Guide) -> float:
    """The tube's z of the far support, before the flange. On a twin drum, the rings meet first."""
    return guide.faces[1] - guide.tube_x if guide.tube.rope_ends == 1 else guide.tube.length / 2


def _lay_out(task: Task, clamp: Clamp) -> tuple[GuideRing, Slide]:
    """The guide ring and its slide, on the thinnest rod that is stiff enough, or else on the thickest."""
    drive = task.rope_drive
    metal = PLATE_STEEL if task.spec.production.quantity <= MOST_WELDED else NODULAR
    for rod, outside, length in BUSHES:
        ring = replace(_ring(drive.tube, length), material=metal)
        eye = outside / 2 + round_up(max(4, 0.2 * rod))
        inside = max(ring.lug_end + 1, max(clamp.radius, drive.flange_diameter / 2) + CLEARANCE)
        slide = Slide(round_up((inside + eye) * math.cos(ROD_ANGLE), 0.5), rod, outside, length, eye)
        stiff = _deflection(SILENT, task, ring, slide) <= ROD_DEFLECTION * drive.tube.length
        if stiff and rod >= drive.rope.diameter:
            break
    return ring, slide


def _ring(tube: DrumTube, least_width: float) -> GuideRing:
    rope, pitch, centre = tube.rope_diameter, tube.pitch, tube.diameter / 2
    play = round_down(max(0.5, 0.1 * rope), 0.5)  # too little for a turn to leave its groove
    inner = round_up(centre + rope / 2 + play, 0.5)
    outer = round_up(inner + max(7, 0.8 * rope))
    # The rope crosses the ring along a tangent, and drifts along the drum by its fleet angle on the way.
    crossing = math.acos((centre - 0.8 * rope) / outer)  # with some play under the rope
    window = PLUMB - LARGEST_SLANT, PLUMB + crossing + INWARD_SLANT
    window_end = round_up(0.6 * rope + outer * math.sin(crossing) * math.tan(FLEET_ANGLE))

    thread = thread_at_least(max(min(rope, 5), 0.5 * rope))
    lug, tongue = round_up(IN_CAST_IRON * thread.nominal + 2), round_up(1.3 * thread.nominal, 2)
    room = tapped("socket", thread, lug, IN_CAST_IRON, ()).room
    front = round_up(window_end + max(8, pitch))
    back = -round_up(max(COVERED_TURNS * pitch, max(least_width, 2 * room + 2) - front))
    heights = (back + room / 2 + 1, front - room / 2 - 1)

    def screws(x: float, between: float) -> Screws:
        seats = tuple((x, lug + between / 2, z) for z in heights)
        return tapped("socket", thread, lug + between, IN_CAST_IRON, seats, LOCAL_UP)

    angles = [math.radians(angle) for angle in STUD_ANGLES]
    return GuideRing(
        inner=inner,
        outer=outer,
        z=(back, front),
        window=window,
        window_end=window_end,
        lug_end=outer + room + 1,
        lug_thickness=lug,
        tongue=tongue,
        screws=(screws(outer + room / 2, tongue), screws(-outer - room / 2, 0.0)),
        stud_diameter=round(1.8 * rope) / 2,
        stud_span=(centre - rope / 2, centre - rope / 2 + math.floor(outer - 1.5 - centre + rope / 2)),
        studs=tuple((a, (a - PLUMB) % math.tau / math.tau * pitch) for a in angles),
    )


def _deflection(ledger: Ledger, task: Task, ring: GuideRing, slide: Slide) -> float:
    tube, steel = task.rope_drive.tube, material(ROD_STEEL)
    weight = derived(
        "ring_weight",
        "g * rho * pi * (r_o ** 2 - r_i ** 2) * b",
        g=GRAVITY,
        rho=material(ring.material).density,
        r_o=dimension("outer_radius", ring.outer),
        r_i=dimension("inner_radius", ring.inner),
        b=dimension("ring_width", ring.width),
    )
    pull = anchorage.side_pull(task.rope_drive.force, FLEET_ANGLE)
    force = ledger.calc(
        "rod_force",
        anchorage.rod_force,
        FRICTION,
        recorded_as("side_pull", pull),
        weight,
        tube.diameter,
        laid_out("rod_distance", slide.distance),
    )
    own_weight = derived(
        "rod_weight",
        "g * rho * pi / 4 * d ** 2",
        g=GRAVITY,
        rho=steel.density,
        d=recorded_as("rod_diameter", slide.rod),
    )
    total = (
        force if tube.rope_ends == 1 else derived("total_rod_force", "n_e * F", n_e=tube.rope_ends, F=force)
    )
    loads = total, own_weight
    return scalar(
        ledger.calc(
            "rod_deflection",
            anchorage.rod_deflection,
            *loads,
            recorded_as("drum.length", tube.length),
            steel.elasticity,
            recorded_as("rod_diameter", slide.rod),
        )
    )


def _support(slide: Slide, height: float) -> RodSupport:
    thread = thread_at_least(max(6, 0.3 * slide.rod))
    foot, rise = round_up(1.3 * thread.nominal), height - slide.offset
    room = tapped("socket", thread, foot, IN_STEEL, ()).room
    thickness = round_up(max(room + 2, 0.7 * slide.rod))
    seats = tuple((side * (slide.eye + room / 2), foot - rise, -thickness / 2) for side in (-1, 1))
    screws = tapped("socket", thread, foot, IN_STEEL, seats, LOCAL_UP)
    return RodSupport(slide.rod, slide.eye, thickness, thickness - 4, rise, slide.eye + room + 1, screws)
