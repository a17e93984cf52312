"""The command `hoist fit`."""

import json
from typing import Annotated

import typer

from hoist.elements.fits import Fit, Limits, parse_fit
from hoistcad.model.rows import fit_row
from hoistcad.text.wording import fit_lines


def fit(
    fits: Annotated[
        list[str], typer.Argument(metavar="FIT...", help='Such as "40 H7/k6", "72 H7/PN", "40 k6".')
    ],
    as_json: Annotated[bool, typer.Option("--json", help="Print one JSON object per fit.")] = False,
) -> None:
    """Look up ISO 286 limits and fits."""
    results = read_fits(fits)
    if as_json:
        print("\n".join(json.dumps(fit_row(result)) for result in results), flush=True)
    else:
        print("\n\n".join("\n".join(fit_lines(result)) for result in results), flush=True)


def read_fits(words: list[str]) -> list[Fit | Limits]:
    """Without quotes the shell splits `40 H7/k6`: a word that begins with a letter joins the one before."""
    texts: list[str] = []
    for word in words:
        if texts and word[:1].isascii() and word[:1].isalpha():
            texts[-1] += f" {word}"
        else:
            texts.append(word)
    return [parse_fit(text) for text in texts]
