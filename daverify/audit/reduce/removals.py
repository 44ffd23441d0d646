"""Edits that only take away: an item of a list, an optional clause, or all of a node but one of its parts."""

import re
from collections.abc import Iterator, Sequence

from daverify.audit.reduce.edits import Edit, Splice, replacing
from daverify.audit.syntax import (
    BLOCK,
    EXPRESSION,
    NAME,
    PARENTHESES,
    STATEMENT,
    Site,
    Tree,
    is_arm_block,
    is_arm_value,
    nearest,
    operator_of,
)
from daverify.frontends.csharp.syntax import nodes as cs
from daverify.frontends.java.syntax import nodes as java
from daverify.frontends.parsing.nodes import Syntax, walk

_SECTION = (cs.SwitchSection, java.SwitchCase)
_LISTS = (
    *("members", "usings", "imports", "statements", "sections", "cases", "arms", "catches", "accessors"),
    *("parameters", "initializers", "initialisers", "steps", "updates", "elements"),
)
_NEVER_EMPTY_LISTS = ("declarators", "labels", "resources")
_CALL = (cs.Invocation, java.Call)
_ASSIGNMENT = (cs.Assignment, java.Assignment)
_PRIMARY = (*NAME, *PARENTHESES, *_CALL, cs.Literal, java.Literal, cs.MemberAccess, java.Select)


def removals(tree: Tree, site: Site) -> Iterator[Edit]:
    node = site.node
    for field in _LISTS + _NEVER_EMPTY_LISTS:
        if items := getattr(node, field, None):
            items = items[:-1] if is_arm_block(site) else items
            may_empty = field in _LISTS and not _needs_one(node, field)
            yield from _without_runs(tree, items, may_empty)
    yield from _without_clauses(tree, node)
    if is_arm_block(site):
        values = [inner.value for inner in walk(node) if isinstance(inner, java.Yield)]
        yield from (replacing(node, f"{tree[value]};") for value in values)
    elif isinstance(node, STATEMENT) and not is_arm_value(site):
        yield from _inner_statements(tree, site)
    elif isinstance(node, EXPRESSION):
        yield from _inner_expressions(tree, site)


def contents(tree: Tree, statement: Syntax) -> str:
    """A statement's text, without its braces if it is a block."""
    return tree[statement][1:-1].strip() if isinstance(statement, BLOCK) else tree[statement]


def section_body(tree: Tree, section: cs.SwitchSection | java.SwitchCase) -> str:
    """Its statements, without a closing `break`."""
    text = "\n".join(contents(tree, statement) for statement in section.statements)
    return re.sub(r"(?:^|(?<=[;}]))\s*break;$", "", text)


def as_statement(site: Site, statements: str) -> Edit:
    """Puts any number of statements where one stands."""
    in_list = isinstance(site.parent, (*BLOCK, cs.SwitchSection)) or (
        isinstance(site.parent, java.SwitchCase) and not site.parent.rule
    )
    if isinstance(site.parent, cs.Labelled):
        return replacing(site.node, statements or ";")
    return replacing(site.node, statements if in_list else f"{{\n{statements}\n}}")


def ends_arm(site: Site) -> bool:
    return (
        is_arm_block(site.above)
        and isinstance(site.parent, BLOCK)
        and site.node is site.parent.statements[-1]
    )


def _needs_one(node: Syntax, field: str) -> bool:
    if isinstance(node, cs.Try | java.Try) and field == "catches":
        return node.finalizer is None and not getattr(node, "resources", None)
    return isinstance(node, cs.SwitchSection) or (isinstance(node, java.SwitchCase) and node.rule)


def _without_runs(tree: Tree, items: Sequence[Syntax], may_empty: bool) -> Iterator[Edit]:
    """Without all items, each half, each quarter, and so on down to each single one."""
    size = len(items)
    while size:
        for first in range(0, len(items), size):
            last = min(first + size, len(items)) - 1
            if may_empty or last - first + 1 < len(items):
                yield (_deletion(tree, items, first, last),)
        size = 1 if 1 < size < 6 else size // 2


def _deletion(tree: Tree, items: Sequence[Syntax], first: int, last: int) -> Splice:
    start, end = items[first].start, items[last].end
    if last + 1 < len(items) and tree.text[end : items[last + 1].start].strip() in (",", ";"):
        return Splice(start, items[last + 1].start)
    if first and tree.text[items[first - 1].end : start].strip() in (",", ";"):
        return Splice(items[first - 1].end, end)
    return Splice(start, end)


