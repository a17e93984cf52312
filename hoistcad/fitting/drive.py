"""The steps for the brake, and for all that is aligned on the frame."""

from assemblies.model import Placement
from assemblies.roles import Role
from hoist.sizing.components.housings.covers import FLOAT
from hoist.sizing.frame.weldment.stiffness import FRAME_SHARE
from hoistcad.fitting.bench import Bench, such, supply_for
from hoistcad.fitting.end_play import acceptance
from parts import brake
from parts.bought_brake import bought_hub
from parts.kernel.primitives import annulus
from parts.ring import retaining_ring
from parts.sleeve import sleeve

FLOAT_SETTING = 0.5  # ±, of the gap at the drum's floating bearing, as a dial gauge sets it
GAP_SETTING = 0.05  # ±, of the brake's air gap, as a feeler gauge finds it


def assemble_brake(bench: Bench) -> None:
    """A brake that comes fitted on its motor has no carrier, and is left for the motor's step."""
    say, group = bench.say, "brake"
    if not bench.has(such(brake.carrier)):
        return
    bench.begin(say("Brake"))
    bench.fit(
        say(
            "Press the seal into the carrier, which is also the bearing's cover. Dowel and screw the carrier "
            "on with its O-ring, and with its drain hole at the bottom."
        ),
        such(brake.carrier),
        such(group, Role.SEAL, Role.GASKET, Role.DOWEL),
    )
    for key in (key for key in bench.reader.ledger.steps if key.endswith(".pair_play.greatest_play")):
        bench.tell(f"{say('Measure the end play of the input shaft.')} {acceptance(bench.reader, key)}")
    bench.fit(
        say("Put in the backing plate, with the guide sleeves in its seats."),
        such(group, brake.backing_plate, sleeve),
    )
    bench.fit(
        say("Fit the keys, the hub and its retaining ring. From here on, keep all free of oil and grease."),
        *(such(group, kind) for kind in (Role.KEY, brake.hub, bought_hub, retaining_ring)),
    )
    bench.fit(
        say("Screw the brake on. Its maker's manual gives its air gap and the limit of wear."),
        such(group, Role.BRAKE),
    )
    bench.fit(
        say(
            "Stack the discs by turns: an outer one on the sleeves first and last, and the inner ones, with "
            "their linings bonded on, on the hub. The pressure ring comes on top."
        ),
        such(group, brake.guided_disc, brake.inner_disc, annulus),
        supply_for(group, annulus),
    )
    if bench.fit(
        say(
            "Put coil and springs into the magnet body. Draw it down evenly onto the sleeves, against the "
            "springs."
        ),
        such(group, where=lambda p: p.part.role is not Role.COVER),
    ):
        bench.tell(
            say(
                "Measure the air gap between pressure ring and magnet at three places: it must be {gap} "
                "within ±{within:g}. If it is wider, shorten all sleeves alike; if it is narrower, grind an "
                "outer disc. Renew the linings before it reaches {worn}.",
                within=GAP_SETTING,
                gap=bench.reader.amount("brake.magnet.air_gap"),
                worn=bench.reader.amount("brake.magnet.worn_gap"),
            )
        )
    bench.fit(say("Lead the coil's cable out, and screw the cover on."), such(group, Role.COVER))


def is_bellows(placement: Placement) -> bool:
    return placement.part.role is Role.COUPLING and placement.part.records[0].kind == "bellows"


def mount_on_frame(bench: Bench) -> None:
    say, frame = bench.say, such(Role.FRAME)
    if not bench.has(frame):
        return
    coupled = bench.has(such(Role.COUPLING))
    bench.begin(say("On the frame"), such(where=lambda p: not p.screwed), spread=(0, 0, 1))
    bench.fit(
        say("Stand the frame level on its feet, high enough for the hook to hang."), frame, screws=False
    )
    bench.fit(
        say("Fit the keys of the couplings."),
        such("gearbox", "drum", "motor", Role.KEY, where=lambda _: coupled),
    )
    bellows = bench.fit(
        say(
            "A bellows coupling is one piece. Put it on the shaft that it drives, pressing only on the hub "
            "of that side."
        ),
        is_bellows,
    )
    geared = bench.fit(
        say("Fit each gear coupling's sleeves and hubs on both its shafts."), such(Role.COUPLING)
    )
    bench.fit(
        say(
            "Fit the keys, and grease the drum's shaft against fretting. Slide the gear unit on, with motor "
            "and brake, and fit its ring. The maker's manual gives the brake's air gap and the limit of "
            "wear."
        ),
        such("gearbox", Role.KEY, Role.GEAR_UNIT, retaining_ring),
        such("motor", "brake", Role.MOTOR, Role.BRAKE, where=lambda _: not coupled),
    )
    bench.tighten(
        say(
            "Set the drum down, against any shoulders of the frame, and tighten its driven end. Hold the "
            "drum towards its idle end. Slide that end's stand in until it stops, draw it back by {room:g} "
            "±{within:g} mm, and tighten it.",
            room=float(FLOAT),
            within=FLOAT_SETTING,
        ),
        Role.PEDESTAL,
    )
    bench.tighten(
        say("Set each housing down, align its output with the shaft that it drives, and tighten its feet."),
        Role.TROUGH,
        Role.HOUSING,
    )
    bench.fit(say("Screw the motor to its bracket."), such("motor", Role.MOTOR))
    if bellows:
        bench.tell(
            say(
                "Slide the motor, on its bracket, straight into its coupling. No bellows may be bent, "
                "stretched or compressed."
            )
        )
    bench.fit(
        say(
            "Align the motor with the input shaft by a dial gauge. The tolerances of the heights alone do "
            "not bring them into line: lay shims under the whole foot of the bracket, or, if the motor is "
            "too high, under all feet of what it drives. Tighten the bracket's foot."
        ),
        such(Role.MOTOR_BRACKET),
        supply_for(Role.MOTOR_BRACKET),
    )
    _alignment(bench)
    if geared:
        bench.tell(
            say(
                "Close each gear coupling. Its maker's manual gives the torque of its screws, and its grease."
            )
        )
    bench.fit(
        say(
            "Screw the torque arm's bracket down. Pin the straps to it and to the gear unit, without strain."
        ),
        bench.subassembly(such("frame", Role.PIN)),
    )
    bench.fit(
        say(
            "Clamp the panel to the frame, and fit the inverter and its resistor, as their makers prescribe."
        ),
        bench.subassembly(such(Role.INVERTER)),
    )


def _alignment(bench: Bench) -> None:
    """The fitter has the share of each coupling's misalignment that the frame's give leaves."""
    steps, number = bench.reader.ledger.steps, 1
    while offset := steps.get(f"frame.coupling{number}.permitted_offset"):
        angle, share = steps[f"frame.coupling{number}.permitted_angle"], 1 - FRAME_SHARE
        bench.tell(
            bench.say(
                "Measure coupling {number}, counted from the motor, with all feet tight. Its shafts may be "
                "offset by {offset:.2g} mm or at an angle of {angle:.2g}°, or by half of each at once.",
                number=number,
                offset=share * float(offset.shown),
                angle=share * float(angle.shown),
            )
        )
        number += 1
