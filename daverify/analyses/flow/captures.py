"""A lambda, an inner class and a guard may use only the locals that are effectively final (JLS 4.12.4).

A local is effectively final if declaring it `final` would be no error. So the front end lowers the file as
if it were, and the proof's own definite unassignment says which stores that forbids.
"""

from collections.abc import Callable, Collection, Iterator, Sequence
from typing import NamedTuple

from daverify.analyses.assignment.graph.preview import second_stores
from daverify.ir import operations as op
from daverify.ir.flow_errors import FlowError
from daverify.ir.method import Method

_IN_GUARD = "cannot.assign.not.declared.guard"


class _Use(NamedTuple):
    """`store` is the operation that assigns it. `inside` is the innermost lambda, class or guard around a
    field, or around a local that is declared outside that.
    """

    named: op.Local | op.Member
    store: op.Operation | None
    inside: op.Operation | None


def capture_errors(
    methods: Sequence[op.Function], with_finals: Callable[[Collection[op.Symbol]], list[Method]], text: str
) -> Iterator[FlowError]:
    uses = [use for method in methods for use in _uses(method)]
    locals_ = [(use, use.named.symbol) for use in uses if isinstance(use.named, op.Local)]
    captured = {symbol for use, symbol in locals_ if use.inside}
    stores = {use.named.at.start: symbol for use, symbol in locals_ if use.store and symbol in captured}
    changed = set()
    for method in with_finals(set(stores.values())) if stores else ():
        if any(method.start <= at < method.end for at in stores):
            changed |= {stores[store.start] for store in second_stores(method) if store.start in stores}
    for named, store, inside in uses:
        at, is_guarded = named.at.start, store is not None and isinstance(inside, op.Convert)
        if isinstance(named, op.Member):
            if is_guarded:  # javac points at the dot.
                at = text.index(".", named.receiver.at.end) if named.receiver else at
                yield FlowError(at, _IN_GUARD, text[at : named.at.end].lstrip(". "))
        elif is_guarded and not (isinstance(store, op.Update) and named.symbol in changed):
            yield FlowError(at, _IN_GUARD, named.symbol.name)
        elif inside and (store or named.symbol in changed):
            yield FlowError(at, "cant.ref.non.effectively.final.var", named.symbol.name)


def _uses(method: op.Function) -> Iterator[_Use]:
    stores: dict[op.Operation, op.Operation] = {}
    parameters = {each.symbol for each in method.parameters}
    pending: list[tuple[op.Operation, op.Operation | None]] = [(part, None) for part in method.parts]
    for operation, inside in pending:
        if isinstance(operation, op.Local):
            # Seen from a method of an inner class, a local that starts before it is captured too.
            around, is_own = inside or method, operation.symbol in parameters and not inside
            is_captured = operation.symbol.node.start < around.at.start and not is_own
            yield _Use(operation, stores.get(operation), around if is_captured else None)
        elif isinstance(operation, op.Member) and operation in stores:
            yield _Use(operation, stores[operation], inside)
        elif isinstance(operation, op.Assign | op.Update):
            stores[op.bare(operation.target)] = operation
        elif isinstance(operation, op.Function):
            inside = operation
        elif isinstance(operation, op.InnerClass | op.Initialisers):
            continue
        guard = operation.guard if isinstance(operation, op.Case) else None
        pending += [(child, child if child is guard else inside) for child in op.children(operation)]
