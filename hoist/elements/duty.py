"""The duty of a hoist: its load spectrum and its running time (FEM 9.511)."""

from collections.abc import Iterable

from hoist.formula import formula
from hoist.kinds import Duration, Number
from hoist.maths import maximum
from hoist.tables.drive_groups import Spectrum


def cubic_mean(steps: Iterable[tuple[float, float]]) -> float:
    """Cubic mean load k (FEM 9.511) of a spectrum of (time, load share) pairs, with times in any unit.

    >>> round(cubic_mean([(0.5, 1.0), (0.5, 0.4)]), 2)  # the heavy reference spectrum
    0.81
    """
    pairs = list(steps)
    return float((sum(t * load**3 for t, load in pairs) / sum(t for t, _ in pairs)) ** (1 / 3))


def adjusted_spectrum(reference: Spectrum, mean: float) -> Spectrum:
    """Change a reference load spectrum so that it has the cubic mean `mean` and still reaches full load.

    Time is taken evenly from all steps, and given to the full load or to a step at half the mean.
    """
    cube = cubic_mean(reference) ** 3
    load = 1.0 if mean**3 > cube else mean / 2
    moved = (mean**3 - cube) / (load**3 - cube)
    times = {share: (1 - moved) * time for time, share in reference}
    times[load] = times.get(load, 0.0) + moved
    return tuple((times[share], share) for share in sorted(times, reverse=True) if times[share] > 0)


@formula("t_d", "FEM 9.511")
def daily_time(t: Duration, n_days: Number) -> Duration:
    """Mean daily running time."""
    return t / n_days


@formula("t_250", "FEM 9.511")
def rated_daily_time(t_d: Duration, n_year: Number, n_basis: Number) -> Duration:
    """Daily running time that gives the same hours a year in the standard's number of working days."""
    return t_d * n_year / n_basis


@formula("L_h", "FEM 9.511")
def running_life(t_d: Duration, n_days: Number, L_class: Duration) -> Duration:
    """Total running time over the service life, but no less than that of the hoist's time class."""
    return maximum(t_d * n_days, L_class)
