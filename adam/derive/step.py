"""What every step declares, and what it may ask of the engine."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, ClassVar

import numpy as np
from pydantic import Field

from adam.data.columns import Array
from adam.derive.records import Records
from adam.expr.evaluate import holds
from adam.expr.syntax import Expr
from adam.spec.model import Expression, Many, Model, Name
from adam.spec.parameters import Parameter
from adam.spec.variables import Attributes
from adam.spec.windows import WindowTable

Read = str | Expr | None
ALL = "*"


@dataclass(frozen=True)
class Effect:
    """How a step arrives at some variables. Planning, lineage and the documented methods all come from this."""

    writes: tuple[str, ...]  # empty for a step that only adds or removes records
    method: str
    reads: Sequence[Read] = ()
    source: str | None = None  # another dataset or domain
    source_reads: Sequence[Read] = ()  # looked for in the source first
    parameters: tuple[str, ...] = ()  # the PARAMCDs that it is limited to
    codelist: tuple[str, ...] = ()


def names_in(reads: Iterable[Read]) -> list[str]:
    found: list[str] = []
    for read in reads:
        found += [*read.names, *read.aggregated_names] if isinstance(read, Expr) else [read] if read else []
    return list(dict.fromkeys(found))


def alone(topic: str, offer: str | None) -> str | None:
    return offer


@dataclass(frozen=True)
class Context:
    """A step may hold only some of the subjects. Where it needs a fact about all of them, such as a test's unit, it
    offers what its own records show, and `agree` gives the lowest offer that any share of the subjects made."""

    source: Callable[[str], Records]
    attributes: Callable[[str], Attributes] = lambda _: Attributes()
    parameters: Mapping[str, Parameter] = field(default_factory=dict)
    windows: Mapping[str, WindowTable] = field(default_factory=dict)
    labels: dict[str, str] = field(default_factory=dict)  # for variables that take their label from the data
    functions: Mapping[str, Callable[..., Any]] = field(default_factory=dict)  # those of the plug-in file
    agree: Callable[[str, str | None], str | None] = alone

    def anywhere(self, topic: str, here: bool) -> bool:
        return self.agree(topic, "" if here else None) is not None


class Step(Model):
    key: ClassVar[str]

    @property
    def by_subject(self) -> bool:
        """Whether a subject's results depend on that subject's records alone."""
        return True

    def defined_parameters(self) -> Iterable[Parameter]:
        return ()

    def effects(self) -> Iterator[Effect]:
        raise NotImplementedError

    def run(self, records: Records, context: Context) -> Records:
        raise NotImplementedError


class Setting(Step):
    """A step that also sets the variables given in capitals."""

    sets: dict[Name, Expression] = Field(default_factory=dict)

    def set_effects(self, where: str = "", parameters: tuple[str, ...] = ()) -> Iterator[Effect]:
        for name, expression in self.sets.items():
            yield Effect((name,), f"{expression.in_full}{where}.", [expression], parameters=parameters)


class Selecting(Step):
    """A step that can be limited to some records of a dataset with parameters."""

    parameters: Many[Name] = ()
    where: Expression | None = None

    def selected(self, records: Records) -> Array:
        chosen = records.get("PARAMCD", "text").is_in(self.parameters) if self.parameters else None
        return narrowed(records, np.ones(records.size, bool) if chosen is None else chosen, self.where)


def narrowed(records: Records, chosen: Array, condition: Expr | None) -> Array:
    """Those of the chosen records that meet a condition, which is not evaluated on the others."""
    if condition is None:
        return chosen
    result = chosen.copy()
    result[chosen] = holds(condition, records.take(chosen))
    return result


def clause(where: Expr | None, word: str = "where") -> str:
    return "" if where is None else f" {word} {where.in_full}"


UNIT = "_unit"
MEASURED = "#measured"
SEQUENCE = "_sequence"  # the input record's --SEQ; for a score, that of its first item
IMPUTATION = ("IMPMODEL", "IMPNUM")
COURSE = ("BASETYPE", *IMPUTATION)  # where a dataset has them, they split a parameter into several courses
SERIES = ("USUBJID", "PARAMCD", *COURSE)


def series_names(records: Records) -> list[str]:
    """What makes records one subject's course of one parameter."""
    return [name for name in SERIES if name not in COURSE or records.holds_locally(name)]


def apart(by: Sequence[str], *sides: Records) -> list[str]:
    """Groups never reach across the copies of a multiple imputation."""
    return [*by, *(name for name in IMPUTATION if name not in by and all(name in side.stored for side in sides))]


def has_result(records: Records) -> Array:
    """Text such as "<5" or "CLOTTED" is no result of a test that is measured in numbers."""
    text = ~records.optional("AVALC", "text").missing & ~records.optional(MEASURED, "condition").true
    return np.asarray(~records.get("AVAL", "number").missing | text)
