"""Every block in both formats, with a user's text in every place that takes one."""

from html.parser import HTMLParser
from io import BytesIO

import pytest
from PIL import Image
from pypdf import PdfReader

from hoist.kinds import Length, Torque
from hoist.ledger import Ledger
from hoistcad.document import SUFFIXES, write
from hoistcad.document import blocks as d
from hoistcad.graphics.svg import Canvas
from hoistcad.text.language import Language

TEXTS = ('#read("x")', "=1+1", "O'Neil", "Größe", "</script>", "*a*_b_$c$", "<b>&amp;", "{{7*7}}", "a--b\\")
PLACES = 13  # of a text in `everywhere`


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.text, self.tags, self.addresses = "", [], []
        self.feed(path.read_text("utf-8"))

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        self.addresses += [value for name, value in attributes if name in ("src", "href")]

    def handle_data(self, data):
        self.text += data


def text_of(path):
    if path.suffix == ".html":
        return Page(path).text
    return "\n".join(page.extract_text() for page in PdfReader(path).pages)


def everywhere(text):
    canvas, ledger = Canvas(), Ledger()
    canvas.text((0, 0), "drawn")
    Image.new("RGB", (4, 3)).save(png := BytesIO(), "PNG")
    ledger.put("value", text, Length, "", "given", "spec")
    table = d.Table(
        [d.Column(text), d.Column("", width=1)], [[text, d.Symbol("σ_H")], ["", d.Bar(2, "2")]], text
    )
    blocks = [
        d.Heading(text),
        d.Contents(),
        d.Paragraph(text, "bad"),
        d.Items([text]),
        d.Beside([d.Figure(canvas.svg("a"), text, height=10)], [d.Data([(text, "1")])]),
        d.Figure(png.getvalue(), height=10),
        table,
        d.Steps(list(ledger.steps.values())),
        d.Legend(),
        d.PageBreak(),
        d.Landscape([d.Paragraph("sideways")]),
    ]
    return d.Document(text, "Report", Language(), blocks, d.Verdict(text), text, ledger)


@pytest.mark.slow
@pytest.mark.parametrize("suffix", SUFFIXES)
@pytest.mark.parametrize("text", TEXTS)
def test_a_user_s_text_stays_text(text, suffix, tmp_path):
    write(everywhere(text), path := tmp_path / f"a{suffix}")
    assert text_of(path).count(text) >= PLACES


def test_a_page_needs_no_other_file_and_gains_no_element_from_a_text(tmp_path):
    write(everywhere("a"), tmp_path / "a.html")
    write(everywhere("".join(TEXTS)), tmp_path / "b.html")
    page = Page(tmp_path / "b.html")
    assert page.tags == Page(tmp_path / "a.html").tags and "script" not in page.tags
    assert page.addresses and all(address.startswith(("data:", "#")) for address in page.addresses)


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_the_same_document_gives_the_same_bytes(suffix, tmp_path):
    for name in "ab":
        write(everywhere("a"), tmp_path / f"{name}{suffix}")
    first = (tmp_path / f"a{suffix}").read_bytes()
    assert first == (tmp_path / f"b{suffix}").read_bytes() and b"CreationDate" not in first


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_a_narrow_failure_can_be_seen_with_its_hint(suffix, tmp_path):
    ledger = Ledger()
    ledger.at_most("torque", 100000.01, 100000, "a source", Torque, "a hint")
    ledger.at_least("length", float("nan"), 1, "a source", Length)
    checks = d.Checks(list(ledger.checks.values()))
    write(d.Document("A", "B", Language("de"), [checks], ledger=ledger), path := tmp_path / f"a{suffix}")
    text = text_of(path)
    assert all(each in text for each in ("100,00001 N·m", "≤ 100 N·m", "101 %", "> 999 %", "a hint"))
    assert text.count("NICHT ERFÜLLT") == 2


def test_another_suffix_and_a_short_row_are_refused(tmp_path):
    with pytest.raises(ValueError, match=r"must end in \.pdf or \.html"):
        write(everywhere("a"), tmp_path / "a.docx")
    table = d.Table([d.Column("a")] * 3, [["1", "2"]])
    with pytest.raises(ValueError, match="3 columns has a row of 2"):
        write(d.Document("A", "B", Language(), [table]), tmp_path / "a.pdf")
    assert not list(tmp_path.iterdir())
