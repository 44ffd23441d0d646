"""A Java compilation as a `daverify.ir.codebase.Codebase`."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import cache

from daverify.formats.jvm.data import ABSTRACT
from daverify.frontends.java.binding.keys import OBJECT, Keys
from daverify.frontends.java.binding.kinds import described
from daverify.frontends.java.linking.classes import JavaClass, classes_of
from daverify.frontends.java.names import scopes
from daverify.frontends.java.names.declarations import FileData
from daverify.frontends.java.names.table import ClassTable
from daverify.frontends.java.operations.reading import FileOperations
from daverify.frontends.java.semantics.typer import Typer
from daverify.frontends.java.semantics.types import VOID, Array, Named, Primitive, Type
from daverify.ir.classes import Class, Code
from daverify.ir.codebase import SourceOf, Traits
from daverify.ir.kinds import UNKNOWN, Kind
from daverify.ir.method import Method, UnsupportedError
from daverify.source.text import Source

# Only for speed: the text that can name a superclass, also that of an anonymous class.
_ARGUMENTS = (
    r"""(?:"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|//.*\n|/\*[^*]*\*+(?:[^/*][^*]*\*+)*/|/(?![/*])|[^;"'{/])*"""
)
_ABOVE = re.compile(
    rf'(?:extends|implements)\b(?=([^;{{}}]*))|new\b(?=([^;{{}}()]*)\({_ARGUMENTS}(?:\{{|"""))'
)
_ESCAPED = re.compile(r"\\u+00[2-7]")
_ABOVE_ARRAYS = (OBJECT, "java.lang.Cloneable", "java.io.Serializable")


