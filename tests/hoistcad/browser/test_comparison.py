"""The comparison's page: made-up findings for the evaluation, and the real comparison for the 3D views."""

import json
import re
from dataclasses import replace
from urllib.parse import unquote

import numpy as np
import pytest
from numpy.lib.stride_tricks import sliding_window_view
from playwright.sync_api import expect

from hoist.comparing import evaluation
from hoist.comparing.cost import Bill, MadeItem, rates_of
from hoist.comparing.records import Measurements
from hoist.ledger import Ledger
from hoist.reading import read_spec
from hoist.spec.comparing import WEIGHTS
from hoist.spec.concepts import CONCEPTS, hoist_concepts
from hoistcad.compare import verdict
from hoistcad.compare.judging import judge
from hoistcad.compare.page import write_page
from hoistcad.compare.records import Findings
from hoistcad.model.alternatives import Gears, Listed
from hoistcad.text.language import Language

STUDY = ("planetary", "spur2", "spur3")
STAGES = (("spur", 4.0), ("spur", 5.0))
MEASURED = Measurements(
    (900, 800, 500), 500, 100, 50, 80, 70, 220, 0.95, 20, 0.01, STAGES, "stage1.root", 0.9, 10, False, 0.5, 0
)
SKETCH = '<svg viewBox="0 0 40 30"><circle cx="20" cy="15" r="9"/></svg>'
NAME = "</script><b>Kran & Söhne"
SHIFTS = """rows => Object.fromEntries(rows.map(row => [row.dataset.criterion,
    [...row.querySelectorAll("td.shifts .shift")].map(({dataset}) => [+dataset.weight, dataset.concept])]))"""
CLICK = "selectors => selectors.forEach(selector => document.querySelector(selector).click())"
GEAR_COLOURS = """script => { const gears = JSON.parse(script.textContent).parts;
    return [0, 1].map(rank => gears.findLast(gear => gear.rank === rank).colour) }"""
STATE = "stage.then(viewers => Object.values(viewers).map(v => (v.draw(), {...v.state, ...v.camera})))"


def found(concept, place):
    """Each concept is heavier and cheaper than the one before."""
    kinds = (*CONCEPTS[concept].stages, "none", "none", "none")[:3]
    path = {f"stage{number}": kind for number, kind in enumerate(kinds, start=1)}
    return Findings(
        concept,
        checks=9,
        path=path | {"housing": "trough", "lubricant": "oil", "motor": "parallel", "brake": "fast"},
        sketch=SKETCH,
        measurements=replace(MEASURED, mass=500 + 40 * place),
        bill=Bill([MadeItem("steel", 100 - 10 * place)], []),
    )


def failed_check():
    ledger = Ledger()
    ledger.at_least("stage3.pitting", 0.5, 1.1, "ISO 6336-2")
    return tuple(ledger.failed)


@pytest.fixture
def written(examples, tmp_path):
    """A comparison with the study's points, and its page."""

    def written(concepts=STUDY, language="en", **changes):
        spec = read_spec(examples / "bridge-crane-5t-study-points.toml")
        findings = [replace(found(c, place), **changes.get(c, {})) for place, c in enumerate(concepts)]
        comparison = replace(judge(spec, findings, rates_of(spec.cost), Language(language)), name=NAME)
        write_page(comparison, tmp_path / "index.html")
        return comparison, tmp_path / "index.html"

    return written


def values(page):
    return page.locator("#values b").all_inner_texts()


def winners(page):
    return page.locator("#values .winner").evaluate_all("cells => cells.map(cell => cell.dataset.concept)")


def shifts(page):
    return page.locator("[data-criterion]").evaluate_all(SHIFTS)


def said(page):
    return page.locator("#verdict :is(.conclusion, .grounds)").all_inner_texts()


def weigh(page, weights):
    for key, weight in weights.items():
        page.fill(f"#weight-{key}", f"{weight:g}")


