"""A random consistent train, with values hidden, gives back exactly those that the rest determine.

Every value is a product of powers of the free ones, so linear algebra on the exponents says which they are.
"""

import math

import numpy as np
import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st

from hoist.errors import InputError
from hoist.solving import solve

UNITS = {
    "speed": "1/s", "torque": "N*mm", "power": "N*mm/s", "input_power": "N*mm/s", "diameter": "mm",
    "force": "N", "velocity": "mm/s", "stroke": "mm", "time": "s",
}  # fmt: skip
KINDS = ("spur", "bevel", "worm", "chain", "belt", "planetary", "bearing")
EFFICIENCIES = st.floats(0.4, 0.99)
STAGES = st.lists(st.tuples(st.sampled_from(KINDS), st.floats(0.4, 12), EFFICIENCIES), min_size=1, max_size=4)
ENDS = st.tuples(st.floats(1, 50), st.floats(1e3, 1e5), EFFICIENCIES, st.floats(50, 900), st.floats(1, 60))


def train(kinds, free):
    """Every value of a train, worked from the motor to the load."""
    speed, torque, efficiency, diameter, time, *rest = free
    drawn = math.tau * speed * torque / efficiency
    values = {"motor.efficiency": efficiency, "motor.input_power": drawn}
    for k in range(len(kinds) + 1):
        if k:
            ratio, eta = 1 if kinds[k - 1] == "bearing" else rest[2 * k - 2], rest[2 * k - 1]
            values |= {f"stage{k}.ratio": ratio, f"stage{k}.efficiency": eta}
            speed, torque = speed / ratio, torque * ratio * eta
        shaft = {0: "motor", len(kinds): "output"}.get(k, f"shaft{k}")
        power = math.tau * speed * torque
        values |= {f"{shaft}.speed": speed, f"{shaft}.torque": torque, f"{shaft}.power": power}
    velocity = math.pi * diameter * speed
    return values | {
        "drive.ratio": free[0] / speed,
        "drive.efficiency": power / drawn,
        "output.diameter": diameter,
        "output.force": 2 * torque / diameter,
        "output.velocity": velocity,
        "output.time": time,
        "output.stroke": velocity * time,
    }


def determined(kinds, free, known):
    values = train(kinds, free)
    doubled = [train(kinds, [x * (1 + (i == j)) for j, x in enumerate(free)]) for i in range(len(free))]
    powers = {key: [round(math.log2(each[key] / values[key])) for each in doubled] for key in values}
    rows = [[0] * len(free), *(powers[key] for key in known)]
    rank = np.linalg.matrix_rank(rows)
    return {key for key in values if np.linalg.matrix_rank([*rows, powers[key]]) == rank}


def table(kinds, values, known):
    drive = {"motor": {"efficiency": "?"}, "output": {}}
    drive["stage"] = [{"kind": kind, "efficiency": "?"} for kind in kinds]
    places = {"drive": drive, **drive, **{f"stage{k}": stage for k, stage in enumerate(drive["stage"], 1)}}
    for key in known:
        scope, name = key.split(".")
        places[scope][name] = f"{values[key]:.15e} {UNITS[name]}" if name in UNITS else values[key]
    return {"drive": drive}


@pytest.mark.slow
@seed(7)
@settings(max_examples=250, deadline=None, database=None)
@given(STAGES, ENDS, st.randoms(use_true_random=False), st.integers(2, 16))
def test_hidden_values_come_back(stages, ends, random, count):
    kinds, free = [stage[0] for stage in stages], [*ends, *(x for stage in stages for x in stage[1:])]
    values = train(kinds, free)
    keys = [key for key in values if not key.startswith("shaft")]
    known = random.sample(keys, min(count, len(keys)))
    expected = determined(kinds, free, known)
    try:
        ledger = solve(table(kinds, values, known)).ledger
    except InputError as error:
        assert "would settle it" in str(error)
        assert all(any(key in determined(kinds, free, [one]) for one in known) for key in expected)
        return
    found = {key: step.value for key, step in ledger.steps.items() if key in values}
    assert found == pytest.approx({key: values[key] for key in expected}, rel=1e-9)
    assert not ledger.failed
    for note in ledger.notes.get("warnings", []):
        if "would settle it" in note:
            assert_settled(note, kinds, free, known)


def assert_settled(note, kinds, free, known):
    """What the note advises determines what it calls open."""
    missing, advice = note.removeprefix("Too little is given for ").split(" would settle it: ")
    missing, advice = (
        text.replace("[", "").replace("]", "").rstrip(".").split(", ")
        for text in (missing.split(". ")[0], advice)
    )
    for added in [advice] if "together" in note else [[key] for key in advice]:
        assert determined(kinds, free, [*known, *added]) >= set(missing)
