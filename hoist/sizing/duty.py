"""Classifies the duty: the drive group, and the life and load spectrum that the machine is rated for."""

import math
from collections import defaultdict
from dataclasses import dataclass, replace
from pathlib import Path

from hoist.elements import duty as formulas
from hoist.history import History, read_history
from hoist.kinds import HOUR, Duration, Number, PerHour
from hoist.ledger import ROUNDING, Ledger
from hoist.spec import DEFAULT_GROUP, DIN, GROUPS, LoadSpec, Spec
from hoist.tables.drive_groups import LOAD_CLASSES, TIME_CLASSES, Spectrum, group_life, group_starts

SERVICE_DAYS = 2500  # ten years of 250 working days, the basis of FEM 9.511
NEAR = 0.02  # of a class limit
MEDIUM, HEAVY = 1, 2  # places in LOAD_CLASSES
SPECTRUM_STEPS = 20  # a history with more different loads is rounded up to twentieths
LEAST_SHARE = 0.01  # an empty hook still loads the drive, and life formulas divide by the load


@dataclass(frozen=True)
class Duty:
    group: str  # in the spelling of FEM 9.511 and DIN 15020, such as "2m"
    standard: str
    cubic_mean: float
    life: float  # seconds of running
    spectrum: Spectrum  # (share of the time, share of the rated gross load)
    heaviest_tackle: float = 0.0  # kg, in the history
    starts_per_hour: float = 0.0


def classify(ledger: Ledger, spec: Spec) -> Duty:
    """The drive group with its life and load spectrum, and the starts an hour."""
    ledger = ledger.scope("duty")
    duty = _classify_load(ledger, spec)
    if starts := spec.duty.starts_per_hour:
        ledger.put("starts_per_hour", starts, PerHour, "z", "given", "spec")
    else:
        starts, confirmed = group_starts(duty.group)
        ledger.put("starts_per_hour", starts, PerHour, "z", "table", "FEM 9.683")
        if not confirmed:
            ledger.note("unconfirmed", f"FEM 9.683: the starts an hour of group {duty.group}.")
    return replace(duty, starts_per_hour=starts)


def _classify_load(ledger: Ledger, spec: Spec) -> Duty:
    """The duty from a group, from a cubic mean with a daily time, or from a history."""
    asked = spec.duty
    ledger.put("standard", asked.standard, Number, "standard", "given", "spec")
    if asked.history:
        return _from_history(ledger, asked.standard, asked.history, spec.load)
    if asked.cubic_mean and asked.daily_time:
        mean = ledger.put("cubic_mean", asked.cubic_mean, Number, "k", "given", "spec")
        daily = ledger.put("daily_time", asked.daily_time, Duration, "t_d", "given", "spec")
        group, life = _group_and_life(ledger, asked.standard, mean, daily)
        return Duty(group, asked.standard, mean, life, _reference_spectrum(ledger, mean))
    group = asked.group or DEFAULT_GROUP
    ledger.put("group", group, Number, "group", "given", "spec" if asked.group else "default")
    ledger.put("load_class", LOAD_CLASSES[MEDIUM].name, Number, "load class", "chosen", "a group alone")
    mean = ledger.put("cubic_mean", LOAD_CLASSES[MEDIUM].limit, Number, "k", "table", "FEM 9.511")
    life = ledger.put("life", group_life(group), Duration, "L_h", "table", "FEM 9.511")
    ledger.calc("daily_time", formulas.daily_time, life, SERVICE_DAYS)
    return Duty(group, asked.standard, mean, life, _reference_spectrum(ledger, mean))


def _from_history(ledger: Ledger, standard: str, path: Path, load: LoadSpec) -> Duty:
    history = read_history(path, load.capacity, load.tackle)
    _record_reading(ledger, history, path.name)
    mean = formulas.cubic_mean((lift.duration, lift.gross / load.capacity) for lift in history.lifts)
    ledger.put("cubic_mean", mean, Number, "k", "solved", f"FEM 9.511, from {path.name}")
    total = sum(lift.duration for lift in history.lifts)
    daily = ledger.calc("daily_time", formulas.daily_time, total, history.days)
    group, life = _group_and_life(ledger, standard, mean, daily)
    tackle = max(lift.tackle for lift in history.lifts)
    spectrum = _own_spectrum(history, load.capacity + (tackle if load.tackle is None else load.tackle))
    _record(ledger, spectrum, path.name)
    return Duty(group, standard, mean, life, spectrum, tackle)


