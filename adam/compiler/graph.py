"""Ordering things by what they need. This module knows nothing else of the engine."""

from collections.abc import Callable, Iterable


class Cycle(Exception):
    def __init__(self, path: list[str]) -> None:
        super().__init__(" -> ".join(path))
        self.path = path


def in_order(needs: Callable[[str], Iterable[str] | None], wanted: Iterable[str]) -> list[str]:
    """The wanted nodes and all that they need, each after its needs. A name whose needs are None is no node."""
    done: dict[str, None] = {}

    def visit(node: str, path: list[str]) -> None:
        if node in path:
            raise Cycle([*path[path.index(node) :], node])
        if node not in done and (own := needs(node)) is not None:
            for need in own:
                visit(need, [*path, node])
            done[node] = None

    for node in wanted:
        visit(node, [])
    return list(done)
