"""Namespace and type names (standard 7.8), and simple names outside a body's own locals (12.8.4)."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

from daverify.frontends.csharp.names.frozen import Frozen, thaw
from daverify.frontends.csharp.names.members import (
    Found,
    Group,
    ancestry,
    find_member_or_type,
    find_members,
    find_nested,
    is_accessible,
    is_invocable,
)
from daverify.frontends.csharp.names.presumed import presumed_names
from daverify.frontends.csharp.names.rows import qualified, type_key
from daverify.frontends.csharp.names.symbols import Definition, MaybeType, Outside, Type, TypeVariable
from daverify.frontends.csharp.names.table import File
from daverify.frontends.csharp.names.types import KEYWORDS, array_of, lifted
from daverify.frontends.csharp.syntax import nodes
from daverify.ir.doubt import Doubt

# What an SDK project imports without saying so. They are tried last.
_IMPLICIT_USINGS = (
    "System",
    "System.Collections.Generic",
    "System.IO",
    "System.Linq",
    "System.Net.Http",
    "System.Threading",
    "System.Threading.Tasks",
)
_CONTEXTUAL_TYPES = ("dynamic", "nint", "nuint")

# How a simple name is used, which decides what it can mean.
AS_TYPE, AS_VALUE, AS_CALLEE = range(3)


class Namespace(NamedTuple):
    name: str


Container = Namespace | Type | Doubt
Entity = Container | Group
_Arguments = tuple[MaybeType, ...]


class NamespaceScope:
    """One namespace declaration, or a file's top level, with its using directives."""

    def __init__(
        self, file: File, name: str, usings: Sequence[nodes.UsingDirective], outer: "NamespaceScope | None"
    ) -> None:
        self.file = file
        self.program = file.layer.program
        self.name = name
        self.outer = outer
        self.usings = usings
        self.extensions: dict[str, list[list[Found]]] = {}
        self.found: dict[tuple[str, int], Entity | None] = {}
        self._contexts: dict[Definition | None, Context] = {}
        self._aliases = {using.alias: using.target for using in self.usings if using.alias}
        self._imports: list[Container] | None = None

    def context(self, owner: Definition | None) -> "Context":
        if owner not in self._contexts:
            self._contexts[owner] = Context(self, owner, {})
        return self._contexts[owner]

    def chain(self) -> Iterator["NamespaceScope"]:
        scope: NamespaceScope | None = self
        while scope:
            yield scope
            scope = scope.outer

    @cached_property
    def _bare(self) -> "Context":
        """Where the directives are resolved: they do not see each other."""
        return NamespaceScope(self.file, self.name, (), self.outer).context(None)

    @cached_property
    def alias_names(self) -> set[str]:
        return {name for scope in self.chain() for name in scope._aliases}

    def alias(self, name: str) -> Container | None:
        return self._bare.namespace_or_type(self._aliases[name]) if name in self._aliases else None

    def imports(self) -> list[Container]:
        if self._imports is None:
            self._imports = []  # Resolving one can come back here through a base type.
            targets = [using.target for using in self.usings if not using.alias]
            self._imports = [self._bare.namespace_or_type(target) for target in targets]
            self.found.clear()
        return self._imports

    @cached_property
    def implicit_usings(self) -> Sequence[str]:
        """None, if the file spells such usings out, and a name could come from one that is not given."""
        imports = [each for scope in self.chain() for each in scope.imports()]
        own = (each.target for scope in self.chain() for each in scope.usings if not each.is_global)
        spells_out = any(_dotted(each) in _IMPLICIT_USINGS for each in own)
        return () if spells_out and any(isinstance(each, Doubt) for each in imports) else _IMPLICIT_USINGS

    def spells_out(self, namespace: str) -> bool:
        """Is the code in this namespace, or does it import it, whether that is given or not?"""
        return any(
            scope.name == namespace or any(each.name == namespace for each in scope.imports())
            for scope in self.chain()
        )

    def member(self, namespace: str, name: str, arguments: _Arguments) -> Container | None:
        key = qualified(namespace, type_key(name, len(arguments)))
        if not self.program.may_have(key):
            return None
        if definition := self.program.find(key, self.file):
            return self.program.instantiate(definition, arguments)
        if self.file.layer.is_contested(key):
            return Doubt(name, f"several files declare the type `{name}`")
        return Namespace(key) if not arguments and self.program.is_namespace(key) else None

    def imported(self, name: str, arguments: _Arguments, use: int) -> Entity | None:
        methods: list[Found] = []
        viewer = self.context(None)
        for source in self.imports():
            found: Entity | None = None
            if isinstance(source, Namespace):
                found = None if use == AS_CALLEE else self.member(source.name, name, arguments)
            elif isinstance(source, Type) and use == AS_TYPE:
                found = find_nested(self.program, source, name, arguments, viewer)
            elif isinstance(source, Type):
                found = find_member_or_type(self.program, source, name, arguments, viewer, use == AS_CALLEE)
            if isinstance(found, Type | Doubt):
                return found
            if isinstance(found, Group):
                # `using static` brings only the type's own static members, and no extension methods.
                methods += [
                    each
                    for each in found.members
                    if each.member.is_static and each.owner == source and not each.member.is_extension
                ]
        return Group(list({each.member: each for each in methods}.values())) if methods else None

    def lookup(self, name: str, arguments: _Arguments, use: int) -> Entity | None:
        if arguments:  # Hashing them at each level of a deeply nested type would take quadratic time.
            return self._lookup(name, arguments, use)
        key = name, use
        if key not in self.found:
            self.found[key] = self._lookup(name, arguments, use)
        return self.found[key]

    def _lookup(self, name: str, arguments: _Arguments, use: int) -> Entity | None:
        for scope in self.chain():
            found: Entity | None = None
            if use != AS_CALLEE:
                found = scope.member(scope.name, name, arguments)
                found = scope.alias(name) if found is None and not arguments else found
            found = scope.imported(name, arguments, use) if found is None else found
            if found is not None:
                return found
        for namespace in self.implicit_usings if use != AS_CALLEE else ():
            if isinstance(implicit := self.member(namespace, name, arguments), Type):
                return implicit
        return KEYWORDS[name] if name in _CONTEXTUAL_TYPES[use != AS_TYPE :] and use != AS_CALLEE else None


