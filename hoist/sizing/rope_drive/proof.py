"""Records and checks a rope drive whose sizes are chosen."""

from hoist.elements import drum, reeving
from hoist.elements import rope as rope_formulas
from hoist.elements.layers import DNV
from hoist.errors import InputError
from hoist.kinds import GRAVITY, Angle, Force, Length, Mass, Number
from hoist.ledger import ROUNDING, Ledger
from hoist.message import joined
from hoist.provenance import NEUTRAL, recorded_as, scalar, tabled
from hoist.sizing.rope_drive.duty import Duty
from hoist.sizing.rope_drive.layers import too_long
from hoist.sizing.rope_drive.layers_proof import prove_layers
from hoist.sizing.rope_drive.layout import Layout
from hoist.sizing.tools.record import put_size
from hoist.spec import Spec
from hoist.spec.rope_drive import DIN, ReevingSpec
from hoist.stated import derived, laid_out, solved
from hoist.tables import in_words

SPREAD_ANGLE = "reeving.spread_angle"
TWIN_DISTANCE = "reeving.twin_distance"


def spread_is_given(spec: Spec) -> bool:
    """Whether the spec gives both spread and headroom, so that the spread angle is known from the start."""
    return bool(spec.reeving.spread and spec.reeving.headroom)


def record_hang(
    ledger: Ledger, spec: Spec, ratio: int, least_sheave: float, spread: float, headroom: float
) -> float:
    """Record the spread and the headroom, and return the spread angle."""
    spread = put_size(ledger, "spread", spread, Length, "a", spec.reeving.spread, "clears the drum")
    headroom = put_size(ledger, "headroom", headroom, Length, "h", spec.reeving.headroom, "clears the frame")
    if ratio == 1:
        return ledger.put("spread_angle", 0.0, Angle, "φ", "chosen", "the rope hangs plumb")
    return scalar(
        ledger.calc(
            "spread_angle",
            reeving.spread_angle,
            spread,
            solved("least_sheave", least_sheave, "the least diameter of a sheave"),
            headroom,
        )
    )


def _efficiency(ledger: Ledger, asked: ReevingSpec, ratio: float) -> float:
    eta, fixed = asked.sheave_efficiency, asked.fixed_sheaves
    if not fixed:
        return scalar(ledger.calc("efficiency", reeving.tackle_efficiency, eta, ratio))
    fixed = ledger.put("fixed_sheaves", fixed, Number, "n_U", "given", "spec")
    tackle = ledger.calc("tackle_efficiency", reeving.tackle_efficiency, eta, ratio)
    return scalar(ledger.calc("efficiency", reeving.rope_drive_efficiency, eta, fixed, tackle))


def _reeve(ledger: Ledger, spec: Spec, duty: Duty, layout: Layout) -> tuple[float, float, float]:
    """Record the reeving. Return the tackle's mass, the efficiency, and the spread's factor on the force."""
    load, asked, falls = spec.load, spec.reeving, layout.falls
    falls = put_size(ledger, "falls", falls, Number, "n", asked.falls, "best for the whole hoist")
    ends = asked.rope_ends if "rope_ends" in asked.model_fields_set else None
    rule = "default" if asked.rope_ends == 1 else "one gives no design"
    put_size(ledger, "rope_ends", asked.rope_ends, Number, "n_e", ends, rule)
    ratio = ledger.calc("ratio", reeving.reeving_ratio, falls, recorded_as("rope_ends", asked.rope_ends))
    efficiency = _efficiency(ledger, asked, ratio)
    drop = derived("planned_drop", "H + h", H=load.lift, h=laid_out("planned_headroom", layout.headroom))
    hanging = falls, drop, tabled("rope", layout.rope.mass_per_length)
    estimate = (
        load.capacity,
        *hanging,
        laid_out("planned_sheave", layout.sheave_diameter),
        layout.rope.diameter,
    )
    if load.tackle is not None:
        tackle = ledger.put("tackle", load.tackle, Mass, "m_T", "given", "spec")
    elif (allowed := spec.allowance.tackle) is not None:
        if allowed < duty.heaviest_tackle:
            raise InputError(
                f"allowance.tackle: found {allowed:g} kg; accepted: at least the {duty.heaviest_tackle:g} kg "
                "of the heaviest tackle in the history"
            )
        tackle = ledger.put("tackle", allowed, Mass, "m_T", "given", "spec")
    elif duty.heaviest_tackle > max(reeving.estimated_tackle(*estimate), layout.least_tackle):
        tackle = ledger.put("tackle", duty.heaviest_tackle, Mass, "m_T", "given", "heaviest in the history")
    else:
        if layout.least_tackle > reeving.estimated_tackle(*estimate):
            tackle = ledger.put("tackle", layout.least_tackle, Mass, "m_T", "chosen", "above the built block")
        else:
            tackle = ledger.calc("tackle", reeving.estimated_tackle, *estimate)
        ledger.assume("Hook block and rope are estimated at {:.0f} kg, without slings.", tackle)
    if not spread_is_given(spec):
        return tackle, efficiency, ledger.put("spread_factor", 1.0, Number, "f_φ", "chosen", "at most 45°")
    angle = record_hang(ledger, spec, layout.ratio, layout.least_sheave, layout.spread, layout.headroom)
    return tackle, efficiency, ledger.calc("spread_factor", reeving.spread_factor, angle)


