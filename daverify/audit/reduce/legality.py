"""What a reduction must not bring in, because a faulty compiler may overlook it too."""

from daverify.audit.syntax import Tree
from daverify.csharp.syntax import nodes as cs
from daverify.parsing.nodes import Syntax

_JUMP = (cs.Break, cs.Continue, cs.Goto, cs.GotoCase, cs.Return, cs.Throw, cs.YieldBreak)


def open_sections(tree: Tree) -> int:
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
