"""The strength that a steel reaches in the thickness at which it was heat-treated."""

from dataclasses import dataclass

from hoist.errors import InputError
from hoist.formula import formula
from hoist.kinds import Length, Number, Stress
from hoist.ledger import SILENT, Ledger
from hoist.maths import log10, maximum, where
from hoist.provenance import scalar, tabled
from hoist.remembering import remembered
from hoist.stated import solved
from hoist.tables import in_words
from hoist.tables.materials import Material

LARGEST_BLANK = 500.0
BY_SIZE = "its material in this size, DIN 743-1"

# The curves of K1, for tensile and for yield strength: the slope, the diameter at which it starts (in
# reference diameters of 16 mm), the diameter at which it ends (in mm), and the value from there on.
CURVES = tabled(
    "curves",
    {
        "structural": ((0.23, 6.25, 300, 0.89), (0.26, 2, 300, 0.75)),
        "quenched-tempered": ((0.26, 1, 300, 0.67), (0.34, 1, 300, 0.57)),
        "crnimo-case-hardening": ((0.26, 1, 300, 0.67), (0.26, 1, 300, 0.67)),
        "case-hardening": ((0.41, 1, 150, 0.60), (0.41, 1, 150, 0.60)),
    },
)


@dataclass(frozen=True)
class Steel:
    """A steel's strengths at the size of the part. Those of a case-hardened steel are its core's."""

    tensile_strength: float
    yield_strength: float
    case_hardened: bool


@formula("K_1", "DIN 743-2, eq. 10 to 14")
def technological_size_factor(d_eff: Length, a: Number, d_0: Length, d_1: Length, K_min: Number) -> Number:
    """Technological size factor."""
    return where(d_eff < d_1, 1 - a * log10(maximum(d_eff / d_0, 1)), K_min)


@formula("σ_B(d)", "DIN 743-2")
def tensile_strength(K_1: Number, sigma_B: Stress) -> Stress:
    """Tensile strength in the part."""
    return K_1 * sigma_B


@formula("σ_S(d)", "DIN 743-2")
def yield_strength(K_1: Number, sigma_S: Stress) -> Stress:
    """Yield strength in the part."""
    return K_1 * sigma_S


def steel_at(ledger: Ledger, material: Material, blank_diameter: float) -> Steel:
    """Reduce a material's strengths to the diameter of the blank, and record them."""
    if ledger.recording:
        return _reduced(ledger, material, blank_diameter)
    return _remembered(material, blank_diameter)


@remembered(512)  # a search tries the same blanks again and again
def _remembered(material: Material, blank_diameter: float) -> Steel:
    return _reduced(SILENT, material, blank_diameter)


def _reduced(ledger: Ledger, material: Material, blank_diameter: float) -> Steel:
    if material.size_group not in CURVES:
        raise InputError(
            f"{material.name} is no shaft steel: DIN 743 covers structural, quenched and tempered, and "
            "case-hardening steels"
        )
    if not 0 < blank_diameter <= LARGEST_BLANK:
        raise InputError(
            f"the blank is {blank_diameter:g} mm thick; DIN 743 covers up to {LARGEST_BLANK:g} mm"
        )
    ledger.put("material", material.name, Number, "", "chosen", "DIN 743-3")
    blank = ledger.put("blank_diameter", blank_diameter, Length, "d_eff", "chosen", "DIN 743-2")
    if unconfirmed := [name for name in material.unconfirmed if name.endswith("_strength")]:
        ledger.unconfirmed("{}: {}.", material.name, in_words(unconfirmed))

    def size_factor(key: str, slope: float, start: float, end: float, least: float) -> float:
        start = tabled("d_0", start * material.reference_diameter)
        return scalar(ledger.calc(key, technological_size_factor, blank, slope, start, end, least))

    tensile_curve, yield_curve = CURVES[material.size_group]
    tensile_factor = size_factor("tensile_size_factor", *tensile_curve)
    yield_factor = size_factor("yield_size_factor", *yield_curve)
    return Steel(
        ledger.calc("tensile_strength", tensile_strength, tensile_factor, material.tensile_strength),
        ledger.calc("yield_strength", yield_strength, yield_factor, material.yield_strength),
        case_hardened=material.size_group.endswith("case-hardening"),
    )


def strength_at(material: Material, blank_diameter: float) -> tuple[float, float]:
    """Tensile and yield strength in a blank of this diameter."""
    steel = steel_at(SILENT, material, blank_diameter)
    # A strength that the size does not reduce is the table's own.
    return (
        min(
            material.tensile_strength,
            solved("tensile_strength", steel.tensile_strength, BY_SIZE, Stress, "R_m"),
        ),
        min(material.yield_strength, solved("yield_strength", steel.yield_strength, BY_SIZE, Stress, "R_e")),
    )
