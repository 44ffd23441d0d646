"""A compilation's classes, each put together from its parts, with what initialises it and its objects."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import cached_property

from daverify.frontends.csharp.binding.keys import Keys, reach_of
from daverify.frontends.csharp.binding.kinds import described
from daverify.frontends.csharp.linking.routines import Declaration, Made, Reader, Routines
from daverify.frontends.csharp.linking.signatures import bindings_of
from daverify.frontends.csharp.names import rows
from daverify.frontends.csharp.names.declarations import primary_members
from daverify.frontends.csharp.names.frozen import freeze
from daverify.frontends.csharp.names.members import Found, all_named, ancestry, bindings_in
from daverify.frontends.csharp.names.symbols import Definition, MaybeType, Type, substitute
from daverify.frontends.csharp.names.table import SymbolTable
from daverify.frontends.csharp.semantics import bodies, signatures
from daverify.frontends.csharp.semantics.bodies import Site, codes_of, file_scope, top_level, types_in
from daverify.frontends.csharp.semantics.expressions import base_of
from daverify.frontends.csharp.syntax import nodes
from daverify.ir import operations as op
from daverify.ir.classes import (
    INITIALISER,
    Class,
    Fill,
    Implied,
    Parameter,
    Part,
    Place,
    Reach,
    Routine,
    Signature,
    Stored,
    Unordered,
)
from daverify.ir.kinds import Kind
from daverify.ir.links import CONSTRUCTOR, THIS, UNSEEN, Callee, Invocation
from daverify.source.text import Source

_ACCESSORS = ("get", "set", "add", "remove")
_LAMBDA = re.compile(r"=>|delegate|\\u").search
_CALLED, _NOT_CALLED = re.compile(r"(\w+)\s*[(<]").findall, re.compile(r"\b(\w+)\b(?!\s*[(.\w])").findall
_OF_RECORDS = ("ToString", "GetHashCode", "Equals")


Parts = dict[Definition, list[Routines]]


def classes_of(files: Sequence[tuple[Source, nodes.CompilationUnit]], program: SymbolTable) -> list[Class]:
    reader, parts = Reader(Keys(program)), Parts()
    found = [each for source, unit in files for each in add_parts(parts, source, unit, reader)]
    return found + [CSharpClass(definition, own, reader.keys) for definition, own in parts.items()]


def add_parts(parts: Parts, source: Source, unit: nodes.CompilationUnit, reader: Reader) -> list[Class]:
    """Returns the class of the file's top-level statements, if it has any."""
    scope = file_scope(unit, reader.keys.program)
    for node, site in types_in(unit.members, Site(scope.context(None), scope.name)):
        if owner := site.context.owner:
            parts.setdefault(owner, []).append(
                Routines(Declaration(source, unit.symbols, node, site), reader)
            )
    return [_TopLevel(source, code, unit.symbols, reader) for code in top_level(unit, scope)]


class _TopLevel(Class):
    """Nothing calls these statements, but their lambdas may be handed to anyone."""

    is_abstract = True
    superclasses = ancestors = ()
    names = (bodies.TOP_LEVEL,)

    def __init__(self, source: Source, code: bodies.Code, symbols: frozenset[str], reader: Reader) -> None:
        self.key, self.name, self.place = source.path, code.name, Place(source, code.span)
        part = reader.written(source, symbols, code, code.parameters)
        self._routine = Routine(Callee(self.key, code.name, is_static=True), code.name, self.place, 1, [part])

        def signature() -> Signature:
            function, _, _, binder = part.code()
            return Signature(
                "", [Parameter("args", binder.kind(function.parameters[0]))], None, "all", "none"
            )

        self._routine.signature = signature

    def routines(self, name: str) -> Sequence[Routine]:
        return [self._routine] if name in self.names else []

    def overrides(self, name: str) -> Sequence[tuple[Callee, Callee]]:
        return []


