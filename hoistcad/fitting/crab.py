"""The steps for a crab's end carriages."""

from assemblies.roles import Role
from hoistcad.fitting.bench import Bench, such, used_at
from parts import crab
from parts.ring import retaining_ring


def assemble_crab(bench: Bench) -> None:
    say, group = bench.say, "travel"
    bench.begin(say("End carriages"))
    bench.fit(
        say("Screw the buffers in by hand, with thread locker."),
        such(Role.CARRIAGE, crab.rubber_buffer),
        screws=False,
    )
    bench.begin(say("Wheels and travel drives"))  # shown without the carriages, which would hide them
    bench.fit(
        say(
            "Hold each wheel in its carriage. Put the keys into its axle, and press that in through the "
            "empty bearing seat. The longer end of a driven axle points towards the crab's middle."
        ),
        such(group, crab.wheel, Role.SHAFT, Role.KEY),
    )
    bench.fit(
        say("From each side, put in a collar and press in a bearing, packed with grease."),
        such(group, crab.collar),
        such(group, Role.BEARING),
        such(group, where=used_at(Role.BEARING)),
    )
    bench.fit(
        say(
            "Fit the covers with their O-rings and seals. Each wheel must turn freely, with a little end "
            "play."
        ),
        such(group, Role.COVER, Role.GASKET, Role.SEAL),
    )
    bench.fit(
        say(
            "Slide each gear unit, with motor and brake, onto its axle. Fit the torque pin and all retaining "
            "rings."
        ),
        such(group, Role.GEAR_UNIT, Role.MOTOR, Role.BRAKE, Role.PIN, retaining_ring),
    )
    bench.begin(say("The frame on its carriages"), such(Role.FRAME))
    bench.tighten(
        say(
            "Set the frame on the carriages. Align the wheels to a gauge of {gauge}, parallel and with equal "
            "diagonals, and tighten the screws.",
            gauge=bench.reader.amount("travel.gauge"),
        ),
        Role.CARRIAGE,
    )
    bench.fit(
        say("Ream the dowels' holes through saddle and sole, and drive the dowels in."),
        such(group, Role.DOWEL),
    )