class JavaCodebase:
    language = "java"

    def __init__(
        self,
        files: Sequence[SourceOf],
        declared: Sequence[FileData],
        reading_of: Callable[[str], tuple[FileOperations, Source]],
        table: ClassTable,
    ) -> None:
        self._files = files
        self._table = table
        self._reading_of = cache(reading_of)
        self._paths = {
            f"{data.package}.{name}".lstrip("."): file.path
            for file, data in zip(files, declared, strict=True)
            for name in data.classes
        }
        self._classes = cache(lambda path: {each.key: each for each in classes_of(*self._reading_of(path))})
        self._asker: tuple[FileOperations, Keys] | None = None
        self._named_above: dict[str, frozenset[str]] = {}
        self._above = cache(_above)

    def _path_of(self, key: str) -> str | None:
        if "@" in key:
            return key.partition("@")[2].rpartition(":")[0]
        while key and key not in self._paths:
            key = key.rpartition(".")[0]
        return self._paths.get(key)

    def find(self, key: str) -> Class | None:
        path = self._path_of(key)
        return self._classes(path).get(key) if path else None

    def classes_in(self, path: str) -> Sequence[JavaClass]:
        if self._asker is None:
            reading = self._reading_of(path)[0]
            self._asker = reading, Keys(reading, path)
        return list(self._classes(path).values())

    def heirs(self, key: str) -> Iterator[Class]:
        keys = [key]
        for above in keys:
            name, home = re.split(r"[.$]", above.partition("@")[0])[-1], self._path_of(above)
            for file in self._files if not name.isdigit() else ():
                if file.path == home or self._may_extend(file, name):
                    for each in self.classes_in(file.path):
                        if key in each.ancestors[1:] and each.key not in keys:
                            keys.append(each.key)
                            yield each

    def _may_extend(self, file: SourceOf, name: str) -> bool:
        text = file.source().text
        if name in text and file.path not in self._named_above:
            heads = " ".join(map("".join, _ABOVE.findall(text)))
            self._named_above[file.path] = frozenset(re.findall(r"[\w$]+", heads))
        return name in self._named_above.get(file.path, ()) or bool("\\u" in text and _ESCAPED.search(text))

    def code(self, path: str, method: Method) -> Code:
        for owner in reversed(self.classes_in(path)):
            if found := owner.code(method):
                return found
        raise UnsupportedError("its code is generated")

    # Types

    def _ask(self, question: Callable[[Typer], Type | None]) -> Kind | None:
        """Any file's typer can answer for a library's types."""
        assert self._asker is not None
        reading, keys = self._asker
        answer = reading.questions.ask(
            lambda typer: (found := question(typer)) and described(typer, keys, found)
        )
        return answer if isinstance(answer, Kind) else None

    def kind(self, key: str, *arguments: Kind) -> Kind:
        given = tuple(each.type for each in arguments if isinstance(each.type, Type))
        if key == "[]":
            made: Type | None = Array(given[0]) if given else None
        else:
            declared = self._table.top_level_class(*key.rpartition(".")[::2])
            made = Named(declared, given) if declared else None
        return self._ask(lambda typer: made) or UNKNOWN

    def is_subtype(self, exact: Kind, wanted: Kind) -> bool | None:
        one, other = exact.type, wanted.type
        while isinstance(one, Array) and isinstance(other, Array):
            one, other = one.element, other.element
        if isinstance(one, Primitive) or isinstance(other, Primitive):
            return None if None in (one, other) else one == other
        if isinstance(other, Array):
            return False if isinstance(one, Named) else None
        if not isinstance(other, Named):
            return None
        name = other.declared.full_name
        if not isinstance(one, Named):
            return name in _ABOVE_ARRAYS if isinstance(one, Array) else None
        above = self._above(one.declared)
        return True if name == OBJECT or name in above else None if "" in above else False

    def arguments_as(self, kind: Kind, key: str) -> tuple[Kind, ...]:
        return ()

    def are_disjoint(self, one: Kind, other: Kind) -> bool:
        if self.is_subtype(one, other) is not False or self.is_subtype(other, one) is not False:
            return False
        classes = [each.type.declared for each in (one, other) if isinstance(each.type, Named)]
        if len(classes) < 2:
            return len(classes) == 1
        is_final = any(not each.is_extensible for each in classes)
        return is_final or all(each.kind != "interface" for each in classes)

    def traits(self, kind: Kind) -> Traits | None:
        if not isinstance(kind.type, Named) or (declared := kind.type.declared).kind == "enum":
            return None
        is_interface, base = declared.kind == "interface", None
        if not is_interface and declared.full_name != OBJECT:
            base = self._ask(lambda typer: typer.superclass(declared)) or UNKNOWN
        return Traits(
            is_interface, is_interface or bool(declared.flags & ABSTRACT), not declared.is_extensible, base
        )

    def function(self, kind: Kind) -> tuple[int, Kind | None] | None:
        counts = []

        def result(typer: Typer) -> Type | None:
            erased = kind.type
            given = tuple(each.type for each in kind.arguments if isinstance(each.type, Type))
            if not isinstance(erased, Named) or len(given) != len(kind.arguments):
                return None
            if (found := typer.members.function(Named(erased.declared, given))) is None or found.generics:
                return None
            counts.append(len(found.parameters))
            return found.result

        found = self._ask(result)
        return found and (counts[0], None if found.type == VOID else found)

    def spelling(self, kind: Kind, is_full: bool) -> str | None:
        """Without type arguments."""
        type_, brackets = kind.type, ""
        while isinstance(type_, Array):
            type_, brackets = type_.element, f"{brackets}[]"
        if isinstance(type_, Primitive):
            return type_.name + brackets
        if not isinstance(type_, Named) or "$" in type_.declared.name:
            return None
        return (type_.declared.full_name if is_full else type_.declared.name) + brackets


def _above(declared: scopes.Class) -> frozenset[str]:
    """The names of a class and its supertypes. One that is not given has the empty name."""

    def names(each: scopes.Class) -> Iterator[str]:
        yield each.full_name
        for above in each.supertypes():
            yield from names(above) if isinstance(above, scopes.Class) else [""]

    return frozenset(names(declared))
