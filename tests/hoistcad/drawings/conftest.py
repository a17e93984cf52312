"""Sheets without a whole build: a part's solid is made when a drawer or a test first asks for it."""

import re
from collections import Counter
from dataclasses import replace
from functools import cache

import ezdxf
import pytest
from pypdf import PdfReader

import assemblies
from assemblies.bom import count_parts
from assemblies.fits import collect_fits
from assemblies.model import Machine
from assemblies.solids import make_bodies
from hoistcad.drawings.sheet.dxf import write_dxf
from hoistcad.drawings.sheet.pdf import write_pdf
from hoistcad.model.outcome import Outcome
from hoistcad.model.unit import BuiltUnit

# Of what the fonts of LibreCAD 2.2.0 hold, by the style that picks each, as read from their files.
LATIN_1 = " -~¡-®°-ÿ"
LETTERS = {
    "ISO": f"{LATIN_1}≤≥",
    "ISO3098": " -)+-\\]_a-{}~°±×ØÄÖÜäöüßΑ-ΡΣ-Ωα-ρσ-ω≤≥",
    "UNICODE": f"{LATIN_1}А-яČčŁłŘřŠšŽž",
}


class Bodies(dict):
    def __missing__(self, part):
        alone = Machine("")
        alone.place(part)
        self.update(make_bodies(alone))
        return self.get(part)


@pytest.fixture(scope="session")
def lazy_unit(sized):
    """`lazy_unit(example, concept, language)`: a unit without masses and without findings."""

    @cache
    def english(example, concept):
        design = sized(example, concept)
        machine = assemblies.build(design)
        bom = count_parts(machine, {})
        outcome = Outcome(design.spec.name or example, design.concept, design.ledger, design=design)
        return BuiltUnit(outcome, machine, Bodies(), bom, collect_fits(machine, bom), "en")

    def unit(example="bridge-crane-5t", concept=None, language="en"):
        return replace(english(example, concept), language=language)

    return unit


@pytest.fixture
def assert_sound(tmp_path, assert_alike):
    """`assert_sound(sheet)`: its texts stand free, all is within the frame, and its DXF is like its PDF."""

    def check(sheet):
        sheet.finish()
        assert not sheet.overlaps(), sheet.file
        assert not sheet.texts_on_outlines(), sheet.file
        assert not sheet.strays(), sheet.file
        write_dxf(sheet, tmp_path / "sheet.dxf")
        document = ezdxf.readfile(tmp_path / "sheet.dxf")
        audit = document.audit()
        assert not audit.errors and not audit.fixes, sheet.file
        assert len(document.modelspace().query("DIMENSION")) == len(sheet.dimensions)
        write_pdf(sheet, tmp_path / "sheet.pdf")
        assert_alike(tmp_path / "sheet.dxf")

    return check


@pytest.fixture(scope="session")
def assert_alike():
    """`assert_alike(dxf)`: a program that reads it as LibreCAD does shows the texts of the PDF beside it.

    Such a program ignores a dimension's block and length factor, and has only its own fonts and patterns.
    """

    def check(path):
        document, printed = ezdxf.readfile(path), []
        PdfReader(path.with_suffix(".pdf")).pages[0].extract_text(
            visitor_text=lambda text, *_: printed.append(text)
        )
        space = document.modelspace()
        seen = [e for e in space.query("TEXT DIMENSION") if not document.layers.get(e.dxf.layer).is_frozen()]
        assert words(e.dxf.text for e in seen) == words(map(typed, printed)), path.name
        for entity in seen:
            letters = LETTERS[entity.dxf.style if entity.dxftype() == "TEXT" else "ISO"]
            assert not re.findall(f"[^{letters}]", entity.dxf.text), entity.dxf.text
        for entity in space.query("DIMENSION"):
            (figure,) = entity.get_geometry_block().query("TEXT")
            assert entity.dxf.text == figure.dxf.text, path.name
            size = entity.get_measurement() * (1 if entity.dimtype == 5 else entity.override().get("dimlfac"))
            numbers = re.findall(r"\d+\.?\d*", entity.dxf.text.replace(",", "."))
            assert pytest.approx(size, abs=0.0051) in map(float, numbers), entity.dxf.text
        assert {hatch.dxf.pattern_name for hatch in space.query("HATCH")} <= {"ANSI31", "SOLID"}

    return check


def typed(text):
    return text.replace("−", "-").replace("–", "-").replace("…", "...").replace("↺", "CCW ")


def words(texts):
    return Counter(word for text in texts for word in text.split())
