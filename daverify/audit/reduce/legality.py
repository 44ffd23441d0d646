"""What a reduction must not bring in, because a faulty compiler may overlook it too."""

from daverify.audit.program import Program
from daverify.audit.syntax import NAME, Tree
from daverify.csharp.syntax import nodes as cs
from daverify.java.syntax import nodes as java
from daverify.parsing.nodes import Syntax

_JAVA_DECLARATION = (java.Declarator, java.TypePattern, java.ClassDeclaration, java.EnumConstant)
_JUMP = (cs.Break, cs.Continue, cs.Goto, cs.GotoCase, cs.Return, cs.Throw, cs.YieldBreak)


class Legality:
    """Compares candidates with the program that the reduction started from."""

    def __init__(self, original: Program, symbols: tuple[str, ...]) -> None:
        self._symbols = symbols
        tree = Tree(original, symbols)
        self._most_open = _open_sections(tree)
        self._outside = _undeclared(tree)

    def allows(self, candidate: Program) -> bool:
        """Raises `SourceError`."""
        tree = Tree(candidate, self._symbols)
        return _open_sections(tree) <= self._most_open and _undeclared(tree) <= self._outside


def _undeclared(tree: Tree) -> set[str]:
    nodes = [site.node for site in tree.sites]
    declared = {node.text for node in nodes if isinstance(node, cs.Identifier)}
    declared |= {node.name for node in nodes if isinstance(node, _JAVA_DECLARATION)}
    return {node.name for node in nodes if isinstance(node, NAME)} - declared


def _open_sections(tree: Tree) -> int:
    """How many C# switch sections do not plainly end in a jump. Control must not fall out of one."""
    sections = [site.node for site in tree.sites if isinstance(site.node, cs.SwitchSection)]
    return sum(not _ends_in_jump(section) for section in sections)


def _ends_in_jump(node: Syntax | None) -> bool:
    match node:
        case (
            cs.SwitchSection(statements=[*_, last]) | cs.Block(statements=[*_, last]) | cs.Labelled(body=last)
        ):
            return _ends_in_jump(last)
        case cs.If():
            return _ends_in_jump(node.then) and _ends_in_jump(node.otherwise)
    return isinstance(node, _JUMP)
