"""A run on no records. It finds every variable's type and lineage from the spec alone."""

import pandas as pd

from adam.compiler.plan import Plan
from adam.data.domain import Domain
from adam.data.issues import Log
from adam.data.table import Table
from adam.data.values import Value
from adam.runtime.build import Outcome, finished
from adam.runtime.executor import Run
from adam.runtime.inputs import is_usual, missing_value
from adam.spec.study import Study
from adam.spec.variables import standard


def imagined(study: Study, name: str) -> Domain:
    """An empty input with every variable that it could be expected to have."""

    def stand_in(variable: str) -> Value | None:
        expected = is_usual(name, variable) or f"{name}.{variable}" in study.optional
        expected |= len(name) == 2 and variable.startswith(name) and not standard("adam").find(variable)
        expected |= name.startswith("AD") and study.attributes(variable).label is not None
        return missing_value(study, variable) if expected else None

    return Domain(Table(name, pd.DataFrame()), stand_in=stand_in)


def dry_run(plan: Plan) -> Outcome:
    """Its tables have no records, and lack the variables that a pattern such as DM.* would copy."""
    run = Run(plan, lambda name: imagined(plan.study, name), Log())
    for dataset in plan.datasets.values():
        run.derive(dataset)
    tables = {name: finished(run, name)[1] for name in plan.exported}
    return Outcome(plan, "no data", {}, tables, run.lineage, [], None)
