"""Tells a compiler that follows an older C# from one that is wrong.

C# 10 lets "assigned when true" and "when not null" pass through `?:`, `?.`, `??`, `==`, `!=` and `is`. Before
that, they were lost there, as they still are in `e | false`. So the older verdict on a program is today's
verdict on a copy with those operands wrapped. C# 11 stopped checking the fields in a struct's constructor.
"""

from daverify.audit.compilers.compiler import Compiler
from daverify.audit.findings.compare import REJECTS_VALID, Mismatch
from daverify.audit.program import Program
from daverify.audit.reduce.edits import wrapped
from daverify.audit.syntax import Site, Tree, is_truth_literal, operator_of, without_parentheses
from daverify.audit.verdicts import verdicts
from daverify.frontends.csharp.syntax import nodes as cs
from daverify.frontends.parsing.nodes import walk

_IMPROVED_RULES = 10
_AUTO_DEFAULT_STRUCTS = 11


def older_rules_explain(mismatch: Mismatch, program: Program, compiler: Compiler) -> bool:
    version = compiler.language_version
    if program.since > version:
        return True
    if program.language != "csharp" or mismatch.kind != REJECTS_VALID or version >= _AUTO_DEFAULT_STRUCTS:
        return False
    tree = Tree(program, compiler.symbols)
    if _is_about_own_field(mismatch, tree):
        return True
    joined = [site.node for site in tree.sites if _loses_outcomes(site)] if version < _IMPROVED_RULES else []
    if not joined:
        return False

    older = verdicts(program.with_text(wrapped(tree.text, joined, "((", ") | false)")), compiler.symbols)
    around = [method for method in older if method.line <= mismatch.line <= method.end_line]
    return any(method.verdict == "unknown" for method in around) or any(
        diagnostic.line == mismatch.line for method in around for diagnostic in method.diagnostics
    )


def _loses_outcomes(site: Site) -> bool:
    node, parent = site.node, site.parent
    if isinstance(node, cs.Conditional):
        return not is_truth_literal(without_parentheses(node.test))  # A constant test always passed them on.
    if isinstance(node, cs.SwitchExpression):
        return True
    is_compared = operator_of(parent) in ("==", "!=") or (
        isinstance(parent, cs.Is) and node is parent.operand
    )
    is_coalesced = isinstance(parent, cs.Binary) and parent.operator == "??"
    return (is_compared or is_coalesced) and not isinstance(
        without_parentheses(node), cs.Literal | cs.Name | cs.ThrowExpression
    )


def _is_about_own_field(mismatch: Mismatch, tree: Tree) -> bool:
    """Whether the error is in a struct's constructor, about no variable that the constructor declares."""
    for site in tree.sites:
        node, owner = site.node, site.parent
        if (
            isinstance(node, cs.Constructor)
            and isinstance(owner, cs.TypeDeclaration)
            and owner.kind == "struct"
        ):
            first, last = tree.source.position(node.start)[0], tree.source.position(node.end)[0]
            declared = {inner.text for inner in walk(node) if isinstance(inner, cs.Identifier)}
            if first <= mismatch.line <= last and mismatch.variable not in declared:
                return True
    return False
