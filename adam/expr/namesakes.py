"""Names that do not mean what they seem to: one variable on both sides of a join, or one that hides the subject's."""

import ast
from abc import abstractmethod

import numpy as np

from adam.data.issues import Concern
from adam.data.records import Records
from adam.data.scope import Scope, View
from adam.data.values import Value, alike, same_number
from adam.expr.syntax import Expr, name_of, shortened

SELF_COMPARISON = "self_comparison"


class Joined(View):
    """Records side by side."""

    @abstractmethod
    def in_full(self, name: str) -> str:
        """The name with its owner in front: `this.`, or the other dataset's name."""


def check_sides(expr: Expr, left: ast.expr, right: ast.expr, scope: Joined) -> None:
    """Reports a comparison or a difference whose two sides were surely meant to come from two records."""
    names = [Expr("", side).names for side in (left, right)]
    if not all(names):
        return
    for bare, marked in (names, names[::-1]):
        for name in bare:
            if f"this.{name}" in marked and scope.in_full(name) == f"this.{name}":
                advice = f"{scope.name} has no {name} of its own, so both are the current record's."
                return _report(expr, name, f"{advice} Name a variable of {scope.name}.", scope)
    one, two = _offsets(left, scope), _offsets(right, scope)
    if one[0] in two or two[0] in one:
        name = names[0][0].rpartition(".")[2]
        return _report(expr, name, f"A bare name is first {scope.name}'s; this.{name} is the current record's.", scope)


def _report(expr: Expr, name: str, advice: str, scope: Scope) -> None:
    cause = f'{name} is compared with itself in "{shortened(expr.text)}"'
    scope.report(Concern(SELF_COMPARISON, cause, advice=advice, variables=(name,)))


def _offsets(node: ast.expr, scope: Joined) -> list[object]:
    """The shapes of A + 1 + B, A + 1 and A. A constant at the end makes no difference."""
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub):
        rest = _offsets(node.left, scope)
        return rest if isinstance(node.right, ast.Constant) else [_shape(node, scope), *rest]
    return [_shape(node, scope)]


def _shape(node: object, scope: Joined) -> object:
    """Equal for two trees that differ only in how they spell their variables."""
    match node:
        case ast.Name() | ast.Attribute():
            return scope.in_full(name_of(node))
        case ast.Call():
            return name_of(node.func), _shape(node.args, scope)
        case ast.AST():
            return type(node), [_shape(child, scope) for _, child in ast.iter_fields(node)]
        case list():
            return [_shape(each, scope) for each in node]
    return (node,)


def check_hiding(name: str, value: Value, scope: Scope) -> None:
    """Reports the records whose input has another value under a name that the subjects' dataset derives."""
    records = scope.behind if type(scope) is View else scope
    if not isinstance(records, Records) or not (subjects := records.subjects) or name in records.stored:
        return
    if not (derived := subjects.own(name)) or not records.holds_locally(name):
        return
    derived = derived.take(records.subject_rows)
    differs = ~derived.missing
    if derived.kind == value.kind:
        ours, theirs = (each.data for each in alike([value, derived]))
        differs &= ~same_number(ours, theirs) if value.kind == "number" else ours != theirs
    if differs.any():
        cause = f"{name} is the input's variable here, which hides another value in {subjects.name}"
        advice = f"Write {subjects.name}.{name} or {next(iter(records.domains))}.{name} to choose."
        scope.report(
            Concern("hidden_subject_variable", cause, advice=advice, variables=(name,)), np.flatnonzero(differs)
        )
