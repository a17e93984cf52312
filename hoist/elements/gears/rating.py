"""The load capacity of a gear pair to ISO 6336:2019, under a load spectrum and at the peak torque."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from hoist.elements.gears import life, pitting, root
from hoist.elements.gears.forces import tangential_force
from hoist.elements.gears.geometry import Geometry
from hoist.elements.gears.internal import InternalGeometry
from hoist.elements.gears.kinds import Both, both
from hoist.elements.gears.load_factors import LoadFactors, load_factors
from hoist.elements.gears.loading import GearLoading, Spectrum
from hoist.elements.gears.mesh import mesh_properties
from hoist.elements.gears.pair import Pair
from hoist.elements.gears.pitting import ISO as FLANK_ISO
from hoist.elements.gears.root_form import ISO as ROOT_ISO
from hoist.elements.gears.root_form import root_forms
from hoist.errors import InputError
from hoist.formula import formula
from hoist.kinds import Floats, Number, Torque
from hoist.ledger import SILENT, Ledger, Remedy
from hoist.maths import minimum, sqrt
from hoist.message import Message
from hoist.provenance import NEUTRAL
from hoist.shapes.finishes import Finish
from hoist.stated import derived, solved
from hoist.tables import in_words
from hoist.tables.materials import GearMaterial

PAIR_ASSUMPTIONS = (
    "Teeth run in mineral oil and stand on a rim at least 1.2 tooth depths thick. Work hardening of a soft "
    "wheel is not counted.",
    "The misalignment of a mesh comes from the tolerances of its gears and the deformation of the "
    "pinion's shaft (ISO 6336-1 method C); the wheel's shaft and the bearings count as rigid, "
    "and so does the housing unless f_ca is given.",
)
MODIFICATIONS = {  # by crowning and tip relief
    (True, True): "with lead crowning and tip relief",
    (True, False): "with lead crowning",
    (False, True): "with tip relief, but without lead modification",
    (False, False): "without lead modification",
}
ONE_WAY = "Teeth are loaded on one flank only."
BOTH_WAYS = Message(
    "The torque reverses: teeth keep {:g} of their root strength, at the peak too, and either flank is rated "
    "for the whole life.",
    root.REVERSED_BENDING,
)
PLANETARY_ASSUMPTIONS = (
    Message(
        "Suns and rings are loaded on one flank. Planets are bent both ways, and keep {:g} of "
        "their root strength, at the peak too. Work hardening of a soft ring is not counted.",
        root.REVERSED_BENDING,
    ),
    "The misalignment of a planet's mesh comes from the tolerances of its gears, from a pin that is parallel "
    "within the planet's helix slope tolerance, and from the twist of sun or planet. The roots also count "
    "the slant that carrier, journal and frame give the planet under load.",
)
RING_ASSUMPTION = (
    "A ring's teeth, diameters and centre distance count negative in its mesh (ISO 6336). Its root is rated "
    "as drawn, with a circular fillet; the cutter must leave none sharper."
)


@dataclass(frozen=True)
class Rating:
    """A gear pair's safeties against pitting and root fracture, on stress; each is the weaker gear's."""

    pitting_safety: Floats
    root_safety: Floats
    static_pitting_safety: Floats
    static_root_safety: Floats
    tangential_force: Floats  # nominal, at the reference circle
    contact_stress: Floats  # at the pitch point, under the spectrum's greatest load
    flank_force: Floats  # tangential, at that load and with K_A, K_v, K_Hβ and K_Hα


@formula("K_L", life.MINER)
def outer_factor(K_A: Number, share: Number) -> Number:
    """External load over the nominal load, in one class of the load spectrum."""
    return K_A * share


@formula("K_L", life.MINER)
def peak_factor(T_max: Torque, T: Torque) -> Number:
    """Peak load over the nominal load."""
    return T_max / T


@formula("S", life.CURVES)
def lower_safety(S_1: Number, S_2: Number) -> Number:
    """The lower safety of pinion and wheel."""
    return minimum(S_1, S_2)


@np.errstate(all="ignore")
def rate_pair(
    ledger: Ledger,
    pair: Pair,
    geometry: Geometry,
    materials: tuple[GearMaterial, GearMaterial],
    loading: GearLoading,
) -> Rating:
    """Rate a gear pair's flanks and tooth roots to ISO 6336, under its spectrum and at its peak torque."""
    g, finishes = geometry, loading.finishes(materials)
    planetary = loading.planet_mesh
    if isinstance(g, InternalGeometry):
        finishes = finishes[0], finishes[1].in_ring()
    if ledger.recording:
        loading.validate()
        _note_assumptions(ledger, materials, finishes)
        sense = BOTH_WAYS if loading.reversing else ONE_WAY
        for text in PLANETARY_ASSUMPTIONS if planetary else (sense, *PAIR_ASSUMPTIONS):
            ledger.assume(text)
        if isinstance(g, InternalGeometry):
            ledger.assume(RING_ASSUMPTION)
        if loading.oil:
            ledger.not_checked("Micropitting and slow-speed wear of the gears.")
        else:
            ledger.not_checked("Scuffing, micropitting and slow-speed wear of the gears.")
    F_t, Z_epsilon = _nominal_load(ledger, g, loading.torque)
    mesh = mesh_properties(ledger, g, materials, finishes, loading)

    classes = life.load_classes(loading.spectrum)
    K_L1 = ledger.calc(
        "outer_factor",
        outer_factor,
        loading.application_factor,
        solved("load_share", classes[0][1], "load spectrum"),
    )

    def factors_at(record: Ledger, K_L: Floats) -> LoadFactors:
        return load_factors(record, g, mesh, Z_epsilon, F_t, loading, K_L, K_L1)

    top = factors_at(ledger, K_L1)
    levels = [(ledger.put("time_share", classes[0][0], Number, "t_1", "solved", "load spectrum"), top)]
    levels += _lighter_levels(ledger, classes[1:], loading.application_factor, factors_at)
    at_peak = ledger.scope("peak")
    peak = factors_at(at_peak, at_peak.calc("outer_factor", peak_factor, loading.peak_torque, loading.torque))
    cycles = both(lambda i: _cycles(ledger, pair, loading, i))

    sigma_H0 = pitting.flank_stress(ledger, g, materials, F_t, Z_epsilon)
    Z_BD = pitting.single_contact_factors(ledger, g, finishes)
    strengths = pitting.flank_strengths(ledger, g, materials, finishes, mesh.velocity, loading.viscosity)
    flank_levels = [(time, sqrt(level.flank / top.flank)) for time, level in levels]

    def rate_flank(i: int) -> Both:
        flank = ledger.scope(f"flank{i + 1}")
        stress = flank.calc("stress", pitting.contact_stress, sigma_H0, Z_BD[i], top.flank)
        peak_stress = flank.calc("peak_stress", pitting.contact_stress, sigma_H0, Z_BD[i], peak.flank)
        return _safeties(flank, strengths[i], cycles[i], flank_levels, stress, peak_stress)

    flanks = both(rate_flank)
    forms = root_forms(ledger, g)
    Y_beta = ledger.calc("root_helix_factor", root.root_helix_factor, g.overlap_ratio, pair.helix_angle)
    root_levels = [(time, level.root / top.root) for time, level in levels]

    def rate_root(i: int) -> Both:
        tooth, key = ledger.scope(f"root{i + 1}"), f"nominal_root_stress{i + 1}"
        bending = F_t, pair.width, pair.module, forms[i].form_factor, forms[i].stress_correction
        if planetary:
            nominal = ledger.calc(key, root.rim_root_stress, *bending, planetary.rim_factors[i])
        else:
            nominal = ledger.calc(key, root.nominal_root_stress, *bending, Y_beta)
        stress = tooth.calc("stress", root.root_stress, nominal, top.root)
        peak_stress = tooth.calc("peak_stress", root.root_stress, nominal, peak.root)
        both_ways = loading.reversing or (planetary is not None and planetary.planet == i)
        strength = root.root_strength(tooth, pair.module, forms[i], materials[i], finishes[i], both_ways)
        return _safeties(tooth, strength, cycles[i], root_levels, stress, peak_stress)

    roots = both(rate_root)
    rating = Rating(
        pitting_safety=ledger.calc("pitting_safety", lower_safety, flanks[0][0], flanks[1][0]),
        root_safety=ledger.calc("root_safety", lower_safety, roots[0][0], roots[1][0]),
        static_pitting_safety=ledger.calc("static_pitting_safety", lower_safety, flanks[0][1], flanks[1][1]),
        static_root_safety=ledger.calc("static_root_safety", lower_safety, roots[0][1], roots[1][1]),
        tangential_force=F_t,
        contact_stress=derived("pitch_point_stress", "sigma_H0 * sqrt(K)", sigma_H0=sigma_H0, K=top.flank),
        flank_force=top.flank * F_t,
    )
    if ledger.recording and not all(0 < value < np.inf for value in vars(rating).values()):
        raise InputError(
            f"gears of {pair.teeth[0]:g} and {abs(pair.teeth[1]):g} teeth with shifts {pair.shift[0]:g} and "
            f"{pair.shift[1]:g} lie outside ISO 6336; use more teeth, or shifts nearer to 0"
        )
    return rating


