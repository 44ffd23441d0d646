"""What `explain` and `smt` share: one file's methods, with everything that their proofs found."""

import argparse
import os
import sys
from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple

from daverify.analyses.assignment.prover import Proof
from daverify.analyses.assignment.results import FileError
from daverify.analyses.fields.results import InitialisationResult, in_source_order
from daverify.builds.model import Compilation
from daverify.cli.inputs import files_read, open_pipeline, read_inputs
from daverify.cli.options import UsageError, add_method_option, add_program_options
from daverify.program import tasks
from daverify.program.jobs import guarded_job
from daverify.program.linking import reading_of
from daverify.program.pipeline import Pipeline
from daverify.program.reading import Reading, guarded
from daverify.program.workers.base import call_deeply
from daverify.report.terminal import safe
from daverify.source.discovery import SourceFile
from daverify.source.languages import is_assembly, language_of
from daverify.source.storage import check_named
from daverify.source.text import Source

_MOST_SUGGESTED = 10


def add_inspection_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="a .cs or .java file, or an assembly")
    add_method_option(parser)
    parser.add_argument(
        "--with",
        dest="others",
        metavar="PATH",
        action="append",
        default=[],
        help="the rest of the program: sources, a folder or a build file",
    )
    add_program_options(parser)


class Inspected(NamedTuple):
    source: Source
    proofs: list[Proof]
    initialisations: list[InitialisationResult]


def inspect(options: argparse.Namespace, outputs: Sequence[str] = ()) -> Inspected:
    """`outputs` are the files that the user named for the command to write."""
    if not (language_of(options.file) or is_assembly(options.file)) or os.path.isdir(options.file):  # noqa: PTH112
        raise UsageError(f"{options.file} is not a .cs or .java file, or an assembly")
    inputs = read_inputs([options.file, *options.others], options)
    for name in outputs:
        check_named(Path(name), [*options.others, *files_read(inputs.plan, options)])
    if inputs.plan.problems:
        raise _usage_error(FileError._make(inputs.plan.problems[0]))
    compilation, file = _place(options.file, inputs.plan.compilations)
    # The other compilations matter only if this one sees them.
    seen = [
        one._replace(proved=one is compilation)
        for one in inputs.plan.compilations
        if one is compilation or (one.language == compilation.language and one.name in compilation.references)
    ]
    with open_pipeline(seen, inputs.settings, options, "reading") as pipeline:
        reading = reading_of(compilation, file)
        if failure := pipeline.failure(reading):
            raise _usage_error(failure)
        for error in pipeline.errors:
            if error not in pipeline.damage:
                raise _usage_error(error)
            print(safe(f"{error.file}({error.line},{error.column}): error: {error.message}"), file=sys.stderr)
        found = call_deeply(partial(guarded, partial(_proofs, pipeline.program)), reading)
        initialisations = _initialisations(pipeline, reading) if inputs.settings.fields else []
    if isinstance(found, FileError):
        raise _usage_error(found)
    source, outcome = found
    proofs = [proof for proof in outcome if isinstance(proof, Proof)]
    if options.method and not proofs and not initialisations:
        names = ", ".join(map(str, outcome[:_MOST_SUGGESTED])) + (
            ", ..." if outcome[_MOST_SUGGESTED:] else ""
        )
        raise UsageError(f"no method matches {', '.join(options.method)}; {file.shown} has {names or 'none'}")
    return Inspected(source, proofs, initialisations)


def _proofs(program: tasks.Workload, reading: Reading) -> tuple[Source, list[Proof | str]]:
    """With the text that they are about, which for an assembly is a listing."""
    if reading.is_compiled:
        return tasks.assembly_task(program, reading).listed()
    file = reading.file
    return Source(file.shown, file.data, file.encoding), tasks.proofs(program, reading)


def _initialisations(pipeline: Pipeline, reading: Reading) -> list[InitialisationResult]:
    from daverify.program import fields

    asked, results = frozenset([reading.file.label]), list[InitialisationResult | str]()
    for job in pipeline.jobs:
        parts = [part._replace(asked=part.asked & asked) for part in job.compilations]
        found = call_deeply(
            partial(guarded_job, partial(fields.prove, pipeline.program)), job._replace(compilations=parts)
        )
        if isinstance(found, FileError):
            raise _usage_error(found)
        results += [each for several in found.values() for each in several]
    return [each for each in in_source_order(results) if not isinstance(each, str)]


def _place(path: str, compilations: list[Compilation]) -> tuple[Compilation, SourceFile]:
    """A build that compiles the file comes before the file named alone."""
    real = os.path.realpath(path)
    places = [
        (one, file) for one in compilations for file in one.sources if os.path.realpath(file.shown) == real
    ]
    if not places:
        raise UsageError(f"--exclude leaves out {path} itself")
    built = [place for place in places if place[0].name]
    if len(built) > 1:
        names = ", ".join(one.name for one, _ in built)
        print(
            safe(f"daverify: note: {path} is in several compilations ({names}); this is the first"),
            file=sys.stderr,
        )
    return (built or places)[0]


def _usage_error(error: FileError) -> UsageError:
    return UsageError(f"{error.file}({error.line},{error.column}): {error.message}")