def _record_reading(ledger: Ledger, history: History, file: str) -> None:
    """What was read and what was not, so that the user can hold it against the file."""
    source = f"read from {file}"
    ledger.put("rows", history.rows, Number, "rows", "given", source)
    ledger.put("days", history.days, Number, "days", "given", source)
    load, tackle, duration = history.units
    ledger.put("load_unit", load, Number, "unit", "given", source)
    ledger.put("tackle_unit", tackle, Number, "unit", "given", source)
    ledger.put("duration_unit", duration, Number, "unit", "given", source)
    ledger.note(
        "assumptions", f"The {history.rows} rows and {history.days} days of {file} stand for the whole life."
    )
    if history.ignored:
        ledger.note("warnings", f"{file}: these columns were not used: {', '.join(history.ignored)}.")
    if history.comments:
        ledger.note(
            "warnings", f"{file}: lines that begin with # were not read, first line {history.comments[0]}."
        )
    if history.unitless:
        ledger.note(
            "warnings",
            f"{file}: only some cells of {', '.join(history.unitless)} have a unit; the rest are kg or min.",
        )
    if history.thousands:
        ledger.note("assumptions", f"{file} has thousands separators: {'; '.join(history.thousands)}.")
    if totals := history.totals:
        ledger.put("totals_row", totals.place, Number, "totals", "given", source)
        if totals.agreeing:
            ledger.note(
                "assumptions",
                f"{file}: the last row is no lift, but the sum of {', '.join(totals.agreeing)}.",
            )
        if totals.differing:
            ledger.note(
                "warnings",
                f"{file}: the totals row is no lift, but not the sum of {', '.join(totals.differing)}.",
            )


def _group_and_life(ledger: Ledger, standard: str, mean: float, daily: float) -> tuple[str, float]:
    # DIN 15020 knows no very heavy spectrum, and FEM no group 1Em.
    classes, lightest = (LOAD_CLASSES[: HEAVY + 1], 0) if standard == DIN else (LOAD_CLASSES, 1)
    source = "DIN 15020-1" if standard == DIN else "FEM 9.511"
    load = _place(ledger, "cubic mean", mean, [c.limit for c in classes], "")
    time = _place(ledger, "daily running time", daily / HOUR, [t / HOUR for _, t in TIME_CLASSES], " h")
    ledger.put("load_class", classes[load].name, Number, "load class", "table", source)
    ledger.put("time_class", TIME_CLASSES[time][0], Number, "time class", "table", source)
    index = time + load - MEDIUM
    group = GROUPS[min(max(index, lightest), len(GROUPS) - 1)]
    ledger.put("group", group, Number, "group", "table", source)
    if index >= len(GROUPS):
        ledger.note("warnings", "The duty is harder than the heaviest group, 5m: expect a short rope life.")
    if standard == DIN:
        ledger.note(
            "unconfirmed",
            "DIN 15020-1: the class limits of the cubic mean and the table of groups follow FEM 9.511.",
        )
        if mean > LOAD_CLASSES[HEAVY].limit:
            ledger.note("warnings", "DIN 15020 counts this load spectrum as heavy, FEM as very heavy.")
    ledger.note("assumptions", "The hoist serves for ten years of 250 working days.")
    return group, ledger.calc("life", formulas.running_life, daily, SERVICE_DAYS, group_life(GROUPS[time]))


def _place(ledger: Ledger, name: str, value: float, limits: list[float], unit: str) -> int:
    """The class of `value`, from 0. The last class is open above."""
    for limit in limits[:-1]:
        if abs(value / limit - 1) <= NEAR + ROUNDING:
            ledger.note(
                "warnings",
                f"The {name} of {value:.4g}{unit} is within 2 % of the class limit {limit:g}{unit}: "
                "a small change in use may change the drive group.",
            )
    return sum(value > limit * (1 + ROUNDING) for limit in limits[:-1])


def _reference_spectrum(ledger: Ledger, mean: float) -> Spectrum:
    reference = next(c for c in LOAD_CLASSES if mean <= c.limit * (1 + ROUNDING))
    spectrum = formulas.adjusted_spectrum(reference.spectrum, min(mean, 1.0))
    _record(ledger, spectrum, f"FEM 9.511, {reference.name}, adjusted to k")
    return spectrum


def _own_spectrum(history: History, rated: float) -> Spectrum:
    steps = [(lift.duration, max(lift.gross / rated, LEAST_SHARE)) for lift in history.lifts if lift.duration]
    if len({share for _, share in steps}) > SPECTRUM_STEPS:
        steps = [(t, math.ceil(share * SPECTRUM_STEPS - ROUNDING) / SPECTRUM_STEPS) for t, share in steps]
    times: dict[float, float] = defaultdict(float)
    for time, share in steps:
        times[share] += time
    total = sum(times.values())
    return tuple((times[share] / total, share) for share in sorted(times, reverse=True))


def _record(ledger: Ledger, spectrum: Spectrum, source: str) -> None:
    text = ", ".join(f"{100 * time:.3g} % at {share:.2f}" for time, share in spectrum)
    ledger.put("spectrum", text, Number, "time at load share", "solved", source)
