"""Reads a file, in as few passes as its scopes allow: nearly always one."""

from functools import cached_property
from pathlib import PurePath
from typing import TYPE_CHECKING

from daverify.frontends.java.names.declarations import Describer, FileData, is_compact
from daverify.frontends.java.names.lombok import Lombok
from daverify.frontends.java.names.lombok_config import settings_for
from daverify.frontends.java.names.scopes import Class
from daverify.frontends.java.names.table import ClassTable, FileScope
from daverify.frontends.java.operations.builder import Answers, FilePass
from daverify.frontends.java.operations.classes import class_code, classes_among
from daverify.frontends.java.operations.conditions import enhanced_by_labels
from daverify.frontends.java.syntax import nodes as n
from daverify.ir.doubt import Doubt, Likely
from daverify.source.text import Source

if TYPE_CHECKING:
    from daverify.frontends.java.semantics.questions import Questions

# An answer can change a scope, and so another answer. Real code needs two passes at most.
_MOST_PASSES = 8


class FileOperations(FilePass):
    """`tops` has the top-level classes. It `is_settled` if the answers that it used are the right ones."""

    def __init__(
        self, unit: n.CompilationUnit, source: Source, table: ClassTable, data: FileData, answers: Answers
    ) -> None:
        configurations = table.surroundings.lombok
        lombok = Lombok(unit, settings_for(source.path, configurations) if configurations else None)
        super().__init__(source.text, table.version, Describer(lombok), answers)
        self.unit = unit
        self.table = table
        # The file's own classes come from the file, even where another one declares the same names.
        self._scope = scope = FileScope(self.describer.file(unit) if configurations else data, table)
        if is_compact(unit):
            name, body = PurePath(source.path).stem, n.ClassBody(unit.start, unit.end, unit.members)
            implicit = n.ClassDeclaration(unit.start, unit.end, None, "class", name, (), (), (), (), (), body)
            self.tops = [
                class_code(self, Class(name, self.describer.named(implicit), scope), implicit, False)
            ]
            self.moments[unit] = self.moments[implicit]
        else:
            self.tops = [
                class_code(self, scope.classes[each.name], each, False)
                for each in classes_among(unit.members)
            ]
        self.is_settled = self._answer()

    @cached_property
    def questions(self) -> "Questions":
        """Most files need no type, and are spared the import."""
        from daverify.frontends.java.semantics.outline import Outline
        from daverify.frontends.java.semantics.questions import Questions

        inferred = frozenset(["var"] * (self.version >= 10) + self.describer.lombok.inferring_words())
        return Questions(Outline(self.unit, self.moments), self._scope, inferred, self.text)

    def is_exhaustive(self, node: n.Switch) -> bool | Likely[bool]:
        """Whether it has a default or is enhanced (JLS 14.11.2)."""
        answer = enhanced_by_labels(
            node, self.moments.get(node) or self.questions.outline.scope(node), self.version
        )
        return self.questions.is_enhanced(node) if answer is None else answer

    def _answer(self) -> bool:
        """Puts the real answers in place of those that this pass used, and says whether they are the same."""
        answers = self.answers
        used = [answers.enhanced.get(each, False) for each in self.asked_enhanced]
        before = [*used, *[answers.superclasses.get(each) for each in self.asked_superclass]]
        enhanced = [self.questions.is_enhanced(each) for each in self.asked_enhanced]
        superclasses = [self.questions.superclass(each) for each in self.asked_superclass]
        answers.enhanced |= zip(self.asked_enhanced, enhanced, strict=True)
        answers.superclasses |= zip(self.asked_superclass, superclasses, strict=True)
        return [_told(each) for each in before] == [_told(each) for each in (*enhanced, *superclasses)]


def read(unit: n.CompilationUnit, source: Source, table: ClassTable, data: FileData) -> FileOperations:
    """`data` describes the file as it is without a `lombok.config`."""
    answers = Answers()
    for _ in range(_MOST_PASSES):
        if (reading := FileOperations(unit, source, table, data, answers)).is_settled:
            break
    return reading


def _told(answer: object) -> object:
    """What two passes have to agree on. Each has its own objects for the file's classes."""
    if isinstance(answer, Likely):
        return answer.doubts
    if isinstance(answer, Doubt):
        return None
    return answer.full_name if isinstance(answer, Class) else answer
