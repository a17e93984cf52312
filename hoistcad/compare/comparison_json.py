"""`comparison.json`: all that a comparison found, but for its pictures."""

import json
import math
from dataclasses import asdict
from pathlib import Path
from typing import Any

from hoistcad import __version__
from hoistcad.compare.records import Comparison, Entry

FORMAT = 1
NAME = "comparison.json"


def write(comparison: Comparison, folder: Path) -> None:
    text = json.dumps(_tidy(document(comparison)), indent=1, ensure_ascii=False, allow_nan=False)
    (folder / NAME).write_text(text + "\n", encoding="utf-8", errors="replace", newline="\n")


def last_files(folder: Path) -> dict[str, set[str]]:
    """The files of each concept in the folder's last comparison; none if that cannot be read."""
    try:
        concepts = json.loads((folder / NAME).read_bytes())["concepts"]
        return {each["concept"]: set(each["files"]) for each in concepts}
    except (OSError, ValueError, KeyError, TypeError):
        return {}


def document(comparison: Comparison) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "version": __version__,
        "name": comparison.name,
        "language": comparison.language.code,
        "ok": comparison.ok,
        "winner": comparison.winner,
        "leaders": comparison.leaders,
        "conclusion": comparison.conclusion,
        "grounds": comparison.grounds,
        "notes": comparison.notes,
        "concepts": [_concept(entry) for entry in comparison.entries],
        "criteria": [asdict(criterion) for criterion in comparison.criteria],
        "table": [asdict(row) for row in comparison.rows],
        "box": [asdict(feature) for feature in comparison.box],
        "currency": comparison.currency,
        "rates": dict(comparison.rates),
    }


def _concept(entry: Entry) -> dict[str, Any]:
    measured, cost = entry.measurements, entry.cost
    return {
        "concept": entry.concept,
        "title": entry.title,
        "ok": entry.ok,
        "verdict": entry.verdict,
        "reason": entry.reason,
        "mass_kg": measured and measured.mass,
        "technical_value": entry.technical_value,
        "score": entry.score,
        "rank": entry.rank,
        "measurements": measured and {**asdict(measured), "volume": measured.volume},
        "cost": cost
        and {**asdict(cost), "manufacture": cost.manufacture, "total": cost.total, "rough": True},
        "points": {key: asdict(point) for key, point in entry.points.items()},
        "files": entry.files,
        "alternatives": entry.alternatives and [each.as_json() for each in entry.alternatives],
        "beaten": entry.beaten and entry.beaten.as_json(),
    }


def _tidy(value: Any) -> Any:
    """The data with floats rounded to 10 digits, to drop their noise. NaN and infinity become JSON's null."""
    if isinstance(value, dict):
        return {key: _tidy(each) for key, each in value.items()}
    if isinstance(value, list | tuple):
        return [_tidy(each) for each in value]
    if isinstance(value, float):
        return float(f"{value:.10g}") if math.isfinite(value) else None
    return value
