"""A name that the user gave in other words than ours, such as M5 for the drive group 2m."""


class Alias(str):
    """To the calculation it is our name. It carries the user's, for the documents to repeat."""

    words: str

    @classmethod
    def of(cls, name: str, words: str) -> "Alias":
        alias = cls(name)
        alias.words = words
        return alias


def alias_of(value: object) -> str:
    """The user's words for a value, or "" if they are ours."""
    return value.words if isinstance(value, Alias) else ""


def both_names(name: str, ours: str = "") -> str:
    """The user's words, with ours beside them if they differ. `ours` is the name in another language.

    >>> both_names(Alias.of("2m", "M5")), both_names("2m")
    ('M5 (2m)', '2m')
    """
    return f"{name.words} ({ours or name})" if isinstance(name, Alias) else ours or name
