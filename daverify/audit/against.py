"""Sorts the findings of two compilers on the same programs into fixed, new and still there."""

import re
from typing import NamedTuple

from daverify.audit.compilers.compiler import Compiler
from daverify.audit.findings.causes import Cause
from daverify.audit.findings.screening import judge_all
from daverify.audit.run import Audit

FIXED, NEW, STILL_THERE = "fixed", "new", "still-there"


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
    old, new = _shared(earlier.causes, later), _shared(later.causes, earlier)
    names = {name for cause in later.causes for name in cause.names}
    statuses = [
        (STILL_THERE if shared else NEW, later, cause)
        for cause, shared in zip(later.causes, new, strict=True)
    ]
    statuses += [
        (STILL_THERE if shared else FIXED, earlier, cause)
        for cause, shared in zip(earlier.causes, old, strict=True)
        if not (shared and cause.is_among(names))
    ]
    return Comparison(earlier, later, statuses)


def _release(compiler: Compiler) -> tuple[int, ...]:
    found = re.search(r"\b\d+(?:\.\d+)+|\b\d+$", compiler.version)
    return tuple(map(int, found[0].split("."))) if found else ()


def _shared(causes: list[Cause], other: Audit) -> list[bool]:
    """Whether the other compiler goes wrong in the same way on one of each cause's reduced programs."""
    forms = [form for cause in causes for form in cause.forms]
    answers = other.compiler.compile([form.program for form in forms])
    repeated = set()
    for form, answer in zip(forms, answers, strict=True):
        # Some crashes show only when a program is compiled alone.
        alone = other.compiler.compile_alone(form.program) if form.kind == "crash" else answer
        [screened] = judge_all(other.compiler, [form.program], [alone])
        if any(one.kind == form.kind for one in screened.suspects):
            repeated.add(form)
    return [not repeated.isdisjoint(cause.forms) for cause in causes]