def test_the_study_s_result_with_its_rules_overrides_and_name(visit, written):
    comparison, path = written()
    with visit(path, 1200) as page:
        assert (values(page), winners(page)) == (["0.625", "0.797", "0.859"], ["spur3"])
        assert page.get_attribute("#verdict .winner", "data-concept") == "spur3"
        # By hand: spur3 leads spur2 by 4, and has one point less for manufacture, whose weight is 5.
        assert "9 (+4)" in page.inner_text('[data-criterion="manufacture"] td.shifts')
        assert page.locator(".overridden .override").count() == 21
        assert page.locator(".rule small").all_text_contents() == [c.rule for c in comparison.criteria]
        assert page.locator('[data-row="mass"] .best').all_inner_texts() == ["500 kg"]
        assert page.inner_text("h1") == NAME
        assert page.title().startswith(NAME)


@pytest.mark.parametrize("concepts", [STUDY, tuple(hoist_concepts())])
def test_the_sliders_give_python_s_figures(visit, written, concepts):
    comparison, path = written(concepts)
    points = {e.concept: {key: point.value for key, point in e.points.items()} for e in comparison.entries}
    cheapest_first = concepts[::-1]
    draws = np.random.default_rng(1).integers(0, 9, (6, len(WEIGHTS))) / 2
    trials = [dict(zip(WEIGHTS, draw.tolist(), strict=True)) for draw in draws]
    trials += [WEIGHTS | {"manufacture": 9}, dict.fromkeys(WEIGHTS, 0) | {"mass": 3}]  # a tie; one weight
    trials += [dict.fromkeys(WEIGHTS, 0) | {"mass": 3, "safety": 1}]  # 13 / 16 lies between two figures
    with visit(path, 1200) as page:
        at_first = values(page), shifts(page)
        assert at_first[1] == {c.key: [[s.weight, s.concept] for s in c.shifts] for c in comparison.criteria}
        for weights in trials:
            weigh(page, weights)
            winner = min(cheapest_first, key=evaluation.ranks(points, weights).get)
            assert values(page) == [f"{evaluation.technical_value(p, weights):.3f}" for p in points.values()]
            assert winners(page) == [winner]
            order = sorted(cheapest_first, key=evaluation.ranks(points, weights).get)
            assert said(page) == [
                say(order, points, weights, Language()) for say in (verdict.conclusion, verdict.grounds)
            ]
            assert shifts(page) == {
                key: [[s.weight, s.concept] for s in evaluation.shifts(points, weights, winner, key)]
                for key in weights
            }
        weigh(page, dict.fromkeys(WEIGHTS, 0))
        assert (set(values(page)), winners(page)) == ({"–"}, [])
        page.click("#reset-weights")
        assert (values(page), shifts(page)) == at_first
        assert page.input_value("#weight-manufacture") == "5"


@pytest.mark.parametrize(
    ("language", "words"),
    [
        ("en", ("spur2 wins", "Manufacturing effort +10", "Rank 2")),
        ("de", ("spur2 gewinnt", "+10", "Rang 2")),
    ],
)
def test_the_verdict_gives_its_reason_and_follows_the_weights(visit, written, language, words):
    """By hand: spur3 leads spur2 by 4, and has one point less for manufacture, whose weight is 5."""
    comparison, path = written(language=language)

    def leads():
        return [int(figure.replace("−", "-")) for figure in re.findall(r"[+−]\d+", said(page)[1])]

    with visit(path, 1200) as page:
        assert said(page) == [comparison.conclusion, comparison.grounds]
        assert (sum(leads()), min(leads()), page.is_visible("#moved")) == (4, -5, False)
        weigh(page, {"manufacture": 10})
        assert all(word in page.inner_text("#verdict") for word in words)
        assert (sum(leads()), page.is_visible("#moved")) == (1, True)
        assert page.get_attribute("#verdict .winner", "data-concept") == "spur2"
        assert page.locator("#verdict .value b").all_inner_texts() == values(page)
        weigh(page, dict.fromkeys(WEIGHTS, 0))
        assert page.locator("#verdict :is(.winner, .tag):visible").count() == 0
        page.click("#reset-weights")
        assert said(page) == [comparison.conclusion, comparison.grounds]


