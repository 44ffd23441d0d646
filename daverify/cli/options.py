"""Options that several commands share."""

import argparse
import os
import re
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from daverify.builds.options import checked_configuration, split_properties
from daverify.ir.rules import RULE_SETS
from daverify.source.discovery import absolute
from daverify.source.limits import SOLVER_SECONDS
from daverify.source.symbols import split_symbols

_T = TypeVar("_T")
OPTIONS_FILE = "daverify.toml"
PATH_HELP = "a source, a folder, a build file (.sln, pom.xml, ...), a .dll, @FILE, or - for standard input"


class UsageError(Exception):
    """The command cannot go on. Its message is printed, and the exit code is 2."""


def find_options_file(options: argparse.Namespace) -> str | None:
    """The nearest `daverify.toml` around what a command reads, within its repository."""
    if not getattr(options, "toml", False):
        return None
    given = vars(options)
    paths = [options.source] if "source" in given else given.get("paths") or [given.get("file")]
    paths = [given["root"]] if given.get("root") else [path.removeprefix("@") for path in paths if path]
    if not paths:
        return None
    start = Path(os.path.commonpath([absolute("." if path == "-" else path) for path in paths]))
    for folder in (start, *start.parents):
        if os.path.isfile(file := folder / OPTIONS_FILE):  # noqa: PTH113 (never raises)
            return os.path.relpath(file) if file.drive == Path.cwd().drive else str(file)
        if os.path.exists(folder / ".git"):  # noqa: PTH110
            break
    return None


def positive(text: str) -> int:
    if not text.isdecimal() or not int(text):
        raise argparse.ArgumentTypeError(f"{text!r} is not a positive whole number")
    return int(text)


def seconds(text: str) -> float:
    if not re.fullmatch(r"\d{1,6}(\.\d+)?|\.\d+", text) or not float(text):
        raise argparse.ArgumentTypeError(f"{text!r} is not a positive number of seconds")
    return float(text)


def _checked_by(read: Callable[[str], _T]) -> Callable[[str], _T]:
    """So that argparse prints the reason of a `ValueError`."""

    def checked(text: str) -> _T:
        try:
            return read(text)
        except ValueError as error:
            raise argparse.ArgumentTypeError(str(error)) from None

    return checked


def add_symbol_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "-D",
        "--define",
        dest="symbols",
        metavar="SYMBOL",
        type=_checked_by(split_symbols),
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
        "--configuration",
        metavar="NAME",
        type=_checked_by(checked_configuration),
        help="the configuration of C# projects, or 'all' (default: Debug)",
    )
    add(
        "-p",
        "--property",
        dest="properties",
        metavar="NAME=VALUE",
        type=_checked_by(split_properties),
        action="extend",
        default=[],
        help="set a property of C# projects, as for MSBuild",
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
    add("--no-toml", dest="toml", action="store_false", help="do not take options from daverify.toml")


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
