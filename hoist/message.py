"""Texts that keep their template and their values, so that a document can give them in another language.

A text without values needs nothing of this: it is a plain string, and its own key in the catalogue.
"""


class Message(str):
    """A finished English text. Among its values, texts are translated in turn, unless they are `Verbatim`.

    >>> rope = Message("Rope of {:g} mm", 9.5)
    >>> rope, rope.template, rope.values
    ('Rope of 9.5 mm', 'Rope of {:g} mm', (9.5,))
    """

    __slots__ = ("template", "values")
    template: str
    values: tuple[object, ...]

    def __new__(cls, template: str, *values: object) -> "Message":
        message = str.__new__(cls, template.format(*values))
        message.template, message.values = template, values
        return message

    def __getnewargs__(self) -> tuple[str, str]:  # type: ignore[override]
        return "{}", super().__str__()  # pickle and copy then restore the template and the values

    def __str__(self) -> str:
        return self  # so that `str(error)` is still the message that was raised

    def lower(self) -> "Message":
        """A name as it stands inside an English sentence. Its translation stays as it is."""
        message = Message("{}", super().lower())
        message.template, message.values = self.template, self.values
        return message


class Verbatim(str):
    """A text that is never translated: a file's name, a column's heading, or anything that a user types."""


def filled(template: str, *values: object) -> str:
    """The template with its values. A text without values is taken as it is, with any braces in it.

    >>> filled("wall {:g}", 8.0), filled("{steel}")
    ('wall 8', '{steel}')
    """
    return Message(template, *values) if values else template


def joined(*items: object, by: str = ", ") -> str:
    """A list whose items are translated one by one. Empty texts are left out.

    >>> joined("cast", "", Message("wall {:g}", 8.0))
    'cast, wall 8'
    """
    kept = [item for item in items if item != ""]
    if len(kept) == 1 and isinstance(kept[0], str):
        return kept[0]
    return Message(by.join(["{}"] * len(kept)), *kept)
