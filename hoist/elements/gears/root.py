"""Stress and strength of the tooth root, by method B of ISO 6336-3."""

from dataclasses import dataclass

from hoist.elements.gears.life import Curve, Strength
from hoist.elements.gears.root_form import ISO, RootForm
from hoist.formula import formula
from hoist.kinds import Angle, Floats, Force, Length, Microns, Number, Stress
from hoist.ledger import Ledger
from hoist.maths import clip, cos, minimum, pi, sqrt
from hoist.message import Message
from hoist.provenance import constant, tabled
from hoist.shapes.finishes import Finish
from hoist.tables.materials import GearMaterial


@dataclass(frozen=True)
class Group:
    """The constants of ISO 6336-3 for a group of materials: S-N curve, surface, size and notch factors."""

    curve: Curve
    surface: tuple[float, float, float]
    size: tuple[float, float]
    yielding: tuple[float, float] | None = None  # of ductile materials only


REVERSED_BENDING = constant(0.7)  # Y_M
TEMPERED = Group(Curve(2.5, 1e4, 3e6), (1.674, 0.529, 0.1), (0.006, 0.85), (0.82, 300))
GROUPS = tabled(
    "ISO 6336-3",
    {
        "St": Group(Curve(2.5, 1e4, 3e6), (5.306, 4.203, 0.01), (0.006, 0.85), (0.93, 200)),
        "V": TEMPERED,
        "GGG": TEMPERED,
        "Eh": Group(Curve(2.5, 1e3, 3e6), (1.674, 0.529, 0.1), (0.01, 0.8)),
        "GG": Group(Curve(1.6, 1e3, 3e6), (4.299, 3.259, 0.0058), (0.015, 0.7)),
    },
)


@formula("Y_β", ISO)
def root_helix_factor(epsilon_beta: Number, beta: Angle) -> Number:
    """Helix angle factor of the root."""
    return (1 - minimum(epsilon_beta, 1) * minimum(abs(beta), pi / 6) / (2 * pi / 3)) / cos(
        minimum(abs(beta), pi / 6)
    ) ** 3


@formula("σ_F0", ISO)
def nominal_root_stress(
    F_t: Force, b: Length, m_n: Length, Y_F: Number, Y_S: Number, Y_beta: Number
) -> Stress:
    """Nominal root stress."""
    return F_t / (b * m_n) * Y_F * Y_S * Y_beta


@formula("σ_F0", ISO)
def rim_root_stress(F_t: Force, b: Length, m_n: Length, Y_F: Number, Y_S: Number, Y_B: Number) -> Stress:
    """Nominal root stress of a spur gear on a rim."""
    return F_t / (b * m_n) * Y_F * Y_S * Y_B


@formula("σ_Flim,M", Message("{}, annex B", ISO))
def reversed_limit(sigma_Flim: Stress, Y_M: Number) -> Stress:
    """Root limit of a tooth that is bent both ways."""
    return sigma_Flim * Y_M


@formula("σ_F", ISO)
def root_stress(sigma_F0: Stress, K_F: Number) -> Stress:
    """Root stress."""
    return sigma_F0 * K_F


@formula("Y_δrelT", ISO)
def notch_factor(rho: Length, q_s: Number) -> Number:
    """Relative notch sensitivity factor, from the thickness of the slip layer."""
    return (1 + sqrt(rho * (1 + 2 * q_s) / 5)) / (1 + sqrt(rho * 1.2))


@formula("Y_δrelT,stat", ISO)
def ductile_notch_factor(Y_S: Number, sigma_S: Stress, c: Number, sigma_0: Stress) -> Number:
    """Static relative notch sensitivity factor of a material that yields."""
    return (1 + c * (Y_S - 1) * (sigma_0 / sigma_S) ** 0.25) / (1 + c * (sigma_0 / sigma_S) ** 0.25)


@formula("Y_δrelT,stat", ISO)
def hardened_notch_factor(Y_S: Number) -> Number:
    """Static relative notch sensitivity factor of case-hardened steel."""
    return 0.44 * Y_S + 0.12


@formula("Y_RrelT", ISO)
def surface_factor(Rz: Microns, c_1: Number, c_2: Number, c_3: Number) -> Number:
    """Relative surface factor."""
    return c_1 - c_2 * (Rz + 1) ** c_3


@formula("Y_X", ISO)
def size_factor(m_n: Length, c: Number, Y_min: Number) -> Number:
    """Size factor."""
    return clip(1 - c * (m_n - 5), Y_min, 1)


@formula("σ_FG,ref", ISO)
def reference_strength(sigma_Flim: Stress, Y_delta: Number, Y_R: Number, Y_X: Number) -> Stress:
    """Root strength at the knee of the life curve; the 2 is Y_ST of the test gear."""
    return 2 * sigma_Flim * Y_delta * Y_R * Y_X


@formula("σ_FG,stat", ISO)
def static_strength(sigma_Flim: Stress, Y_NT: Number, Y_delta: Number) -> Stress:
    """Static strength of the root; the 2 is Y_ST of the test gear."""
    return 2 * sigma_Flim * Y_NT * Y_delta


def root_strength(
    ledger: Ledger,
    module: Floats,
    form: RootForm,
    material: GearMaterial,
    finish: Finish,
    both_ways: bool = False,
) -> Strength:
    """The strength of a gear's tooth root. An idler or a reversing torque bends it `both_ways`."""
    group = GROUPS[material.group]
    limit = ledger.put("material_limit", material.root_limit, Stress, "σ_Flim", "table", "ISO 6336-5:2016")
    if both_ways:
        limit = ledger.calc("reversed_limit", reversed_limit, limit, REVERSED_BENDING)
    Y_delta = ledger.calc("notch_factor", notch_factor, material.slip_layer, form.notch_parameter)
    Y_R = ledger.calc("surface_factor", surface_factor, finish.root_roughness, *group.surface)
    Y_X = ledger.calc("size_factor", size_factor, module, *group.size)
    Y_static = _static_notch_factor(ledger, form.stress_correction, material)
    return Strength(
        group.curve,
        static=ledger.calc("static_strength", static_strength, limit, group.curve.static_factor, Y_static),
        reference=ledger.calc("reference_strength", reference_strength, limit, Y_delta, Y_R, Y_X),
    )


def _static_notch_factor(ledger: Ledger, Y_S: Floats, material: GearMaterial) -> Floats:
    key = "static_notch_factor"
    if constants := GROUPS[material.group].yielding:
        return ledger.calc(key, ductile_notch_factor, Y_S, material.yield_strength, *constants)
    if material.group == "Eh":
        return ledger.calc(key, hardened_notch_factor, Y_S)
    return ledger.put(key, 1.0, Number, "Y_δrelT,stat", "table", ISO)