def prove_rope(
    ledger: Ledger, spec: Spec, duty: Duty, layout: Layout, source: str
) -> tuple[float, float, float, float]:
    """Prove the rope. Return the tackle's mass, the efficiency, the rope force and its permissible value."""
    tackle, efficiency, spread = _reeve(ledger.scope("reeving"), spec, duty, layout)
    ledger, rope, factors = ledger.scope("rope"), layout.rope, layout.factors
    falls = recorded_as("reeving.falls", layout.falls)
    force = ledger.calc(
        "force", reeving.rope_force, spec.load.capacity, tackle, GRAVITY, falls, efficiency, spread
    )
    if factors.coefficient:
        c = ledger.put("coefficient", factors.coefficient, rope_formulas.Coefficient, "c", "table", source)
    else:
        c = ledger.calc(
            "coefficient",
            rope_formulas.selection_factor,
            *tabled("rope", (factors.safety, rope.force_factor, rope.grade)),
        )
    least = ledger.calc("min_diameter", rope_formulas.least_diameter, c, force)
    rule = "the thinnest usual rope that holds"
    d = put_size(ledger, "diameter", rope.diameter, Length, "d", spec.rope.diameter, rule)
    listed = rope.own and rope.own.source
    ledger.put("designation", rope.designation, Number, "rope", "table", listed or "EN 12385-2")
    breaking = ledger.put(
        "breaking_force", rope.breaking_force, Force, "F_min", "table", listed or "EN 12385-4"
    )
    safety = ledger.calc("safety", rope_formulas.safety, breaking, force)
    rules = "ISO 4308-1" if layout.tube.layers == 1 else "GOST 33710"
    required, by = (spec.safety.rope, "spec") if spec.safety.rope else (factors.safety, rules)
    required = ledger.put(
        "required_safety", required, Number, "Z_p", "given" if spec.safety.rope else "table", by
    )
    hint = "enlarge rope.diameter or leave it out, or use more falls (up to 12)"
    ledger.at_least("diameter", d, least, source, Length, hint)
    ledger.at_least("safety", safety, required, by, hint=hint)
    if required < factors.safety:
        ledger.warn("safety.rope is below the {:g} that ISO 4308-1 asks of the group.", factors.safety)
    permissible = ledger.calc("permissible_force", rope_formulas.permissible_force, d, c, breaking, required)
    return scalar(tackle), scalar(efficiency), scalar(force), scalar(permissible)


def record_sheaves(ledger: Ledger, duty: Duty, layout: Layout, fixed: int) -> None:
    """Record the least diameters of sheaves and equaliser."""
    d, factors, bends = layout.rope.diameter, layout.factors, NEUTRAL
    if duty.standard == DIN:
        count = ledger.calc(
            "sheave.bend_count", reeving.bend_count, recorded_as("reeving.ratio", layout.ratio)
        )
        if fixed:
            count = ledger.calc(
                "sheave.led_bend_count",
                reeving.led_bend_count,
                count,
                recorded_as("reeving.fixed_sheaves", fixed),
            )
        bends = ledger.calc("sheave.bend_factor", reeving.bend_factor, count)
    ledger.calc(
        "sheave.min_diameter", rope_formulas.least_bend_diameter, tabled("h_1", factors.sheave), bends, d
    )
    ledger.put("sheave.groove_radius", layout.groove.radius, Length, "r", "table", "DIN 15061-1")
    ledger.calc(
        "equaliser.min_diameter",
        rope_formulas.least_bend_diameter,
        tabled("h_1", factors.equaliser),
        NEUTRAL,
        d,
    )


