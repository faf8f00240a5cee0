"""The step that stacks imputed copies of some parameters."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated, Literal, Self

import numpy as np
from pydantic import Field, model_validator

from adam.data import groups
from adam.data.columns import Array
from adam.data.values import Misuse, Value, significant
from adam.derive.ordering import refuse_ties
from adam.derive.records import COPY, Records
from adam.derive.results import DESCRIBED, identity, per_subject
from adam.derive.step import Context, Effect, Setting, clause
from adam.derive.windows import IS_BASELINE, TABLE, VISIT, NamedTable
from adam.errors import DataError, hint
from adam.expr.evaluate import holds
from adam.expr.functions import as_text
from adam.spec.model import Expression, Many, Name
from adam.stats.chained_equations import Column, TooFew, complete
from adam.stats.imputation_models import Method

MAX_IMPUTATIONS = 10_000


class Impute(Setting):
    """Add `imputations` complete copies, numbered by IMPNUM, of some parameters of another dataset: a record for every
    subject who meets `where`, parameter and visit. Drawn values have DTYPE MI. Later steps keep the copies apart, so
    `parameter` and `baseline` derive composites and change within each.

    Each `by` group is imputed alone, by chained equations in visit order: a value is predicted from all the others and
    from the subjects' `predictors`, whose own gaps are imputed on the way. Numbers use predictive mean `matching`, text
    with two values `logistic` regression and other text `discriminant` analysis, unless `methods` says otherwise;
    `logistic` also fits ordered values. `chained: false` predicts from `predictors` only, and `change` models the
    change from baseline. `imputations: percent_missing` takes the worst percentage of any group, rounded up."""

    key = "impute"

    source: Name = Field(alias="from")
    parameters: Many[Name] = Field(min_length=1)
    table: NamedTable
    visits: Many[str] = ()
    using: Name = "ANL01FL"
    where: Expression | None = None
    by: Many[Name] = ()
    predictors: Many[Name] = ()
    methods: dict[Name, Method] = Field(default_factory=dict)
    chained: bool = True
    change: bool = False
    imputations: Annotated[int, Field(ge=1, le=MAX_IMPUTATIONS)] | Literal["percent_missing"]
    donors: int = Field(default=5, ge=1)
    rounds: int = Field(default=20, ge=1, le=1000)
    seed: int = Field(ge=0)
    name: str | None = None
    too_few: Literal["error", "warn"] = "error"

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        names, variables = [visit.visit for visit in self.table.visits], [*self.parameters, *self.predictors]
        for visit in set(self.visits) - set(names):
            raise self.error(f"{visit} is no visit of {self.table.name}.{hint(visit, names)}")
        for name in self.methods.keys() - set(variables):
            raise self.error(f"`methods` names {name}, which is no parameter or predictor.{hint(name, variables)}")
        if len(set(variables)) < len(variables):
            raise self.error("a parameter or predictor is listed twice.")
        if self.change and not self._baselines.any():
            raise self.error("`change` needs the baseline among the visits.")
        return self

    @property
    def by_subject(self) -> bool:
        return False

    @property
    def _positions(self) -> Array:
        return np.array(
            [at for at, each in enumerate(self.table.visits) if not self.visits or each.visit in self.visits]
        )

    @property
    def _baselines(self) -> Array:
        return np.array([self.table.visits[at].is_baseline for at in self._positions])

    def effects(self) -> Iterator[Effect]:
        only, source = self.parameters, self.source
        theirs = ["USUBJID", "PARAMCD", "AVISIT", "BASETYPE", "AVAL", self.using]
        visits = ", ".join(self.table.visits[at].visit for at in self._positions)
        count = self.imputations if isinstance(self.imputations, int) else "as many as the worst percentage missing"
        method = f"One record per imputation ({count}), subject{clause(self.where)}, parameter and visit ({visits})."
        yield Effect((), method, [self.where], parameters=only)
        yield Effect(("IMPNUM", "IMPMODEL", "BASETYPE", "AVISIT", "AVISITN", *DESCRIBED), method, parameters=only)
        methods = ", ".join(dict.fromkeys(self.methods.get(code, "matching") for code in only))
        predictors = [*(["the other parameters and visits"] if self.chained else []), *self.predictors]
        method = (
            f"AVAL of {source} with {self.using}. Where there is none, DTYPE is MI and "
            f"{'the change from baseline' if self.change else 'the value'} is drawn ({methods}; seed {self.seed}) "
            f"within {', '.join(self.by) or 'all subjects'}, given {', '.join(predictors) or 'no predictor'}."
        )
        yield Effect(("AVAL", "DTYPE"), method, [*self.by, *self.predictors], source, theirs, only)
        yield Effect(
            ("ADT", "ADY", "SRCDOM", "SRCSEQ"),
            f"Of the observed record of {source}.",
            (),
            source,
            [*theirs, "ADT", "ADY", "ASEQ"],
            only,
        )
        yield Effect((self.using,), "Y on every record.", parameters=only, codelist=("Y",))
        yield from self.set_effects(" on the imputed copies", only)

    def run(self, records: Records, context: Context) -> Records:
        subjects, source = per_subject(records), context.source(self.source)
        subjects = subjects.take(holds(self.where, subjects))
        subjects = subjects.take(np.argsort(groups.ranks(subjects.get("USUBJID"))[0]))
        rows = self._observed(subjects, source)
        values = source.get("AVAL", "number").take(rows.ravel()).data.reshape(rows.shape)
        offset = np.zeros_like(values)
        if self.change:
            known = np.asarray(~np.isnan(values[:, self._baselines]).any(axis=(1, 2)))
            if not known.all():
                subjects.warn(
                    f"with no baseline there is no change to impute: {subjects.describe(np.flatnonzero(~known))}"
                )
            subjects, rows, values = subjects.take(known), rows[known], values[known]
            offset = values[:, self._baselines][:, :1] + np.zeros_like(values)
        try:
            drawn = self._drawn(subjects, values - offset) + offset
        except TooFew as few:
            message = f"too few subjects to impute{f' {self.name}' if self.name else ''}: {few}."
            if self.too_few == "error":
                raise DataError(f"{message} Use fewer predictors, parameters, visits or groups.") from None
            records.warn(f"{message} This model has no records.")
            drawn = np.empty((0, *values.shape))
        completed = np.where(np.isnan(values), drawn, values)
        return records.append(self._stacked(subjects, source, rows, completed, context).compute(self.sets))

    def _observed(self, subjects: Records, source: Records) -> Array:
        """Positions in the source as subjects x visits x parameters; -1 where there is no result."""
        chosen = source.flagged(self.using) & ~source.get("AVAL", "number").missing
        if self.table.basetype:
            chosen &= source.get("BASETYPE", "text").is_in([self.table.basetype])
        visits = [self.table.visits[at].visit for at in self._positions]
        places = [replace(source, subjects=subjects).subject_rows]
        for name, wanted in (("AVISIT", visits), ("PARAMCD", list(self.parameters))):
            text = source.get(name, "text")
            places.append(text.per_label([wanted.index(each) if each in wanted else -1 for each in text.labels], -1))
        rows = np.flatnonzero(chosen & (np.min(places, axis=0) >= 0))
        grid = np.full((subjects.size, len(visits), len(self.parameters)), -1)
        cells = (places[0][rows] * grid.shape[1] + places[1][rows]) * grid.shape[2] + places[2][rows]
        advice = "A visit can have only one analysis record."
        refuse_ties(source.take(rows), cells, grid.size, np.ones(len(rows), bool), advice)
        grid.flat[cells] = rows
        return grid

    def _drawn(self, subjects: Records, values: Array) -> Array:
        for name in self.by:
            if len(bad := np.flatnonzero(subjects.get(name).missing)):
                raise DataError(f"{name} is missing, so these subjects are in no group: {subjects.describe(bad)}")
        key = groups.sort_key([subjects.get(name) for name in self.by], subjects.size)
        members = [np.flatnonzero(key == each) for each in np.unique(key)]
        count = self.imputations
        if count == "percent_missing":
            worst = max((100 * np.isnan(values[rows]).mean(axis=0).max() for rows in members), default=0)
            count = max(1, math.ceil(significant(np.array(worst))))
        predictors = [column for name in self.predictors if (column := self._predictor(subjects, name))]
        drawn = np.empty((count, *values.shape))
        for rows, random in zip(members, np.random.default_rng(self.seed).spawn(len(members)), strict=True):
            columns = [
                Column(
                    f"{code} at {self.table.visits[position].visit}",
                    values[rows, visit, parameter],
                    self.methods.get(code, "matching"),
                    self.methods.get(code) == "discriminant",
                    visit + 1,
                    self.chained,
                )
                for visit, position in enumerate(self._positions)
                for parameter, code in enumerate(self.parameters)
            ]
            try:
                own = [replace(column, values=column.values[rows]) for column in predictors]
                completed = complete(columns + own, count, self.rounds, self.donors, random)[: len(columns)]
            except TooFew as few:
                group = ", ".join(
                    f"{name} {as_text(subjects.get(name).take(rows[:1])).array(1)[0]}" for name in self.by
                )
                raise TooFew(f"in {group}, {few}" if group else str(few)) from None
            drawn[:, rows] = np.stack(completed, axis=2).reshape(count, len(rows), *values.shape[1:])
        return drawn

    def _predictor(self, subjects: Records, name: str) -> Column | None:
        value = subjects.get(name)
        if subjects.size and value.missing.all():
            subjects.warn(f"{name} is missing for every subject, so it predicts nothing.")
            return None
        if value.kind != "text":
            method = self.methods.get(name, "matching")
            return Column(name, value.data, method, method == "discriminant")
        codes = np.where(value.missing, np.nan, groups.ranks(value)[0])
        binary = len(np.unique(value.data[~value.missing])) <= 2
        method = self.methods.get(name, "logistic" if binary else "discriminant")
        if method in ("matching", "normal") or (method == "logistic" and not binary):
            raise Misuse(f"{name} is text, which has no order for `{method}`. Give its numeric code instead.")
        return Column(name, codes, method, True)

    def _stacked(self, subjects: Records, source: Records, rows: Array, completed: Array, context: Context) -> Records:
        subject, visit, parameter = (index.ravel() for index in np.indices(rows.shape))
        position, observed = self._positions[visit], source.take(rows.ravel())
        visits, gap = self.table.visits, rows.ravel() < 0
        one = subjects.take(subject).assign(
            {
                TABLE: Value.constant(self.table.name),
                VISIT: Value("number", position.astype(float)),
                IS_BASELINE: Value.condition(self._baselines[visit]),
                COPY: Value.condition(gap),
                "AVISIT": Value.text(position, [each.visit for each in visits]),
                "AVISITN": Value("number", np.array([each.avisitn for each in visits], float)[position]),
                "ADT": observed.optional("ADT", "date"),
                "ADY": observed.optional("ADY", "number"),
                "DTYPE": Value.constant("MI").only(gap),
                "SRCDOM": Value.constant(source.name).only(~gap),
                "SRCSEQ": observed.optional("ASEQ", "number"),
                self.using: Value.constant("Y"),
            }
            | ({"BASETYPE": Value.constant(self.table.basetype)} if self.table.basetype else {})
            | ({"IMPMODEL": Value.constant(self.name)} if self.name else {})
        )
        for at, code in enumerate(self.parameters):
            one = one.assign(identity(code, context.parameters), parameter == at)
        stacked = one.take(np.tile(np.arange(one.size), len(completed)))
        number = np.repeat(np.arange(len(completed)) + 1.0, one.size)
        return stacked.assign({"IMPNUM": Value("number", number), "AVAL": Value("number", completed.ravel())})
