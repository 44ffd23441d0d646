"""The things that scopes and the lowering need to know of types."""

from collections.abc import Callable
from functools import partial
from typing import TypeVar

from daverify.frontends.java.constants.formula import dotted_name
from daverify.frontends.java.doubt import Unseen
from daverify.frontends.java.names.scopes import Class, Field
from daverify.frontends.java.names.table import FileScope
from daverify.frontends.java.names.type_text import raw_text
from daverify.frontends.java.semantics.outline import Outline
from daverify.frontends.java.semantics.typer import Typer
from daverify.frontends.java.semantics.types import (
    BOOLEAN,
    INT,
    Named,
    NotKnownError,
    Outside,
    is_enum,
    widens,
)
from daverify.frontends.java.syntax import nodes as n
from daverify.ir.doubt import Doubt, Likely, assume, despite

_T = TypeVar("_T")
_LONGEST_QUOTE = 60


class Questions:
    def __init__(self, outline: Outline, file: FileScope, inferred: frozenset[str], text: str) -> None:
        self.outline = outline
        self._text = text
        self._new_typer = partial(Typer, outline, file, inferred)
        self._typer = self._new_typer()

    def ask(self, question: Callable[[Typer], _T]) -> _T | Likely[_T] | Doubt:
        typer = self._typer
        typer.relations.steps = 0
        try:
            return despite(typer.relations.doubts, question(typer))
        except NotKnownError as error:
            owners = dict.fromkeys(
                each.name for each in typer.relations.doubts if each.name not in str(error)
            )
            return Doubt("a type", f"{error}, nor is {' or '.join(owners)}" if owners else str(error))
        finally:
            if typer.relations.doubts:  # What it has noted would hide them from the next question.
                self._typer = self._new_typer()

    def _decide(
        self, question: Callable[[Typer], bool], ordinary: bool, node: n.Syntax, claim: str
    ) -> bool | Likely[bool]:
        answer = self.ask(question)
        if isinstance(answer, bool):
            return answer
        quoted = " ".join(self._text[node.start : node.end].split())
        quoted = quoted if len(quoted) <= _LONGEST_QUOTE else quoted[:_LONGEST_QUOTE] + "..."
        if isinstance(answer, Doubt):
            return Likely(ordinary, [Unseen("claim", f"`{quoted}` {claim} ({answer.reason})")])
        doubts: list[Doubt] = []
        ordinary = assume(answer, doubts)
        return Likely(
            ordinary,
            [
                Unseen("claim", f"{doubt.name} declares nothing that changes the type of `{quoted}`")
                for doubt in doubts
            ],
        )

    def is_boolean(self, node: n.Expression) -> bool | Likely[bool]:
        """Only the primitive type keeps its outcomes apart."""
        return self._decide(
            lambda typer: typer.type_of(node) == BOOLEAN, True, node, "is of type boolean, not Boolean"
        )

    def selects_enum(self, node: n.Switch | n.SwitchExpression) -> bool | Likely[bool]:
        """For a switch whose labels are simple names of constant locals, unless they are an enum's."""

        def question(typer: Typer) -> bool:
            selector = typer.selector(node)
            return isinstance(selector, Outside) or is_enum(selector)

        return self._decide(question, False, node.selector, "is not of an enum type")

    def is_enhanced(self, node: n.Switch) -> bool | Likely[bool]:
        """JLS 14.11.2, for a switch whose labels are all constants."""

        def question(typer: Typer) -> bool:
            labels = [
                label for case in node.cases for label in case.labels if isinstance(label, n.Expression)
            ]
            qualifiers = {
                name.rpartition(".")[0].rpartition(".")[2] for label in labels if (name := dotted_name(label))
            }
            try:
                selector = typer.selector(node)
            except NotKnownError:
                if len(self._enums(typer, labels)) > 1:  # Only an interface has the constants of several.
                    return True
                raise
            if isinstance(selector, Outside):
                if qualifiers - {"", selector.name.rpartition(".")[2]}:
                    return True
                if qualifiers == {""} and not self._may_be_imported(labels[0]):
                    return False
                if "" in qualifiers or not qualifiers:
                    typer.relations.require_complete(selector)
                return False
            unboxed = typer.relations.unboxed(selector)
            is_old = is_enum(selector) or selector == typer.relations.library("String")
            return not (is_old or (unboxed and widens(unboxed, INT)))

        return self._decide(
            question, False, node.selector, "is of no sealed type, so its switch need not be exhaustive"
        )

    def _may_be_imported(self, label: n.Expression) -> bool:
        return self.outline.scope(label).find_variable(dotted_name(label) or "") is not None

    def _enums(self, typer: Typer, labels: list[n.Expression]) -> set[Class]:
        names = [(label, dotted_name(label) or "") for label in labels]
        fields = [
            assume(self.outline.scope(label).named_variable(name), typer.relations.doubts)
            for label, name in names
            if "." in name
        ]
        return {each.owner for each in fields if isinstance(each, Field) and each.is_enum_constant}

    def superclass(self, node: n.New) -> Class | Likely[Class] | Doubt:
        """For `outer.new Inner() { }`."""

        def question(typer: Typer) -> Class:
            made = typer.class_of(node)
            assert isinstance(made, Named)
            return made.declared

        answer = self.ask(question)
        return Doubt(raw_text(node.type)) if isinstance(answer, Doubt) else answer
