"""The properties of a mesh that do not depend on its load: stiffness, mass, deviations and running-in."""

from dataclasses import dataclass

from hoist.elements.gears.forces import pitch_line_speed
from hoist.elements.gears.geometry import Geometry, for_both
from hoist.elements.gears.internal import InternalGeometry
from hoist.elements.gears.kinds import Both, Density, LineMass, Stiffness, SurfaceSpeed, both
from hoist.elements.gears.loading import GearLoading
from hoist.formula import formula
from hoist.kinds import Angle, Floats, Length, Microns, Number, Stress
from hoist.ledger import Ledger, Origin
from hoist.maths import cos, maximum, minimum, pi, sqrt, where
from hoist.message import Message
from hoist.provenance import NEUTRAL
from hoist.shapes.finishes import Finish
from hoist.stated import chosen, derived, dimension
from hoist.tables.materials import GearMaterial

ISO = "ISO 6336-1:2019"
TOLERANCES = "ISO 1328-1:2013"
RUNNING_IN = {"Eh": 0.075, "GG": 0.275}  # share of a pitch deviation that wears away
CROWNED = 0.5  # B_1 and B_2 of ISO 6336-1 for central crowning by half of f_ma + f_sh


@formula("c'_th", ISO)
def theoretical_stiffness(z_n1: Number, z_n2: Number, x_1: Number, x_2: Number) -> Stiffness:
    """Theoretical stiffness of one pair of teeth."""
    return 1 / (
        0.04723 + 0.15551 / z_n1 + 0.25791 / z_n2 - 0.00635 * x_1 - 0.11654 * x_1 / z_n1
        - 0.00193 * x_2 - 0.24188 * x_2 / z_n2 + 0.00529 * x_1**2 + 0.00182 * x_2**2
    )  # fmt: skip


@formula("c'_th", ISO)
def internal_stiffness(z_n1: Number, x_1: Number, x_2: Number) -> Stiffness:
    """Theoretical stiffness of one pair of teeth in an internal mesh; the ring gear counts as a rack."""
    return 1 / (
        0.04723 + 0.15551 / z_n1 - 0.00635 * x_1 - 0.11654 * x_1 / z_n1
        - 0.00193 * x_2 + 0.00529 * x_1**2 + 0.00182 * x_2**2
    )  # fmt: skip


@formula("C_B", ISO)
def rack_factor(h_fP: Number, alpha_n: Angle) -> Number:
    """Basic rack factor."""
    return (1 + 0.5 * (1.2 - h_fP)) * (1 - 0.02 * (20 - alpha_n * 180 / pi))


@formula("c'", ISO)
def single_stiffness(c_th: Stiffness, C_B: Number, beta: Angle, E_1: Stress, E_2: Stress) -> Stiffness:
    """Stiffness of one pair of teeth of solid gears, under a load of at least 100 N/mm of face width."""
    return 0.8 * c_th * C_B * cos(beta) * 2 * E_1 * E_2 / (E_1 + E_2) / 206000


@formula("m*", ISO)
def gear_mass(d_a: Length, d_f: Length, d_b: Length, rho: Density) -> LineMass:
    """Mass of a solid gear per face width, referred to the line of action."""
    return pi / 8 * rho * (((d_a + d_f) / 2) ** 2 / d_b) ** 2


@formula("m_red", ISO)
def reduced_mass(m_1: LineMass, m_2: LineMass) -> LineMass:
    """Reduced mass of the pair."""
    return m_1 * m_2 / (m_1 + m_2)


@formula("m_red", ISO)
def sun_reduced_mass(m_1: LineMass, m_2: LineMass, p: Number) -> LineMass:
    """Reduced mass of a sun and one of its planets."""
    return m_1 * m_2 / (m_1 + p * m_2)


@formula("f_pT", TOLERANCES)
def pitch_tolerance(d: Length, m_n: Length, A: Number) -> Microns:
    """Single pitch tolerance."""
    return (0.001 * d + 0.4 * m_n + 5) * sqrt(2) ** (A - 5)


@formula("f_fαT", TOLERANCES)
def profile_tolerance(m_n: Length, A: Number) -> Microns:
    """Profile form tolerance."""
    return (0.55 * m_n + 5) * sqrt(2) ** (A - 5)


@formula("f_HβT", TOLERANCES)
def helix_tolerance(d: Length, b: Length, A: Number) -> Microns:
    """Helix slope tolerance."""
    return (0.05 * sqrt(d) + 0.35 * sqrt(b) + 4) * sqrt(2) ** (A - 5)


@formula("f_ma", ISO)
def manufacturing_misalignment(f_Hbeta1: Microns, f_Hbeta2: Microns) -> Microns:
    """Misalignment of the mesh from manufacture."""
    return sqrt(f_Hbeta1**2 + f_Hbeta2**2)


