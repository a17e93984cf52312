"""Expected values are closed forms of plane geometry, or Arial's published advance widths."""

import math
from xml.etree.ElementTree import fromstring

import pytest

from hoistcad.graphics.svg import Bounds, Canvas, arc, text_width

NS = "{http://www.w3.org/2000/svg}"


def points(text):
    return [tuple(map(float, pair.split(","))) for pair in text.split()]


def test_a_users_text_stays_text():
    name, canvas = '</script><b a="1">Kran & Söhne', Canvas()
    with canvas.group(name=name):
        canvas.text((0, 0), name + "\x00")
    svg = canvas.svg(name)
    root = fromstring(svg)
    assert "<b" not in svg and "</script" not in svg
    assert root.find(f".//{NS}text").text == name + "\ufffd"
    assert root.get("aria-label") == root.find(f"{NS}g").get("data-name") == name


def test_the_view_box_fits_the_drawing():
    canvas = Canvas()
    canvas.circle((-20, 5), 10)
    canvas.rect(Bounds(0, 0, 50, 40))
    assert fromstring(canvas.svg("", margin=2)).get("viewBox") == "-32 -7 84 49"
    assert fromstring(Canvas().svg("", margin=2)).get("viewBox") == "-2 -2 4 4"


def test_an_arrow_ends_in_its_tip():
    canvas = Canvas()
    canvas.arrow((0, 0), (30, 40), head=10)
    canvas.arrow((5, 5), (5, 5))  # a force of zero
    root = fromstring(canvas.svg(""))
    (head,) = root.iter(f"{NS}polygon")
    assert points(head.get("points")) == [(30, 40), (20.8, 34.4), (27.2, 29.6)]
    assert points(root.find(f"{NS}polyline").get("points")) == [(0, 0), (24, 32)]


def test_hatching_runs_from_edge_to_edge_at_45_degrees():
    canvas = Canvas()
    canvas.hatch(Bounds(10, 20, 40, 30), pitch=4)
    strokes = [points(each) for each in fromstring(canvas.svg("")).find(f"{NS}path").get("d").split("M")[1:]]
    assert len(strokes) == 9
    for (x0, y0), (x1, y1) in strokes:
        assert x1 - x0 == y0 - y1 > 0
        assert (x0 == 10 or y0 == 30) and (x1 == 40 or y1 == 20)


def test_an_arc_lies_on_its_ellipse():
    curve = arc((1, 2), (3, 5), 0, math.pi)
    assert curve[0] == (4, 2) and curve[-1] == pytest.approx((-2, 2))
    assert all(math.hypot((x - 1) / 3, (y - 2) / 5) == pytest.approx(1) for x, y in curve)


@pytest.mark.parametrize(("text", "ems"), [("z = 109", 3.308), ("Motor", 2.556), ("kW", 1.444)])
def test_the_width_of_a_text_is_a_close_upper_bound(text, ems):
    assert 10 * ems <= text_width(text, 10) <= 11.5 * ems


def test_only_a_backdrop_leaves_its_inside_free():
    canvas = Canvas()
    canvas.rect(Bounds(0, 0, 50, 50), backdrop=True)
    canvas.rect(Bounds(100, 0, 150, 50))
    assert canvas.is_free(Bounds(10, 10, 20, 20))
    assert not canvas.is_free(Bounds(45, 10, 55, 20))
    assert not canvas.is_free(Bounds(110, 10, 120, 20))


def test_a_coordinate_that_is_no_number_is_refused():
    with pytest.raises(ValueError, match="coordinate nan"):
        Canvas().circle((math.nan, 0), 1)
