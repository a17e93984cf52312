"""Sizes and proves the torque arm: two straps, two pins, and the bracket with its weld and screws."""

import math
from dataclasses import replace
from itertools import product

from hoist.changes import LESS_TORQUE
from hoist.elements import cheek, supports
from hoist.elements.gear_unit import tee_stress
from hoist.elements.pin import mean_stress
from hoist.errors import NoDesignError
from hoist.fastenings import IN_STEEL, tapped
from hoist.kinds import Length
from hoist.ledger import Ledger
from hoist.message import Message
from hoist.shapes.blocks import PLATE, Pin
from hoist.shapes.gearmotors import ARM_PLAY, TorqueArm
from hoist.shapes.welds import Seam, Weld
from hoist.sizing.bolts import group_load, prove_screws
from hoist.sizing.components.pins import PIN_DIAMETERS, eye_radius, plate_for, prove_eye, prove_pin
from hoist.sizing.components.service import Service
from hoist.sizing.components.walls import check_wall, joint, size_joint
from hoist.sizing.frame.stands import LOCAL_UP, SKEW, STRUCTURAL
from hoist.sizing.tools.holds import holds
from hoist.sizing.tools.series import PLATES, round_up
from hoist.stated import derived, dimension, laid_out
from hoist.tables.fasteners import THREADS, Thread

LEAST_PIN = 0.3  # in bores of the gear unit, so that its cast lug is not pressed hard
LEAST_SCREW = 8.0
THICKEST_FOOT = 2.0  # in diameters of its screws; it has at least one, or it would pry
EYE_GAP = 5.0  # between the lug and the bracket


def choose_arm(force: float, bore: float, service: Service) -> TorqueArm:
    """The lightest arm for this rated `force`. It is as low as its eyes allow, until it is `raised`."""
    for diameter in (d for d in PIN_DIAMETERS if d >= max(LEAST_PIN * bore, 10)):
        plate = plate_for(force, diameter, 0.8 * diameter, service)
        strap = plate_for(force / 2, diameter, plate / 2, service)
        pin = Pin(diameter, plate + 2 * ARM_PLAY, strap)
        if not holds(prove_pin, pin, _on_pin(force, plate), service):
            continue
        eye = max(
            eye_radius(force, diameter, plate, service), eye_radius(force / 2, diameter, strap, service)
        )
        for screw, foot in product(THREADS, PLATES):
            if screw.nominal >= LEAST_SCREW and 1 <= foot / screw.nominal <= THICKEST_FOOT:
                arm = _arm(pin, eye, screw, foot, foot + plate + 3 * eye + EYE_GAP)
                if holds(prove_arm, arm, force, service):
                    return arm
    raise NoDesignError("no torque arm holds {:.0f} kN", force / 1000, changes=LESS_TORQUE)


def raised(arm: TorqueArm, height: float) -> TorqueArm:
    """The arm with longer straps, for a drum's axis at this height over the pads."""
    return _arm(arm.pin, arm.eye_radius, arm.screws.thread, arm.foot_thickness, height)


def prove_arm(ledger: Ledger, arm: TorqueArm, force: float, service: Service) -> tuple[Weld, ...]:
    """Prove the arm for the pull of the rated load, and return its welds."""
    scope, pin, t = ledger.scope("torque_arm"), arm.pin, arm.thickness
    prove_pin(scope.scope("pin"), pin, _on_pin(force, t), service)
    prove_eye(scope.scope("strap"), force / 2, pin.diameter, pin.wall, arm.eye_radius, service)
    prove_eye(scope.scope("eye"), force, pin.diameter, t, arm.eye_radius, service)

    own, foot = scope.scope("foot"), arm.foot_thickness
    foot = own.put("thickness", foot, Length, "t", "chosen", "the thinnest that holds")
    length = dimension("length", arm.foot_length)
    width = own.calc("effective_width", cheek.effective_width, length, dimension("pin_height", arm.rise))
    lever = derived(
        "lever", "z - t / 2", z=laid_out("screw_offset", arm.screws.seats[-1][2]), t=dimension("plate", t)
    )
    bending = own.calc("stress", tee_stress, force, lever, length, foot)
    check_wall(own, "plate", bending, PLATE, foot, service)
    root = own.calc("root_stress", mean_stress, force, width, dimension("plate", t))
    seam = joint(Message("plate to foot"), Seam.DOUBLE_FILLET, (0.0, foot - arm.height, t / 2))
    weld = size_joint(ledger.scope("weld_torque_arm"), seam, (t, foot), (root, 0.0), PLATE, service)

    bolts, factor = ledger.scope("bolt_torque_arm"), service.cases.exceptional
    peak = bolts.calc("pull", supports.peak_force, factor, force)
    load = group_load(
        arm.screws,
        (peak * math.tan(SKEW), peak, 0.0),  # the straps may lean
        at=(0.0, -arm.reach, 0.0),
        material=PLATE,
        tapped_in=STRUCTURAL,
        pulsating=service.hoist_factor / factor,
    )
    prove_screws(bolts, arm.screws, load)
    return (weld,)


def with_welds(ledger: Ledger, arm: TorqueArm, force: float, service: Service) -> TorqueArm:
    return replace(arm, welds=prove_arm(ledger, arm, force, service))


def _on_pin(force: float, plate: float) -> list[tuple[float, float]]:
    """The plate presses evenly over its thickness."""
    return [(side * plate / 4, force / 2) for side in (-1, 1)]


def _arm(pin: Pin, eye: float, screw: Thread, foot: float, height: float) -> TorqueArm:
    """A screw stands at each corner of the foot, where a wrench passes the straps and the weld."""
    half, plate = screw.tool_diameter / 2, pin.gap - 2 * ARM_PLAY
    x, z = round_up(eye + half + 1), round_up(plate + half)
    seats = tuple((i * x, foot - height, k * z) for i in (-1, 1) for k in (-1, 1))
    return TorqueArm(pin, eye, height, float(foot), tapped("hex", screw, foot, IN_STEEL, seats, LOCAL_UP))
