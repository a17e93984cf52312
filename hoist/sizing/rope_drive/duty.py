"""Classifies the duty: the drive group, and the life and load spectrum that the machine is rated for."""

import math
from collections import defaultdict
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from hoist.elements import duty as formulas
from hoist.files.aliases import Alias, alias_of
from hoist.files.days import WORKING_WEEK
from hoist.history import History, read_history
from hoist.kinds import HOUR, Duration, Number, PerHour
from hoist.ledger import ROUNDING, Ledger
from hoist.message import Message, Verbatim, joined
from hoist.provenance import constant, recorded_as, scalar, tabled
from hoist.sizing.tools.record import put_size
from hoist.spec import Spec
from hoist.spec.rope_drive import DEFAULT_GROUP, DIN, GROUPS, ISO_GROUPS, LoadSpec
from hoist.stated import solved
from hoist.tables.drive_groups import (
    LOAD_CLASSES,
    TIME_CLASSES,
    US_CLASSES,
    Spectrum,
    group_life,
    group_running_share,
    group_starts,
)

YEAR = 250  # working days; ten such years are the basis of FEM 9.511
SERVICE_DAYS = constant(10 * YEAR)
DAYS_A_YEAR = {5: YEAR, 6: 313, 7: 365}  # by the days worked in a week; a longer week gets no holidays
NEAR = 0.02  # of a class limit
MEDIUM, HEAVY = 1, 2  # places in LOAD_CLASSES
SPECTRUM_STEPS = 20  # a history with more different loads is rounded up to twentieths
LEAST_SHARE = 0.01  # an empty hook still loads the drive, and life formulas divide by the load

Excess = tuple[float, float]  # a daily time, and the longest that 5m allows at its cubic mean


@dataclass(frozen=True)
class Duty:
    group: str  # in the spelling of FEM 9.511 and DIN 15020, such as "2m"
    standard: str
    cubic_mean: float
    life: float  # seconds of running
    spectrum: Spectrum  # (share of the time, share of the rated gross load)
    heaviest_tackle: float = 0.0  # kg, in the history
    beyond_5m: Excess | None = None
    starts_per_hour: float = 0.0
    running_share: float = 1.0  # of the busiest hour
    daily_time: float = 0.0  # where the spec or its history tells it


def classify(ledger: Ledger, spec: Spec) -> Duty:
    """The drive group with its life and load spectrum, the starts an hour and the running share."""
    ledger = ledger.scope("duty")
    duty = _classify_load(ledger, spec)
    if us_class := US_CLASSES.get(alias_of(duty.group)):
        ledger.assume(
            "Class {} of ASME HST-4 is taken as group {}, with the class's own running share and starts. "
            "The proofs are those of DIN and FEM, not of ASME.",
            *(Verbatim(alias_of(duty.group)), Verbatim(us_class.group)),
        )
        ledger.unconfirmed("The hours of life by which a class of ASME HST-4 is mapped to a group.")
    if starts := spec.duty.starts_per_hour:
        starts = ledger.put("starts_per_hour", starts, PerHour, "z", "given", "spec")
    elif us_class:
        starts = ledger.put("starts_per_hour", us_class.starts_per_hour, PerHour, "z", "table", "ASME HST-4")
    else:
        starts, confirmed = group_starts(duty.group)
        starts = ledger.put("starts_per_hour", starts, PerHour, "z", "table", "FEM 9.683")
        if not confirmed:
            ledger.unconfirmed("FEM 9.683: the starts an hour of group {}.", duty.group)
    return replace(duty, starts_per_hour=starts, running_share=_running_share(ledger, spec, duty))


def _running_share(ledger: Ledger, spec: Spec, duty: Duty) -> float:
    """The share of the busiest hour for which the motor runs. It is no less than that of the whole day."""
    of_the_day = min(duty.daily_time / (24 * HOUR), 1.0)
    if given := spec.duty.running_share:
        if given < of_the_day * (1 - ROUNDING):
            ledger.warn(
                "duty.running_share is {:.0%}, but the daily running time fills {:.0%} of 24 hours.",
                *(given, of_the_day),
            )
        return ledger.put("running_share", given, Number, "ED", "given", "spec")
    if us_class := US_CLASSES.get(alias_of(duty.group)):
        return ledger.put("running_share", us_class.running_share, Number, "ED", "table", "ASME HST-4")
    share, confirmed = group_running_share(duty.group)
    if of_the_day > share:
        return ledger.put("running_share", of_the_day, Number, "ED", "solved", "the daily running time")
    if not confirmed:
        ledger.unconfirmed("FEM 9.683: the running share of group {}.", duty.group)
    return ledger.put("running_share", share, Number, "ED", "table", "FEM 9.683")


