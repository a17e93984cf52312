"""Proves the rope for what only the chosen motor shows: the start, and a stall."""

import math

from hoist.elements import inertia
from hoist.elements import rope as formulas
from hoist.kinds import GRAVITY, Force
from hoist.ledger import SILENT, Ledger
from hoist.provenance import recorded_as, tabled
from hoist.sizing.drive.motor import run_up_torque
from hoist.sizing.drive.torques import Drive, light_rotor
from hoist.sizing.rigging.dead_end import SOCKET_EFFICIENCY
from hoist.sizing.rope_drive.choice import RopeDrive
from hoist.stated import derived

HINT = (
    "enlarge rope.diameter or leave it out, use more falls (up to 12), or choose a motor no stronger than "
    "needed"
)


def check_rope_peaks(ledger: Ledger, rope_drive: RopeDrive, drive: Drive, hook_speed: float) -> float:
    """Check the rope at the start and in a stall. Return the diameter of a rope that would just hold."""
    ledger, rope, motor = ledger.scope("rope"), rope_drive.rope, drive.motor
    lifting, force = drive.braking.load.lifting_torque, rope_drive.force

    if drive.inverter:
        time = drive.inverter.setting.ramp
    else:
        # Gears, shafts and brake get no credit for their inertia, which would soften the start.
        masses = light_rotor(motor), drive.hook_inertia, drive.real_efficiency
        mean = run_up_torque(SILENT, motor)
        if motor.sure_starting_share != 1:
            mean = derived(
                "starting_torque", "T_m / c", T_m=mean, c=tabled("motor", motor.sure_starting_share)
            )
        torques = mean, lifting
        time = ledger.calc("starting_time", inertia.run_up_time, *masses, drive.speed, *torques)
        if (leverage := drive.leverage) > 1:  # in the first layer the hook is slower, but sooner at speed
            masses = (
                masses[0],
                derived("first_layer_inertia", "J_d / k_1 ** 2", J_d=masses[1], k_1=leverage),
                masses[2],
            )
            torques = torques[0], derived("first_layer_torque", "T_L / k_1", T_L=lifting, k_1=leverage)
            first = ledger.calc("first_layer_time", inertia.run_up_time, *masses, drive.speed, *torques)
            if first * leverage < time:
                hook_speed, time = derived("first_layer_speed", "v / k_1", v=hook_speed, k_1=leverage), first
    starting = ledger.calc("starting_force", formulas.starting_force, force, hook_speed, time, GRAVITY)
    ramp_helps = not drive.inverter and force <= rope_drive.permissible_force
    hint = 'give motor.control = "inverter", or enlarge rope.diameter' if ramp_helps else HINT
    ledger.at_most("start", starting, rope_drive.permissible_force, "DIN 15020-1, FEM 1.001", Force, hint)

    torques = drive.braking.load.snag_torque, drive.peak_torque
    if drive.leverage > 1:
        force = derived("first_layer_force", "k_1 * S", k_1=drive.leverage, S=force)
    stall = ledger.calc("stall_force", formulas.stall_force, force, *torques, lifting)
    held = ledger.calc(
        "end_strength",
        formulas.termination_strength,
        SOCKET_EFFICIENCY,
        recorded_as("breaking_force", rope.breaking_force),
    )
    ledger.at_most("stall", stall, held, "the rope in a wedge socket", Force, HINT)
    return rope.diameter * math.sqrt(max(starting / rope_drive.permissible_force, stall / held))
