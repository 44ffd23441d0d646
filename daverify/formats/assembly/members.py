"""The fields, methods, properties and events of a compiled type, as rows of `MemberData`."""

from collections.abc import Iterator
from typing import Any

from daverify.formats.assembly import values
from daverify.formats.assembly.metadata import (
    METHOD_FLAGS,
    ON_FIELD,
    ON_GENERIC,
    ON_METHOD,
    ON_PARAMETER,
    ON_PROPERTY,
    ON_TYPE,
    Attribute,
    Metadata,
)
from daverify.formats.assembly.signatures import Budget, Generics, Signature, Type

Row = list[Any]
# The first fields of a member's row.
KIND, MODIFIERS, TYPE, PARAMETERS = range(4)
Attributes = dict[str, list[Attribute]]

INDEXER = "this"
# By the lowest three bits of a member's flags.
_ACCESS = ("private", "private", "private protected", "internal", "protected", "protected internal", "public")
_STATIC, _LITERAL = 0x10, 0x40
_FINAL, _VIRTUAL, _NEW_SLOT, _ABSTRACT, _SPECIAL = 0x20, 0x40, 0x100, 0x400, 0x800
_IN, _OUT, _OPTIONAL = 0x1, 0x2, 0x10
_GETTER = 0x2
_VARIANCES = ("", "out", "in", "")
_CLASS, _STRUCT, _CONSTRUCTIBLE, _ALLOWS_REF_STRUCT = 0x4, 0x8, 0x10, 0x20

_BINARY = (
    "Addition + Subtraction - Multiply * Division / Modulus % BitwiseAnd & BitwiseOr | ExclusiveOr ^ "
    "LeftShift << RightShift >> UnsignedRightShift >>>"
)
_OTHER = (
    "Equality == Inequality != LessThan < GreaterThan > LessThanOrEqual <= GreaterThanOrEqual >= True true "
    "False false UnaryPlus + UnaryNegation - LogicalNot ! OnesComplement ~ Increment ++ Decrement -- "
    "IncrementAssignment ++ DecrementAssignment -- MultiplicationAssignment *="
)


def _pairs(words: str) -> Iterator[tuple[str, str]]:
    return zip(words.split()[::2], words.split()[1::2], strict=True)


_OPERATORS = {
    **{f"op_{name}": f"operator {sign}" for name, sign in _pairs(f"{_BINARY} {_OTHER}")},
    **{f"op_{name}Assignment": f"operator {sign}=" for name, sign in _pairs(_BINARY)},
    "op_Implicit": "implicit operator",
    "op_Explicit": "explicit operator",
}


def is_visible(access: str, has_friends: bool) -> bool:
    """Whether any other assembly can use what has this accessibility."""
    return access in ("public", "protected", "protected internal") or (has_friends and access != "private")


def member_access(flags: int) -> str:
    return _ACCESS[flags & 7]


def method_name(metadata: Metadata, method: int) -> str:
    _, _, flags, name, _, _ = metadata.row("MethodDef", method)
    text = metadata.text(name)
    return _OPERATORS.get(text, text) if flags & _SPECIAL else text


def is_instance_field(metadata: Metadata, field: int) -> bool:
    return not metadata.row("Field", field)[0] & (_STATIC | _LITERAL)


def _trimmed(row: Row, least: int) -> Row:
    """Without the trailing values that are defaults."""
    while len(row) > least and not row[-1]:
        row.pop()
    return row


