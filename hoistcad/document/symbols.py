"""The symbols of a formula's arguments, and how a symbol is set."""

import re
from collections import Counter, defaultdict
from functools import cache

from hoist.formula import spelled
from hoist.kinds import Unit
from hoist.ledger import Ledger, Step
from hoist.provenance import Provenance
from hoistcad.text.language import SOURCE, Language, catalogue

PART = re.compile(r"([^\W_]+\u0307?)(['′*]?)(?:_([^\W_]+(?:,[^\W_]+)*\*?))?|(.)", re.DOTALL)
WORD = re.compile(r"[a-z]{4}|No\.")
# DIN 743's formulas serve every kind of stress. In torsion, these stand for shear stresses.
IN_SHEAR = {"σ", "σ_K", "σ_a", "σ_mv", "σ_WK", "σ_FK", "σ_ADK"}


@cache
def parts(symbol: str) -> tuple[tuple[str, str, str], ...]:
    """A symbol split into (letters, prime or star, subscript) for each of its letter groups."""
    return tuple(
        (base or other, mark.replace("'", "′"), sub) for base, mark, sub, other in PART.findall(symbol)
    )


def is_slanted(base: str) -> bool:
    """Whether a symbol is printed in italics. Single letters are; words and abbreviations are upright."""
    return base[0].isalpha() and len(base.removeprefix("Δ").removesuffix("\u0307")) <= 1


def is_word(symbol: str) -> bool:
    """Whether a symbol is an English word, such as `size`, and so is not printed beside the step's title."""
    return bool(WORD.match(symbol))


def shown(symbol: str, step: Step, language: Language) -> str:
    """A symbol as it is printed: τ in place of σ in torsion, and a word in its subscript translated."""
    if _in_torsion(step) and symbol in IN_SHEAR:
        return symbol.replace("σ", "τ")
    base, mark, subscript = symbol.partition("_")
    words = {} if language.code == SOURCE else catalogue(language.code)
    return base + words.get(mark + subscript, mark + subscript)


def step_symbol(step: Step, language: Language) -> str:
    """The symbol that a step is printed with. A word is left out, unless a formula follows it."""
    return shown(step.symbol, step, language) if step.formula or not is_word(step.symbol) else ""


def _in_torsion(step: Step) -> bool:
    return ".torsion." in step.key and step.symbol != "τ_mv"  # τ_mv is made from σ_mv


class InputSymbols:
    """Finds the symbols of a formula's inputs.

    An input has the symbol of the step that gave it. Where that is not known, an earlier step of the same
    value may lend a more specific form of the argument's own symbol.
    """

    def __init__(self, ledger: Ledger | None, provenance: Provenance | None = None) -> None:
        self._steps = steps = ledger.steps if ledger else {}
        self._sources = provenance.steps if provenance else {}
        self._places = {key: place for place, key in enumerate(steps)}
        self._firsts: dict[tuple[float | str, str], dict[str, int]] = defaultdict(dict)
        for place, step in enumerate(steps.values()):
            if _stands_in_formulas(step.symbol):
                self._firsts[step.value, step.unit.inner].setdefault(step.symbol, place)

    def symbols(self, step: Step, language: Language) -> dict[str, str]:
        """The symbol to print for each input of a step's formula. No two are alike."""
        units = step.formula.input_units if step.formula else {}
        own, found = {}, {}
        for name, unit in units.items():
            own[name] = shown(spelled(name, unit), step, language)
            earlier = self._earlier(step, name, spelled(name, unit), unit)
            found[name] = self._of_source(step, name, own[name], language) or shown(earlier, step, language)
        result = shown(step.symbol, step, language)
        uses = Counter([result, *own.values(), *(found[n] for n in own if found[n] != own[n])])
        chosen = {name: found[name] if uses[found[name]] == 1 else own[name] for name in own}
        return {name: language.recorded(text) if is_word(text) else text for name, text in chosen.items()}

    def of_steps(self, step: Step, language: Language) -> dict[str, str]:
        """The symbol under which the step that gave each input is printed, if it has one."""
        sources = self._sources.get(step.key, {})
        givers = {name: self._steps[s.name] for name, s in sources.items() if s.kind == "step"}
        return {name: step_symbol(giver, language) for name, giver in givers.items()}

    def _of_source(self, step: Step, name: str, own: str, language: Language) -> str:
        source = self._sources.get(step.key, {}).get(name)
        if source is None or source.kind != "step":
            return ""
        giver = self._steps[source.name]
        # An argument's index may tell apart what the steps tell apart by their headings: a_b and a_t.
        bare = "_" not in giver.symbol and own.partition("_")[0] == giver.symbol
        return (
            own if bare else shown(giver.symbol, giver, language) if _stands_in_formulas(giver.symbol) else ""
        )

    def _earlier(self, step: Step, name: str, own: str, unit: Unit) -> str:
        value, place = step.inputs[name], self._places.get(step.key, 0)
        earlier = [symbol for symbol, at in self._firsts.get((value, unit.inner), {}).items() if at < place]
        if _in_torsion(step):  # pure shear equals its principal stress, but is not taken from it
            earlier = [symbol for symbol in earlier if symbol in IN_SHEAR or not symbol.startswith("σ")]
        for symbol in earlier:
            if _bare(symbol) == _bare(own):
                return symbol
        # A round value may equal an earlier step's by chance, so it proves no link.
        fitting = [symbol for symbol in earlier if _narrows(symbol, own)]
        return fitting[0] if len(fitting) == 1 and float(f"{value:.7g}") != value else own


def _stands_in_formulas(symbol: str) -> bool:
    return len(parts(symbol)) == 1 and not is_word(symbol)


def _narrows(symbol: str, own: str) -> bool:
    """Whether `symbol` is a more specific form of `own`: σ_HG,ref is one of σ_ref, but α_t is none of α_n."""
    (base, _, subscript), (own_base, _, own_subscript) = symbol.partition("_"), own.partition("_")
    letters = iter(subscript)
    return is_word(own) or (_bare(base) == own_base and all(letter in letters for letter in own_subscript))


@cache
def _bare(symbol: str) -> str:
    return re.sub(r"[_,'′*]", "", symbol)
