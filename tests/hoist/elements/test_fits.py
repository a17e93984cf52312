import pytest

from hoist.elements.fits import Limits, fit, limits, parse_fit
from hoist.errors import InputError
from hoist.tables import rows


@pytest.mark.parametrize(
    ("text", "hole", "shaft", "clearance", "kind"),
    [
        ("250 H7/h6", (46, 0), (0, -29), (0, 75), "clearance"),
        ("100 H7/PN", (35, 0), (0, -15), (0, 50), "clearance"),
        ("72 H7/PN", (30, 0), (0, -13), (0, 43), "clearance"),
        ("55 PN/j6", (0, -15), (12, -7), (-27, 7), "transition"),
        ("47 H7/PN", (25, 0), (0, -11), (0, 36), "clearance"),
        ("35 PN/j6", (0, -12), (11, -5), (-23, 5), "transition"),
        ("30 PN/j6", (0, -10), (9, -4), (-19, 4), "transition"),
        ("15 H7/s7", (18, 0), (46, 28), (-46, -10), "interference"),
        ("12 G7/h6", (24, 6), (0, -11), (6, 35), "clearance"),
        ("6 H7/r6", (12, 0), (23, 15), (-23, -3), "interference"),
        ("4 F8/m6", (28, 10), (12, 4), (-2, 24), "transition"),
    ],
)
def test_the_fits_of_the_reference_crane(text, hole, shaft, clearance, kind):
    found = parse_fit(text)
    assert (found.hole.upper, found.hole.lower) == hole
    assert (found.shaft.upper, found.shaft.lower) == shaft
    assert (found.min_clearance, found.max_clearance, found.type) == (*clearance, kind)


@pytest.mark.parametrize(
    ("text", "upper", "lower"),
    [
        ("300 M6", -9, -41),
        ("35 K8", 12, -27),
        ("3 N9", -4, -29),
        ("10 N9", 0, -36),
        ("10 P9", -15, -51),
        ("8 JS7", 7.5, -7.5),
        ("2 P7", -6, -16),
        ("40 k8", 39, 0),
        ("5 G7", 16, 4),
        ("550 H7", 70, 0),
        ("800 h9", 0, -200),
    ],
)
def test_the_special_cases_as_iso_286_2_prints_them(text, upper, lower):
    found = parse_fit(text)
    assert (found.upper, found.lower) == (upper, lower)


@pytest.mark.parametrize("letter", ["k", "m", "n", "p", "r", "s", "t", "u", "v", "x", "y", "z", "za", "zc"])
@pytest.mark.parametrize("nominal", [25, 100, 500])
def test_a_shaft_basis_fit_equals_its_hole_basis_twin(letter, nominal):
    """The invariant that the Δ rule exists for."""
    one, other = fit(nominal, "H7", f"{letter}6"), fit(nominal, f"{letter.upper()}7", "h6")
    assert (one.min_clearance, one.max_clearance) == (other.min_clearance, other.max_clearance)


@pytest.mark.parametrize("table", ["iso286_grades", "iso286_deviations", "iso492_rings"])
def test_no_tabulated_amount_shrinks_with_the_size(table):
    for row in rows(table):
        amounts = [abs(float(cell)) for cell in list(row.values())[1:] if cell]
        assert amounts == sorted(amounts), row


@pytest.mark.parametrize("text", ["Ø12,5 H7/k6", " ⌀ 12.5 mm H7 / k6 ", "12.5H7k6", "12,5 H 7 k 6"])
def test_a_fit_may_be_written_in_many_ways(text):
    assert parse_fit(text) == fit(12.5, "H7", "k6")


def test_a_single_class_gives_its_limits():
    assert parse_fit("40 m6") == limits(40, "m6", "shaft") == Limits(40, "shaft", "m6", 25, 9)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("H7/k6", "write it like"),
        ("501 H7/k6", "up to 500 mm"),
        ("501 k8", "only H, h, JS, js and s"),
        ("2001 H7", "up to 2000 mm"),
        ("0 k8", "over 0"),
        ("40 h7/K6", "a hole class is one of"),
        ("40 H7/q6", "a shaft class is one of"),
        ("40 H19", "1 to 18"),
        ("20 t6", "only over 24 up to 500 mm"),
        ("20 cd6", "only over 0 up to 10 mm"),
        ("40 j9", "j5 to j8"),
        ("40 K9", "up to grade 8"),
        ("40 P2", "from grade 3"),
        ("1 a11", "over 1 mm"),
        ("40 PN", "either ring"),
    ],
)
def test_what_the_standard_does_not_define_is_refused(text, message):
    with pytest.raises(InputError, match=message):
        parse_fit(text)
