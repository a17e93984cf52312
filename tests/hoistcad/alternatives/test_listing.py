"""A concept that cannot do the job says why, and names those that can."""

import pytest

SLOW = """
[load]
capacity = "1 t"
speed = "9 m/min"
lift = "4 m"
[reeving]
falls = 2
[motor]
poles = 4
[drum]
diameter = "300 mm"
"""


@pytest.mark.slow
def test_two_spur_stages_refuse_a_ratio_of_75_and_name_who_reaches_it(run, tmp_path):
    (tmp_path / "slow.toml").write_text(SLOW)
    status, _, error = run("size", "slow.toml", "--concept", "spur2")
    why, _, able = error.partition("Concepts that meet these requirements:")
    assert status == 1
    assert "ratio" in why
    assert "spur3" in able and "planetary" in able and "spur2" not in able
