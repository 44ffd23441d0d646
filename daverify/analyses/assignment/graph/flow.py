"""The flow graph. Points are numbers, 0 is the entry, and points that control only passes between are one."""

from daverify.ir.marks import Marks
from daverify.ir.record import record
from daverify.ir.tree import Assign, Node, Read

ENTRY = 0
# Where the builder already sees that no edge can arrive. It is no point of the graph.
DEAD = -1


@record
class Detour:
    """A `finally` block or a local function: one subgraph, however many edges pass through it.

    Such an edge can be taken along any path from `entry` to `exit`, and assigns what that path assigns
    outside `own`.
    """

    entry: int
    exit: int
    own: int = 0


@record
class Edge:
    """`kind` and `node` say what in the source the edge stands for.

    `assigns` are real stores. `grants` count as assigned by a rule about code that cannot run. `resets`
    count as never assigned from here on, which only definite unassignment reads.
    """

    source: int
    target: int
    kind: str = ""
    node: Node | None = None
    assigns: int = 0
    grants: int = 0
    resets: int = 0
    detour: Detour | None = None


# The kinds of edge that no run takes: a language's rule is more cautious than the paths.
RULE_KINDS = ("unreached", "cautious")


@record
class Demand:
    """A read at its point. `function` is the local function that it stands in, if any."""

    read: Read
    point: int
    function: Detour | None


@record
class Store:
    """An assignment to a final variable, at the point just before it happens, in its innermost loop."""

    assign: Assign
    point: int
    loop: Node | None


@record
class CallSite:
    edge: Edge
    caller: Detour | None
    callee: Detour


class Graph:
    def __init__(self, width: int) -> None:
        self.width = width
        self.everything = (1 << width) - 1
        self.size = 1
        self.edges: list[Edge] = []
        self.demands: list[Demand] = []
        self.stores: list[Store] = []
        self.calls: list[CallSite] = []
        self.marks = Marks()

    def point(self) -> int:
        self.size += 1
        return self.size - 1

    def detour(self) -> Detour:
        return Detour(self.point(), self.point())

    def outgoing(self) -> list[list[Edge]]:
        leaving: list[list[Edge]] = [[] for _ in range(self.size)]
        for edge in self.edges:
            leaving[edge.source].append(edge)
        return leaving
