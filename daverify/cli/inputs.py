"""From a command's paths and options to a program whose files are ready to be proved."""

import argparse
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from daverify.builds.model import Compilation, Plan, Request, RequestError
from daverify.builds.plan import plan
from daverify.cli.options import UsageError
from daverify.ir.rules import RULE_SETS
from daverify.program.linking import FactsError
from daverify.program.pipeline import SMALL_BYTES, Pipeline
from daverify.program.settings import Settings
from daverify.program.usage import require_fitting, require_work
from daverify.program.workers.pool import open_workers
from daverify.report.progress import Progress
from daverify.report.terminal import Style
from daverify.report.text import build_notes
from daverify.source.discovery import absolute, read_bytes


class Inputs(NamedTuple):
    request: Request
    plan: Plan
    settings: Settings


def read_inputs(paths: Sequence[str], options: argparse.Namespace) -> Inputs:
    request = Request(
        tuple(paths),
        options.root,
        tuple(options.exclude),
        tuple(options.symbols),
        tuple(options.references),
        options.language_version,
        options.encoding,
        options.framework,
        options.builds,
        RULE_SETS[options.rules].language if options.rules else None,
        getattr(options, "compiled", False),
        options.configuration,
        tuple(options.properties),
    )
    try:
        require_work(request, planned := plan(request), options.rules)
    except RequestError as error:
        raise UsageError(str(error)) from None
    if file := getattr(options, "options_file", None):
        planned = planned._replace(build_files=[*planned.build_files, str(absolute(file))], options_file=file)
    for line in build_notes(planned.left_out, Style(sys.stderr)):
        print(line, file=sys.stderr)
    settings = Settings(
        options.rules,
        read_facts(options.facts),
        tuple(getattr(options, "method", ())),
        getattr(options, "redundant_initialisers", False),
        options.timeout,
        options.assumptions,
        options.flow_errors,
        options.run_time,
        getattr(options, "certificates", True),
        getattr(options, "fields", False),
        getattr(options, "placeholders", False),
        bool(getattr(options, "reproduce", None)),
        skip_locals_init=options.skip_locals_init,
    )
    try:
        require_fitting(planned, settings)
    except RequestError as error:
        raise UsageError(str(error)) from None
    return Inputs(request, planned, settings)


def files_read(plan: Plan, options: argparse.Namespace) -> list[str]:
    """No output may replace one of these."""
    sources = [file.shown for one in plan.compilations for file in (*one.sources, *one.context)]
    libraries = [path for one in plan.compilations for path in one.libraries]
    return [*options.facts, *options.references, *plan.build_files, *libraries, *sources]


def read_facts(paths: Sequence[str]) -> tuple[bytes, ...]:
    try:
        return tuple(map(read_bytes, paths))
    except OSError as error:
        raise UsageError(
            f"cannot read the facts in {error.filename or paths}: {error.strerror or error}"
        ) from None


@contextmanager
def open_pipeline(
    compilations: Sequence[Compilation],
    settings: Settings,
    options: argparse.Namespace,
    activity: str,
    cache_name: object | None = None,
) -> Iterator[Pipeline]:
    """Starts only the workers that the input is worth."""
    size = sum(
        len(file.data) * (one.proved + (one.language != "cil"))
        for one in compilations
        for file in one.sources
    )
    size += sum(len(file.data) for one in compilations for file in one.context)
    scheduler = getattr(options, "scheduler", None)
    jobs = 1 if size < 2 * SMALL_BYTES else getattr(options, "jobs", None)
    with open_workers(jobs, scheduler) as workers, Progress(activity, size) as progress:
        try:
            yield Pipeline(
                compilations,
                settings,
                workers,
                cache_name=cache_name,
                remote=bool(scheduler),
                advance=progress.advance,
            )
        except FactsError as failure:
            raise UsageError(failure.describe(options.facts)) from None
