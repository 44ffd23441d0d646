"""The names of program points: all that the equations and the graph have in common."""

from typing import Any

from daverify.ir.tree import Node

# A jump with its outcome (a boolean `yield` makes two), and the `finally` block that it has just passed.
Passage = tuple[Node, bool | None, Node]


class Marks:
    """A number for each point of a tree: a term of the equations, or a point of the graph.

    A node that stands as a condition has `true` and `false`; any other has `after`.
    """

    def __init__(self) -> None:
        self.before: dict[Node, int] = {}
        self.after: dict[Node, int] = {}
        self.true: dict[Node, int] = {}
        self.false: dict[Node, int] = {}
        # Where Java starts to check dead code again.
        self.revived: dict[Node, int] = {}
        self.passing: dict[Passage, int] = {}

    def tables(self) -> dict[str, dict[Any, int]]:
        return vars(self)