def test_the_first_weight_is_two_keys_away(visit, written):
    with visit(written()[1], 1200) as page:
        for key in ("Tab", "Enter", "End"):
            page.keyboard.press(key)
        assert page.inner_text('[data-criterion="compactness"] output') == "10"
        expect(page.locator("#weight-compactness")).to_be_in_viewport()
        targets = page.locator("#verdict a").evaluate_all("links => links.map(link => link.hash)")
        assert [page.locator(target).count() for target in targets] == [1] * 5


def test_on_a_phone_the_totals_stand_under_their_concepts_names(visit, written):
    with visit(written(language="de")[1], 390, 700) as page:
        slider = page.locator("#weight-manufacture")
        slider.focus()
        before = slider.bounding_box()["y"]
        slider.fill("9")  # a tie, which takes more words
        assert slider.bounding_box()["y"] == pytest.approx(before, abs=1)
        page.locator("#values").scroll_into_view_if_needed()
        for concept, name in zip(STUDY, page.locator("#names code").all(), strict=True):
            expect(name).to_be_in_viewport()
            total = page.locator(f'#values [data-concept="{concept}"] b').bounding_box()
            assert (name.inner_text(), name.bounding_box()["x"]) == (
                concept,
                pytest.approx(total["x"], abs=2),
            )


def test_a_failed_concept_shows_its_reason_and_cannot_win(visit, written):
    unbuilt = {"error": NAME, "measurements": None, "bill": None, "path": {}, "sketch": ""}
    _, path = written(planetary=unbuilt, spur3={"failed": failed_check()})
    with visit(path) as page:
        first, second = page.locator("#verdict .failed .reason").all_inner_texts()
        assert (first, "stage3.pitting" in second) == (NAME, True)
        assert (values(page), winners(page)) == (["–", "0.797", "0.859"], ["spur2"])
        assert not any(shifts(page).values())
    for failure in (unbuilt, {"failed": failed_check()}):
        with visit(written(["spur3"], spur3=failure)[1]) as page:
            assert page.locator(".winner").count() == 0
            assert "none wins" in page.inner_text(".conclusion")


def test_paths_run_through_their_options_and_sketches_enlarge(visit, written):
    comparison, path = written()
    with visit(path) as page:
        for feature in comparison.box:
            row = page.locator(f'[data-feature="{feature.key}"]')
            for option in (option for option in feature.options if option.concepts):
                cell = row.locator(f'[data-option="{option.key}"]').bounding_box()
                for concept in option.concepts:
                    stop = row.locator(f'[data-path="{concept}"] .badge').bounding_box()
                    assert cell["x"] < stop["x"] < cell["x"] + cell["width"] - stop["width"]
        assert page.locator('.links [data-path="spur2"]').count() == len(comparison.box) - 1
        page.click('[data-follow="spur2"]')
        clear = page.locator("[data-path]:not(.faded)").evaluate_all("all => all.map(e => e.dataset.path)")
        assert set(clear) == {"spur2"}
        sketch = page.locator(".sketch").first
        width = sketch.bounding_box()["width"]
        page.locator(".enlarge").first.click()
        assert sketch.bounding_box()["width"] > 2.5 * width


@pytest.mark.parametrize("concepts", [["spur3"], tuple(hoist_concepts())])
def test_german_on_a_phone_and_on_paper(visit, written, concepts):
    with visit(written(concepts, "de")[1], 360, 700) as page:
        assert page.evaluate("document.documentElement.scrollWidth") == 360
        assert "0,859" in values(page)
        assert "Mit diesen Gewichten" in page.inner_text("#standing")
        page.emulate_media(media="print")
        assert page.is_hidden("#weight-mass")
        assert page.inner_text('[data-criterion="manufacture"] output') == "5"


