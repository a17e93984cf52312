"""Links from the page to the files that were written for a concept."""

from urllib.parse import quote

from hoistcad.compare.records import Entry
from hoistcad.text.language import Language


def links(entry: Entry, language: Language) -> dict[str, str]:
    """The address and label of a concept's main output files, and of its folders of drawings and parts."""
    say = language.say
    labels = {
        "viewer.html": say("3D viewer"),
        "report.html": say("Report"),
        "summary.pdf": say("Summary (PDF)"),
        "report.pdf": say("Report (PDF)"),
        "datasheet.pdf": say("Data sheet"),
        "assembly-notes.pdf": say("Assembly notes"),
        "drawings/": say("Drawings"),
        "tables.xlsx": say("Tables (Excel)"),
        "bom.csv": say("Bill of materials"),
        "gearbox-bom.csv": say("Gearbox parts list"),
        "purchase.csv": say("Purchases"),
        "fits.csv": say("Fits"),
        "assembly.step": "STEP",
        "gearbox.rexsj": "REXS",
        "assembly.stl": "STL",
        "assembly.glb": "GLB",
        "parts/": say("Single parts"),
        "design.json": "JSON",
    }
    written = {"".join(file.removeprefix(f"{entry.concept}/").partition("/")[:2]) for file in entry.files}
    return {quote(f"{entry.concept}/{name}"): label for name, label in labels.items() if name in written}