class Members:
    """Reads those of one type. `generic` names its type parameters, after those of the types around it."""

    def __init__(self, metadata: Metadata, owner: int, budget: Budget, has_friends: bool) -> None:
        self._metadata = metadata
        self._owner = owner
        self._budget = budget
        self._has_friends = has_friends
        self.generic = self._names_around(owner)

    def _names_around(self, owner: int) -> list[str]:
        outer = self._metadata.outer.get(owner)
        count = len(self._metadata.type_parameters.get(owner * 2, ()))
        inherited = self._names_around(outer)[:count] if outer else []
        return [*inherited, *self._new_names(owner * 2, inherited, len(inherited))]

    def _new_names(self, owner: int, taken: list[str], skipped: int = 0) -> list[str]:
        """Types refer to their parameters by name, so one that would hide another is renamed."""
        names: list[str] = []
        for number in self._metadata.type_parameters.get(owner, [])[skipped:]:
            name = self._metadata.text(self._metadata.row("GenericParam", number)[3])
            self._budget.spend(len(taken) + len(names) + 1)
            is_free = name.isidentifier() and name not in taken and name not in names
            names.append(name if is_free else f"T'{len(taken) + len(names)}")
        return names

    def _signature(self, blob: int, of_method: list[str] | None = None) -> Signature:
        generics = Generics(self.generic, of_method or ())
        return Signature(self._metadata, self._metadata.blob(blob), generics, self._budget)

    def token(self, coded: int, of_method: list[str] | None = None) -> Type:
        return self._signature(0, of_method).token(coded)

    def type_parameters(self, owner: int, names: list[str], of_method: list[str] | None = None) -> list[Row]:
        """The last ones of a type or a method, as many as there are `names`."""
        numbers = self._metadata.type_parameters.get(owner, [])
        rows = []
        for name, number in zip(names, numbers[len(numbers) - len(names) :], strict=True):
            flags = self._metadata.row("GenericParam", number)[1]
            bounds = [self.token(coded, of_method) for coded in self._metadata.bounds.get(number, ())]
            keywords = {
                "class": flags & _CLASS,
                "new()": flags & _CONSTRUCTIBLE and not flags & _STRUCT,
                "unmanaged": "IsUnmanaged" in self._metadata.attributes(ON_GENERIC, number),
                "allows ref struct": flags & _ALLOWS_REF_STRUCT,
            }
            bounds = [bound for bound in bounds if bound not in ("!object", ["@", "System.ValueType"])]
            written = [word for word, holds in keywords.items() if holds]
            rows.append([name, bool(flags & _STRUCT), _VARIANCES[flags & 3], bounds, written])
        return rows

    # Fields

    def fields(self, with_state: bool) -> Iterator[tuple[str, Row]]:
        """`with_state` adds the instance fields that no other assembly can use."""
        for number in self._metadata.fields(self._owner):
            self._budget.spend()
            flags, name, _ = self._metadata.row("Field", number)
            is_state = with_state and is_instance_field(self._metadata, number)
            if is_state or is_visible(member_access(flags), self._has_friends):
                yield self._metadata.text(name), self.field(number)

    def field(self, number: int) -> Row:
        flags, _, blob = self._metadata.row("Field", number)
        attributes = self._metadata.attributes(ON_FIELD, number)
        signature = self._signature(blob)
        signature.number()
        declared, is_reference = _slot(signature, attributes)
        modifiers = member_access(flags).split()
        if flags & _LITERAL and number in self._metadata.constants:
            element, value = self._metadata.constants[number]
            constant = values.constant(element, self._metadata.blob(value))
            return ["constant", modifiers, declared, [], [], ["=", constant]]
        if flags & _STATIC and declared == "!decimal" and "DecimalConstant" in attributes:
            digits = values.decimal(attributes["DecimalConstant"][0])
            return ["constant", modifiers, declared, [], [], ["=", digits]]
        marks = {"static": flags & _STATIC, "ref": is_reference, "fixed": "FixedBuffer" in attributes}
        return ["field", [*modifiers, *(word for word, holds in marks.items() if holds)], declared]

    # Methods, and what is made of them

    def callables(self) -> Iterator[tuple[str, Row, Attributes]]:
        """The properties, the events and the methods that are not their accessors."""
        accessors: set[int] = set()
        yield from self._properties(accessors)
        yield from self._events(accessors)
        for number in self._metadata.methods(self._owner):
            self._budget.spend()
            if number not in accessors and self._is_visible(number):
                name = method_name(self._metadata, number)
                if not name.startswith(("op_Checked", "<")):
                    attributes = self._metadata.attributes(ON_METHOD, number)
                    yield name, self.method(number, attributes), attributes

    def method(self, number: int, attributes: Attributes) -> Row:
        own = self._new_names(number * 2 + 1, self.generic)
        result, parameters = self._parameters(number, own)
        if "Extension" in attributes and parameters:
            parameters[0][1].insert(0, "this")
        modifiers = self._modifiers(number, attributes) + ["readonly"] * ("IsReadOnly" in attributes)
        generic = self.type_parameters(number * 2 + 1, own, own)
        return _trimmed(["method", modifiers, result, parameters, generic, None, _listed(attributes)], 3)

    def _properties(self, accessors: set[int]) -> Iterator[tuple[str, Row, Attributes]]:
        default = self._metadata.attributes(ON_TYPE, self._owner).get("DefaultMember")
        for number in self._metadata.mapped("Property", self._owner):
            roles = self._metadata.accessors.get(number * 2 + 1, [])
            self._budget.spend(len(roles) + 1)
            visible = [method for _, method in roles if self._is_visible(method)]
            if not visible:
                continue
            name = self._metadata.text(self._metadata.row("Property", number)[1])
            getter = next((method for role, method in roles if role == _GETTER), 0)
            declared, parameters = self._parameters(getter or visible[0], [])
            if not getter:
                declared = parameters.pop()[TYPE]
            if parameters and not (default and values.text(default[0]) == name):
                continue  # C# has no named indexers, so it calls their accessors as methods.
            accessors.update(visible)
            widest = max(
                visible, key=lambda method: self._metadata.row("MethodDef", method)[METHOD_FLAGS] & 7
            )
            modifiers = self._modifiers(widest, self._metadata.attributes(ON_METHOD, widest))
            if getter and "IsReadOnly" in self._metadata.attributes(ON_METHOD, getter):
                modifiers.append("readonly get")
            if getter not in visible and "override" not in modifiers:
                modifiers.append("set only")
            attributes = self._metadata.attributes(ON_PROPERTY, number)
            row = ["property", modifiers, declared, parameters, [], None, _listed(attributes)]
            yield INDEXER if parameters else name, _trimmed(row, 3), attributes

    def _events(self, accessors: set[int]) -> Iterator[tuple[str, Row, Attributes]]:
        for number in self._metadata.mapped("Event", self._owner):
            methods = [method for _, method in self._metadata.accessors.get(number * 2, [])]
            self._budget.spend(len(methods) + 1)
            accessors.update(methods)
            if methods and self._is_visible(methods[0]):
                _, name, handler = self._metadata.row("Event", number)
                modifiers = [*self._modifiers(methods[0], {}), "event"]
                yield self._metadata.text(name), ["property", modifiers, self.token(handler)], {}

    def _is_visible(self, method: int) -> bool:
        return is_visible(
            member_access(self._metadata.row("MethodDef", method)[METHOD_FLAGS]), self._has_friends
        )

    def _modifiers(self, method: int, attributes: Attributes) -> list[str]:
        flags = self._metadata.row("MethodDef", method)[METHOD_FLAGS]
        modifiers = member_access(flags).split() + ["static"] * bool(flags & _STATIC)
        if flags & _ABSTRACT:
            modifiers.append("abstract")
        if flags & _VIRTUAL:
            # An override with a narrower result takes a new slot.
            if not flags & (_NEW_SLOT | _STATIC) or "PreserveBaseOverrides" in attributes:
                modifiers.append("override")
            elif not flags & (_FINAL | _ABSTRACT):
                modifiers.append("virtual")
        return modifiers

    def _parameters(self, method: int, generic: list[str]) -> tuple[Type, list[Row]]:
        """The result's type too. The table has a row only for what has a name, a flag or an attribute."""
        metadata = self._metadata
        numbers = metadata.owned("MethodDef", method, 5, "Param")
        self._budget.spend(len(numbers))
        details = {
            position: (flags, metadata.text(name), metadata.attributes(ON_PARAMETER, number))
            for number in numbers
            for flags, position, name in [metadata.row("Param", number)]
        }
        signature = self._signature(metadata.row("MethodDef", method)[4], generic)
        count, is_variadic = signature.header()
        result, _ = _slot(signature, details[0][2] if 0 in details else {})
        rows = [
            _parameter(signature, *details.get(position, (0, "", {}))) for position in range(1, count + 1)
        ]
        return result, [*rows, ["__arglist", [], None, False]] if is_variadic else rows


