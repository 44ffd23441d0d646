"""A body as a graph of what it does to its variables, and which of them all paths assign.

This small analysis only steers the front end: it finds what a callee does, and where a closer look may help.
The verdict comes from the proof about the core tree.
"""

from collections import deque
from collections.abc import Iterator, Mapping
from dataclasses import field
from functools import cached_property
from typing import Literal, NamedTuple

from daverify.frontends.cil.code import Code, Part
from daverify.frontends.cil.modules import Definition
from daverify.frontends.cil.shapes import Shapes
from daverify.frontends.cil.types import Type
from daverify.frontends.cil.variables import Place, Variables
from daverify.ir.record import record

_EVERYTHING = -1


class Event(NamedTuple):
    """What the instruction `at` does with a place.

    read     demands it; with a `doubt`, the demand may be too strict
    escape   hands its address to code that is not followed, and so demands its whole root
    promise  demands it at a return
    assign   assigns it, given what it `assumes`
    assume   is safe only given what it `assumes`, unless the place is assigned
    skip     gives it to `Unsafe.SkipInit`
    enter    gives it to `callee`, as its `argument`; the other events of the call say what that does
    """

    at: int
    kind: Literal["read", "escape", "promise", "assign", "assume", "skip", "enter"]
    place: Place
    doubt: str | None = None
    assumes: tuple[str, ...] = ()
    callee: Definition | None = None
    argument: int = 0


class Exit(NamedTuple):
    """`outcome` is that of a test, or whether a call's result is other than zero. A switch has `cases`.

    `events` happen on the way, and so do the `finally` blocks in `through`.
    """

    target: "Node"
    through: tuple["Scope", ...] = ()
    outcome: bool | None = None
    cases: tuple[int, ...] = ()
    events: tuple[Event, ...] = ()


@record
class Node:
    """The instructions from `first` to `last`, for one of the states in which they are entered.

    One that `guards` has no instructions: it is a try statement, with a scope for each of its parts.
    `result` is whether a `ret` gives something other than zero, if that is known.
    """

    first: int
    scope: "Scope"
    last: int = -1
    events: list[Event] = field(default_factory=list)
    exits: list[Exit] = field(default_factory=list)
    guards: list["Scope"] = field(default_factory=list)
    ending: Literal["", "return", "throw", "endfinally"] = ""
    result: bool | None = None


@record
class Scope:
    """The whole body, or one part of the try statement `owner`. The first of its nodes is its entry."""

    part: Part | None = None
    owner: Node | None = None
    nodes: list[Node] = field(default_factory=list)

    def in_order(self) -> list[Node]:
        """The entry, and then the others as they stand in the code."""
        return [self.nodes[0], *sorted(self.nodes[1:], key=lambda node: node.first)]


class Turn(NamedTuple):
    """A step of a run that is worth telling. `what` goes on from the instruction: "is taken", "throws"."""

    node: Node
    at: int
    what: str


class Run(NamedTuple):
    """It ends at the demand `event` of `node`. It `skips` if it gave the variable to `Unsafe.SkipInit`."""

    node: Node
    event: Event
    turns: tuple[Turn, ...]
    skips: bool


class Failure(NamedTuple):
    node: Node
    event: Event
    missing: int


class Graph:
    def __init__(self, code: Code, roots: Mapping[int, Type], nodes: list[Node], shapes: Shapes) -> None:
        self.code = code
        self.roots = roots
        self.nodes = nodes
        self.entry = nodes[0]
        places = {event.place for node in nodes for event in events_of(node) if event.place.path}
        self.variables = Variables(roots, places, shapes)
        self.failures: list[Failure] = []
        self.assumptions: dict[str, None] = {}
        # What is assigned at the start and at the end of each node that some path reaches.
        self.starts = self._solve()
        self.ends: dict[Node, int] = {}
        for node, assigned in self.starts.items():
            self._inspect(node, assigned)

    def demanded(self, event: Event) -> int:
        if event.kind == "escape":
            return self.variables.mask(Place(event.place.root))
        if event.kind in ("read", "promise"):
            return self.variables.mask(event.place) & ~self.variables.slack
        return 0

    def gained(self, events: "list[Event] | tuple[Event, ...]") -> int:
        gained = 0
        for event in events:
            if event.kind == "assign":
                gained |= self.variables.assigned_by(event.place)
        return gained

    def _solve(self) -> dict[Node, int]:
        gains = {node: self.gained(node.events) for node in self.nodes}
        before, finished = {self.entry: 0}, dict[Scope, int]()
        waiting: dict[Scope, dict[Node, None]] = {}
        due = deque([self.entry])

        def arrive(target: Node, assigned: int) -> None:
            if (old := before.get(target, _EVERYTHING)) & ~assigned:
                before[target] = old & assigned
                due.append(target)

        while due:
            assigned = before[node := due.popleft()] | gains[node]
            for scope in node.guards:
                arrive(scope.nodes[0], assigned)
            for way in node.exits:
                passed = assigned | self.gained(way.events) if way.events else assigned
                for scope in way.through:
                    waiting.setdefault(scope, {})[node] = None
                    passed |= finished.get(scope, _EVERYTHING)
                arrive(way.target, passed)
            if node.ending == "endfinally" and (old := finished.get(node.scope, _EVERYTHING)) & ~assigned:
                finished[node.scope] = old & assigned
                due.extend(waiting.get(node.scope, ()))
        return before

    def _inspect(self, node: Node, assigned: int) -> None:
        for event in node.events:
            if event.kind == "assign":
                self._assume(event, assigned)
                assigned |= self.variables.assigned_by(event.place)
            elif event.kind == "assume":
                self._assume(event, assigned)
            elif missing := self.demanded(event) & ~assigned:
                self.failures.append(Failure(node, event, missing))
        for way in node.exits:
            for event in way.events:
                self._assume(event, assigned)
        self.ends[node] = assigned

    def _assume(self, event: Event, assigned: int) -> None:
        """A store to what is assigned already adds nothing, so nothing rests on it."""
        if event.assumes and self.variables.mask(event.place) & ~assigned:
            self.assumptions.update(dict.fromkeys(event.assumes))

    @cached_property
    def leading(self) -> dict[Node, list[Node]]:
        """The nodes from which control can come to each."""
        found: dict[Node, list[Node]] = {node: [] for node in self.nodes}
        for node in self.nodes:
            for target in [*[way.target for way in node.exits], *[scope.nodes[0] for scope in node.guards]]:
                found[target].append(node)
        return found

    def critical(self) -> set[Node]:
        """The nodes on the paths that make a demand fail."""
        lacking: dict[Node, int] = {}
        for node, _, missing in self.failures:
            lacking[node] = lacking.get(node, 0) | missing
        due = list(lacking)
        while due:
            for source in self.leading[node := due.pop()]:
                if added := lacking[node] & ~self.ends.get(source, _EVERYTHING) & ~lacking.get(source, 0):
                    lacking[source] = lacking.get(source, 0) | added
                    due.append(source)
        return set(lacking)


def events_of(node: Node) -> Iterator[Event]:
    yield from node.events
    for way in node.exits:
        yield from way.events
