"""Compares a compiler with the proofs, and reduces and documents each disagreement.

The programs are the files in PATH and those of --generate and --enumerate, or else the built-in suite.
An interrupted run goes on where it stopped when the same command is given again.
Exit code: 0 no disagreement, 1 a disagreement, 2 bad usage, an unreadable file or no working compiler.
"""

import argparse
import hashlib
import json
import os
import sys
from collections.abc import Sequence, Set
from dataclasses import replace
from functools import partial
from pathlib import Path

from daverify.audit.against import compare
from daverify.audit.compilers.adapter import BUILT_IN, Adapter, AuditError, load_adapter
from daverify.audit.compilers.advice import missing_keys
from daverify.audit.compilers.compiler import Compiler
from daverify.audit.compilers.selftest import prepare_compiler
from daverify.audit.emitted.judging import require_support
from daverify.audit.findings.baseline import extend_baseline, read_baseline
from daverify.audit.findings.records import Outcome, Screened
from daverify.audit.findings.screening import Generated
from daverify.audit.findings.sweep import MOST_PROGRAMS, Enumeration, space_for
from daverify.audit.generate.sources import program_of, suite
from daverify.audit.journal import Journal
from daverify.audit.output import comparison
from daverify.audit.output.ledger import Ledger, note
from daverify.audit.output.store import SUITE, store
from daverify.audit.output.summary import as_json, as_text
from daverify.audit.program import SUFFIXES, Program
from daverify.audit.run import Audit, Auditor, journal_key
from daverify.cli.options import UsageError, add_symbol_option, add_worker_options, positive, seconds
from daverify.program.workers.pool import open_workers, usable_cores
from daverify.report.terminal import Style, safe
from daverify.source.discovery import absolute, default_root, find_sources
from daverify.source.limits import with_deep_stack
from daverify.source.storage import check_named

EXAMPLES = """
daverify audit --compiler mcs
daverify audit --compiler ecj --generate 1000 --seed 7
daverify audit --compiler javac --enumerate 3 --against /opt/jdk-17/bin/javac
daverify audit --compiler csc Parser.cs
daverify audit --compiler csc --enumerate 3 --emitted
daverify audit --compiler ours.toml --generate 5000 --baseline known.txt
"""
_MOST_GENERATED = 1_000_000
_LARGEST_SIZE = 7


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("paths", metavar="PATH", nargs="*", help="a .cs or .java file, or a folder")
    add("--compiler", metavar="NAME", required=True, help=f"{', '.join(BUILT_IN)}, or a TOML config file")
    add("--command", metavar="CMD", help="the compiler's executable, with any arguments of its own")
    add("--generate", metavar="N", type=positive, help="audit N generated programs")
    add("--enumerate", metavar="N", type=positive, help="audit every method of up to N constructs")
    add("--sample", metavar="M", type=positive, help="take only M of the enumerated methods, evenly spread")
    add("--seed", metavar="S", type=int, help="of the generated programs and of a sample (default: 0)")
    add(
        "--against",
        metavar="COMPILER",
        help="an earlier one to compare with: a NAME, or a CMD of the same kind",
    )
    add(
        "--flow-errors",
        action="store_true",
        help="also compare missing returns, unreachable code and the like",
    )
    add("--emitted", action="store_true", help="also check the code that the compiler writes")
    add("--out", metavar="DIR", default="findings", help="where findings go (default: %(default)s)")
    add("--format", choices=["text", "json"], default="text", help="of the results (default: text)")
    add("--baseline", metavar="FILE", help="known causes, which do not count as findings")
    add("--update-baseline", action="store_true", help="add this run's causes to the baseline")
    add_symbol_option(parser)
    add("--exclude", metavar="GLOB", action="append", default=[], help="leave out matching files and folders")
    add(
        "--timeout",
        metavar="SECONDS",
        type=seconds,
        default=30.0,
        help="time for one compiler process (default: %(default)g)",
    )
    add_worker_options(parser)


def run(options: argparse.Namespace) -> int:
    if options.update_baseline and not options.baseline:
        raise UsageError("--update-baseline needs --baseline FILE")
    if options.seed is not None and not (options.generate or options.sample):
        raise UsageError("--seed needs --generate N or --sample M")
    if options.sample and not options.enumerate:
        raise UsageError("--sample needs --enumerate N")
    if (options.enumerate or 0) > _LARGEST_SIZE:
        raise UsageError(f"--enumerate takes at most {_LARGEST_SIZE}")
    if (options.generate or 0) > _MOST_GENERATED:
        raise UsageError(f"--generate takes at most {_MOST_GENERATED:,}: use several seeds")
    try:
        return _audit(options)
    except AuditError as error:
        raise UsageError(str(error)) from None


