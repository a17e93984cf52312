import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from hoist.elements.gears import (
    Finish,
    GearLoading,
    Pair,
    check_rating,
    mesh_efficiency,
    pair_geometry,
    rate_pair,
)
from hoist.elements.gears import load_factors as factors
from hoist.elements.gears.efficiency import mean_friction
from hoist.errors import InputError
from hoist.kinds import HOUR
from hoist.ledger import SILENT, Ledger
from hoist.tables import rows
from hoist.tables.materials import gear_material

STEADY = ((1.0, 1.0),)
MEDIUM = ((1 / 6, 1.0), (1 / 6, 0.73), (1 / 6, 0.47), (0.5, 0.2))
HARD = (gear_material("16MnCr5"),) * 2
PAIR = Pair(3, (19, 80), 45, (0.35, 0.1))
LOADING = GearLoading(400e3, 1.5, 6300 * HOUR, MEDIUM, 900e3, 1.1, 160, 30, 45)


def rate(pair=PAIR, materials=HARD, loading=LOADING, ledger=SILENT):
    return rate_pair(ledger, pair, pair_geometry(ledger, pair), materials, loading)


def recorded(pair=PAIR, materials=HARD, loading=LOADING):
    """Every value as shown; a key with `#` gives [pinion, wheel]."""
    ledger = Ledger()
    rate(pair, materials, loading, ledger)
    values = {key: step.shown for key, step in ledger.steps.items()}
    pinions = [key for key in values if "1" in key and key.replace("1", "2") in values]
    return values | {key.replace("1", "#"): [values[key], values[key.replace("1", "2")]] for key in pinions}


@pytest.fixture(scope="module")
def example():
    """ISO/TR 6336-30, example 1. The thinning is that of its generating shift, −0.0275."""
    thinning = 0.0275 * 2 * 8 * math.tan(math.radians(20))
    pair = Pair(8, (17, 103), 100, (0.14522, 0), math.radians(15.8), 1.4, 0.39)
    pair = replace(pair, tip_diameters=(159.66, 872.35), thinning=(thinning, thinning))
    finish = Finish("ground", 5, 6, 18, crowned=False, profile_factor=1, tip_relief=70)
    loading = GearLoading(9e6, 6, 50_000 * HOUR, STEADY, 9e6, 1, 125, 0, 100, viscosity=320, finish=finish)
    return recorded(pair, (gear_material("18CrNiMo7-6"),) * 2, loading)


EDITION_2022 = {
    "gear_ratio": 6.05882, "transverse_angle": 20.72, "working_angle": 21.066, "base_helix_angle": 14.825,
    "centre_distance": 500, "base_pitch": 24.43, "contact_path": 37.845, "pitch_diameter#": [141.34, 856.35],
    "base_diameter#": [132.2, 800.97], "working_diameter#": [141.67, 858.33],
    "generating_shift#": [0.1178, -0.0275], "root_diameter#": [120.82, 833.52],
    "form_diameter#": [132.25, 839.08], "active_root_diameter#": [132.92, 845.23], "span_teeth#": [2, 13],
    "span#": [38.196, 307.943], "contact_ratio": 1.55, "overlap_ratio": 1.08, "total_contact_ratio": 2.63,
    "tangential_force": 127352, "dynamic_factor": 1.0, "nominal_contact_stress": 1207,
    "flank#.stress": [1299, 1299], "flank#.stress_limit": [1338, 1415], "flank#.safety": [1.03, 1.09],
    "nominal_root_stress#": [350, 339], "root#.stress": [395, 382], "root#.stress_limit": [824, 860],
    "root#.safety": [2.09, 2.25], "pitting_safety": 1.03, "root_safety": 2.09,
}  # fmt: skip
EDITION_2017 = {
    "pitch_line_speed": 2.664, "virtual_teeth#": [18.905, 114.543], "load_cycles#": [1.08e9, 1.783e8],
    "theoretical_stiffness": 17.85584, "single_stiffness": 12.37047, "mesh_stiffness": 17.46485,
    "face_stiffness": 14.84512, "dynamic_factor": 1.003, "flank_transverse_factor": 1,
    "root_transverse_factor": 1, "zone_factor": 2.39533, "elasticity_factor": 189.8117,
    "contact_ratio_factor": 0.803, "flank_helix_factor": 1.01944, "single_contact_factor#": [1, 1],
    "flank#.life_factor": [0.91, 0.962], "lubricant_factor": 1.04739, "velocity_factor": 0.96911,
    "roughness_factor": 0.96599, "nominal_contact_stress": 1206.58207, "flank#.stress": [1301.35343] * 2,
    "flank#.stress_limit": [1338.4805, 1414.52551], "flank#.safety": [1.02853, 1.08696],
}  # fmt: skip


@pytest.mark.parametrize("key", EDITION_2022)
def test_example_1_of_2022(example, key):
    assert example[key] == approx(EDITION_2022[key], rel=5e-3)


