"""viewer.html in Chromium. The controls are tried on a toy, whose pictures follow from its dimensions."""

import csv
import math
import re
from dataclasses import replace
from functools import partial
from itertools import groupby

import cadquery as cq
import numpy as np
import pytest
from playwright.sync_api import expect

from assemblies.model import Machine, Part, Spin
from assemblies.motion import posed
from assemblies.roles import Role
from hoist.kinds import Number
from hoist.ledger import Ledger
from hoist.message import Message
from hoistcad import document
from hoistcad.model.findings import BANDS, Finding, Skin
from hoistcad.model.outcome import Outcome
from hoistcad.model.unit import complete
from hoistcad.report.whole import report
from hoistcad.text.language import Language
from hoistcad.writers import viewer

NAME = "</script><b>Kran & Söhne"
CASE, SHAFT, WHEEL, OIL, PIN, ROPE = range(1, 7)  # positions
LIFT = 150  # mm by which the case and the wheel rise in the explosion
REPORT_LINKS = """[...document.querySelectorAll("template")].flatMap(({content}) =>
    [...content.querySelectorAll(".proofs li")].map(item => item.querySelector("a").getAttribute("href")))"""
NO_WEBGL = "HTMLCanvasElement.prototype.getContext = () => null"


def toy(renamed=None):
    """A closed case, 200 outside and 180 inside, with a shaft along X and a wheel Ø120 with one hole."""
    machine = Machine(NAME)
    case = cq.Workplane().box(200, 200, 200).cut(cq.Workplane().box(180, 180, 180)).val()
    disc = cq.Workplane().circle(60).circle(10).pushPoints([(40, 0)]).circle(10).extrude(20).val()
    along_x = partial(cq.Location, cq.Plane((0, 0, 0), (0, 1, 0), (1, 0, 0)))
    machine.place(
        Part("Housing", "", "EN-GJL-250", "made", "gearbox", lambda: case, role=Role.HOUSING, casing=True)
    )
    shaft = Part(
        "Shaft", NAME, "C45", "made", "gearbox", partial(cq.Solid.makeCylinder, 10, 180), role=Role.SHAFT
    )
    wheel = Part("Wheel", "Ø120", "bronze", "made", "gearbox", lambda: disc, role=Role.GEAR)
    with machine.turning(Spin((0, 0, 0), (1, 0, 0), 0.25)):
        machine.place(shaft, cq.Location(-90, 0, 0) * along_x())
        machine.place(wheel, cq.Location(-10, 0, 0) * along_x())
    machine.place(Part("Oil", "CLP 220", "oil", "consumable", "gearbox", None, mass=1.5))
    pin = Part("Pin", "ISO 8734", "steel", "standard", "frame", partial(cq.Solid.makeBox, 100, 20, 20))
    for y in (-60, 40):
        machine.place(pin, cq.Location(100, y, -100))
    rope = partial(cq.Solid.makeBox, 200, 20, 20)
    machine.place(
        Part("Rope", "", "steel", "bought", "reeving", rope, role=Role.ROPE), cq.Location(100, -10, 40)
    )
    machine.join(20, "H7/k6", wheel, shaft, "Wheel seat")
    machine.prove(shaft, "shaft1.fatigue")
    machine.prove(wheel, "stage1.pitting")
    machine.prove(machine.placements[0].part, "stage1.bearing_room")
    if renamed:
        new = {
            part: replace(part, name=texts[0], designation=texts[1])
            for part in (p.part for p in machine.placements)
            if (texts := renamed.get(part.name))
        }
        placements = [replace(p, part=new.get(p.part, p.part)) for p in machine.placements]
        return Machine(NAME, placements, proofs={wheel: machine.proofs[wheel]})
    return machine


def case_finding(unit):
    """The case's stress rises from 0 to 50 along X, and its deformation from 0 to 20 µm along Z."""
    case = unit.machine.placements[0].part
    (mesh,) = unit.bodies[case].meshes
    x, _, z = mesh.vertices.T
    skin = Skin(mesh.vertices, mesh.triangles, (x + 100) / 4, np.outer((z + 100) / 10_001, (1, 0, 0)))
    return Finding("fe.housing", "Housing", (case,), "", 1, 10, 50, (100, 0, 0), 100, 200, skin)


