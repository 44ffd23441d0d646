"""Java's types (JLS chapter 4)."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass

from daverify.frontends.java.names.scopes import Class


class NotKnownError(Exception):
    """The type depends on something outside the sources. `questions` turns this into a `Doubt`."""


class Type:
    __slots__ = ()


@dataclass(frozen=True, slots=True)
class Primitive(Type):
    """Also `void`."""

    name: str


@dataclass(frozen=True, slots=True)
class Null(Type):
    pass


@dataclass(frozen=True, slots=True)
class Array(Type):
    element: Type


@dataclass(frozen=True, slots=True)
class Named(Type):
    """The arguments of an inner class start with those of the classes around it. A raw type has none."""

    declared: Class
    arguments: tuple[Type, ...] = ()


@dataclass(frozen=True, slots=True)
class Outside(Type):
    """A class of which only the name is known."""

    name: str


@dataclass(frozen=True, slots=True)
class Wildcard(Type):
    upper: Type | None = None
    lower: Type | None = None


@dataclass(frozen=True, slots=True)
class Intersection(Type):
    parts: tuple[Type, ...]


class TypeVariable(Type):
    """Declared, or made by capture (JLS 5.1.10). Its bounds may name it, so they are worked out late."""

    def __init__(self, bounds: Callable[[], list[Type]], wildcard: Wildcard | None = None) -> None:
        self.bounds = bounds
        self.wildcard = wildcard


class InferenceVariable(Type):
    """An *unknown* of a generic call (JLS 18.1.1). `doubt` says why some of its bounds are missing."""

    def __init__(self) -> None:
        self.equal: list[Type] = []
        self.lower: list[Type] = []
        self.upper: list[Type] = []
        self.instance: Type | None = None
        self.doubt: NotKnownError | None = None


BOOLEAN, INT, VOID, NULL = Primitive("boolean"), Primitive("int"), Primitive("void"), Null()
BOXES = {
    "boolean": "Boolean",
    "byte": "Byte",
    "char": "Character",
    "short": "Short",
    "int": "Integer",
    "long": "Long",
    "float": "Float",
    "double": "Double",
}
_WIDENING = ("byte", "short", "int", "long", "float", "double")


def widens(narrow: Primitive, wide: Primitive) -> bool:
    """JLS 4.10.1."""
    if narrow == wide:
        return True
    source = "short" if narrow.name == "char" and wide.name != "short" else narrow.name
    return source in _WIDENING and wide.name in _WIDENING[_WIDENING.index(source) :]


def is_enum(type_: Type) -> bool:
    return isinstance(type_, Named) and type_.declared.kind == "enum"


def is_parameterised(type_: Type) -> bool:
    """Only to such a type can a conversion be unchecked."""
    return (
        is_parameterised(type_.element)
        if isinstance(type_, Array)
        else isinstance(type_, Named) and bool(type_.arguments)
    )


def substitute(type_: Type, values: Mapping[Type, Type]) -> Type:
    """Also puts in the instance of each `InferenceVariable` that has one."""
    match type_:
        case InferenceVariable() if type_.instance:
            return substitute(type_.instance, values)
        case TypeVariable():
            return values.get(type_, type_)
        case Named() if type_.arguments:
            return Named(type_.declared, tuple([substitute(each, values) for each in type_.arguments]))
        case Array():
            return Array(substitute(type_.element, values))
        case Wildcard():
            upper, lower = (each and substitute(each, values) for each in (type_.upper, type_.lower))
            # `? extends T` with a wildcard for T.
            if isinstance(upper, Wildcard):
                return Wildcard(upper=upper.upper)
            return Wildcard(lower=lower.lower) if isinstance(lower, Wildcard) else Wildcard(upper, lower)
        case Intersection():
            return Intersection(tuple([substitute(each, values) for each in type_.parts]))
    return type_


def filled(type_: Type) -> Type:
    return substitute(type_, {})


def leaves(type_: Type) -> Iterator[Type]:
    """The variables, unknowns and plain types that a type is made of."""
    match type_:
        case InferenceVariable() if type_.instance:
            yield from leaves(type_.instance)
        case Named() if type_.arguments:
            for argument in type_.arguments:
                yield from leaves(argument)
        case Array():
            yield from leaves(type_.element)
        case Wildcard():
            if bound := type_.upper or type_.lower:
                yield from leaves(bound)
        case Intersection():
            for part in type_.parts:
                yield from leaves(part)
        case _:
            yield type_


def unsolved_in(type_: Type) -> list[InferenceVariable]:
    return [leaf for leaf in leaves(type_) if isinstance(leaf, InferenceVariable)]
