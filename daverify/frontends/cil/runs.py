"""Searches for a run that reads a variable before anything has assigned it.

A path of the graph is not enough for a rejection: Z3 must find values under which each of its tests goes that
way. The search goes on into each callee that gets the variable's address. It gives up at an escape, and at a
store that may cover a part of the variable. The effort is counted in steps, so the result is always the same.
"""

import heapq
from collections import deque
from collections.abc import Iterator
from itertools import count
from typing import NamedTuple

from daverify.formats.assembly.opcodes import TESTS
from daverify.frontends.cil.callees import Callees
from daverify.frontends.cil.code import Code
from daverify.frontends.cil.execution import Activation, State
from daverify.frontends.cil.graph import Event, Exit, Graph, Node, Run, Scope, Turn
from daverify.frontends.cil.terms import Term, Terms, decided, negated
from daverify.frontends.cil.variables import Place

_MOST_STEPS, _MOST_STEPS_EACH, _STEPS_AFTER_ONE, _CHECK_STEPS = 12_000, 6_000, 600, 20
_MOST_VISITS, _MOST_DEPTH, _MOST_RETURNS = 3, 6, 4
_CALLS = ("call", "callvirt", "newobj")
_THROWING = {*_CALLS, "calli", "castclass", "unbox", "ldelem", "ldelema", "stelem", "ldlen", "div", "rem"}
_ANY_EXCEPTION = ("object", "System.Exception")


class _Path(NamedTuple):
    """It is at the start of `node`. `then` is what follows the `finally` blocks that it is in."""

    node: Node
    state: State
    turns: tuple[Turn, ...] = ()
    skips: bool = False
    visited: tuple[Node, ...] = ()
    then: tuple["Node | Scope", ...] = ()
    # It has skipped a `finally` block, and so cannot go on into a handler.
    only_filters: bool = False


class _End(NamedTuple):
    """A path at a demand, or with no `event` at a return."""

    path: _Path
    event: Event | None


class Runs:
    """Those of one method. With `zeroes`, its locals start as zero."""

    def __init__(self, graph: Graph, callees: Callees, zeroes: bool) -> None:
        self._graph = graph
        self._zeroes = zeroes
        self._left = _MOST_STEPS
        self.callees = callees
        self.terms = Terms(callees.shapes.size)
        self.steps = 0

    def to_demands(self, bit: int) -> Iterator[Run]:
        """Runs that reach a demand for this leaf without having assigned it."""
        allowed = self.steps = min(self._left, _MOST_STEPS_EACH)
        search = _Search(self, self._graph, self._graph.variables.leaf(bit).place, 0)
        try:
            for path, event in search.ends(State([], {}, (), {}), [], self._zeroes):
                assert event is not None
                # The verdict is settled now, so further errors get little effort.
                allowed, self.steps = (
                    allowed - max(self.steps - _STEPS_AFTER_ONE, 0),
                    min(self.steps, _STEPS_AFTER_ONE),
                )
                yield Run(path.node, event, path.turns, path.skips)
        finally:
            self._left -= allowed - self.steps


