"""The flow errors of one file: a missing `return`, dead code, and a fall through a switch section."""

from daverify.analyses.flow.captures import capture_errors
from daverify.ir import operations as op
from daverify.ir.binder import Binder, Body
from daverify.ir.completion import RECOVERING, Completion
from daverify.ir.doubt import Doubt
from daverify.ir.end_points import EndPoints
from daverify.ir.flow_errors import FlowError, FlowFindings, Path
from daverify.ir.frontend import Lowered
from daverify.ir.method import UnsupportedError


def flow_findings(lowered: Lowered) -> FlowFindings:
    findings, bodies = FlowFindings(errors=[], assumptions=[]), list[Body]()
    for method in lowered.methods:
        try:
            bodies.append(lowered.body(method))
        except UnsupportedError:
            continue  # The method is unknown, with that reason.
    for root, binder in bodies:
        for operation in _own_code(root):
            if lowered.language == "java":
                _by_completion(operation, binder, findings)
            elif isinstance(operation, op.Function):
                _by_end_points(operation, binder, lowered.source.text, findings)
    if lowered.with_finals:
        findings.errors.extend(
            capture_errors([each.function for each in bodies], lowered.with_finals, lowered.source.text)
        )
    return findings


def _own_code(root: op.Function) -> list[op.Operation]:
    found: list[op.Operation] = [root]
    for operation in found:
        if not isinstance(operation, op.InnerClass | op.Initialisers):
            found += op.children(operation)
    return found


def _missing_return(
    function: op.Function, end: Path | None, binder: Binder, findings: FlowFindings
) -> list[FlowError]:
    error = binder.at_end(function) if end else None
    if isinstance(error, Doubt):
        findings.assumptions.append((function.at.start, f"a lambda need not return a value ({error.reason})"))
    return [error._replace(path=end)] if isinstance(error, FlowError) else []


def _by_end_points(function: op.Function, binder: Binder, text: str, findings: FlowFindings) -> None:
    def errors_of(points: EndPoints) -> list[FlowError]:
        errors = []
        for (switch, section), path in points.falling.items():
            label, code = section.cases[-1].at, "CS8070" if section is switch.sections[-1] else "CS0163"
            errors.append(FlowError(label.start, code, " ".join(text[label.start : label.end].split()), path))
        return errors + _missing_return(function, points.end, binder, findings)

    if not any(isinstance(part, op.Block) for part in function.parts):
        return
    errors = errors_of(points := EndPoints(function, binder))
    findings.errors.extend(errors)
    # A constant would only take paths away, and a switch that covers less would only add some.
    if errors:
        findings.assumptions.extend(points.constants_assumed)
    if points.switches_assumed and len(errors_of(EndPoints(function, binder, doubting=True))) > len(errors):
        findings.assumptions.extend(points.switches_assumed)


def _by_completion(operation: op.Operation, binder: Binder, findings: FlowFindings) -> None:
    if not isinstance(operation, op.Function | op.Initialiser | op.SwitchExpression):
        return
    completion, errors = Completion(binder), findings.errors
    if isinstance(operation, op.SwitchExpression):
        completion.after_cases(operation.switch, Path())
    elif isinstance(operation, op.Initialiser):
        if not completion.end_of([operation.body]):
            errors.append(FlowError(operation.at.start, "initializer.must.be.able.to.complete.normally"))
    elif (end := completion.end_of(operation.parts)) is not RECOVERING:
        errors += _missing_return(operation, end, binder, findings)
    for statement in completion.unreachable:
        # javac points at the name in a declaration.
        blamed = statement.declarators[0] if isinstance(statement, op.Declaration) else statement
        errors.append(FlowError(blamed.at.start, "unreachable.stmt"))
    findings.assumptions.extend(completion.assumed)
