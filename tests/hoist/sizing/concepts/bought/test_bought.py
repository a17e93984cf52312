"""Expected values are a published selection, a crane builder's calculation, or statics."""

import math
import tomllib
from dataclasses import replace

import pytest

import hoist
from hoist.elements import drum, gear_unit
from hoist.errors import InputError
from hoist.kinds import GRAVITY
from hoist.ledger import Ledger
from hoist.reading import read_spec
from hoist.sizing.concepts.bought.rating import Demand, prove_rating
from hoist.sizing.frame.drum_layout import Rider
from hoist.sizing.frame.weldment.loads import Case
from hoist.spec import Spec
from hoist.tables.gear_units import GearUnit, gear_units, load_class, service_factor

BUILDER = "crane-builder-5t-bought"
LOAD = '[load]\ncapacity = "2 t"\nspeed = "6 m/min"\nlift = "6 m"\n'
BOUGHT = f'{LOAD}[gearbox]\nconcept = "bought"\n'
LIST = """type,ratio,rated torque [Nm],overhung load [kN],bore [mm],mass [kg]
G1,60,300,5,30,20
G1,80,300,5,30,20
G2,60,3000,20,70,150
G2,80,3000,20,70,150
G3,80,9000,60,100,300
"""


def spec_of(text):
    return Spec.model_validate(tomllib.loads(text))


def read(tmp_path, text):
    (tmp_path / "hoist.toml").write_text(text, encoding="utf-8")
    return read_spec(tmp_path / "hoist.toml")


def test_the_selection_after_sew_for_five_tonnes():
    """5100 kg on four falls and a drum of 220 mm, with the rope's force on the unit's shaft."""
    force = 5100 * GRAVITY / (4 * 0.97)
    torque, speed = drum.torque(force, 220, 1), 60 * drum.speed(4, 75, 220)
    assert (force, torque, speed, 1450 / speed) == pytest.approx((12_890, 1418e3, 26.04, 55.7), rel=1e-3)
    demand = Demand(torque, 1400 / 60, 25, 1.3, 1, 1, Rider(60, 210, force / 1.3, 0))
    sew = GearUnit("F87", 56.75, 3000e3, 11_600, 60, 120)
    yilmaz = next(unit for unit in gear_units() if unit.name == "Yilmaz DT573" and unit.ratio == 61.12)
    for unit, failed in ((sew, ["overhung_load"]), (yilmaz, [])):
        prove_rating(ledger := Ledger(), unit, demand)
        assert ledger.checks["torque"].actual == pytest.approx(1844e3, rel=1e-3)
        assert [check.id for check in ledger.failed] == failed


def test_the_service_factors_are_those_published_for_the_groups():
    assert [service_factor(group) for group in ("1Bm", "1Am", "2m", "3m", "4m", "5m")] == [
        *(1, 1, 1.1, 1.3, 1.5, 1.7)
    ]


def test_sews_example_of_a_service_factor():
    """An inertia ratio of 2.5, 14 h a day and 300 starts: class II, and 1.51 from its chart.

    Its two further factors are for a worm unit at 40 °C, and give 1.98.
    """
    duty = '[duty]\ncubic_mean = 0.63\ndaily_time = "14 h"\nstarts_per_hour = 300\n'
    steps = hoist.size(spec_of(BOUGHT + duty)).ledger.steps
    name, shocks = load_class(2.5)
    usual, starts = steps["gearbox.group_factor"].value, steps["gearbox.starts_factor"].value
    assert name == "II" and gear_unit.service_factor(usual, starts, shocks) == pytest.approx(1.51, abs=0.011)
    assert gear_unit.service_factor(1.51, 1.38, 0.95) == pytest.approx(1.98, abs=0.005)


def test_the_starts_factor_follows_rossis_table():
    """Series E and G with moderate overloads. The factor is 1 up to four starts an hour."""
    table = {2: 1, 4: 1, 8: 1.06, 16: 1.12, 32: 1.18, 63: 1.25, 125: 1.32, 250: 1.4}
    assert {z: gear_unit.starts_factor(z, 4) for z in table} == pytest.approx(table, rel=0.01)


def test_more_starts_and_a_light_rotor_raise_the_service_factor():
    fast = BOUGHT.replace("6 m/min", "25 m/min").replace("2 t", "1 t")
    text = f'{fast}[duty]\nstarts_per_hour = 480\n[motor]\ninertia = "0.0005 kg*m^2"\npoles = 8\n'
    text += '[brake]\ntype = "BFK458-20"\n'
    steps = hoist.size(spec_of(text)).ledger.steps
    assert steps["gearbox.load_class"].value == "III"
    assert steps["gearbox.service_factor"].value == pytest.approx(1.1 * 1.06 * 1.6 / 1.3, rel=0.01)


