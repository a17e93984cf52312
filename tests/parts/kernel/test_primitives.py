import pickle

from parts.rope_guide import stud


def test_an_outline_with_an_arc_gives_the_same_bytes_wherever_it_lies_in_memory():
    studs = [stud(10, 20) for _ in range(30)]
    assert len({pickle.dumps(each) for each in studs}) == 1