class _Search:
    """In one activation. In a callee, whose `depth` is above 0, a return is an end too."""

    def __init__(self, runs: Runs, graph: Graph, target: Place, depth: int) -> None:
        self._runs = runs
        self._terms = runs.terms
        self._graph = graph
        self._code: Code = graph.code
        self._target = target
        self._bits = graph.variables.mask(target)
        self._depth = depth
        self._activation = Activation(graph.code, runs.terms)
        self._distances = self._distances_to_ends()
        self._due: list[tuple[int, int, _Path]] = []
        self._order = count()

    def _distances_to_ends(self) -> dict[Node, int]:
        graph = self._graph
        ends = [node for node, event, missing in graph.failures if missing & self._bits and not event.doubt]
        ends += [
            node
            for node in graph.nodes
            if node.ending == "endfinally" or (node.ending == "return" and self._depth)
        ]
        distances, due = dict.fromkeys(ends, 0), deque(ends)
        while due:
            node = due.popleft()
            # A handler is entered from inside its try block.
            is_handler = (
                node.scope.owner
                and node.scope is not node.scope.owner.guards[0]
                and node is node.scope.nodes[0]
            )
            inside = list(_inside(node.scope.owner.guards[0])) if is_handler and node.scope.owner else []
            for source in [*graph.leading[node], *inside]:
                if source not in distances and (
                    source in inside or not graph.gained(source.events) & self._bits
                ):
                    distances[source] = distances[node] + 1
                    due.append(source)
        return distances

    def ends(self, state: State, arguments: list[Term], zeroes: bool) -> Iterator[_End]:
        entry = self._graph.entry
        self._go(_Path(entry, self._activation.enter(state, arguments, zeroes)), entry)
        while self._due and self._runs.steps > 0:
            path = heapq.heappop(self._due)[2]
            if path.node.guards:
                self._go(path, path.node.guards[0].nodes[0])
            else:
                yield from self._run(path._replace(state=path.state.copy()), path.node.first)

    def _go(self, path: _Path, node: Node) -> None:
        if node in self._distances and (visits := path.visited.count(node)) < _MOST_VISITS:
            onward = path._replace(node=node, visited=(*path.visited, node))
            heapq.heappush(self._due, (self._distances[node] + 8 * visits, -next(self._order), onward))

    def _is_possible(self, state: State) -> bool:
        self._runs.steps -= _CHECK_STEPS + len(state.conditions) // 4
        return self._terms.is_possible(state.conditions)

    def _run(self, path: _Path, first: int) -> Iterator[_End]:
        node, state, variables = path.node, path.state, self._graph.variables
        relevant = [
            each
            for each in node.events
            if variables.touched_by(each.place) & self._bits or self._graph.demanded(each) & self._bits
        ]
        for at in range(first, node.last + 1):
            self._runs.steps -= 1
            family, events = self._code.families[at], [each for each in relevant if each.at == at]
            kinds = [each.kind for each in events]
            if "enter" in kinds:
                if "escape" not in kinds and kinds.count("enter") == 1:
                    yield from self._enter(path, at, events)
                return
            for event in events:
                is_demand = self._graph.demanded(event) & self._bits and not (
                    event.kind == "promise" and self._depth
                )
                if is_demand and not event.doubt and self._is_possible(state):
                    yield _End(path, event)
                if is_demand or event.kind == "assign":
                    return
            if "skip" in kinds:
                path = path._replace(skips=True, turns=(*path.turns, Turn(node, at, "assigns nothing")))
            if node.scope.part and (family in _THROWING or ".ovf" in self._code.body.opcodes[at].name):
                self._throw(path._replace(turns=(*path.turns, Turn(node, at, "throws"))), node.scope)
            if family in _CALLS:
                if self._never_returns(at):
                    return
                self._activation.finish_call(state, at, self._activation.arguments(state, at))
            elif family not in TESTS and family not in ("switch", "endfilter"):
                self._activation.step(state, at)
        yield from self._leave(path)

    def _never_returns(self, at: int) -> bool:
        code = self._code
        return self._runs.callees.never_returns(
            code.module.callee(code.body.operands[at]), code.dispatches(at)
        )

    def _enter(self, path: _Path, at: int, events: list[Event]) -> Iterator[_End]:
        """Goes through a callee that gets the address of the variable, or of a struct around it."""
        entered = next(each for each in events if each.kind == "enter")
        demand = next((each for each in events if self._graph.demanded(each) & self._bits), None)
        is_assigned = any(each.kind == "assign" for each in events)
        if (
            (is_assigned and not demand)
            or self._depth == _MOST_DEPTH
            or not entered.place.holds(self._target)
        ):
            return
        assert entered.callee is not None
        arguments = self._activation.arguments(path.state, at)
        made = path.state.made.get(self._terms.name(arguments[0]))
        named = self._code.module.callee(self._code.body.operands[at]).definition
        if made and named is not entered.callee and made.form != entered.callee.owner.key:
            return
        inner = Place(entered.argument, self._target.path[len(entered.place.path) :])
        graph = self._runs.callees.graph(entered.callee, entered.argument)
        self._runs.steps -= len(graph.nodes)
        name, returns = f"`{entered.callee.owner.key}.{entered.callee.name}`", 0
        for end, event in _Search(self._runs, graph, inner, self._depth + 1).ends(
            path.state, arguments, graph.code.body.zeroes
        ):
            state = State(path.state.stack.copy(), end.state.memory, end.state.conditions, end.state.made)
            what = f"runs {name}, which {'reads it' if event else 'returns without assigning it'}"
            onward = path._replace(
                state=state, turns=(*path.turns, Turn(path.node, at, what)), skips=path.skips or end.skips
            )
            if event and demand:
                yield _End(onward, demand)
            elif not event:
                self._activation.finish_call(
                    state, at, arguments, (end.state.stack or [self._terms.number(0)])[-1]
                )
                yield from self._run(onward, at + 1)
                if (returns := returns + 1) == _MOST_RETURNS:
                    return

    def _leave(self, path: _Path) -> Iterator[_End]:
        node, at = path.node, path.node.last
        opcode, family = self._code.body.opcodes[at], self._code.families[at]
        if node.ending == "return":
            if self._depth:
                yield _End(path, None)
        elif node.ending == "endfinally":
            self._resume(path)
        elif family in ("throw", "rethrow", "endfinally"):
            self._throw(path._replace(turns=(*path.turns, Turn(node, at, "is reached"))), node.scope)
        taken = path.state.take(opcode.pops) if family in TESTS or family in ("switch", "endfilter") else []
        for way in node.exits:
            if self._graph.gained(way.events) & self._bits or (family == "endfilter" and path.only_filters):
                continue
            state, turns = path.state.copy(), path.turns
            if family == "leave":
                state.stack.clear()
            if (condition := self._condition(node, way, taken or state.stack[-1:])) is not None:
                state.conditions += (condition,)
                if (outcome := decided(condition)) is False or (
                    outcome is None and not self._is_possible(state)
                ):
                    continue
                turns += (Turn(node, at, self._told(way)),) if taken else ()
            if family == "endfilter":
                state.stack.append(self._terms.symbol(None) | 1)
            finals = [scope.nodes[0] for scope in way.through]
            self._resume(path._replace(state=state, turns=turns, then=(*finals, way.target, *path.then)))

    def _told(self, way: Exit) -> str:
        return (
            f"goes to {self._code.label(way.target.first)}"
            if way.cases
            else "is taken"
            if way.outcome
            else "is not taken"
        )

    def _condition(self, node: Node, way: Exit, taken: list[Term]) -> Term | None:
        opcode = self._code.body.opcodes[node.last]
        if way.cases:
            last = len(self._code.body.operands[node.last])
            outside = [taken[0] < 0, taken[0] >= last] if way.cases[-1] == last else []
            return self._terms.any_of([*[taken[0] == case for case in way.cases], *outside])
        if way.outcome is None:
            return None
        holds = self._terms.compared(opcode, *taken) if len(taken) == 2 else taken[0] != 0
        return holds if way.outcome != (opcode.family == "brfalse") else negated(holds)

    def _resume(self, path: _Path) -> None:
        """A scope stands for an exception that goes on out of it."""
        following, path = path.then[0], path._replace(then=path.then[1:])
        if isinstance(following, Scope):
            self._throw(path, following)
        else:
            self._go(path, following)

    def _throw(self, path: _Path, scope: Scope) -> None:
        """The exception may fit any clause. Filters run first, and then the `finally` blocks on the way."""
        while scope.owner:
            for handler in scope.owner.guards[1:] if scope is scope.owner.guards[0] else ():
                part, state = handler.part, path.state.copy()
                assert part is not None
                state.stack[:] = [self._terms.symbol(None) | 1] * (part.kind in ("catch", "filter"))
                then = (scope.owner.scope, *path.then) if part.kind == "finally" else path.then
                if part.kind == "filter" or not path.only_filters:
                    self._go(path._replace(state=state, then=then), handler.nodes[0])
                if part.caught and self._code.module.type(part.caught).text in _ANY_EXCEPTION:
                    return
                path = path._replace(only_filters=path.only_filters or part.kind in ("finally", "fault"))
            scope = scope.owner.scope


def _inside(scope: Scope) -> Iterator[Node]:
    for node in scope.nodes:
        yield node
        for inner in node.guards:
            yield from _inside(inner)
