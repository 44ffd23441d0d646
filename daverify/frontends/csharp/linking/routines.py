"""The routines that one declaration of a type has, written or implied (standard 15.5.6, 15.7 and 15.11)."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache, cached_property, partial
from typing import NamedTuple

from daverify.frontends.csharp.binding.bodies import BodyBinder
from daverify.frontends.csharp.binding.keys import OVERRIDABLE, Keys
from daverify.frontends.csharp.binding.kinds import described
from daverify.frontends.csharp.linking.links import CSharpLinks
from daverify.frontends.csharp.linking.signatures import bindings_of, signature_of
from daverify.frontends.csharp.lowering.methods import Lowering
from daverify.frontends.csharp.names import rows
from daverify.frontends.csharp.names.declarations import extension_members, members_of, method_data
from daverify.frontends.csharp.names.symbols import Member, substitute
from daverify.frontends.csharp.semantics import bodies, signatures
from daverify.frontends.csharp.semantics.binder import Binder
from daverify.frontends.csharp.semantics.bodies import Site, codes_of, extension_site, initialisers
from daverify.frontends.csharp.syntax import nodes
from daverify.ir import operations as op
from daverify.ir.classes import Code, Fetch, Fill, Part, Place, Routine, Signature, Written
from daverify.ir.frontend import Preview
from daverify.ir.links import Field
from daverify.source.text import Source

_ACCESSORS = {"init": "set"}


class Declaration(NamedTuple):
    """One part of a type, in a file for which these `symbols` are defined."""

    source: Source
    symbols: frozenset[str]
    node: nodes.TypeDeclaration
    site: Site


class Made(NamedTuple):
    """An explicit implementation has the `interface` that it names."""

    routine: Routine
    member: Member
    accessor: str = ""
    interface: nodes.NamedType | None = None


class Reader:
    """Makes the code of bodies. With a `preview` it keeps what it has bound, and its binders have masks."""

    def __init__(self, keys: Keys, paper: bool = False, preview: Preview | None = None) -> None:
        self.keys = keys
        self._paper = paper
        self._preview = preview
        self._kept: dict[tuple[nodes.Syntax, int], Lowering] = {}

    def written(
        self,
        source: Source,
        symbols: frozenset[str],
        code: bodies.Code,
        parameters: Sequence[nodes.Parameter],
        stores: Field | None = None,
        backing: Field | None = None,
    ) -> Written:
        def read() -> Code:
            key = code.span, len(code.parameters)
            lowering = self._kept.get(key) or Lowering(
                code, source.text, symbols, self._paper, self._preview or (lambda method: [])
            )
            if self._preview:
                self._kept[key] = lowering
            function, links = lowering.function, CSharpLinks(lowering.ask, self.keys, symbols, backing)
            declared = [function.parameters[code.parameters.index(each)] for each in parameters]
            return Code(function, links, declared, BodyBinder(lowering, self.keys))

        return Written(Place(source, code.span), read, stores)


class Routines:
    def __init__(self, declaration: Declaration, reader: Reader) -> None:
        self.source, self._symbols, self.node, self.site = declaration
        self._keys = reader.keys
        self._written = partial(reader.written, self.source, self._symbols)

    @cached_property
    def ask(self) -> Binder:
        """For what stands in no body."""
        name = self.node.name
        return bodies.Code("", name, self.site.context, (), (), name).binder(self.source.text)

    def ask_about(self, default: nodes.Expression | None) -> Binder:
        """For a parameter's default value."""
        if default is None:
            return self.ask
        return bodies.Code("", default, self.site.context, (), [default], default).binder(self.source.text)

    def links(self) -> CSharpLinks:
        return CSharpLinks(self.ask, self._keys, self._symbols, None)

    def written(self, code: bodies.Code, stores: Field | None = None) -> Written:
        return self._written(code, code.parameters, stores)

    def member(self, name: str, data: rows.MemberData) -> Member:
        return Member(name, data, self.site.context)

    def declared(self, node: nodes.Member) -> list[Member]:
        return [self.member(*each) for each in members_of(node, self.node)]

    def initialisers(self, is_static: bool, primary: Sequence[nodes.Parameter] = ()) -> list[Part]:
        owner, parts = self.site.context.owner, list[Part]()
        for each in initialisers(self.node):
            if each.is_static == is_static and owner:
                stores = next(map(self._keys.field, owner.members(each.name)), None)
                parts.append(self.written(each.code(self.site, primary), stores))
        return parts

    def of(self, node: nodes.Member) -> Iterator[Made]:
        """All but constructors."""
        if isinstance(node, nodes.Method):
            yield self._method(node, self.member(node.name.text, method_data(node)), self.site)
        elif isinstance(node, nodes.Property):
            [declared] = self.declared(node)
            yield from self._accessors(node, self.member(node.name.text, declared.data), self.site)
        elif isinstance(node, nodes.Field) and "event" in node.modifiers:
            for member in self.declared(node):
                yield from (self.automatic(member, each, node) for each in ("get", "add", "remove"))
        elif isinstance(node, nodes.Extension):
            yield from self._extensions(node)

    def _extensions(self, block: nodes.Extension) -> Iterator[Made]:
        site = extension_site(block, self.site)
        for node in block.members:
            for member in (self.member(*each) for each in extension_members(block, node)):
                if isinstance(node, nodes.Method):
                    yield self._method(node, member, site)
                elif isinstance(node, nodes.Property):
                    for made in self._accessors(node, member, site):
                        made.routine.callee = self._keys.callee(member, "set" * (made.accessor == "set"))
                        yield made

    def routine(
        self, member: Member, accessor: str, name: str, at: op.Span, parts: Sequence[Part] | None
    ) -> Routine:
        owner, modifiers = member.owner, member.modifiers
        in_interface = owner is not None and owner.kind == "interface"
        is_virtual = not OVERRIDABLE.isdisjoint(modifiers) and "sealed" not in modifiers
        return Routine(
            self._keys.callee(member, accessor),
            name,
            Place(self.source, at),
            len(member.data.parameters) + (accessor in ("set", "add", "remove")),
            parts,
            is_abstract=parts is None and (in_interface or "abstract" in modifiers),
            is_open=(is_virtual and not {"public", "protected"}.isdisjoint(modifiers)) or in_interface,
            may_override="override" in modifiers,
            signature=cache(partial(signature_of, self.ask_about, self._keys, member, accessor, at)),
        )

    def _made(
        self, routine: Routine, member: Member, accessor: str, interface: nodes.NamedType | None
    ) -> Made:
        if interface:
            signature = f"{signatures.type_text(interface)}.{routine.callee.signature}"
            routine.callee = routine.callee._replace(signature=signature)
            routine.signature = partial(self._through, routine.signature, interface)
        return Made(routine, member, accessor, interface)

    def _through(
        self, signature: Callable[[], Signature | None], interface: nodes.NamedType
    ) -> Signature | None:
        own, bindings = signature(), bindings_of(self.site.context.program, self.site.context.owner)
        through = described(self.ask, self._keys, substitute(self.ask.resolve(interface), bindings or {}))
        return own and own._replace(reach="all", through=through)

    def _method(self, node: nodes.Method, member: Member, site: Site) -> Made:
        count = len(member.data.parameters)
        parts = [
            self._written(code, code.parameters[len(code.parameters) - count :])
            for code in codes_of(node, site)
        ]
        name = f"{site.prefix}.{signatures.method_text(node)}"
        return self._made(self.routine(member, "", name, node, parts or None), member, "", node.interface)

    def _accessors(self, node: nodes.Property, member: Member, site: Site) -> Iterator[Made]:
        codes, backing = codes_of(node, site), self._keys.field(member)
        for each in node.accessors:
            accessor = _ACCESSORS.get(each.keyword, each.keyword)
            if each.body is None:
                if "partial" not in node.modifiers or any(other.body for other in node.accessors):
                    yield self._made(
                        self.automatic(member, accessor, each).routine, member, accessor, node.interface
                    )
                continue
            code = next(codes)
            value = [one for one in code.parameters if not one.end and one.name.text == "value"]
            parts = [self._written(code, [*site.parameters, *node.parameters, *value], None, backing)]
            yield self._made(
                self.routine(member, accessor, code.name, each, parts), member, accessor, node.interface
            )

    def automatic(self, member: Member, accessor: str, at: op.Span) -> Made:
        place, field, owner = Place(self.source, at), self._keys.field(member), member.owner
        parts: list[Part] | None = [Fetch(place, field) if accessor == "get" else Fill(place, field, 0)]
        in_interface = owner is not None and owner.kind == "interface" and not member.is_static
        if in_interface or not {"abstract", "extern"}.isdisjoint(member.modifiers):
            parts = None
        name = f"{self.site.prefix}.{member.name}.{accessor}"
        return Made(self.routine(member, accessor, name, at, parts), member, accessor)