@formula("f_ma", Message("{}, with the pin's tolerance", ISO))
def planet_misalignment(f_Hbeta1: Microns, f_Hbeta2: Microns, f_pin: Microns) -> Microns:
    """Misalignment of a planet's mesh from manufacture."""
    return sqrt(f_Hbeta1**2 + f_Hbeta2**2 + f_pin**2)


@formula("r_y", ISO)
def running_in_share(sigma_Hlim: Stress) -> Number:
    """Share of a pitch deviation that wears away in running-in, for unhardened steel or nodular iron."""
    return minimum(160 / sigma_Hlim, 0.5)


@formula("f_y,max", ISO)
def running_in_limit(v: SurfaceSpeed) -> Microns:
    """Deviation beyond which running-in of unhardened flanks is not counted."""
    return where(v > 10, 40, 80)


@formula("f_eff", ISO)
def effective_deviation(
    f_1: Microns, f_2: Microns, r_1: Number, r_2: Number, f_y1: Microns, f_y2: Microns
) -> Microns:
    """The larger deviation of the two gears, less the mean of their running-in allowances."""
    return (
        maximum(f_1, f_2)
        - (r_1 * minimum(maximum(f_1, f_2), f_y1) + r_2 * minimum(maximum(f_1, f_2), f_y2)) / 2
    )


@formula("K'", ISO)
def layout_constant(s: Length, l: Length, d_1: Length, d_sh: Length, integral: Number) -> Number:
    """Constant K' for the pinion's position on its shaft, with the torque entering from the worse side."""
    return where(abs(s) > l / 2, 1.33, where(integral * d_1 / d_sh >= 1.15, 0.48, 0.8))


@formula("γ", ISO)
def shaft_factor(K: Number, l: Length, s: Length, d_1: Length, d_sh: Length, b: Length) -> Number:
    """Flexibility of the pinion and its shaft in torsion and bending."""
    return (1 + K * l * abs(s) / d_1**2 * (d_1 / d_sh) ** 4) * (b / d_1) ** 2


@formula("γ", Message("{}, extended to a pinion with several meshes", ISO))
def twist_factor(meshes: Number, b: Length, d_1: Length) -> Number:
    """Flexibility of a sun or planet, which the load of all its meshes twists but does not bend."""
    return meshes * (b / d_1) ** 2


@formula("γ_ca", "our own rule, tested against finite elements")
def case_factor(A: Number, b: Length, l: Length, s: Length, E: Stress) -> Number:
    """Flexibility of a housing's walls of thickness s, whose loads differ by A tangential forces.

    It is scaled to compare with the shaft's γ.
    """
    return 550 / 0.023 * A * b**2 / (l * s * E)


@formula("N_F", ISO)
def root_exponent(b: Length, d_a1: Length, d_f1: Length, d_a2: Length, d_f2: Length) -> Number:
    """Exponent that turns the face load factor of the flank into that of the root."""
    return 1 / (
        1
        + minimum(maximum(d_a1 - d_f1, d_a2 - d_f2) / (2 * b), 1 / 3)
        + minimum(maximum(d_a1 - d_f1, d_a2 - d_f2) / (2 * b), 1 / 3) ** 2
    )


@dataclass(frozen=True)
class Mesh:
    """The properties of a gear mesh that do not depend on its load. Deviations are in µm."""

    velocity: Floats
    stiffness: Floats  # c'
    mass: Floats  # m_red
    pitch_deviation: Floats  # after running-in
    profile_deviation: Floats  # after running-in
    helix_deviation: Floats  # the larger tolerance
    misalignment: Floats  # f_ma
    running_in_share: Both
    running_in_limit: Both
    shaft_factor: Floats
    lead_constant: float  # B_1 and B_2
    tip_relief: float
    root_exponent: Floats
    case_factor: Floats | None = None