def _without_clauses(tree: Tree, node: Syntax) -> Iterator[Edit]:
    match node:
        case cs.If() | java.If() if node.otherwise:
            yield (Splice(node.then.end, node.end),)
            yield (Splice(node.then.start, node.otherwise.start),)
        case cs.Try() | java.Try() if node.catches and node.finalizer:
            yield (Splice(node.catches[-1].end, node.end),)
        case cs.Catch(filter=Syntax() as test):
            yield (Splice(tree.text.rfind("when", node.start, test.start), node.body.start),)
        case cs.SwitchLabel() | cs.SwitchArm() if node.pattern and node.guard:
            yield (Splice(node.pattern.end, node.guard.end),)
        case java.SwitchCase(guard=Syntax() as guard):
            yield (Splice(node.labels[-1].end, guard.end),)
        case java.Assert(detail=Syntax() as detail):
            yield (Splice(node.test.end, detail.end),)
        case cs.Declarator(value=Syntax()):
            yield (Splice(node.name.end, node.end),)
        case java.Declarator(value=Syntax()):
            yield (Splice(node.head_end, node.end),)
        case java.Modifiers() if node.annotations or node.words != ("static",):
            yield replacing(node, "")
        case cs.LocalFunction() if "async" in node.modifiers:
            yield (Splice(node.start, node.result.start),)
        case cs.TypeDeclaration(bases=[*_, last]) if not node.base_arguments:
            yield (Splice(tree.text.rfind(":", node.name.end, node.bases[0].start), last.end),)
        case cs.Namespace(members=[first, *_]):
            start = node.usings[0].start if node.usings else first.start
            yield replacing(node, tree.text[start : node.members[-1].end])
        case java.Package():
            yield replacing(node, "")
    if isinstance(node, java.Try) and node.resources and (node.catches or node.finalizer):
        yield (Splice(node.start + len("try "), node.body.start),)
    if isinstance(node, cs.Declaration) and node.attributes:
        yield (Splice(node.start, tree.text.find("]", node.attributes[-1].end) + 1),)


def _parts(node: Syntax) -> Iterator[Syntax]:
    """The statements and switch sections in a statement. Those of a switch expression cannot leave it."""
    for inner in nearest(node, (*STATEMENT, *_SECTION, java.SwitchExpression)):
        in_header = isinstance(node, cs.For | java.For | cs.Using | cs.Fixed) and inner is not node.body
        if not in_header and not isinstance(inner, java.SwitchExpression):
            yield inner


def _inner_statements(tree: Tree, site: Site) -> Iterator[Edit]:
    node = site.node
    if isinstance(node, BLOCK):
        if isinstance(site.parent, (*BLOCK, cs.SwitchSection, cs.Labelled)):
            yield as_statement(site, contents(tree, node))
        return
    parts = [
        section_body(tree, inner) if isinstance(inner, _SECTION) else contents(tree, inner)
        for inner in _parts(node)
    ]
    in_header = isinstance(site.parent, cs.For | java.For | cs.Using | cs.Fixed | java.Try)
    if in_header and getattr(site.parent, "body", None) is not node:
        return
    if len(parts) > 1:
        parts.append("\n".join(parts))
    if isinstance(site.parent, STATEMENT) and not isinstance(site.parent, BLOCK) and tree[node] != ";":
        parts.append("")
    for text in parts:
        if not ends_arm(site) or re.search(r"\b(?:yield|throw)\b[^\n]*;$", text):
            yield as_statement(site, text)


def _inner_expressions(tree: Tree, site: Site) -> Iterator[Edit]:
    node, parent = site.node, site.parent
    is_operand = isinstance(parent, EXPRESSION) and not isinstance(parent, (*PARENTHESES, java.Call))
    if isinstance(node, PARENTHESES):
        if not is_operand or isinstance(node.inner, _PRIMARY):
            yield replacing(node, tree[node.inner])
        return
    if operator_of(node) in ("<", ">", "<=", ">=") and not isinstance(parent, cs.Argument | java.Call):
        return
    in_statement = isinstance(parent, cs.ExpressionStatement | java.ExpressionStatement)
    stands_alone = in_statement and not (site.above and is_arm_value(site.above))
    for inner in nearest(node, EXPRESSION):
        is_target = inner is getattr(node, "target", None)
        if is_target or (stands_alone and not isinstance(inner, _CALL + _ASSIGNMENT)):
            continue
        bare = isinstance(inner, _PRIMARY) or not is_operand
        yield replacing(node, tree[inner] if bare else f"({tree[inner]})")
