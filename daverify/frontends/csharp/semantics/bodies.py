"""Finds every body of a file, with the place that gives its names their meaning."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from daverify.frontends.csharp.names import scopes
from daverify.frontends.csharp.names.declarations import (
    declarations,
    declared_key,
    inherits_constraints,
    method_data,
    type_parameters,
)
from daverify.frontends.csharp.names.members import find_members
from daverify.frontends.csharp.names.outline import Outline
from daverify.frontends.csharp.names.rows import qualified
from daverify.frontends.csharp.names.scopes import Context, NamespaceScope
from daverify.frontends.csharp.names.symbols import (
    Constraints,
    Member,
    TypeVariable,
    substitute,
    type_variables,
)
from daverify.frontends.csharp.names.table import File, SymbolTable
from daverify.frontends.csharp.semantics import signatures
from daverify.frontends.csharp.semantics.binder import Binder
from daverify.frontends.csharp.syntax import nodes
from daverify.ir.doubt import Doubt

TOP_LEVEL = "top-level statements"
_STATIC = ("static",)


class Code(NamedTuple):
    """One body. `span` is its declaration, and `parts` are what runs, in order.

    An `out` parameter that is unassigned at the end is reported at `exit_at`. `constructs` says that this
    is a constructor that does not pass the work on to another of the same type. `unit` is its file.
    """

    name: str
    span: nodes.Syntax
    context: Context
    parameters: Sequence[nodes.Parameter]
    parts: Sequence[nodes.Syntax]
    exit_at: nodes.Syntax
    result: nodes.Type | None = None
    modifiers: Sequence[str] = ()
    constructs: bool = False
    unit: nodes.CompilationUnit | None = None

    def binder(self, text: str, short_circuits: bool = False) -> Binder:
        outline = Outline(self.span, self.parameters, self.parts, self.result, self.modifiers)
        return Binder(self.context, outline, text, short_circuits)


class Site(NamedTuple):
    """Where members are declared. `prefix` starts their names; `parameters` are in scope in them."""

    context: Context
    prefix: str
    parameters: Sequence[nodes.Parameter] = ()


def bodies_of(unit: nodes.CompilationUnit, program: SymbolTable) -> list[Code]:
    """In source order."""
    scope = file_scope(unit, program)
    found = list(top_level(unit, scope))
    for node, site in types_in(unit.members, Site(scope.context(None), scope.name)):
        found += _construction(node, site)
        found += [code for member in node.members for code in codes_of(member, site)]
    return sorted((code._replace(unit=unit) for code in found), key=lambda code: code.span.start)


def file_scope(unit: nodes.CompilationUnit, program: SymbolTable) -> NamespaceScope:
    file = File(program.own, partial(declarations, unit))
    return scopes.file_scope(file, [using for using in unit.usings if not using.is_global])


def _implied(name: str, kind: nodes.Type) -> nodes.Parameter:
    return nodes.Parameter(0, 0, (), (), kind, nodes.Identifier(0, 0, name))


def top_level(unit: nodes.CompilationUnit, scope: NamespaceScope) -> Iterator[Code]:
    if unit.statements:
        block = nodes.Block(unit.statements[0].start, unit.statements[-1].end, unit.statements)
        arguments = _implied("args", nodes.ArrayType(0, 0, nodes.PredefinedType(0, 0, "string"), 1))
        owner = scope.program.find("Program", scope.file)
        context = scope.context(owner if owner and "partial" in owner.modifiers else None)
        yield Code(TOP_LEVEL, block, context, [arguments], [block], block, None, _STATIC)


def types_in(members: Sequence[nodes.Member], site: Site) -> Iterator[tuple[nodes.TypeDeclaration, Site]]:
    """Also the nested ones, each with the site of its own members."""
    scope, outer = site.context.scope, site.context.owner
    for node in members:
        if isinstance(node, nodes.Namespace):
            inner = scope
            for position, name in enumerate(node.names, 1):
                usings = node.usings if position == len(node.names) else ()
                inner = NamespaceScope(scope.file, qualified(inner.name, name), usings, inner)
            yield from types_in(node.members, Site(inner.context(None), inner.name))
        elif isinstance(node, nodes.TypeDeclaration):
            key = declared_key(node)
            owner = outer.nested(key) if outer else scope.program.find(qualified(scope.name, key), scope.file)
            name = signatures.generic_text(node.name.text, node.type_parameters)
            yield node, (own := Site(scope.context(owner), qualified(site.prefix, name)))
            yield from types_in(node.members, own)


def extension_site(node: nodes.Extension, site: Site) -> Site:
    name = signatures.generic_text("extension", node.type_parameters)
    name = f"{site.prefix}.{name}({signatures.parameters_text([node.receiver])})"
    return Site(_generic(node, site.context), name, [node.receiver])


def codes_of(node: nodes.Member, site: Site) -> Iterator[Code]:
    context, prefix = site.context, site.prefix
    match node:
        case nodes.Method(body=nodes.Syntax() as code):
            returns = isinstance(code, nodes.Expression) and signatures.type_text(node.result) != "void"
            name, parameters = (
                qualified(prefix, signatures.method_text(node)),
                [*site.parameters, *node.parameters],
            )
            inner = _generic(node, context) if node.type_parameters else context
            yield Code(
                name,
                node,
                inner,
                parameters,
                [code],
                code if returns else node.name,
                node.result,
                node.modifiers,
            )
        case nodes.Property():
            yield from _accessors(node, site)
        case nodes.Constructor(body=nodes.Syntax() as code):
            static = "static " if "static" in node.modifiers else ""
            name = f"{prefix}.{static}{node.name.text}({signatures.parameters_text(node.parameters)})"
            parts: list[nodes.Syntax] = [node.initializer, code] if node.initializer else [code]
            constructs = not static and not (node.initializer and node.initializer.keyword == "this")
            yield Code(
                name, node, context, node.parameters, parts, node.name, None, node.modifiers, constructs
            )
        case nodes.Finalizer(body=nodes.Syntax() as code):
            yield Code(f"{prefix}.~{node.name.text}()", node, context, (), [code], node.name)
        case nodes.Extension():
            block = extension_site(node, site)
            for member in node.members:
                yield from codes_of(member, block)


def _generic(node: nodes.Method | nodes.Extension, context: Context) -> Context:
    variables = type_variables(type_parameters(node.type_parameters, node.constraints), lambda: inner)
    if isinstance(node, nodes.Method) and inherits_constraints(node):
        variables = [
            TypeVariable(
                each.name,
                "",
                partial(_inherited, node, context, index, lambda: variables),
                each.can_be_lifted or not node.constraints,
            )
            for index, each in enumerate(variables)
        ]
    inner: Context = context.with_variables(variables)
    return inner


def _inherited(
    node: nodes.Method, context: Context, index: int, own: Callable[[], Sequence[TypeVariable]]
) -> Constraints:
    """An override or an explicit implementation has the constraints of the method that it stands for."""
    own_type = context.owner.type if context.owner else None
    owner = context.resolve(node.interface) if node.interface else own_type
    missing = Doubt(node.name.text, f"the method that `{node.name.text}` overrides is not given")
    if owner is None or isinstance(owner, Doubt):
        return Constraints(gap=missing if owner is None else owner.derived())
    signature = Member(node.name.text, method_data(node), context).signature({})
    group = find_members(context.program, owner, node.name.text, context)
    for found in group.members:
        first = found.first
        if "override" not in first.member.modifiers and found.member.signature(found.bindings) == signature:
            renamed = dict(zip(first.member.variables, [each.type for each in own()], strict=True))
            inherited = first.member.variables[index].constraints
            return inherited._replace(
                bounds=[substitute(b, {**first.bindings, **renamed}) for b in inherited.bounds]
            )
    return Constraints(gap=missing if group.gap is None else group.gap)


class Initialiser(NamedTuple):
    name: str
    span: nodes.Syntax
    type: nodes.Type
    value: nodes.Expression
    is_static: bool

    def code(self, site: Site, parameters: Sequence[nodes.Parameter]) -> Code:
        """`parameters` are those of the primary constructor."""
        name, given = f"{site.prefix}.{self.name}", () if self.is_static else parameters
        return Code(name, self.span, site.context, given, [self.value], self.span, self.type, _STATIC)


def initialisers(node: nodes.TypeDeclaration) -> Iterator[Initialiser]:
    for member in node.members:
        if isinstance(member, nodes.Property) and member.initializer:
            name, is_static = signatures.property_text(member), "static" in member.modifiers
            has_bodies = any(accessor.body for accessor in member.accessors)
            span: nodes.Syntax = member.initializer if has_bodies else member
            yield Initialiser(name, span, member.type, member.initializer, is_static)
        elif isinstance(member, nodes.Field) and "const" not in member.modifiers:
            for each in member.declarators:
                if each.value:
                    span = member if len(member.declarators) == 1 else each
                    yield Initialiser(
                        each.name.text, span, member.type, each.value, "static" in member.modifiers
                    )


def _construction(node: nodes.TypeDeclaration, site: Site) -> Iterator[Code]:
    """Initialisers stand alone, unless they have an `out` parameter of the primary constructor to assign."""
    parameters, context = node.parameters or (), site.context
    has_outputs = any("out" in parameter.modifiers for parameter in parameters)
    parts: list[nodes.Syntax] = []
    end = max(each.end for each in (node.name, *parameters, *node.bases, *(node.base_arguments or ())))
    for each in initialisers(node):
        if has_outputs and not each.is_static:
            parts.append(nodes.Cast(each.span.start, each.span.end, each.type, each.value))
            end = each.span.end
        else:
            yield each.code(site, parameters)
    if node.base_arguments:
        span = node.bases[0].start, node.base_arguments[-1].end
        parts.append(nodes.ConstructorInitializer(*span, "base", node.base_arguments))
    # Before C# 11 a struct's primary constructor, too, must leave no field unassigned.
    constructs = node.kind == "struct" and node.parameters is not None and context.program.version < 11
    if has_outputs or constructs or node.base_arguments is not None:
        name = f"{site.prefix}.{node.name.text}({signatures.parameters_text(parameters)})"
        yield Code(
            name,
            nodes.Syntax(node.start, end),
            context,
            parameters,
            parts,
            node.name,
            None,
            _STATIC,
            constructs,
        )


def _accessors(node: nodes.Property, site: Site) -> Iterator[Code]:
    has_field = site.context.program.version >= 14 and not node.parameters and "event" not in node.modifiers
    for accessor in node.accessors:
        if accessor.body is None:
            continue
        is_getter = accessor.keyword == "get"
        implied = [_implied(name, node.type) for name in ["value"] * (not is_getter) + ["field"] * has_field]
        parameters = [*implied, *site.parameters, *node.parameters]
        name = f"{site.prefix}.{signatures.property_text(node)}.{accessor.keyword}"
        span = node if len(node.accessors) == 1 and not node.initializer else accessor
        result = node.type if is_getter else None
        yield Code(name, span, site.context, parameters, [accessor.body], accessor, result, node.modifiers)
