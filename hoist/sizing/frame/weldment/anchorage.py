"""Sizes and proves what holds the frame on the crane: rubber pads, soles, bushes and anchor bolts.

The soles spread as the frame bends. Bolted hard to stiff steelwork they would brace it like an arch, with ten
times the side force. So each stands on a rubber pad, and the bolts only keep it from lifting.
"""

from dataclasses import replace

from hoist.elements import bearing_pad
from hoist.elements.bolted_joint import BoltLoad
from hoist.elements.hollow_section import overhang_stress
from hoist.elements.steelwork import FEM
from hoist.kinds import Area, Length, Stress
from hoist.ledger import SILENT, Ledger
from hoist.provenance import ABSENT, constant, recorded_as, scalar
from hoist.shapes.frames import BUSH_STEEL, FRAME_STEEL, Frame, Mount, Support
from hoist.sizing.bolts import prove_screws
from hoist.sizing.components.service import Service
from hoist.sizing.components.steelwork import HINT
from hoist.sizing.components.still_parts import yield_strength
from hoist.sizing.frame.weldment.feet import LIGHTEST, feet_under
from hoist.sizing.frame.weldment.loaded import LoadedFrame
from hoist.sizing.frame.weldment.model import SIDEWAYS
from hoist.sizing.frame.weldment.supports import FootLoad, foot_loads
from hoist.sizing.tools.holds import holds
from hoist.sizing.tools.series import PLATES, round_up
from hoist.sizing.tools.settle import enlarge
from hoist.stated import FRAME, chosen, derived, dimension, laid_out, solved
from hoist.tables.fasteners import THREADS

SPREAD_STEP = 5.0
MILLIMETRE = constant(1.0)  # the way to which the pads' stiffness is referred
FITTING_PLAY = 1.0  # round a bush, for the errors in the places of the crane's holes


def anchored(loaded: LoadedFrame, service: Service) -> Frame:
    """The frame with the thinnest pads, soles and anchor bolts that hold."""
    loads = foot_loads(loaded)

    def on(mount: Mount) -> Frame:
        return replace(loaded.frame, supports=feet_under(loaded.frame.members, loaded.layout.corners, mount))

    def with_pads(spread: float) -> Mount:
        frame = on(mount := replace(LIGHTEST, spread=spread))
        pad = max(mount.pad, round_up(_least_pad(SILENT, frame)))
        return replace(mount, pad=pad, play=round_up(FITTING_PLAY + _shift(SILENT, frame, loads, pad)))

    mount = enlarge(
        with_pads(0.0),
        lambda mount: not holds(_prove_pads, on(mount), loads),
        lambda mount: with_pads(mount.spread + SPREAD_STEP),
    )
    for thread in (t for t in THREADS if t.nominal >= LIGHTEST.thread.nominal):
        for sole in (float(t) for t in PLATES if t >= LIGHTEST.sole):
            frame = on(replace(mount, thread=thread, sole=sole))
            if holds(_prove_soles, frame, loads):
                break
        if holds(_prove_bolts, frame, loads, service):
            break
    return frame


def prove_anchorage(ledger: Ledger, loaded: LoadedFrame, service: Service) -> None:
    frame, loads = loaded.frame, foot_loads(loaded)
    _prove_pads(ledger.scope("frame.rubber_pad"), frame, loads)
    _prove_soles(ledger, frame, loads)
    _prove_bolts(ledger, frame, loads, service)


def _prove_pads(ledger: Ledger, frame: Frame, loads: list[FootLoad]) -> None:
    mount, source = frame.supports[0].mount, bearing_pad.SOURCE
    assert mount
    _least_pad(ledger, frame)
    ledger.put("thickness", mount.pad, Length, "t", "chosen", "the thinnest that holds")
    shift = _shift(ledger, frame, loads, mount.pad)
    ledger.at_most(
        "shift",
        shift,
        derived("allowed_shift", "c * t", c=bearing_pad.MOST_SHEAR, t=recorded_as("thickness", mount.pad)),
        source,
        Length,
        HINT,
    )
    ledger.put("play", mount.play, Length, "s", "chosen", "geometry")
    pressed = ((load.largest, _area(foot)) for foot, load in zip(frame.supports, loads, strict=True))
    force, area = max(pressed, key=lambda on: on[0] / on[1])
    pressure = ledger.calc("pressure", bearing_pad.pressure, solved("force", force, FRAME), area)
    ledger.at_most("pressure", pressure, bearing_pad.MOST_PRESSURE, source, Stress, HINT)
    ledger.unconfirmed("The rubber pads under the feet: shear modulus, and permissible pressure and shear.")


