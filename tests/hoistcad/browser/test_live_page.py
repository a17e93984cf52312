"""The live page in Chromium, with the real server. Figures and files must be the command line's."""

import io
import json
import tomllib
import zipfile

import pytest
from playwright.sync_api import expect

import hoist
from hoist.reading import parse_spec
from hoistcad import pipeline

HOIST = """# A small hoist for the paint shop.
[load]
capacity = "250 kg"    # agreed by phone
speed = "8 m/min"
lift = "3 m"

[reeving]
falls = 1

[gearbox]
concept = "bought"
"""
UNIT = '[transmission]\npower = "5.5 kW"\nspeed = "1450 1/min"\nratio = 4.5\n'
MARKUP = '<img src=x onerror="window.ran=1"></script>'
PATIENCE = 180_000  # ms; the machine may be busy
# The 3D view is left out where a test does not look at it, since it is drawn in software.
NO_WEBGL = "HTMLCanvasElement.prototype.getContext = () => null"
expect.set_options(timeout=PATIENCE)


@pytest.fixture(scope="module")
def served(serve, tmp_path_factory):
    folder = tmp_path_factory.mktemp("live")
    (folder / "hoist.toml").write_text(HOIST)
    (folder / "unit.toml").write_text(UNIT)
    with serve(folder, "hoist.toml") as served:
        yield served


@pytest.fixture
def open_page(browser, served):
    contexts, problems = [], []

    def open_page(width=1366, height=768, script=NO_WEBGL):
        contexts.append(context := browser.new_context(viewport={"width": width, "height": height}))
        context.set_default_timeout(PATIENCE)
        page, origin = context.new_page(), served.address.partition("?")[0]
        page.on("pageerror", lambda error: problems.append(str(error)))
        page.on("console", lambda said: "Content Security" in said.text and problems.append(said.text))
        page.on("request", lambda request: request.url.startswith(origin) or problems.append(request.url))
        page.add_init_script(script)
        page.goto(served.address)
        reach(page, "holds")
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert not problems


def reach(page, state):
    page.wait_for_selector("body:not([data-state=busy])[data-state]", state="attached")
    assert page.get_attribute("body", "data-state") == state, page.inner_text("#verdict")


def field(page, key):
    return page.locator(f"[name='{key}']")


def enter(page, key, text, state="holds"):
    field(page, key).fill(text)
    field(page, key).press("Enter")
    reach(page, state)


def figure(page, name):
    return page.inner_text(f"[id='figure-{name}']")


def unzipped(data):
    with zipfile.ZipFile(io.BytesIO(data)) as packed:
        return {name: packed.read(name) for name in packed.namelist()}


def timeless(files):
    """Without the time at which the workbook was written, which also enters the manifest's digest of it."""
    workbook = unzipped(files["tables.xlsx"]) | {"docProps/core.xml": b""}
    return files | {"tables.xlsx": workbook, ".hoistcad.json": json.loads(files[".hoistcad.json"]).keys()}


def open_unit(page):
    page.click("#open")
    page.click("#own-specs >> text=unit.toml")
    expect(field(page, "transmission.power")).to_have_value("5.5 kW")
    reach(page, "holds")


def test_figures_and_model_follow_a_change_under_a_camera_that_stays(open_page):
    page = open_page(1130, 420, script="")
    page.wait_for_selector("[data-model=whole]")
    shapes = "machine.scene.parts.map(({ shape }) => shape)"
    mass, old = figure(page, "mass"), set(page.evaluate(shapes))
    page.evaluate("machine.viewer.camera = { direction: [0, -1, 0], target: [10, 20, 30], span: 900 }")
    camera = page.evaluate("machine.viewer.camera")

    field(page, "load.capacity").fill("400 kg")
    with page.expect_request("**/follow?*") as request:
        field(page, "load.capacity").press("Enter")
    assert set(request.value.post_data_json["known"]) == old
    reach(page, "holds")
    design = hoist.size(parse_spec(tomllib.loads(HOIST.replace("250 kg", "400 kg"))))
    assert page.inner_text("#words") == f"All {len(design.ledger.checks)} checks hold."
    assert "Collisions" in page.inner_text("#scope")
    assert float(figure(page, "mass").split()[0]) == pytest.approx(design.whole.mass, abs=0.5)
    assert figure(page, "rope.diameter") == f"{design.rope_drive.rope.diameter:g} mm"
    assert f"was {mass}" in page.inner_text("#totals .changed >> nth=0")
    assert page.locator("#tightest li").count() == 5

    page.wait_for_selector("[data-model=whole]")
    new = page.evaluate(shapes)
    assert new == page.evaluate("machine.layout.parts.map(({ shape }) => shape)")
    assert set(new) - old
    assert set(new) & old
    for name, value in page.evaluate("machine.viewer.camera").items():
        assert value == pytest.approx(camera[name], abs=1e-6)

    page.click("#keep")
    page.wait_for_selector("#kept-view canvas")
    page.click("#undo")
    reach(page, "holds")
    page.wait_for_selector("[data-model=whole]")
    assert set(page.evaluate(shapes)) == old


