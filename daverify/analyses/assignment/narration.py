"""Errors and paths in the words of the source."""

from collections.abc import Iterator

from daverify.analyses.assignment.graph.flow import Edge
from daverify.analyses.assignment.graph.search import Witness, leg_through
from daverify.analyses.assignment.results import Diagnostic, Step
from daverify.ir.tree import Break, Jump, Node, Operation
from daverify.ir.warnings import WARNING_OF
from daverify.source.text import Source

ALREADY_ASSIGNED = "var.might.already.be.assigned"
ASSIGNED_IN_LOOP = "var.might.be.assigned.in.loop"
MESSAGES = {
    "CS0165": "Use of unassigned local variable '{}'",
    "CS0170": "Use of possibly unassigned field '{}'",
    "CS0171": "Field '{}' must be fully assigned before control is returned to the caller",
    "CS0177": "The out parameter '{}' must be assigned to before control leaves the current method",
    "CS0188": "The '{}' object cannot be used before all of its fields have been assigned",
    "CS0269": "Use of unassigned out parameter '{}'",
    "CS0843": (
        "Auto-implemented property '{}' must be fully assigned before control is returned to the caller"
    ),
    "CS9014": "Use of possibly unassigned auto-implemented property '{}'",
    "CS9015": "Use of possibly unassigned field '{}'",
    "var.might.not.have.been.initialized": "variable {} might not have been initialized",
    "var.not.initialized.in.default.constructor": "variable {} not initialized in the default constructor",
    ALREADY_ASSIGNED: "variable {} might already have been assigned",
    ASSIGNED_IN_LOOP: "variable {} might be assigned in loop",
}
MESSAGES |= {warning: MESSAGES[error] for error, warning in WARNING_OF.items()}
_TURNS = {
    "true": "`{}` is true",
    "false": "`{}` is false",
    "item": "`{}` has an item",
    "done": "`{}` has no more items",
    "case": "the switch tries `{}`",
    "unmatched": "no case matches `{}`",
    "jump": "`{}` is taken",
    "repeat": "the loop goes round again",
    "catch": "the try block throws, and this clause catches",
    "throw": "the try block throws, and the finally block runs",
    "finally": "the finally block runs",
    "lambda": "`{}` runs with what is assigned here",
    "enter": "`{}` runs the local function",
    "call": "`{}` runs the local function, which returns",
    "suspend": "`{}` hands control back to the caller",
    "unreached": "the rules check this code even if nothing reaches it",
    "cautious": "the rules go on from the finally block, however it was entered",
}
_ANSWERS = {
    ("not null", "true"): "`{}` is not null",
    ("not null", "false"): "`{}` is null",
    ("runs", "true"): "`{}` is evaluated",
    ("runs", "false"): "`{}` may be skipped",
    ("matches", "true"): "`{}` matches",
}
_LONGEST_QUOTE = 60
LONGEST_LINE = 2_000


def quote(source: Source, node: Node) -> str:
    text = " ".join(source.text[node.start : min(node.end, node.start + 8 * _LONGEST_QUOTE)].split())
    return text if len(text) <= _LONGEST_QUOTE else text[: _LONGEST_QUOTE - 3] + "..."


def diagnostic(source: Source, offset: int, code: str, variable: str, witness: Witness | None) -> Diagnostic:
    line, column = source.position(offset)
    message = MESSAGES.get(code, "'{}' may be unassigned").format(variable)
    path = steps(source, witness) if witness else ()
    return Diagnostic(line, column, code, variable, message, source.line_text(line, LONGEST_LINE), path)


def turns(witness: Witness) -> Iterator[Edge]:
    """The witness's edges in order, with the way through each detour where it is first taken."""
    untold = set(witness.detours)
    stack = [(iter(witness.path), witness.variable)]
    while stack:
        edges, variable = stack[-1]
        if (edge := next(edges, None)) is None:
            stack.pop()
            continue
        yield edge
        if edge.detour and (leg := leg_through(edge, variable)) in untold:
            untold.remove(leg)
            stack.append((iter(witness.detours[leg]), leg.variable))


def step(source: Source, edge: Edge, variable: int) -> Step | None:
    """None for an edge that is no turn worth telling."""
    node = edge.node
    answer = _ANSWERS.get((node.asks, edge.kind)) if isinstance(node, Operation) else None
    wording = "`{}` assigns it" if edge.assigns & variable else answer or _TURNS.get(edge.kind)
    if not wording or not node or (isinstance(node, Break) and node.implied):
        return None
    if isinstance(node, Jump) and node.start == node.end:  # In compiled code, it only joins two blocks.
        return None
    return Step(*source.position(node.start), wording.format(quote(source, node)))


def steps(source: Source, witness: Witness) -> tuple[Step, ...]:
    return tuple(filter(None, [step(source, edge, witness.variable) for edge in turns(witness)]))
