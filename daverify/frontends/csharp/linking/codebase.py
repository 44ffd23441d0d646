"""A C# compilation as a `daverify.ir.codebase.Codebase`."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, cached_property
from typing import cast

from daverify.frontends.csharp.binding.keys import Keys
from daverify.frontends.csharp.binding.kinds import described
from daverify.frontends.csharp.linking.classes import CSharpClass, Parts, add_parts
from daverify.frontends.csharp.linking.routines import Reader
from daverify.frontends.csharp.names.answers import NO, YES
from daverify.frontends.csharp.names.members import ancestry
from daverify.frontends.csharp.names.scopes import Context
from daverify.frontends.csharp.names.symbols import Definition, MaybeType, Type
from daverify.frontends.csharp.names.table import SymbolTable
from daverify.frontends.csharp.names.types import VOID, stripped
from daverify.frontends.csharp.semantics import bodies, functions
from daverify.frontends.csharp.semantics.binder import Binder
from daverify.frontends.csharp.semantics.subtyping import (
    are_disjoint,
    is_sealed,
    is_subtype,
    mentions_variable,
)
from daverify.frontends.csharp.syntax import nodes
from daverify.ir.classes import Class, Code
from daverify.ir.codebase import Traits
from daverify.ir.frontend import Preview
from daverify.ir.kinds import UNKNOWN, Kind
from daverify.ir.method import Method
from daverify.source.text import Source


class CSharpCodebase:
    language = "csharp"

    def __init__(
        self,
        paths: Sequence[str],
        unit_of: Callable[[str], tuple[Source, nodes.CompilationUnit]],
        program: SymbolTable,
        paper: bool,
        preview: Preview,
    ) -> None:
        self._paths = paths
        self._unit_of = unit_of
        self._program = program
        self._keys = Keys(program)
        self._reader = Reader(self._keys, paper, preview)
        self._parts = Parts()
        self._classes: dict[str, Class | None] = {}
        self._read = cache(self._read_file)
        self._codes = cache(self._codes_in)

    def _read_file(self, path: str) -> list[str]:
        """Returns the keys of its classes."""
        own = Parts()
        top = {each.key: each for each in add_parts(own, *self._unit_of(path), self._reader)}
        self._classes |= top
        for definition, parts in own.items():
            self._parts.setdefault(definition, []).extend(parts)
        return [*top, *map(self._keys.of_definition, own)]

    def find(self, key: str) -> Class | None:
        if key not in self._classes:
            definition = self._keys.definitions.get(key)
            self._classes[key] = self._class(definition) if definition else None
        return self._classes[key]

    def _class(self, definition: Definition) -> Class | None:
        if definition.origin.role != "source":
            return None
        files = [each.around.scope.file for each in definition.parts if isinstance(each.around, Context)]
        paths = [self._paths[each.number] for each in files]
        for path in paths:
            self._read(path)
        parts = sorted(self._parts.get(definition, ()), key=lambda each: paths.index(each.source.path))
        return CSharpClass(definition, parts, self._keys) if parts else None

    def classes_in(self, path: str) -> Sequence[Class]:
        return list(filter(None, map(self.find, self._read(path))))

    def heirs(self, key: str) -> Iterator[Class]:
        keys = [key]
        for each in keys:
            keys += [heir for heir in self._direct_heirs.get(each, ()) if heir not in keys]
        return filter(None, map(self.find, keys[1:]))

    @cached_property
    def _direct_heirs(self) -> dict[str, list[str]]:
        heirs = defaultdict(list)
        for definition in _with_nested(self._program.own.definitions()):
            for base, _ in definition.bases():
                heirs[self._keys.of_class(base)].append(self._keys.of_definition(definition))
        return heirs

    def _codes_in(self, path: str) -> dict[tuple[str, int], bodies.Code]:
        found = bodies.bodies_of(self._unit_of(path)[1], self._program)
        return {(each.name, each.span.start): each for each in found}

    def code(self, path: str, method: Method) -> Code:
        source, unit = self._unit_of(path)
        code = self._codes(path)[method.name, method.start]
        return self._reader.written(source, unit.symbols, code, code.parameters).code()

    # Types

    @cached_property
    def _ask(self) -> Binder:
        nowhere = nodes.Syntax(0, 0)
        context = self._program.place(self._program.empty_file, "")
        assert isinstance(context, Context)
        return bodies.Code("", nowhere, context, (), (), nowhere).binder("")

    def kind(self, key: str, *arguments: Kind) -> Kind:
        given = [each.type for each in arguments if isinstance(each.type, Type)]
        is_array = key == "[]" and given
        made = Type("array", "1", (given[0],)) if is_array else self._program.core_type(key, *given)
        return described(self._ask, self._keys, made)

    def is_subtype(self, exact: Kind, wanted: Kind) -> bool | None:
        """What a type parameter stands for is not known."""
        one, other = exact.type, wanted.type
        if (
            not (isinstance(one, Type) and isinstance(other, Type))
            or one.variable
            or mentions_variable(other)
        ):
            return None
        if one == other or other.kind == "dynamic":
            return True
        answer = is_subtype(self._program, one, other)
        # The runtime takes an `int[]` for a `uint[]`.
        is_lax = one.kind == "array" and getattr(one.arguments[0], "kind", "") not in ("class", "interface")
        is_open = other.arguments and (mentions_variable(one) or is_lax)
        return True if answer is YES else False if answer is NO and not is_open else None

    def arguments_as(self, kind: Kind, key: str) -> tuple[Kind, ...]:
        above = ancestry(self._program, kind.type).types if isinstance(kind.type, Type) else ()
        found = [each for each in above if self._keys.of_class(each) == key]
        return described(self._ask, self._keys, found[0]).arguments if len(found) == 1 else ()

    def are_disjoint(self, one: Kind, other: Kind) -> bool:
        first, second = one.type, other.type
        if not (isinstance(first, Type) and isinstance(second, Type)):
            return False
        is_fixed = not (mentions_variable(first) or mentions_variable(second))
        return is_fixed and are_disjoint(self._program, first, second) is YES

    def traits(self, kind: Kind) -> Traits | None:
        declared = kind.type
        if not isinstance(declared, Type) or declared.kind not in (
            "class",
            "struct",
            "interface",
            "enum",
            "primitive",
        ):
            return None
        if (definition := self._program.definition_of(declared)) is None:
            return None
        is_interface, is_static = declared.kind == "interface", "static" in definition.modifiers
        types, gap = ancestry(self._program, declared, interfaces=False)
        base = (
            None
            if is_interface or not (types[1:] or gap is not None)
            else described(self._ask, self._keys, types[1])
            if types[1:]
            else UNKNOWN
        )
        is_abstract = is_interface or is_static or "abstract" in definition.modifiers
        return Traits(is_interface, is_abstract, is_static or is_sealed(declared), base)

    def function(self, kind: Kind) -> tuple[int, Kind | None] | None:
        is_delegate = isinstance(kind.type, Type) and kind.type.kind == "delegate"
        found = functions.signature_of(kind.type) if isinstance(kind.type, Type) and is_delegate else None
        if found is None or any(found.passing):
            return None
        return len(found.parameters), None if found.result == VOID else described(
            self._ask, self._keys, found.result
        )

    def spelling(self, kind: Kind, is_full: bool) -> str | None:
        text = _spelt(kind.type, is_full) if isinstance(kind.type, Type) else None
        return (
            f"{text}?"
            if text and kind.nullable and isinstance(kind.type, Type) and kind.type.is_never_null
            else text
        )


def _with_nested(definitions: Iterable[Definition]) -> Iterator[Definition]:
    for each in definitions:
        yield each
        names = dict.fromkeys(name for part in each.parts for name in part.data.nested)
        yield from _with_nested(filter(None, map(each.nested, names)))


def _spelt(kind: MaybeType, is_full: bool) -> str | None:
    if not isinstance(kind, Type) or kind.kind in ("parameter", "anonymous", "pointer"):
        return None
    arguments = [_spelt(each, is_full) or "" for each in kind.arguments]
    if not all(arguments):
        return None
    if kind.kind == "array":
        is_nested = getattr(stripped(kind.arguments[0]), "kind", "") == "array"
        is_plain = kind.name == "1" and not (is_nested and "," in arguments[0])
        return f"{arguments[0]}[]" if is_plain else None
    if kind.kind in ("nullable", "tuple"):
        return f"{arguments[0]}?" if kind.kind == "nullable" else f"({', '.join(arguments)})"
    if (definition := kind.definition) is None or kind.kind == "primitive":
        return kind.name or kind.kind
    names: list[str] = []
    namespace, outer = definition.namespace, cast(Definition | None, definition)
    while outer:
        count = len(arguments) - len(outer.own_variables)
        arguments, own = arguments[:count], arguments[count:]
        names.insert(0, f"{outer.name}<{', '.join(own)}>" if own else outer.name)
        outer = outer.outer
    return "global::" * is_full + ".".join([namespace] * (is_full and bool(namespace)) + names)