def _dotted(syntax: nodes.Type | None) -> str:
    return qualified(_dotted(syntax.qualifier), syntax.name) if isinstance(syntax, nodes.NamedType) else ""


def file_scope(file: File, usings: Sequence[nodes.UsingDirective]) -> NamespaceScope:
    shared = () if file.layer.origin.role == "facts" else file.layer.global_usings
    return NamespaceScope(file, "", [*usings, *shared], None)


def place(file: File, index: int | str) -> "Context":
    """A `program.PlaceMaker`."""
    return (NamespaceScope(file, index, (), None) if isinstance(index, str) else _scope(file, index)).context(
        None
    )


def _scope(file: File, index: int) -> NamespaceScope:
    if index not in file.scopes:
        outer, name, frozen = file.data.scopes[index]
        usings = [thaw(using, nodes.UsingDirective) for using in frozen]
        file.scopes[index] = (
            NamespaceScope(file, name, usings, _scope(file, outer)) if index else file_scope(file, usings)
        )
    scope = file.scopes[index]
    assert isinstance(scope, NamespaceScope)
    return scope


class Context:
    """A place in the program: inside a namespace, perhaps inside a type and a generic method."""

    def __init__(
        self, scope: NamespaceScope, owner: Definition | None, variables: Mapping[str, TypeVariable]
    ) -> None:
        self.scope = scope
        self.owner = owner
        self.program = scope.program
        self.origin = scope.file.layer.origin
        self.namespace = scope.name
        self._variables = variables
        self._known: dict[tuple[str, int], Entity | None] = {}

    def with_variables(self, variables: Sequence[TypeVariable]) -> "Context":
        added = {each.name: each for each in variables}
        return Context(self.scope, self.owner, {**self._variables, **added}) if added else self

    @property
    def method_variables(self) -> list[TypeVariable]:
        of_class = self.owner.variables if self.owner else ()
        return [each for each in self._variables.values() if each not in of_class]

    def inside(self, owner: Definition) -> "Context":
        return self.scope.context(owner)

    def instantiate(self, definition: Definition, arguments: _Arguments) -> Type:
        return self.program.instantiate(definition, arguments)

    def members(self, kind: MaybeType, name: str, invoked: bool = False, arity: int = 0) -> Group:
        """The members that `value.name` can mean here, if the value has this type."""
        if isinstance(kind, Doubt):
            return Group((), kind.derived())
        if isinstance(inner := kind.stripped, Doubt):
            return Group((), inner.derived())
        return find_members(self.program, kind, name, self, arity=arity, invoked=invoked, through=kind)

    def lookup(self, name: str, arguments: _Arguments = (), use: int = AS_VALUE) -> Entity | None:
        if self._variables:
            if name in self._variables and not arguments and use != AS_CALLEE:
                return self._variables[name].type
            return self.scope.context(self.owner).lookup(name, arguments, use)
        key = name, use
        if not arguments and key in self._known:
            return self._known[key]
        found = self._in_types(name, arguments, use)[0]
        if found is None:
            found = self.scope.lookup(name, arguments, use)
        if not arguments and not any(each.is_resolving_bases for each in self._owners):
            self._known[key] = found
        return found

    @cached_property
    def _owners(self) -> list[Definition]:
        owners = [self.owner] if self.owner else []
        while owners and (outer := owners[-1].outer):
            owners.append(outer)
        return owners

    @cached_property
    def has_unseen_base(self) -> bool:
        return any(ancestry(self.program, each.type, False).gap is not None for each in self._owners)

    def hider(self, name: str, use: int = AS_VALUE) -> Doubt | None:
        """A base that is not given, in which the name would be found before it is found anywhere else."""
        passed = self._in_types(name, (), use)[1]
        gaps = (ancestry(self.program, each.type, False).gap for each in self._owners[:passed])
        return next((gap for gap in gaps if gap is not None), None)

    def _in_types(self, name: str, arguments: _Arguments, use: int) -> tuple[Entity | None, int]:
        """Also how many of the types around this place do not have the name."""
        for passed, owner in enumerate(self._owners):
            found: Entity | None
            if name in owner.own_variables and not arguments and use != AS_CALLEE:
                return owner.own_variables[name].type, passed
            if use == AS_TYPE:
                # A type's list of bases does not see the type's own members.
                is_header = owner.is_resolving_bases and not passed
                found = None if is_header else find_nested(self.program, owner.type, name, arguments, self)
            else:
                found = find_member_or_type(self.program, owner.type, name, arguments, self, use == AS_CALLEE)
            if found is None and use != AS_TYPE and not arguments and name in owner.primary_parameters:
                captured = Found(owner.primary_parameters[name], owner.type, {})
                found = Group([captured]) if use == AS_VALUE or is_invocable(captured) else None
            if found is not None:
                return found, passed
        return None, len(self._owners)

    def aliased(self, alias: str, name: str, arguments: _Arguments) -> Container | None:
        """`alias::name`."""
        if alias == "global":
            return self.scope.member("", name, arguments)
        for scope in self.scope.chain():
            if isinstance(target := scope.alias(alias), Namespace):
                return self.scope.member(target.name, name, arguments)
        return None

    def namespace_or_type(self, syntax: nodes.Type) -> Container:
        if not isinstance(syntax, nodes.NamedType):
            return self.resolve(syntax)
        name = syntax.name
        arguments = tuple([self.resolve(each) for each in syntax.arguments]) if syntax.arguments else ()
        found: Entity | None = None
        if syntax.qualifier:
            outer = self.namespace_or_type(syntax.qualifier)
            if isinstance(outer, Namespace):
                found = self.scope.member(outer.name, name, arguments)
            elif isinstance(outer, Type):
                found = find_nested(self.program, outer, name, arguments, self)
            name = f"{outer.name}.{name}"
        elif syntax.alias:
            found = self.aliased(syntax.alias, name, arguments)
        else:
            found = self.lookup(name, arguments, AS_TYPE)
        if found is None and not arguments:
            name = next(
                (full for full in presumed_names(name) if self.scope.spells_out(full.rpartition(".")[0])),
                name,
            )
        return Outside(name, arguments) if found is None or isinstance(found, Group) else found

    def resolve(self, syntax: nodes.Type) -> MaybeType:
        match syntax:
            case nodes.PredefinedType():
                return KEYWORDS[syntax.keyword]
            case nodes.NamedType():
                found = self.namespace_or_type(syntax)
                return Outside(found.name) if isinstance(found, Namespace) else found
            case nodes.NullableType():
                element = self.resolve(syntax.element)
                if isinstance(element, Type) and element.variable:
                    return Type("nullable", "", (element,)) if element.variable.can_be_lifted else element
                return lifted(element)
            case nodes.ArrayType():
                return array_of(self.resolve(syntax.element), syntax.rank)
            case nodes.PointerType():
                return Type("pointer", "", (self.resolve(syntax.element),))
            case nodes.FunctionPointerType():
                types = [self.resolve(each.type) for each in syntax.parameters if each.type]
                return Type("pointer", "function", tuple(types))
            case nodes.RefType():
                return self.resolve(syntax.element)
            case nodes.TupleType():
                labels = tuple(element.name.text if element.name else None for element in syntax.elements)
                return self.tuple_of([self.resolve(element.type) for element in syntax.elements], labels)
        return Doubt("a type argument", "a type argument is left out")

    def tuple_of(self, elements: Sequence[MaybeType], labels: tuple[str | None, ...]) -> Type:
        key = type_key("System.ValueTuple", len(elements))
        own = self.program.find(key) if key in self.program.own.declared else None
        if own and own.kind != "struct":
            return self.instantiate(own, tuple(elements))
        return Type("tuple", "", tuple(elements), None, labels)

    def thawed(self, frozen: Frozen) -> MaybeType:
        """The type in a row."""
        if isinstance(frozen, str):
            if frozen[0] == "!":
                return KEYWORDS[frozen[1:]]
        elif isinstance(mark := frozen[0], str):
            if mark == "[":
                return array_of(self.thawed(frozen[2]), int(frozen[1]))
            if mark == "*":
                return Type("pointer", "", (self.thawed(frozen[1]),))
            arguments = tuple([self.thawed(each) for each in frozen[2:]])
            if mark == "(":
                return Type("tuple", "", arguments, None, tuple(frozen[1]))
            return self._compiled(frozen[1], arguments)
        return self.resolve(thaw(frozen, nodes.Type))

    def _compiled(self, key: str, arguments: _Arguments) -> MaybeType:
        top, *inner = key.split("+")
        definition = self.program.find(top, self.scope.file)
        for name in inner:
            definition = definition and definition.nested(name)
        return (
            self.instantiate(definition, arguments)
            if definition
            else Outside(key.replace("+", "."), arguments)
        )

    def extension_methods(self, name: str) -> list[list[Found]]:
        """The candidates of each scope, from the inside out (standard 12.8.10.3)."""
        if name not in self.scope.extensions:
            self.scope.extensions[name] = list(self._extension_groups(name))
        return [
            [
                each
                for each in group
                if each.member.owner
                and is_accessible(self.program, each.member.owner, each.member.modifiers, self)
            ]
            for group in self.scope.extensions[name]
        ]

    def _extension_groups(self, name: str) -> Iterator[list[Found]]:
        classes = list(self.program.extension_classes(name, self.scope.file))
        levels: list[set[object]] = []
        for scope in self.scope.chain() if classes else ():
            imports = [each for each in scope.imports() if not isinstance(each, Doubt)]
            levels += {scope.name}, {e.name if isinstance(e, Namespace) else e.definition for e in imports}
        levels += [{*self.scope.implicit_usings}] if classes else ()
        for level in levels:
            near = [each for each in classes if each.namespace in level or each in level]
            methods = [member for each in near for member in each.members(name) if member.is_extension]
            if methods:
                yield [Found(member, None, {}) for member in methods]