@np.errstate(all="ignore")
def nominal_stresses(
    ledger: Ledger, g: Geometry, materials: tuple[GearMaterial, GearMaterial], torque: float
) -> None:
    """Record the nominal contact and root stresses of a gear pair, which need a torque but no speed."""
    pair = g.pair
    F_t, Z_epsilon = _nominal_load(ledger, g, torque)
    pitting.flank_stress(ledger, g, materials, F_t, Z_epsilon)
    forms = root_forms(ledger, g)
    Y_beta = ledger.calc("root_helix_factor", root.root_helix_factor, g.overlap_ratio, pair.helix_angle)
    for number, form in enumerate(forms, 1):
        bending = F_t, pair.width, pair.module, form.form_factor, form.stress_correction
        ledger.calc(f"nominal_root_stress{number}", root.nominal_root_stress, *bending, Y_beta)


def check_rating(ledger: Ledger, rating: Rating, pitting: float, root: float) -> None:
    """Check a rating against the required safeties, which hold for the peak torque too."""
    flanks = "use a larger centre distance, a wider face or a harder material"
    roots = "use a larger module, a wider face or a stronger material"
    peak = "{}, or lower the peak torque"
    ledger = ledger.mended_by(Remedy.STRONGER_TEETH)
    ledger.at_least("pitting", rating.pitting_safety, pitting, FLANK_ISO, hint=flanks)
    ledger.at_least("root", rating.root_safety, root, ROOT_ISO, hint=roots)
    hint = Message(peak, flanks)
    ledger.at_least("pitting_peak", rating.static_pitting_safety, pitting, FLANK_ISO, hint=hint)
    ledger.at_least("root_peak", rating.static_root_safety, root, ROOT_ISO, hint=Message(peak, roots))