def prove_winding(ledger: Ledger, spec: Spec, layout: Layout, source: str) -> None:
    """Record and check the drum's diameter, groove pitch, turns and length."""
    tube, asked, lift = layout.tube, spec.drum, spec.load.lift
    least = ledger.calc(
        "min_diameter",
        rope_formulas.least_bend_diameter,
        tabled("h_1", layout.factors.drum),
        NEUTRAL,
        tube.rope_diameter,
    )
    diameter = put_size(
        ledger, "diameter", tube.diameter, Length, "D", asked.diameter, "rope, fleet angle and length"
    )
    larger = "enlarge drum.diameter or leave it out"
    source = source if tube.layers == 1 else joined(source, DNV)
    ledger.at_least("diameter", diameter, least, source, Length, larger, "form")
    put_size(ledger, "layers", tube.layers, Number, "N", asked.layers, "the fewest that give a sound drum")
    ledger.put("groove_radius", tube.groove_radius, Length, "r", "table", "DIN 15061")
    put_size(
        ledger,
        "pitch",
        tube.pitch,
        Length,
        "p",
        asked.pitch,
        "DIN 15061-2" if tube.layers == 1 else "close turns",
    )
    closest = ledger.calc("min_pitch", drum.least_pitch, tube.groove_radius)
    hint = "enlarge drum.pitch or leave it out"
    ledger.at_least("pitch", tube.pitch, closest, "rope makers' guidance", Length, hint, "form")
    if tube.layers == 1:
        turns = ledger.calc(
            "turns",
            drum.turns,
            recorded_as("reeving.ratio", layout.ratio),
            lift,
            tube.diameter,
            asked.dead_turns,
        )
        ledger.calc("grooved_length", drum.grooved_length, turns, tube.pitch)
    if layout.run_out > ROUNDING * tube.pitch:
        ledger.put("run_out", layout.run_out, Length, "l_O", "chosen", "for the hook's overtravel")
    if tube.layers > 1:
        prove_layers(ledger, layout)
        return
    if too_long(tube) and not asked.layers and not spec.frozen.sizes:
        ledger.assume(
            "The drum is long, since it has one layer. Several need one rope end, a steel core, a drum of 18 "
            "rope diameters without gears in it, and a group up to 3m. Beside a given wall or pitch, give "
            "drum.layers."
        )
    ledger.put("groove_turns", tube.turns, Number, "z_g", "chosen", "with turns for the clamps and the guide")
    ledger.put("length", tube.length, Length, "L", "chosen", "grooves, and room for the clamp at each end")
    ledger.put("flange_diameter", layout.flange_diameter, Length, "D_F", "chosen", "1.5 d above the rope")


def note_limits(ledger: Ledger, duty: Duty, layout: Layout) -> None:
    """Note what the rope drive's proof assumes, leaves out, or takes from unconfirmed table values."""
    rope = layout.rope
    ledger.assume("The rope is sized for ordinary, not dangerous, loads.")
    if layout.tube.left_hand:
        ledger.assume("The drum's groove is left-handed, so the rope must have a right-hand lay.")
    elif layout.tube.rope_ends == 1:
        ledger.assume("The drum's groove is right-handed, so the rope must have a left-hand lay.")
    else:
        ledger.assume(
            "One rope runs through the equaliser into both grooves of the twin drum. Its right-hand lay "
            "suits the left-hand groove; inspect the half in the other groove for loosened strands."
        )
    if layout.falls == 1 and not rope.rotation_resistant:
        ledger.warn('A load on one fall untwists this rope: use construction = "35(W)x7".')
    if rope.own and rope.own.assumed:
        ledger.assume(rope.own.assumption)
    if not rope.common:
        ledger.assume(
            "A {} rope of {:g} mm is thinner than its class usually is: order it with a least "
            "breaking force of {:.1f} kN.",
            *(rope.construction, rope.diameter, rope.breaking_force / 1000),
        )
    if not rope.confirmed:
        ledger.unconfirmed("Breaking force of rope {} in grade {}.", rope.construction, rope.grade)
    if names := in_words(layout.factors.unconfirmed):
        ledger.unconfirmed("{}, rope-drive factors of group {}: {}.", duty.standard, duty.group, names)
    if duty.standard == DIN and layout.ratio > 1:
        ledger.unconfirmed("DIN 15020-1: the bending counts at which the factor h2 of the sheaves steps up.")
    if names := in_words(layout.groove.unconfirmed):
        ledger.unconfirmed("DIN 15061 groove for a rope of {:g} mm: {}.", rope.diameter, names)
    ledger.unconfirmed("DIN 15061-2: the drum's groove radius is taken to be the sheave's.")
