"""Plan, read, derive and check on a cluster. Nothing here writes.

A share's task starts from its input every time, so a lost worker costs only time. It is run once to reach each step
that looks across subjects, deriving just what that step needs, and once to the end.
"""

import operator
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from adam.compiler.plan import Plan, PlannedStep
from adam.derive.lookups import Joining
from adam.errors import plural
from adam.runtime.build import Outcome, Progress
from adam.runtime.dask.connection import Cluster, Future, connect
from adam.runtime.dask.output import Store, assembled, on_piece
from adam.runtime.dask.partitions import Dealt, deal
from adam.runtime.dask.tasks import Account, Job, Round, StepKey, Topic, run_across, run_share
from adam.runtime.inputs import Inputs, Sdtm
from adam.validation import suites


def build_on_cluster(plan: Plan, source: Sdtm, checks: bool, say: Progress, scheduler: str) -> Outcome:
    # A worker has a current folder of its own.
    inputs = Inputs(plan, replace(source, folder=source.folder and source.folder.resolve()), print)
    if checks:
        suites.preload()
    warnings = [
        f"{step} sets USUBJID, so all subjects are built in one task." for step in _steps(plan) if _renames(step)
    ]
    with connect(scheduler) as cluster:
        say("Reading")
        dealt = deal(cluster, inputs, whole=bool(warnings))
        shares = _Shares(cluster, Job(inputs, dealt.chunks, dealt.starts, checks), dealt)
        for step in _steps(plan):
            if dealt.starts and _looks_across(step, dealt):
                say(f"Running {step} on all subjects")
                warnings += shares.exchange((step.dataset, step.number))
        say(f"Deriving {', '.join(plan.exported)} in {plural(len(dealt.parts), 'share')} of the subjects")
        accounts, results = shares.run(None)
        outlines = [each.outline for each in accounts if each.outline]
        assert outlines[0].traced
        plan, lineage = outlines[0].traced
        warnings = [*dealt.warnings, *_condensed([each.warnings for each in accounts]), *warnings]
        store = Store()
        for share, result in enumerate(results):
            store.put(share, cluster.result(result))
        tables = {table.name: table for table in assembled(plan, outlines, store)}
        report = None
        if checks:
            say("Checking")
            report = suites.run_checks_in_pieces(
                lambda function: cluster.results([cluster.submit(on_piece, function, each) for each in results])
            )
            warnings += report.notes
    return Outcome(plan, source.description, inputs.files, tables, lineage, list(dict.fromkeys(warnings)), report)


def _steps(plan: Plan) -> Iterator[PlannedStep]:
    return (step for dataset in plan.datasets.values() for step in dataset.steps)


def _renames(step: PlannedStep) -> bool:
    return any("USUBJID" in effect.writes for effect in step.effects)


def _looks_across(planned: PlannedStep, dealt: Dealt) -> bool:
    step = planned.step
    return not step.by_subject and not (isinstance(step, Joining) and dealt.is_list(step.source or ""))


class _Shares:
    def __init__(self, cluster: Cluster, job: Job, dealt: Dealt) -> None:
        self._cluster, self._job, self._parts = cluster, cluster.share(job), dealt.parts
        self._facts: dict[Topic, str] = {}
        self._returned: dict[StepKey, list[Future]] = {}

    def exchange(self, key: StepKey) -> list[str]:
        """Run a step that looks across subjects, and keep each share's part of the result. Gives its warnings."""
        task = self._cluster.submit(run_across, self._job, key, self.run(key)[1])
        account: Account = self._cluster.result(self._item(task, 0))
        if account.error:
            raise account.error
        parts = self._item(task, 1)
        self._returned[key] = [self._item(parts, share) for share in range(len(self._parts))]
        return account.warnings

    def run(self, goal: StepKey | None) -> tuple[list[Account], list[Future]]:
        """Run every share, and again any that went by a fact which the others then overruled."""
        accounts: dict[int, Account] = {}
        tasks: dict[int, Future] = {}
        stale, settled = list(range(len(self._parts))), self._facts
        while stale:
            round = self._cluster.share(Round(self._facts, list(self._returned), goal))
            for share in stale:
                returned = [parts[share] for parts in self._returned.values()]
                tasks[share] = self._cluster.submit(run_share, self._job, round, share, self._parts[share], returned)
            found = self._cluster.results([self._item(tasks[share], 0) for share in stale])
            accounts |= dict(zip(stale, found, strict=True))
            self._facts = facts = settled | _lowest_offers(accounts.values())
            stale = [at for at, each in accounts.items() if any(facts.get(k) != v for k, v in each.answers.items())]
        if error := next((each.error for each in accounts.values() if each.error), None):
            raise error
        return list(accounts.values()), [self._item(task, 1) for task in tasks.values()]

    def _item(self, future: Future, at: int) -> Future:
        return self._cluster.submit(operator.getitem, future, at)


def _lowest_offers(accounts: Iterable[Account]) -> dict[Topic, str]:
    lowest: dict[Topic, str] = {}
    for account in accounts:
        for topic, offer in account.offers.items():
            if offer is not None:
                lowest[topic] = min(offer, lowest.get(topic, offer))
    return lowest


def _condensed(warnings: Sequence[Sequence[str]]) -> Iterator[str]:
    """One warning per cause. It names the records of the first share that gave it."""
    by_cause: dict[str, dict[int, list[str]]] = {}
    for share, messages in enumerate(warnings):
        for message in messages:
            cause = re.sub(
                r"\b[\d,]+ ((?:[\w-]+ )?(?:record|result|answer|assessment))s?\b", r"\1", message.rpartition(": ")[0]
            )
            by_cause.setdefault(cause or message, {}).setdefault(share, []).append(message)
    for found in by_cause.values():
        first, *others = found.values()
        more = sum(each != first for each in others)
        yield from (
            f"{each} (Likewise in {plural(more, 'more share')} of the subjects.)" if more else each for each in first
        )
