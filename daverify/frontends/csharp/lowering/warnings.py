"""Roslyn analyses a method twice. A read that fails only with every field in view is a warning."""

from collections.abc import Sequence

from daverify.frontends.csharp.syntax.nodes import Pragma
from daverify.ir import tree
from daverify.ir.method import Method
from daverify.ir.warnings import WARNING_OF, Warned, WarningLevel, WarningLevels


def with_warnings(
    usual: tuple[Method, list[tree.Read]],
    strict: tuple[Method, list[tree.Read]],
    levels: WarningLevels,
    pragmas: Sequence[Pragma],
) -> Method:
    """Each method comes with its failing reads. The strict one is proved if a warning of it is an error."""
    failing = {(read.start, read.name) for read in usual[1]}
    more = [read for read in strict[1] if (read.start, read.name) not in failing and not read.doubt]
    notes, errors = dict[str, Warned](), 0
    for read in sorted(more, key=lambda read: read.start):
        read.code = WARNING_OF.get(read.code, read.code)
        if (level := _level(read, levels, pragmas)) == "error":
            errors |= read.needs
            continue
        read.doubt = "it is only a warning"
        if level == "note":
            notes.setdefault(read.name, Warned(read.start, read.end, read.code, read.name))
    method = strict[0] if errors else usual[0]
    for variable in method.variables:
        if variable.bit & errors:
            variable.code = WARNING_OF.get(variable.code, variable.code)
    method.warnings = list(notes.values())
    return method


def _level(read: tree.Read, levels: WarningLevels, pragmas: Sequence[Pragma]) -> WarningLevel:
    before = [
        each for each in pragmas if each.offset < read.start and (read.code in each.codes or not each.codes)
    ]
    return "off" if before and max(before).disables else dict(levels).get(read.code, "note")