class CSharpClass(Class):
    def __init__(self, definition: Definition, parts: Sequence[Routines], keys: Keys) -> None:
        self._definition = definition
        self._parts = parts
        self._keys = keys
        self._program = keys.program
        self._made: dict[str, list[Made]] = {}
        first, modifiers = parts[0], definition.modifiers
        self.key, self.name = keys.of_definition(definition), first.site.prefix
        self.place = Place(first.source, first.node.name)
        self.is_struct, self.is_record = definition.kind == "struct", "record" in modifiers
        self.is_abstract = definition.kind == "interface" or not {"abstract", "static"}.isdisjoint(modifiers)
        self.is_relaxed = not any("static" in node.modifiers for _, node in self._constructors)
        written = [node.modifiers for _, node in self._constructors if "static" not in node.modifiers]
        can_construct = any(map(_is_visible, written)) or not written or first.node.parameters is not None
        is_extensible = not self.is_struct and {"sealed", "static"}.isdisjoint(modifiers)
        self.is_open = is_extensible and can_construct and _is_exported(definition)

    # What other code can do with it

    @cached_property
    def kind(self) -> Kind | None:
        bindings = bindings_of(self._program, self._definition)
        return None if bindings is None else self._kind_of(self._definition.type)

    def _kind_of(self, declared: MaybeType) -> Kind:
        bindings = bindings_of(self._program, self._definition) or {}
        return described(self._parts[0].ask, self._keys, substitute(declared, bindings))

    def declaration(self, path: str) -> op.Span | None:
        return next((each.node for each in self._parts if each.source.path == path), None)

    @property
    def reach(self) -> Reach:
        return reach_of_type(self._definition)

    @cached_property
    def stored(self) -> Sequence[Stored]:
        fields = [each for each in self._definition.all_members() if each.kind == "field"]
        return [
            Stored(self._keys.field(each), self._kind_of(each.type), reach_of(each.modifiers))
            for each in fields
            if reach_of(each.modifiers) != "class" and "event" not in each.modifiers
        ]

    @cached_property
    def required(self) -> Sequence[str]:
        return [each.name for each in self._definition.all_members() if "required" in each.modifiers]

    # The hierarchy

    @cached_property
    def superclasses(self) -> Sequence[str]:
        if self._definition.kind == "interface":
            return [self.key]
        return self._keys_above(interfaces=False)

    @cached_property
    def ancestors(self) -> Sequence[str]:
        return list(dict.fromkeys([*self.superclasses, *self._keys_above(interfaces=True)]))

    def _keys_above(self, interfaces: bool) -> list[str]:
        types, gap = ancestry(self._program, self._definition.type, interfaces)
        return [self.key, *map(self._keys.of_class, types[1:]), *[UNSEEN] * (gap is not None)]

    def overrides(self, name: str) -> Sequence[tuple[Callee, Callee]]:
        accessor, _, rest = name.partition("_")
        readings = [("", name), *[(accessor, rest)] * (accessor in _ACCESSORS)]
        return [pair for each in readings for pair in (*self._overriding(*each), *self._implementing(*each))]

    def _named(self, accessor: str, name: str) -> list[Found]:
        found = all_named(self._program, self._definition.type, name)
        return [each for each in found if (each.member.kind == "method") != bool(accessor)]

    def _overriding(self, accessor: str, name: str) -> Iterator[tuple[Callee, Callee]]:
        for found in self._named(accessor, name):
            own = self._keys.callee(found.member, accessor)
            if found.origin and own in [each.callee for each in self.routines(own.name)]:
                yield self._keys.callee(found.origin.member, accessor), own
            elif self.is_record and name in _OF_RECORDS and found.member.owner is not self._definition:
                yield self._keys.callee(found.first.member), Callee(self.key, name, "of a record")

    def _implementing(self, accessor: str, name: str) -> Iterator[tuple[Callee, Callee]]:
        """Standard 18.6.5: only a type that lists an interface maps it anew."""
        explicit = [each for each in self._all_made(name) if each.interface and each.accessor == accessor]
        for interface in self._interfaces:
            definition, bindings = interface.definition, bindings_in(self._program, interface)
            for member in definition.members(name) if definition else ():
                if (member.kind == "method") == bool(accessor):
                    continue
                wanted = member.signature(bindings)[1:]
                found = [
                    each.routine.callee
                    for each in explicit
                    if each.member.signature({})[1:] == wanted and self._names(each, interface)
                ] or [
                    self._keys.callee(each.first.member, accessor)
                    for each in self._named(accessor, name)
                    if each.member.signature(each.bindings)[1:] == wanted
                    and "public" in each.member.modifiers
                    and self._definition.kind != "interface"
                ][:1]
                yield from ((self._keys.callee(member, accessor), each) for each in found)

    def _names(self, made: Made, interface: Type) -> bool:
        named = made.interface and made.member.resolver.thawed(freeze(made.interface))
        return isinstance(named, Type) and named.definition is interface.definition

    @cached_property
    def _interfaces(self) -> list[Type]:
        listed = [
            base
            for base, _ in self._definition.bases()
            if isinstance(base, Type) and base.kind == "interface"
        ]
        above = (each for base in listed for each in ancestry(self._program, base).types)
        return [each for each in dict.fromkeys(above) if each.kind == "interface"]

    # Routines

    @cached_property
    def _members(self) -> Mapping[str, list[tuple[Routines, nodes.Member]]]:
        """By the names that they declare. The members of extension blocks have the empty name."""
        found = defaultdict(list)
        for part in self._parts:
            for node in part.node.members:
                for name in _declared_names(node):
                    found[name].append((part, node))
        return found

    def _all_made(self, name: str) -> list[Made]:
        if name not in self._made:
            made = [each for part, node in self._members.get(name, ()) for each in part.of(node)]
            made = [each for each in made if not name or each.member.name == name]
            for member in self._definition.members(name) if self.is_record else ():
                if member.kind == "property" and "synthetic" in member.modifiers:
                    made += [self._parts[0].automatic(member, each, self.place.at) for each in ("get", "set")]
            # The half of a partial method that has the body comes first.
            self._made[name] = sorted(made, key=lambda each: each.routine.parts is None)
        return self._made[name]

    @cached_property
    def names(self) -> Sequence[str]:
        positional = [
            each.name.text for part in self._parts if self.is_record for each in part.node.parameters or ()
        ]
        names = [f"{accessor}_{name}" for name in positional for accessor in ("get", "set")]
        for name, members in self._members.items():
            is_method = all(isinstance(node, nodes.Method) for _, node in members)
            names += [name] if is_method else [each.routine.callee.name for each in self._all_made(name)]
        return list(dict.fromkeys([*names, CONSTRUCTOR, INITIALISER]))

    def names_with_functions(self, methods: Collection[str]) -> Collection[str]:
        names = [CONSTRUCTOR, INITIALISER]
        for name, members in self._members.items():
            if any(_may_make_function(part.source.text, node, methods) for part, node in members):
                names += [each.routine.callee.name for each in self._all_made(name)]
        return names

    def routines(self, name: str) -> Sequence[Routine]:
        if name in (CONSTRUCTOR, INITIALISER):
            return self._instance_constructors if name == CONSTRUCTOR else self._static_initialiser
        made = (
            each
            for declared in {"": 0, name: 0, name.partition("_")[2]: 0}
            for each in self._all_made(declared)
        )
        return [each.routine for each in made if each.routine.callee.name == name]

    # Initialisation

    @cached_property
    def _constructors(self) -> list[tuple[Routines, nodes.Constructor]]:
        return [
            (part, node)
            for part in self._parts
            for node in part.node.members
            if isinstance(node, nodes.Constructor)
        ]

    @cached_property
    def _static_initialiser(self) -> list[Routine]:
        """The standard leaves the order of a partial class's files open."""
        by_file: dict[Source, list[Part]] = defaultdict(list)
        for part in self._parts:
            by_file[part.source] += part.initialisers(is_static=True)
        groups = list(filter(None, by_file.values()))
        parts: list[Part] = [*map(Unordered, groups[1:]), *[each for group in groups for each in group]]
        for part, node in self._constructors:
            parts += map(part.written, codes_of(node, part.site)) if "static" in node.modifiers else ()
        if not parts:
            return []
        return [Routine(Callee(self.key, INITIALISER, is_static=True), self.name, self.place, 0, parts)]

    @cached_property
    def _instance_constructors(self) -> list[Routine]:
        routines = [
            self._written_constructor(part, node)
            for part, node in self._constructors
            if "static" not in node.modifiers and (node.body or "partial" not in node.modifiers)
        ]
        routines += [self._primary(part) for part in self._parts if part.node.parameters is not None]
        if not (routines or self.is_struct or self._definition.kind == "interface"):
            name = f"{self.name}.{self._definition.name}()"
            parts = [*self._initialisers(), *self._implied_base(self._parts[0], self.place)]
            made = Signature(rows.CONSTRUCTOR, (), None, "all", "constructor")
            routines.append(
                Routine(Callee(self.key, CONSTRUCTOR), name, self.place, 0, parts, signature=lambda: made)
            )
        return routines

    def _initialisers(self, primary: Sequence[nodes.Parameter] = ()) -> list[Part]:
        return [each for part in self._parts for each in part.initialisers(False, primary)]

    def _implied_base(self, part: Routines, place: Place) -> list[Part]:
        if self.is_struct:
            return []
        targets = part.links().calls.constructors(base_of(part.ask, self._definition.type))
        return [Implied(place, Invocation(targets, THIS))]

    def _written_constructor(self, part: Routines, node: nodes.Constructor) -> Routine:
        """Standard 15.11.3: the initialisers come before the call of the base's constructor."""
        [member], chained = part.declared(node), node.initializer
        is_copy = self.is_record and [each.type for each in member.parameters] == [self._definition.type]
        is_zeroing = self.is_struct and not (chained and chained.arguments) and not self._has_own_default()
        delegates = chained is not None and chained.keyword == "this" and not is_zeroing
        parts = [] if delegates or (is_copy and not self.is_struct) else self._initialisers()
        parts += [] if chained else self._implied_base(part, Place(part.source, node.name))
        parts += map(part.written, codes_of(node, part.site))
        name = f"{self.name}.{node.name.text}({signatures.parameters_text(node.parameters)})"
        return part.routine(member, "", name, node, parts if node.body else None)

    def _has_own_default(self) -> bool:
        return any(not each.parameters for each in self._definition.members(rows.CONSTRUCTOR))

    def _primary(self, part: Routines) -> Routine:
        node, context = part.node, part.site.context
        parameters, place = node.parameters or (), Place(part.source, node.name)
        parts: list[Part] = []
        for position, each in enumerate(parameters):
            own = [one for one in self._definition.members(each.name.text) if "synthetic" in one.modifiers]
            kept = own[0] if own else self._definition.primary_parameters[each.name.text]
            parts.append(Fill(Place(part.source, each), self._keys.field(kept), position))
        parts += self._initialisers(parameters)
        name = f"{self.name}.{node.name.text}({signatures.parameters_text(parameters)})"
        if arguments := node.base_arguments:
            call = nodes.ConstructorInitializer(node.bases[0].start, arguments[-1].end, "base", arguments)
            parts.append(
                part.written(bodies.Code(name, call, context, parameters, [call], call, None, ("static",)))
            )
        else:
            parts += self._implied_base(part, place)
        routine = part.routine(part.member(*primary_members(node)[0]), "", name, node, parts)
        routine.place = place
        return routine


