"""The fields and methods of a type, declared or inherited (JLS 8.3, 8.4.8 and 9.9)."""

from dataclasses import dataclass, replace

from daverify.formats.jvm.data import (
    ABSTRACT,
    CONSTRUCTOR,
    PRIVATE,
    PROTECTED,
    PUBLIC,
    STATIC,
    VARARGS,
    Declared,
    MethodData,
)
from daverify.frontends.java.doubt import Unseen
from daverify.frontends.java.names.scopes import Class, Field, Generics, Scope
from daverify.frontends.java.semantics.relations import Relations
from daverify.frontends.java.semantics.types import (
    INT,
    Array,
    Named,
    NotKnownError,
    Outside,
    Type,
    TypeVariable,
    Wildcard,
    filled,
    substitute,
    unsolved_in,
)
from daverify.ir.doubt import Doubt, assume

_DEFAULT_CONSTRUCTOR: MethodData = (PUBLIC, (), (), "void")


@dataclass(frozen=True, slots=True)
class Signature:
    """A method as a member of one type. `generics` has each type parameter with its bounds."""

    owner: Class
    flags: int
    generics: tuple[tuple[TypeVariable, tuple[Type, ...]], ...]
    parameters: tuple[Type, ...]
    result: Type
    # The types of its parameters and its result, as its declaration spells them.
    written: tuple[str, ...] = ()
    written_result: str = ""

    @property
    def is_variadic(self) -> bool:
        return bool(self.flags & VARARGS)


