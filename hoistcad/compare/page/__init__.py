"""The comparison's `index.html`: one file that opens offline."""

import math
from functools import partial
from pathlib import Path, PurePath
from string import ascii_uppercase

from hoistcad.alternatives import wording
from hoistcad.compare.page.links import links
from hoistcad.compare.page.live import evaluation, slider_end
from hoistcad.compare.page.merits import merits
from hoistcad.compare.page.paths import crossings
from hoistcad.compare.page.scatter import plots
from hoistcad.compare.records import Comparison
from hoistcad.viewer.page import environment

MOST_COLUMNS = 3


def write_page(comparison: Comparison, path: Path, spec_file: str = "hoist.toml") -> None:
    """Write the comparison's web page. `spec_file` is the spec's name in the commands that the page shows."""
    entries = comparison.entries
    concepts = [entry.concept for entry in entries]
    letters = dict(zip(concepts, ascii_uppercase, strict=False))
    paths = [crossings(feature, concepts) for feature in comparison.box]
    template = environment(comparison.language, __name__).get_template("page.html")
    page = template.render(
        package=__name__,
        comparison=comparison,
        entries=entries,
        concepts=concepts,
        letters=letters,
        columns=_columns(len(entries)),
        rated=any(entry.points for entry in entries),
        links=links,
        stages=sorted(
            {stage["number"] for entry in entries if entry.scene for stage in entry.scene["stages"]}
        ),
        merits=partial(merits, entries, language=comparison.language),
        evaluation=evaluation(comparison, letters),
        slider_end=slider_end(comparison),
        plots=plots(entries),
        wording=wording,
        spec_file=PurePath(spec_file),
        paths=paths,
        with_path={concept for row in paths for concept in row},
    )
    path.write_text(page, encoding="utf-8", newline="\n")


def _columns(cards: int) -> int:
    """The number of columns that puts the concepts' cards in the fewest rows, evenly filled."""
    return math.ceil(cards / math.ceil(cards / MOST_COLUMNS))
