"""Which methods never return: throw helpers, and local functions that only throw or call each other.

`[DoesNotReturn]` alone counts for nothing. A method that is not looked at counts as returning.
"""

from collections.abc import Mapping, Set
from typing import NamedTuple

from daverify.formats.library import LibraryError, reading
from daverify.frontends.cil.code import Code, Part
from daverify.frontends.cil.modules import Definition, Module
from daverify.ir.method import UnsupportedError

_MOST_METHODS = 24


class _Body(NamedTuple):
    """`calls` has the callees that are worth a look, by the instruction."""

    code: Code
    calls: Mapping[int, Definition]


def is_binding(method: Definition, caller: Module) -> bool:
    """Whether a proof may rely on it that the method throws. Another assembly may only have a stub here."""
    return method.module is caller or method.has("DoesNotReturn")


def never_returns(method: Definition) -> bool:
    bodies: dict[Definition, _Body] = {}
    due = [method]
    while due and len(bodies) < _MOST_METHODS:
        if (each := due.pop()) not in bodies and (body := _body(each)):
            bodies[each] = body
            due += body.calls.values()
    stuck = set(bodies)
    while method in stuck and (returning := {each for each in stuck if _reaches_end(bodies[each], stuck)}):
        stuck -= returning
    return method in stuck


def _body(method: Definition) -> _Body | None:
    """None where the code that runs may be another."""
    try:
        with reading(""):
            if not method.has_body or method.module.metadata.is_reference or method.is_intrinsic:
                return None
            code = Code(method, method.body())
            direct = [
                at for at, family in enumerate(code.families) if family == "call" and not code.dispatches(at)
            ]
            # A throw helper ends its first block with its call.
            last = max([at for at in direct if at < min(code.starts - {0}, default=0)], default=None)
            is_local = method.is_generated
            callees = {
                at: code.module.callee(code.body.operands[at]) for at in direct if is_local or at == last
            }
            return _Body(
                code,
                {
                    at: found
                    for at, callee in callees.items()
                    if isinstance(found := callee.definition, Definition)
                    and (at == last or found.is_generated)
                    and is_binding(found, code.module)
                },
            )
    except (LibraryError, UnsupportedError):
        return None


def _reaches_end(body: _Body, stuck: Set[Definition], part: Part | None = None) -> bool:
    """Of the method, or of a `finally` block in it."""
    code, first = body.code, part.span.start if part else 0
    inner = [each for each in code.parts if each.kind == "finally" and _finally_around(each) is part]
    endless = [each.group[0].span for each in inner if not _reaches_end(body, stuck, each)]
    seen, due = {first}, [first]
    while due:
        at = start = due.pop()
        while at < len(code.families) and body.calls.get(at) not in stuck and at + 1 not in code.starts:
            at += 1
        if at >= len(code.families) or code.families[at] in ("ret", "jmp"):
            return True
        if part and code.families[at] == "endfinally" and code.innermost[at] is part:
            return True
        is_passed = body.calls.get(at) not in stuck
        onward = {
            to
            for to, is_thrown in code.successors(start, at + 1)
            if (not part or to in part.span)
            and (is_thrown or (is_passed and not any(at in span and to not in span for span in endless)))
        }
        due += onward - seen
        seen |= onward
    return False


def _finally_around(part: Part) -> Part | None:
    outer = part.parent
    while outer and outer.kind != "finally":
        outer = outer.parent
    return outer