class Members:
    def __init__(self, relations: Relations) -> None:
        self._relations = relations

    # Fields

    def field_type(self, receiver: Type, name: str) -> Type:
        relations = self._relations
        for bound in relations.bounds(receiver):
            if isinstance(bound, Array) and name == "length":
                return INT
            if isinstance(bound, Named) and (field := assume(bound.declared.field(name), relations.doubts)):
                return self.type_of_field(field, relations.capture(bound))
        relations.require_complete(receiver)
        raise NotKnownError(f"no field `{name}` is in the sources")

    def type_of_field(self, field: Field, receiver: Type) -> Type:
        holder = self._relations.own(field.owner)
        declared = self._relations.written(field.type, holder)
        owner = None if field.static else self._relations.supertype(receiver, holder)
        return self._relations.as_member(declared, owner) if owner else declared

    # Methods

    def methods(
        self, receiver: Type, name: str, site: Scope | None, *, by_heir: bool = False
    ) -> list[Signature]:
        """Those that code at `site` may call, less those that another one overrides or hides."""
        relations = self._relations
        bounds = [relations.capture(each) for each in relations.bounds(receiver)]
        found: dict[tuple[Type, ...], Signature] = {}
        for bound in bounds:
            if isinstance(bound, Array) and name == "clone":
                return [Signature(relations.object.declared, PUBLIC, (), (), bound)]
            for owner in relations.ancestors(bound):
                if isinstance(owner, Outside):
                    relations.doubts.append(Unseen("method", owner.name))
                if not isinstance(owner, Named):
                    continue
                for data in map(Declared._make, owner.declared.methods.get(name, ())):
                    if owner != bound and not _is_inherited(data.flags, owner.declared, bound):
                        continue
                    if (
                        site is None
                        or (by_heir and data.flags & PROTECTED)
                        or self._is_accessible(data.flags, owner.declared, site, bound)
                    ):
                        method = self.signature(owner, data)
                        self._add(found, method, self._erased(method))
        if name == "getClass" and () in found:  # JLS 4.3.2
            result = relations.library("Class", Wildcard(upper=relations.erasure(receiver)))
            found[()] = Signature(found[()].owner, PUBLIC, (), (), result)
        return list(found.values())

    def overridden(self, heir: Named, name: str) -> list[tuple[Signature, Signature]]:
        """JLS 8.4.8: each instance method of the class or above it, with the one that its objects run.

        It is empty if the class adds nothing to what one class above it says.
        """
        owners = self._declaring(heir, name)
        above = self._relations.direct_supertypes(heir)[:1] if heir.declared.kind == "class" else ()
        if len(owners) < 2 or any(len(self._declaring(each, name)) == len(owners) for each in above):
            return []
        declared = [
            self.signature(owner, data)
            for owner in owners
            for data in map(Declared._make, owner.declared.methods.get(name, ()))
            if not data.flags & (STATIC | PRIVATE)
        ]
        pairs = []
        for method in declared:
            found: dict[tuple[Type, ...], Signature] = {}
            for other in declared:
                if _is_inherited(method.flags, method.owner, Named(other.owner)) and self._matches(
                    other, method
                ):
                    self._add(found, other, ())
            pairs.append((method, found[()]))
        return pairs

    def _declaring(self, heir: Type, name: str) -> list[Named]:
        above = self._relations.ancestors(heir)
        return [each for each in above if isinstance(each, Named) and name in each.declared.methods]

    def _matches(self, method: Signature, other: Signature) -> bool:
        """JLS 8.4.2: it has the other's signature, or the erasure of that as it is declared."""
        if len(method.parameters) != len(other.parameters):
            return False
        data = (other.flags, (), other.written, "void")
        return self._erased(method) == self._erased(other) or (
            not other.generics
            and self._erased(method) == self._erased(self.signature(Named(other.owner), data))
        )

    def _erased(self, method: Signature) -> tuple[Type, ...]:
        relations = self._relations
        erased: dict[Type, Type] = {
            variable: relations.meet(list(bounds)) for variable, bounds in method.generics
        }
        return tuple(
            [_by_simple_name(relations.erasure(substitute(each, erased))) for each in method.parameters]
        )

    def _add(
        self, found: dict[tuple[Type, ...], Signature], method: Signature, key: tuple[Type, ...]
    ) -> None:
        relations = self._relations
        other = found.setdefault(key, method)
        if other is method or (other.owner.kind != "interface" and not other.flags & ABSTRACT):
            return
        if relations.known_supertype(Named(other.owner), method.owner):
            return
        results = [relations.erasure(each.result) for each in (method, other)]
        overrides = relations.known_supertype(Named(method.owner), other.owner)
        if overrides or (results[0] != results[1] and relations.subtype(*results)):
            found[key] = method

    def signature(self, owner: Named, data: MethodData) -> Signature:
        relations, (flags, generics, parameters, result) = self._relations, data
        scope = Generics(generics, owner.declared) if generics else owner.declared
        variables = (
            list(map(relations.variable, scope.variables.values())) if isinstance(scope, Generics) else []
        )

        def member(type_: Type) -> Type:
            return type_ if flags & STATIC else relations.as_member(type_, owner)

        is_erased = relations.is_raw(owner) and not flags & STATIC
        return Signature(
            owner.declared,
            flags,
            () if is_erased else tuple([(each, tuple(map(member, each.bounds()))) for each in variables]),
            tuple([member(relations.written(each, scope)) for each in parameters]),
            member(relations.written(result, scope)),
            parameters,
            result,
        )

    def _is_accessible(self, flags: int, owner: Class, site: Scope, receiver: Type) -> bool:
        """JLS 6.6."""
        if flags & PUBLIC:
            return True
        if flags & PRIVATE:
            return [*owner.classes_around()][-1] is [*site.classes_around()][-1]
        if owner.package == site.package:
            return True
        is_below = self._relations.known_supertype
        return bool(flags & PROTECTED) and any(
            is_below(Named(around), owner) and (flags & STATIC or is_below(receiver, around))
            for around in site.classes_around()
        )

    def methods_in_scope(self, name: str, site: Scope) -> list[Signature]:
        """JLS 15.12.1: those of the innermost class that has one of the name, or else the imported ones."""
        for around in site.classes_around():
            if found := self.methods(self._relations.this(around), name, site):
                return found
        for on_demand in (False, True):
            found = []
            for owner in site.static_imports(name, on_demand=on_demand):
                if isinstance(owner, Doubt):
                    self._relations.doubts.append(Unseen("method", owner.name))
                else:
                    found += [each for each in self.methods(Named(owner), name, site) if each.flags & STATIC]
            if found:
                return list(dict.fromkeys(found))
        return []

    def constructors(self, made: Named, site: Scope, *, diamond: bool, by_heir: bool) -> list[Signature]:
        """JLS 15.9.3: with a `diamond`, the class's type parameters count as each constructor's."""
        relations, declared = self._relations, made.declared
        own = [relations.variable(each) for each in declared.type_variables.values()] if diamond else []
        # Fresh variables, since the arguments may mention the class's own.
        fresh: dict[Type, Type] = {each: TypeVariable(each.bounds) for each in own}
        if diamond:
            outer = made.arguments or relations.this(declared).arguments
            made = Named(declared, (*outer[: len(outer) - len(own)], *fresh.values()))
        generics = tuple(
            (variable, tuple([relations.as_member(bound, made) for bound in variable.bounds()]))
            for variable in fresh.values()
            if isinstance(variable, TypeVariable)
        )
        found = []
        for data in map(Declared._make, declared.methods.get(CONSTRUCTOR) or [_DEFAULT_CONSTRUCTOR]):
            if (by_heir and data.flags & PROTECTED) or self._is_accessible(data.flags, declared, site, made):
                one = self.signature(made, data)
                found.append(replace(one, generics=generics + one.generics, result=made))
        return found

    # Functional interfaces

    def function(self, target: Type) -> Signature | None:
        """JLS 9.9: the function type, or None if `target` is no functional interface."""
        relations, target = self._relations, filled(target)
        if isinstance(target, TypeVariable):
            return None
        found: list[Signature] = []
        names: set[str] = set()
        for bound in relations.bounds(target):
            if isinstance(bound, Outside):
                relations.require_complete(bound)
            if isinstance(bound, Named) and bound.declared.kind == "interface":
                ground = self.without_wildcards(bound)
                for name in self._abstract_names(ground):
                    found += (methods := self._abstract(ground, name))
                    names.update([name] if methods else ())
                if not found:
                    relations.require_complete(bound)
        return found[0] if len(names) == len({each.parameters for each in found}) == 1 else None

    def _abstract_names(self, interface: Named) -> list[str]:
        owners = [each.declared for each in self._relations.ancestors(interface) if isinstance(each, Named)]
        names = (
            name
            for owner in owners
            for name, all_ in owner.methods.items()
            if any(Declared(*each).flags & ABSTRACT for each in all_)
        )
        return list(dict.fromkeys(names))

    def _abstract(self, interface: Named, name: str) -> list[Signature]:
        relations = self._relations
        of_object = [
            each.parameters for each in self.methods(relations.object, name, None) if each.flags & PUBLIC
        ]
        methods = self.methods(interface, name, None)
        return [each for each in methods if each.flags & ABSTRACT and each.parameters not in of_object]

    def without_wildcards(self, interface: Named) -> Named:
        relations, arguments = self._relations, list(interface.arguments)
        parameters = relations.parameters(interface.declared)
        for at, argument in enumerate(arguments):
            if isinstance(argument, Wildcard):
                bounds = [relations.erasure(each) for each in parameters[at].bounds()]
                if argument.upper and (not bounds or unsolved_in(argument.upper)):
                    arguments[at] = argument.upper
                else:
                    arguments[at] = argument.lower or relations.meet(
                        [*filter(None, [argument.upper]), *bounds]
                    )
        return Named(interface.declared, tuple(arguments))


def _is_inherited(flags: int, owner: Class, heir: Type) -> bool:
    if flags & PRIVATE or (flags & STATIC and owner.kind == "interface"):
        return False
    return bool(flags & (PUBLIC | PROTECTED)) or (
        isinstance(heir, Named) and heir.declared.package == owner.package
    )


def _by_simple_name(type_: Type) -> Type:
    return Outside(type_.name.rpartition(".")[2]) if isinstance(type_, Outside) else type_
