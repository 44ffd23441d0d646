"""What the lowering learns of a file, by syntax node, for the analyses that need more than the core tree.

Each answer is sure. Where it would rest on an assumption, it is `Doubt` or None.
"""

from collections.abc import Hashable, Sequence
from functools import cached_property
from typing import Any

from daverify.frontends.java.constants.formula import Outcome, formula_of
from daverify.frontends.java.lowering.switches import enhanced_by_labels
from daverify.frontends.java.lowering.unit import Passes
from daverify.frontends.java.names.locals import LocalVariable
from daverify.frontends.java.names.scopes import Class, FoundVariable, Variable
from daverify.frontends.java.semantics.questions import Questions
from daverify.frontends.java.semantics.typer import Typer
from daverify.frontends.java.semantics.types import Array, Named, Primitive, Type
from daverify.frontends.java.syntax import nodes as n
from daverify.ir.doubt import Doubt, Likely
from daverify.ir.frontend import Lowered

Declaration = n.Declarator | n.TypePattern


def learn(lowered: Lowered) -> "Learnt":
    """The work starts with the first question."""
    return Learnt(lowered)


class Learnt:
    def __init__(self, lowered: Lowered) -> None:
        self._lowered = lowered
        self._classes: dict[str, Class] = {}
        self._variables: dict[n.Syntax, Hashable | None] = {}

    @cached_property
    def _questions(self) -> Questions:
        lowered = self._lowered
        return Passes(lowered.unit, lowered.source, lowered.program, schirmer=False).typed()[1]

    # Variables

    def variable(self, node: n.Syntax) -> Hashable | None:
        """One identity for a variable's declaration and its uses, which are simple names and `this.f`."""
        if node not in self._variables:
            self._variables[node] = self._identity(node)
        return self._variables[node]

    def _identity(self, node: n.Syntax) -> Hashable | None:
        found = self._variable(node)
        if isinstance(found, LocalVariable):
            return found.declaration
        if isinstance(found, Variable):
            return found
        return node if isinstance(node, Declaration) else None

    def is_local(self, variable: Hashable) -> bool:
        """Also a parameter or a pattern's variable."""
        return isinstance(variable, Declaration)

    def local(self, name: n.Name) -> Declaration | None:
        variable = self.variable(name)
        return variable if isinstance(variable, Declaration) else None

    def _variable(self, node: n.Syntax) -> FoundVariable:
        outline = self._questions.outline
        if isinstance(node, n.Name) and not self._may_name_enum_constant(node):
            return outline.scope(node).find_variable(node.name)
        if isinstance(node, n.Select) and n.is_plain_this(node.target):
            return outline.scope(node).owner.field(node.name)
        if isinstance(node, n.Declarator):
            parent = outline.parents[node]
            if isinstance(parent, n.Field):
                return outline.scope(node).owner.fields[node.name]
        return None

    def _may_name_enum_constant(self, node: n.Expression) -> bool:
        return (
            isinstance(node, n.Name)
            and isinstance(self._questions.outline.parents[node], n.SwitchCase)
            and self._questions.ask(lambda typer: typer.enum_of_label(node)) is not None
        )

    # Constants

    def constant(self, node: n.Expression) -> tuple[Any, str] | None:
        """Its value and its type. A char is an int."""
        outcome = self._outcome(node)
        if outcome is None or isinstance(outcome, Likely):
            return None
        return (str(outcome.value), "java.lang.String") if outcome.type == "String" else outcome[::-1]

    def truth(self, condition: n.Expression) -> bool | Doubt | None:
        """None if it is no constant."""
        outcome = self._outcome(condition)
        if isinstance(outcome, Likely):
            return _unknown(outcome)
        return bool(outcome.value) if outcome and outcome.type == "boolean" else None

    def _outcome(self, node: n.Expression) -> Outcome:
        formula = None if self._may_name_enum_constant(node) else formula_of(node)
        return self._questions.outline.scope(node).evaluate(formula) if formula else None

    # Types

    def is_exhaustive(self, node: n.Switch) -> bool | Doubt:
        """Whether it has a default or is enhanced (JLS 14.11.2)."""
        questions = self._questions
        answer = enhanced_by_labels(node, questions.outline.scope(node), self._lowered.program.version)
        if answer is not None:
            return answer
        typed = questions.is_enhanced(node)
        return _unknown(typed) if isinstance(typed, Likely) else typed

    def type_of(self, node: n.Expression | n.Declarator | n.Type) -> str | None:
        """Without type arguments, as in "int[]" or "java.lang.String". None for a type variable."""

        def question(typer: Typer) -> str | None:
            return self._name(typer.written(node) if isinstance(node, n.Type) else typer.type_of(node))

        answer = self._questions.ask(question)
        return answer if isinstance(answer, str) else None

    def _name(self, type_: Type) -> str | None:
        if isinstance(type_, Array):
            element = self._name(type_.element)
            return element and f"{element}[]"
        if isinstance(type_, Named):
            # Local classes can share a name.
            name = type_.declared.full_name
            return name if self._classes.setdefault(name, type_.declared) is type_.declared else None
        return type_.name if isinstance(type_, Primitive) else None

    def enum_constants(self, type_name: str) -> Sequence[str] | None:
        """In order, for a name that `type_of` has given."""
        declared = self._classes.get(type_name)
        if declared is None or declared.kind != "enum":
            return None
        return [name for name, field in declared.fields.items() if field.is_enum_constant]


def _unknown(answer: Likely[object]) -> Doubt:
    return Doubt("", f"it is not known whether {' and '.join(doubt.reason for doubt in answer.doubts)}")
