"""Follows one value back through the steps to the input."""

from adam.derive.baseline import Baseline
from adam.derive.copies import Locf
from adam.derive.records import COPY, Records
from adam.derive.step import Effect, names_in
from adam.derive.time_to_event import TimeToEvent
from adam.derive.windows import TABLE, VISIT, Window
from adam.explanation.evidence import Case, Lead, evidence
from adam.explanation.history import ID, History, Moment
from adam.explanation.outline import Line, cited
from adam.explanation.wording import cell, label, origin, stated
from adam.expr.syntax import DAY_ONE

_SHORT = 80
_STRUCTURAL = ("USUBJID", "PARAMCD", "BASETYPE", "IMPNUM", "IMPMODEL")  # they place a record, and explain no value


class Tracer:
    def __init__(self, history: History) -> None:
        self.history = history
        self._told: set[tuple[object, ...]] = set()

    def trace(self, record: Records, name: str) -> Line:
        lines = [self._value(record, name)]
        flags = [each for each in record.stored if each.startswith("ANL") and cell(record, each) == "Y"]
        if name in ("AVAL", "AVALC"):
            lines += [line for flag in flags for line in self._contest(record, flag)]
        return Line(f"{record.name}, {cell(record, 'USUBJID')}: {label(record)}", lines)

    def _value(self, record: Records, name: str) -> Line:
        name = "TRTSDT" if name == DAY_ONE else name.removeprefix("this.")
        line, variable = Line(stated(record, name)), name.rpartition(".")[2]
        while name in record.stored and (moment := self.history.moment(record)):
            parent = self.history.parent(record)
            if effect := self._setting(moment, record, parent, name):
                if not self._first_time(record, name):
                    return Line(f"{line.text} (see above)")
                line.children += self._derivation(moment, effect, record, parent, name)
                return line
            if parent is None:
                break
            if _is_new_copy(record, parent):
                line.children += self._copied(moment, record, parent)
            record = parent
        for domain in record.domains.values():
            if record.input_rows[domain.name][0] >= 0 and domain.find(variable):
                line.text += f", from {domain.name}" + ("" if domain.name == "DM" else f" ({origin(record)})")
                return line
        if record.subjects and record.subjects.find(variable) and record.subject_rows[0] >= 0:
            theirs = self._value(record.subjects.take(record.subject_rows), variable)
            return Line(theirs.text, line.children + theirs.children)
        return line

    def _first_time(self, record: Records, name: str) -> bool:
        key = record.get(ID).data[0], name
        new = key not in self._told
        self._told.add(key)
        return new

    def _rule(self, effect: Effect, citation: str) -> str:
        """A long rule is written out once."""
        again = (effect.method,) in self._told and len(effect.method) > _SHORT
        self._told.add((effect.method,))
        return f"{'By the same rule as above.' if again else effect.method} {citation}"

    def _setting(self, moment: Moment, record: Records, parent: Records | None, name: str) -> Effect | None:
        """The effect by which the step gave the record this value; None if the record had it before."""
        if parent and parent.find(name) and cell(parent, name) == cell(record, name):
            own = [effect for effect in moment.planned.effects if name in effect.writes]
            if name in parent.stored or not own:
                return None
        code = cell(record, "PARAMCD")
        effects = [each for each in moment.planned.effects if not each.parameters or code in each.parameters]
        writing = [effect for effect in effects if name in effect.writes]
        if isinstance(moment.planned.step, TimeToEvent) and len(writing) > 1:
            return Effect((name,), " ".join(effect.method for effect in writing))
        if writing or (parent is None and origin(record) and not cell(record, "DTYPE")):
            return writing[-1] if writing else None
        # The step made this record, and with it variables that it does not list one by one.
        return next((effect for effect in effects if not effect.writes), None)

    def _derivation(
        self, moment: Moment, effect: Effect, record: Records, parent: Records | None, name: str
    ) -> list[Line]:
        parameter = moment.context.parameters.get(cell(record, "PARAMCD") or "") if effect.parameters else None
        rule = Line(self._rule(effect, cited(moment.planned, parameter.sap if parameter else None)))
        if isinstance(moment.planned.step, Window) and name == "AVISIT" and (table := cell(record, TABLE)):
            visit = moment.context.windows[table].visits[int(record.get(VISIT).data[0])]
            rule.text = f"The record lies in the window of {visit} of table {table}. {cited(moment.planned)}"
            reads = names_in(["ADT", moment.context.windows[table].anchor or "TRTSDT", *visit.expressions()])
            return [rule, *self._follow(Lead(record, reads), record, parent, name)]
        case = Case(name, record, self.history.before(moment), moment.records, moment.context)
        found = evidence(moment.planned.step, case)
        lines = [rule]
        for each in [Lead(record, names_in([*effect.reads, *effect.source_reads]))] if found is None else found:
            lines += [each] if isinstance(each, Line) else self._follow(each, record, parent, name)
        return lines

    def _follow(self, lead: Lead, record: Records, parent: Records | None, explained: str) -> list[Line]:
        lines = []
        for name in dict.fromkeys(lead.names):
            # A step that reads what it writes read the value from before.
            holder = parent if lead.record is record and name == explained else lead.record
            if holder and holder.find(name) and name not in _STRUCTURAL:
                lines.append(self._value(holder, name))
        lines += self._contest(lead.record, lead.chosen_by) if lead.chosen_by else []
        return [Line(lead.heading, lines)] if lead.heading else lines

    def _copied(self, moment: Moment, record: Records, parent: Records) -> list[Line]:
        effect = next((effect for effect in moment.planned.effects if not effect.writes), moment.planned.effects[0])
        if not self._first_time(record, COPY):
            return [Line(f"Copied from {label(parent)} (see above).")]
        lines = [Line(f"Copied from {label(parent)}. {self._rule(effect, cited(moment.planned))}")]
        step = moment.planned.step
        if isinstance(step, Locf):
            return lines + self._contest(parent, step.using)
        case = Case("DTYPE", record, self.history.before(moment), moment.records, moment.context)
        return lines + [each for each in evidence(step, case) or () if isinstance(each, Line)]

    def _contest(self, record: Records, flag: str) -> list[Line]:
        """How a record got a flag, if others competed for it."""
        current: Records | None = record
        while current and (moment := self.history.moment(current)):
            parent, step = self.history.parent(current), moment.planned.step
            if parent and _is_new_copy(current, parent):
                break  # its original's contest is told with the copying
            if isinstance(step, Locf) and flag == step.flag:
                flag = step.using
            elif isinstance(step, Window | Baseline) and self._setting(moment, current, parent, flag):
                case = Case(flag, current, self.history.before(moment), moment.records, moment.context)
                verdicts = [each for each in evidence(moment.planned.step, case) or () if isinstance(each, Line)]
                if len(verdicts) < 2 or not self._first_time(current, f"#{flag}"):
                    return []
                return [Line(f"The candidates for {flag} were: {cited(moment.planned)}", verdicts)]
            current = parent
        return []


def _is_new_copy(record: Records, parent: Records) -> bool:
    return bool(record.optional(COPY, "condition").true[0] and not parent.optional(COPY, "condition").true[0])
