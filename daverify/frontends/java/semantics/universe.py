"""Types from their declarations: written types, supertypes, erasure, capture and boxing."""

import re
from collections.abc import Callable, Iterator
from functools import cache, cached_property

from daverify.formats.jvm.data import STATIC
from daverify.frontends.java.names.scopes import TYPE_VARIABLE, Class, NestedScope, Scope
from daverify.frontends.java.semantics.types import (
    BOXES,
    Array,
    InferenceVariable,
    Intersection,
    Named,
    NotKnownError,
    Outside,
    Primitive,
    Type,
    TypeVariable,
    Wildcard,
    filled,
    leaves,
    substitute,
)
from daverify.ir.doubt import Doubt, assume

_TOKENS = re.compile(r"\?[+-]?|\[\]|[<>,]|[^<>,\[]+").findall
_UNBOXED = {f"java.lang.{box}": Primitive(name) for name, box in BOXES.items()}


class Universe:
    """`doubts` gains each class outside the sources that an answer has looked past."""

    def __init__(self, scope: Scope) -> None:
        self.doubts: list[Doubt] = []
        # The supertypes of anonymous classes that are not written out.
        self.implicit_supertypes: dict[Class, Callable[[], Type]] = {}
        self._scope = scope
        self._written: dict[tuple[str, Scope], Type] = {}
        self._variables: dict[Class, TypeVariable] = {}
        self._supertypes: dict[Class, list[Type]] = {}

    def library(self, name: str, *arguments: Type) -> Named:
        """A class of `java.lang`."""
        found = self._scope.top_level_class("java.lang", name)
        if found is None:
            raise NotKnownError(f"java.lang.{name} is declared twice")
        return Named(found, arguments)

    @cached_property
    def object(self) -> Named:
        return self.library("Object")

    def boxed(self, type_: Type) -> Type:
        return self.library(BOXES.get(type_.name, "Void")) if isinstance(type_, Primitive) else type_

    def unboxed(self, type_: Type) -> Primitive | None:
        """A box is final and `Outside` is none, so this is always known."""
        if isinstance(type_, Primitive):
            return type_
        for part in self.bounds(type_):
            if isinstance(part, Named) and part.declared.full_name in _UNBOXED:
                return _UNBOXED[part.declared.full_name]
        return None

    def bounds(self, type_: Type) -> list[Type]:
        """The classes and arrays that a type is, or that bound it."""
        found: list[Type] = []
        pending, seen = [filled(type_)], set()
        for each in pending:
            if isinstance(each, Intersection):
                pending += each.parts
            elif not isinstance(each, TypeVariable):
                found.append(each)
            elif each not in seen:
                seen.add(each)
                pending += map(filled, each.bounds())
        return found or [self.object]

    # Written types

    def written(self, text: str, scope: Scope) -> Type:
        if (found := self._written.get((text, scope))) is None:
            found = self._written[text, scope] = self._read(_TOKENS(text)[::-1], scope)
        return found

    def _read(self, tokens: list[str], scope: Scope) -> Type:
        name = tokens.pop()
        if name[0] == "?":
            bound = self._read(tokens, scope) if name != "?" else None
            return Wildcard(lower=bound) if name == "?-" else Wildcard(upper=bound)
        arguments: list[Type] = []
        while tokens and (tokens[-1] == "<" or tokens[-1][0] == "."):
            if (token := tokens.pop()) != "<":
                name += token
            while token in ("<", ","):
                arguments.append(self._read(tokens, scope))
                token = tokens.pop()
        found = Primitive(name) if name in BOXES or name == "void" else self._named(name, arguments, scope)
        while tokens and tokens[-1] == "[]":
            tokens.pop()
            found = Array(found)
        return found

    def _named(self, name: str, arguments: list[Type], scope: Scope) -> Type:
        found = scope.resolve_class(name)
        if isinstance(found, Doubt):
            return Outside(found.name)
        declared = self.own(assume(found, self.doubts))
        if declared.kind == TYPE_VARIABLE:
            return self.variable(declared)
        count = len(self.parameters(declared))
        if len(arguments) == len(declared.type_variables) < count and "." not in name:
            arguments = [*self._implied_arguments(declared, scope), *arguments]
        return Named(declared, tuple(arguments) if len(arguments) == count else ())

    def own(self, declared: Class) -> Class:
        """Other files see a copy of this file's classes. This leads from the copy to the class."""
        outer = declared.declared_in
        if isinstance(outer, Class):
            return self.own(outer).classes.get(declared.name.rpartition(".")[2], declared)
        is_top_level = not isinstance(outer, NestedScope)
        return (is_top_level and self._scope.top_level_class(declared.package, declared.name)) or declared

    def _implied_arguments(self, inner: Class, scope: Scope) -> tuple[Type, ...]:
        """A simple name of an inner class means the one of the nearest `this` that has it."""
        outer = inner.declared_in
        assert isinstance(outer, Class)
        for around in scope.classes_around():
            if found := self.known_supertype(self.this(around), outer):
                return found.arguments
        return ()

    def variable(self, declared: Class) -> TypeVariable:
        if declared not in self._variables:
            bounds = cache(lambda: [self.written(each, declared.header) for each in declared.supertype_texts])
            self._variables[declared] = TypeVariable(bounds)
        return self._variables[declared]

    def parameters(self, declared: Class) -> list[TypeVariable]:
        own = [self.variable(each) for each in declared.type_variables.values()]
        outer = declared.declared_in
        return (
            self.parameters(outer) + own if isinstance(outer, Class) and not declared.flags & STATIC else own
        )

    def this(self, declared: Class) -> Named:
        return Named(declared, tuple(self.parameters(declared)))

    # Supertypes

    def is_raw(self, type_: Named) -> bool:
        return not type_.arguments and bool(self.parameters(type_.declared))

    def as_member(self, type_: Type, owner: Named) -> Type:
        """JLS 4.5.2 and 4.8."""
        if self.is_raw(owner):
            return self.erasure(type_)
        return substitute(type_, dict(zip(self.parameters(owner.declared), owner.arguments, strict=True)))

    def direct_supertypes(self, type_: Named) -> list[Type]:
        declared = type_.declared
        if declared not in self._supertypes:
            self._supertypes[declared] = []
            try:
                implicit = self.implicit_supertypes.get(declared)
                written = (self.written(text, declared.header) for text in declared.supertype_texts)
                found = [implicit()] if implicit else list(written)
            finally:
                del self._supertypes[declared]
            self._supertypes[declared] = found
        return [self.as_member(each, type_) for each in self._supertypes[declared]]

    def ancestors(self, type_: Type) -> Iterator[Type]:
        """Each once, from the type itself: superclasses before interfaces, and `Object` last."""
        pending, seen = self.bounds(type_)[::-1], set[object]([self.object.declared])
        while pending:
            each = pending.pop()
            key = each.declared if isinstance(each, Named) else each
            if key not in seen:
                seen.add(key)
                yield each
                if isinstance(each, Named):
                    pending += self.direct_supertypes(each)[::-1]
        yield self.object

    def known_supertype(self, type_: Type, declared: Class) -> Named | None:
        """It looks past classes that are outside."""
        for each in self.ancestors(type_):
            if isinstance(each, Named) and each.declared is declared:
                return each
        return None

    def supertype(self, type_: Type, declared: Class) -> Named | None:
        if found := self.known_supertype(type_, declared):
            return found
        if declared.is_extensible:
            self.require_complete(type_)
        return None

    def require_complete(self, type_: Type) -> None:
        for each in self.ancestors(type_):
            if isinstance(each, Outside):
                raise NotKnownError(f"{each.name} is not in the sources")

    # Conversions of one type

    def erasure(self, type_: Type) -> Type:
        match type_:
            case Named():
                return Named(type_.declared)
            case Array():
                return Array(self.erasure(type_.element))
            case TypeVariable() | Intersection():
                first = (
                    type_.parts[0] if isinstance(type_, Intersection) else next(iter(type_.bounds()), None)
                )
                return self.erasure(first if isinstance(first, Named) else self.bounds(type_)[0])
            case InferenceVariable() | Wildcard():
                bound = type_.instance if isinstance(type_, InferenceVariable) else type_.upper
                return self.erasure(bound or self.object)
        return type_

    def capture(self, type_: Type) -> Type:
        """JLS 5.1.10."""
        if not isinstance(type_, Named) or not any(isinstance(each, Wildcard) for each in type_.arguments):
            return type_
        values: dict[Type, Type] = {}

        def fresh(parameter: TypeVariable, wildcard: Wildcard) -> Type:
            written = [wildcard.upper] if wildcard.upper else []
            return TypeVariable(
                lambda: written + [substitute(each, values) for each in parameter.bounds()], wildcard
            )

        for parameter, argument in zip(self.parameters(type_.declared), type_.arguments, strict=True):
            values[parameter] = fresh(parameter, argument) if isinstance(argument, Wildcard) else argument
        return Named(type_.declared, tuple(values.values()))

    def upward(self, type_: Type, seen: tuple[Type, ...] = ()) -> Type:
        """JLS 4.10.5: the type of a `var`, which has no captured variable."""
        if isinstance(type_, TypeVariable) and type_.wildcard:
            bounds = (
                []
                if type_ in seen
                else [self.upward(filled(each), (*seen, type_)) for each in type_.bounds()]
            )
            return self.meet(bounds)
        if isinstance(type_, Array):
            return Array(self.upward(type_.element, seen))
        if isinstance(type_, Intersection):
            return self.meet([self.upward(each, seen) for each in type_.parts])
        if isinstance(type_, Named) and _has_capture(type_):
            return Named(
                type_.declared, tuple([self._upward_argument(each, seen) for each in type_.arguments])
            )
        return type_

    def _upward_argument(self, argument: Type, seen: tuple[Type, ...]) -> Type:
        if not _has_capture(argument):
            return argument
        if isinstance(argument, Wildcard) and argument.lower:
            return Wildcard(lower=_downward(argument.lower))
        bound = argument.upper if isinstance(argument, Wildcard) else argument
        upper = self.upward(bound or self.object, seen)
        return Wildcard(upper=upper) if upper != self.object else Wildcard(lower=_downward(argument))

    def meet(self, types: list[Type]) -> Type:
        """JLS 5.1.10: the greatest lower bound."""
        parts: list[Type] = []
        for each in types:
            parts += each.parts if isinstance(each, Intersection) else [each]
        kept: list[Type] = []
        for part in parts:
            if not any(self._implies(other, part) for other in kept):
                kept = [*[other for other in kept if not self._implies(part, other)], part]
        if len(kept) < 2:
            return kept[0] if kept else self.object
        return Intersection(
            tuple(
                sorted(kept, key=lambda each: isinstance(each, Named) and each.declared.kind == "interface")
            )
        )

    def _implies(self, one: Type, other: Type) -> bool:
        return one == other or (isinstance(other, Named) and bool(self.known_supertype(one, other.declared)))


def _has_capture(type_: Type) -> bool:
    return any(isinstance(leaf, TypeVariable) and leaf.wildcard for leaf in leaves(type_))


def _downward(type_: Type) -> Type | None:
    if isinstance(type_, TypeVariable) and type_.wildcard:
        return type_.wildcard.lower and _downward(filled(type_.wildcard.lower))
    return None if _has_capture(type_) else type_
