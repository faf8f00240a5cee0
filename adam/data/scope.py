"""What the names in an expression stand for."""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from dataclasses import dataclass

from adam.data.columns import Array
from adam.data.values import Value


class Scope(ABC):
    """A set of records that an expression is evaluated on."""

    size: int
    members: "Members | None" = None  # the records that aggregates run over, where they are allowed

    @abstractmethod
    def find(self, name: str) -> Value | None:
        """A variable, with one element per record; None if there is none of that name."""

    @abstractmethod
    def names(self) -> Iterable[str]:
        """What to suggest for a misspelt name."""

    @abstractmethod
    def describe(self, rows: Array) -> str:
        """Name some records for a message."""

    @abstractmethod
    def warn(self, message: str) -> None: ...


@dataclass(frozen=True)
class Members:
    """Records in groups, and the group that each record of the outer scope takes its aggregates from."""

    scope: Scope
    codes: Array
    count: int
    of_outer: Array
