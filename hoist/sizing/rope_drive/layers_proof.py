"""Records and checks the winding of a drum with several layers."""

from hoist.elements import drum
from hoist.elements import layers as formulas
from hoist.elements.layers import DNV
from hoist.kinds import Length, Number
from hoist.ledger import Ledger
from hoist.provenance import recorded_as
from hoist.shapes import DrumTube
from hoist.sizing.rope_drive.layout import Layout
from hoist.stated import counted

FIBRE_LAYERS = 3  # the most that a rope without a steel core may have
WIDEST_PITCH = 1.25  # rope diameters; in a wider gap the next layer would wedge itself
PRELOAD = 0.1, 0.02  # of the rope force and of the breaking force (a maker of grooved drums)


def prove_layers(ledger: Ledger, layout: Layout) -> None:
    """Record the layers' capacity and the flanges' height, and check that rope and pitch suit them."""
    tube, rope = layout.tube, layout.rope
    hint, widest = "lower drum.pitch or leave it out", WIDEST_PITCH * rope.diameter
    ledger.at_most("layer_pitch", tube.pitch, widest, "own rule", Length, hint, "form")
    ledger.put("layer_turns", tube.turns, Number, "z", "chosen", "the fewest that take the rope")
    ledger.calc("grooved_length", drum.grooved_length, tube.turns, tube.pitch)
    rise = ledger.calc("nested_rise", formulas.nested_rise, rope.diameter, tube.pitch)
    ledger.calc("capacity", formulas.capacity, tube.turns, tube.layers, tube.diameter, rise)
    ledger.put("length", tube.length, Length, "L", "chosen", "between the flanges")
    top = ledger.calc("top_diameter", formulas.layer_diameter, tube.diameter, tube.layers, rope.diameter)
    ledger.calc("min_flange_diameter", formulas.least_flange, top, rope.diameter)
    ledger.put("flange_diameter", layout.flange_diameter, Length, "D_F", "chosen", "with room for the clamps")
    if not rope.steel_core:
        hint = "give a rope.construction with a steel core, or leave it out"
        ledger.at_most("layers", tube.layers, FIBRE_LAYERS, DNV, Number, hint, "form")
        ledger.warn("The upper layers flatten a rope with a fibre core: use one with a steel core.")
    ledger.assume(
        "The asked speed is that on the top layer, for which motor, gears and brake are sized. A stalled "
        "motor pulls hardest on the first layer."
    )
    ledger.assume(
        "Wind the rope on under at least {:.0%} of its rated force and {:.0%} of its breaking force, and "
        "again whenever the lower layers have gone slack. Inspect it where it climbs to the next layer.",
        *PRELOAD,
    )
    ledger.unconfirmed(
        "The factors on the pressure of several layers, and the rope's safety factor for them."
    )
    ledger.not_checked("Wear and crushing of the rope where its layers cross: they shorten its life.")


def record_layers(ledger: Ledger, tube: DrumTube, ratio: int, force: float, speed: float) -> None:
    """Record rope length, pull and hook speed for each layer, at the rated torque and the drum's `speed`."""
    d = tube.rope_diameter
    rise = recorded_as("drum.nested_rise", formulas.nested_rise(d, tube.pitch))
    for layer in range(1, tube.layers + 1):
        own, number = ledger.scope(f"layer{layer}"), counted("layer_number", layer)
        diameter = own.calc("diameter", formulas.layer_diameter, tube.diameter, number, d)
        own.calc("capacity", formulas.capacity, tube.turns, number, tube.diameter, rise)
        own.calc(
            "pull", formulas.layer_pull, force, recorded_as("drum.top_diameter", tube.top_diameter), diameter
        )
        own.calc("hook_speed", formulas.layer_speed, speed, diameter, recorded_as("reeving.ratio", ratio))
