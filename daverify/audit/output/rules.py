"""The rule of each construct that can name a cause, with its place in the C# standard and in the JLS."""

from typing import NamedTuple

from daverify.audit.compilers.adapter import FLOW, REASSIGNED
from daverify.audit.findings.records import Finding


class Rule(NamedTuple):
    title: str
    statement: str
    csharp: str = ""
    java: str = ""

    def source(self, language: str) -> str:
        return citation(language, self.java if language == "java" else self.csharp)


def citation(language: str, section: str) -> str:
    if language == "java":
        return f"JLS {section}"
    return section if section.startswith("C#") else f"C# standard, {section}"


_JUMP = "The target has what is assigned before the jump and in each finally block on the way."
_NO_END = "No path reaches its end, so every variable counts as assigned there."
_IMPROVED = "C# 10, improved definite assignment"
_GENERAL = Rule(
    "Definite assignment", "A variable may be read only where every path has assigned it.", "9.4.4.1", "16"
)
_ONCE = Rule(
    "Definite unassignment", "A final variable may be assigned only where no path has assigned it.", java="16"
)
_REACHABLE = Rule(
    "Reachability",
    "The rules say which statements can be reached and which can end, whatever the values of variables.",
    "13.2, 13.8.3, 15.6.11",
    "14.22, 8.4.7, 4.12.4",
)
_RULES = {
    "goto": Rule("Goto", _JUMP, "9.4.4.11"),
    "break": Rule("Break", _JUMP, "9.4.4.11", "16.2.13"),
    "continue": Rule("Continue", _JUMP, "9.4.4.11", "16.2.13"),
    "throw": Rule("Throw", _NO_END, "9.4.4.12", "16.2.13"),
    "throw-expression": Rule("Throw expression", _NO_END, "9.4.4.32"),
    "element": Rule(
        "Order of evaluation",
        "The array, the index and the value are evaluated in turn.",
        "9.4.4.25",
        "16.1.8",
    ),
    "cast": Rule(
        "Casts",
        "A cast assigns what its operand always assigns, and does not keep true and false apart.",
        "9.4.4.23",
        "16.1.10",
    ),
    "address-of": Rule("Address-of", "`&v` needs no assigned `v`, and counts as assigning it.", "23.6.5"),
    "dynamic": Rule("Dynamic operands", "The right operand of `&&` or `||` may not run.", "9.4.4.26"),
    "user-operator": Rule(
        "User-defined operators", "The right operand of `&&` or `||` may not run.", "9.4.4.26"
    ),
    "return": Rule("Return", _NO_END, "9.4.4.13", "16.2.13"),
    "yield": Rule("Yield", "`yield return` changes nothing, and `yield break` is a return.", "9.4.4.20"),
    "loop": Rule(
        "Loops",
        "The body starts with what a true test assigns. The loop ends with what a false test and each "
        "`break` have in common.",
        "9.4.4.8 to 9.4.4.10",
        "16.2.10 to 16.2.12",
    ),
    "switch": Rule(
        "Switch statement",
        "Each section starts with what all ways into it assign. A value may match no label, unless the "
        "labels cover all.",
        "9.4.4.7",
        "16.2.9",
    ),
    "switch-expression": Rule(
        "Switch expression",
        "It assigns what all its results assign, and a boolean one does so for true and for false apart.",
        "C# 8, switch expressions",
        "16.1.6, 16.1.7",
    ),
    "catch": Rule(
        "Try with catch",
        "A catch block can start at any point of the try block. The whole assigns what all blocks assign.",
        "9.4.4.14",
        "16.2.15",
    ),
    "catch-filter": Rule("Catch filter", "The block starts with what a true filter assigns.", "9.4.4.14"),
    "finally": Rule(
        "Try with finally",
        "The finally block can start at any point of the try block. Whatever leaves the try block gains "
        "what the finally block assigns, and goes nowhere if that block cannot end.",
        "9.4.4.15",
        "16.2.15",
    ),
    "using": Rule("Resources", "The resources are evaluated first, then the body.", "9.4.4.18", "16.2.15"),
    "lock": Rule("Lock", "The expression is evaluated first, then the body.", "9.4.4.19", "16.2.14"),
    "fixed": Rule("Fixed", "Pinning an array or a string reads it.", "23.7"),
    "assert": Rule("Assert", "It may or may not run. Its message follows a false test.", java="16.2.8"),
    "conditional": Rule(
        "Conditional operator",
        "Each arm starts with what its outcome of the test assigns. The whole assigns what both arms assign.",
        "9.4.4.30",
        "16.1.4, 16.1.5",
    ),
    "and-or": Rule(
        "&& and ||",
        "The right operand runs after one outcome of the left. True and false each have their own set.",
        "9.4.4.26, 9.4.4.27",
        "16.1.2, 16.1.3",
    ),
    "strict-operator": Rule(
        "Operators that evaluate both operands",
        "They assign what their operands assign in turn, whatever their values.",
        "9.4.4.23",
        "16.1.10",
    ),
    "constant": Rule(
        "Constants",
        "No path takes the branch that a constant rules out, so every variable counts as assigned there.",
        "9.4.4.21",
        "16.1.1",
    ),
    "coalescing": Rule("?? and ??=", "The right operand may not run.", "9.4.4.29"),
    "null-conditional": Rule("?. and ?[]", "What follows the `?` may not run.", _IMPROVED),
    "pattern": Rule("Patterns", "A pattern assigns its variables only where it matches.", "9.4.4.34", "6.3"),
    "out-var": Rule("Out arguments", "They are assigned once the call returns.", "9.4.4.24"),
    "tuple": Rule("Deconstruction", "The values are evaluated before any target is assigned.", "9.4.4.25"),
    "lambda": Rule(
        "Lambdas",
        "The body starts with what is assigned where it stands, and assigns nothing for the code around it.",
        "9.4.4.31",
        "16.1.10",
    ),
    "local-function": Rule(
        "Local functions",
        "A call needs the outer variables that the body reads, and assigns those that it always assigns.",
        "9.4.4.33",
    ),
    "await": Rule("Await", "The caller may go on from here, with what is assigned so far.", "9.4.4.33"),
    "inner-class": Rule(
        "Local and anonymous classes", "A local that the body uses must be assigned before it.", java="8.1.3"
    ),
    "out-parameter": Rule(
        "Out parameters", "One starts unassigned, and must be assigned at every normal exit.", "9.2.7"
    ),
    "struct": Rule("Structs", "A struct is assigned exactly if all its fields are.", "9.4.1"),
    "final-field": Rule(
        "Blank final fields",
        "The initialisers, or else each constructor, must assign one.",
        java="16.8, 16.9",
    ),
    "final": _ONCE,
}


def all_rules(language: str) -> list[Rule]:
    return [
        rule for rule in dict.fromkeys([_GENERAL, *_RULES.values(), _REACHABLE]) if getattr(rule, language)
    ]


def rules_of(finding: Finding) -> list[Rule]:
    """The rule that the compiler breaks, and then those that the program needs to show it."""
    named = [
        {REASSIGNED: _ONCE, FLOW: _REACHABLE}.get(finding.topic, _GENERAL),
        *[_RULES[name] for name in finding.constructs],
    ]
    return [rule for rule in dict.fromkeys(named) if getattr(rule, finding.program.language)]