def test_a_unit_is_derated_above_its_speed_and_has_a_highest_one():
    """The life of a ball bearing goes with the cube of its load."""
    demand = Demand(1e6, 2800 / 60, 3000 / 60, 1, 1, 1, Rider(60, 210, 1000, 0))
    unit = GearUnit("", 50, 2e6, 10_000, 60, 1)
    for each, failed in ((unit, ["input_speed"]), (replace(unit, max_speed=3000 / 60), [])):
        prove_rating(ledger := Ledger(), each, demand)
        assert [check.id for check in ledger.failed] == failed
        assert (2e6 / ledger.checks["torque"].required) ** 3 == pytest.approx(2)
        assert (10_000 / ledger.checks["overhung_load"].required) ** 3 == pytest.approx(2)


def test_two_poles_get_a_unit_that_is_rated_for_them():
    design = hoist.size(spec_of(f"{BOUGHT}[motor]\npoles = 2\n"))
    assert design.ok and design.unit.gearmotor.unit.max_speed == 3000 / 60


@pytest.mark.parametrize("key", ["peak", "stop"])
def test_each_overload_has_a_limit_of_its_own(key):
    demand = Demand(1e6, 23, 25, 1, 1, 1, Rider(60, 210, 0, 0))._replace(**{f"{key}_factor": 3})
    prove_rating(ledger := Ledger(), GearUnit("", 50, 1e6, 1, 60, 1), demand)
    assert [check.id for check in ledger.failed] == [f"{key.replace('stop', 'emergency')}_torque"]


def test_the_table_is_plausible():
    units = gear_units()
    assert len({(unit.name, unit.ratio) for unit in units}) == len(units) > 400
    assert all(30 <= 16 * unit.torque / (math.pi * unit.bore**3) <= 120 for unit in units)


def test_the_crane_builders_hoist_holds_with_its_gear_unit(sized):
    design = sized(BUILDER)
    values = {key: step.shown for key, step in design.ledger.steps.items()}
    assert design.ok
    assert (values["gearbox.designation"], values["gearbox.ratio"]) == ("SEW X3FS100", 86)
    expected = {"rope.force": 12_849, "drum.torque": 3726, "motor.torque": 44.66, "brake.torque": 71.4}
    expected |= {"motor.required_power": 7.06, "gearbox.required_torque": 1.3 * 3726}
    assert {key: values[key] for key in expected} == pytest.approx(expected, rel=1e-3)


def test_a_weak_unit_is_kept_and_fails_by_its_shortfall(examples):
    text = (examples / f"{BUILDER}.toml").read_text("utf-8").replace("6.8 kN*m", "4 kN*m")
    design = hoist.size(spec_of(text))
    check = design.ledger.checks["gearbox.torque"]
    assert not design.ok and check.required == 4e6
    assert check.utilisation == pytest.approx(1.3 * 3726 / 4000, rel=1e-3)


def test_the_arm_and_the_bearings_balance_the_drums_torque(sized):
    design = sized(BUILDER)
    gearmotor, loaded, rope = design.unit.gearmotor, design.frame, design.rope_drive
    assert gearmotor.arm_force * gearmotor.envelope.arm_length == pytest.approx(rope.drum_torque)
    lifted = loaded.loading.stands[:, Case.BOTTOM]
    assert lifted[:, 2].sum() == pytest.approx(-GRAVITY * (rope.capacity + rope.tackle))
    assert lifted[:, 2].max() == pytest.approx(rope.efficiency * gearmotor.arm_force, rel=0.01)  # the bracket
    carried = sum(weight.mass for weight in (*loaded.mounting.inside, *loaded.mounting.gearboxes[0].weights))
    assert gearmotor.mass < carried < gearmotor.mass + 10


def test_the_drums_shaft_and_far_pedestal_feel_the_gearmotor(sized):
    design = sized(BUILDER)
    unit, steps = design.unit.outboard.drum, design.ledger.steps
    moment = unit.rider.moment + unit.rider.force * (unit.supports[0] - unit.rider.middle)
    assert unit.ends[0].overhung == pytest.approx(moment)
    assert steps["drum.drive_disc.moment"].value >= moment * (1 - 1e-9)
    at_shoulder = unit.rider.moment + unit.rider.force * unit.rider.hub_length / 2
    assert steps["shaft_drum.drive_hub_seat_shoulder.moment"].value == pytest.approx(at_shoulder)
    assert steps["bolt_pedestal_idle.lift"].value > moment / (unit.supports[1] - unit.supports[0])


def test_a_bevel_helical_units_motor_lifts_the_arm():
    design = hoist.size(spec_of(f'{BOUGHT}kind = "bevel-helical"\n'))
    gearmotor, mounting = design.unit.gearmotor, design.frame.mounting
    pull = design.rope_drive.drum_torque / gearmotor.envelope.arm_length
    assert design.ok and gearmotor.unit.name.startswith("Yilmaz BT") and gearmotor.on_arm < 0
    assert gearmotor.arm_force == pytest.approx(pull - GRAVITY * gearmotor.on_arm)
    assert gearmotor.rider.force == pytest.approx(gearmotor.arm_force + GRAVITY * gearmotor.mass)
    carried = sum(weight.mass for weight in (*mounting.inside, *mounting.gearboxes[0].weights))
    assert gearmotor.mass < carried < gearmotor.mass + 10


