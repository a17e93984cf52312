"""The inspection cover takes its plugs on a lid of any width."""

import math
from itertools import product

import pytest

from hoist.sizing.components.housings.fittings import shortest_hatch, size_hatch


@pytest.mark.parametrize(("wall", "spare"), list(product((5, 6, 8, 12), (0, 7, 30))))
def test_the_plugs_clear_gasket_screws_and_each_other(wall, spare):
    for width in range(30, 120):
        flat = (shortest_hatch(wall, width) + spare + 2.5, 0.0, 40.0), (0.0, 0.0, 40.0)
        hatch = size_hatch(flat, (), width, wall, 1.5)
        ports, plug = (hatch.breather, hatch.filler), hatch.filler.plug
        assert math.dist(*(port.seat for port in ports)) > plug.collar
        for port in ports:
            x, y, _ = port.seat
            assert min(hatch.width / 2 - abs(x), hatch.length / 2 - abs(y)) - hatch.rim >= plug.nominal / 2
            nearest = min(math.dist((x, y), seat[:2]) for seat in hatch.screws.seats)
            assert nearest >= (port.boss_diameter + hatch.screws.room) / 2