@pytest.fixture(scope="module")
def written(tmp_path_factory):
    def write(language="en", pitting=1.25, examined=False, fatigue=4, reported=False, renamed=None):
        ledger = Ledger()
        ledger.put("motor.speed", 960, Number, "n", "given", "")
        ledger.put("gearbox.ratio", 4, Number, "i", "given", "")
        ledger.at_least("shaft1.fatigue", fatigue, 1, "DIN 743")
        ledger.at_least("stage1.bearing_room", 3, 3, "geometry", kind="room")
        ledger.at_least("stage1.pitting", pitting, 1, "ISO 6336")
        unit = complete(toy(renamed), Outcome(NAME, "spur3", ledger), language, lambda *_: None)
        if examined:
            unit = replace(unit, findings=(case_finding(unit),))
        moves = [(0, 0, LIFT * (p.part.name in ("Housing", "Wheel"))) for p in unit.machine.placements]
        path = tmp_path_factory.mktemp("toy") / "viewer.html"
        if reported:
            unit = replace(unit, outputs=frozenset({"viewer", "report"}))
            document.write(report(unit.outcome, Language(language)), path.with_name("report.html"))
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr("hoistcad.viewer.scene.offsets", lambda machine, bodies: moves)
            path.write_text(viewer.page(unit), "utf-8")
        return path

    return write


def ready(page):
    page.wait_for_selector("body[data-ready]", state="attached")
    return page


@pytest.fixture(scope="module")
def opened(visit, written):
    with visit(written(), 900, 440) as page:
        yield ready(page)


@pytest.fixture
def page(opened):
    opened.evaluate("document.getElementById('reset').click()")
    yield opened
    assert not opened.problems


@pytest.fixture
def picture(pixels):
    def picture(page):
        page.evaluate("viewer.draw()")
        return pixels(page.locator("canvas"))

    return picture


def press(page, **buttons):
    for group, value in buttons.items():
        page.click(f"#{group} [value='{value}']")


def spot(page, point):
    """Where a point of the machine is on the canvas, in CSS pixels."""
    camera, box = page.evaluate("viewer.camera"), page.locator("canvas").bounding_box()
    right = np.cross((0, 0, 1.0), camera["direction"])
    right /= np.linalg.norm(right)
    away = (np.array(point) - camera["target"]) * box["height"] / camera["span"]
    up = np.cross(camera["direction"], right)
    return {"x": float(box["width"] / 2 + away @ right), "y": float(box["height"] / 2 - away @ up)}


def seen(page, *point):
    return page.evaluate("({x, y}) => viewer.pick(x, y)", spot(page, point))


def colour_at(page, picture, *point):
    image = picture(page)
    ratio = len(image) / page.locator("canvas").bounding_box()["height"]
    x, y = (round(ratio * value) for value in spot(page, point).values())
    return np.median(image[y - 3 : y + 4, x - 3 : x + 4], axis=(0, 1))


def test_a_name_stays_text(page):
    assert page.inner_text("h1") == NAME
    assert page.title().startswith(NAME)
    assert NAME in page.text_content(f".row[data-position='{SHAFT}']")
    assert page.locator("b").count() == 0


def test_the_page_carries_the_licence_and_is_the_same_each_time(written):
    text = written().read_text("utf-8")
    assert "three.js authors" in text and "Permission is hereby granted" in text
    assert text == written().read_text("utf-8")


@pytest.mark.parametrize(
    ("view", "area"),  # the case's square, and what the pins and the rope add beside it
    [("front", 46_000), ("back", 46_000), ("top", 48_000), ("left", 40_000), ("right", 40_000)],
)
def test_a_standard_view_shows_the_true_outline(page, picture, view, area):
    press(page, views=view)
    camera, image = page.evaluate("viewer.camera"), picture(page)
    eye = {"front": (0, -1, 0), "back": (0, 1, 0), "top": (0, 0, 1), "left": (-1, 0, 0), "right": (1, 0, 0)}
    assert camera["direction"] == pytest.approx(eye[view], abs=1e-3)
    pixel = camera["span"] / len(image)
    assert (image[..., 3] == 255).sum() * pixel**2 == pytest.approx(area, rel=0.02)


def test_the_mouse_orbits_and_zooms_without_selecting(page):
    before = page.evaluate("viewer.camera")
    page.mouse.move(560, 200)
    page.mouse.down()
    page.mouse.move(600, 200)
    page.mouse.up()
    page.mouse.wheel(0, -300)
    page.wait_for_function(f"viewer.camera.span < {0.95 * before['span']}")
    assert np.dot(page.evaluate("viewer.camera.direction"), before["direction"]) < 0.95
    assert page.evaluate("viewer.state.selection") is None