def test_headings_in_capitals_keep_their_newtons(tmp_path):
    (tmp_path / "units.csv").write_text(LIST.upper())
    unit = read(tmp_path, f'{BOUGHT}[catalogues]\ngearboxes = "units.csv"\n').catalogues.stock.gearboxes[0]
    assert (unit.torque, unit.overhung_load) == (300e3, 5000)


def test_a_catalogue_tells_kind_and_speeds(tmp_path):
    (tmp_path / "units.csv").write_text(
        "Typ;Bauart;i;Ma [Nm];FRa [kN];d [mm];m [kg];n1 [1/min];n1max [1/min]\n"
        "K87;Kegelstirnradgetriebe;63;2700;27;60;90;1400;3600\n"
        "F87;Flachgetriebe;56,75;3000;11,6;60;100;;\n"
        "S87;helical-worm;64;1700;29;60;80;;\n"
    )
    spec = read(tmp_path, f'{BOUGHT}[catalogues]\ngearboxes = "units.csv"\n')
    assert [(unit.name, unit.kind, 60 * unit.max_speed) for unit in spec.catalogues.stock.gearboxes] == [
        *(("K87", "bevel-helical", 3600), ("F87", "parallel-shaft", 0))
    ]
    assert hoist.size(spec).unit.gearmotor.envelope.bevel


@pytest.mark.parametrize("ratio", [70, 83.3, 120])
def test_the_drum_makes_up_for_a_given_ratio(ratio):
    data = 'rated_torque = "4 kN*m"\noverhung_load = "30 kN"\nmass = "200 kg"\nshaft_diameter = "70 mm"\n'
    design = hoist.size(spec_of(f'{BOUGHT}ratio = {ratio}\n{data}[motor]\ncontrol = "direct"\n'))
    drive, rope = design.unit.drive, design.rope_drive
    assert design.ok and drive.ratio == ratio
    assert math.pi * rope.tube.diameter * drive.speed / ratio / rope.falls == pytest.approx(100, rel=0.02)


def test_the_lightest_unit_of_a_catalogue_that_holds_is_taken(tmp_path):
    (tmp_path / "units.csv").write_text(LIST)
    design = hoist.size(read(tmp_path, f'{BOUGHT}[catalogues]\ngearboxes = "units.csv"\n'))
    assert design.ok and design.unit.gearmotor.unit.name == "G2"


@pytest.mark.parametrize(
    ("row", "said"),
    [("G1,60,320,5,30,20", "listed in"), ("G4,60,3,5,30,20", "torque"), ("G4,60,9000,5,30,20", "plausible")],
)
def test_a_bad_row_is_refused(tmp_path, row, said):
    (tmp_path / "units.csv").write_text(LIST + row)
    with pytest.raises(InputError, match=said):
        read(tmp_path, f'{BOUGHT}[catalogues]\ngearboxes = "units.csv"\n')


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (f"{LOAD}[gearbox]\nratio = 50", 'with concept = "bought"'),
        (f'{BOUGHT}rated_torque = "2 kN*m"', "without ratio, overhung_load, mass, shaft_diameter"),
        (f'{BOUGHT}hub_length = "200 mm"', "still to be chosen"),
        (f'{BOUGHT}max_speed = "3000 1/min"', "still to be chosen"),
        (f'{BOUGHT}designation = "DT573"\nrated_speed = "900 1/min"', "rated_speed without ratio"),
        (f'{BOUGHT}designation = "DT573"\nkind = "bevel-helical"', "accepted.*parallel-shaft"),
        (f'{BOUGHT}designation = "F87"', "Yilmaz DT573"),
        (f'{BOUGHT}designation = "dt573"\nratio = 55', "50.13, 61.12"),
        (f'{BOUGHT}designation = "DT573"\nhub_length = "50 mm"', "at least 120 mm"),
        (f'{BOUGHT}designation = "DT573"\nmodel = "none.step"', "cannot be read"),
        (f'{BOUGHT}designation = "DT573"\nmodel = "hoist.toml"', "ISO-10303-21"),
        (f'{BOUGHT}designation = "DT573"\n[drum]\ndrive_bearing = "6212"', "drum.drive_bearing"),
        (f'{BOUGHT}[brake]\nkind = "made"', "made brake"),
    ],
)
def test_bad_input_says_what_is_accepted(tmp_path, text, said):
    with pytest.raises(InputError, match=said):
        hoist.size(read(tmp_path, text))


def test_make_and_buy_can_each_be_sized_from_the_others_spec(examples):
    assert not read_spec(examples / f"{BUILDER}.toml").for_concept("spur3").gearbox.unit_keys
    made = spec_of(f'{LOAD}[brake]\ndiscs = 2\n[drum]\ndrive_bearing = "6208"')
    assert hoist.size(made.for_concept("bought")).ok


@pytest.mark.slow
def test_the_american_enquiry_lifts_at_its_speed(sized):
    design = sized("enquiry-us")
    assert design.ok
    assert design.ledger.steps["hook.speed"].value == pytest.approx(16 * 304.8 / 60, rel=0.02)
