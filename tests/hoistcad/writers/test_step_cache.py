"""Invariant: a part's STEP file from the cache is the one that would be written now."""

from functools import partial

from assemblies.model import Part
from assemblies.solids import body_of
from hoist.spec.order import OrderSpec
from hoistcad.model.colours import BRIGHT_STEEL
from hoistcad.writers import step
from hoistcad.writers.step_products import Product
from parts.sleeve import sleeve


def test_the_header_names_the_installed_version(monkeypatch):
    body = body_of(Part("Spacer", "Ø20", "E335", "made", "gearbox", partial(sleeve, 20.0, 30.0, 10.0)))
    solid = step._Solid(Product("001", "Spacer"), body, BRIGHT_STEEL, "")
    for version in ("7.1", "7.2"):
        monkeypatch.setattr(step, "__version__", version)
        assert f"hoistcad {version}".encode() in step._part_text("spacer.step", solid, OrderSpec())
