"""Mends the text that the kernel's STEP writer gives: letters beyond ASCII, and what differs between runs."""

import itertools
import re

PRESENTATION = b"MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION"
REFERENCE = re.compile(rb"#(\d+)")


def mended(step: bytes) -> bytes:
    return _escaped(_counted_from_one(_styles_in_order(step)))


def _escaped(step: bytes) -> bytes:
    """The kernel writes UTF-8, and may break a line inside a letter; ISO 10303-21 wants hex codes."""

    def escape(run: re.Match[bytes]) -> bytes:
        letters = re.sub(rb"\s", b"", run[0]).decode()
        return b"\\X2\\" + letters.encode("utf-16-be").hex().upper().encode() + b"\\X0\\"

    return step if step.isascii() else re.sub(rb"[\xc0-\xff](?:\s*[\x80-\xbf]|[\xc0-\xff])+", escape, step)


def _counted_from_one(step: bytes) -> bytes:
    """Renumber the instances, which the kernel counts through all files that a process writes."""
    numbers = itertools.count(1)

    def renumber(instance: re.Match[bytes]) -> bytes:
        rest = re.sub(rb"\r?\n *", b"", instance[1])
        return b"NEXT_ASSEMBLY_USAGE_OCCURRENCE('%d'%s" % (next(numbers), rest)

    return re.sub(rb"(?s)NEXT_ASSEMBLY_USAGE_OCCURRENCE\(\s*'\d+'(.*?\$\s*\);)", renumber, step)


def _styles_in_order(step: bytes) -> bytes:
    """The colours close the file, in the order of their addresses in memory. Sort them by their products."""
    start = step.rindex(b"#", 0, step.index(b" = " + PRESENTATION + b"("))
    end = step.rindex(b"ENDSEC;")
    found = re.findall(rb"#(\d+)=(.*?);", re.sub(rb"\s", b"", step[start:end]))
    entities: dict[bytes, bytes] = dict(found)
    numbers: dict[bytes, int] = {}

    def visit(old: bytes) -> None:
        if old in entities and old not in numbers:
            numbers[old] = int(found[0][0]) + len(numbers)
            for reference in REFERENCE.findall(entities[old]):
                visit(reference)

    def context(old: bytes) -> int:
        return int(REFERENCE.findall(entities[old])[-1])

    presentations = [old for old, text in entities.items() if text.startswith(PRESENTATION)]
    for old in [*sorted(presentations, key=context), *entities]:
        visit(old)
    styles = b"".join(b"#%s = %s;\n" % (old, entities[old]) for old in numbers)
    return step[:start] + REFERENCE.sub(lambda r: b"#%d" % numbers.get(r[1], int(r[1])), styles) + step[end:]
