"""Finds every body of a file, and lowers each to a `Method`."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from daverify.core import tree
from daverify.core.method import Method, UnsupportedError
from daverify.csharp.lowering import creation, signatures, switches  # noqa: F401 (they register their rules)
from daverify.csharp.lowering.body import Body, Frame, sequence
from daverify.csharp.lowering.calls import call
from daverify.csharp.lowering.paper import require_paper_language
from daverify.csharp.lowering.routines import enter, routine
from daverify.csharp.lowering.statements import evaluate
from daverify.csharp.names.declarations import declarations, declared_key, qualified, type_parameters
from daverify.csharp.names.program import File, Program
from daverify.csharp.names.scopes import Context, NamespaceScope
from daverify.csharp.names.types import OBJECT, VOID
from daverify.csharp.semantics.binder import Binder
from daverify.csharp.semantics.overloads import constructor_candidates
from daverify.csharp.syntax import nodes

TOP_LEVEL = "top-level statements"


class _Site(NamedTuple):
    """Where members are declared. `prefix` starts their names; `parameters` are in scope in them."""

    context: Context
    prefix: str
    parameters: Sequence[nodes.Parameter] = ()


class _Code(NamedTuple):
    """One body: its name, its declaration, the syntax that runs, and how to lower that."""

    name: str
    span: nodes.Syntax
    context: Context
    parts: Sequence[nodes.Syntax]
    lower: Callable[[Body], tree.Routine]


def lower_file(unit: nodes.CompilationUnit, text: str, program: Program, paper: bool) -> list[Method]:
    file = File(program, partial(declarations, unit))
    scope = NamespaceScope(file, "", [using for using in unit.usings if not using.is_global], None)
    found = [*_top_level(unit, scope), *_namespace(unit.members, scope)]
    found.sort(key=lambda code: code.span.start)
    return [_method(code, text, unit.symbols, paper) for code in found]


def _method(code: _Code, text: str, symbols: frozenset[str], paper: bool) -> Method:
    start, end = code.span.start, code.span.end
    body = Body(Binder(code.context, short_circuits=paper), code.span, text, symbols, paper)
    try:
        for part in code.parts if paper else ():
            require_paper_language(part)
        lowered = code.lower(body)
    except UnsupportedError as error:
        return Method(code.name, start, end, (), None, str(error))
    if not body.variables:
        return Method(code.name, start, end, (), tree.Routine(start, end, tree.Block(start, end)))
    body.caveats.mark_doubts(lowered)
    # Where every variable is assigned as it is declared, only a jump past that could be an error.
    assumptions = body.caveats.assumptions() if body.unassigned or body.frame.labels else ()
    return Method(code.name, start, end, body.variables, lowered, None, assumptions, body.initialisers)


def _top_level(unit: nodes.CompilationUnit, scope: NamespaceScope) -> Iterator[_Code]:
    if unit.statements:
        block = nodes.Block(unit.statements[0].start, unit.statements[-1].end, unit.statements)
        arguments = nodes.ArrayType(0, 0, nodes.PredefinedType(0, 0, "string"), 1)
        parameter = nodes.Parameter(0, 0, (), (), arguments, nodes.Identifier(0, 0, "args"))
        owner = scope.file.program.find("Program", scope.file)
        context = scope.context(owner if owner and "partial" in owner.modifiers else None)
        yield _Code(TOP_LEVEL, block, context, [block], partial(_function, [parameter], None, block, block))


def _namespace(members: Sequence[nodes.Member], scope: NamespaceScope) -> Iterator[_Code]:
    for member in members:
        if isinstance(member, nodes.Namespace):
            inner = scope
            for position, name in enumerate(member.names, 1):
                usings = member.usings if position == len(member.names) else ()
                inner = NamespaceScope(scope.file, qualified(inner.name, name), usings, inner)
            yield from _namespace(member.members, inner)
        else:
            yield from _member(member, _Site(scope.context(None), scope.name))


def _member(node: nodes.Member, site: _Site) -> Iterator[_Code]:
    context, prefix = site.context, site.prefix
    match node:
        case nodes.Method(body=nodes.Syntax() as code):
            generic = context.with_parameters(type_parameters(node.type_parameters, node.constraints))
            returns = isinstance(code, nodes.Expression) and signatures.type_text(node.result) != "void"
            exit_at = code if returns else node.name
            lower = partial(_function, [*site.parameters, *node.parameters], node.result, code, exit_at)
            yield _Code(qualified(prefix, signatures.method_text(node)), node, generic, [code], lower)
        case nodes.Property():
            yield from _accessors(node, site)
        case nodes.Constructor(body=nodes.Syntax() as code):
            static = "static " if "static" in node.modifiers else ""
            name = f"{prefix}.{static}{node.name.text}({signatures.parameters_text(node.parameters)})"
            parts = [*(node.initializer.arguments if node.initializer else ()), code]
            yield _Code(name, node, context, parts, partial(_constructor, node, code))
        case nodes.Finalizer(body=nodes.Syntax() as code):
            lower = partial(_function, (), None, code, node.name)
            yield _Code(f"{prefix}.~{node.name.text}()", node, context, [code], lower)
        case nodes.TypeDeclaration():
            yield from _type(node, site)
        case nodes.Extension():
            generic = context.with_parameters(type_parameters(node.type_parameters, node.constraints))
            name = signatures.generic_text("extension", node.type_parameters)
            inner = _Site(
                generic, f"{prefix}.{name}({signatures.parameters_text([node.receiver])})", [node.receiver]
            )
            for member in node.members:
                yield from _member(member, inner)


def _type(node: nodes.TypeDeclaration, site: _Site) -> Iterator[_Code]:
    scope, outer, key = site.context.scope, site.context.owner, declared_key(node)
    owner = outer.nested(key) if outer else scope.file.program.find(qualified(scope.name, key), scope.file)
    name = signatures.generic_text(node.name.text, node.type_parameters)
    inner = _Site(scope.context(owner), qualified(site.prefix, name))
    yield from _construction(node, inner)
    for member in node.members:
        yield from _member(member, inner)


class _Initialiser(NamedTuple):
    name: str
    span: nodes.Syntax
    type: nodes.Type
    value: nodes.Expression
    is_static: bool


def _initialisers(node: nodes.TypeDeclaration) -> Iterator[_Initialiser]:
    for member in node.members:
        if isinstance(member, nodes.Property) and member.initializer:
            name, is_static = signatures.property_text(member), "static" in member.modifiers
            has_bodies = any(accessor.body for accessor in member.accessors)
            span: nodes.Syntax = member.initializer if has_bodies else member
            yield _Initialiser(name, span, member.type, member.initializer, is_static)
        elif isinstance(member, nodes.Field) and "const" not in member.modifiers:
            for each in member.declarators:
                if each.value:
                    span = member if len(member.declarators) == 1 else each
                    yield _Initialiser(
                        each.name.text, span, member.type, each.value, "static" in member.modifiers
                    )


def _construction(node: nodes.TypeDeclaration, site: _Site) -> Iterator[_Code]:
    """Initialisers stand alone, unless they have an `out` parameter of the primary constructor to assign."""
    parameters = node.parameters or ()
    has_outputs = any("out" in parameter.modifiers for parameter in parameters)
    joined = []
    for each in _initialisers(node):
        if has_outputs and not each.is_static:
            joined.append(each)
        else:
            lower = partial(_function, () if each.is_static else parameters, each.type, each.value, each.span)
            yield _Code(f"{site.prefix}.{each.name}", each.span, site.context, [each.value], lower)
    if has_outputs or node.base_arguments is not None:
        arguments = node.base_arguments or ()
        header_end = max(each.end for each in (node.name, *parameters, *node.bases, *arguments))
        span = nodes.Syntax(node.start, joined[-1].span.end if joined else header_end)
        name = f"{site.prefix}.{node.name.text}({signatures.parameters_text(parameters)})"
        parts = [*(each.value for each in joined), *arguments]
        yield _Code(name, span, site.context, parts, partial(_primary_constructor, node, joined))


def _accessors(node: nodes.Property, site: _Site) -> Iterator[_Code]:
    for accessor in node.accessors:
        if accessor.body is None:
            continue
        is_getter = accessor.keyword == "get"
        implied = [] if is_getter else ["value"]
        if site.context.lookup("field") is None:
            implied.append("field")
        parameters = [
            *(nodes.Parameter(0, 0, (), (), node.type, nodes.Identifier(0, 0, name)) for name in implied),
            *site.parameters,
            *node.parameters,
        ]
        lower = partial(_function, parameters, node.type if is_getter else None, accessor.body, accessor)
        name = f"{site.prefix}.{signatures.property_text(node)}.{accessor.keyword}"
        span = node if len(node.accessors) == 1 and not node.initializer else accessor
        yield _Code(name, span, site.context, [accessor.body], lower)


def _function(
    parameters: Sequence[nodes.Parameter],
    result: nodes.Type | None,
    code: nodes.Block | nodes.Expression,
    exit_at: nodes.Syntax,
    body: Body,
) -> tree.Routine:
    body.frame = Frame(partial(body.binder.context.resolve, result) if result else VOID.itself)
    return routine(body, enter(body, parameters), code, exit_at)


def _chained_call(
    body: Body, at: nodes.Syntax, keyword: str, arguments: Sequence[nodes.Argument]
) -> tree.Node:
    owner = body.binder.context.owner
    called = (owner.type if keyword == "this" else next(iter(owner.bases()), OBJECT)) if owner else OBJECT
    return evaluate(
        at,
        sequence(at, call(body, arguments, lambda: constructor_candidates(body.binder, called, arguments))),
    )


def _constructor(node: nodes.Constructor, code: nodes.Block | nodes.Expression, body: Body) -> tree.Routine:
    """Since C# 11 a struct's constructor need not assign the fields, so `this` is not tracked."""
    first = enter(body, node.parameters)
    if node.initializer:
        first.append(
            _chained_call(body, node.initializer, node.initializer.keyword, node.initializer.arguments)
        )
    return routine(body, first, code, node.name)


def _primary_constructor(
    node: nodes.TypeDeclaration, joined: Sequence[_Initialiser], body: Body
) -> tree.Routine:
    first = enter(body, node.parameters or ())
    whole = body.scope
    for each in joined:
        body.scope = each.span
        first.append(evaluate(each.span, body.value(each.value)))
    body.scope = whole
    if node.base_arguments:
        span = nodes.Syntax(node.bases[0].start, node.base_arguments[-1].end)
        first.append(_chained_call(body, span, "base", node.base_arguments))
    return routine(body, first, nodes.Block(whole.end, whole.end, ()), node.name)