def alternatives(place, count=4):
    """Each is heavier, smaller and cheaper than the one before; the first was built."""
    stages = (Gears("spur", (19, 94), 1.25, 22.5, ("16MnCr5", NAME)),) * 2
    best = {1: ("mass",), count: ("size", "cost")}
    return tuple(
        Listed(
            n,
            70 + 15 * place + n * n / 2,
            6e7 - 2e6 * n,
            2400 - 300 * place - 40 * n,
            stages,
            best.get(n, ()),
            n == 1,
        )
        for n in range(1, count + 1)
    )


@pytest.fixture
def with_alternatives(written):
    counts = {"planetary": 4, "spur2": 1, "spur3": 4}
    changes = {c: {"alternatives": alternatives(place, counts[c])} for place, c in enumerate(STUDY)}
    return lambda language="en", **others: written(language=language, **changes | others)


def centre(locator):
    box = locator.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


@pytest.mark.parametrize("concept", ["", "spur2", "spur3"])
def test_each_alternative_stands_where_the_axes_read_its_figures(visit, with_alternatives, concept):
    comparison, path = with_alternatives()
    shown = {
        f"{entry.concept}-{each.number}": each
        for entry in comparison.entries
        for each in entry.alternatives
        if concept in ("", entry.concept)
    }
    with visit(path, 1200) as page:
        page.click(f'[data-show="{concept}"]')
        plot = page.locator(".plot:visible")
        dots = {key: plot.locator(f'[data-alternative="{key}"]') for key in shown}
        assert (
            plot.locator(".dot").count() == page.locator("tr[data-alternative]:visible").count() == len(dots)
        )
        for axis, measure in enumerate(("cost", "mass")):
            ticks = plot.locator(f".tick.{measure}").all()
            values, places = [float(t.text_content()) for t in ticks], [centre(t)[axis] for t in ticks]
            for key, dot in dots.items():
                value = getattr(shown[key], measure)
                assert values[0] < value < values[-1]
                assert centre(dot)[axis] == pytest.approx(np.interp(value, values, places), abs=1.5)
        widths = {shown[key].size: dot.bounding_box()["width"] for key, dot in dots.items()}
        assert np.all(np.diff([widths[size] for size in sorted(widths)]) > 0)
        built = plot.locator(".built").evaluate_all("all => all.map(dot => dot.dataset.alternative)")
        assert set(built) == {key for key, each in shown.items() if each.chosen}


def test_pointer_and_keyboard_both_reach_the_commands_of_an_alternative(visit, with_alternatives):
    with visit(with_alternatives()[1], 1200) as page:
        page.click('.plot:visible [data-alternative="spur3-3"]')
        card = page.locator("[data-card]:visible")
        assert card.locator(".how code").all_text_contents() == [
            "hoist size hoist.toml --concept spur3 --alternative 3 --freeze hoist-spur3-3.toml",
            "hoist build hoist.toml --concept spur3 --alternative 3",
        ]
        assert NAME in card.inner_text()
        page.focus('[data-show="spur3"]')
        for key in ("Enter", "Tab", "Tab", "Enter"):
            page.keyboard.press(key)
        assert page.inner_text("tr.selected .build:visible").endswith("--concept spur3 --alternative 2")
        assert page.inner_text(".plot:visible .selected") == "C2"


def test_the_alternatives_open_on_the_winner_with_tags_that_say_among_which(visit, with_alternatives):
    """The planetary designs are the lightest and spur3's the cheapest. spur2 has one design, and no tag."""
    with visit(with_alternatives()[1], 1200) as page:
        card = page.locator("[data-card]:visible")
        assert card.get_attribute("data-card") == "spur3-1"
        tags = {
            row.get_attribute("data-alternative"): found
            for row in page.locator("tr[data-alternative]").all()
            if (found := row.locator(".merit").all_inner_texts())
        }
        assert tags == {
            "planetary-1": ["lightest of all"],
            "planetary-4": ["smallest of all", "cheapest planetary"],
            "spur3-1": ["lightest spur3"],
            "spur3-4": ["smallest of all", "cheapest of all"],
        }
        weigh(page, {"manufacture": 10})
        assert card.get_attribute("data-card") == "spur2-1"
        page.click('tr[data-alternative="planetary-2"] th')
        page.click("#reset-weights")
        assert card.get_attribute("data-card") == "planetary-2"  # the user's choice stays


