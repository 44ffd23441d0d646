"""Options that several commands share."""

import argparse
import re

from daverify.ir.rules import RULE_SETS
from daverify.source.limits import SOLVER_SECONDS
from daverify.source.symbols import split_symbols

PATH_HELP = "a source, a folder, a build file (.sln, pom.xml, ...), a .dll, @FILE, or - for standard input"


class UsageError(Exception):
    """The command cannot go on. Its message is printed, and the exit code is 2."""


def positive(text: str) -> int:
    if not text.isdecimal() or not int(text):
        raise argparse.ArgumentTypeError(f"{text!r} is not a positive whole number")
    return int(text)


def seconds(text: str) -> float:
    if not re.fullmatch(r"\d{1,6}(\.\d+)?|\.\d+", text) or not float(text):
        raise argparse.ArgumentTypeError(f"{text!r} is not a positive number of seconds")
    return float(text)


def _symbols(text: str) -> list[str]:
    try:
        return split_symbols(text)
    except ValueError as error:
        raise argparse.ArgumentTypeError(str(error)) from None


def add_symbol_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "-D",
        dest="symbols",
        metavar="SYMBOL",
        type=_symbols,
        action="extend",
        default=[],
        help="define a C# symbol, or several as 'A;B'",
    )


def add_program_options(parser: argparse.ArgumentParser) -> None:
    """What `daverify.cli.inputs` reads, apart from the paths."""
    add = parser.add_argument
    add_symbol_option(parser)
    add("--rules", choices=list(RULE_SETS), help="the rule set (default: csharp for .cs, java for .java)")
    add(
        "--language-version",
        metavar="V",
        help="as the compiler spells it: 7.3, 10, 17 (default: the build's, or the newest)",
    )
    add(
        "--framework",
        metavar="NAME",
        help="the target framework of C# projects, or 'all' (default: the newest)",
    )
    add(
        "--no-builds",
        dest="builds",
        action="store_false",
        help="take a folder's sources, and ignore its build files",
    )
    add("--encoding", metavar="NAME", help="of files without a mark (default: the build's, or UTF-8)")
    add_file_options(parser)
    add(
        "--no-assumptions",
        dest="assumptions",
        action="store_false",
        help="make a method unknown if its verdict would rest on an assumption",
    )
    add(
        "--flow-errors",
        action="store_true",
        help="also report missing returns, unreachable code and the like",
    )
    add(
        "--no-run-time",
        dest="run_time",
        action="store_false",
        help="do not ask whether an error can really happen",
    )
    add("--skip-locals-init", action="store_true", help="prove compiled methods as if none zeroed its locals")
    add("--root", metavar="DIR", help="the folder that paths in certificates start from")
    add(
        "--timeout",
        metavar="SECONDS",
        type=seconds,
        default=SOLVER_SECONDS,
        help="solver time per method (default: %(default)g)",
    )


def add_file_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "--facts",
        metavar="FILE",
        action="append",
        default=[],
        help="facts about types that are not in the sources",
    )
    add(
        "--reference",
        dest="references",
        metavar="PATH",
        action="append",
        default=[],
        help="a compiled library (.dll, .jar, .class), or a folder of them",
    )
    add("--exclude", metavar="GLOB", action="append", default=[], help="leave out matching files and folders")


def add_method_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--method",
        metavar="NAME",
        action="append",
        default=[],
        help="only these methods: F, A.F, 'A.F(bool)' or 'A.*'",
    )


def add_worker_options(parser: argparse.ArgumentParser, *, cluster: bool = True) -> None:
    parser.add_argument(
        "--jobs", "-j", metavar="N", type=positive, help="worker processes (default: all cores)"
    )
    if cluster:
        parser.add_argument("--scheduler", metavar="ADDRESS", help="run on this Dask cluster")


def add_compiled_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--compiled", action="store_true", help="take a folder's assemblies, not its sources")


def add_fields_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--fields", action="store_true", help="also find fields that are read before they are initialised"
    )
