"""Prints what the operations recorded of one value, and of those that it was made from, back to the input."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from adam.data.records import BIRTH
from adam.errors import plural
from adam.explanation.lines import Line, cited, term_lines
from adam.explanation.records import Record
from adam.expr.sentences import Phrase, say
from adam.operations.base import THIS, Assignment
from adam.operations.trace import Event, Recorder, Use
from adam.spec.parameters import Parameter

_SHORT, _MOST_FOLLOWED, _MOST_LEVELS = 80, 4, 100
_IN_A_LABEL = ("USUBJID", "PARAMCD", "BASETYPE", "IMPNUM", "IMPMODEL", "#table", "#visit", "#row", "#source")
_MARKS = {
    "#copy": "It is an imputed or summary record",
    "#sequence": "Its sequence number",
    "#sole": "Its sequence number",
    "_sequence": "Its sequence number",
}


def setting(trace: Recorder, record: Record, name: str) -> tuple[Event, int] | None:
    """The event that gave a record its value of a variable, and the row that the record then had."""
    if (pointer := record.pointer(f"@{name}")) < 0:
        return None
    event, row = trace.event(pointer)
    return (event, row) if event.applies or record.text(name) is None else None


def evidence(event: Event, row: int) -> list[Use]:
    """What an event used for a row. Its records are opened up, as naming them takes more than the operation read."""
    return [use._replace(records=use.records.handed(None)) for use in event.evidence(row)]


def _method(assignment: Assignment, record: Record) -> Phrase | None:
    own = assignment.by_value.get(record.text(assignment.name) or "") if assignment.by_value else None
    return own or assignment.by_parameter.get(record.text("PARAMCD") or "") or assignment.brief or assignment.method


class Explainer:
    def __init__(self, trace: Recorder, parameters: Mapping[str, Parameter]) -> None:
        self._trace, self._parameters = trace, parameters
        self._told: set[object] = set()
        self._subject: str | None = None
        self._depth = 0  # of the value that is being explained
        self._levels = 0  # the same, with the hidden columns on the way

    def explain(self, record: Record, name: str) -> Line:
        self._subject = record.text("USUBJID")
        flags = [each for each in record.records.stored if each.startswith("ANL") and record.text(each) == "Y"]
        lines = self._value(record, name)
        lines += [line for flag in flags if name in ("AVAL", "AVALC") for line in self._contests(record, flag)]
        return Line(f"{record.records.name}, {self._subject}: {record.label}", lines)

    def _is_new(self, *key: object) -> bool:
        new = key not in self._told
        self._told.add(key)
        return new

    def _value(self, record: Record, name: str) -> list[Line]:
        if self._levels >= _MOST_LEVELS:
            return [Line(f"{each} (not followed further)") for each in self._shown(record, [name])]
        self._levels += 1
        lines = self._traced(record, name)
        self._levels -= 1
        return lines

    def _traced(self, record: Record, name: str) -> list[Line]:
        """A hidden column has no line of its own, unless it has a title: what it was made from stands in its place."""
        if record.value(name := name.removeprefix("this.")) is None:
            return []
        if (found := setting(self._trace, record, name)) is None:
            return self._unset(record, name)
        (event, row), pointer = found, record.pointer(f"@{name}")
        assert event.assignment
        if event.assignment.is_test and self._depth > 1:
            return [Line(record.stated(name, event.assignment.title))]
        method, uses = _method(event.assignment, record), evidence(event, row)
        is_hidden = name[0] in "#$" and not event.assignment.title
        if is_hidden or (not method and [use.names for use in uses] == [[name]] and uses[0].kind == "taken"):
            inner = uses if is_hidden else [use._replace(kind="own") for use in uses]
            return [*self._uses(inner, record), *self._issues(event, record, name, uses)]
        line = Line(record.stated(name, event.assignment.title))
        if not self._is_new(pointer):
            return [Line(f"{line.text} (see above)")]
        self._depth += 1
        line.children += self._births(record, lambda birth, _: birth > pointer)
        line.children += self._rule(event, method, record) + self._uses(uses, record)
        if not event.applies:
            line.children += self._earlier_rules(event, row, record)
        line.children += self._births(record, lambda birth, made: birth < pointer and made.step is event.step)
        line.children += self._issues(event, record, name, uses)
        self._depth -= 1
        if not method and len(line.children) == 1 and uses[0].kind == "taken" and line.children[0].children:
            return [_merged(line, line.children[0])]
        return [line]

    def _tested(self, record: Record, name: str) -> list[Line]:
        """What a condition read is followed for the value that was asked about. Further down, only a choice is."""
        if self._depth <= 1 or name in _IN_A_LABEL:
            return self._value(record, name) if name not in _IN_A_LABEL else []
        return [*map(Line, self._shown(record, [name])), *self._contests(record, name)]

    def _contests(self, record: Record, name: str) -> list[Line]:
        """The choices behind a flag."""
        if not (name[0] == "$" or name.endswith("FL")) or (found := setting(self._trace, record, name)) is None:
            return []
        uses, lines = evidence(*found), []
        for use in (use for use in uses if use.kind == "own"):
            own = Record(use.records, use.rows[0])
            lines += [line for each in (*use.names, *use.tested) for line in self._contests(own, each)]
        candidates = self._uses([use for use in uses if use.kind == "candidate"], record)
        return [
            Line(cited(each.text, found[0].step, found[0].step.sections()), each.children) for each in candidates
        ] + lines

    def _unset(self, record: Record, name: str) -> list[Line]:
        """A value that no operation gave: that of the input, or of the subject."""
        if name[0] in "#$":
            return (
                [Line(record.stated(name, _MARKS[name]))]
                if name in _MARKS and record.text(name) not in (None, "false")
                else []
            )
        line, (owner, _, variable) = Line(record.stated(name)), name.rpartition(".")
        line.children += self._births(record, lambda *_: True)
        if (domain := record.domain) and owner in ("", domain) and record.records.domains[domain].has(variable):
            line.text += record.source
        elif record.is_average and any(each.has(variable) for each in record.records.domains.values()):
            line.text += ", as on all the averaged records" if record.text(name) else ", as the averaged records differ"
        elif (subject := record.subject) and record.records.asks_subject(variable) and subject.records.has(variable):
            (theirs,) = self._value(subject, variable)
            return [Line(theirs.text, line.children + theirs.children)]
        return [line]

    def _rule(self, event: Event, method: Phrase | None, record: Record) -> list[Line]:
        """A long rule, and each term, is written out once."""
        if not method:
            return []
        parameter = self._parameters.get(record.text("PARAMCD") or "")
        is_result = event.assignment and event.assignment.name in ("AVAL", "AVALC") and event.operation.on != THIS
        sections = event.step.sections(parameter.sap if parameter and is_result else None)
        text = method.text if self._is_new(method.text) or len(method.text) <= _SHORT else "By the same rule as above."
        text = text if event.applies else f"This rule does not apply: {text}"
        terms = term_lines(term for term in method.terms.items() if self._is_new(term))
        return [Line(cited(text, event.step, sections), terms)]

    def _earlier_rules(self, event: Event, row: int, record: Record) -> list[Line]:
        """What came before a rule that left the value missing."""
        if np.isnan(pointer := event.earlier.data[row]):
            return []
        earlier, row = self._trace.event(pointer)
        assert earlier.assignment
        lines = self._rule(earlier, _method(earlier.assignment, record), record) + self._uses(
            evidence(earlier, row), record
        )
        return lines if earlier.applies else lines + self._earlier_rules(earlier, row, record)

    def _births(self, record: Record, matters: Callable[[float, Event], bool]) -> list[Line]:
        lines = []
        for pointer, event, row in record.births(self._trace):
            if event.operation and matters(pointer, event) and (uses := evidence(event, row)):
                if self._is_new(BIRTH, pointer):
                    lines += self._rule(event, event.operation.method, record) + self._uses(uses, record)
                else:
                    lines += [
                        Line(f"{use.note} {Record(use.records, use.rows[0]).label}")
                        for use in uses
                        if use.kind == "taken"
                    ]
        return lines

    def _uses(self, uses: Iterable[Use], record: Record) -> list[Line]:
        lines: list[Line] = []
        candidates: list[Line] = []
        for use in uses:
            names, note = [name for name in use.names if name not in _IN_A_LABEL], say("{}", use.note)
            others = [Record(use.records, int(row)) for row in use.rows]
            if use.kind == "own":
                lines += self._read(others[0], names, use.tested)
            elif use.kind == "candidate":
                names = [name for name in names if name not in ("ADT", "ADTM")]  # the label has them
                verdict = note.text[:1].lower() + note.text[1:]
                candidates += [
                    Line(f"{', '.join([self._label(each), *self._shown(each, names)])}: {verdict}") for each in others
                ]
            elif not others:
                lines.append(Line(note.text))
            elif len(others) <= _MOST_FOLLOWED:
                for each in others:
                    lines.append(
                        _compact(f"{note.text} {self._label(each)}", self._read(each, names, use.tested), each)
                    )
            else:
                lines.append(
                    Line(f"{note.text} {plural(len(others), 'record')}:", self._listed(others, [*names, *use.tested]))
                )
        if candidates and self._is_new(*(each.text for each in candidates)):
            lines.append(Line("The candidates were:", candidates))
        return _distinct(lines)

    def _read(self, record: Record, names: Sequence[str], tested: Sequence[str]) -> list[Line]:
        lines = [line for name in names for line in self._value(record, name)]
        return _distinct(lines + [line for name in tested if name not in names for line in self._tested(record, name)])

    def _label(self, record: Record) -> str:
        subject = record.text("USUBJID")
        return record.label if subject in (None, self._subject) else f"{subject} {record.label}"

    def _shown(self, record: Record, names: Iterable[str]) -> list[str]:
        """Values without their own explanations."""
        return list(dict.fromkeys(each.stated(name, title) for each, name, title in self._visible(record, names)))

    def _visible(self, record: Record, names: Iterable[str]) -> Iterator[tuple[Record, str, str]]:
        for name in (name for name in names if name not in _IN_A_LABEL and record.value(name)):
            if name[0] not in "#$":
                if name != "AVALC" or record.text(name):
                    yield record, name, _MARKS.get(name, "")
            elif (found := setting(self._trace, record, name)) and found[0].assignment:
                if title := found[0].assignment.title:
                    yield from [(record, name, title)] if name[0] == "$" else ()
                    continue
                for use in (use for use in evidence(*found) if use.kind == "own"):
                    yield from self._visible(Record(use.records, use.rows[0]), [*use.names, *use.tested])

    def _listed(self, records: list[Record], names: list[str]) -> list[Line]:
        """All of them, with those that have the same values on one line."""
        alike: dict[tuple[str, str], list[str]] = {}
        for record in records:
            record_of_value = self._holder(record, names)
            noun, number = record_of_value.origin
            if not number or record.text("PARAMCD") or record.text("USUBJID") not in (None, self._subject):
                noun, number = "", self._label(record)
            alike.setdefault((", ".join(self._shown(record, names)), noun), []).append(number)
        return [Line(f"{noun} {_in_runs(own)}: {values}".strip(" :")) for (values, noun), own in alike.items()]

    def _holder(self, record: Record, names: list[str]) -> Record:
        """The record that a value really stands on, where several were put side by side."""
        for name in names:
            if (found := setting(self._trace, record, name)) and found[0].assignment and found[0].assignment.scratch:
                for use in (use for use in evidence(*found) if len(use.rows) and use.kind != "own"):
                    return Record(use.records, use.rows[0])
        return record

    def _issues(self, event: Event, record: Record, name: str, uses: list[Use]) -> list[Line]:
        lines = []
        for step, issue, births in self._trace.issues:
            if step is not event.step:
                continue
            concern = issue.concern
            if concern.left_out:
                mine = np.array(issue.keys.texts("USUBJID")) == self._subject
            elif name in (concern.variables or [name]):
                used = [Record(use.records, row).pointer(BIRTH) for use in uses for row in use.rows]
                mine = np.isin(births, [*used, *(birth for birth, *_ in record.births(self._trace))])
            else:
                continue
            if mine.any() and self._is_new(issue, *np.flatnonzero(mine)):
                own = replace(issue, step="", keys=issue.keys.take(np.flatnonzero(mine)))
                lines.append(Line(f"Data issue: {own}"))
        return lines


def _compact(heading: str, lines: list[Line], record: Record) -> Line:
    """A record whose values need no explanation of their own takes one line."""
    if not lines or any(line.children or "\n" in line.text for line in lines):
        return Line(heading, lines)
    return Line(f"{heading}: {', '.join(line.text.removesuffix(record.source) for line in lines)}")


def _merged(line: Line, source: Line) -> Line:
    """A value that merely stands for another record's needs no level of its own."""
    first, *rest = source.children
    return Line(f"{line.text}, f{source.text[1:]}", [*first.children, *rest] if first.children else source.children)


def _distinct(lines: Iterable[Line]) -> list[Line]:
    found: list[Line] = []
    seen: set[str] = set()
    for line in lines:
        if line.children or line.text.removesuffix(" (see above)") not in seen:
            found.append(line)
        seen.add(line.text.removesuffix(" (see above)"))
    return found


def _in_runs(numbers: list[str]) -> str:
    """1, 2, 3, 7 as 1-3, 7."""
    if not all(map(str.isdecimal, numbers)):
        return "; ".join(numbers)
    runs: list[list[int]] = []
    for number in sorted(map(int, numbers)):
        if not (runs and runs[-1][-1] == number - 1):
            runs.append([])
        runs[-1].append(number)
    return ", ".join(str(run[0]) if len(run) == 1 else f"{run[0]}-{run[-1]}" for run in runs)
