"""A file's classes, each with what initialises it and its objects (JLS 12.4 and 12.5)."""

import re
from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from functools import cache, cached_property, partial

from daverify.formats.jvm.data import ABSTRACT, FINAL, PRIVATE, PROTECTED, PUBLIC, STATIC, Declared
from daverify.frontends.java.binding.bodies import BodyBinder
from daverify.frontends.java.binding.keys import Keys
from daverify.frontends.java.binding.kinds import described
from daverify.frontends.java.linking.links import JavaLinks
from daverify.frontends.java.lowering.classes import signature_text
from daverify.frontends.java.names import scopes
from daverify.frontends.java.names.type_text import parameter_text
from daverify.frontends.java.operations.builder import ClassCode
from daverify.frontends.java.operations.classes import initialisers_code, method_code
from daverify.frontends.java.operations.reading import FileOperations
from daverify.frontends.java.semantics.typer import Typer
from daverify.frontends.java.semantics.types import VOID, Named, Outside, Type
from daverify.frontends.java.syntax import nodes as n
from daverify.ir import operations as op
from daverify.ir.classes import (
    INITIALISER,
    Class,
    Code,
    Fetch,
    Fill,
    Implied,
    Parameter,
    Part,
    Place,
    Reach,
    Routine,
    Signature,
    Stored,
    Written,
)
from daverify.ir.kinds import Kind
from daverify.ir.links import CONSTRUCTOR, THIS, UNSEEN, Callee, Field, Invocation, Target
from daverify.ir.method import Method, UnsupportedError, Variable
from daverify.source.text import Source

_FUNCTION = re.compile(r"->|::|\\u").search
_UNKNOWN_SUPER = Invocation([Target(Callee(UNSEEN, CONSTRUCTOR, None))], THIS)


