"""Lowers a file, in as few passes as its doubts allow: nearly always one."""

from pathlib import PurePath
from typing import TYPE_CHECKING

from daverify.frontends.java.lowering import closures, switches  # noqa: F401 (with their imports, they add all rules)
from daverify.frontends.java.lowering.classes import classes_among, lower_class
from daverify.frontends.java.lowering.draft import Answers, Output, Question
from daverify.frontends.java.names.declarations import Describer, is_compact
from daverify.frontends.java.names.lombok import Lombok
from daverify.frontends.java.names.lombok_config import settings_for
from daverify.frontends.java.names.program import ClassTable, FileScope
from daverify.frontends.java.names.scopes import Class
from daverify.frontends.java.syntax import nodes as n
from daverify.ir.doubt import Doubt, Likely
from daverify.ir.method import Method
from daverify.source.text import Source

if TYPE_CHECKING:
    from daverify.frontends.java.semantics.questions import Questions

# An answer can change a scope, and so another answer. Real code needs two passes at most.
_MOST_TYPED_PASSES = 8


def lower(unit: n.CompilationUnit, source: Source, program: ClassTable, rules: str) -> list[Method]:
    passes = Passes(unit, source, program, schirmer=rules == "schirmer")
    output = passes.run()
    if output.asked or output.qualified_creations:
        output, _ = passes.typed()
    if any(output.doubts):
        ordinary = passes.run(ordinary=True) if output.was_cautious else output
        for at, cautious in enumerate(output.methods):
            if doubts := {**output.doubts[at], **ordinary.doubts[at]}:
                cautious.fallback = _assuming(ordinary.methods[at], list(doubts))
    if output.errors:
        errors = {error.offset: error for error in (*unit.damage, *output.errors)}
        unit.damage = [errors[offset] for offset in sorted(errors)]
    return sorted(output.methods, key=lambda method: (method.start, -method.end))


def _assuming(method: Method, doubts: list[str]) -> Method:
    assumptions = list(dict.fromkeys([*method.assumptions, *doubts]))
    head = method.name, method.start, method.end, method.variables
    return Method(*head, method.routine, method.unknown, assumptions, method.initialisers)


class Passes:
    def __init__(
        self, unit: n.CompilationUnit, source: Source, program: ClassTable, *, schirmer: bool
    ) -> None:
        self._unit = unit
        self._source = source
        self._program = program
        self._schirmer = schirmer
        self._answers = Answers()
        configurations = program.surroundings.lombok
        self._lombok = Lombok(unit, settings_for(source.path, configurations) if configurations else None)

    def run(self, *, ordinary: bool = False) -> Output:
        return self._run(Describer(self._lombok, with_methods=False), ordinary=ordinary)[0]

    def typed(self) -> "tuple[Output, Questions]":
        """A pass whose questions all had their real answers, and what can answer others."""
        from daverify.frontends.java.semantics.outline import Outline
        from daverify.frontends.java.semantics.questions import Questions

        answers, unsettled = self._answers, True
        inferred = frozenset(["var"] * (self._program.version >= 10) + self._lombok.inferring_words())
        for _ in range(_MOST_TYPED_PASSES):
            output, scope = self._run(Describer(self._lombok), with_moments=True)
            outline = Outline(self._unit, output.moments or {})
            questions = Questions(outline, scope, inferred, self._source.text)
            superclasses = {node: questions.superclass(node) for node in output.qualified_creations}
            unsettled = any(
                _told(each) != _told(answers.superclasses.get(node)) for node, each in superclasses.items()
            )
            answers.superclasses = superclasses
            for question, used in output.asked.items():
                answer = answers.truths[question] = _answer(questions, question)
                unsettled |= _told(answer) != _told(used)
            if not unsettled:
                break
        for method in output.methods if unsettled else ():
            method.routine, method.unknown = (
                None,
                "the types and scopes of its file depend on each other too much",
            )
        return output, questions

    def _run(
        self, describer: Describer, *, ordinary: bool = False, with_moments: bool = False
    ) -> tuple[Output, FileScope]:
        unit = self._unit
        output = Output(self._source.text, self._program, describer, self._answers, schirmer=self._schirmer)
        output.ordinary, output.moments = ordinary, {} if with_moments else None
        # The file's own classes come from the file, even where another one declares the same names.
        scope = FileScope(describer.file(unit), self._program)
        if is_compact(unit):
            name, body = PurePath(self._source.path).stem, n.ClassBody(unit.start, unit.end, unit.members)
            implicit = n.ClassDeclaration(unit.start, unit.end, None, "class", name, (), (), (), (), (), body)
            owner = Class(name, describer.named(implicit), scope)
            output.note_class(unit, owner)
            lower_class(output, owner, implicit, None)
        else:
            for member in classes_among(unit.members):
                lower_class(output, scope.classes[member.name], member, None)
        return output, scope


def _answer(questions: "Questions", question: Question) -> bool | Likely[bool]:
    kind, node = question
    if isinstance(node, n.Switch) and kind == "is enhanced":
        return questions.is_enhanced(node)
    if isinstance(node, n.Switch | n.SwitchExpression) and kind == "selects enum":
        return questions.selects_enum(node)
    assert isinstance(node, n.Expression)
    return questions.is_boolean(node)


def _told(answer: object) -> object:
    """What two passes have to agree on. Each has its own objects for the file's classes."""
    if isinstance(answer, Likely):
        return answer.doubts
    if isinstance(answer, Doubt):
        return None
    return answer.full_name if isinstance(answer, Class) else answer
