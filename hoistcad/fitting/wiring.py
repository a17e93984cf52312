"""What the proofs ask of the electrician. It is no wiring diagram."""

from assemblies.roles import Role
from hoistcad.fitting.bench import Bench, such, supply_for, used_at
from parts import brake, winch


def wire_drive(bench: Bench) -> None:
    """Motor and brake, which must run before the rope can be wound on."""
    say, amount = bench.say, bench.reader.amount
    bench.fit(
        say(
            "Have motor and brake wired. Switch the brake's coil on the DC side of its rectifier: it must "
            "grip within {time}. Switched on the AC side alone, it takes up to ten times as long, and the "
            "proofs do not hold.",
            time=amount("brake.dead_time"),
        ),
        supply_for(Role.BRAKE, brake.coil, where=lambda p: p.part.group != "travel"),
    )
    if "inverter.torque_limit" in bench.reader.ledger.steps:
        bench.tell(
            say(
                "Before the motor first runs, set the inverter's torque limit to {torque} and its ramps to "
                "{ramp}, and lock them. The motor must never run on the mains. The inverter stops it before "
                "the brake closes. But a trip, a loss of supply and the emergency stop must cut the brake's "
                "current within {delay}.",
                torque=amount("inverter.torque_limit"),
                ramp=amount("inverter.ramp"),
                delay=amount("inverter.trip_delay"),
            )
        )


def wire_safety(bench: Bench) -> None:
    say = bench.say
    if not bench.unit.machine.load_path.reeving:
        return
    bench.tell(
        say(
            "Wire each limit switch so that it cuts off the motor and closes the brake at once, without any "
            "ramp. The opposite motion must stay possible."
        )
    )
    bench.fit(
        say(
            "Wire the overload limiter so that it stops lifting in the same way, and still lets the load be "
            "lowered."
        ),
        used_at(Role.LIMITER),
    )
    if any(map(such(winch.level_wind), bench.placements)):
        bench.tell(
            say("Let the level wind follow the drum's encoder, and stop the hoist if it falls out of step.")
        )
    bench.fit(
        say(
            "Let one command start and stop both travel drives, on ramps of {ramp}. Switch their brakes on "
            "the DC side; they hold the crab, and stop it only in an emergency.",
            ramp=bench.reader.amount("travel.ramp"),
        ),
        supply_for("travel", Role.BRAKE),
    )
