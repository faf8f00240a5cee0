"""`definitions:` names constants, lists and formulas for use in expressions."""

import ast
import re

from adam.data.values import Misuse
from adam.expr.aggregates import AGGREGATES
from adam.expr.functions import FUNCTIONS
from adam.expr.syntax import Definition, read, shortened
from adam.spec.nodes import error_at, place_of

_HEAD = re.compile(r"([A-Za-z_]\w*)(?:\(\s*([A-Za-z_]\w*(?:\s*,\s*[A-Za-z_]\w*)*)\s*\))?", re.ASCII)


def read_definitions(entries: object) -> dict[str, Definition]:
    if not isinstance(entries, dict | None):
        raise error_at(entries, "`definitions` holds `name: value` pairs.")
    definitions = {}
    defined: set[tuple[str, str | None]] = set()
    for head, body in (entries or {}).items():
        if not (match := _HEAD.fullmatch(head)):
            raise error_at(head, f"`{head}` is neither a name nor a name with arguments, such as bmi(kg, cm).")
        name, arguments = match[1], tuple(re.findall(r"\w+", match[2] or ""))
        if name in FUNCTIONS or name in AGGREGATES:
            raise error_at(head, f"{name} is a built-in function; choose another name.")
        if len(set(arguments)) < len(arguments):
            raise error_at(head, f"the arguments of `{head}` need different names.")
        # One file may replace what another defines, but not what it defines itself.
        if (key := (name, place.file if (place := place_of(head)) else None)) in defined:
            raise error_at(head, f"{name} is defined twice.")
        defined.add(key)
        definitions[name] = Definition(arguments, _body(head, body))
    return definitions


def _body(head: str, body: object) -> ast.expr:
    if isinstance(body, list) and all(isinstance(each, str) for each in body):
        return ast.List([ast.Constant(str(each)) for each in body], ast.Load())
    if not isinstance(body, str | int | float):
        raise error_at(head, f"`{head}` must be an expression or a list of texts.")
    try:
        return read(" ".join(map(str.strip, str(body).split("\n"))))
    except Misuse as misuse:
        raise error_at(head, f'{misuse} in "{shortened(str(body))}".') from None