def test_zoom_to_the_gearbox_and_back(page):
    press(page, views="front", zoom="gearbox")
    assert page.evaluate("viewer.camera.target") == pytest.approx([0, 0, 0], abs=0.1)
    press(page, zoom="all")
    assert page.evaluate("viewer.camera.target") == pytest.approx([100, 0, 0], abs=0.1)


def test_the_housing_is_solid_see_through_or_hidden(page, picture):
    press(page, views="left")
    found = {}
    for mode in ("solid", "ghost", "hidden"):
        press(page, housing=mode)
        found[mode] = seen(page, 0, 0, -40), seen(page, 0, 80, 20), colour_at(page, picture, 0, 80, 20)[3]
    assert found["solid"] == (CASE, CASE, 255)
    assert found["ghost"][:2] == (WHEEL, CASE) and 20 < found["ghost"][2] < 128
    assert found["hidden"] == (WHEEL, None, 0)


def test_cut_faces_are_filled_in_each_part_s_colour(page, picture):
    press(page, views="top", section="shafts")
    assert page.evaluate("viewer.state.section") == {"axis": "z", "offset": 0, "flip": False}
    assert [seen(page, *at, 0) for at in ((-95, 50), (50, 0), (0, -40))] == [CASE, SHAFT, WHEEL]
    red, _, blue, _ = colour_at(page, picture, 0, -40, 0)
    assert red > blue + 60  # bronze
    red, _, blue, _ = colour_at(page, picture, -95, 50, 0)
    assert blue > red + 60  # paint
    press(page, section="")
    assert seen(page, 0, -40, 0) == CASE


def test_the_section_moves_and_flips(page):
    press(page, views="left", housing="hidden", section="x")
    assert [seen(page, 0, y, 0) for y in (-40, 0, 40)] == [WHEEL, SHAFT, None]  # the hole stays open
    page.locator("#offset").evaluate("e => { e.value = 50; e.dispatchEvent(new Event('input')) }")
    assert page.inner_text("#offset-value") == "X = 50 mm"
    assert [seen(page, 0, y, 0) for y in (-40, 0)] == [None, SHAFT]
    page.click("#flip")
    assert [seen(page, 0, -40, 0), seen(page, 150, 50, -90)] == [WHEEL, None]
    press(page, section="y")  # on edge in this view, so the camera turns
    assert page.evaluate("viewer.camera.direction")[1] < -0.3
    assert seen(page, 50, 0, 0) == SHAFT


def test_the_explosion_moves_parts_with_their_cut_faces(page):
    press(page, views="left", section="x")
    page.fill("#explosion", "1")
    assert [seen(page, 0, -40, z) for z in (0, LIFT)] == [None, WHEEL]
    assert seen(page, 0, 0, 0) == SHAFT
    assert page.evaluate("viewer.bounds().max[2]") == pytest.approx(100 + LIFT, abs=0.01)


def test_running_follows_the_speed_and_stops(page, picture):
    press(page, views="left", housing="hidden")
    page.evaluate("viewer.set({turns: 1e-9})")  # takes the rope away, which is no sign of motion
    at_rest = picture(page)
    page.click("#run")
    page.wait_for_function("viewer.state.turns > 0.2")
    page.fill("#speed", "1")
    assert page.evaluate("viewer.state.speed") == pytest.approx(960 / 60)
    assert page.inner_text("#speed-value") == "input 960, output 240 1/min"
    page.click("#run")
    assert page.evaluate("viewer.state.speed") == 0
    assert page.evaluate("viewer.state.turns") > 0.2  # paused where it was
    assert (picture(page) != at_rest).any()


def test_a_turned_wheel_is_cut_where_it_now_is(page):
    """One turn of the motor is a right-handed quarter of the wheel: its hole goes from +Y to +Z."""
    press(page, views="top", housing="hidden", section="z")
    assert [seen(page, 0, 40, 0), seen(page, 0, -40, 0)] == [WHEEL, WHEEL]
    press(page, views="left", section="x")
    page.evaluate("viewer.set({turns: 1})")
    hole = posed(toy().placements[2], 1) @ (40, 0, 10, 1)
    assert hole[:3] == pytest.approx((0, 0, 40), abs=1e-6)
    assert [seen(page, 0, 0, 40), seen(page, 0, 40, 0)] == [None, WHEEL]


