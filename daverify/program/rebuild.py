"""`check --source`: what each certificate says of its source, beside what the source gives today."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial

from daverify.analyses.assignment.document import from_source
from daverify.analyses.assignment.results import FileError, MethodResult
from daverify.program import tasks
from daverify.program.checking import Checked, MethodPlace, Outline, outline_of
from daverify.program.jobs import guarded_job
from daverify.program.methods import forms_of, prove_methods
from daverify.program.pipeline import Pipeline
from daverify.program.reading import Reading
from daverify.program.tasks import Workload
from daverify.program.workers.base import call_deeply
from daverify.version import __version__


def _rebuild(program: Workload, format: int, reading: Reading) -> list[Outline]:
    if reading.is_compiled:
        task = tasks.assembly_task(program, reading)
        return [
            outline_of(from_source(task.heading, form)) for one in task.methods() for form in forms_of(one)
        ]
    heading, lowered, _ = tasks.lower(program, reading)
    forms = [form for method in lowered.methods for form in forms_of(method)]
    return [outline_of(from_source(heading, form, format)) for form in forms]


def rebuild(
    pipeline: Pipeline, readings: Sequence[Reading], format: int, with_fields: bool
) -> Iterator[tuple[Reading, list[Outline] | FileError]]:
    yield from ((reading, failure) for reading in readings if (failure := pipeline.failure(reading)))
    readable = [reading for reading in readings if not pipeline.failure(reading)]
    more = _rebuild_fields(pipeline) if with_fields and pipeline.jobs else {}
    for reading, found in pipeline.each(partial(_rebuild, pipeline.program, format), readable):
        if isinstance(found, FileError):
            yield reading, found
        elif isinstance(more, FileError):
            yield reading, more
        else:
            yield reading, found + more.get((reading.file.label, reading.compilation), [])


def _rebuild_fields(pipeline: Pipeline) -> dict[tuple[str, str], list[Outline]] | FileError:
    from daverify.program import fields

    found: dict[tuple[str, str], list[Outline]] = {}
    for job in pipeline.jobs:
        outcome = call_deeply(partial(guarded_job, partial(fields.rebuild, pipeline.program)), job)
        if isinstance(outcome, FileError):
            return outcome
        found |= {place: found.get(place, []) + outlines for place, outlines in outcome.items()}
    return found


def disagreement(certificate: Checked, outlines: Sequence[Outline]) -> str | None:
    """`outlines` are those of the source's methods with the certificate's name and span."""
    assert certificate.outline is not None
    claimed = certificate.outline.digests
    differing = [[key for key in claimed if claimed[key] != outline.digests.get(key)] for outline in outlines]
    if differing and not all(differing):
        return None
    if not differing:
        return "the source has no such method"
    return f"its {min(differing, key=len)[0]!r} is not what the source gives"


def is_outdated(certificate: Checked) -> bool:
    """Whether the first release wrote it. That may have read a type in another way, or listed more."""
    return certificate.configuration.format == 1 and certificate.producer != f"daverify {__version__}"


def _results(program: Workload, reading: Reading) -> dict[MethodPlace, MethodResult]:
    heading, lowered, opener = tasks.lower(program, reading)
    proofs, position = prove_methods(lowered, heading, program.settings, opener), heading.source.position
    return {
        (method.name, (*position(method.start), *position(method.end))): proof.result
        for method, proof in zip(lowered.methods, proofs, strict=True)
        if not isinstance(proof, str)
    }


def results_today(
    pipeline: Pipeline, suspects: Mapping[Reading, list[Checked]]
) -> Iterator[tuple[Checked, MethodResult | None]]:
    """Proves the methods of these certificates again."""
    for reading, results in pipeline.each(partial(_results, pipeline.program), list(suspects)):
        for one in suspects[reading]:
            yield one, None if isinstance(results, FileError) else results.get(one.place)
