"""A compiled type as a row of `TypeData`, as far as another assembly can tell it apart."""

from collections.abc import Iterator
from functools import reduce

from daverify.formats.assembly import values
from daverify.formats.assembly.members import (
    KIND,
    MODIFIERS,
    PARAMETERS,
    TYPE,
    Members,
    Row,
    is_instance_field,
    is_visible,
)
from daverify.formats.assembly.metadata import (
    ON_ASSEMBLY,
    ON_TYPE,
    TYPE_BASE,
    TYPE_FLAGS,
    TYPE_NAME,
    Metadata,
)
from daverify.formats.assembly.signatures import Budget, Type

# By the lowest three bits of a type's flags.
_ACCESS = (
    "internal",
    "public",
    "public",
    "private",
    "protected",
    "internal",
    "private protected",
    "protected internal",
)
_INTERFACE, _ABSTRACT, _SEALED, _SPECIAL, _IMPORTED = 0x20, 0x80, 0x100, 0x400, 0x1000
_KINDS = {"System.Enum": "enum", "System.ValueType": "struct", "System.MulticastDelegate": "delegate"}
_MARKS = {
    "IsReadOnly": "readonly",
    "IsByRefLike": "ref",
    "InterpolatedStringHandler": "handler",
    "CollectionBuilder": "builder",
}
_EMPTY: Type = ["@", "System.ValueTuple"]


def friends(metadata: Metadata) -> list[str]:
    named = metadata.attributes(ON_ASSEMBLY, 1).get("InternalsVisibleTo", ())
    return sorted({values.text(each).partition(",")[0].strip() for each in named})