@pytest.mark.parametrize("key", EDITION_2017)
def test_example_1_of_2017(example, key):
    assert example[key] == approx(EDITION_2017[key], rel=2e-3)


def test_face_factors_of_2017_follow_from_the_older_tolerances(example):
    """That edition takes its helix slope tolerances, 8.5 and 9.5 µm, from ISO 1328-1:1995."""
    load = example["mean_load"]
    initial = factors.initial_misalignment(
        1, 1, example["shaft_misalignment"], math.hypot(8.5, 9.5), load, 9.5
    )
    effective = factors.effective_misalignment(initial, 0.075, 0.075, 40, 40)
    flank = factors.face_factor(effective, example["face_stiffness"], load)
    assert (flank, factors.root_face_factor(flank, example["root_exponent"])) == approx(
        (1.16, 1.12803), rel=5e-4
    )


def test_spur_gears_against_a_commercial_report():
    """KISSsoft on the sun and planet of the NREL 5 MW gearbox; for spur gears, 2006 and 2019 agree here."""
    pair = Pair(45, (19, 17), 491, (0.617, 0.8021), thinning=(0, 0))
    torque = 779454.877 * 855 / 2
    values = recorded(
        pair, HARD, GearLoading(torque, 35.7 / 60, 175_200 * HOUR, STEADY, torque, 1.25, 900, 0, 700)
    )
    assert values["nominal_contact_stress"] == approx(759.92, rel=1e-3)
    assert values["nominal_root_stress#"] == approx([113.46, 108.94], rel=1e-3)
    assert values["root#.form_factor"] == approx([1.56, 1.44], rel=5e-3)
    assert values["root#.stress_correction_factor"] == approx([2.06, 2.14], rel=5e-3)
    assert values["single_contact_factor#"] == approx([1.04, 1.05], rel=5e-3)


def test_the_output_stage_of_the_textbook_hoist_fails():
    pair, materials = Pair(2, (23, 94), 60, (0, 0)), (gear_material("C45"), gear_material("EN-GJL-150"))
    ledger = Ledger()
    loading = GearLoading(390.64e3, 90 / 60, 6300 * HOUR, MEDIUM, 2 * 390.64e3, 1, 200, 40, 40)
    check_rating(ledger, rate(pair, materials, loading, ledger), pitting=1.1, root=1.5)
    # Hertz's pressure between two cylinders at the pitch point; ISO 6336 takes it times Z_ε.
    angle, modulus = math.radians(20), 1 / ((1 - 0.3**2) / 206_000 + (1 - 0.26**2) / 90_000)
    force, radius = 390.64e3 / (23 * math.cos(angle)), math.sin(angle) / (1 / 23 + 1 / 94)
    hertz = math.sqrt(force * modulus / (math.pi * 60 * radius))
    assert hertz == approx(1000, rel=0.02)
    sharing = math.sqrt((4 - ledger.steps["contact_ratio"].value) / 3)
    assert ledger.steps["nominal_contact_stress"].value == approx(hertz * sharing)
    assert [check.id for check in ledger.failed] == ["pitting", "root", "pitting_peak", "root_peak"]
    assert "EN-GJL-150" in " ".join(ledger.notes["unconfirmed"])


def test_tooth_losses_of_the_fzg_gears():
    """GEARpie's report for type C at 200 N·m and 1500 1/min, in an oil with a friction factor of 0.846."""
    pair, ledger = Pair(4.5, (16, 24), 14, (0.1817, 0.1715), tip_diameters=(82.636, 118.544)), Ledger()
    loading = replace(LOADING, torque=200e3, speed=25, viscosity=32)
    efficiency = mesh_efficiency(ledger, pair, pair_geometry(ledger, pair), loading, HARD)
    loss = {key.removeprefix("loss."): step.value for key, step in ledger.steps.items()}
    assert loss["factor"] == approx(0.1986, rel=1e-3)
    assert loss["viscosity"] == approx(13.28, rel=0.02)
    friction = mean_friction(
        loss["flank_load"], loss["rolling_speed"], loss["relative_radius"], 13.28, 0.355, 1
    )
    assert 0.846 * friction == approx(0.0449, rel=2e-3)
    assert efficiency == approx(1 - loss["factor"] * loss["friction"])


def miner_sum(part, loading, static_cycles, knee_cycles):
    """The damage at the computed safety, level by level, from ratings at steady loads."""
    whole = recorded(loading=loading)
    static, knee = whole[f"{part}.static_strength"], whole[f"{part}.reference_strength"]
    stresses, cycles = np.log([0.85 * knee, knee, static]), np.log([1e10, knee_cycles, static_cycles])
    damage = 0
    for time, load in loading.spectrum:
        level = recorded(loading=replace(loading, torque=loading.torque * load, spectrum=STEADY))
        endured = np.interp(
            np.log(level[f"{part}.stress"] * whole[f"{part}.safety"]), stresses, cycles, left=np.inf
        )
        damage += time * whole["load_cycles1"] / np.exp(endured)
    return damage


