"""Dates and numbers as people type them, which Python's grammar would take for arithmetic or for two values."""

import ast
import re
from collections.abc import Iterator

from adam.data.issues import Concern
from adam.data.values import Misuse

DOUBTFUL_LITERAL = "doubtful_literal"
QUOTED = re.compile(r"""\"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'""")

_YEAR, _MONTH, _DAY = r"(?:(?:19|20)\d\d|9999)", r"(?:0?[1-9]|1[0-2])", r"(?:0?[1-9]|[12]\d|3[01])"
_DAY_AND_MONTH = rf"(?:{_DAY}(?P<a>[-/.]){_MONTH}(?P=a)|{_MONTH}(?P<b>[-/.]){_DAY}(?P=b))"


def _apart(pattern: str) -> re.Pattern[str]:
    """Not within a longer name or number, nor a product: DOSE/10/2/2000 is arithmetic."""
    return re.compile(rf"(?<![\w.*/])(?<![*/] )(?:{pattern})(?![\w.]| ?[*/])")


_ISO = _apart(rf"{_YEAR}-\d\d-\d\d(?P<time>T\d\d:\d\d(?::\d\d)?)?")
_OTHER_DATE = _apart(
    rf"{_DAY_AND_MONTH}{_YEAR}|{_YEAR}(?P<c>[-/.]){_MONTH}(?P=c){_DAY}|\d{{4}}-(?:0[1-9]|1[0-2])-[0-3]\d"
    rf"|{_DAY}-?(?i:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)-?\d\d(?:\d\d)?"
)
_MAYBE_DATE = _apart(rf"{_DAY_AND_MONTH}\d\d|{_YEAR}[-/]1[0-2]|1[0-2][-/]{_YEAR}")
_RANGE = re.compile(
    r"(?:^|[\[(,=]|\bif|\belse) *(?P<range>(?P<low>\d+)-(?P<high>\d+))(?= *(?:$|[\]),]|if|else|and|or))"
)
_THOUSANDS = re.compile(r"(?<![\w.])[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?(?![\w.])")
_DECIMAL_COMMA = re.compile(r"(?<![\w.])\d+,\d+(?![\w.])")
_NEEDS_ONE_CONSTANT = ("min", "max", "coalesce")  # a second one would do nothing


def _masked(text: str) -> str:
    """Of the same length, with nothing to find inside quotes."""
    return QUOTED.sub(lambda quoted: '"' * len(quoted[0]), text)


def with_dates_quoted(text: str) -> str:
    """2021-10-15 as date("2021-10-15"). What is surely a date or a number in another spelling is refused."""
    for found in reversed(list(_ISO.finditer(_masked(text)))):
        text = f'{text[: found.start()]}date{"time" if found["time"] else ""}("{found[0]}"){text[found.end() :]}'
    masked = _masked(text)
    if date := _OTHER_DATE.search(masked):
        raise Misuse(f"the date {date[0]} (write it as YYYY-MM-DD, or in quotes if it is text)")
    for number in _THOUSANDS.finditer(masked):
        if ",0" in number[0]:
            raise Misuse(f"a comma inside the number {number[0]} (write no separator, and a point for decimals)")
    return text


def mark_doubts(text: str, tree: ast.expr) -> None:
    """What may be meant as it is read keeps its value. Its first number carries a concern for the evaluator."""
    causes = {len(text[:start].encode(errors="replace")): cause for start, cause in _doubts(_masked(text))}
    for node in ast.walk(tree) if causes else ():
        if isinstance(node, ast.Constant) and (cause := causes.get(node.col_offset)):
            vars(node)["doubt"] = Concern(DOUBTFUL_LITERAL, cause[0], advice=cause[1])


def _doubts(masked: str) -> Iterator[tuple[int, tuple[str, str]]]:
    spaced = "If arithmetic is meant, put spaces around the operator."
    for found in _RANGE.finditer(masked):
        if float(found["low"]) < float(found["high"]):
            advice = f"Write a range as {found['low']} <= X <= {found['high']}, and text in quotes. {spaced}"
            yield found.start("range"), (f"{found['range']} is read as a subtraction", advice)
    for found in _MAYBE_DATE.finditer(masked):
        yield found.start(), (f"{found[0]} is read as arithmetic", f"Write a date as YYYY-MM-DD. {spaced}")
    advice = "Write a number with no separator, and a point for decimals. Between values, put a space after the comma."
    for pattern in (_DECIMAL_COMMA, _THOUSANDS):
        for found in pattern.finditer(masked):
            if _may_be_one_number(masked, found):
                yield found.start(), (f"{found[0]} is read as several numbers", advice)


def _may_be_one_number(masked: str, found: re.Match[str]) -> bool:
    """[101,102] is a list, but not so max(AVAL,1,500), nor [1,500, 2,500], whose other commas have a space."""
    before, after = masked[: found.start()], masked[found.end() :]
    inner = re.compile(r"[(\[][^()\[\]]*[)\]]")
    while inner.search(before) or inner.search(after):
        before, after = inner.sub("", before), inner.sub("", after)
    around = re.search(r"(\w*)[(\[]([^(\[]*)$", before)
    function, others = (around[1], around[2]) if around else ("", before)
    others += re.split(r"[)\]]", after)[0]
    if function in _NEEDS_ONE_CONSTANT:
        return True
    if found.re is _DECIMAL_COMMA or function == "substr":
        return False
    return ", " in others or function == "round" or (not around and not others and found[0].index(",") < 3)
