"""The text of a bug report, ready to paste into a tracker."""

import platform
from collections.abc import Callable

from daverify.analyses.assignment.prover import Proof
from daverify.audit.compilers.adapter import FLOW, REASSIGNED
from daverify.audit.compilers.compiler import Compiler
from daverify.audit.findings.causes import Cause
from daverify.audit.findings.compare import ACCEPTS_INVALID, CRASH, MISCOMPILES, REJECTS_VALID
from daverify.audit.findings.models.explain import CHANGES, REFERENCE
from daverify.audit.findings.records import Finding
from daverify.audit.output import markdown
from daverify.audit.output.commands import PlainRun, without_folders
from daverify.audit.output.emitted import EmittedCode
from daverify.audit.output.paths import describe_path, missed_errors
from daverify.audit.output.rules import citation, rules_of
from daverify.report.terminal import plural
from daverify.version import __version__

_MOST_OUTPUT_LINES = 30
_MOST_ORIGINS = 10
_MOST_FORMS = 20
_ACTUAL = {
    ACCEPTS_INVALID: "The compiler accepts the program.",
    REJECTS_VALID: "The compiler rejects the program.",
    CRASH: "The compiler crashes.",
    MISCOMPILES: "The compiler's code for it has the same fault.",
}
# The constructs whose names would not read well in a title.
_IN_WORDS = {
    "and-or": "&& or ||",
    "strict-operator": "& or |",
    "conditional": "?:",
    "coalescing": "??",
    "element": "array element",
    "fixed": "fixed statement",
}


def system() -> str:
    return f"{platform.system()} {platform.release()}, {platform.machine()}"


def headline(cause: Cause, compiler: str, quoted: Callable[[str], str] = "'{}'".format) -> str:
    """What the compiler was seen to do. `quoted` sets off a text that is not ours."""
    finding = cause.example
    variable = quoted(finding.variable) if finding.variable else "a variable"
    if finding.kind == CRASH:
        return f"{compiler} crashes with {quoted(finding.topic)}"
    if finding.kind == MISCOMPILES and finding.program.language == "java":
        return f"{compiler} writes a class that the JVM refuses"
    if finding.kind == MISCOMPILES:
        return f"{compiler} writes code that uses {variable} while it is unassigned"
    if finding.is_shared and not cause.change:
        return f"{compiler} differs from daverify's model of the standard"
    if finding.is_shared:
        fault = "accepts a program that the standard forbids", "rejects a program that the standard allows"
        return f"{compiler} {fault[finding.kind == REJECTS_VALID]}"
    if finding.topic == FLOW:
        fault = "misses an", "reports a false"
        return f"{compiler} {fault[finding.kind == REJECTS_VALID]} error of flow analysis"
    state = "may already be assigned" if finding.topic == REASSIGNED else "may be unassigned"
    fault = "does not report", "wrongly reports"
    return f"{compiler} {fault[finding.kind == REJECTS_VALID]} that {variable} {state}"


def title(cause: Cause, compiler: str) -> str:
    """A line that tells this bug from the compiler's others. It reads the same as Markdown and as text."""
    constructs = [_IN_WORDS.get(name, name.replace("-", " ")) for name in cause.example.constructs]
    is_told_apart = cause.example.kind == CRASH or not constructs
    return headline(cause, compiler, markdown.code) + f" (with {', '.join(constructs)})" * (not is_told_apart)


def report(
    cause: Cause,
    compiler: Compiler,
    proofs: list[Proof],
    run: PlainRun,
    code: EmittedCode | None,
    remark: str,
) -> str:
    program = cause.example.program
    tracing = " and ".join(map(markdown.code, compiler.adapter.tracing))
    others = [
        f"{markdown.block(form.program.text, program.language)}\n\n{_ACTUAL[form.kind]}{_partners(form)}"
        for form in cause.forms[1:]
    ]
    return markdown.document(
        f"# {title(cause, compiler.adapter.name)}",
        "## Version",
        f"{markdown.code(compiler.version)} on {markdown.code(system())}",
        remark,
        "## Program",
        markdown.block(program.text, program.language),
        "## Command",
        markdown.block(run.line, "sh"),
        run.remark,
        f"The trace below needs {tracing} in the environment."
        * bool(tracing and cause.example.kind == CRASH),
        *(code.sections() if code else _disagreement(cause, compiler, proofs, run)),
        *(["## Other forms", *others[:_MOST_FORMS]] if others else []),
        "## How this was found",
        _provenance(cause, proofs),
    )