def test_the_rope_is_shown_only_at_rest(page):
    press(page, views="front")
    assert seen(page, 200, 0, 50) == ROPE
    page.evaluate("viewer.set({turns: 1})")
    assert seen(page, 200, 0, 50) is None


def test_nothing_is_drawn_at_rest(page):
    page.wait_for_timeout(600)  # a draft may still be finished
    count = """async () => {
        const frames = async () => { for (let i = 0; i < 10; i++) await new Promise(requestAnimationFrame) };
        viewer.draw();
        await frames();
        const before = viewer.frames;
        await frames();
        return viewer.frames - before;
    }"""
    assert page.evaluate(count) == 0


def test_a_click_gives_the_row_the_fits_and_the_checks(page):
    press(page, views="left", housing="hidden")
    page.click("canvas", position=spot(page, (0, 0, -40)))
    assert page.get_attribute(".row[aria-current=true]", "data-position") == str(WHEEL)
    card = page.inner_text("#details")
    for text in ("003 Wheel", "Ø20 H7/k6", "-15 to +19 µm", "80.0 %", "1.25, at least 1 · ISO 6336"):
        assert text in card
    assert f"{math.pi * (60**2 - 2 * 10**2) * 20 * 8.8e-6:.3g} kg" in card
    page.click("#details .link")
    assert page.evaluate("viewer.state.selection") == SHAFT
    page.click("#close")
    assert page.is_hidden("#details") and page.evaluate("viewer.state.selection") is None


def test_a_row_finds_a_part_inside_the_closed_housing(page, picture):
    press(page, views="left")
    red, _, blue, _ = colour_at(page, picture, 0, 0, -40)
    assert blue > red + 60
    page.click(f".row[data-position='{WHEEL}']")
    assert colour_at(page, picture, 0, 0, -40)[0] > red + 50
    page.click("#details .zoom")
    assert 120 < page.evaluate("viewer.camera.span") < 160
    page.click(f".row[data-position='{OIL}']")  # has no solid
    assert "CLP 220" in page.inner_text("#details")
    page.keyboard.press("Escape")
    assert page.is_hidden("#details")


def test_the_search_narrows_the_list(page):
    for words, positions in (("iso 8734", [PIN]), ("titanium", []), ("", range(1, 7))):
        page.fill("#search", words)
        assert listed(page) == [*positions]
        assert page.is_visible("#nothing") == (not positions)


def test_colours_by_utilisation_and_their_legend(page, picture):
    press(page, views="left", housing="hidden", colours="utilisation")
    wheel, shaft = colour_at(page, picture, 0, 0, -40), colour_at(page, picture, 0, 0, 0)
    assert min(wheel[:2]) > wheel[2] + 80 and shaft[2] > shaft[0] + 80  # 80 % is yellow, 25 % blue
    assert "up to 90 %" in page.inner_text("#legend")
    press(page, colours="material")
    assert "Bronze" in page.inner_text("#legend") and "%" not in page.inner_text("#legend")


def test_a_failed_design_in_german_on_a_phone(visit, written, picture):
    with visit(written("de", pitting=0.999), 360, 640, has_touch=True, is_mobile=True) as page:
        assert "NICHT BESTANDEN: 1 von" in ready(page).inner_text("#verdict")
        page.tap("#verdict")
        assert "0,999, mindestens 1" in page.inner_text("#failures")
        assert "NICHT ERFÜLLT · 100,10 %" in page.inner_text("#failures")
        page.tap("#verdict")
        for button in ("#views [value=left]", "#housing [value=hidden]", "#colours [value=utilisation]"):
            page.tap(button)
        red, green, _, _ = colour_at(page, picture, 0, -40, 0)
        assert red > green + 120
        page.tap("canvas", position=spot(page, (0, -40, 0)))
        assert page.evaluate("viewer.state.selection") == WHEEL
        assert page.evaluate("document.documentElement.scrollWidth") == 360

        page.tap("#legend summary")  # closes it, or it would lie under a finger
        before, box = page.evaluate("viewer.camera.span"), page.locator("canvas").bounding_box()
        fingers = page.context.new_cdp_session(page)
        for kind, reach in (("touchStart", 30), ("touchMove", 60), ("touchEnd", 60)):
            points = [{"x": 180 + side * reach, "y": box["y"] + 180, "id": side + 1} for side in (-1, 1)]
            fingers.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
        assert page.evaluate("viewer.camera.span") == pytest.approx(before / 2, rel=0.05)


