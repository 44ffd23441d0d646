"""What becomes of an invalid Java program that a compiler accepts.

Its classes are loaded with verification on, which runs none of their code. Only a generated program is then
run, on the inputs of daverify's diagnostic and with a time limit.
"""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from daverify.audit.compilers.compiler import Compiler
from daverify.audit.compilers.loader import carry_out, class_names, java_runtime
from daverify.audit.findings.compare import ACCEPTS_INVALID
from daverify.audit.findings.records import Finding
from daverify.audit.syntax import Tree
from daverify.frontends.java.syntax import nodes as java
from daverify.program.single import prove_text

_SECONDS_PER_RUN = 2
# Each result, from the most telling down.
_MEANINGS = {
    "verify-error": "The JVM refuses the compiled class with a VerifyError",
    "throws": "The compiled class passes verification, and the run throws",
    "returns": "The compiled class passes verification, and the run returns",
    "time-out": "The compiled class passes verification, and the run passes its time limit",
    "not-loaded": "The compiled class could not be tried",
    "verified": "The compiled class passes verification",
    # Of a miscompiled C# program.
    "differs": "On a dirtied stack the program goes wrong",
    "same": "On a dirtied stack, each call that was tried does the same as with zeroed locals",
    "not-run": "The program was not run",
}


class Harm(NamedTuple):
    """`inputs` are those of the run, if there was one."""

    result: str
    detail: str = ""
    inputs: Mapping[str, str] | None = None

    @property
    def is_verify_error(self) -> bool:
        return self.result == "verify-error"

    @property
    def is_shown(self) -> bool:
        return self.is_verify_error or self.result == "differs"

    def __str__(self) -> str:
        given = ", ".join(f"{name} = {value}" for name, value in (self.inputs or {}).items())
        return (
            _MEANINGS[self.result] + f": {self.detail}" * bool(self.detail) + f" (with {given})" * bool(given)
        )


class _Order(NamedTuple):
    finding: Finding
    words: Sequence[str]
    inputs: Mapping[str, str] | None = None


def harm_of(compiler: Compiler, findings: Sequence[Finding]) -> dict[Finding, Harm]:
    """Only wrong acceptances in Java have an entry."""
    accepted = [one for one in findings if one.kind == ACCEPTS_INVALID and one.program.language == "java"]
    if not accepted:
        return {}
    harms = dict.fromkeys(accepted, Harm("not-loaded", "no class file was written, or java did not start"))
    if java_runtime(compiler) is None:
        return dict.fromkeys(accepted, Harm("not-loaded", "there is no java on PATH"))
    classes = compiler.classes([finding.program for finding in accepted]).written
    orders = [
        order for n, finding in enumerate(accepted) for order in _orders(finding, f"audit{n}/", classes)
    ]
    seconds = _SECONDS_PER_RUN * sum(order.inputs is not None for order in orders)
    found: dict[Finding, list[Harm]] = {}
    for number, (result, detail) in carry_out(
        compiler, [one.words for one in orders], classes, seconds
    ).items():
        order = orders[number]
        has_run = result in ("throws", "returns", "time-out")
        found.setdefault(order.finding, []).append(Harm(result, detail, order.inputs if has_run else None))
    return harms | {
        one: min(tried, key=lambda harm: [*_MEANINGS].index(harm.result)) for one, tried in found.items()
    }


def _orders(finding: Finding, folder: str, classes: Mapping[str, bytes]) -> Iterator[_Order]:
    names = class_names(path for path in classes if path.startswith(folder))
    yield from (_Order(finding, ["verify", name]) for name in names)
    program = finding.program
    if not program.is_generated:
        return
    errors = [
        one
        for method in prove_text(program.text, program.file_name, run_time=True)
        for one in method.diagnostics
    ]
    inputs = next((one.inputs for one in errors if one.inputs is not None and one.line == finding.line), None)
    tree = Tree(program, ())
    for site in tree.sites if inputs is not None else ():
        method = site.node
        first, last = tree.source.position(method.start)[0], tree.source.position(method.end)[0]
        if isinstance(method, java.Method) and first <= finding.line <= last and inputs is not None:
            owners = [one.name for one in site.ancestors() if isinstance(one, java.ClassDeclaration)]
            values = [inputs.get(parameter.declarator.name, "") for parameter in method.parameters or ()]
            owner = folder.replace("/", ".") + "$".join(reversed(owners))
            yield _Order(finding, ["run", owner, method.name, *values], inputs)
            return
