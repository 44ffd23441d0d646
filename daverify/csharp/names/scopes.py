"""Namespace and type names (standard 7.8), and simple names outside a body's own locals (12.8.4)."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from daverify.core.record import record
from daverify.csharp.names.declarations import Row, qualified, type_key
from daverify.csharp.names.members import Found, find_member_or_type, find_nested
from daverify.csharp.names.symbols import Definition, parameter_types
from daverify.csharp.names.types import DYNAMIC, KEYWORDS, UNKNOWN, Type, instantiate
from daverify.csharp.syntax import nodes

if TYPE_CHECKING:
    from daverify.csharp.names.program import File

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
_CONTEXTUAL_TYPES = {"dynamic": DYNAMIC, "nint": KEYWORDS["nint"], "nuint": KEYWORDS["nuint"]}


@record
class Namespace:
    name: str


Entity = Namespace | Type | list[Found]
_Arguments = tuple[Type, ...]


class NamespaceScope:
    """One namespace declaration, or a file's top level, with its using directives."""

    def __init__(
        self, file: "File", name: str, usings: Sequence[nodes.UsingDirective], outer: "NamespaceScope | None"
    ) -> None:
        self.file = file
        self.name = name
        self.outer = outer
        self.usings = usings if outer or file.imported else [*usings, *file.program.global_usings]
        self.extensions: dict[str, list[list[Found]]] = {}
        self._contexts: dict[Definition | None, Context] = {}
        self._aliases = {using.alias: using.target for using in self.usings if using.alias}
        self._imports: list[Namespace | Type] | None = None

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
        bare = NamespaceScope(self.file, self.name, (), self.outer)
        bare.usings, bare._aliases = (), {}
        return bare.context(None)

    def alias(self, name: str) -> Namespace | Type | None:
        return self._bare.namespace_or_type(self._aliases[name]) if name in self._aliases else None

    def imports(self) -> list[Namespace | Type]:
        if self._imports is None:
            self._imports = []  # Resolving one can come back here through a base type.
            targets = [using.target for using in self.usings if not using.alias]
            self._imports = [self._bare.namespace_or_type(target) for target in targets]
        return self._imports

    def member(self, namespace: str, name: str, arguments: _Arguments) -> Namespace | Type | None:
        program = self.file.program
        if definition := program.find(qualified(namespace, type_key(name, len(arguments))), self.file):
            return instantiate(definition, arguments)
        inner = qualified(namespace, name)
        return Namespace(inner) if not arguments and inner in program.namespaces else None

    def imported(self, name: str, arguments: _Arguments, types_only: bool) -> Entity | None:
        methods: list[Found] = []
        for source in self.imports():
            found: Entity | None
            if isinstance(source, Namespace):
                found = self.member(source.name, name, arguments)
            elif types_only:
                found = find_nested(self.file.program, source, name, arguments, None)
            else:
                found = find_member_or_type(self.file.program, source, name, arguments, None)
            if isinstance(found, Type):
                return found
            if isinstance(found, list):
                # `using static` brings only the type's own static members.
                owner = self.file.program.definition_of(source) if isinstance(source, Type) else None
                methods += [each for each in found if each.member.is_static and each.member.owner is owner]
        return methods or None


