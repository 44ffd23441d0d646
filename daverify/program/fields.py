"""`--fields`: a task takes all compilations of a language, since an initialisation can lead to any body."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache
from typing import NamedTuple, TypeVar

from daverify.analyses.assignment.document import Heading, from_source
from daverify.analyses.assignment.prover import prove_method
from daverify.analyses.fields.initialisations import Case, Program
from daverify.analyses.fields.results import CallStep, EarlyRead, InitialisationResult, InitialisationVerdict
from daverify.frontends import front_end
from daverify.ir.classes import Class
from daverify.ir.rules import RULE_SETS
from daverify.program.checking import Outline, outline_of
from daverify.program.jobs import FieldsJob
from daverify.program.methods import forms_of, without_verdict
from daverify.program.reading import Reading, parse
from daverify.program.selection import is_chosen
from daverify.program.settings import Settings
from daverify.program.tasks import Workload, environment_of, heading_of
from daverify.source.text import Source

_T = TypeVar("_T")


class _Loaded(NamedTuple):
    classes: list[Class]
    readings: dict[Source, Reading]


def _cases(program: Workload, job: FieldsJob) -> Iterator[tuple[Reading, Heading, Case]]:
    rules, parts = RULE_SETS[job.language], {each.name: each for each in job.compilations}

    @cache
    def load(name: str) -> _Loaded:
        files = [parse(each, is_last_use=False) for each in parts[name].readings]
        classes = front_end(job.language).classes(
            files, environment_of(program, program.units[job.language, name])
        )
        return _Loaded(classes, dict(zip((each.source for each in files), parts[name].readings, strict=True)))

    for part in job.compilations:
        if not part.asked:
            continue
        references = program.units[job.language, part.name].references
        own, others = load(part.name), [each for name in references for each in load(name).classes]
        unread = next((each for name in (part.name, *references) for each in parts[name].unread), "")
        asked = {source for source, reading in own.readings.items() if reading.file.label in part.asked}
        spelt: set[Source] = set()
        whole = Program(own.classes, others, rules, unread and f"{unread} could not be read")
        for case in whole.classes(asked) if job.kind == "static" else whole.constructors(asked):
            source, *more = case.sources
            heading = heading_of(program, own.readings[source], source, rules)._replace(
                spells_symbols=source not in spelt, initialisation=case.kind, other_sources=tuple(more)
            )
            spelt.add(source)
            yield own.readings[source], heading, case


def _by_file(
    program: Workload, job: FieldsJob, outcome: Callable[[Heading, Case], Sequence[_T]]
) -> dict[tuple[str, str], list[_T]]:
    """By label and compilation."""
    found: dict[tuple[str, str], list[_T]] = {}
    for reading, heading, case in _cases(program, job):
        found.setdefault((reading.file.label, reading.compilation), []).extend(outcome(heading, case))
    return found


def prove(program: Workload, job: FieldsJob) -> dict[tuple[str, str], list[InitialisationResult | str]]:
    """Each initialisation's result, or just its name if it was not chosen."""
    shown = {each.file.label: each.file.shown for part in job.compilations for each in part.readings}

    def outcome(heading: Heading, case: Case) -> list[InitialisationResult | str]:
        if not is_chosen(case.method.name, program.settings.methods):
            return [case.method.name]
        return [_as_shown(_result(heading, case, program.settings), shown)]

    return _by_file(program, job, outcome)


def rebuild(program: Workload, job: FieldsJob) -> dict[tuple[str, str], list[Outline]]:
    """For `check --source`."""

    def outcome(heading: Heading, case: Case) -> list[Outline]:
        return [outline_of(from_source(heading, form)) for form in forms_of(case.method)]

    return _by_file(program, job, outcome)


def _result(heading: Heading, case: Case, settings: Settings) -> InitialisationResult:
    """The verdict is that of the proof. The case only explains it."""
    is_refused = case.assumptions and not settings.assumptions and not (case.diagnostics or case.reason)
    method = without_verdict(case.method) if is_refused else case.method
    proved = prove_method(method, heading, settings.solver_seconds, False, settings.certificates).result
    verdict: InitialisationVerdict = (
        "guarded" if proved.verdict == "proved" and case.guards else proved.verdict
    )
    is_explained = verdict != "unknown" or bool(case.reason and not case.diagnostics)
    return InitialisationResult(
        case.kind,
        method.name,
        case.owner,
        heading.source.path,
        proved.line,
        verdict,
        case.reason if is_explained else proved.reason,
        tuple(case.diagnostics) if verdict == "rejected" else (),
        tuple(case.guards),
        tuple(case.path),
        case.accepted if is_explained else None,
        tuple(case.assumptions),
        tuple(case.fields),
        proved.certificate,
        proved.repeatable,
    )


def _as_shown(result: InitialisationResult, shown: dict[str, str]) -> InitialisationResult:
    """With the paths by which the user has named the files."""

    def steps(path: Sequence[CallStep]) -> tuple[CallStep, ...]:
        return tuple(each._replace(file=shown[each.file]) for each in path)

    def reads(found: Sequence[EarlyRead]) -> tuple[EarlyRead, ...]:
        return tuple(each._replace(file=shown[each.file], path=steps(each.path)) for each in found)

    return result._replace(
        file=shown[result.file],
        diagnostics=reads(result.diagnostics),
        guards=reads(result.guards),
        path=steps(result.path),
        fields=steps(result.fields),
    )