def _nominal_load(ledger: Ledger, g: Geometry, torque: Floats) -> Both:
    """The nominal tangential force F_t and the contact ratio factor Z_ε."""
    return (
        ledger.calc("tangential_force", tangential_force, torque, g.pitch_diameter[0]),
        ledger.calc("contact_ratio_factor", pitting.contact_ratio_factor, g.contact_ratio, g.overlap_ratio),
    )


def _cycles(ledger: Ledger, pair: Pair, loading: GearLoading, i: int) -> Floats:
    key, turns = f"load_cycles{i + 1}", (loading.speed, loading.life, pair.teeth[0], pair.teeth[i])
    if mesh := loading.planet_mesh:
        # Sun and ring load opposite flanks of a planet, each once in a turn.
        return ledger.calc(key, life.planetary_cycles, *turns, NEUTRAL if i == mesh.planet else mesh.planets)
    return ledger.calc(key, life.load_cycles, *turns)


def _lighter_levels(
    ledger: Ledger, lighter: Spectrum, K_A: Floats, factors_at: Callable[[Ledger, Floats], LoadFactors]
) -> list[tuple[float, LoadFactors]]:
    """The share of the time and the load factors of each load class below the greatest."""
    levels = []
    for number, (time, share) in enumerate(lighter, 2):
        level = ledger.scope(f"level{number}")
        level.put("time_share", time, Number, f"t_{number}", "solved", "load spectrum")
        # The same steps as at the greatest load: only their results are worth a reader's time.
        factors = factors_at(
            SILENT,
            level.calc("outer_factor", outer_factor, K_A, solved("load_share", share, "load spectrum")),
        )
        level.put("flank_load_factor", factors.flank, Number, "K", "solved", "ISO 6336-1:2019")
        level.put("root_load_factor", factors.root, Number, "K", "solved", "ISO 6336-1:2019")
        levels.append((time, factors))
    return levels


def _safeties(
    ledger: Ledger,
    strength: life.Strength,
    cycles: Floats,
    levels: list[tuple[float, Floats]],
    stress: Floats,
    peak_stress: Floats,
) -> Both:
    """The safeties of a flank or a tooth root: against fatigue under the spectrum, and at the peak torque."""
    endured = life.endured_stress(ledger, strength, cycles, levels)
    return (
        ledger.calc("safety", life.safety, endured, stress),
        ledger.calc("static_safety", life.safety, strength.static, peak_stress),
    )


def _note_assumptions(
    ledger: Ledger, materials: tuple[GearMaterial, GearMaterial], finishes: tuple[Finish, Finish]
) -> None:
    """Note the material quality and the finish that a gear rating assumes."""
    for material, finish in zip(materials, finishes, strict=True):
        lead = MODIFICATIONS[finish.crowned, finish.relieved]
        ledger.assume(
            "Gears of {} are of quality MQ (ISO 6336-5), {} to class {} (ISO 1328-1) and Rz {:g} µm, {}.",
            *(material.name, finish.name, finish.grade, finish.flank_roughness, lead),
        )
        if material.unconfirmed:
            names = in_words(material.unconfirmed)
            ledger.unconfirmed("{}: {}.", material.name, names)