def _disagreement(cause: Cause, compiler: Compiler, proofs: list[Proof], run: PlainRun) -> list[str]:
    finding = cause.example
    printed = "\n".join(run.output.splitlines()[:_MOST_OUTPUT_LINES]).strip()
    for_classes = " ".join(map(markdown.code, compiler.adapter.class_arguments))
    has_path = finding.kind != CRASH and finding.topic != FLOW and not finding.is_shared and proofs
    return [
        "## Expected",
        _expected(finding, proofs),
        "## Actual",
        f"{_ACTUAL[finding.kind]} It exits with status {run.exit_status}, and prints"
        + (":" if printed else " nothing."),
        markdown.block(printed) if printed else "",
        markdown.text(f"{cause.harm}.") + f" It was compiled with {for_classes}." * bool(for_classes)
        if cause.harm
        else "",
        "## Rule",
        *_rules(cause),
        *(["## Path", describe_path(finding, proofs[0])] if has_path else []),
    ]


def _partners(finding: Finding) -> str:
    return "".join(f" This takes one more change: {CHANGES[name].statement}" for name in finding.partners)


def _expected(finding: Finding, proofs: list[Proof]) -> str:
    if finding.is_shared:
        is_invalid = finding.kind == ACCEPTS_INVALID
        return (
            f"An error in the code that starts on line {finding.line}."
            if is_invalid
            else "The program compiles."
        )
    errors = [
        error for proof in proofs for error in missed_errors(finding, proof) or proof.result.diagnostics
    ]
    if errors:
        return f"An error on line {errors[0].line}: {markdown.text(errors[0].message)}."
    # Only a compiler can tell that a reduced program is still well typed, and one that crashes does not.
    is_decided = finding.kind != CRASH and all(proof.result.verdict == "proved" for proof in proofs)
    return "The program compiles." if is_decided else "The program compiles, or gets an ordinary error."


def _rules(cause: Cause) -> list[str]:
    finding, change = cause.example, cause.change
    language = finding.program.language
    broken, *needed = [
        f"**{rule.title}** ({rule.source(language)}). {rule.statement}" for rule in rules_of(finding)
    ]
    parts = [
        broken,
        *["The program also needs these:", "\n".join(f"- {rule}" for rule in needed)] * bool(needed),
    ]
    if finding.kind == CRASH:
        parts.append(
            "By these rules a program is valid or has an error to report. No program may crash a compiler."
        )
    if cause.basis == REFERENCE:
        reference = "javac" if language == "java" else "Roslyn"
        parts.append(
            f"The standard does not demand the expected result. It comes from the rules of {reference}, "
            "which daverify follows where they go beyond the standard."
        )
    if finding.is_shared:
        parts = [
            "The expected result is that of daverify's model of the standard. Its own rules follow the "
            "reference compiler here, and give the same answer as this compiler.",
            "No known rule explains this, so read the standard: the model may be at fault." * (not change),
        ]
    if change:
        is_ours = change.is_departure and not finding.is_shared
        whose = (
            "daverify has this rule, which differs from"
            if is_ours
            else "The compiler acts as if this rule replaced"
        )
        parts += [
            f"{whose} {citation(language, change.section)}:",
            f"> {change.statement}",
            "" if is_ours else "With that change, the rules give its answers." + _partners(finding),
            change.related,
        ]
    return parts


def _provenance(cause: Cause, proofs: list[Proof]) -> str:
    verdicts = {proof.result.verdict for proof in proofs}
    verdict = next((one for one in ("rejected", "unknown") if one in verdicts), "proved")
    first, *others = map(without_folders, cause.origins)
    facts = [
        f"- Kind: {cause.example.kind}",
        f"- Basis: {cause.basis}",
        f"- Cause: {', '.join(map(markdown.code, cause.names))}",
        f"- daverify {__version__}: {verdict}; `daverify check . --source .` verifies its certificates",
        f"- Reduced from: {markdown.text(first)} (`original.txt`)",
    ]
    if more := cause.programs - 1:
        listed = "; ".join(
            [*map(markdown.text, others[:_MOST_ORIGINS]), *["..."] * (more > len(others[:_MOST_ORIGINS]))]
        )
        facts.append(f"- The same cause in {plural(more, 'more program')}" + f": {listed}" * bool(others))
    return "\n".join(facts)
