import importlib
import math
import pkgutil

import numpy as np
import pytest

import hoist.elements
from hoist.formula import FORMULAS, Formula, formula
from hoist.kinds import Force, Length, Torque
from hoist.ledger import SILENT, Ledger, Remedy
from hoist.maths import arcinv, inv


@formula("T", "lever rule")
def moment(F: Force, r: Length) -> Torque:
    """Force times lever."""
    return F * r


def test_a_step_carries_its_formula_inputs_and_units():
    ledger = Ledger()
    assert ledger.scope("drum").calc("torque", moment, 2000, r=100) == 200_000
    step = ledger.steps["drum.torque"]
    assert (step.symbol, step.formula.expression, step.inputs) == ("T", "F * r", {"F": 2000, "r": 100})
    assert (step.shown, step.unit.shown, step.source) == (200, "N·m", "lever rule")


def test_a_value_is_recorded_once():
    ledger = Ledger()
    ledger.calc("torque", moment, 1, 1)
    with pytest.raises(KeyError, match="twice"):
        ledger.calc("torque", moment, 1, 2)


def test_the_silent_ledger_takes_arrays_and_keeps_nothing():
    assert SILENT.scope("a").calc("torque", moment, np.array([1, 2]), 3).tolist() == [3, 6]
    assert not SILENT.steps


@pytest.mark.parametrize("actual", [math.nan, -1.0, 0.0, 1.49])
def test_a_check_fails_on_anything_short_of_its_limit(actual):
    ledger = Ledger()
    ledger.at_least("safety", actual, 1.5, "")
    assert ledger.failed[0].utilisation > 1


def test_every_formula_can_be_printed():
    for module in pkgutil.walk_packages(hoist.elements.__path__, "hoist.elements."):
        importlib.import_module(module.name)
    for declared in FORMULAS.values():
        assert declared.expression and declared.unit and declared.source


def test_a_formula_may_not_hide_an_input():
    def hidden(F: Force) -> Force:
        """Uses a name that a reader of the report would not see."""
        return F * math.e

    with pytest.raises(TypeError, match="math"):
        _ = Formula("F", "", hidden).expression


def test_arcinv_inverts_inv():
    angles = np.radians(np.linspace(1, 70, 50))
    assert arcinv(inv(angles)) == pytest.approx(angles, abs=1e-10)


def test_a_check_has_the_element_and_the_remedies_of_its_scopes():
    ledger = Ledger()
    ledger.at_least("rope.safety", 1, 2, "")
    record = ledger.fork()
    stage = record.mended_by(Remedy.RATIO).train_scope("stage1").scope("rim")
    stage.mended_by(Remedy.STRONGER_TEETH).at_most("gap", 2, 1, "", kind="room")
    rope, gap = record.failed
    assert (rope.kind, rope.element, rope.in_drive_train, rope.remedy) == ("load", "rope", False, Remedy.NONE)
    assert (gap.kind, gap.element, gap.in_drive_train) == ("room", "stage1", True)
    assert record.calls_for(Remedy.RATIO) == record.calls_for(Remedy.STRONGER_TEETH | Remedy.TACKLE) == [gap]
    assert record.fails_only_for(Remedy.RATIO, since=ledger)
    assert not record.fails_only_for(Remedy.TACKLE, since=ledger)
    assert not record.fails_only_for(Remedy.RATIO, since=Ledger())
