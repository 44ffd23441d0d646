"""A method's solution by place in the source, in the names of its variables."""

from dataclasses import dataclass
from functools import cache

from daverify.core import tree
from daverify.core.method import members
from daverify.proof.analysis import Analysis
from daverify.source.text import Source

_STATEMENTS = (
    *(tree.Block, tree.Evaluate, tree.If, tree.Loop, tree.Switch, tree.Labelled, tree.Breakable),
    *(tree.Jump, tree.Return, tree.Throw, tree.TryCatch, tree.TryFinally, tree.LocalFunction),
)


@dataclass(frozen=True, kw_only=True)
class Sets:
    """What is in scope and definitely assigned around a statement, or around a condition and its outcomes."""

    line: int
    column: int
    end_line: int
    end_column: int
    before: frozenset[str]
    after: frozenset[str]
    true: frozenset[str] | None
    false: frozenset[str] | None


def sets_of(analysis: Analysis, source: Source) -> tuple[Sets, ...]:
    marks, values = analysis.assigned.system.marks, analysis.assigned.values
    variables = analysis.method.variables
    # A construct can become several nodes of one span. The first is the outermost.
    outermost: dict[tuple[int, int], tree.Node] = {}
    for node in marks.before:
        if node.start < node.end and (node in marks.true or isinstance(node, _STATEMENTS)):
            outermost.setdefault((node.start, -node.end), node)

    @cache
    def names(mask: int) -> frozenset[str]:
        return frozenset(variables[index].name for index in members(mask))

    def row(node: tree.Node) -> Sets:
        scope = sum(v.bit for v in variables if v.scope_start < node.end <= v.scope_end)
        outcomes = [values[side[node]] for side in (marks.true, marks.false) if node in side]
        true, false = [names(value & scope) for value in outcomes] or (None, None)
        (line, column), (end_line, end_column) = source.position(node.start), source.position(node.end)
        after = outcomes[0] & outcomes[1] if outcomes else values[marks.after[node]]
        return Sets(
            line=line,
            column=column,
            end_line=end_line,
            end_column=end_column,
            before=names(values[marks.before[node]] & scope),
            after=names(after & scope),
            true=true,
            false=false,
        )

    return tuple(row(node) for _, node in sorted(outermost.items()))