def _audit(options: argparse.Namespace) -> int:
    adapter = load_adapter(options.compiler)
    baseline = Path(options.baseline) if options.baseline else None
    is_new = baseline is None or (options.update_baseline and not baseline.exists())
    known = read_baseline(baseline) if baseline and not is_new else set()
    files, unreadable = _files(options, adapter.language)
    inputs = [*[file.origin for file in files], options.compiler, options.against or options.compiler]
    if baseline and options.update_baseline:
        check_named(baseline.resolve(), inputs)
    has_own = options.paths or options.generate or options.enumerate
    items: list[Program | Generated] = [*(files if has_own else suite(adapter.language))]
    items += [Generated(options.seed or 0, number) for number in range(options.generate or 0)]
    if not (items or unreadable or options.enumerate):
        raise UsageError(f"no {SUFFIXES[adapter.language]} file in {', '.join(options.paths) or 'the suite'}")
    compilers = _compilers(options, adapter)
    enumerations = [_enumeration(options, compiler) for compiler in compilers]

    folders = [Path(options.out) / f"{name}-{_run_name(options)}" for name in _folder_names(compilers)]
    ledgers = [Ledger(folder, [*inputs, options.baseline or ""]) for folder in folders]
    keys = [journal_key(one, [*items, each]) for one, each in zip(compilers, enumerations, strict=True)]
    journals = [Journal(folder / "journal.jsonl", key) for folder, key in zip(folders, keys, strict=True)]
    with open_workers(options.jobs, options.scheduler) as workers:
        jobs, is_remote = options.jobs or usable_cores(), bool(options.scheduler)
        audits = [
            Auditor(compiler, workers, jobs, journal, is_remote).audit(
                items, related=len(files), enumeration=enumeration
            )
            for compiler, journal, enumeration in zip(compilers, journals, enumerations, strict=True)
        ]
    audit = audits[0]
    audit.programs += unreadable
    if baseline and options.update_baseline:
        extend_baseline(baseline, audit.causes, known, inputs)
        known |= {name for cause in audit.causes for name in cause.names}
    _report(options, audits, ledgers, known)
    for journal in journals:
        journal.finish()

    failures = [one for one in audit.programs + audit.examples if one.outcome is Outcome.UNREADABLE]
    for failure in failures:
        print(safe(f"daverify: error: {failure.origin}: {failure.detail}"), file=sys.stderr)
    return 2 if failures else int(any(not cause.is_among(known) for cause in audit.causes))


def _report(
    options: argparse.Namespace, audits: Sequence[Audit], ledgers: Sequence[Ledger], known: Set[str]
) -> None:
    audit, folder = audits[0], ledgers[0].folder
    result, lines = as_json(audit, folder, known), [*as_text(audit, folder, known, Style(sys.stdout))]
    sections, remarks, name = [], {}, _run_name(options)
    if options.against:
        both = comparison.Sorted(with_deep_stack(partial(compare, *audits)), audit, folder, ledgers[1].folder)
        with_deep_stack(partial(store, audits[1], ledgers[1], known, name, both.remarks(audits[1])))
        both.add_to(result)
        lines += both.as_text()
        sections, remarks = both.as_markdown(), both.remarks(audit)
    with_deep_stack(partial(store, audit, ledgers[0], known, name, remarks, sections))
    for one in audits:
        counts = one.counts()
        for advice in missing_keys(one.compiler, counts[Outcome.UNRELATED], counts.total()):
            note(advice)
    print(json.dumps(result, indent=1) if options.format == "json" else "\n".join(lines))


def _compilers(options: argparse.Namespace, adapter: Adapter) -> list[Compiler]:
    """The one under audit, then that of --against. Each gets all the constructs that it knows."""
    wanted = [(adapter, options.command)]
    if options.against in BUILT_IN or (options.against or "").lower().endswith(".toml"):
        wanted.append((load_adapter(options.against), None))
    elif options.against:
        named = Path(options.against).stem.lower()
        is_other = named in BUILT_IN and options.compiler in BUILT_IN
        wanted.append((load_adapter(named) if is_other else adapter, options.against))
    if wanted[-1][0].language != adapter.language:
        raise UsageError(f"--against {options.against} is a compiler of another language")
    symbols = sorted(set(options.symbols))
    compilers = [prepare_compiler(*one, options.timeout, symbols, options.flow_errors) for one in wanted]
    for compiler in compilers if options.emitted else ():
        require_support(compiler)
    return [replace(one, emitted=options.emitted) for one in compilers]


def _folder_names(compilers: Sequence[Compiler]) -> list[str]:
    first, *others = [compiler.adapter.name for compiler in compilers]
    return [first, *[f"{name}-against" if name == first else name for name in others]]


def _enumeration(options: argparse.Namespace, compiler: Compiler) -> Enumeration | None:
    if not options.enumerate:
        return None
    total = space_for(compiler, options.enumerate).count
    count = min(options.sample or total, total)
    print(
        f"{total} programs of size up to {options.enumerate}"
        + f", of which {count} are taken" * (count < total),
        file=sys.stderr,
    )
    if count > MOST_PROGRAMS:
        raise UsageError(f"one run takes at most {MOST_PROGRAMS:,} programs: use --sample M")
    return Enumeration(options.enumerate, total, count, (options.seed or 0) if count < total else None)


def _files(options: argparse.Namespace, language: str) -> tuple[list[Program], list[Screened]]:
    if not options.paths:
        return [], []
    found, problems = find_sources(options.paths, default_root(options.paths), options.exclude)
    # A walk that comes upon the output folder would take earlier findings for the user's files.
    out = absolute(options.out)
    if not any(absolute(path).is_relative_to(out) for path in options.paths):
        found = [file for file in found if not absolute(file.shown).is_relative_to(out)]
    own = [
        file for file in found if file.shown.lower().endswith(SUFFIXES[language])
    ]  # No compiler reads Razor.
    files = [program_of(file.shown, file.data) for file in own]
    return files, [Screened(shown, Outcome.UNREADABLE, message) for shown, message in problems]


def _run_name(options: argparse.Namespace) -> str:
    """Runs on different programs share an output folder without replacing each other."""
    parts = []
    if options.paths:
        named = b"\0".join(os.fsencode(Path(path)) for path in sorted(options.paths))
        parts.append(f"files-{hashlib.sha256(named).hexdigest()[:6]}")
    if options.generate:
        parts.append(f"{options.generate}-seed{options.seed or 0}")
    if options.enumerate:
        parts.append(f"size{options.enumerate}")
    if options.sample:
        parts.append(f"{options.sample}-seed{options.seed or 0}")
    return "-".join([*(parts or [SUITE]), *["flow"] * options.flow_errors, *["emitted"] * options.emitted])
