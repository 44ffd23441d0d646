"""From a command's paths and options to a program whose files are ready to be proved."""

import argparse
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from daverify.cli.options import UsageError
from daverify.core.rules import RULE_SETS
from daverify.program.gathering import gather
from daverify.program.pipeline import SMALL_BYTES, FactsError, Pipeline
from daverify.program.tasks import Settings
from daverify.proof.results import FileError
from daverify.report.progress import Progress
from daverify.report.terminal import safe
from daverify.source.discovery import SourceFile, read_bytes
from daverify.workers.pool import open_workers


class Inputs(NamedTuple):
    files: list[SourceFile]
    errors: list[FileError]
    settings: Settings


def read_inputs(paths: Sequence[str], options: argparse.Namespace) -> Inputs:
    files, errors, symbols, remarks = gather(paths, options.root, options.exclude)
    for remark in remarks:
        print(safe(remark), file=sys.stderr)
    if not files and not errors:
        raise UsageError(f"no .cs or .java file in {', '.join(paths)}")
    if options.rules and files and all(RULE_SETS[options.rules].language != file.language for file in files):
        raise UsageError(f"the rule set {options.rules} is not for the language of {files[0].shown}")
    settings = Settings(
        options.rules,
        tuple(sorted(symbols.union(options.symbols))),
        read_facts(options.facts),
        tuple(getattr(options, "method", ())),
        getattr(options, "redundant_initialisers", False),
        options.timeout,
    )
    return Inputs(files, errors, settings)


def read_facts(paths: Sequence[str]) -> tuple[bytes, ...]:
    try:
        return tuple(map(read_bytes, paths))
    except OSError as error:
        raise UsageError(
            f"cannot read the facts in {error.filename or paths}: {error.strerror or error}"
        ) from None


@contextmanager
def open_pipeline(inputs: Inputs, options: argparse.Namespace, activity: str) -> Iterator[Pipeline]:
    """Starts only the workers that the input is worth."""
    size, scheduler = sum(len(file.data) for file in inputs.files), getattr(options, "scheduler", None)
    jobs = 1 if size < SMALL_BYTES else getattr(options, "jobs", None)
    with open_workers(jobs, scheduler) as workers, Progress(activity, 2 * size) as progress:
        try:
            yield Pipeline(
                inputs.files,
                inputs.settings,
                workers,
                cached=getattr(options, "cache", False),
                small_bytes=0 if scheduler else SMALL_BYTES,
                advance=lambda file: progress.advance(len(file.data)),
            )
        except FactsError as failure:
            raise UsageError(failure.describe(options.facts)) from None
