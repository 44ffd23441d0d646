"""Verifies certificates without Z3: the sets against all paths, each witness, and the verdict.

With --source it also compares each hash and graph with the source, and finds methods without a certificate.
Exit code: 0 all valid, 1 one invalid, missing or not checked,
2 bad usage, an unreadable file or no certificate found.
"""

import argparse
import os
import sys
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from functools import partial
from pathlib import Path

from daverify.checker.check import certificates_in, finding_of, summary
from daverify.cli.options import UsageError, add_file_options, add_worker_options
from daverify.program.checking import Checked, Fault, check_files, copies, with_symbols_in_full
from daverify.program.workers.base import WorkerLost
from daverify.program.workers.pool import open_workers, usable_cores
from daverify.report.configurations import configuration_lines
from daverify.report.progress import Progress
from daverify.report.terminal import Style, plural, resting, safe
from daverify.source.discovery import absolute

EXAMPLES = """
daverify check certificates
daverify check certificates --source src --coq
daverify check certificates --source . --only App/App.csproj
daverify check findings --source findings
daverify check 'certificates/a.cs/A.F(bool).yaml' --source .
"""
_BATCH = 100


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("paths", metavar="PATH", nargs="+", help="a certificate, or a folder of them")
    parser.add_argument("--source", metavar="DIR", help="the folder whose files were proved")
    parser.add_argument(
        "--only",
        metavar="PATH",
        action="append",
        default=[],
        help="what was proved, from --source: a folder, a build file or @FILE (default: all of it)",
    )
    parser.add_argument(
        "--self-contained",
        action="store_true",
        help="use only the libraries in --source and --reference, and none of this machine's",
    )
    parser.add_argument(
        "--coq", action="store_true", help="also have Coq check the tree of each proved certificate"
    )
    add_file_options(parser)
    add_worker_options(parser, cluster=False)


def run(options: argparse.Namespace) -> int:
    found = certificates_in(list(map(Path, options.paths)))
    paths = sorted({os.path.abspath(path): path for path in found}.values())  # noqa: PTH100 (a link is a copy)
    if not paths:
        raise UsageError(f"no certificate in {', '.join(options.paths)}")
    if options.source and not Path(options.source).is_dir():
        raise UsageError(f"--source {options.source} is not a folder")
    if (options.only or options.self_contained) and not options.source:
        raise UsageError("--only and --self-contained need --source DIR")
    results = _check_alone(paths, options, _coq_keys() if options.coq else ())
    valid = with_symbols_in_full([result for result in results if isinstance(result, Checked)])
    faults = [result for result in results if isinstance(result, Fault)]
    # The findings of an audit are programs of their own, and may well repeat each other.
    programs: dict[Path | None, list[Checked]] = defaultdict(list)
    for one in valid:
        programs[finding_of(one.path)].append(one)
    faults += [fault for each in programs.values() for fault in copies(each)]
    scope, missing = ["sources were not checked"], list[Fault]()
    if options.source and programs and None not in programs:
        scope, missing = _check_findings(programs, options, faults)
    elif options.source:
        scope, missing = _check_sources(valid, options, faults)
    if options.coq:
        scope.append(_check_with_coq(valid, options, faults))
    style, refused = (
        Style(sys.stdout),
        {fault.place for fault in faults if fault.kind in ("invalid", "error")},
    )
    for fault in sorted(set(faults)) + missing:
        kind = style("cyan" if fault.kind == "note" else "red", fault.kind)
        print(f"{style('bold', fault.place)}: {kind}: {safe(fault.message)}")
    valid = [result for result in valid if str(result.path) not in refused]
    for line in configuration_lines(valid):
        print(safe(line))
    if assuming := sum(result.assumes for result in valid):
        scope.insert(0, resting(assuming))
    if again := sum(fault.kind == "note" for fault in faults):
        scope.append(f"{again} of an earlier release matched only in their verdict")
    verdicts = Counter(result.verdict for result in valid)
    counts = summary(verdicts, len(paths) - len(valid), sum(result.nothing_to_track for result in valid))
    print(safe(f"{plural(len(paths), 'certificate')}: {counts}; {'; '.join(scope)}"))
    kinds = {fault.kind for fault in faults + missing} - {"note"}
    return 2 if "error" in kinds else 1 if kinds else 0