class Types:
    """Describes one top-level type. What is internal counts only if the assembly `has_friends`."""

    def __init__(self, metadata: Metadata, has_friends: bool) -> None:
        self._metadata = metadata
        self._has_friends = has_friends
        self._budget = Budget()
        self._expanding: set[int] = set()

    def is_visible(self, number: int) -> bool:
        flags, name, *_ = self._metadata.row("TypeDef", number)
        outer = self._metadata.outer.get(number)
        return (
            is_visible(_ACCESS[flags & 7], self._has_friends)
            and not self._metadata.text(name).startswith("<")
            and (outer is None or self.is_visible(outer))
        )

    def describe(self, number: int, inherited: int = 0) -> Row:
        """`inherited` is the number of type parameters of the types around it."""
        metadata, kind, reader = self._metadata, self._kind(number), self._members(number)
        members: dict[str, list[Row]] = {}
        for name, row in self._all_members(number, kind, reader):
            members.setdefault(name, []).append(row)
        nested = {
            metadata.text(metadata.row("TypeDef", inner)[TYPE_NAME]): [
                self.describe(inner, len(reader.generic))
            ]
            for inner in metadata.nested.get(number, ())
            if self.is_visible(inner)
        }
        row = [
            kind,
            metadata.text(metadata.row("TypeDef", number)[TYPE_NAME]).partition("`")[0],
            self._modifiers(number, kind),
            reader.type_parameters(number * 2, reader.generic[inherited:]),
            self._bases(number, kind, reader),
            members,
            nested,
        ]
        inline = metadata.attributes(ON_TYPE, number).get("InlineArray")
        return [*row, [], [], values.argument(inline[0])] if inline else row

    def _members(self, number: int) -> Members:
        return Members(self._metadata, number, self._budget, self._has_friends)

    def _kind(self, number: int) -> str:
        flags, _, _, base, _, _ = self._metadata.row("TypeDef", number)
        if flags & _INTERFACE:
            return "interface"
        if not base or self._metadata.key(number * 4) == "System.Enum":
            return "class"
        return _KINDS.get(self._metadata.key(base), "class")

    def _modifiers(self, number: int, kind: str) -> list[str]:
        flags = self._metadata.row("TypeDef", number)[TYPE_FLAGS]
        modifiers = _ACCESS[flags & 7].split()
        if kind == "class" and (shape := flags & (_ABSTRACT | _SEALED)):
            modifiers.append({_ABSTRACT: "abstract", _SEALED: "sealed"}.get(shape, "static"))
        attributes = self._metadata.attributes(ON_TYPE, number)
        modifiers += [word for attribute, word in _MARKS.items() if attribute in attributes]
        return modifiers + ["com"] * bool(flags & _IMPORTED)

    def _bases(self, number: int, kind: str, reader: Members) -> list[Type]:
        if kind == "enum":
            return [row[TYPE] for row in self._state(number, reader)]
        base = self._metadata.row("TypeDef", number)[TYPE_BASE]
        coded = [base] * (kind == "class" and base > 0) + self._metadata.interfaces.get(number, [])
        return [each for each in map(reader.token, coded) if each != "!object" and not self._hidden(each)]

    def _all_members(self, number: int, kind: str, reader: Members) -> Iterator[tuple[str, Row]]:
        for name, row in reader.fields(with_state=kind == "struct"):
            if kind == "enum" and row[KIND] == "constant":
                row[TYPE] = None
            elif kind == "enum":
                continue
            elif "fixed" in row[MODIFIERS]:
                buffer = self._hidden(row[TYPE])
                row[TYPE] = next((each[TYPE] for each in self._state(buffer, self._members(buffer))), "!byte")
            elif row[KIND] == "field":
                row[TYPE] = self._stand_in(row[TYPE])
            yield name, row
        for name, row, _ in reader.callables():
            if kind != "delegate" or name != ".ctor":
                yield name, row
        yield from self.extension_members(number)

    # Extension blocks

    def extension_members(self, number: int) -> Iterator[tuple[str, Row]]:
        """Those that are not also classic extension methods, each as a method that takes the receiver.

        A hidden nested type groups the members of like blocks. A type inside that marks each block.
        """
        metadata = self._metadata
        for group in metadata.nested.get(number, ()):
            if not metadata.row("TypeDef", group)[TYPE_FLAGS] & _SPECIAL:
                continue
            markers = {metadata.key(n * 4).rpartition("+")[2]: n for n in metadata.nested.get(group, ())}
            for name, row, attributes in self._members(group).callables() if markers else ():
                marker = markers.get("".join(map(values.text, attributes.get("ExtensionMarker", ()))))
                is_classic = (
                    row[KIND] == "method"
                    and "static" not in row[MODIFIERS]
                    and not name.startswith("operator ")
                )
                if marker and not is_classic:
                    yield self._extension_member(name, row, marker)

    def _extension_member(self, name: str, row: Row, marker: int) -> tuple[str, Row]:
        whole: Row = [*row, [], []][: max(len(row), 5)]
        kind, modifiers, result, parameters, generic, *rest = whole
        block = self._members(marker)
        receiver = block.method(self._metadata.methods(marker)[0], {"Extension": []})[PARAMETERS][0]
        prefix = "static " * ("static" in modifiers) + "get " * (kind == "property")
        generic = [*block.type_parameters(marker * 2, block.generic), *generic]
        modifiers = list(dict.fromkeys([*modifiers, "static"]))
        return prefix + name, ["method", modifiers, result, [receiver, *parameters], generic, *rest]

    # The types of a struct's private fields

    def _hidden(self, of: Type) -> int:
        """Its row, if it is a type of this assembly that no other can name."""
        number = self._metadata.types.get(of[1], 0) if isinstance(of, list) and of[0] == "@" else 0
        return 0 if not number or self.is_visible(number) else number

    def _state(self, number: int, reader: Members) -> list[Row]:
        fields = self._metadata.fields(number)
        self._budget.spend(len(fields))
        return [reader.field(field) for field in fields if is_instance_field(self._metadata, field)]

    def _stand_in(self, of: Type, arguments: dict[str, Type] | None = None) -> Type:
        """A type that others can name, and that needs an assignment exactly if `of` does."""
        self._budget.spend()
        if isinstance(of, str):
            return arguments.get(of, of) if arguments else of
        start = 1 if of[0] == "*" else 2
        inside = [self._stand_in(each, arguments) for each in of[start:]]
        hidden = self._hidden(of)
        if not hidden:
            return [*of[:start], *inside]
        kind = self._kind(hidden)
        if kind != "struct" or hidden in self._expanding:
            return "!int" if kind in ("enum", "struct") else "!object"
        reader = self._members(hidden)
        arguments = dict(zip(reader.generic, inside, strict=False))
        self._expanding.add(hidden)
        state = [row[TYPE] for row in self._state(hidden, reader) if "fixed" not in row[MODIFIERS]]
        parts = [self._stand_in(each, arguments) for each in state if self._counts(each)]
        self._expanding.remove(hidden)
        if any(isinstance(part, str) and part.startswith("!") for part in parts):
            return "!int"
        return reduce(lambda rest, part: ["@", "System.ValueTuple`2", part, rest], parts, _EMPTY)

    def _counts(self, of: Type) -> bool:
        """Roslyn ignores an inaccessible field whose type is a class, a pointer, or an array of those."""
        if isinstance(of, str):
            return of not in ("!object", "!string", "!dynamic")
        if of[0] == "[":
            return self._counts(of[2])
        return of[0] == "(" or (of[0] == "@" and of[1] in self._budget.value_types)