def _classify_load(ledger: Ledger, spec: Spec) -> Duty:
    """The duty from a group, from a cubic mean with a daily time, or from a history."""
    asked = spec.duty
    given = asked.standard if "standard" in asked.model_fields_set else None
    put_size(ledger, "standard", asked.standard, Number, "standard", given, "default")
    if asked.history:
        return _from_history(ledger, asked.standard, asked.history, spec.load)
    if asked.cubic_mean and asked.daily_time:
        mean = ledger.put("cubic_mean", asked.cubic_mean, Number, "k", "given", "spec")
        daily = ledger.put("daily_time", asked.daily_time, Duration, "t_d", "given", "spec")
        group, life, beyond = _group_and_life(ledger, asked.standard, mean, daily)
        spectrum = _reference_spectrum(ledger, mean)
        return Duty(group, asked.standard, mean, life, spectrum, 0.0, beyond, daily_time=daily)
    group = asked.group or _as_named_by(asked.standard, DEFAULT_GROUP)
    put_size(ledger, "group", group, Number, "group", asked.group or None, "default")
    ledger.put("load_class", LOAD_CLASSES[MEDIUM].name, Number, "load class", "chosen", "a group alone")
    mean = ledger.put("cubic_mean", LOAD_CLASSES[MEDIUM].limit, Number, "k", "table", "FEM 9.511")
    life = ledger.put("life", group_life(group), Duration, "L_h", "table", "FEM 9.511")
    ledger.calc("daily_time", formulas.daily_time, life, SERVICE_DAYS)
    return Duty(group, asked.standard, mean, life, _reference_spectrum(ledger, mean))


def check_heaviest_group(ledger: Ledger, duty: Duty) -> None:
    """Fail a duty beyond the heaviest drive group, since rope drive and hook are rated by the group.

    This is checked after the sizing, whose trials would take the failure for their own.
    """
    if duty.beyond_5m:
        hint = (
            "the duty is harder than the heaviest group, 5m: share the work between hoists, "
            "or lower the cubic mean with a larger hoist"
        )
        ledger.scope("duty").at_most("time_in_5m", *duty.beyond_5m, "FEM 9.511", Duration, hint, kind="form")


def _as_named_by(standard: str, group: str) -> str:
    """The drive group under the name that the standard uses: ISO 4301 says M5 where FEM says 2m."""
    if not alias_of(standard):
        return group
    return Alias.of(group, next(name for name, same in ISO_GROUPS.items() if same == group))


def _from_history(ledger: Ledger, standard: str, path: Path, load: LoadSpec) -> Duty:
    history = read_history(path, load.capacity, load.tackle)
    file = Verbatim(path.name)
    _record_reading(ledger, history, file)
    mean = formulas.cubic_mean((lift.duration, lift.gross / load.capacity) for lift in history.lifts)
    mean = ledger.put("cubic_mean", mean, Number, "k", "solved", Message("FEM 9.511, from {}", file))
    total = sum(lift.duration for lift in history.lifts)
    total = solved("total_time", total, Message("read from {}", file))
    daily = ledger.calc("daily_time", formulas.daily_time, total, recorded_as("days", history.days))
    measured = daily
    if history.days_a_week > WORKING_WEEK and history.dated:
        daily = _for_a_long_week(ledger, daily, history.days_a_week, file)
    elif history.days_a_week > WORKING_WEEK:
        ledger.warn(
            "{}: the days are numbered, and are taken as working days, five to a week. If the "
            "hoist works on more days of the week, give dates.",
            file,
        )
    group, life, beyond = _group_and_life(ledger, standard, mean, daily)
    tackle = max(lift.tackle for lift in history.lifts)
    spectrum = _own_spectrum(history, load.capacity + (tackle if load.tackle is None else load.tackle))
    _record(ledger, spectrum, file)
    return Duty(group, standard, mean, life, spectrum, tackle, beyond, daily_time=measured)


def _for_a_long_week(ledger: Ledger, daily: float, week: float, file: Verbatim) -> float:
    """The daily running time with the hours of a longer week spread over five days, as the classes assume."""
    ledger.put("days_per_week", week, Number, "n_week", "solved", Message("read from {}", file))
    year = float(np.interp(week, list(DAYS_A_YEAR), list(DAYS_A_YEAR.values())))
    year = ledger.put("days_per_year", year, Number, "n_year", "solved", Message("read from {}", file))
    ledger.assume(
        "The dates in {} show work on {:.3g} days a week. The hours of {:.0f} days a year are "
        "counted as those of 250 longer days.",
        *(file, week, year),
    )
    return scalar(ledger.calc("rated_daily_time", formulas.rated_daily_time, daily, year, constant(YEAR)))