class JavaClass(Class):
    def __init__(self, reading: FileOperations, source: Source, keys: Keys, code: ClassCode) -> None:
        self._reading = reading
        self._source = source
        self._keys = keys
        self._code = code
        self._owner = owner = code.owner
        self._routines: dict[str, Sequence[Routine]] = {}
        self.key, self.name = keys.of_class(owner), owner.name
        self.place = Place(source, code.node or code.body)
        self.is_anonymous, self.is_record = code.node is None, owner.kind == "record"
        methods = (each for each in code.body.members if type(each) is n.Method)
        self.is_abstract = bool(owner.flags & ABSTRACT) or owner.kind == "interface"
        self.is_abstract |= any(n.has_modifier(each.modifiers, "abstract") for each in methods)
        around = list(owner.classes_around())
        self.is_sealed = is_sealed = code.node is not None and n.has_modifier(code.node.modifiers, "sealed")
        is_visible = all(each.flags & (PUBLIC | PROTECTED) for each in around) and not code.is_in_body
        constructors = [Declared(*each).flags for each in owner.methods.get(CONSTRUCTOR, ())] or [PUBLIC]
        can_construct = any(flags & (PUBLIC | PROTECTED) for flags in constructors)
        self.is_open = owner.is_extensible and is_visible and can_construct and not is_sealed
        self.is_inner = len(around) > 1 and not owner.flags & STATIC
        if code.is_in_body and not isinstance(owner.declared_in, scopes.Class):
            self.home = keys.of_class(around[1])

    def _links(self) -> JavaLinks:
        return JavaLinks(self._reading, self._keys)

    # What other code can do with it

    def _kind_of(self, question: Callable[[Typer], Type]) -> Kind | None:
        answer = self._reading.questions.ask(lambda typer: described(typer, self._keys, question(typer)))
        return answer if isinstance(answer, Kind) else None

    @cached_property
    def kind(self) -> Kind | None:
        return self._kind_of(lambda typer: typer.relations.this(self._owner))

    def declaration(self, path: str) -> op.Span | None:
        return self.place.at if path == self._source.path else None

    @property
    def reach(self) -> Reach:
        flags = [each.flags for each in self._owner.classes_around()]
        is_hidden = self._code.is_in_body or any(each & PRIVATE for each in flags)
        return "class" if is_hidden else "all" if all(each & PUBLIC for each in flags) else "package"

    @cached_property
    def stored(self) -> Sequence[Stored]:
        def kind(field: scopes.Field) -> Kind | None:
            return self._kind_of(lambda typer: typer.relations.written(field.type, self._owner))

        fields = [each for each in self._owner.fields.values() if not each.flags & PRIVATE]
        return [
            Stored(self._keys.field(each), known, _reach(each.flags))
            for each in fields
            if (known := kind(each))
        ]

    def _signature(self, name: str, row: Declared, parameters: Sequence[n.Parameter]) -> Signature | None:
        def question(typer: Typer) -> Signature:
            found = typer.members.signature(typer.relations.this(self._owner), row)
            names = [each.declarator.name for each in parameters]
            kinds = [described(typer, self._keys, each) for each in found.parameters]
            result = None if found.result == VOID else described(typer, self._keys, found.result)
            is_plain = all(len(bounds) < 2 for _, bounds in found.generics)
            return Signature(
                name,
                list(map(Parameter, names, kinds)),
                result,
                _reach(row.flags),
                "none" if not is_plain else "constructor" if name == CONSTRUCTOR else "method",
            )

        answer = self._reading.questions.ask(question)
        return answer if isinstance(answer, Signature) else None

    def _signed(self, routine: Routine, flags: int, parameters: Sequence[n.Parameter] = ()) -> Routine:
        """One that the language writes has no row among the class's methods."""
        name, types = routine.callee.name, tuple(map(parameter_text, parameters))
        rows = map(Declared._make, self._owner.methods.get(name, ()))
        row = next((each for each in rows if each.parameters == types), Declared(flags, (), types, "void"))
        routine.signature = cache(partial(self._signature, name, row, parameters))
        return routine

    def code(self, method: Method) -> Code | None:
        """Of one of its own methods."""
        for node in (each for nodes in self._methods.values() for each in nodes):
            if node.start == method.start and node.body:
                return self._method_code(node, method.variables)
        is_static = method.name == f"{self.name}.<static initialiser>"
        if op.is_within(method, self._code.body) and (
            is_static or method.name == f"{self.name}.<initialiser>"
        ):
            return self._code_of(initialisers_code(self._code, is_static), (), method.variables)
        return None

    # The hierarchy

    def _key(self, type_: Type) -> str:
        return self._keys.of_class(type_.declared) if isinstance(type_, Named) else UNSEEN

    @cached_property
    def _above(self) -> list[Type]:
        own = Named(self._owner)
        return self._links().ask(lambda typer: list(typer.relations.ancestors(own)), [own, Outside("")])

    @cached_property
    def superclasses(self) -> Sequence[str]:
        """The first supertype of a class is its superclass, unless it has only interfaces."""
        node = self._code.node
        written = node is None or bool(node.extends) or self._owner.kind in ("enum", "record")
        chain = [self._above[0]]
        for each in self._above[1:] if written and self._owner.kind != "interface" else ():
            if isinstance(chain[-1], Outside) or (
                isinstance(each, Named) and each.declared.kind == "interface"
            ):
                break
            chain.append(each)
        return list(dict.fromkeys([*map(self._key, chain), "java.lang.Object"]))

    @cached_property
    def ancestors(self) -> Sequence[str]:
        return list(dict.fromkeys([*self.superclasses, *map(self._key, self._above)]))

    @cached_property
    def started_first(self) -> Sequence[str]:
        """JLS 12.4.2, step 7: the superclass, then each interface that has a method with a body."""
        if self._owner.kind == "interface":
            return ()

        def with_defaults(typer: Typer, below: Named) -> Iterator[str]:
            for each in typer.relations.direct_supertypes(below):
                if isinstance(each, Named) and each.declared.kind == "interface":
                    yield from with_defaults(typer, each)
                    rows = (row for rows in each.declared.methods.values() for row in rows)
                    if any(not Declared(*row).flags & (ABSTRACT | STATIC) for row in rows):
                        yield self._key(each)

        interfaces: list[str] = self._links().ask(
            lambda typer: list(with_defaults(typer, Named(self._owner))), []
        )
        return [*self.superclasses[1:2], *interfaces]

    def overrides(self, name: str) -> Sequence[tuple[Callee, Callee]]:
        def pairs(typer: Typer) -> list[tuple[Callee, Callee]]:
            found = typer.members.overridden(typer.relations.this(self._owner), name)
            return [(self._keys.callee(one, name), self._keys.callee(other, name)) for one, other in found]

        return self._links().ask(pairs, [])

    # Routines

    @cached_property
    def _methods(self) -> Mapping[str, list[n.Method]]:
        found = defaultdict(list)
        for member in self._code.body.members:
            if type(member) is n.Method:
                found[member.name if member.result else CONSTRUCTOR].append(member)
        return found

    @property
    def names(self) -> Sequence[str]:
        return list(dict.fromkeys([*self._owner.methods, CONSTRUCTOR, INITIALISER]))

    def names_with_functions(self, methods: Collection[str]) -> Collection[str]:
        """Only for speed: a match in a comment or a string costs some time."""
        text = self._source.text
        spelt = [
            name
            for name, nodes in self._methods.items()
            if any(_FUNCTION(text, each.start, each.end) for each in nodes)
        ]
        return (
            {*spelt, CONSTRUCTOR, INITIALISER}
            if _FUNCTION(text, self._code.body.start, self._code.body.end)
            else ()
        )

    def routines(self, name: str) -> Sequence[Routine]:
        if name not in self._routines:
            written = [self._written(each, name) for each in self._methods.get(name, ())]
            taken = {each.callee for each in written}
            self._routines[name] = written + [
                each for each in self._implied(name) if each.callee not in taken
            ]
        return self._routines[name]

    def _written(self, node: n.Method, name: str) -> Routine:
        components = self._code.node.components if self._code.node else ()
        parameters = components if node.parameters is None else node.parameters
        parameters = [each for each in parameters if each.declarator.name != "this"]
        types = tuple(map(parameter_text, parameters))
        rows = map(Declared._make, self._owner.methods.get(name, ()))
        flags = next((each.flags for each in rows if each.parameters == types), 0)
        place = Place(self._source, node)
        parts: list[Part] | None = [Written(place, partial(self._method_code, node))] if node.body else None
        if parts and node.parameters is None:
            parts += self._fills(components, Place(self._source, n.Syntax(node.end - 1, node.end)))
        is_virtual = not flags & (STATIC | PRIVATE) and name != CONSTRUCTOR
        routine = Routine(
            Callee(self.key, name, ",".join(types), bool(flags & STATIC)),
            f"{self.name}.{node.name}({signature_text(parameters)})",
            place,
            len(parameters),
            parts,
            is_abstract=bool(flags & ABSTRACT),
            is_open=is_virtual and bool(flags & (PUBLIC | PROTECTED)) and not flags & FINAL,
            may_override=is_virtual,
        )
        return self._signed(routine, flags, parameters)

    def _method_code(self, node: n.Method, variables: Sequence[Variable] = ()) -> Code:
        function = method_code(self._reading, self._code, node)
        parameters = [each for each in function.parameters if not each.symbol or each.symbol.name != "this"]
        return self._code_of(function, parameters, variables)

    def _code_of(
        self,
        function: op.Function,
        parameters: Sequence[op.Declared] = (),
        variables: Sequence[Variable] = (),
    ) -> Code:
        if not self._reading.is_settled:
            raise UnsupportedError("the types and scopes of its file depend on each other too much")
        binder = BodyBinder(self._reading, self._keys, function, variables)
        return Code(function, self._links(), parameters, binder)

    def _initialiser(self, statement: op.Operation) -> Written:
        node, stores = statement.at, None
        if isinstance(node, n.EnumConstant) and isinstance(statement, op.Evaluate):
            statement, stores = op.Convert(node, statement.expression), self._field(node.name)
        function = op.Function(node, (), [statement])
        return Written(Place(self._source, node), partial(self._code_of, function), stores)

    def _field(self, name: str) -> Field:
        return self._keys.field(self._owner.fields[name])

    def _fills(self, components: Sequence[n.Parameter], place: Place | None = None) -> list[Part]:
        return [
            Fill(place or Place(self._source, each), self._field(each.declarator.name), position)
            for position, each in enumerate(components)
        ]

    @property
    def implied_fields(self) -> Sequence[Field]:
        return [Field(self.key, "values()", is_static=True, is_final=True)] * (self._owner.kind == "enum")

    def _implied(self, name: str) -> Iterator[Routine]:
        """What the language or Lombok writes."""
        if name == CONSTRUCTOR:
            yield from self._implied_constructors()
        elif name == INITIALISER:
            yield from self._static_initialiser()
        for row in map(Declared._make, self._owner.methods.get(name, ()) if name != CONSTRUCTOR else ()):
            is_static = bool(row.flags & STATIC)
            fields = self.implied_fields if is_static and name in ("values", "valueOf") else ()
            fields = [self._field(name)] if name in self._owner.components else fields
            callee = Callee(self.key, name, ",".join(row.parameters), is_static)
            parts = [Fetch(self.place, each) for each in fields] or None
            yield Routine(callee, f"{self.name}.{name}()", self.place, len(row.parameters), parts)

    def _static_initialiser(self) -> Iterator[Routine]:
        parts: list[Part] = list(map(self._initialiser, self._code.statics))
        constants = sum(type(each.at) is n.EnumConstant for each in self._code.statics)
        last = Place(self._source, self._code.statics[constants - 1].at) if constants else self.place
        parts[constants:constants] = [Fill(last, each, None) for each in self.implied_fields]
        if parts:
            yield Routine(Callee(self.key, INITIALISER, is_static=True), self.name, self.place, 0, parts)

    def _implied_constructors(self) -> Iterator[Routine]:
        node, body = self._code.node, self._code.body
        shown = f"{self.name}.{self.name.rpartition('.')[2]}"
        if node and self.is_record:
            callee = Callee(self.key, CONSTRUCTOR, ",".join(map(parameter_text, node.components)))
            name, fills = f"{shown}({signature_text(node.components)})", self._fills(node.components)
            routine = Routine(callee, name, self.place, len(node.components), fills)
            yield self._signed(routine, self._owner.flags, node.components)
            return
        made = self._reading.describer.lombok.constructors(node) if node else []
        if self._owner.kind == "interface" or (CONSTRUCTOR in self._methods and not made):
            return
        links, creation = self._links(), None if node else self._reading.questions.outline.parents[body]
        if isinstance(creation, n.New | n.EnumConstant):
            first = links.ask(lambda typer: links.calls(typer).anonymous_super(creation), _UNKNOWN_SUPER)
        else:
            first = links.ask(lambda typer: links.calls(typer).chained(None, node or body), _UNKNOWN_SUPER)
        arity = len(getattr(creation, "arguments", ()))
        parts: list[Part] = [Implied(self.place, first, True), *map(self._initialiser, self._code.instance)]
        if not made:
            name = f"{shown if node else self.name}()"
            routine = Routine(Callee(self.key, CONSTRUCTOR), name, self.place, arity, parts)
            yield self._signed(routine, self._owner.flags & ~STATIC)
        for annotation, assigned in made:
            place, blank = Place(self._source, annotation), self._blank_fields() & assigned
            fills = [Fill(place, self._field(name), None) for name in sorted(blank)]
            callee = Callee(self.key, CONSTRUCTOR, f"@{annotation.name}")
            yield Routine(callee, f"{shown}(@{annotation.name})", place, 0, [*parts, *fills])

    def _blank_fields(self) -> set[str]:
        members = (each for each in self._code.body.members if type(each) is n.Field)
        blank = {each.name for member in members for each in member.declarators if each.value is None}
        return {name for name in blank if not self._owner.fields[name].static}


def classes_of(reading: FileOperations, source: Source) -> list[JavaClass]:
    keys = Keys(reading, source.path)
    return [JavaClass(reading, source, keys, code) for code in reading.classes.values()]


def _reach(flags: int) -> Reach:
    """A heir in another package can use a protected member too, but so can its own package."""
    return "all" if flags & PUBLIC else "class" if flags & PRIVATE else "package"