@pytest.mark.parametrize(("part", "ends"), [("flank1", (1e5, 5e7)), ("root1", (1e3, 3e6))])
def test_the_safety_brings_miners_sum_to_one(part, ends):
    limited = replace(LOADING, life=100 * HOUR, spectrum=((0.3, 1.0), (0.7, 0.88)))
    assert miner_sum(part, limited, *ends) == approx(1)
    for hours in (400, 6300, 50_000):  # levels past the knee are counted on the safe side
        assert 0.6 < miner_sum(part, replace(LOADING, life=hours * HOUR), *ends) <= 1 + 1e-9


def test_the_ends_of_the_life_curves():
    brief, endless = (recorded(loading=replace(LOADING, life=life)) for life in (60, 1e12))
    for part in ("flank#", "root#"):
        assert brief[f"{part}.stress_limit"] == approx(brief[f"{part}.static_strength"])
        assert endless[f"{part}.life_factor"] == approx([0.85, 0.85])


def test_a_spectrum_is_relative_to_the_nominal_torque():
    halved = tuple((time, load / 2) for time, load in MEDIUM)
    same = rate(loading=replace(LOADING, torque=2 * LOADING.torque, spectrum=halved))
    assert vars(replace(same, tangential_force=same.tangential_force / 2)) == approx(vars(rate()))


@pytest.mark.parametrize(
    "worse",
    [
        {"torque": 500e3}, {"life": 25_000 * HOUR}, {"spectrum": STEADY}, {"application_factor": 1.5},
        {"pinion_offset": -60}, {"shaft_diameter": 35}, {"accuracy_grade": 9},
    ],
)  # fmt: skip
def test_harder_service_lowers_both_safeties(worse):
    before, after = rate(), rate(loading=replace(LOADING, **worse))
    assert after.pitting_safety < before.pitting_safety and after.root_safety < before.root_safety


def test_the_peak_torque_acts_on_the_static_proof_alone():
    ledger = Ledger()
    rating = rate(loading=replace(LOADING, peak_torque=6000e3))
    check_rating(ledger, rating, pitting=1, root=1.5)
    assert [check.id for check in ledger.failed] == ["pitting_peak", "root_peak"]
    assert (rating.pitting_safety, rating.root_safety) == (rate().pitting_safety, rate().root_safety)


def test_crowning_takes_up_no_more_deformation_at_the_peak_than_it_is_made_for():
    values = recorded()
    taken_up = [(1 - values[f"{at}deformation_constant"]) * values[f"{at}line_load"] for at in ("", "peak.")]
    assert taken_up == approx([0.5 * values["line_load"]] * 2)
    assert "crowning" in values and "peak.crowning" not in values


def test_the_face_factor_is_continuous_where_contact_leaves_the_edge():
    assert [factors.face_factor(misalignment, 15, 300) for misalignment in (39.999, 40.001)] == approx(
        [2, 2], rel=1e-4
    )


@pytest.mark.parametrize("name", [row["name"] for row in rows("gear_materials")])
def test_arrays_give_what_a_recorded_proof_gives(name):
    materials = gear_material("42CrMo4"), gear_material(name)
    module, z1, beta = np.array([1.5, 3, 8]), np.array([17, 23, 31]), np.radians([0, 8, 20])

    def results(ledger, m, z, helix):
        pair, loading = Pair(m, (z, 77), 14 * m, (0.3, -0.1), helix), replace(LOADING, torque=5e3 * m**3)
        g = pair_geometry(ledger, pair)
        rating = rate_pair(ledger, pair, g, materials, loading)
        return [*vars(rating).values(), g.utilisation, mesh_efficiency(ledger, pair, g, loading)]

    singly = [results(Ledger(), *candidate) for candidate in np.transpose([module, z1, beta]).tolist()]
    assert np.transpose(results(SILENT, module, z1, beta)) == approx(np.array(singly), rel=1e-12)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"torque": 0}, "torque must be above 0"),
        ({"spectrum": ((0.5, 1.0),)}, "add up to 1"),
        ({"spectrum": ((1.0, 0.0),)}, "some load"),
        ({"accuracy_grade": 14}, "from 1 to 11"),
        ({"speed": 400}, "resonance"),
    ],
)
def test_a_loading_out_of_range_is_refused(change, message):
    with pytest.raises(InputError, match=message):
        rate(loading=replace(LOADING, **change), ledger=Ledger())


def test_a_candidate_in_resonance_has_no_safety():
    assert np.isnan(rate(loading=replace(LOADING, speed=np.array([25, 400]))).pitting_safety).tolist() == [
        False,
        True,
    ]