def _check_findings(
    programs: Mapping[Path | None, list[Checked]], options: argparse.Namespace, faults: list[Fault]
) -> tuple[list[str], list[Fault]]:
    """Like `_check_sources`, with each finding that lies in --source held against its own folder."""
    missing = []
    for folder, valid in programs.items():
        is_inside = folder and absolute(folder).is_relative_to(absolute(options.source))
        is_whole = any(Path(path).is_dir() for path in options.paths)
        own = {"source": str(folder) if is_inside else options.source, "paths": [str(folder)] * is_whole}
        scope, more = _check_sources(valid, argparse.Namespace(**vars(options) | own), faults)
        missing += more
    if len(programs) > 1:
        count = plural(len(missing), "method")
        scope = [f"checked against the programs of {len(programs)} findings, {count} without a certificate"]
    return scope, missing


def _check_sources(
    valid: list[Checked], options: argparse.Namespace, faults: list[Fault]
) -> tuple[list[str], list[Fault]]:
    """Adds to `faults`. Returns the summary's words on the sources, and the uncertified methods."""
    from daverify.cli.source_check import SourceCheck  # A plain check loads no parser and no analysis.

    sources = SourceCheck(valid, options)
    faults += sources.faults()
    missing = sorted(sources.uncertified(), key=lambda fault: fault.place)
    part = f"{', '.join(options.only)} in " * bool(options.only)
    against, count = f"checked against {part}{options.source}", plural(len(missing), "method")
    if not sources.seeks_methods:
        scope = [f"{against}, whose other methods were not looked at"]
    else:
        scope = [f"{against}, {count} without a certificate"]
        if not sources.seeks_files:
            scope.append("its other files were not looked at")
        elif unbuilt := sources.unbuilt():
            scope.append(f"left out: {plural(unbuilt, 'file')} that no build compiles")
    if ignored := sources.ignored_builds():
        scope.append(f"made without the build, which may give other verdicts: {', '.join(ignored)}")
    return scope, missing


def _coq_keys() -> Sequence[str]:
    """What Coq needs of a certificate. Without Coq the command ends here, before the long part."""
    from daverify.checker.coq import KEYS, CoqError, find_coqc

    try:
        find_coqc()
    except CoqError as error:
        raise UsageError(str(error)) from None
    return tuple(KEYS)


def _check_with_coq(valid: list[Checked], options: argparse.Namespace, faults: list[Fault]) -> str:
    """Adds to `faults`, and returns the summary's words on Coq."""
    from daverify.cli.coq import coq_faults

    refused = {fault.place for fault in faults if fault.kind != "note"}
    proved = [one for one in valid if one.kept and str(one.path) not in refused]
    faults += (
        found := coq_faults({str(one.path): one.kept for one in proved}, options.jobs or usable_cores())
    )
    failed = {fault.place for fault in found}
    accepted = sum(not one.nothing_to_track and str(one.path) not in failed for one in proved)
    unchecked = sum(fault.kind == "unchecked" for fault in found)
    return f"Coq accepts {accepted}" + f", and did not check {unchecked}" * bool(unchecked)


def _check_alone(
    paths: list[Path], options: argparse.Namespace, keys: Sequence[str]
) -> list[Checked | Fault]:
    batches = [paths[start : start + _BATCH] for start in range(0, len(paths), _BATCH)]
    results: list[Checked | Fault] = []
    with (
        open_workers(options.jobs if len(batches) > 2 else 1) as workers,
        Progress("checking", len(paths)) as progress,
    ):
        for batch, found in workers.run(partial(check_files, bool(options.source), keys), batches):
            progress.advance(len(batch))
            if isinstance(found, WorkerLost):
                results += [Fault(str(path), found.message, "error") for path in batch]
            else:
                results += found
    return results
