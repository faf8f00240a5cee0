"""Ordering things by what they need. This module knows nothing else of the engine."""

from collections.abc import Iterable, Mapping


class Cycle(Exception):
    def __init__(self, path: list[str]) -> None:
        super().__init__(" -> ".join(path))
        self.path = path


def in_order(needs: Mapping[str, Iterable[str]], wanted: Iterable[str]) -> list[str]:
    """The wanted nodes and all that they need, each after its needs. Names that are no node are passed over."""
    done: dict[str, None] = {}

    def visit(node: str, path: list[str]) -> None:
        if node in path:
            raise Cycle([*path[path.index(node) :], node])
        if node in needs and node not in done:
            for need in needs[node]:
                visit(need, [*path, node])
            done[node] = None

    for node in wanted:
        visit(node, [])
    return list(done)