def test_a_fault_is_shown_at_its_field_and_mended(open_page):
    page = open_page()
    enter(page, "load.speed", "8 kg", "faulty")
    assert page.inner_text("[id='fault-load.speed']").startswith(
        'found "8 kg", but kg is not a unit of a speed'
    )
    assert field(page, "load.speed").get_attribute("aria-invalid") == "true"
    expect(page.locator("#totals")).to_have_css("opacity", "0.4")
    assert "out of date" in page.inner_text("#scope")
    enter(page, "load.speed", "8 m/min")
    expect(page.locator("#totals")).to_have_css("opacity", "1")
    assert page.inner_text("[id='fault-load.speed']") == ""

    page.click("#as-text")  # a fault in a folded list opens the way to its field
    page.fill("#text", HOIST + '[[gearbox.stage]]\nwidth = "1 mm"\n')
    page.click("#as-form")
    reach(page, "faulty")
    page.click(".faults button")
    expect(field(page, "gearbox.stage[1].width")).to_be_focused()


def test_an_unfinished_entry_outdates_the_result(open_page):
    page = open_page()
    field(page, "load.capacity").fill("20000")  # which waits for its unit
    expect(page.locator("#totals")).to_have_css("opacity", "0.4")
    expect(page.locator("#words")).to_have_css("opacity", "0.4")
    expect(page.locator("#unentered")).to_be_visible()
    field(page, "load.capacity").fill("250 kg")
    expect(page.locator("#totals")).to_have_css("opacity", "1")
    field(page, "load.capacity").fill("200 kg")  # without Enter
    expect(page.locator("#unentered")).to_be_hidden()
    reach(page, "holds")
    assert "200 kg" in page.input_value("#text")


def test_the_text_stays_when_the_server_does_not_answer(open_page):
    page = open_page()
    page.context.set_offline(True)
    page.click("#as-text")
    page.fill("#text", HOIST + "# a long thought\n")
    page.locator("#text").blur()
    reach(page, "none")
    assert page.input_value("#text") == HOIST + "# a long thought\n"


def test_going_back_to_another_spec_of_the_same_name_replaces_no_file_unasked(open_page, served):
    page = open_page()
    page.set_input_files("#upload", {"name": "unit.toml", "mimeType": "", "buffer": b"# from elsewhere\n"})
    expect(page.locator("#file")).to_have_text("unit.toml")
    open_unit(page)
    page.click("#undo")
    reach(page, "faulty")
    page.keyboard.press("Control+s")
    page.click("#save-now")
    expect(page.locator("#save-fault")).to_contain_text("unit.toml exists already")
    assert (served.folder / "unit.toml").read_text() == UNIT


def test_a_comparison_lists_main_keys_first_and_tells_of_a_machine_that_cannot_be_built(open_page):
    page = open_page()
    page.click("#keep")

    def unplaced(route):
        figures = route.fetch().text().splitlines()[0]
        route.fulfill(body=figures + '\n{"unplaced": "no room"}\n{"done": true}\n')

    page.route("**/follow?*", unplaced)
    page.click("#as-text")
    more = '[order]\ncompany = "a"\nauthor = "b"\nnumber = "1"\nrevision = "A"\n[production]\nquantity = 2\n'
    page.fill("#text", HOIST.replace("3 m", "4 m") + more + '[brake]\ndead_time = "0.05 s"\n')
    page.click("#as-form")
    expect(page.locator("#words")).to_have_text("The machine cannot be built.")
    rows = [row.split("\t") for row in page.locator("#sizes tr").all_inner_texts()]
    assert rows[1] == ["Lifting height, given", "3 m", "4 m"]
    assert rows[7][0] == "and 1 more"
    assert ["Checks", "hold", "fail"] in rows


def test_a_failed_check_and_a_lack_of_design_are_said_plainly(open_page):
    page = open_page()
    page.click("#table-rope summary")
    enter(page, "rope.diameter", "3 mm", "fails")
    assert "Do not manufacture" in page.inner_text("#words")
    assert "Rope" in page.inner_text("#reasons")
    enter(page, "load.capacity", "200 t", "none")
    assert page.inner_text("#words") == "There is no design."
    assert page.locator("body.stale").count() == 1


def test_of_quick_changes_the_last_one_counts(open_page):
    page = open_page()
    called_off = []
    page.on("requestfailed", lambda request: called_off.append(request.url))
    with page.expect_request("**/follow?*"):
        field(page, "load.lift").fill("9 m")
        field(page, "load.lift").press("Enter")
    enter(page, "load.speed", "12 m/min")
    assert float(figure(page, "hook.speed").split()[0]) == pytest.approx(12, rel=0.1)
    assert 'lift = "9 m"' in page.input_value("#text")
    assert any("/follow" in address for address in called_off)


