"""Tells the checks that set a load against a capacity from those of room, form and proportion."""

from hoist.ledger import Check

# How the ids end of the checks that set a load against what the part bears.
LOADS = tuple(
    f".{ending}"
    for endings in (
        "fatigue yield shear bending pressure peak_pressure head_pressure spline_pressure",
        "pitting root pitting_peak root_peak static_root wear deflection slope",
        "life static axial thrust speed torque peak power breakaway capacity load",
        "preload working_stress slip stress stroke_stress buckling wall_peak",
        "worn_torque pull warming work temperature heat sump",
        "safety socket start stall holding plate studs rod legs toe sole ring",
    )
    for ending in endings.split()
)
LOADED_SIZES = ("rope.diameter", "drum.wall")  # their endings mean plain room elsewhere


def is_of_load(check: Check) -> bool:
    return check.id.endswith(LOADS) or check.id in LOADED_SIZES
