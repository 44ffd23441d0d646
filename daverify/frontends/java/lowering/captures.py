"""Reads of outer variables from a lambda or an inner class.

Such a body cannot assign what it captures, so the variable must be assigned before the body (JLS 16.1.10,
16.5, 16.6), and the read is moved there. A local is copied at that place, even if only dead code reads it.
javac overlooks that, and writes a class that the JVM refuses. A field is not copied, so its dead reads are
forgiven as javac does it: a constant condition makes code dead only for variables of the same method, and a
jump only for those of the same lambda.
"""

from collections.abc import Collection

from daverify.frontends.java.lowering.frame import Capture, Frame
from daverify.ir import tree
from daverify.ir.method import Method, Variable
from daverify.ir.tree import Node

_PROBE = Variable(2, "probe", "", 0, 0)


def escaping(frame: Frame, body: Node) -> list[Capture]:
    """The captures of a finished frame that demand something of the code around it."""
    dead: dict[Frame, set[Node]] = {}
    if frame.captures and frame.parent:
        frame.parent.draft.rest_on(frame.draft)
    for owner in {capture.owner: None for capture in frame.captures}:
        crossed = [frame]
        while crossed[-1].parent is not owner and crossed[-1].parent:
            crossed.append(crossed[-1].parent)
        by_constants = not any(each.boundary for each in crossed)
        by_jumps = not any(each.is_lambda for each in crossed)
        sites = {each.site for each in frame.captures if each.site and each.is_field and each.owner is owner}
        dead[owner] = _dead(frame, body, sites, by_constants, by_jumps)
    return [each for each in frame.captures if not (each.is_field and each.site in dead[each.owner])]


def forgive_dead_stores(frame: Frame, body: Node) -> None:
    """In a lambda, a field is definitely unassigned only where a constant makes the code dead."""
    dead = _dead(frame, body, set(frame.earlier_stores), by_constants=True, by_jumps=False)
    for assigned in frame.earlier_stores:
        if assigned in dead:
            assigned.operands = ()


def receive(frame: Frame, captures: list[Capture], site: Node | None) -> list[tree.Read]:
    """Returns the reads of the frame's own variables. The others become its captures, happening at `site`."""
    frame.captures += [each._replace(site=site) for each in captures if each.owner is not frame]
    return [each.read for each in captures if each.owner is frame]


def closure(frame: Frame, start: int, end: int, captures: list[Capture], body: Node | None) -> Node:
    """The place in `frame` where a lambda or a class stands."""
    routine = tree.Routine(start, end, body or tree.Block(start, end))
    site = tree.Closure(start, end, routine)
    if reads := receive(frame, captures, site):
        routine.body = tree.Block(start, end, [*reads, routine.body])
    frame.draft.effects += 1
    return site


def _dead(frame: Frame, body: Node, sites: Collection[Node], by_constants: bool, by_jumps: bool) -> set[Node]:
    """The sites at which a variable that nothing assigns could be read. The proof's own rules decide that."""
    deadening = (*[tree.Constant] * by_constants, *[tree.Jump, tree.Return, tree.Throw] * by_jumps)
    if not (sites and any(isinstance(node, deadening) for node in tree.walk(body))):
        return set()
    probes: dict[Node, Node] = {}

    def probing(node: Node) -> Node:
        start, end = node.start, node.end
        if node in sites:
            probes[read := tree.Read(start, end, _PROBE.bit, _PROBE.name, _PROBE.code)] = node
            return read
        if isinstance(node, tree.Assign):
            return tree.Operation(start, end, [probing(node.value)] if node.value else ())
        is_open = isinstance(node, tree.Constant) and not by_constants
        if is_open or isinstance(node, tree.Read | tree.Declare | tree.Closure):
            return tree.Operation(start, end)
        copy = tree.rebuilt(node, probing)
        if isinstance(copy, tree.Return):
            copy.checks = ()
        if by_jumps or not isinstance(copy, tree.Jump | tree.Return | tree.Throw | tree.Yielding):
            return copy
        if isinstance(copy, tree.Yielding):  # Now its end can be reached.
            copy.body = tree.Block(
                start, end, [copy.body, tree.Yield(end, end, copy.label, tree.Operation(end, end))]
            )
            return copy
        return tree.If(start, end, tree.Operation(start, end), copy)

    steps = [tree.Declare(body.start, body.start, _PROBE.bit), probing(body)]
    routine = tree.Routine(body.start, body.end, tree.Block(body.start, body.end, steps))
    failing = frame.draft.output.preview(Method("", body.start, body.end, [_PROBE], routine))
    return set(probes.values()) - {probes[read] for read in failing}
