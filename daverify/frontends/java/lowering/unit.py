"""Lowers a file: once, or if it has doubts, once with the cautious and once with the ordinary answers."""

from collections.abc import Collection

from daverify.frontends.java.lowering import closures, switches  # noqa: F401 (with their imports, they add all rules)
from daverify.frontends.java.lowering.classes import lower_class
from daverify.frontends.java.lowering.draft import Output
from daverify.frontends.java.operations.reading import FileOperations
from daverify.ir.frontend import Preview
from daverify.ir.method import Method
from daverify.ir.operations import Symbol


def lower(reading: FileOperations, rules: str, preview: Preview) -> Output:
    output = _run(Output(reading, preview, schirmer=rules == "schirmer"))
    if any(output.doubts):
        ordinary = (
            _run(Output(reading, preview, schirmer=output.schirmer, ordinary=True))
            if output.was_cautious
            else output
        )
        for at, cautious in enumerate(output.methods):
            if doubts := {**output.doubts[at], **ordinary.doubts[at]}:
                cautious.fallback = _assuming(ordinary.methods[at], list(doubts))
    for method in () if reading.is_settled else output.methods:
        method.routine, method.fallback = None, None
        method.unknown = "the types and scopes of its file depend on each other too much"
    return output


def with_finals(reading: FileOperations, preview: Preview, finals: Collection[Symbol]) -> list[Method]:
    """As if these locals were declared `final`."""
    return _run(Output(reading, preview, ordinary=True, as_final=finals)).methods


def _run(output: Output) -> Output:
    for code in output.reading.tops:
        lower_class(output, code, None)
    return output


def _assuming(method: Method, doubts: list[str]) -> Method:
    assumptions = list(dict.fromkeys([*method.assumptions, *doubts]))
    head = method.name, method.start, method.end, method.variables
    return Method(*head, method.routine, method.unknown, assumptions, method.initialisers)
