"""What `explain` and `smt` share: one file's methods, with everything that their proofs found."""

import argparse
import os
from functools import partial

from daverify.cli.inputs import open_pipeline, read_inputs
from daverify.cli.options import UsageError, add_method_option, add_program_options
from daverify.program import tasks
from daverify.proof.prover import Proof
from daverify.proof.results import FileError
from daverify.source.languages import language_of
from daverify.source.text import Source
from daverify.workers.base import call_deeply

_MOST_SUGGESTED = 10


def add_inspection_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="a .cs or .java file")
    add_method_option(parser)
    parser.add_argument(
        "--with",
        dest="others",
        metavar="PATH",
        action="append",
        default=[],
        help="the rest of the program, for its constants and structs",
    )
    add_program_options(parser)


def inspect(options: argparse.Namespace) -> tuple[Source, list[Proof]]:
    if language_of(options.file) is None or os.path.isdir(options.file):  # noqa: PTH112
        raise UsageError(f"{options.file} is not a .cs or .java file")
    inputs = read_inputs([options.file, *options.others], options)
    if inputs.errors:
        raise _usage_error(inputs.errors[0])
    file = next((file for file in inputs.files if file.shown == options.file), None)
    if file is None:
        raise UsageError(f"--exclude leaves out {options.file} itself")
    with open_pipeline(inputs, options, "reading") as pipeline:
        if pipeline.failed:
            raise _usage_error(pipeline.failed.get(file.label) or min(pipeline.failed.values()))
        outcome = call_deeply(partial(tasks.guarded, partial(tasks.proofs, pipeline.program)), file)
    if isinstance(outcome, FileError):
        raise _usage_error(outcome)
    proofs = [proof for proof in outcome if isinstance(proof, Proof)]
    if options.method and not proofs:
        names = ", ".join(map(str, outcome[:_MOST_SUGGESTED])) + (
            ", ..." if outcome[_MOST_SUGGESTED:] else ""
        )
        raise UsageError(f"no method matches {', '.join(options.method)}; {file.shown} has {names or 'none'}")
    return Source(file.shown, file.data), proofs


def _usage_error(error: FileError) -> UsageError:
    return UsageError(f"{error.file}({error.line},{error.column}): {error.message}")
