import pytest

from hoist.errors import InputError
from hoist.tables import rows
from hoist.tables.materials import Material, gear_material, material


@pytest.mark.parametrize(
    ("typed", "name"),
    [("s235 jr", "S235"), ("S355J2", "S355"), (" 42 crmo 4", "42CrMo4"), ("en gjl 250", "EN-GJL-250")],
)
def test_a_name_is_found_however_it_is_spelled(typed, name):
    assert material(typed).name == name


def test_an_unknown_name_lists_the_valid_ones():
    with pytest.raises(InputError, match=r"'oak'.*S235.*EN-GJS-600-3"):
        material("oak")
    with pytest.raises(InputError, match=r"'S235' is not a gear material.*16MnCr5"):
        gear_material("S235")


@pytest.mark.parametrize("row", rows("materials"), ids=lambda row: row["name"])
def test_invariants_of_a_row(row):
    found = material(row["name"])
    assert all(material(alias) is found for alias in row["aliases"].split())
    assert found.name == row["name"] and found.name in found.designation
    assert 0 < found.yield_strength < found.tensile_strength
    assert 7e-6 < found.density < 8e-6
    assert bool(found.size_group) == ("iron" not in found.family)
    assert set(found.unconfirmed) <= set(Material.__dataclass_fields__)


# The hardness for which the rows of ISO 6336-5 table 1 hold.
HARDNESS = {"St": (110, 210), "V": (135, 360), "Eh": (660, 800), "GG": (150, 240), "GGG": (175, 300)}


@pytest.mark.parametrize("row", rows("gear_materials"), ids=lambda row: row["name"])
def test_invariants_of_a_gear_material(row):
    gear = gear_material(row["name"])
    least, most = HARDNESS[gear.group]
    assert least <= gear.hardness <= most
    assert gear.contact_limit > 2 * gear.root_limit > 0
    assert gear.ground == (gear.family == "case-hardened")
    assert f"{gear.hardness:g} {gear.hardness_scale}" in gear.designation


@pytest.mark.parametrize(
    ("name", "contact", "root"), [("18CrNiMo7-6", 1500, 500), ("C45", 545, 211), ("EN-GJL-150", 300, 50)]
)
def test_limits_of_gear_materials(name, contact, root):
    """Example 1 of ISO/TR 6336-30; ISO 6336-5 at 200 HV; the round figures usual for soft grey iron."""
    gear = gear_material(name)
    assert (gear.contact_limit, gear.root_limit) == pytest.approx((contact, root), rel=0.025)
