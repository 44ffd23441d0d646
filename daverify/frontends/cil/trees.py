"""From a body's graph to its core tree: a block of labels and gotos for each scope.

A label is one more unknown for the solver. So a node that only one exit leads to stands in that exit's place,
and a jump ahead is a `break` where no loop is in the way.
A store to what is assigned already is left out, which can only make a proof harder.

A `fault` block is a catch clause that throws again. So is a filter that fails, and one that passes goes on
into its handler.
"""

from collections import Counter
from collections.abc import Mapping, Sequence

from daverify.frontends.cil.findings import UNASSIGNED_READ, code_of, name_of
from daverify.frontends.cil.graph import Event, Exit, Graph, Node, Scope
from daverify.frontends.cil.places import Places
from daverify.frontends.cil.variables import Place
from daverify.ir import tree
from daverify.ir.method import Variable, next_bit

_STACK_MEMORY = "stackalloc"
_MOST_NESTED, _MOST_BREAKABLE = 20, 60


class TreeBuilder:
    def __init__(
        self, graph: Graph, names: Mapping[int, str], doubts: Mapping[tuple[Node, Event], str], places: Places
    ) -> None:
        self._graph = graph
        self._code = graph.code
        self._names = names
        self._doubts = doubts
        self._places = places
        self._span = places.instruction
        self._start, self._end = places.lay_out(graph)
        self._labels: dict[Node | Scope, tree.Label] = {}
        self._due: dict[Scope, list[Node]] = {}
        self._targets: dict[Node, Node] = {}
        self._exits = {node: self._ways(node) for node in graph.nodes if self._target(node) is node}
        self._arrivals = Counter(way.target for ways in self._exits.values() for way in ways)
        self._loops = _loops(self._exits)
        self._ahead: dict[Node, bool] = {}
        self.variables = [
            Variable(2 << index, name_of(leaf.place, names), UNASSIGNED_READ, self._start, self._end)
            for index, leaf in enumerate(graph.variables.leaves)
        ]
        # That of the first read which has one.
        self.doubt: str | None = None

    def routine(self, allocates: bool) -> tree.Routine:
        start, end, variables = self._start, self._end, self._graph.variables
        body = self._scope(self._graph.entry.scope)
        statements = [*self._allocation(), body] if allocates else [body]
        declared = tree.Declare(start, start, next_bit(self.variables) - 2)
        promised = [Place(slot) for slot in self._code.method.promised if slot in self._graph.roots]
        outputs = sum(map(variables.mask, promised)) & ~variables.slack
        return tree.Routine(start, end, tree.Block(start, end, [declared, *statements]), outputs=outputs)

    def _allocation(self) -> list[tree.Node]:
        """The memory from `localloc` is one more variable, which nothing assigns."""
        for node in self._graph.nodes:
            for at in range(node.first, node.last + 1):
                if self._code.families[at] == "localloc":
                    bit = next_bit(self.variables)
                    self.variables.append(
                        Variable(bit, _STACK_MEMORY, UNASSIGNED_READ, self._start, self._end)
                    )
                    self.doubt = f"`localloc` at {self._code.label(at)} gives memory that is not zeroed"
                    return [tree.Read(*self._span(node, at), bit, _STACK_MEMORY, UNASSIGNED_READ, self.doubt)]
        return []

    # Jumps

    def _target(self, node: Node) -> Node:
        """Past the nodes that only lead on. Of a circle of those, one stays."""
        passed: dict[Node, None] = {}
        while node not in self._targets and _is_empty(node) and node not in passed:
            passed[node] = None
            node = node.exits[0].target
        target = self._targets.get(node, node)
        self._targets |= dict.fromkeys(passed, target)
        return target

    def _ways(self, node: Node) -> list[Exit]:
        """Its distinct exits. The last is the one by which control falls through."""
        ways = {(self._target(way.target), way.events): way for way in node.exits}
        found = [way if way.target is to else way._replace(target=to) for (to, _), way in ways.items()]
        return found if found and found[0].cases else found[::-1]

    def _goto(self, node: Node, target: Node | Scope) -> tree.Jump:
        if target not in self._labels:
            name = self._code.label(target.first) if isinstance(target, Node) else "end"
            self._labels[target] = tree.Label(name)
            if isinstance(target, Node) and target is not target.scope.nodes[0]:
                self._due[target.scope].append(target)
        start, end = self._span(node, node.last)
        end = end if self._code.families[node.last] in ("br", "leave", "endfinally") else start
        return (tree.Break if self._is_ahead(target) else tree.Goto)(start, end, self._labels[target])

    def _is_ahead(self, target: Node | Scope) -> bool:
        """Whether no jump goes back to it, or over it. A `break` can then get there."""
        if isinstance(target, Scope):
            return True
        is_many = len(self._labels) > _MOST_BREAKABLE
        loops = self._loops.get(target.scope, ())
        is_ahead = not (is_many or any(first <= target.first <= last for first, last in loops))
        return self._ahead.setdefault(target, is_ahead and target.scope.nodes[0].first < target.first)

    def _is_only_way(self, node: Node, target: Node) -> bool:
        return (
            self._arrivals[target] == 1 and target.scope is node.scope and target is not node.scope.nodes[0]
        )

    # Statements

    def _scope(self, scope: Scope) -> tree.Block:
        self._due[scope], entry = [], scope.nodes[0]
        pieces = {entry: self._from(entry, 0)}
        while self._due[scope]:
            node = self._due[scope].pop()
            pieces[node] = self._from(node, 0)
        statements: list[tree.Node] = []
        start, end = self._places.scope(scope)
        places: list[tuple[Node | Scope, int]] = [
            (node, self._span(node, node.first)[0]) for node in scope.in_order() if node in pieces
        ]
        for target, offset in [*places, (scope, end)]:
            if label := self._labels.get(target):
                if statements and isinstance(last := statements[-1], tree.Jump) and last.label is label:
                    del statements[-1]
                if self._is_ahead(target):
                    statements = [
                        tree.Breakable(offset, offset, label, tree.Block(offset, offset, statements))
                    ]
                else:
                    statements.append(tree.Labelled(offset, offset, label, tree.Block(offset, offset)))
            statements += pieces[target] if isinstance(target, Node) else ()
        return tree.Block(start, end, statements)

    def _from(self, node: Node, depth: int) -> list[tree.Node]:
        """A node, and those that only it falls through to."""
        statements: list[tree.Node] = []
        while not node.guards:
            statements += self._events(node, node.events, self._graph.starts.get(node, 0))
            if node.ending:
                return [*statements, self._ending(node)]
            *others, last = self._exits[node]
            statements += self._choice(node, others, depth) if others else ()
            statements += self._events(node, last.events, 0)
            if not self._is_only_way(node, last.target):
                return [*statements, self._goto(node, last.target)]
            node = last.target
        return [*statements, self._try(node)]

    def _ending(self, node: Node) -> tree.Node:
        if node.ending == "endfinally":
            return self._goto(node, node.scope)
        if node.ending == "throw":
            return tree.Throw(*self._span(node, node.last))
        checks = [self._read(node, each) for each in node.events if each.kind == "promise"]
        return tree.Return(*self._span(node, node.last), None, [each for each in checks if each.needs])

    def _choice(self, node: Node, ways: list[Exit], depth: int) -> list[tree.Node]:
        span, blocks = self._span(node, node.last), []
        for way in ways:
            is_inside = depth < _MOST_NESTED and self._is_only_way(node, way.target)
            onward = self._from(way.target, depth + 1) if is_inside else [self._goto(node, way.target)]
            blocks.append(tree.Block(span[0], span[0], [*self._events(node, way.events, 0), *onward]))
        if not ways[0].cases:
            return [tree.If(*span, tree.Operation(*span), blocks[0])]
        sections = [tree.Section(*span, [tree.Case(*span)], block) for block in blocks]
        return [tree.Switch(*span, tree.Operation(*span), sections, False, tree.Label())]

    def _try(self, node: Node) -> tree.Node:
        (_, body), *handlers = [(scope.part, self._scope(scope)) for scope in node.guards]
        result: tree.Node = body
        catches = []
        for part, block in handlers:
            if part and part.kind == "finally":
                result = tree.TryFinally(body.start, max(body.end, block.end), result, block)
            else:
                catches.append(tree.Catch(block.start, block.end, None, block))
        return (
            tree.TryCatch(body.start, max(result.end, catches[-1].end), result, catches)
            if catches
            else result
        )

    def _events(self, node: Node, events: Sequence[Event], assigned: int) -> list[tree.Node]:
        statements: list[tree.Node] = []
        for event in events:
            inner: tree.Node
            if (
                event.kind == "assign"
                and (targets := self._graph.variables.assigned_by(event.place)) & ~assigned
            ):
                inner = tree.Assign(*self._span(node, event.at), targets, name_of(event.place, self._names))
                assigned |= targets
            elif event.kind != "promise" and self._graph.demanded(event):
                inner = self._read(node, event)
            else:
                continue
            statements.append(tree.Evaluate(inner.start, inner.end, inner))
        return statements

    def _read(self, node: Node, event: Event) -> tree.Read:
        doubt = self._doubts.get((node, event)) if self._doubts else None
        self.doubt = self.doubt or doubt
        name = name_of(event.place, self._names)
        return tree.Read(
            *self._span(node, event.at), self._graph.demanded(event), name, code_of(event), doubt
        )


def _loops(exits: Mapping[Node, list[Exit]]) -> dict[Scope, set[tuple[int, int]]]:
    """In each scope, the stretches of code that a jump goes back over."""
    found: dict[Scope, set[tuple[int, int]]] = {}
    for node, ways in exits.items():
        for way in ways:
            source = node
            while source.scope is not way.target.scope and source.scope.owner:
                source = source.scope.owner
            if way.target.first <= source.first:
                found.setdefault(source.scope, set()).add((way.target.first, source.first))
    return found


def _is_empty(node: Node) -> bool:
    if node.events or len(node.exits) != 1 or node is node.scope.nodes[0]:
        return False
    return not node.exits[0].events and node.exits[0].target.scope is node.scope
