"""Proves the drum's tube between its bearings: in fatigue, and when the motor stalls."""

from hoist.elements import drum, steelwork
from hoist.elements import drum_shell as shell
from hoist.kinds import Stress
from hoist.ledger import Ledger, Remedy
from hoist.provenance import ABSENT, constant, recorded_as, scalar
from hoist.sizing.components.service import Service
from hoist.sizing.components.steelwork import check_fatigue
from hoist.sizing.frame.drum_welds import COMPRESSION, Stresses, compressive, damaging_stress
from hoist.sizing.rope_drive.drum_wall import (
    PEAK_HINT,
    peak_stress,
    recorded_stresses,
    wall_strength,
)
from hoist.stated import STATICS, derived, laid_out, solved

# Detail categories of EN 1993-1-9, in N/mm²
PLAIN_CATEGORY = constant(160.0)  # steel without a weld
SEAM_CATEGORY = constant(112.0)  # across the seam of a tube rolled from plate, ground flush and tested


def prove_tube(
    ledger: Ledger,
    span: float,
    weight: float,
    service: Service,
    restraint: float = 0.0,
    overhung: float = 0.0,
) -> float:
    """Return the tube's bending stress as a beam. `restraint` is its bending stress over a bulkhead.

    `overhung` is the moment of a gear unit on its shaft, which bends it against the rope.
    """
    drive, scope = service.task.rope_drive, ledger.scope("drum.tube").mended_by(Remedy.THICKER_TUBE)
    tube, nominal = drive.tube, recorded_stresses(drive.tube, drive.force, drive.drum_torque)
    modulus = recorded_as("drum.section_modulus", drum.section_modulus(tube.bore, tube.wall))
    beam = scope.calc(
        "beam_stress",
        drum.span_stress,
        drive.force,
        tube.rope_ends,
        solved("weight", weight, "the ungrooved tube with its rope"),
        laid_out("span", span),
        modulus,
    )
    if overhung:
        beam = max(
            beam,
            scope.calc(
                "overhung_stress", drum.moment_stress, solved("overhung_moment", overhung, STATICS), modulus
            ),
        )

    stalled = peak_stress(scope, tube, nominal._replace(beam=beam), service.cases.exceptional)
    design = scope.calc("stall_design_stress", steelwork.design_stress, steelwork.EXCEPTIONAL_SAFETY, stalled)
    scope.at_most("stall", design, wall_strength(tube), steelwork.FEM, Stress, PEAK_HINT)

    check_fatigue(scope, "hoop_fatigue", compressive(nominal.hoop), SEAM_CATEGORY, service)
    notch = scope.calc("groove_factor", shell.groove_factor, tube.groove_radius, tube.groove_depth, tube.wall)
    edge = scope.calc("edge_stress", shell.edge_stress, nominal.hoop)
    local = scope.calc("pressure_stress", shell.pressure_range, edge, restraint or ABSENT)
    rotating = scope.calc("groove_stress", shell.groove_beam_stress, notch, beam)
    twist = derived("groove_torsion", "alpha * tau", alpha=notch, tau=nominal.torsion)
    stresses = Stresses(
        (0.0, twist),
        (rotating, 0.0),
        derived("groove_local_stress", "alpha * sigma", alpha=notch, sigma=local),
    )
    damaging = damaging_stress(scope, stresses, PLAIN_CATEGORY, service)
    check_fatigue(scope, "groove_fatigue", damaging, PLAIN_CATEGORY, service)
    ledger.assume("The drum is stress-relieved after welding, and the butt welds are tested ultrasonically.")
    ledger.unconfirmed(
        "The detail category {:g} of the drum's tube, and that {:.0f} % of a compressive range counts.",
        *(PLAIN_CATEGORY, 100 * COMPRESSION),
    )
    ledger.unconfirmed("The preparation of welds to ISO 9692-1.")
    return scalar(beam)