def test_a_pinned_value_is_saved_with_the_comments_and_nothing_is_replaced_unasked(open_page, served):
    page = open_page()
    diameter = figure(page, "drum.diameter")
    page.click("#table-drum summary")
    expect(field(page, "drum.diameter")).to_have_attribute("placeholder", diameter)
    page.click("[id='pin-drum.diameter']")
    expect(field(page, "drum.diameter")).to_have_value(diameter)
    reach(page, "holds")
    page.click("#save")
    page.fill("#save-name", "unit")
    page.click("#save-now")
    expect(page.locator("#save-fault")).to_contain_text("unit.toml exists already")
    page.fill("#save-name", "pinned")
    page.press("#save-name", "Enter")
    expect(page.locator("#unsaved")).to_be_hidden()
    file = served.folder / "pinned.toml"
    assert file.read_text() == f'{HOIST}\n[drum]\ndiameter = "{diameter}"\n'
    assert (served.folder / "unit.toml").read_text() == UNIT

    file.write_text("# from an editor\n")
    page.keyboard.press("Control+s")
    expect(page.locator("#save-fault")).to_contain_text("changed on disk")
    assert file.read_text() == "# from an editor\n"
    page.click("#replace")
    expect(page.locator("#save-dialog")).to_be_hidden()
    assert file.read_text().startswith(HOIST)


def test_another_concept_is_set_beside_the_kept_one(open_page):
    page = open_page()
    open_unit(page)
    mass = figure(page, "mass")
    page.click("#keep")
    field(page, "gearbox.concept").select_option("spur2")
    reach(page, "holds")
    rows = [row.split("\t") for row in page.locator("#sizes tr").all_inner_texts()]
    assert ["Concept", "spur1", "spur2"] in rows
    assert ["Mass, estimated", mass, figure(page, "mass")] in rows
    assert next(row for row in rows if row[0] == "Stage 2")[1] == "–"
    page.click("#restore")
    reach(page, "holds")
    assert (page.input_value("#text"), figure(page, "mass")) == (UNIT, mass)


def test_a_concept_that_reaches_the_ratio_is_offered(open_page):
    page = open_page()
    open_unit(page)
    field(page, "gearbox.concept").select_option("spur1")
    enter(page, "transmission.ratio", "20", "none")
    page.click("#reasons button >> text=Two spur stages")
    reach(page, "holds")
    expect(field(page, "gearbox.concept")).to_have_value("spur2")


def test_downloads_equal_the_files_of_the_command_line(open_page, served, tmp_path):
    page = open_page()
    open_unit(page)
    enter(page, "transmission.life", "15000 h")  # which is not saved
    page.click("#download")
    for output in ("stl", "viewer", "drawings", "report"):
        page.uncheck(f"#outputs [value={output}]")
    page.click("#build")
    with page.expect_download() as archive:
        page.click("#archive")
    with page.expect_download() as single:
        page.click("#files >> text='bom.csv'")

    (tmp_path / "unit.toml").write_text(page.input_value("#text"))
    written = pipeline.build(tmp_path / "unit.toml", folder=tmp_path / "built", outputs=["step", "tables"])
    built = written.folder
    files = {file.relative_to(built).as_posix(): file.read_bytes() for file in built.rglob("*.*")}
    assert timeless(unzipped(archive.value.path().read_bytes())) == timeless(files)
    assert archive.value.suggested_filename == "unit-spur1.zip"
    assert single.value.path().read_bytes() == files["bom.csv"]
    assert page.inner_text("#words").startswith(f"{written.outcome.verdict}.")
    assert "A build has checked it" in page.inner_text("#scope")
    expect(page.locator("#build")).to_be_visible()  # for when a catalogue has changed


def test_the_users_text_stays_text(open_page):
    page = open_page()
    enter(page, "name", MARKUP)
    assert page.inner_text("h1") == MARKUP
    enter(page, "load.lift", MARKUP[:20], "faulty")
    assert MARKUP[:10] in page.inner_text("#reasons")
    page.set_input_files("#upload", {"name": "a&b.toml", "mimeType": "", "buffer": f"{MARKUP}\n".encode()})
    expect(page.locator("#file")).to_have_text("a&b.toml")
    expect(page.locator("#reasons")).to_contain_text(MARKUP)
    assert page.locator("img").count() == 0
    assert page.evaluate("window.ran") is None


def test_on_a_phone_and_by_keyboard_the_main_keys_come_first(open_page):
    page = open_page(390, 740)
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    for name in ("#verdict .line", "#main-keys", "#figure-mass"):
        box = page.locator(name).bounding_box()
        assert box["y"] + box["height"] <= 740, name
    for _ in range(7):  # the skip link, three buttons, form or text
        page.keyboard.press("Tab")
    expect(field(page, "load.capacity")).to_be_focused()
    page.keyboard.type("200 kg")  # without Enter
    expect(page.locator("#unsaved")).to_be_visible()
    reach(page, "holds")
    page.reload()
    expect(field(page, "load.capacity")).to_have_value("200 kg")


def test_on_a_phone_a_failure_is_seen_from_a_field_far_below(open_page):
    page = open_page(390, 740)
    page.click("#table-rope summary")
    enter(page, "rope.diameter", "3 mm", "fails")
    expect(field(page, "rope.diameter")).to_be_in_viewport()
    expect(page.locator("#words")).to_be_in_viewport(ratio=1)
