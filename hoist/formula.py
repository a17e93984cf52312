"""A formula is a pure function with one `return`. Its text and units are read from the function itself."""

import ast
import inspect
import re
import textwrap
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any, TypeVar

from hoist import maths
from hoist.kinds import Unit, unit_of

Function = TypeVar("Function", bound=Callable[..., Any])

GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "epsilon": "ε", "zeta": "ζ", "eta": "η",
    "theta": "θ", "kappa": "κ", "lam": "λ", "mu": "μ", "nu": "ν", "xi": "ξ", "rho": "ρ", "sigma": "σ",
    "tau": "τ", "phi": "φ", "chi": "χ", "psi": "ψ", "omega": "ω", "Delta": "Δ", "Theta": "Θ", "Phi": "Φ",
}  # fmt: skip
IN_SUBSCRIPTS = re.compile("alpha|beta|gamma|delta|epsilon|sigma|phi")


@dataclass(frozen=True)
class Formula:
    """A formula's function with its symbol and its source: all that a report needs to print it."""

    symbol: str
    source: str
    function: Callable[..., Any]

    @cached_property
    def signature(self) -> inspect.Signature:
        return inspect.signature(self.function, eval_str=True)

    @cached_property
    def unit(self) -> Unit:
        return unit_of(self.signature.return_annotation)

    @cached_property
    def input_units(self) -> dict[str, Unit]:
        return {name: unit_of(p.annotation) for name, p in self.signature.parameters.items()}

    @cached_property
    def _defaults(self) -> dict[str, Any]:
        return {name: p.default for name, p in self.signature.parameters.items()}

    def inputs(self, args: Sequence[Any], kwargs: Mapping[str, Any]) -> dict[str, float]:
        """The arguments of a valid call of the formula, by name. Much faster than `Signature.bind`."""
        names = self._defaults
        inputs = dict(zip(names, map(float, args), strict=False))
        if len(args) < len(names):
            for name in list(names)[len(args) :]:
                inputs[name] = float(kwargs.get(name, names[name]))
        return inputs

    def arguments(self, args: Sequence[Any], kwargs: Mapping[str, Any]) -> dict[str, Any]:
        """The arguments of a valid call by name, with their marks of source."""
        return {**self._defaults, **dict(zip(self._defaults, args, strict=False)), **kwargs}

    @cached_property
    def expression(self) -> str:
        """The formula's right-hand side as Python text. It may use only its arguments and `hoist.maths`."""
        definition = ast.parse(textwrap.dedent(inspect.getsource(self.function))).body[0]
        assert isinstance(definition, ast.FunctionDef)
        match definition.body:
            case [ast.Expr(), ast.Return(value=ast.expr() as value)]:
                names = {node.id for node in ast.walk(value) if isinstance(node, ast.Name)}
                if unknown := names - {*self.input_units, *maths.__all__, "abs"}:
                    raise TypeError(f"formula {definition.name} uses {sorted(unknown)}; pass them in")
                return ast.unparse(value)
        raise TypeError(f"formula {definition.name} must be a docstring and one return statement")


@cache
def spelled(argument: str, unit: Unit) -> str:
    """The symbol that an argument's name stands for.

    >>> [spelled(name, Unit("", "")) for name in ("K_Hbeta", "c_gamma_alpha", "delta_sigma_C", "tan_phi")]
    ['K_Hβ', 'c_γα', 'Δσ_C', 'tan φ']
    """
    first, *rest = argument.split("_")
    if first in ("delta", "tan") and rest and rest[0] in GREEK:
        return ("Δ" if first == "delta" else "tan ") + spelled("_".join(rest), unit)
    base = {("theta", "°C"): "ϑ", ("delta", "K"): "Δϑ"}.get((first, unit.inner)) or GREEK.get(first, first)
    subscript = IN_SUBSCRIPTS.sub(lambda name: GREEK[name[0]], "".join(rest))
    return f"{base}_{subscript}" if subscript else base


FORMULAS: dict[Callable[..., Any], Formula] = {}


def formula(symbol: str, source: str) -> Callable[[Function], Function]:
    """Declare a function as a formula, so that a calculation can record and print it. It stays as it is."""

    def register(function: Function) -> Function:
        FORMULAS[function] = Formula(symbol, source, function)
        return function

    return register
