"""How source text can call a routine, with type arguments that fit its bounds."""

from collections.abc import Callable, Sequence

from daverify.frontends.csharp.binding.keys import Keys, reach_of
from daverify.frontends.csharp.binding.kinds import constant_of, described
from daverify.frontends.csharp.names import rows
from daverify.frontends.csharp.names.answers import YES
from daverify.frontends.csharp.names.symbols import (
    Bindings,
    Definition,
    MaybeType,
    Member,
    TypeVariable,
    substitute,
)
from daverify.frontends.csharp.names.table import SymbolTable
from daverify.frontends.csharp.names.types import INT, OBJECT, STRING, VOID
from daverify.frontends.csharp.semantics.folding import constant_as
from daverify.frontends.csharp.semantics.questions import Questions
from daverify.frontends.csharp.semantics.subtyping import is_subtype, mentions_variable
from daverify.frontends.csharp.syntax import nodes
from daverify.ir import operations as op
from daverify.ir.classes import Parameter, Reach, Signature
from daverify.ir.kinds import Constant, Kind

_REACHES: Sequence[Reach] = ("class", "package", "all")


def bindings_of(program: SymbolTable, owner: Definition | None, *more: TypeVariable) -> Bindings | None:
    """The plainest type for each type parameter. None if none of those fits one."""
    chosen: dict[TypeVariable, MaybeType] = {}
    for variable in (*(owner.variables if owner else ()), *more):
        is_value, keywords, bounds, gap = variable.constraints
        plain: list[MaybeType] = [INT] if is_value or "unmanaged" in keywords else [OBJECT]
        if not is_value and "new()" not in keywords:
            plain += [STRING, *[substitute(each, chosen) for each in bounds]]
        for each in plain if gap is None else ():
            wanted = [substitute(bound, {**chosen, variable: each}) for bound in bounds]
            if not mentions_variable(each) and all(is_subtype(program, each, one) is YES for one in wanted):
                chosen[variable] = each
                break
        else:
            return None
    return chosen


def signature_of(
    ask_about: Callable[[nodes.Expression | None], Questions],
    keys: Keys,
    member: Member,
    accessor: str,
    at: op.Span,
) -> Signature:
    """Its form is "none" if no type arguments fit. The defaults of its parameters hold all the same."""
    bindings = bindings_of(keys.program, member.owner, *member.variables)
    written = {each.name.text: each.default for each in getattr(at, "parameters", None) or ()}

    def kind(declared: MaybeType) -> Kind:
        return described(ask_about(None), keys, substitute(declared, bindings or {}))

    def default(name: str, declared: MaybeType) -> Constant | None:
        """One that an attribute replaces, such as the caller's name, is not known."""
        if (value := written.get(name)) is None or _has_attributes(at, name):
            return None
        is_default = getattr(value, "kind", getattr(value, "keyword", "")) in ("default", "null")
        return Constant(None) if is_default else constant_of(constant_as(ask_about(value), value, declared))

    parameters = [
        Parameter(
            each.name,
            kind(each.type),
            next((word for word in ("out", "ref", "in") if word in each.modifiers), ""),
            default(each.name, each.type),
        )
        for each in member.parameters
    ]
    result = None if member.type == VOID else kind(member.type)
    if accessor == "set" and result:
        parameters, result = [*parameters, Parameter("value", result)], None
    in_interface = member.owner is not None and member.owner.kind == "interface"
    reach = "all" if in_interface and "private" not in member.modifiers else reach_of(member.modifiers)
    if isinstance(at, nodes.Accessor) and set(at.modifiers) - {"readonly"}:
        reach = min(reach, reach_of(at.modifiers), key=_REACHES.index)
    signature = Signature(member.name, parameters, result, reach, "method")
    if (
        bindings is None
        or accessor in ("add", "remove")
        or member.name.startswith((rows.STATIC_EXTENSION, rows.EXTENSION_GETTER))
    ):
        return signature._replace(form="none")
    if accessor:
        is_init = "synthetic" in member.modifiers or getattr(at, "keyword", "") == "init"
        return signature._replace(
            form="getter" if accessor == "get" else "initialiser" if is_init else "setter"
        )
    if member.name == rows.CONSTRUCTOR:
        return signature._replace(form="constructor")
    if "operator" in member.name.split():
        return signature._replace(form="cast" if member.name.endswith(" operator") else "operator")
    return signature._replace(type_arguments=[kind(each.type) for each in member.variables])


def _has_attributes(at: op.Span, name: str) -> bool:
    parameters: Sequence[nodes.Parameter] = getattr(at, "parameters", None) or ()
    return any(each.attributes for each in parameters if each.name.text == name)
