"""Invariants: the plots show the recorded values, and their texts stand free."""

import itertools
import re
import subprocess
import sys
from xml.etree.ElementTree import fromstring

import matplotlib
import pytest

from hoistcad.graphics.charts.chart import panels, styled, svg, ticks
from hoistcad.graphics.charts.energy import Link, energy_flow
from hoistcad.report.plots import drive
from hoistcad.report.plots.drive import load_spectrum, motor_curve, transients
from hoistcad.report.plots.shaft import envelopes, shaft_plot, shafts
from hoistcad.text.language import Language

EXAMPLES = ["bridge-crane-5t", "bridge-crane-5t-textbook", "loading-plant"]


def texts(image):
    return [element.text for element in fromstring(image).iter("{http://www.w3.org/2000/svg}text")]


def kilowatts(image):
    return [float(match[1]) for text in texts(image) if (match := re.fullmatch(r"([\d.]+) kW", text))]


@pytest.mark.parametrize(("low", "high"), [(0, 1), (-3, 7), (0, 0), (-0.004, 0), (0, 123456)])
def test_ticks_enclose_their_range(low, high):
    found = ticks(low, high)
    assert found[0] <= low and high <= found[-1] and 2 <= len(found) <= 8


@styled
def chart_with(text):
    figure, (chart,) = panels(300, 100, Language("de"))
    chart.set(xlim=(-0.5, 1), ylim=(0, 1), title=text)
    return svg(figure, text)


def test_a_chart_has_the_readers_decimal_mark_and_a_users_text_as_typed():
    typed = '$x^$ <b a="1"> & Söhne'
    assert {typed + "\ufffd", "0,5"} <= set(texts(chart_with(typed + "\x01")))


def test_a_chart_is_the_same_on_every_run_whatever_the_users_settings():
    first = chart_with("a")
    with matplotlib.rc_context({"axes.facecolor": "red", "text.usetex": True}):
        assert chart_with("a") == first


def test_only_the_root_of_a_chart_names_a_font():
    image = chart_with("a")
    assert image.count("font-family") == 1 and fromstring(image).get("font-family")
    assert float(fromstring(image).get("width")) > 300


def test_the_command_line_starts_without_matplotlib():
    script = "import sys, hoistcad.cli, hoistcad.pipeline; sys.exit('matplotlib' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script]).returncode == 0


def test_the_energy_flow_gives_each_power_and_each_loss():
    image = energy_flow(["in"], [Link("a", 0.8), Link("<b>", 0.5)], "out", 10.0, Language())
    assert kilowatts(image) == [10, 2, 8, 4, 4] and "<b>" in texts(image)


def test_the_power_at_the_hook_is_weight_times_speed(sized):
    at_hook = kilowatts(drive.energy_flow(sized("bridge-crane-5t"), Language()))[-1]
    assert at_hook == pytest.approx(5070 * 9.81 * 4.5 / 60 / 1000, abs=0.005)


@pytest.mark.parametrize("name", EXAMPLES)
def test_the_drive_plots_name_the_recorded_points(sized, name):
    design, english = sized(name), Language()
    shown = {key: step.shown for key, step in design.ledger.steps.items()}
    assert f"lifting: {shown['motor.speed']:.0f} 1/min" in motor_curve(design, english)
    assert f"grips at {shown['brake.gripping_speed']:.0f} 1/min" in transients(design, english)
    assert f"k = {shown['duty.cubic_mean']:.3f}".replace(".", ",") in load_spectrum(design, Language("de"))


@pytest.mark.parametrize("name", [*EXAMPLES, "bridge-crane-5t-textbook-planetary"])
def test_each_proven_shaft_has_a_plot_with_its_lowest_safety(sized, name):
    ledger = sized(name).ledger
    lowest = {}
    for key, check in ledger.checks.items():
        if key.startswith("shaft") and key.endswith(".fatigue"):
            scope = key.split(".")[0]
            lowest[scope] = min(check.actual, lowest.get(scope, check.actual))
    assert set(shafts(sized(name), Language())) == set(lowest)
    for scope, safety in lowest.items():
        charts = shaft_plot(ledger.exhibits[scope], ledger, scope, Language()).axes
        written = [(t.get_text(), t.get_window_extent()) for c in charts for t in c.texts if t.get_text()]
        numbers = [float(text) for text, _ in written if re.fullmatch(r"\d+\.\d+", text)]
        assert pytest.approx(safety, rel=0.005) in numbers
        assert not [
            (a, b) for (a, one), (b, other) in itertools.combinations(written, 2) if one.overlaps(other)
        ]


def test_the_output_shaft_carries_the_drum_torque(sized):
    ledger = sized("bridge-crane-5t").ledger
    _, torsion = envelopes(ledger.exhibits["shaft4"].beams)
    assert max(torque for _, torque in torsion) == pytest.approx(ledger.steps["drum.torque"].shown, rel=0.03)
