"""What a change in one field does to the spec: to its own key, and to keys that go with it or against it."""

from collections.abc import Mapping
from contextlib import suppress

from hoist.errors import InputError
from hoist.files.fields import Rule
from hoist.message import Message, Verbatim
from hoist.sizing.alternatives import in_the_way
from hoistcad.serve.draft import Draft
from hoistcad.serve.editing import is_under, with_value, without
from hoistcad.serve.places import STEP, content_at, required_in, value_of, values_in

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
    _rule(place)
    if not text.strip():
        return without(draft, [place])
    if rivals := _rivals(draft, place, text):
        draft = without(draft, rivals)
    given = dict(values_in(draft.source().tables))
    needed = {own: sized[own] for own in _companions(place) if own in sized and own not in given}
    for own, own_text in (needed | {place: text}).items():
        draft = with_value(draft, own, value_of(own_text, _rule(own)))
    return draft


def _rule(place: str) -> Rule:
    if not isinstance(rule := content_at(place), Rule):
        raise InputError(Message("{} is no key of a spec", Verbatim(place)))
    return rule


def _rivals(draft: Draft, place: str, text: str) -> list[str]:
    """The given keys and tables that cannot stay beside this value."""
    rivals = list(RIVALS.get(place, ()))
    if place == CONCEPT:
        with suppress(InputError):  # with a fault, it is not known which parts belong to the concept
            spec, concept = draft.spec(), _rule(place).read(text)
            rivals = [*in_the_way(spec, concept), "frozen"] if concept != spec.gearbox.concept else []
    given = draft.source().lines
    return [rival for rival in rivals if any(is_under(own, rival) for own in given)]


def _companions(place: str) -> list[str]:
    """The required keys of the entry that this key is in, such as a shaft's seat, and of those before it."""
    table = place.rpartition(".")[0]
    outer, _, last = table.rpartition(".")
    entry = STEP.fullmatch(last)
    if not (entry and entry[2]):
        return []
    return [key for n in range(1, int(entry[2]) + 1) for key in required_in(f"{outer}.{entry[1]}[{n}]")]
