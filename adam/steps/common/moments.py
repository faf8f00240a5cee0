"""What a dataset knows of a date beyond its value: its time, and the text that it was made from."""

import ast
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from adam.expr.formulas import Formula, formula, variable
from adam.expr.internal.spans import Fill, collected, moment
from adam.expr.syntax import Expr, name_of
from adam.spec.study import Dataset
from adam.steps.common.step import Context

_CONVERTED = re.compile(r"date(?:time)?\(([\w.]+)\)")
_NAME = re.compile(r"[A-Z_][\w.]*")


def stem_of(name: str) -> str:
    """AST for ASTDT and for ASTDTM."""
    return re.sub("DTM?$", "", name) if name.endswith(("DT", "DTM")) else ""


def other_end(name: str) -> str:
    """AEENDTC for AESTDTC, AENDT for ASTDT, and the reverse; empty for a name that is neither."""
    swapped = re.sub(r"(ST|EN)(?=DT[CM]?$)", lambda end: "EN" if end[0] == "ST" else "ST", name)
    return swapped if swapped != name else ""


@dataclass(frozen=True)
class Moment:
    of: Expr
    stem: str = ""
    sources: tuple[str, ...] = ()
    fills: Fill = "source"

    @staticmethod
    def of_dose(of: Expr, context: Context) -> "Moment":
        """A dose is timed only if the spec derives its datetime. The text of that may still give just the hour."""
        if isinstance(of.tree, ast.Call) and name_of(of.tree.func) == "datetime":
            return Moment.of_record(of, context)
        stem, subjects = stem_of(name_of(of.tree)), context.study.datasets.get(context.dataset.subject_dataset or "")
        if not (stem and subjects):
            return Moment(of, stem)
        texts = _sources(f"{stem}DTM", replace(context, dataset=subjects), only_timed=True)
        return Moment(of, stem, tuple(f"{subjects.name}.{each}" for each in texts if "." not in each), "date")

    @staticmethod
    def of_record(of: Expr, context: Context) -> "Moment":
        name = name_of(of.tree)
        match of.tree:
            case ast.Call(ast.Name("date" | "datetime"), [ast.Name() | ast.Attribute() as source]):
                return Moment(of, "", (name_of(source),))
            case ast.Call(ast.Name("coalesce"), [ast.Name(first), *_]):
                return Moment(of, stem_of(first), _sources(first, context), "none")
        return Moment(of, stem_of(name), _sources(name, context) if name else ())

    @property
    def first(self) -> Formula:
        return moment(self.of, False, self.stem, self.sources, self.fills)

    @property
    def last(self) -> Formula:
        return moment(self.of, True, self.stem, self.sources, self.fills)

    @property
    def is_given(self) -> Formula:
        """Whether the spec has a date for it, rather than only a text that it left unimputed."""
        return formula("present(moment)", moment=moment(self.of, False, self.stem, (), self.fills))

    @property
    def first_collected(self) -> Formula:
        """As `first`, but before any imputation."""
        known = [collected(name, False) for name in self.sources]
        flag = variable(f"{self.stem}DTF?") if self.stem else None
        return formula("min(when(missing(flag), first), known, None)", flag=flag, first=self.first, known=known)

    def ends(self, context: Context) -> list[str]:
        """The variables that may hold the end of what starts here, the surest first."""
        date = other_end(f"{self.stem}DT")
        texts = [other_end(name) for name in (name_of(self.of.tree), *self.sources) if name.endswith("STDTC")]
        return list(dict.fromkeys([*texts, *((*_sources(date, context), date) if date.endswith("ENDT") else ())]))

    def datetime(self) -> Formula:
        """The datetime variable as it stands, with any imputed time."""
        return variable(f"{self.stem or 'A'}DTM?")


def options_of(dataset: Dataset, key: str) -> Iterator[tuple[int, Any]]:
    """The steps of one kind as the spec has them, each with its position."""
    return ((at, entry[key]) for at, entry in enumerate(dataset.steps) if isinstance(entry, dict) and key in entry)


def _sources(name: str, context: Context, only_timed: bool = False) -> tuple[str, ...]:
    """The variables that a date is made from, in this dataset or in those that it starts from."""
    found: list[str] = []
    datasets, stem = [context.dataset], stem_of(name)
    for dataset in datasets:
        for _, options in options_of(dataset, "date"):
            if isinstance(options, dict) and options.get("into") == stem and not options.get("where"):
                found += [str(options.get("of"))] if options.get("time") or not only_timed else []
        for _, options in options_of(dataset, "compute"):
            if isinstance(options, dict) and not options.get("where"):
                found += [each[1] for each in [_CONVERTED.fullmatch(str(options.get(name)))] if each]
        for _, options in options_of(dataset, "findings") if stem == "A" else ():
            found.append(f"{str(options.get('from') if isinstance(options, dict) else options)[:2]}DTC")
        if (source := context.study.datasets.get(dataset.source or "")) and source not in datasets:
            datasets.append(source)
    return tuple(dict.fromkeys(str(each) for each in found if _NAME.fullmatch(each)))
