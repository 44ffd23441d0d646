"""The second pass over one file, as it runs on any worker. Only the arguments carry information."""

from typing import TYPE_CHECKING, NamedTuple

from daverify.analyses.assignment.document import Heading
from daverify.analyses.assignment.narration import MESSAGES
from daverify.analyses.assignment.prover import Proof
from daverify.analyses.assignment.results import MethodResult, Note
from daverify.ir.frontend import Environment, Lowered
from daverify.ir.method import Method
from daverify.ir.rules import RuleSet, rules_for
from daverify.ir.surroundings import Referenced, Surroundings
from daverify.program import lowering
from daverify.program.codebases import Opener
from daverify.program.methods import prove_methods
from daverify.program.reading import Reading, parse
from daverify.program.settings import Settings
from daverify.source.text import Source

if TYPE_CHECKING:
    from daverify.program.compiled import AssemblyTask


class DeclaredCompilation(NamedTuple):
    """A compilation as a worker needs it. `described` is what its certificates say of it.

    `declarations` has each file's, packed, since a worker unpacks only the units that it works on.
    `readings` are those files in the same order, for the checks that follow calls.
    """

    language: str
    declarations: dict[str, bytes]
    references: tuple[str, ...]
    surroundings: Surroundings
    described: tuple[tuple[str, str], ...]
    build_symbols: tuple[str, ...]
    readings: tuple[Reading, ...]


# A compilation's language and name.
CompilationName = tuple[str, str]


class Workload(NamedTuple):
    """`facts` has, per language, each file of facts by its hash, packed."""

    settings: Settings
    facts: dict[str, dict[str, bytes]]
    units: dict[CompilationName, DeclaredCompilation]


def environment_of(program: Workload, unit: DeclaredCompilation) -> Environment:
    others = [program.units[unit.language, name] for name in unit.references]
    referenced = tuple(
        Referenced(other.surroundings.name, tuple(other.declarations.values())) for other in others
    )
    facts = tuple(program.facts[unit.language].values())
    return Environment(
        tuple(unit.declarations.values()), facts, unit.surroundings._replace(referenced=referenced)
    )


def lower(program: Workload, reading: Reading) -> tuple[Heading, Lowered, Opener]:
    language = reading.file.language
    unit, rules = program.units[language, reading.compilation], rules_for(language, program.settings.rules)
    parsed, environment = parse(reading), environment_of(program, unit)
    lowered = lowering.lowered(parsed, environment, rules)
    opener = Opener(parsed, unit.readings, environment, rules)
    return heading_of(program, reading, lowered.source, rules), lowered, opener


def heading_of(program: Workload, reading: Reading, source: Source, rules: RuleSet) -> Heading:
    unit = program.units[reading.file.language, reading.compilation]
    return Heading(
        source,
        rules,
        reading.symbols,
        tuple(program.facts[unit.language]),
        reading.language_version,
        reading.file.encoding,
        unit.described,
        unit.build_symbols,
    )


class Proved(NamedTuple):
    """Each method's result, or just its name if it was not chosen. `lookups` has one look-up a line.

    If it `follows_calls`, the results may depend on any body of the compilation.
    """

    results: list[MethodResult | str]
    lookups: str
    follows_calls: bool


def assembly_task(program: Workload, reading: Reading) -> "AssemblyTask":
    from daverify.program.compiled import AssemblyTask

    unit = program.units[reading.file.language, reading.compilation]
    return AssemblyTask(reading.file, program.settings, unit.surroundings.libraries, unit.described)


def prove(program: Workload, reading: Reading) -> Proved:
    if reading.is_compiled:
        return Proved(list(assembly_task(program, reading).results()), "", False)
    heading, lowered, opener = lower(program, reading)
    found = zip(prove_methods(lowered, heading, program.settings, opener), lowered.methods, strict=True)
    results = [
        proof if isinstance(proof, str) else _with_warnings(proof.result, method, lowered.source)
        for proof, method in found
    ]
    return Proved(results, "\n".join(lowered.lookups), opener.is_used)


def _with_warnings(result: MethodResult, method: Method, source: Source) -> MethodResult:
    notes = [
        Note(
            *source.position(start),
            *source.position(end),
            name,
            code,
            f"{code}: {MESSAGES[code].format(name)}",
        )
        for start, end, code, name in method.warnings
    ]
    return result._replace(notes=(*result.notes, *notes)) if notes else result


def proofs(program: Workload, reading: Reading) -> list[Proof | str]:
    """With the sets and the graph, which are too large to send between processes."""
    heading, lowered, opener = lower(program, reading)
    return list(prove_methods(lowered, heading, program.settings, opener))