class Context:
    """A place in the program: inside a namespace, perhaps inside a type and a generic method."""

    def __init__(
        self, scope: NamespaceScope, owner: Definition | None, parameters: Mapping[str, Type]
    ) -> None:
        self.scope = scope
        self.owner = owner
        self.program = scope.file.program
        self._parameters = parameters
        self._known: dict[tuple[str, _Arguments, bool], Entity | None] = {}

    def with_parameters(self, parameters: Sequence[Row]) -> "Context":
        if not parameters:
            return self
        added = parameter_types(parameters, lambda: inner)
        inner: Context = Context(self.scope, self.owner, {**self._parameters, **added})
        return inner

    def lookup(self, name: str, arguments: _Arguments = (), types_only: bool = False) -> Entity | None:
        if self._parameters:
            if name in self._parameters and not arguments:
                return self._parameters[name]
            return self.scope.context(self.owner).lookup(name, arguments, types_only)
        key = name, arguments, types_only
        if key in self._known:
            return self._known[key]
        found = self._in_types(name, arguments, types_only) or self._in_namespaces(
            name, arguments, types_only
        )
        if self.owner is None or not self.owner.is_resolving_bases:
            self._known[key] = found
        return found

    def _in_types(self, name: str, arguments: _Arguments, types_only: bool) -> Entity | None:
        find = find_nested if types_only else find_member_or_type
        owner = self.owner
        while owner:
            if name in owner.own_parameters and not arguments:
                return owner.own_parameters[name]
            if found := find(self.program, owner.type, name, arguments, self.owner):
                return found
            if not types_only and name in owner.primary_parameters:
                return [Found(owner.primary_parameters[name], {})]
            owner = owner.outer
        return None

    def _in_namespaces(self, name: str, arguments: _Arguments, types_only: bool) -> Entity | None:
        for scope in self.scope.chain():
            found = (
                scope.member(scope.name, name, arguments)
                or (None if arguments else scope.alias(name))
                or scope.imported(name, arguments, types_only)
            )
            if found:
                return found
        for namespace in _IMPLICIT_USINGS:
            if isinstance(implicit := self.scope.member(namespace, name, arguments), Type):
                return implicit
        return _CONTEXTUAL_TYPES.get(name) if types_only or name != "dynamic" else None

    def aliased(self, alias: str, name: str, arguments: _Arguments) -> Namespace | Type | None:
        """`alias::name`."""
        if alias == "global":
            return self.scope.member("", name, arguments)
        for scope in self.scope.chain():
            if isinstance(target := scope.alias(alias), Namespace):
                return self.scope.member(target.name, name, arguments)
        return None

    def namespace_or_type(self, syntax: nodes.Type) -> Namespace | Type:
        if not isinstance(syntax, nodes.NamedType):
            return self.resolve(syntax)
        name = syntax.name
        arguments = tuple(map(self.resolve, syntax.arguments)) if syntax.arguments else ()
        found: Entity | None
        if syntax.qualifier:
            outer = self.namespace_or_type(syntax.qualifier)
            if isinstance(outer, Namespace):
                found = self.scope.member(outer.name, name, arguments)
            else:
                found = find_nested(self.program, outer, name, arguments, self.owner)
            name = f"{outer.name}.{name}"
        elif syntax.alias:
            found = self.aliased(syntax.alias, name, arguments)
        else:
            found = self.lookup(name, arguments, types_only=True)
        return found if isinstance(found, Namespace | Type) else Type("outside", name, arguments)

    def resolve(self, syntax: nodes.Type) -> Type:
        match syntax:
            case nodes.PredefinedType():
                return KEYWORDS[syntax.keyword]
            case nodes.NamedType():
                found = self.namespace_or_type(syntax)
                return found if isinstance(found, Type) else Type("outside", found.name)
            case nodes.NullableType():
                element = self.resolve(syntax.element)
                # Class or struct, an outside `T?` can be null and has no fields to assign.
                return Type("nullable", "", (element,)) if element.is_missing else element.lifted
            case nodes.ArrayType():
                return Type("array", str(syntax.rank), (self.resolve(syntax.element),))
            case nodes.PointerType():
                return Type("pointer", "", (self.resolve(syntax.element),))
            case nodes.FunctionPointerType():
                return Type("pointer", "", (UNKNOWN,))
            case nodes.RefType():
                return self.resolve(syntax.element)
            case nodes.TupleType():
                elements = tuple(self.resolve(element.type) for element in syntax.elements)
                labels = tuple(element.name.text if element.name else None for element in syntax.elements)
                return Type("tuple", "", elements, None, labels)
        return UNKNOWN

    def extension_methods(self, name: str) -> list[list[Found]]:
        """The candidates of each scope, from the inside out (standard 12.8.10.3)."""
        if name not in self.scope.extensions:
            self.scope.extensions[name] = list(self._extension_groups(name))
        return self.scope.extensions[name]

    def _extension_groups(self, name: str) -> Iterator[list[Found]]:
        keys = self.program.extension_classes.get(name, ())
        classes = [found for key in keys if (found := self.program.find(key, self.scope.file))]
        for scope in self.scope.chain() if classes else ():
            imports = scope.imports()
            used = [each.name for each in imports if isinstance(each, Namespace)]
            used += () if scope.outer else _IMPLICIT_USINGS
            statics = [each.definition for each in imports if isinstance(each, Type)]
            near = [each for each in classes if each.parts[0].scope.name == scope.name]
            far = [each for each in classes if each.parts[0].scope.name in used or each in statics]
            for group in filter(None, (near, far)):
                yield [
                    Found(member, {})
                    for definition in group
                    for member in definition.members(name)
                    if member.parameters and "this" in member.parameters[0].modifiers
                ]
