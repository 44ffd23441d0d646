"""The two syntax trees seen as one, as far as reducing and describing a program needs."""

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from daverify.audit.program import Program
from daverify.audit.verdicts import refuse_damage
from daverify.frontends import front_end
from daverify.frontends.csharp.syntax import lexer as cs_lexer
from daverify.frontends.csharp.syntax import nodes as cs
from daverify.frontends.java.syntax import lexer as java_lexer
from daverify.frontends.java.syntax import nodes as java
from daverify.frontends.parsing.nodes import Syntax, children
from daverify.source.text import Source

STATEMENT = (cs.Statement, java.Statement)
EXPRESSION = (cs.Expression, java.Expression)
BLOCK = (cs.Block, java.Block)
NAME = (cs.Name, java.Name)
PARENTHESES = (cs.Parenthesized, java.Parenthesised)
SWITCH_EXPRESSION = (cs.SwitchExpression, java.SwitchExpression)
_PASSING_ON = (*PARENTHESES, cs.Conditional, java.Conditional)
_BOOLEAN_TOO = frozenset(["&", "|", "^", "==", "!=", "??"])
_LOGICAL = frozenset(["&&", "||", "!"])
_COMPARING = frozenset(["==", "!=", "<", ">", "<=", ">="])


class Site(NamedTuple):
    """A node, and the site of its parent."""

    node: Syntax
    above: "Site | None"

    @property
    def parent(self) -> Syntax | None:
        return self.above.node if self.above else None

    def ancestors(self) -> Iterator[Syntax]:
        site = self.above
        while site:
            yield site.node
            site = site.above


class Tree:
    def __init__(self, program: Program, symbols: tuple[str, ...]) -> None:
        """Raises `SourceError`."""
        self.is_java = program.language == "java"
        self.source = Source(program.file_name, program.text.encode(errors="replace"))
        self.text = self.source.text
        self.root: Syntax = front_end(program.language).parse(self.source, frozenset(symbols)).tree
        refuse_damage(self.root)

    @cached_property
    def sites(self) -> list[Site]:
        """Every node, parents first."""
        sites = [Site(self.root, None)]
        for site in sites:
            sites += [Site(child, site) for child in children(site.node)]
        return sites

    def __getitem__(self, node: Syntax) -> str:
        return self.text[node.start : node.end]


def without_comments(program: Program, symbols: tuple[str, ...]) -> str:
    """Also without directives and the code that they disable, on the same lines. Raises `SourceError`."""
    text = program.text
    if program.language == "java":
        tokens = java_lexer.tokenize(text)
    else:
        tokens, _ = cs_lexer.tokenize(text, frozenset(symbols))
    pieces = []
    position = 0
    for token in tokens:
        gap = text[position : token.start]
        pieces += ["\n" * gap.count("\n") or " " * bool(gap), text[max(token.start, position) : token.end]]
        position = max(token.end, position)
    return "".join(pieces)


def nearest(node: Syntax, kinds: tuple[type[Syntax], ...]) -> Iterator[Syntax]:
    """The outermost nodes of those kinds below `node`."""
    for child in children(node):
        if isinstance(child, kinds):
            yield child
        else:
            yield from nearest(child, kinds)


def operator_of(node: Syntax | None) -> str:
    return node.operator if isinstance(node, cs.Binary | cs.Unary | java.Binary | java.Unary) else ""


def without_parentheses(node: Syntax) -> Syntax:
    while isinstance(node, PARENTHESES):
        node = node.inner
    return node


def is_truth_literal(node: Syntax) -> bool:
    return isinstance(node, cs.Literal | java.Literal) and node.kind in ("true", "false")


def looks_boolean(site: Site) -> bool:
    """A guess from form and position. A wrong one only makes a candidate that the compiler turns down."""
    node, parent = without_parentheses(site.node), site.parent
    if operator_of(node) in _LOGICAL | _COMPARING or is_truth_literal(node):
        return True
    if isinstance(node, cs.Is | java.InstanceOf) or operator_of(parent) in _LOGICAL:
        return True
    if any(getattr(parent, field, None) is site.node for field in ("test", "guard", "filter")):
        return True
    # Otherwise it has the type of the expression that it gives its value to.
    above = site.above
    if above and (isinstance(parent, cs.SwitchArm | java.Yield) or is_arm_value(above)):
        while above and not isinstance(above.node, SWITCH_EXPRESSION):
            above = above.above
    elif not isinstance(parent, _PASSING_ON) and operator_of(parent) not in _BOOLEAN_TOO:
        return False
    return above is not None and looks_boolean(above)


def is_arm_value(site: Site) -> bool:
    """Whether it is the `e;` of `case 1 -> e;` in a Java switch expression, a statement only in form."""
    match site:
        case Site(
            java.ExpressionStatement(), Site(java.SwitchCase(rule=True), Site(java.SwitchExpression()))
        ):
            return True
    return False


def is_arm_block(site: Site | None) -> bool:
    """Whether it is the block of `case 1 -> { ... }` in a Java switch expression.

    Its last statement must stay. Without it the block yields nothing, and javac dies on that, batch and all.
    """
    match site:
        case Site(java.Block(), Site(java.SwitchCase(rule=True), Site(java.SwitchExpression()))):
            return True
    return False
