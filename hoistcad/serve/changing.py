"""What a change in one field does to the spec: to its own key, and to keys that go with it or against it."""

from collections.abc import Mapping
from contextlib import suppress

from hoist.errors import InputError
from hoist.sizing.alternatives import in_the_way
from hoistcad.serve.draft import Draft
from hoistcad.serve.editing import is_under, with_value, without
from hoistcad.serve.places import STEP, required_in, rule_at, value_of, values_in

CONCEPT = "gearbox.concept"
# Each of these keys states in another way what its rivals state.
RIVALS = {
    "duty.group": ("duty.cubic_mean", "duty.daily_time", "duty.history"),
    "duty.cubic_mean": ("duty.group", "duty.history"),
    "duty.daily_time": ("duty.group", "duty.history"),
    "duty.history": ("duty.group", "duty.cubic_mean", "duty.daily_time"),
    "transmission.ratio": ("transmission.output_speed",),
    "transmission.output_speed": ("transmission.ratio",),
}


def changed(draft: Draft, place: str, text: str, sized: Mapping[str, str]) -> Draft:
    """The draft with a field's text at its place; an empty one leaves the key out.

    `sized` has the values that the last design was given, for the keys without which this one cannot be.
    """
    rule_at(place)
    if not text.strip():
        return without(draft, [place])
    if rivals := _rivals(draft, place, text):
        draft = without(draft, rivals)
    given = dict(values_in(draft.source().tables))
    free = {own: exact for own, exact in sized.items() if own not in given}
    entered = _with(draft, {own: free[own] for own in _required_beside(place) if own in free} | {place: text})
    if free.get(place) == text and not _is_accepted(entered) and _is_accepted(draft):
        return _with_company(entered, place, free)
    return entered


def _with(draft: Draft, texts: Mapping[str, str]) -> Draft:
    for place, text in texts.items():
        draft = with_value(draft, place, value_of(text, rule_at(place)))
    return draft


def _is_accepted(draft: Draft) -> bool:
    try:
        draft.spec()
    except InputError:
        return False
    return True


def _with_company(draft: Draft, place: str, free: Mapping[str, str]) -> Draft:
    """Some sizes are given only together, as a seat with its shaft's bearing. Pin those too."""
    table = place[: place.find("]") + 1] or place.rpartition(".")[0]
    given = dict(values_in(draft.source().tables))
    others = {own: text for own, text in free.items() if is_under(own, table) and own not in given}
    # One more is mostly enough. Else the whole table is pinned.
    for company in (*({own: text} for own, text in others.items()), others):
        if _is_accepted(fuller := _with(draft, company)):
            return fuller
    return draft


def _rivals(draft: Draft, place: str, text: str) -> list[str]:
    """The given keys and tables that cannot stay beside this value."""
    rivals = list(RIVALS.get(place, ()))
    if place == CONCEPT:
        with suppress(InputError):  # with a fault, it is not known which parts belong to the concept
            spec, concept = draft.spec(), rule_at(place).read(text)
            rivals = [*in_the_way(spec, concept), "frozen"] if concept != spec.gearbox.concept else []
    given = draft.source().lines
    return [rival for rival in rivals if any(is_under(own, rival) for own in given)]


def _required_beside(place: str) -> list[str]:
    """The required keys of the entry that this key is in, such as a shaft's seat, and of those before it."""
    table = place.rpartition(".")[0]
    outer, _, last = table.rpartition(".")
    entry = STEP.fullmatch(last)
    if not (entry and entry[2]):
        return []
    return [key for n in range(1, int(entry[2]) + 1) for key in required_in(f"{outer}.{entry[1]}[{n}]")]