def _slot(signature: Signature, attributes: Attributes) -> tuple[Type, bool]:
    dynamic = (values.several(attributes["Dynamic"][0]) or [True]) if "Dynamic" in attributes else ()
    labels = values.several(attributes["TupleElementNames"][0]) if "TupleElementNames" in attributes else ()
    return signature.slot(dynamic, labels)


def _parameter(signature: Signature, flags: int, name: str, attributes: Attributes) -> Row:
    declared, is_reference = _slot(signature, attributes)
    if not is_reference:
        modifiers = ["params"] if "ParamArray" in attributes or "ParamCollection" in attributes else []
    elif flags & (_IN | _OUT) == _OUT:
        modifiers = ["out"]
    elif "RequiresLocation" in attributes:
        modifiers = ["ref", "readonly"]
    else:
        modifiers = ["in" if "IsReadOnly" in attributes else "ref"]
    row = [name, modifiers, declared, bool(flags & _OPTIONAL)]
    return row + [
        values.several(each) for each in attributes.get("InterpolatedStringHandlerArgument", [])[:1]
    ]


def _listed(attributes: Attributes) -> list[Row]:
    conditions = [["Conditional", values.text(each)] for each in attributes.get("Conditional", ())]
    priorities = map(values.argument, attributes.get("OverloadResolutionPriority", ()))
    return conditions + [["OverloadResolutionPriority", each] for each in priorities if isinstance(each, int)]
