"""Where Roslyn keeps a condition's true and false apart, as daverify does, and the C# standard does not.

`e | false` has the value of `e` and joins its outcomes. So the standard's verdict on a program is daverify's
on a copy with those conditions wrapped. What the standard does not describe stays as it is.
"""

import re

from daverify.audit.findings.models.change import Catalogue
from daverify.audit.findings.models.subject import Subject, UndecidedError
from daverify.audit.generate.estimate import rejected_lines
from daverify.audit.reduce.edits import wrapped
from daverify.audit.syntax import Tree, looks_boolean, operator_of
from daverify.frontends.csharp.syntax import nodes as cs
from daverify.frontends.parsing.nodes import Syntax, walk

CHANGES = Catalogue(of_departures=True)
change = CHANGES.change
# A text without a match has none of the conditions below.
MAY_DEPART = re.compile(r"\?|[=!]=|\bis\b")
_IMPROVED = 'C# 10 added this rule as "improved definite assignment". Roslyn applies it to every version.'


class CSharpStandard:
    def __init__(self, subject: Subject) -> None:
        self.subject = subject

    def accepts(self) -> bool:
        return not self.objected_lines()

    def objected_lines(self) -> set[int]:
        program, symbols = self.subject.program, self.subject.symbols
        syntax = Tree(program, symbols)
        joined = [site.node for site in syntax.sites if self.joins(site.node) and looks_boolean(site)]
        copy = program.with_text(wrapped(syntax.text, joined, "((", ") | false)"))
        if (lines := rejected_lines(copy, symbols, self.subject.flow_errors)) is None:
            raise UndecidedError
        return lines

    def joins(self, node: Syntax) -> bool:
        match node:
            case cs.Conditional():
                return (node.start, node.end) not in self.subject.decided_choices
            case cs.Is():  # One that declares a variable assigns it when true (9.4.4.34).
                return not any(isinstance(part, cs.Identifier) for part in walk(node.pattern))
        return operator_of(node) in ("==", "!=", "??")


@change(
    "conditional-keeps-outcomes",
    "9.4.4.30",
    "A ?: keeps the true and false of its arms apart, even if its test is no constant.",
    _IMPROVED,
)
class ConditionalKeepsOutcomes(CSharpStandard):
    def joins(self, node: Syntax) -> bool:
        return not isinstance(node, cs.Conditional) and super().joins(node)


@change(
    "equality-keeps-outcomes",
    "9.4.4.23",
    "== and != pass on what an operand assigns when it is true, false or not null.",
    _IMPROVED,
)
class EqualityKeepsOutcomes(CSharpStandard):
    def joins(self, node: Syntax) -> bool:
        return operator_of(node) not in ("==", "!=") and super().joins(node)


@change(
    "coalescing-keeps-outcomes",
    "9.4.4.29",
    "?? passes on what its operands assign when they are true, false or not null.",
    _IMPROVED,
)
class CoalescingKeepsOutcomes(CSharpStandard):
    def joins(self, node: Syntax) -> bool:
        return operator_of(node) != "??" and super().joins(node)


@change(
    "pattern-keeps-outcomes",
    "9.4.4.34",
    "`is` passes on what its operand assigns for the values that match, and knows if all or none do.",
    _IMPROVED,
)
class PatternKeepsOutcomes(CSharpStandard):
    def joins(self, node: Syntax) -> bool:
        return not isinstance(node, cs.Is) and super().joins(node)
