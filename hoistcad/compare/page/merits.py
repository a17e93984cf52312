"""The tags of an alternative design on the comparison's page, which shows all concepts together."""

from collections.abc import Sequence

from hoistcad.compare.records import Entry
from hoistcad.model.alternatives import Listed
from hoistcad.text.language import Language


def merits(
    entries: Sequence[Entry], entry: Entry, listed: Listed, language: Language
) -> list[tuple[str, bool]]:
    """Each tag, and whether it holds among all concepts. The others name the concept in which they hold."""
    say, concept = language.say, entry.concept
    words = {
        "mass": (say("lightest of all"), say("lightest {concept}", concept=concept)),
        "size": (say("smallest of all"), say("smallest {concept}", concept=concept)),
        "cost": (say("cheapest of all"), say("cheapest {concept}", concept=concept)),
    }
    everyone = [each for other in entries for each in other.plotted]
    tags = []
    for measure in listed.best:
        overall = getattr(listed, measure) <= min(getattr(each, measure) for each in everyone)
        if len(everyone if overall else entry.plotted) > 1:  # a design without a rival is best in nothing
            tags.append((words[measure][not overall], overall))
    return tags