def test_a_built_design_that_is_beaten_is_marked_without_a_number(visit, with_alternatives):
    first, second = alternatives(2, 2)
    spur3 = {"alternatives": (second,), "beaten": replace(first, number=0, mass=120, best=())}
    with visit(with_alternatives(spur3=spur3)[1]) as page:
        page.click('[data-show="spur3"]')
        assert page.inner_text(".plot:visible .built") == "C"
        assert "beaten" in page.inner_text("tr.built:visible")
        assert page.locator("#alternatives :is(summary, .how):visible").count() == 1  # of the other one


def test_alternatives_in_german_on_a_phone_and_on_paper(visit, with_alternatives, written):
    with visit(with_alternatives("de")[1], 360, 700) as page:
        page.click('tr[data-alternative="spur3-1"] summary')
        assert page.evaluate("document.documentElement.scrollWidth") == 360
        assert all(
            text in page.inner_text("tr.selected") for text in ("100,5 kg", "m 1,25", "am leichtesten")
        )
        page.emulate_media(media="print")
        assert page.is_visible('[data-plot=""] .plot')
        assert page.inner_text("#alternatives .build:visible").endswith("--concept CONCEPT --alternative N")
    with visit(written()[1]) as page:
        assert page.locator("#alternatives").count() == 0


@pytest.fixture(scope="module")
def real(visit, compared):
    with visit(compared / "index.html", 740, 640) as page:
        page.evaluate(STATE)
        yield page


def shared(page, key):
    """A part of the viewers' state, which must be the same in all."""
    first, *others = (state[key] for state in page.evaluate(STATE))
    assert others == [pytest.approx(first, abs=1e-6)] * 2
    return first


@pytest.mark.slow
def test_the_real_page_agrees_with_its_folder(real, compared):
    document = json.loads((compared / "comparison.json").read_text("utf-8"))
    assert values(real) == [f"{each['technical_value']:.3f}" for each in document["concepts"]]
    assert winners(real) == [document["winner"]]
    addresses = real.locator(".files a").evaluate_all("links => links.map(link => link.getAttribute('href'))")
    assert {f"{concept}/bom.csv" for concept in STUDY} <= set(addresses)
    assert all((compared / unquote(address)).exists() for address in addresses)
    assert real.locator('.sketch [data-part="legend"]').count() == 3


@pytest.mark.slow
def test_each_control_changes_every_view(real, pixels):
    def pictures():
        real.evaluate(STATE)
        return [pixels(canvas) for canvas in real.locator("canvas").all()]

    before = pictures()
    assert [0.03 < (picture[..., 3] > 0).mean() < 0.9 for picture in before] == [True] * 3
    for selector, value in [
        ('[data-control="focus"] [value="gearbox"]', None),
        ('[data-control="section"] [value="shafts"]', None),
        ("#offset", "30"),
        ("#flip", None),
        ('[data-control="view"] [value="top"]', None),
        ('[data-control="housing"] [value="hidden"]', None),
        ("#explosion", "0.5"),
    ]:
        real.fill(selector, value) if value else real.click(selector)
        after = pictures()
        assert all(np.any(old != new) for old, new in zip(before, after, strict=True)), selector
        before = after
    assert (shared(real, "housing"), shared(real, "explosion")) == ("hidden", 0.5)
    real.click('[data-control="section"] [value=""]')
    assert shared(real, "section") is None
    real.click("#run")
    assert shared(real, "speed") > 0
    real.dispatch_event("#run", "click")
    assert shared(real, "speed") == 0
    assert all(state["turns"] > 0 for state in real.evaluate(STATE))  # paused where it was
    real.click("#reset-view")
    assert [shared(real, key) for key in ("turns", "explosion", "housing")] == [0, 0, "solid"]


