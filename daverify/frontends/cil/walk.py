"""Builds a body's graph, by walking through its instructions.

A block gets one node for each state in which it is entered, and states are never merged. So an address always
has one target, and a test whose outcome is known has one exit. A try statement is copied as a whole.
"""

from collections.abc import Mapping, Sequence

from daverify.formats.assembly.opcodes import TESTS
from daverify.frontends.cil import values
from daverify.frontends.cil.code import Code, Part
from daverify.frontends.cil.graph import Event, Exit, Graph, Node, Scope
from daverify.frontends.cil.machine import Focus, Fork, Machine, without
from daverify.frontends.cil.summary import Knowledge, Stored
from daverify.frontends.cil.types import Type
from daverify.frontends.cil.values import NONZERO, Address, Test, Value, Within
from daverify.frontends.cil.variables import Place
from daverify.ir.method import UnsupportedError

Facts = Mapping[int, Value]
_LAST = TESTS | {"br", "leave", "switch", "ret", "throw", "rethrow", "endfinally", "endfilter", "jmp"}
# How many times over the instructions may be walked, and how many more steps any method gets.
_MOST_COPIES, _SPARE_STEPS = 12, 10_000


class TooManyStatesError(UnsupportedError):
    pass


def graph_of(
    code: Code, roots: Mapping[int, Type], knowledge: Knowledge, focus: Focus, stored: Stored = ()
) -> Graph:
    """`stored` has the fields that a state machine starts with. Raises `UnsupportedError`."""
    known = {
        code.field_slots[name]: value
        for name, value in stored
        if name in code.field_slots and value is not None
    }
    nodes = _Walk(code, roots, knowledge, focus).nodes(known)
    nodes[0].events[:0] = [Event(0, "assign", Place(0, (name,))) for name, _ in stored]
    return Graph(code, roots, nodes, knowledge.shapes)


