"""The flow errors of one C# file."""

import re
from collections.abc import Sequence

from daverify.frontends.csharp.flow.reachability import Reachability
from daverify.frontends.csharp.learnt import Learnt, bodies
from daverify.frontends.csharp.syntax import nodes
from daverify.frontends.parsing.nodes import walk
from daverify.ir.flow_errors import FlowError, FlowFindings
from daverify.ir.frontend import Lowered

_Function = nodes.Lambda | nodes.LocalFunction
_OPERATOR = re.compile(r"operator(\s+|checked|/\*.*?\*/)*")


def find(lowered: Lowered) -> FlowFindings:
    findings, text = FlowFindings([], []), lowered.source.text
    for method, learnt in zip(lowered.methods, bodies(lowered), strict=True):
        statements = [part for part in learnt.parts if isinstance(part, nodes.Statement)]
        if statements:
            missing = FlowError(_name_offset(learnt.span, text), "CS0161", method.name)
            _check(learnt, text, None, statements, missing, findings)
        for node in [node for part in learnt.parts for node in walk(part)]:
            if isinstance(node, _Function) and isinstance(node.body, nodes.Block):
                _check(learnt, text, node, [node.body], _missing_return(node, text), findings)
    return findings


def _check(
    learnt: Learnt,
    text: str,
    function: _Function | None,
    statements: Sequence[nodes.Statement],
    missing: FlowError,
    findings: FlowFindings,
) -> None:
    def errors_of(reachability: Reachability) -> list[FlowError]:
        end, errors = reachability.run(statements)
        returns = learnt.returns_value(function) if end else False
        if not isinstance(returns, bool):
            findings.assumptions.append(
                (missing.offset, f"a lambda need not return a value ({returns.reason})")
            )
        return [*errors, missing._replace(path=end)] if returns is True else errors

    errors = errors_of(reachability := Reachability(learnt, text))
    findings.errors.extend(errors)
    # A constant would only take paths away, and a switch that covers less would only add some.
    if errors:
        findings.assumptions.extend(reachability.constants_assumed)
    if reachability.switches_assumed and len(errors_of(Reachability(learnt, text, doubting=True))) > len(
        errors
    ):
        findings.assumptions.extend(reachability.switches_assumed)


def _missing_return(function: _Function, text: str) -> FlowError:
    if isinstance(function, nodes.LocalFunction):
        return FlowError(function.name.start, "CS0161", function.name.text)
    head = max(function.start, *[parameter.end for parameter in function.parameters], 0)
    if (arrow := text.find("=>", head, function.body.start)) >= 0:
        return FlowError(arrow, "CS1643", "lambda expression")
    return FlowError(
        max(function.start, text.find("delegate", function.start, function.body.start)),
        "CS1643",
        "anonymous method",
    )


def _name_offset(declaration: nodes.Syntax, text: str) -> int:
    if isinstance(declaration, nodes.Method):
        name = declaration.name
        if name.text.startswith(("implicit operator", "explicit operator")):
            return declaration.result.start
        word = _OPERATOR.match(text, name.start) if declaration.is_operator else None
        return word.end() if word else name.start
    if isinstance(declaration, nodes.Property):  # Its only accessor spans all of it.
        declaration = declaration.accessors[0]
    if isinstance(declaration, nodes.Accessor):
        head = declaration.attributes[-1].end if declaration.attributes else declaration.start
        return max(head, text.find(declaration.keyword, head, declaration.end))
    return declaration.start