def cut_gears(page, pixels):
    """For each view, its pixels that have the colour of a cut gear: as masks by the gear's rank."""
    page.evaluate(STATE)
    found = []
    for card in page.locator("#stage .card").all():
        picture = pixels(card.locator("canvas"))[..., :3]
        ranked = card.locator("script").evaluate(GEAR_COLOURS)
        # As in picture.frag: a cut face is lightened, and its hatching darkened.
        faces = [0.84 * np.array(list(bytes.fromhex(colour[1:]))) + 0.16 * 255 for colour in ranked]
        found.append(
            [[np.abs(picture - shade * face).max(axis=2) < 3 for shade in (1, 0.7)] for face in faces]
        )
    return found


@pytest.mark.slow
@pytest.mark.parametrize("view", ["iso", "top", "front"])
def test_the_section_through_the_shafts_opens_every_concept(real, pixels, view):
    real.evaluate(CLICK, ["#reset-view", "[value=gearbox]", "[value=shafts]", f"[value={view}]"])
    assert [driven.sum() > 30 for _, (driven, _) in cut_gears(real, pixels)] == [True] * 3


@pytest.mark.slow
def test_one_click_shows_a_stage_in_all_concepts_and_its_gears_differ(real, pixels):
    real.evaluate(CLICK, ["#reset-view", '[data-control="stage"] [value="2"]'])
    whole = shared(real, "span")
    real.click("#teeth")
    assert shared(real, "span") < whole / 3
    for (driving, one), (driven, other) in cut_gears(real, pixels):
        height, width = driving.shape
        middle = np.s_[2 * height // 5 : 3 * height // 5, 2 * width // 5 : 3 * width // 5]
        assert min(driving[middle].mean(), driven[middle].mean()) > 0.1
        slopes = [
            np.sign((hatch[1:, 1:] & hatch[:-1, :-1]).sum() - (hatch[1:, :-1] & hatch[:-1, 1:]).sum())
            for hatch in (one, other)
        ]
        assert sorted(slopes) == [-1, 1]
    real.evaluate(CLICK, ['[data-control="stage"] [value="3"]'])
    assert [note.is_visible() for note in real.locator(".lacking").all()] == [True, True, False]
    width = real.locator("canvas").first.bounding_box()["width"]
    real.evaluate(CLICK, ["#enlarge"])
    assert real.locator("canvas").first.bounding_box()["width"] > 2.5 * width
    real.evaluate(CLICK, ["#enlarge", "#reset-view"])
    # The views follow their new size in the next frame, and the next test must not see that happen.
    real.evaluate("() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))")


@pytest.mark.slow
def test_cameras_are_linked_at_one_scale(real):
    canvases = real.locator("canvas")
    assert len({canvas.bounding_box()["height"] for canvas in canvases.all()}) == 1
    direction, span = shared(real, "direction"), shared(real, "span")
    canvases.nth(1).hover()
    box = canvases.nth(1).bounding_box()
    real.mouse.down()
    real.mouse.move(box["x"] + box["width"] / 2 + 30, box["y"] + box["height"] / 2 - 30)
    real.mouse.up()
    assert shared(real, "direction") != pytest.approx(direction, abs=0.05)
    canvases.nth(1).dispatch_event("wheel", {"deltaY": -300})
    assert shared(real, "span") < span
    bar = real.locator(".scale").first
    length = bar.bounding_box()["width"] / box["height"] * shared(real, "span")
    assert length == pytest.approx(float(bar.inner_text().removesuffix(" mm")), rel=0.01)


@pytest.mark.slow
def test_a_click_names_the_part(real, pixels):
    real.evaluate(STATE)
    canvas = real.locator("canvas").last
    # The middle of a covered patch, since a pixel on the outline may belong to no part.
    covered = np.argwhere(sliding_window_view(pixels(canvas)[..., 3], (9, 9)).min(axis=(2, 3)) == 255) + 4
    scale = canvas.evaluate("canvas => canvas.clientHeight / canvas.height")
    y, x = (scale * covered[len(covered) // 2]).tolist()
    canvas.click(position={"x": x, "y": y})
    position, _, name = real.locator(".picked").last.inner_text().partition(" · ")
    assert (int(position), bool(name)) == (real.evaluate(STATE)[-1]["selection"], True)