def test_without_webgl_the_page_says_so_and_the_lists_work(visit, written):
    with visit(written(), script=NO_WEBGL) as page:
        assert "needs WebGL 2" in ready(page).inner_text("#view")
        assert page.is_disabled("#run")
        page.click(f".row[data-position='{WHEEL}']")
        assert "Ø20 H7/k6" in page.inner_text("#details")


def listed(page):
    return [int(text) for text in page.locator(".row:visible .number").all_inner_texts()]


def test_the_shaft_section_turns_to_a_plane_that_the_view_can_look_into(page):
    press(page, section="shafts")
    for view, axis, flip in (("top", "z", False), ("front", "y", True), ("back", "y", False)):
        press(page, views=view)
        assert page.evaluate("viewer.state.section") == {"axis": axis, "offset": 0, "flip": flip}
        assert seen(page, 50, 0, 0) == SHAFT


@pytest.mark.parametrize(
    ("language", "fatigue", "pitting", "order", "shares"),
    [
        ("en", 1 / 0.9995, 1 / 0.99996, [WHEEL, SHAFT], ["99.996 %", "99.95 %"]),
        ("de", 1 / 1.00002, 1, [SHAFT, WHEEL], ["100,002 %", "100 %"]),
    ],
)
def test_sorted_by_utilisation_close_figures_differ(
    visit, written, language, fatigue, pitting, order, shares
):
    """The case's check of room is exactly at its limit, and must not rank."""
    with visit(written(language, pitting, fatigue=fatigue), script=NO_WEBGL) as page:
        press(ready(page), order="utilisation")
        assert listed(page) == [*order, CASE, OIL, PIN, ROPE]
        assert page.locator("#ranked .share").all_inner_texts() == shares
        assert page.locator("#ranked .failed").count() == (fatigue < 1)
        words = {"en": ("Stage 1: pitting", "by construction"), "de": ("Grübchen", "auslegungsbedingt")}
        assert all(word in page.inner_text(".rows") for word in words[language])
        press(page, order="position")
        assert listed(page) == list(range(1, 7)) and page.is_hidden("#ranking")


SIZES = {  # names and designations for the toy's parts
    "Housing": ("Retaining ring", Message("DIN 471 {:g} × {:g}", 142, 2.5)),
    "Shaft": ("Deep groove ball bearing", "DIN 625-1 - 6205"),
    "Oil": ("O-ring", Message("ISO 3601-1 - {:g} × {:g}", 42, 2)),
    "Pin": ("Socket head screw", "ISO 4762 - M8 × 42"),
    "Rope": ("Spacer", Message("Ø{:g} × {:g}", 42, 20)),
}
IN_BOTH_LANGUAGES = {
    **dict.fromkeys(("42 x 2", "42x2", "42 × 2", "42*2", "o ring", "O-Ring", "oring"), (OIL,)),
    **dict.fromkeys(("142 x 2.5", "142x2,5", "142 x"), (CASE,)),
    **dict.fromkeys(("m8x42", "M 8 x 42", "005"), (PIN,)),
    **dict.fromkeys(("pitting", "iso 6336"), (WHEEL,)),
    **{"62": (SHAFT,), "Ø42": (OIL, PIN, ROPE), "(+[": range(1, 7)},
}


@pytest.mark.parametrize(
    ("language", "words"),
    [
        ("en", ("wheel pitting", "PITT")),
        ("de", ("Grübchen", "gruebchen", "grubchen", "Grübchentragfähigkeit")),
    ],
)
def test_the_search_takes_sizes_names_and_checks_as_people_type_them(visit, written, language, words):
    with visit(written(language, renamed=SIZES), script=NO_WEBGL) as page:
        for typed, positions in (IN_BOTH_LANGUAGES | dict.fromkeys(words, (WHEEL,))).items():
            ready(page).fill("#search", typed)
            assert listed(page) == [*positions], typed
        assert page.inner_text("#by-check .why").replace(",", ".").endswith(" · 80.0 %")
        page.fill("#search", "ring")  # is no bearing, but the spacer is a "Distanzring"
        assert listed(page) == [CASE, OIL, *[ROPE] * (language == "de")]


def test_a_check_links_to_its_row_in_the_report_if_there_is_one(visit, written, page):
    page.click(f".row[data-position='{WHEEL}']")
    assert page.locator("a").count() == 0
    with visit(written("de", pitting=0.9, reported=True), script=NO_WEBGL) as page:
        ready(page).click(f".row[data-position='{WHEEL}']")
        assert page.get_attribute("#failures a", "href") == page.get_attribute("#details a", "href")
        with page.context.expect_page() as opened:
            page.click("#details a")
        row = opened.value.locator("tr:target")
        assert all(text in row.inner_text() for text in ("stage1.pitting", "ISO 6336", "NICHT ERFÜLLT"))
        expect(row).to_be_in_viewport()


