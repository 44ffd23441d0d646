"""What is said of each demand that fails: an error with the run that shows it, or a doubt."""

from collections.abc import Mapping
from typing import NamedTuple

from daverify.frontends.cil.callees import Callees
from daverify.frontends.cil.graph import Event, Graph, Node, Run, Turn
from daverify.frontends.cil.variables import REST, SLACK, Place
from daverify.ir.method import members

UNASSIGNED_READ, UNASSIGNED_OUT = "unassigned-read", "unassigned-out"
_SKIPPED = ", which is deliberate: it was given to Unsafe.SkipInit"
_OTHER_PARTS = {REST: "[rest]", SLACK: "[padding]"}
_MOST_LEAVES_TRIED = 4


class Finding(NamedTuple):
    """`at` is the number of an instruction. `read` is what it loads, of which `variable` may be a part."""

    node: Node
    at: int
    code: str
    read: str
    variable: str
    message: str
    turns: tuple[Turn, ...]
    is_deliberate: bool


def name_of(place: Place, names: Mapping[int, str]) -> str:
    return ".".join([names[place.root], *[_OTHER_PARTS.get(name, name) for name in place.path]])


def code_of(event: Event) -> str:
    return UNASSIGNED_OUT if event.kind == "promise" else UNASSIGNED_READ


class Findings:
    """`doubts` has an entry for each failing demand that no run was found for. They use the `plain` names."""

    def __init__(
        self, graph: Graph, callees: Callees, zeroes: bool, plain: Mapping[int, str], shown: Mapping[int, str]
    ) -> None:
        self._graph = graph
        self.errors: dict[tuple[int, str], Finding] = {}
        self._shown: set[tuple[Node, Event]] = set()
        if any(not event.doubt for _, event, _ in graph.failures):
            self._search(callees, zeroes, shown)
        self.doubts = {
            (node, event): self._doubt(event, missing, plain)
            for node, event, missing in graph.failures
            if (node, event) not in self._shown
        }

    def _search(self, callees: Callees, zeroes: bool, names: Mapping[int, str]) -> None:
        from daverify.frontends.cil.runs import Runs  # Z3's Python layer is slow to import.

        graph, tried, blamed = self._graph, set[int](), set[int]()
        runs = Runs(graph, callees, zeroes)
        failing = {(node, event): missing for node, event, missing in graph.failures if not event.doubt}
        for (_, demand), missing in sorted(failing.items(), key=lambda item: item[0][1].at):
            bits = [2 << index for index in members(missing) if not graph.variables.leaves[index].doubt]
            for bit in [each for each in bits if each not in tried][:_MOST_LEAVES_TRIED]:
                if demand.place.root in blamed:
                    break
                tried.add(bit)
                # One run for each instruction is enough, however many copies it has.
                wanted = {event for (_, event), lacking in failing.items() if lacking & bit}
                for run in runs.to_demands(bit):
                    if run.event in wanted and (lacking := failing.get((run.node, run.event), 0)):
                        wanted.remove(run.event)
                        blamed.add(demand.place.root)
                        # A struct that lacks only some of its fields is named by one of those.
                        is_whole = lacking == graph.demanded(run.event)
                        self._add(
                            run, run.event.place if is_whole else graph.variables.leaf(bit).place, names
                        )
                    if not wanted:
                        break

    def _add(self, run: Run, place: Place, names: Mapping[int, str]) -> None:
        node, event, turns, skips = run
        read, name = name_of(event.place, names), name_of(place, names)
        message = self._message(event, name) + _SKIPPED * skips
        self._shown.add((node, event))
        self.errors.setdefault(
            (event.at, name), Finding(node, event.at, code_of(event), read, name, message, turns, skips)
        )

    def _message(self, event: Event, name: str) -> str:
        if event.kind != "promise":
            return f"'{name}' is read before it is assigned"
        if self._graph.code.method.signature.has_this and not event.place.root:
            return f"the constructor returns without assigning '{name}'"
        return f"the method returns without assigning the out parameter '{name}'"

    def _doubt(self, event: Event, missing: int, names: Mapping[int, str]) -> str:
        graph, name = self._graph, name_of(event.place, names)
        label = graph.code.label(event.at)
        if event.doubt:
            return f"at {label}, while it may be unassigned, the address of `{name}` {event.doubt}"
        if doubt := graph.variables.leaf(missing & -missing).doubt:
            return f"`{name}` may be unassigned at {label}, or have nothing more to assign: {doubt}"
        return f"a path reaches {label} without assigning `{name}`, but no run was found that takes it"