def _declared_names(node: nodes.Member) -> list[str]:
    if isinstance(node, nodes.Method | nodes.Property):
        return [node.name.text]
    if isinstance(node, nodes.Field) and "event" in node.modifiers:
        return [each.name.text for each in node.declarators]
    return [""] * isinstance(node, nodes.Extension)


def _may_make_function(text: str, node: nodes.Member, methods: Collection[str]) -> bool:
    """Only for speed. A method group is a method's name, or a local function's, that is not called."""
    body = node.body if isinstance(node, nodes.Method) else node
    code = text[body.start : body.end] if body else ""
    if _LAMBDA(code):
        return True
    called = set(_CALLED(code))
    return any(name in methods or name in called for name in _NOT_CALLED(code))


def _is_visible(modifiers: Sequence[str] | frozenset[str]) -> bool:
    return "public" in modifiers or ("protected" in modifiers and "private" not in modifiers)


def reach_of_type(definition: Definition) -> Reach:
    if definition.outer is None:
        return "class" if "file" in definition.modifiers else "all"
    is_hidden = definition.outer.kind != "interface" and reach_of(definition.modifiers) == "class"
    return "class" if is_hidden else reach_of_type(definition.outer)


def _is_exported(definition: Definition | None) -> bool:
    return definition is None or (_is_visible(definition.modifiers) and _is_exported(definition.outer))
