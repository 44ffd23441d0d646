"""What a reduction must not bring in, because a faulty compiler may overlook it too."""

from daverify.audit.compilers.adapter import REASSIGNED
from daverify.audit.findings.compare import topic_of
from daverify.audit.program import Program
from daverify.audit.reduce.edits import Splice, apply
from daverify.audit.syntax import NAME, Tree
from daverify.audit.verdicts import verdicts
from daverify.frontends.csharp.syntax import nodes as cs
from daverify.frontends.java.syntax import nodes as java
from daverify.frontends.parsing.nodes import Syntax, walk

_JAVA_DECLARATION = (java.Declarator, java.TypePattern, java.ClassDeclaration, java.EnumConstant)
_JUMP = (cs.Break, cs.Continue, cs.Goto, cs.GotoCase, cs.Return, cs.Throw, cs.YieldBreak)


class Legality:
    """Compares candidates with the program that the reduction started from."""

    def __init__(self, original: Program, symbols: tuple[str, ...]) -> None:
        self._symbols = symbols
        tree = Tree(original, symbols)
        self._most_open = _open_sections(tree)
        self._outside = _undeclared(tree)
        self._ill_captured = _ill_captured(original, tree)

    def allows(self, candidate: Program) -> bool:
        """Raises `SourceError`."""
        tree = Tree(candidate, self._symbols)
        return (
            _open_sections(tree) <= self._most_open
            and _undeclared(tree) <= self._outside
            and _ill_captured(candidate, tree) <= self._ill_captured
        )


def _undeclared(tree: Tree) -> set[str]:
    nodes = [site.node for site in tree.sites]
    declared = {node.text for node in nodes if isinstance(node, cs.Identifier)}
    declared |= {node.name for node in nodes if isinstance(node, _JAVA_DECLARATION)}
    return {node.name for node in nodes if isinstance(node, NAME)} - declared


def _ill_captured(program: Program, tree: Tree) -> set[str]:
    """The Java locals that a lambda or an inner class names, and that could not be declared `final`."""
    edit, captured = [], set()
    closures = [site.node for site in tree.sites if isinstance(site.node, java.Lambda | java.ClassBody)]
    uses = [(one.start, node.name) for one in closures for node in walk(one) if isinstance(node, java.Name)]
    for site in tree.sites:
        node = site.node
        if isinstance(node, java.LocalVariables) and not java.has_modifier(node.modifiers, "final"):
            named = {name for start, name in uses if start >= node.end}
            if names := named & {declarator.name for declarator in node.declarators}:
                edit.append(Splice(node.start, node.start, "final "))
                captured |= names
    methods = verdicts(program.with_text(apply(tree.text, [tuple(edit)]))) if edit else []
    errors = [error for method in methods for error in method.diagnostics]
    return captured & {error.variable for error in errors if topic_of(error) == REASSIGNED}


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