def _least_pad(ledger: Ledger, frame: Frame) -> float:
    """The thickness at which even the largest pad is no stiffer than the frame's model counts on."""
    stiffest = max(bearing_pad.SHEAR_MODULI), max(_area(foot, "largest_area") for foot in frame.supports)
    return scalar(
        ledger.calc(
            "least_thickness",
            bearing_pad.least_thickness,
            *stiffest,
            chosen("level_stiffness", max(SIDEWAYS), "the stiffest that the frame's model counts on"),
            MILLIMETRE,
        )
    )


def _shift(ledger: Ledger, frame: Frame, loads: list[FootLoad], pad: float) -> float:
    """How far a sole moves at most. The frame is stiff in its plane, so all four pads share the forces."""
    side, area = sum(load.side for load in loads), sum(map(_area, frame.supports))
    strain = ledger.calc(
        "shear_strain",
        bearing_pad.shear_strain,
        solved("level_force", side, FRAME),
        min(bearing_pad.SHEAR_MODULI),
        solved("total_area", area, "the sum over all pads", Area),
    )
    return scalar(ledger.calc("shift", bearing_pad.shift, strain, recorded_as("thickness", pad)))


def _prove_soles(ledger: Ledger, frame: Frame, loads: list[FootLoad]) -> None:
    """Prove a sole as a cantilever to its bolts and over its pad, and as a beam between a member's webs."""
    bent = []
    for foot, load in zip(frame.supports, loads, strict=True):
        _, width, thickness = foot.sole.size
        lever = abs(foot.bolts.seats[0][0] - foot.point[0]) - foot.block.size[0] / 2
        bent.append((load.design_lift, lever, 0.0, width, thickness))
        spread = (foot.bearing[0] - foot.block.size[0]) / 2
        bent.append(
            (load.design_down * spread / foot.bearing[0], spread / 2, 0.0, foot.bearing[1], thickness)
        )
        if not foot.block.volume:
            span, length = sorted(foot.block.size[:2])
            bent.append((load.design_down, span / 8, 0.0, length, thickness))
    worst = max(bent, key=lambda each: overhang_stress(*each))
    acting = solved("sole_force", worst[0], FRAME), laid_out("sole_lever", worst[1]), ABSENT
    sizes = laid_out("sole_width", worst[3]), dimension("sole_thickness", worst[4])
    stress = ledger.calc("frame.sole_stress", overhang_stress, *acting, *sizes)
    ledger.at_most("frame.sole", stress, yield_strength(FRAME_STEEL, worst[-1]), FEM, Stress, HINT)


def _prove_bolts(ledger: Ledger, frame: Frame, loads: list[FootLoad], service: Service) -> None:
    """Prove a bolt with the bush that it is tightened on, and the disc under which a sole lifts."""
    foot, own = frame.supports[0], ledger.scope("bolt_anchor")
    mount, pull = foot.mount, max(load.lift for load in loads) / len(foot.bolts.seats)
    assert mount
    screw = prove_screws(own, foot.bolts, BoltLoad(pull, service.pulsating * pull / 2, material=BUSH_STEEL))
    strength = yield_strength(BUSH_STEEL, mount.disc[1])
    bush = dimension("bush_diameter", mount.bush)
    area = derived("bush_area", "pi / 4 * (d_B ** 2 - d_h ** 2)", d_B=bush, d_h=mount.thread.clearance)
    pressure = own.calc("bush_pressure", bearing_pad.pressure, screw.preload, area)
    own.at_most("bush", pressure, strength, FEM, Stress, HINT)
    if lift := max(load.design_lift for load in loads) / len(foot.bolts.seats):
        # With the sole shifted to one side, the disc bends over the bush's width alone.
        lever = derived("disc_lever", "(D - d_B) / 2", D=dimension("disc_diameter", mount.disc[0]), d_B=bush)
        sizes = (
            lever,
            ABSENT,
            bush,
            dimension("disc_thickness", mount.disc[1]),
        )
        own.at_most(
            "disc",
            own.calc("disc_stress", overhang_stress, solved("disc_force", lift, FRAME), *sizes),
            strength,
            FEM,
            Stress,
            HINT,
        )


def _area(foot: Support, name: str = "area") -> float:
    length, width = foot.bearing
    return scalar(derived(name, "l * b", Area, l=dimension("length", length), b=dimension("width", width)))
