"""Which initialisers could be deleted without changing anything but the variable's first value."""

from daverify.core.method import Initialiser
from daverify.csharp.lowering.body import Body, bare
from daverify.csharp.names.types import DEFAULT, DYNAMIC, NULL, OBJECT, STRING, Type, same
from daverify.csharp.semantics.values import Constant, representation
from daverify.csharp.syntax import nodes


def note_initialiser(body: Body, declarator: nodes.Declarator, kind: Type) -> None:
    value = declarator.value
    if value is None or not _is_inert(body, bare(value), kind):
        return
    start = declarator.name.end
    lines = body.text[start : value.end].split("\n")[1:]
    if not any(line.lstrip().startswith("#") for line in lines):  # Deleting it must not cut a directive.
        body.initialisers.append(Initialiser(start, value.end, declarator.start, declarator.name.text))


def _is_inert(body: Body, value: nodes.Expression, kind: Type) -> bool:
    """Do neither `value` nor its conversion to `kind` run any code?"""
    binder = body.binder
    match value:
        case nodes.TypeOperator(keyword="default") if same(binder.type_of(value), kind):
            return True
        case nodes.Name() if (local := binder.local(value)) and not local.constant:
            # A struct's initialiser may be what keeps a `ref struct` from escaping.
            return (
                not local.function
                and kind.kind != "struct"
                and not kind.is_missing
                and same(local.type, kind)
            )
        case nodes.MemberAccess(name="Empty") if kind == STRING:
            return binder.static_meaning(value.target) == STRING
    folded = binder.constant(value)
    if not isinstance(folded, Constant):
        return False
    if folded.type == DEFAULT or same(folded.type, kind):
        return True
    if folded.type == NULL:
        return kind.is_reference or kind.kind in ("nullable", "pointer")
    return folded.value is not None and (bool(representation(kind.stripped)) or kind in (OBJECT, DYNAMIC))
