"""Sizes a gear unit on its own: the gearbox of a hoist, given another duty and free shaft ends."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from pkgutil import resolve_name

from hoist.errors import InputError, NoDesignError
from hoist.ledger import Ledger
from hoist.message import Verbatim
from hoist.reading import defaults_used
from hoist.sizing.advice import add_advice
from hoist.sizing.catalogue_notes import note_catalogues
from hoist.sizing.concepts.interface import SizeAlone
from hoist.sizing.design import UnitDesign
from hoist.sizing.drift import warn_of_drift
from hoist.sizing.drive.transmission import UnitTask, record_task
from hoist.sizing.tools.aims import AIMS, Aim
from hoist.spec import UnitSpec
from hoist.spec.concepts import concept_named
from hoist.spec.given import marked
from hoist.stated import record_stated

REACH = 1.5  # beyond a concept's usual ratios by this factor, it is not worth offering as an alternative


def size_unit(spec: UnitSpec, concept: str | None = None) -> UnitDesign:
    """Size and prove the unit, as `hoist.size` does. `concept` overrides the spec's."""
    given = spec.gearbox
    concept = concept_named(concept or given.concept).name
    if concept != given.concept and (given.stage or given.shaft or given.housing):
        raise InputError(
            f"the spec's gearbox parts are those of {given.concept}; leave them out for {concept}"
        )
    try:
        if wishes := given.unfollowed(concept):
            raise NoDesignError("this concept cannot follow {}", Verbatim(", ".join(wishes)))
        return _no_worse(_size(spec, concept))
    except NoDesignError as error:
        add_advice(error, spec, concept)
        raise


def _no_worse(design: UnitDesign) -> UnitDesign:
    """The design, or one sized for another objective if steps in size make that better in this one too."""
    if design.unit.rivals is not None or not design.ok or design.spec.frozen.sizes:
        return design
    aim = AIMS[design.spec.gearbox.objective]
    return min((design, *other_units(design)), key=lambda each: aim.standing(each.ledger, each.estimate))


def other_units(design: UnitDesign) -> Iterator[UnitDesign]:
    """The search's other best units in mass, size or cost, or else those for the other objectives."""
    spec, rivals = design.spec, design.unit.rivals
    aims = [aim for name, aim in AIMS.items() if name != spec.gearbox.objective]
    tries: Iterable[tuple[Aim | None, SizeAlone | None]] = (
        ((aim, None) for aim in aims) if rivals is None else ((None, rival) for rival in rivals)
    )
    for aim, rival in tries:
        with suppress(NoDesignError):
            yield _size(spec, design.concept, aim, rival)


def reaches(spec: UnitSpec, concept: str) -> bool:
    """Whether the ratio is near enough to the concept's usual ones for a sizing to be worth its time."""
    return concept_named(concept).standing_alone.suits(spec.transmission.wanted_ratio, REACH)


def _size(spec: UnitSpec, concept: str, aim: Aim | None = None, rival: SizeAlone | None = None) -> UnitDesign:
    size: SizeAlone = rival or resolve_name(concept_named(concept).standing_alone.sizing)
    ledger = Ledger()
    spec = marked(spec, ledger.given)
    record_task(ledger, spec.transmission)
    note_catalogues(ledger, spec)
    try:
        unit = size(ledger, UnitTask(spec, aim))
    except NoDesignError as error:
        error.ledger = ledger
        record_stated(ledger)
        raise
    design = UnitDesign(spec, concept, unit, ledger, defaults_used(spec))
    warn_of_drift(design)
    record_stated(ledger)
    return design