def mesh_properties(
    ledger: Ledger,
    g: Geometry,
    materials: tuple[GearMaterial, GearMaterial],
    finishes: tuple[Finish, Finish],
    loading: GearLoading,
) -> Mesh:
    pair = g.pair
    m, b, d, d_a, d_f = pair.module, pair.width, g.pitch_diameter, g.tip_diameter, g.root_diameter
    v = ledger.calc("pitch_line_speed", pitch_line_speed, d[0], loading.speed)
    if isinstance(g, InternalGeometry):
        c_th = ledger.calc("theoretical_stiffness", internal_stiffness, g.virtual_teeth[0], *pair.shift)
        d = d[0], derived("ring_diameter", "-d", d=d[1])
    else:
        c_th = ledger.calc("theoretical_stiffness", theoretical_stiffness, *g.virtual_teeth, *pair.shift)
    C_B = ledger.calc("rack_factor", rack_factor, pair.dedendum, pair.pressure_angle)
    E = both(lambda i: materials[i].elasticity)
    masses = for_both(
        ledger, "line_mass", gear_mass, d_a, d_f, g.base_diameter, both(lambda i: materials[i].density)
    )

    origin: Origin = "given" if loading.accuracy_grade else "chosen"
    A = both(
        lambda i: ledger.put(f"accuracy_grade{i + 1}", finishes[i].grade, Number, "A", origin, TOLERANCES)
    )
    f_p = for_both(ledger, "pitch_tolerance", pitch_tolerance, d, m, A)
    f_falpha = for_both(ledger, "profile_tolerance", profile_tolerance, m, A)
    f_Hbeta = for_both(ledger, "helix_tolerance", helix_tolerance, d, b, A)
    share, limit = zip(*(_running_in(ledger, i + 1, materials[i], v) for i in (0, 1)), strict=True)

    mass, misalignment, gamma = _mounting(ledger, loading, masses, f_Hbeta, d[0], b)
    yielding = None
    if case := loading.case:
        walls = (
            case.unevenness,
            b,
            loading.bearing_span,
            dimension("housing.wall", case.thickness),
            case.elasticity,
        )
        yielding = ledger.calc("case_factor", case_factor, *walls)
    crowned = any(finish.crowned for finish in finishes)
    return Mesh(
        velocity=v,
        stiffness=ledger.calc("single_stiffness", single_stiffness, c_th, C_B, pair.helix_angle, *E),
        mass=mass,
        pitch_deviation=ledger.calc("pitch_deviation", effective_deviation, *f_p, *share, *limit),
        profile_deviation=ledger.calc("profile_deviation", effective_deviation, *f_falpha, *share, *limit),
        helix_deviation=max(f_Hbeta) if ledger.recording else maximum(*f_Hbeta),
        misalignment=misalignment,
        running_in_share=share,
        running_in_limit=limit,
        shaft_factor=gamma,
        lead_constant=ledger.put("lead_constant", CROWNED if crowned else 1.0, Number, "B", "table", ISO),
        tip_relief=min(finish.tip_relief if finish.grade <= 5 else 0.0 for finish in finishes),
        root_exponent=ledger.calc("root_exponent", root_exponent, b, d_a[0], d_f[0], d_a[1], d_f[1]),
        case_factor=yielding,
    )


def _mounting(
    ledger: Ledger, loading: GearLoading, masses: Both, f_Hbeta: Both, d_1: Floats, b: Floats
) -> tuple[Floats, Floats, Floats]:
    """Reduced mass, manufacturing misalignment and flexibility γ of a plain or of a planetary mesh."""
    calc, mesh = ledger.calc, loading.planet_mesh
    if mesh is None:
        l, s, d_sh = loading.bearing_span, loading.pinion_offset, loading.shaft_diameter
        integral = chosen("integral_pinion", loading.integral_pinion, "1 if the pinion is cut on its shaft")
        K = calc("layout_constant", layout_constant, s, l, d_1, d_sh, integral)
        return (
            calc("reduced_mass", reduced_mass, *masses),
            calc("manufacturing_misalignment", manufacturing_misalignment, *f_Hbeta),
            calc("shaft_factor", shaft_factor, K, l, s, d_1, d_sh, b),
        )
    if mesh.internal:
        source = Message("{}: the planet's", ISO)
        mass = ledger.put("reduced_mass", masses[0], LineMass, "m_red", "table", source)
    else:
        mass = calc("reduced_mass", sun_reduced_mass, *masses, mesh.planets)
    return (
        mass,
        calc("manufacturing_misalignment", planet_misalignment, *f_Hbeta, f_Hbeta[mesh.planet]),
        calc("shaft_factor", twist_factor, NEUTRAL if mesh.internal else mesh.planets, b, d_1),
    )


def _running_in(ledger: Ledger, gear: int, material: GearMaterial, v: Floats) -> Both:
    """The share of a flank deviation that wears away in running-in, and the largest deviation that counts."""
    share_key, limit_key = f"running_in_share{gear}", f"running_in_limit{gear}"
    if material.group in RUNNING_IN:
        share = ledger.put(share_key, RUNNING_IN[material.group], Number, "r_y", "table", ISO)
    else:
        share = ledger.calc(share_key, running_in_share, material.contact_limit)
    if material.group == "Eh":
        return share, ledger.put(limit_key, 40.0, Microns, "f_y,max", "table", ISO)
    return share, ledger.calc(limit_key, running_in_limit, v)