def test_the_keyboard_goes_from_a_row_to_its_card_in_one_step_and_back(visit, written):
    def focus_after(*keys):
        for key in keys:
            page.keyboard.press(key)
        return page.evaluate("document.activeElement.id || +document.activeElement.dataset.position")

    with visit(written(), script=NO_WEBGL) as page:
        ready(page)
        assert focus_after("Tab") == "search"
        assert focus_after("ArrowDown", "ArrowDown", "ArrowDown") == WHEEL
        assert focus_after("Enter", "Tab") == "close"
        assert focus_after("Tab") == SHAFT  # the link of the wheel's fit
        assert focus_after("Enter") == "close" and "002 Shaft" in page.inner_text("#details h2")
        assert focus_after("Escape") == SHAFT and page.is_hidden("#details")
        assert (focus_after("End"), focus_after("Home"), focus_after("ArrowUp")) == (ROPE, CASE, "search")


def test_on_a_phone_the_model_stays_beside_its_controls_and_the_card(visit, written):
    with visit(written("de"), 390, 700, has_touch=True, is_mobile=True) as page:
        ready(page).tap(f".row[data-position='{WHEEL}']")
        model, controls = (page.locator(name).bounding_box() for name in ("#stage", "#controls"))
        assert (model["y"], controls["y"]) == pytest.approx((0, model["height"]), abs=1)
        assert "003" in page.inner_text("#chosen")
        page.tap("#chosen")
        model, card = (page.locator(name).bounding_box() for name in ("#stage", "#details"))
        assert (model["y"], card["y"]) == pytest.approx((0, model["height"]), abs=1)


@pytest.mark.slow
@pytest.mark.parametrize("concept", ["spur3", "planetary"])
def test_the_reference_hoist(chromium, visit, picture, compared, concept):
    path = compared / concept / "viewer.html"
    assert path.stat().st_size < 10e6
    with (compared / concept / "bom.csv").open(encoding="utf-8-sig") as file:
        names = [row["name"] for row in csv.DictReader(file)]
    with visit(path, 400, 300) as page:
        assert ready(page).locator(".row .what > span").all_text_contents() == names
        assert 0.05 < (picture(page)[..., 3] == 255).mean() < 0.8
        page.evaluate("viewer.set({section: viewer.shaftSection(), turns: 1}); viewer.fit('gearbox')")
        at_rest = picture(page)
        page.evaluate("viewer.set({turns: 5.3})")
        assert (picture(page) != at_rest).any()
        links = page.evaluate(REPORT_LINKS)
        anchors = re.findall(r' id="(check-[^"]*)"', path.with_name("report.html").read_text("utf-8"))
        assert len(anchors) == len(set(anchors))
        assert len(links) > 400 and set(links) <= {f"report.html#{anchor}" for anchor in anchors}
        page.click("#stages [value='2']")
        whole = page.evaluate("viewer.camera.span")
        page.click("#stages [value='2']")
        assert page.evaluate("viewer.camera.span") < whole / 3


def test_findings_are_painted_in_the_bands_of_their_legend(visit, written, picture):
    hues = np.array([list(bytes.fromhex(band[1:])) for band in BANDS[:-1]])

    def bands(line):
        """The bands that a line of pixels passes, whatever their light."""
        seen = line[line[:, 3] == 255][8:-8, :3]
        return [band for band, _ in groupby((seen @ (hues.T / np.linalg.norm(hues, axis=1))).argmax(axis=1))]

    with visit(written(examined=True), 900, 600) as page:
        ready(page).click("#views [value=front]")
        page.click("#colours [value=stress]")
        page.select_option("#field", "fe.housing")
        image = picture(page)
        assert bands(image[len(image) // 2]) == list(range(10))
        assert "45 – 50" in page.inner_text("#legend")
        assert (
            page.evaluate("viewer.pick(viewer.canvas.clientWidth / 2, viewer.canvas.clientHeight / 2)")
            == CASE
        )

        page.click("#colours [value=deformation]")
        image = picture(page)
        assert bands(image[::-1, image.shape[1] // 2]) == list(range(10))
        assert "18 – 20" in page.inner_text("#legend")
