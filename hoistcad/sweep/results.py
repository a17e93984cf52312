"""The main results of one variant, as the cells of its row."""

import math

from hoistcad.model.outcome import Outcome
from hoistcad.model.rows import Cell, Row
from hoistcad.sweep.records import Result
from hoistcad.text.language import LANGUAGES, Language

# The ledger's key of each column; values are in the unit that it shows.
STEPS = {
    "drive_group": "duty.group",
    "falls": "reeving.falls",
    "rope_diameter_mm": "rope.diameter",
    "drum_diameter_mm": "drum.diameter",
    "drum_length_mm": "drum.length",
    "motor_power_kw": "motor.rated_power",
    "motor_poles": "motor.poles",
    "brake_torque_nm": "brake.torque",
    "ratio": "gearbox.ratio",
    "efficiency": "gearbox.efficiency",
    "hook_speed_m_min": "hook.speed",
}
GEARBOX = ("gearbox_mass_kg", "gearbox_size_l", "gearbox_cost")
COLUMNS = ("concept", *STEPS, *GEARBOX, "checks", "failed_checks")
BUILT_COLUMNS = ("built_mass_kg", "folder")
LITRE = 1e6  # mm³
MOST_NAMED = 5  # of the failed checks


def result_of(outcome: Outcome) -> Result:
    steps = outcome.ledger.steps
    failed = sorted(outcome.ledger.failed, key=lambda check: -check.utilisation)
    if outcome.design is None:  # the sizes of an attempt that was given up are no results
        translations = {code: Language(code).recorded(outcome.error) for code in LANGUAGES}
        return Result("no design", outcome.error, translations=translations)
    cells: Row = {
        "concept": outcome.concept,
        "checks": len(outcome.ledger.checks),
        "failed_checks": len(failed),
    }
    keys = STEPS | {"built_mass_kg": "assembly.mass"}
    cells |= {column: _rounded(steps[key].shown) for column, key in keys.items() if key in steps}
    unit = outcome.design.estimate
    cells |= zip(GEARBOX, map(_rounded, (unit.mass, unit.size / LITRE, unit.cost)), strict=True)
    named = ", ".join([check.id for check in failed[:MOST_NAMED]] + ["..."] * (len(failed) > MOST_NAMED))
    return Result("ok" if outcome.ok else "failed", outcome.error or named, cells)


def _rounded(value: float | str) -> Cell:
    if isinstance(value, str | int):
        return value
    return float(f"{value:.6g}") if math.isfinite(value) else None
