"""Sorts the findings of two compilers into fixed, new, still there and not comparable."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from daverify.audit.compilers.compiler import Compiler
from daverify.audit.findings.causes import Cause
from daverify.audit.findings.records import Outcome
from daverify.audit.findings.screening import judge_all
from daverify.audit.run import Audit

FIXED, NEW, STILL_THERE, NOT_COMPARABLE = "fixed", "new", "still-there", "not-comparable"
_JUDGED = (Outcome.VALID, Outcome.INVALID, Outcome.DIFFERS)


class Comparison(NamedTuple):
    """`statuses` has each cause of `later`, and those of `earlier` that are not among them."""

    earlier: Audit
    later: Audit
    statuses: list[tuple[str, Audit, Cause]]


def compare(audited: Audit, against: Audit) -> Comparison:
    """`against` is the earlier one, unless it is a later version of the same compiler."""
    one, other = audited.compiler, against.compiler
    is_later = one.adapter.error == other.adapter.error and _release(other) > _release(one) > ()
    earlier, later = (audited, against) if is_later else (against, audited)
    names = {name for cause in later.causes for name in cause.names}
    statuses = [(status or NEW, later, cause) for cause, status in _in_other(later.causes, earlier)]
    statuses += [
        (status or FIXED, earlier, cause)
        for cause, status in _in_other(earlier.causes, later)
        if not (status == STILL_THERE and cause.is_among(names))
    ]
    return Comparison(earlier, later, statuses)


def _release(compiler: Compiler) -> tuple[int, ...]:
    found = re.search(r"\b\d+(?:\.\d+)+|\b\d+$", compiler.version)
    return tuple(map(int, found[0].split("."))) if found else ()


def _in_other(causes: list[Cause], other: Audit) -> Iterator[tuple[Cause, str | None]]:
    """What the other compiler makes of each cause's reduced programs. None if it gets them right."""
    forms = [form for cause in causes for form in cause.forms]
    answers = other.compiler.compile([form.program for form in forms])
    repeated, judged = set(), set()
    for form, answer in zip(forms, answers, strict=True):
        # Some crashes show only when a program is compiled alone.
        alone = other.compiler.compile_alone(form.program) if form.kind == "crash" else answer
        [screened] = judge_all(other.compiler, [form.program], [alone])
        if any(
            one.kind == form.kind for one in (screened.departures if form.is_shared else screened.suspects)
        ):
            repeated.add(form)
        if screened.outcome in _JUDGED:
            judged.add(form)
    for cause in causes:
        is_repeated, is_judged = not repeated.isdisjoint(cause.forms), not judged.isdisjoint(cause.forms)
        yield cause, STILL_THERE if is_repeated else None if is_judged else NOT_COMPARABLE
