"""Plants errors in a copy of a code base, and compares daverify with the compiler, project by project."""

import argparse
import tempfile
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import daverify
from benchmarks.planted_compilers import Compilers, Error
from benchmarks.planted_errors import planted_copy
from daverify.builds.model import Request
from daverify.builds.plan import plan
from daverify.source.languages import is_razor

_ASSIGNMENT_CODES = {
    *("CS0165", "CS0170", "CS0177", "CS0269", "CS0171", "CS0188", "CS0843", "CS9014", "CS9015"),
    *("var.might.not.have.been.initialized", "var.might.already.be.assigned"),
    *("var.might.be.assigned.in.loop", "var.not.initialized.in.default.constructor"),
}
_FLOW_CODES = {
    *("CS0161", "CS0163", "CS1643", "CS8070", "missing.ret.stmt", "unreachable.stmt"),
    *("initializer.must.be.able.to.complete.normally", "cant.ref.non.effectively.final.var"),
}
# Top-level statements, which the compiler objects to only because it is asked for a library.
_HARMLESS = "CS8805"
COLUMNS = (
    "files",
    "files left out",
    "methods",
    "errors",
    "missed",
    "spurious",
    "misplaced",
    "unknown",
    "unread",
)
FAULTS = ("missed", "spurious", "unread")


class Difference(NamedTuple):
    kind: str
    line: int
    what: str


def differences(methods: Sequence[daverify.Method], reported: Sequence[Error]) -> Iterator[Difference]:
    """Of one file. A compiler reports a variable once, so any line of the method may match an error."""
    unclaimed = set(reported)
    for method in methods:
        ours = {
            (each.line, each.code, (each.variable or "").rpartition(".")[2]) for each in method.diagnostics
        }
        lines = {*range(method.line, method.end_line + 1), *(line for line, _, _ in ours)}
        theirs = [error for error in reported if error.line in lines]
        if method.verdict == "unknown":
            unclaimed.difference_update(theirs)
            yield Difference("unknown", method.line, f"{method.name}: {method.reason}")
            continue
        matched = set()
        for error in theirs:
            name = error.variable.rpartition(".")[2]
            alike = {each for each in ours if each[0] == error.line or (name and each[2] == name)}
            matched |= alike
            if alike and error in unclaimed:
                unclaimed.remove(error)
                if (error.line, error.code) not in {each[:2] for each in alike}:
                    yield Difference("misplaced", error.line, f"{error.code} {error.variable}")
        yield from (
            Difference("spurious", line, f"{code} {name}") for line, code, name in sorted(ours - matched)
        )
    yield from (Difference("missed", each.line, f"{each.code} {each.variable}") for each in sorted(unclaimed))


def compare(copy: Path, options: argparse.Namespace, scratch: Path) -> Counter[str]:
    """Prints each difference. A file in which the compiler finds an error of another kind is left out."""
    symbols, version = tuple(options.symbols), options.language_version
    report = daverify.prove(
        copy,
        symbols=symbols,
        jobs=options.jobs,
        language_version=version,
        flow_errors=options.jumps,
        run_time=False,
    )
    methods = defaultdict(list)
    for method in report.methods:
        methods[method.compilation, method.file].append(method)
    unread = {error.file: Difference("unread", error.line, error.message) for error in report.errors}
    compilations = plan(Request((str(copy),), symbols=symbols, language_version=version)).compilations
    compilers = Compilers(compilations, options.csc, options.javac, scratch)
    codes, counts = _ASSIGNMENT_CODES | (_FLOW_CODES if options.jumps else set()), Counter[str]()
    for compilation in (each for each in compilations if each.proved):
        reported = defaultdict[Path, list[Error]](list)
        for error in compilers.errors(compilation):
            reported[error.file] += [error] * (error.code != _HARMLESS)
        for file in (each for each in compilation.sources if not is_razor(each.label)):
            errors, own = reported[Path(file.shown).resolve()], methods[compilation.name, file.shown]
            if any(error.code not in codes for error in errors):
                counts["files left out"] += 1
                continue
            counts.update(files=1, methods=len(own), errors=len(errors))
            for kind, line, what in (
                [unread[file.shown]] if file.shown in unread else differences(own, errors)
            ):
                counts[kind] += 1
                print(f"{Path(file.shown).relative_to(copy).as_posix()}:{line}: {kind}: {what}")
    if compilers.stand_ins:
        print(f"no assembly came of these, so their sources stood in: {', '.join(compilers.stand_ins)}")
    return counts


def planting_options(module: str, description: str | None) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(f"python -m benchmarks.{module}", description=description)
    parser.add_argument("source", type=Path, metavar="FOLDER")
    parser.add_argument("-D", dest="symbols", action="append", default=[], metavar="SYMBOL")
    parser.add_argument("--seeds", type=int, nargs="+", default=[1], metavar="N", help="one copy for each")
    parser.add_argument(
        "--rate", type=float, default=0.3, help="the share of statements to drop (default: 0.3)"
    )
    parser.add_argument("--jobs", type=int, default=1)
    parser.add_argument("--keep", type=Path, metavar="FOLDER", help="leave the copies in this new folder")
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    parser = planting_options("planted", __doc__)
    parser.add_argument(
        "--jumps", action="store_true", help="drop jumps instead, and compare --flow-errors too"
    )
    parser.add_argument("--language-version", metavar="V", help="for both sides, in place of the build's")
    parser.add_argument("--csc", default="csc", metavar="COMMAND")
    parser.add_argument("--javac", default="javac", metavar="COMMAND")
    options, counts = parser.parse_args(arguments), Counter[str]()
    for seed in options.seeds:
        with tempfile.TemporaryDirectory() as copies, tempfile.TemporaryDirectory() as scratch:
            copy = Path(options.keep or copies, f"seed-{seed}").resolve()
            try:
                planted_copy(options.source, copy, seed, options.rate, jumps=options.jumps)
                counts += compare(copy, options, Path(scratch))
            except (OSError, ValueError) as error:
                raise SystemExit(f"error: {error}") from None
    print(", ".join(f"{counts[column]:,} {column}" for column in COLUMNS))
    return int(not counts["errors"] or any(counts[fault] for fault in FAULTS))


if __name__ == "__main__":
    raise SystemExit(main())
