"""Invariants: a stated number gets one step before its first use, and no other number gets any."""

import ast
import pickle
from pathlib import Path

import numpy as np

import hoist
from hoist.elements.drive import series_ratio
from hoist.elements.pin import mean_stress
from hoist.ledger import Ledger
from hoist.provenance import Source, constant, recorded_as, tabled
from hoist.remembering import remembered
from hoist.stated import STATICS, counted, derived, dimension, record_stated, solved


def test_stated_numbers_become_steps_before_their_formula_and_a_plain_one_stays_untraced():
    ledger = Ledger()
    ledger.calc("eye.stress", mean_stress, solved("force", 600.0, STATICS), dimension("width", 20.0), 3.0)
    record_stated(ledger)
    assert [(s.key, s.symbol, s.value, s.unit.inner, s.origin) for s in ledger.steps.values()] == [
        ("eye.force", "F", 600, "N", "solved"),
        ("eye.width", "b", 20, "mm", "chosen"),
        ("eye.stress", "σ", 10, "N/mm²", "formula"),
    ]
    sources = ledger.provenance().steps["eye.stress"]
    assert list(sources.values()) == [("step", "eye.force"), ("step", "eye.width"), Source("unrecorded")]


def test_derived_arithmetic_is_a_formula_whose_own_inputs_need_sources():
    ledger = Ledger()
    width = derived("net_width", "b - n * d", b=dimension("width", 50.0), n=counted("holes", 2), d=10.0)
    ledger.calc("eye.stress", mean_stress, constant(600), width, constant(2))
    record_stated(ledger)
    ledger = pickle.loads(pickle.dumps(ledger))
    step = ledger.steps["eye.net_width"]
    assert (step.symbol, step.formula.expression, step.value) == ("b′", "b - n * d", 30)
    assert step.formula.function(**step.inputs) == 30 and ledger.steps["eye.holes"].unit.inner == ""
    assert [s.kind for s in ledger.provenance().steps[step.key].values()] == ["step", "step", "unrecorded"]


def test_a_number_is_recorded_once_and_a_namesake_apart():
    ledger, width = Ledger(), dimension("width", 20.0)
    ledger.calc("a.first", series_ratio, width, dimension("width", 21.0))
    ledger.calc("b.second", series_ratio, width, dimension("width", 20.0))
    record_stated(ledger)
    found = ledger.provenance().steps
    assert [source.name for source in found["a.first"].values()] == ["a.width", "a.first.width"]
    assert [source.name for source in found["b.second"].values()] == ["a.width", "b.width"]


def test_a_number_that_has_a_source_keeps_it():
    ledger = Ledger()
    ledger.calc("a.ratio", series_ratio, dimension("bore", tabled("bore", 20.0)), constant(2))
    record_stated(ledger)
    assert list(ledger.steps) == ["a.ratio"]


def test_candidates_stay_arrays():
    assert derived("side", "sqrt(A)", A=dimension("area", np.array([4.0, 9.0]))).tolist() == [2, 3]


def test_a_cache_does_not_hand_one_step_s_number_to_another():
    seats = remembered()(lambda size, row: (size, row, dimension("length", size + 1)))
    row = tabled("height", 7.0), recorded_as("shaft1.bore", 30.0)
    seats(recorded_as("shaft1.seat", 40.0), row)
    size, (height, bore), length = seats(recorded_as("shaft2.seat", 40.0), row)
    assert (size, height, bore, length) == (40, 7, 30, 41) and height.kind == "table"
    assert type(size) is type(bore) is type(length) is float


def test_the_calculation_has_no_other_cache():
    root = Path(hoist.__file__).parent
    assert not [
        path.name
        for package in ("sizing", "elements", "shapes")
        for path in (root / package).rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(node, ast.ImportFrom) and {"cache", "lru_cache"} & {each.name for each in node.names}
    ]


MARKS = {"chosen", "counted", "dimension", "laid_out", "solved"}
BEAM_MODEL = {"FRAME", "MODEL"}


def hidden_arithmetic(source):
    """The lines of the marks whose number is a product, a quotient or a power, there or as a local name."""

    def bound(target, value):
        if isinstance(target, ast.Name):
            yield target.id, value
        elif isinstance(target, ast.Tuple) and isinstance(value, ast.Tuple):
            for pair in zip(target.elts, value.elts, strict=False):
                yield from bound(*pair)

    def multiplies(node):
        if isinstance(node, ast.Lambda):  # a key that picks the worst case
            return False
        if isinstance(node, ast.BinOp) and not isinstance(node.op, ast.Add | ast.Sub):
            return True
        return any(map(multiplies, ast.iter_child_nodes(node)))

    tree, lines = ast.parse(source), set()
    for scope in (*tree.body, *(node for node in ast.walk(tree) if isinstance(node, ast.FunctionDef))):
        nodes = list(ast.walk(scope))
        own = [] if isinstance(scope, ast.ClassDef) else [n for n in nodes if isinstance(n, ast.Assign)]
        products = {name for n in own for name, value in bound(n.targets[0], n.value) if multiplies(value)}
        for call in nodes:
            if isinstance(call, ast.Call) and getattr(call.func, "id", "") in MARKS:
                _, value, *how = call.args
                modelled = BEAM_MODEL & set(map(ast.unparse, how))  # whose results are scaled and combined
                if multiplies(value) or (ast.unparse(value) in products and not modelled):
                    lines.add(call.lineno)
    return sorted(lines)


def test_arithmetic_is_found_in_a_mark_and_behind_a_local_name():
    source = """def prove(a, b):
        area, lever = a * b, a - b
        laid_out("area", area)
        laid_out("lever", lever)
        solved("force", max(a, b**2), STATICS)
        dimension("length", a / 2)
    """
    assert hidden_arithmetic(source) == [3, 5, 6]


def test_no_mark_hides_a_product():
    root = Path(hoist.__file__).parent
    assert not [
        f"{path.relative_to(root)}:{line}"
        for path in root.rglob("*.py")
        if "from hoist.stated import" in (source := path.read_text("utf-8"))
        for line in hidden_arithmetic(source)
    ]