def _record_reading(ledger: Ledger, history: History, file: Verbatim) -> None:
    """Record what was read from a load history and what was not, for the user to compare with the file."""
    source = Message("read from {}", file)
    ledger.put("rows", history.rows, Number, "rows", "given", source)
    ledger.put("days", history.days, Number, "days", "given", source)
    for name, unit in zip(("load", "tackle", "duration"), history.units, strict=True):
        if not unit:
            ledger.assume("{} has no column for the tackle: each lift has load.tackle.", file)
        elif name in history.assumed:
            ledger.put(f"{name}_unit", unit, Number, "unit", "chosen", "default")
        else:
            ledger.put(f"{name}_unit", unit, Number, "unit", "given", source)
    if columns := history.count:
        ledger.assume(
            "{}: the duration is that of one lift, and is multiplied by {}.", file, Verbatim(columns)
        )
    ledger.assume("The {} rows and {} days of {} stand for the whole life.", history.rows, history.days, file)
    if history.ignored:
        ledger.warn("{}: these columns were not used: {}.", file, Verbatim(", ".join(history.ignored)))
    if history.unitless:
        ledger.warn(
            "{}: only some cells of {} have a unit; the rest are kg or min.",
            file,
            Verbatim(", ".join(history.unitless)),
        )
    if history.thousands:
        ledger.assume("{} has thousands separators: {}.", file, Verbatim("; ".join(history.thousands)))
    if totals := history.totals:
        ledger.put("totals_row", totals.place, Number, "totals", "given", source)
        if totals.agreeing:
            ledger.assume(
                "{}: the last row is no lift, but the sum of {}.", file, Verbatim(", ".join(totals.agreeing))
            )
        if totals.differing:
            ledger.warn(
                "{}: the totals row is no lift, but not the sum of {}.",
                file,
                Verbatim(", ".join(totals.differing)),
            )


def _group_and_life(
    ledger: Ledger, standard: str, mean: float, daily: float
) -> tuple[str, float, Excess | None]:
    # DIN 15020 knows no very heavy spectrum, and FEM no group 1Em.
    classes, lightest = (LOAD_CLASSES[: HEAVY + 1], 0) if standard == DIN else (LOAD_CLASSES, 1)
    source = "DIN 15020-1" if standard == DIN else "FEM 9.511"
    load = _place(ledger, "cubic mean", mean, [c.limit for c in classes], "")
    time = _place(ledger, "daily running time", daily / HOUR, [t / HOUR for _, t in TIME_CLASSES], " h")
    ledger.put("load_class", classes[load].name, Number, "load class", "table", source)
    ledger.put("time_class", TIME_CLASSES[time][0], Number, "time class", "table", source)
    index = time + load - MEDIUM
    group = _as_named_by(standard, GROUPS[min(max(index, lightest), len(GROUPS) - 1)])
    ledger.put("group", group, Number, "group", "table", source)
    if standard == DIN:
        ledger.unconfirmed(
            "DIN 15020-1: the class limits of the cubic mean and the table of groups follow FEM 9.511."
        )
        if mean > LOAD_CLASSES[HEAVY].limit:
            ledger.warn("DIN 15020 counts this load spectrum as heavy, FEM as very heavy.")
    ledger.assume("The hoist serves for ten years of 250 working days.")
    life = ledger.calc(
        "life", formulas.running_life, daily, SERVICE_DAYS, tabled("FEM 9.511", group_life(GROUPS[time]))
    )
    too_many = index - (len(GROUPS) - 1)  # time classes past the last group
    return group, life, (daily, TIME_CLASSES[time - too_many][1]) if too_many > 0 else None


def _place(ledger: Ledger, name: str, value: float, limits: list[float], unit: str) -> int:
    """The index of the class that `value` falls in, with a warning near a limit. The last is open above."""
    for limit in limits[:-1]:
        if abs(value / limit - 1) <= NEAR + ROUNDING:
            ledger.warn(
                "The {} of {:.4g}{} is within 2 % of the class limit {:g}{}: a small change in use may "
                "change the drive group.",
                *(name, value, unit, limit, unit),
            )
    return sum(value > limit * (1 + ROUNDING) for limit in limits[:-1])


def _reference_spectrum(ledger: Ledger, mean: float) -> Spectrum:
    reference = next(c for c in LOAD_CLASSES if mean <= c.limit * (1 + ROUNDING))
    spectrum = formulas.adjusted_spectrum(reference.spectrum, min(mean, 1.0))
    _record(ledger, spectrum, Message("FEM 9.511, {}, adjusted to k", reference.name))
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
    text = joined(*(Message("{:.3g} % at {:.2f}", 100 * time, share) for time, share in spectrum))
    ledger.put("spectrum", text, Number, "time at load share", "solved", source)
