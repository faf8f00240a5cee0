"""The options of the steps that read other records."""

from typing import Self

from pydantic import Field, model_validator

from adam.expr.sentences import Phrase, Source, named, say, where
from adam.operations import THIS
from adam.spec.model import Expression, Many, Name
from adam.steps.common.step import IMPUTATION, Setting


class Joining(Setting):
    source: Name | None = Field(default=None, alias="from")
    by: Many[Name] | None = None
    where: Expression | None = None

    @model_validator(mode="after")
    def _not_empty(self) -> Self:
        if not self.sets:
            raise self.error(f"`{self.key}` needs a variable in capitals and its expression.")
        return self

    @property
    def other(self) -> str:
        return self.source or THIS

    @property
    def keys(self) -> tuple[str, ...]:
        # A list of terms has no subjects to match on.
        return *(("USUBJID?",) if self.by is None else self.by), *IMPUTATION

    @property
    def matching(self) -> Phrase:
        keys = ("USUBJID",) if self.by is None else self.by
        same = keys and say(" with the same {}", named(keys))
        return say("of {}{}{}", Source(self.source) if self.source else "this dataset", same or None, where(self.where))
