"""What is said of a group of records."""

from adam.expr.phrases.choices import Restricted
from adam.expr.phrases.clauses import Clause, clause, ending_in, junction, negated, opposed, plainly, some_record
from adam.expr.phrases.nouns import Level, Phrase, Sort, Wording, operand, tight, value
from adam.expr.phrases.operators import Count


def summary(template: str, sort: Sort = "number", note: str = "", *, certain: bool = False) -> Wording:
    """The template ends in "the records", so that a condition can follow."""

    def say(x: Phrase) -> Phrase:
        words = template.format(tight(x.value if isinstance(x, Restricted) else x, Level.PREFIXED))
        aside = f" ({note})" if note else ""
        if not isinstance(x, Restricted):
            return value(words + aside, Level.SUFFIXED, sort, certain=certain)
        text, block = ending_in(f"{words} where", x.condition)
        text, block = f"{text}{note and f', {note}'}", block and f"{words}{aside} where {x.condition.block}"
        return value(text, Level.OPEN, sort, block, certain=certain)

    return say


def extreme(word: str, for_dates: str) -> Wording:
    def say(x: Phrase) -> Phrase:
        inner = x.value if isinstance(x, Restricted) else x
        is_name = inner.level == Level.WORD and inner.literal is None and not inner.text.startswith(("the ", "this "))
        what = f"{for_dates if x.sort in ('date', 'moment') else word}{'' if is_name else ' value of'}"
        return summary(f"the {what} {{}} among the records", x.sort)(x)

    return say


def count(x: Phrase | None = None) -> Phrase:
    if x is None:
        return Count(text="the number of records", level=Level.PREFIXED, sort="number", condition=None)
    condition = _counted(x)
    text, block = ending_in("the number of records where", condition)
    return Count(text=text, level=Level.OPEN, sort="number", block=block, condition=condition)


def _counted(x: Phrase) -> Clause:
    if isinstance(x, Restricted):
        return junction("and", [x.condition, _counted(x.value)])
    if x.sort == "condition":
        return plainly(x)
    return Clause(text=f"{operand(x)} is {'neither missing nor false' if x.sort == 'any' else 'present'}")


def some(condition: Phrase) -> Phrase:
    return some_record(plainly(condition))


def every(condition: Phrase) -> Phrase:
    said = clause(condition)
    exception = some_record(plainly(negated(said)))
    if said.needs:  # an unknown is no exception
        return negated(exception)
    text, block = ending_in("on every record", said)
    return opposed(Clause(text=text, block=block, level=Level.OPEN), exception)