class _Walk:
    def __init__(self, code: Code, roots: Mapping[int, Type], knowledge: Knowledge, focus: Focus) -> None:
        self._code = code
        self._roots = roots
        self._focus = focus
        self._shapes = knowledge.shapes
        self._machine = Machine(code, roots, knowledge, focus)
        self._nodes: dict[object, Node] = {}
        self._due: list[tuple[Node, tuple[Value, ...], Facts]] = []
        self._steps = _MOST_COPIES * len(code.families) + _SPARE_STEPS

    def nodes(self, known: Facts) -> list[Node]:
        """The entry comes first."""
        code = self._code
        self._arguments = {
            slot: Address(Place(slot), of) for slot, of in self._roots.items() if slot < code.first_local
        }
        if not all(map(code.can_hold_address, self._arguments)):
            raise UnsupportedError("it changes which variable a by-reference parameter stands for")
        facts = {slot: value for slot, value in known.items() if self._focus.slots >> slot & 1}
        self._node(0, (), facts | self._arguments, Scope())
        while self._due:
            self._fill(*self._due.pop())
        return list(self._nodes.values())

    def _node(self, at: int, stack: Sequence[Value], facts: Facts, scope: Scope) -> Node:
        """`scope` is around the instruction, though try blocks may lie between."""
        code = self._code
        if (facts or stack) and at in code.starts:
            is_close = at in self._focus.blocks
            stack = [each if is_close or isinstance(each, Address) else None for each in stack]
            facts = {
                slot: value
                for slot, value in facts.items()
                if (slot in self._arguments or code.live[at] >> slot & 1)
                and (is_close or isinstance(value, Address))
            }
        key = at, scope, tuple(stack), frozenset(facts.items())
        if node := self._nodes.get(key):
            return node
        self._nodes[key] = node = Node(at, scope)
        scope.nodes.append(node)
        self._spend(1 + len(stack) + len(facts) // 8)
        if code.parts and code.innermost[at] is not scope.part:
            self._guard(
                node, next(part for part in code.around(at) if part.parent is scope.part), stack, facts
            )
        else:
            self._due.append((node, tuple(stack), facts))
        return node

    def _spend(self, steps: int) -> None:
        self._steps -= steps
        if self._steps < 0:
            raise TooManyStatesError("its addresses take too many different ways to be followed")

    def _guard(self, node: Node, entered: Part, stack: Sequence[Value], facts: Facts) -> None:
        """A handler may start anywhere in its try block, so it knows only what that never changes."""
        if entered.kind != "try" or stack:
            raise self._code.invalid(node.first, "is entered from outside its try block or handler")
        node.guards = [Scope(part, node) for part in entered.group]
        self._node(node.first, (), facts, node.guards[0])
        for part, scope in zip(entered.group[1:], node.guards[1:], strict=True):
            thrown = [NONZERO] if part.kind in ("catch", "filter") else []
            self._node(part.span.start, thrown, self._after(facts, part.run_before()), scope)

    def _after(self, facts: Facts, parts: list[Part]) -> Facts:
        """What is known once any instructions of these parts may have run."""
        changed = 0
        for part in parts:
            changed |= part.stores
        kept = without(facts, changed)
        for slot, value in facts.items():
            if (
                changed >> slot & 1
                and isinstance(value, int | Within)
                and self._code.types[slot].text == "int32"
            ):
                stores = self._code.constants_stored[slot].items()
                found = [
                    values.constant(each) for at, each in stores if any(at in part.span for part in parts)
                ]
                if None not in found:
                    kept[slot] = values.within(values.union([value, *found]))
        return kept

    def _exit(self, node: Node, to: int, facts: Facts | None = None, outcome: bool | None = None) -> Exit:
        code, scope, through = self._code, node.scope, []
        facts = self._machine.facts if facts is None else facts
        if to == len(code.families):
            raise code.invalid(node.last, "is the last instruction, and control goes on after it")
        while scope.part and to not in scope.part.span:
            if code.families[node.last] != "leave" or scope.part.kind in ("finally", "fault"):
                raise code.invalid(node.last, "cannot leave its try block or handler")
            assert scope.owner is not None
            for other in scope.owner.guards if scope.part.kind == "try" else ():
                if other.part and other.part.kind == "finally":
                    through.append(other)
                    facts = self._after(facts, [other.part])
            scope = scope.owner.scope
        return Exit(self._node(to, self._machine.stack, facts, scope), tuple(through), outcome)

    def _fill(self, node: Node, stack: Sequence[Value], facts: Facts) -> None:
        machine, families, starts = self._machine, self._code.families, self._code.starts
        machine.start(list(stack), dict(facts), node.events)
        at, fork = node.first, None
        while families[at] not in _LAST and not (fork := machine.step(at)) and at + 1 not in starts:
            if (at := at + 1) == len(families):
                raise self._code.invalid(at - 1, "is the last instruction, and control goes on after it")
        node.last = at
        self._spend(at - node.first)
        if fork:
            self._fork(node, fork)
        elif families[at] in _LAST:
            self._finish(node, families[at])
        else:
            node.exits.append(self._exit(node, at + 1))

    def _fork(self, node: Node, fork: Fork) -> None:
        for outcome, events in zip((False, True), fork.events, strict=True):
            if events is not None:
                self._machine.stack[-1] = values.nonzero(fork.result) if outcome else 0
                node.exits.append(self._exit(node, node.last + 1)._replace(outcome=outcome, events=events))
        node.ending = "" if node.exits else "throw"

    def _finish(self, node: Node, family: str) -> None:
        code, machine, at = self._code, self._machine, node.last
        opcode, operand = code.body.opcodes[at], code.body.operands[at]
        kind = node.scope.part.kind if node.scope.part else ""
        taken = machine.take(at, opcode.pops)
        if family in ("br", "leave"):
            if family == "leave":
                machine.stack.clear()
            node.exits.append(self._exit(node, operand))
        elif family in TESTS:
            test = values.compared(opcode, *taken) if opcode.pops == 2 else taken[0]
            self._branch(node, test, family != "brfalse")
        elif family == "switch":
            self._switch(node, taken[0], operand)
        elif family == "ret" and not kind:
            self._return(node)
        elif family == "endfilter" and node.scope.part and node.scope.part.accepted == at + 1:
            machine.stack[:] = [NONZERO]
            # The `finally` blocks inside the try block run between a filter and its handler.
            facts = self._after(machine.facts, node.scope.part.group[:1])
            node.exits += [self._exit(node, at + 1, facts, True)] if taken != [0] else []
            node.ending = "" if node.exits else "throw"
        elif family in ("throw", "rethrow") or (family == "endfinally" and kind == "fault"):
            node.ending = "throw"
        elif family == "endfinally" and kind == "finally":
            node.ending = "endfinally"
        elif family == "jmp":
            raise UnsupportedError(f"`jmp` at {code.label(at)} hands its arguments to another method")
        else:
            raise code.invalid(at, "cannot stand there")

    def _given(self, test: Test | int | None) -> Facts | None:
        """What is known if the test holds. None if it cannot."""
        facts = self._machine.facts
        if not isinstance(test, Test):
            return None if test == 0 else facts
        ranges = values.common(test.ranges, values.ranges_of(facts.get(test.slot)))
        return facts | {test.slot: values.within(ranges)} if ranges else None

    def _branch(self, node: Node, value: Value, jumps_if: bool) -> None:
        for outcome, to in ((False, node.last + 1), (True, self._code.body.operands[node.last])):
            ranges = NONZERO.ranges if outcome == jumps_if else ((0, 0),)
            if (facts := self._given(None if value is None else values.is_among(value, ranges))) is not None:
                node.exits.append(self._exit(node, to, facts, outcome))

    def _switch(self, node: Node, value: Value, targets: list[int]) -> None:
        """The last case is the default."""
        self._spend(len(targets) // 4)
        exits: dict[Node, tuple[Exit, list[int]]] = {}
        for case, to in enumerate([*targets, node.last + 1]):
            ranges = (
                ((case, case),)
                if case < len(targets)
                else values.complement(((0, case - 1),) if case else ())
            )
            if (facts := self._given(values.is_among(value, ranges))) is not None:
                way = self._exit(node, to, facts)
                exits.setdefault(way.target, (way, []))[1].append(case)
        node.exits += [way._replace(cases=tuple(cases)) for way, cases in exits.values()]

    def _return(self, node: Node) -> None:
        code, machine, at = self._code, self._machine, node.last
        result = code.method.signature.result
        for value in machine.take(at, int(result.text != "void")):
            machine.escape(at, value, "is returned")
            if self._focus.blocks and not isinstance(value, Address):
                node.result = values.truth(values.stored(value, result, self._shapes.size(result)))
        if code.resumes:
            machine.stack.clear()
            facts = without(machine.facts, (1 << len(code.types) - len(code.field_slots)) - 1)
            node.exits.append(self._exit(node, 0, facts | self._arguments))
            return
        node.ending = "return"
        node.events += [
            Event(at, "promise", Place(slot)) for slot in code.method.promised if slot in self._roots
        ]
