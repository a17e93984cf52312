"""Proves a sheave's rim, web and hub under the rope, and gives each the thickness that it needs."""

from dataclasses import replace

from hoist.elements import sheave as formulas
from hoist.elements.shaft import strength_at
from hoist.elements.shaft.limits import reversed_strength
from hoist.elements.steelwork import butt_stress
from hoist.kinds import Length
from hoist.ledger import Ledger
from hoist.provenance import constant, recorded_as
from hoist.shapes.blocks import SHEAVE_STEEL, Sheave, Wheel
from hoist.sizing.components.service import Service
from hoist.sizing.components.steelwork import HINT, check_strength
from hoist.sizing.rigging.cheeks import SIDE_PULL
from hoist.sizing.tools.holds import holds
from hoist.sizing.tools.series import round_up
from hoist.sizing.tools.settle import enlarge
from hoist.stated import dimension
from hoist.tables.materials import material

THINNEST_WEB = 0.45  # in rope diameters, and at least LEAST_WEB: enough to turn it without chatter
LEAST_WEB = 4.0
ENDURANCE = constant(0.4)  # of the tensile strength, in tension and compression (DIN 743-1)
NOTCH = constant(2.0)  # for a turned corner, with its size and roughness
# The share of a stress that counts as fully reversed. That of a pulsating one allows for its mean.
REVERSED, PULSATING = constant(1.0), constant(0.6)


def prove_body(ledger: Ledger, wheel: Wheel, service: Service) -> None:
    _prove_rim(ledger.scope("rim"), wheel.sheave, service)
    _prove_web(ledger.scope("web"), wheel.sheave, service)
    _prove_hub(ledger.scope("hub"), wheel.sheave, wheel.bearing.width, service)
    ledger.unconfirmed("The notch factor {:g} of a sheave's turned corners.", NOTCH)


def with_rim_and_hub(sheave: Sheave, bearing_width: float, service: Service) -> Sheave:
    """The sheave with its groove's flanks and its hub thickened, if they do not hold as they are."""
    sheave = enlarge(
        sheave,
        lambda each: not holds(_prove_rim, each, service),
        lambda each: replace(each, groove=replace(each.groove, rim=each.groove.rim + 0.5)),
    )
    return enlarge(
        sheave,
        lambda each: not holds(_prove_hub, each, bearing_width, service),
        lambda each: replace(each, hub_diameter=each.hub_diameter + 2),
    )


def with_web(wheel: Wheel, service: Service) -> Wheel:
    """The sheave with the thinnest web that holds. None is thicker than the rim that it carries."""
    sheave = wheel.sheave
    thickest = 2 * (sheave.groove.radius + sheave.groove.rim)
    sheave = enlarge(
        replace(sheave, web=round_up(max(THINNEST_WEB * sheave.rope_diameter, LEAST_WEB))),
        lambda each: each.web + 1 < thickest and not holds(_prove_web, each, service),
        lambda each: replace(each, web=each.web + 1),
    )
    return replace(wheel, sheave=sheave)


def _prove_rim(ledger: Ledger, sheave: Sheave, service: Service) -> None:
    force, groove = service.task.rope_drive.force, sheave.groove
    ledger.put("thickness", groove.rim, Length, "t", "chosen", "the thinnest that holds")
    flank = dimension("root_diameter", sheave.root), groove.depth, groove.rim
    stress = ledger.calc("stress", formulas.flank_stress, force, SIDE_PULL, *flank)
    _check(ledger, sheave, stress, PULSATING, service)


def _prove_web(ledger: Ledger, sheave: Sheave, service: Service) -> None:
    force, root = (
        service.task.rope_drive.force,
        (dimension("root_diameter", sheave.web_root), recorded_as("thickness", sheave.web)),
    )
    ledger.put("thickness", sheave.web, Length, "t", "chosen", "the thinnest that holds")
    bending = ledger.calc(
        "bending_stress",
        formulas.web_bending,
        force,
        SIDE_PULL,
        recorded_as("diameter", sheave.diameter),
        *root,
    )
    shear = ledger.calc("shear_stress", formulas.web_shear, force, *root)
    _check(ledger, sheave, ledger.calc("stress", butt_stress, bending, shear), REVERSED, service)


def _prove_hub(ledger: Ledger, sheave: Sheave, bearing_width: float, service: Service) -> None:
    ring = dimension("hub_diameter", sheave.hub_diameter), sheave.bore, bearing_width
    stress = ledger.calc("stress", formulas.hub_stress, service.task.rope_drive.force, *ring)
    _check(ledger, sheave, stress, PULSATING, service)


def _check(ledger: Ledger, sheave: Sheave, stress: float, share: float, service: Service) -> None:
    """Check yield, and the endurance limit at the full load: a sheave turns many millions of times."""
    tensile, strength = _strengths(sheave.hub_width)
    check_strength(ledger, "yield", stress, strength, service)
    acting = ledger.calc("amplitude", formulas.amplitude, service.hoist_factor, share, stress)
    endured = ledger.calc("endurance_limit", reversed_strength, ENDURANCE, tensile, NOTCH)
    safety = ledger.calc("fatigue_safety", formulas.endurance_safety, endured, acting)
    ledger.at_least("fatigue", safety, service.task.spec.safety.shaft_fatigue, formulas.OWN, hint=HINT)


def _strengths(blank: float) -> tuple[float, float]:
    return strength_at(material(SHEAVE_STEEL), blank)
