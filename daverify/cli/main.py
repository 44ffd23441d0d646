"""Proves that every variable is written before it is read, in C# and Java."""

import argparse
import errno
import gc
import importlib
import io
import os
import sys
from collections.abc import Sequence
from typing import NoReturn

from daverify.cli.options import UsageError, find_options_file
from daverify.program.workers.base import ClusterError
from daverify.report.terminal import safe
from daverify.source.limits import collect_garbage_rarely
from daverify.version import __version__

COMMANDS = {
    "prove": "prove each method and write its certificate",
    "check": "verify certificates, without Z3",
    "explain": "show the sets and paths of a file's methods",
    "audit": "find where a compiler's definite assignment is wrong",
    "archive": "pack sources, certificates and the checker into one file",
    "smt": "export a method's queries as SMT-LIB 2",
    "completion": "print a completion script for a shell",
}
EXAMPLES = """\
daverify prove src
daverify check certificates --source .
daverify explain Parser.cs --method Parse
daverify prove --help
"""
_INTERRUPTED = 130
_PIPE_CLOSED = 141


def build_parser(loaded: Sequence[str]) -> argparse.ArgumentParser:
    """Only the `loaded` commands get their arguments, since a command's module can be slow to import."""
    layout = argparse.RawDescriptionHelpFormatter
    parser = argparse.ArgumentParser(
        "daverify", description=__doc__, epilog=_epilog(EXAMPLES), formatter_class=layout
    )
    parser.add_argument("--version", action="version", version=f"daverify {__version__}")
    commands = parser.add_subparsers(title="commands", dest="command_name", metavar="COMMAND", required=True)
    for name, summary in COMMANDS.items():
        command = commands.add_parser(name, help=summary, formatter_class=layout)
        if name in loaded:
            module = importlib.import_module(f"daverify.cli.{name}")
            command.description, command.epilog = module.__doc__, _epilog(module.EXAMPLES)
            command.set_defaults(run_command=module.run)
            module.add_arguments(command)
    return parser


def _epilog(examples: str) -> str:
    return "examples:\n" + "".join(f"  {line.strip()}\n" for line in examples.strip().splitlines())


def _parse(arguments: Sequence[str]) -> argparse.Namespace:
    """The command line comes after a repository's options, and so overrules them or adds to them."""
    parser = build_parser(arguments[:1])
    options = parser.parse_args(arguments)
    if file := find_options_file(options):
        from daverify.cli.repository import arguments_in

        options = parser.parse_args([arguments[0], *arguments_in(file, options), *arguments[1:]])
        options.options_file = file
    return options


def main(arguments: Sequence[str]) -> int:
    try:
        try:
            options = _parse(arguments)
            code: int = options.run_command(options)
        except SystemExit as stop:
            code = stop.code if isinstance(stop.code, int) else 2
        sys.stdout.flush()
    except KeyboardInterrupt:
        print("daverify: interrupted", file=sys.stderr)
        return _INTERRUPTED
    except BrokenPipeError:
        return _PIPE_CLOSED
    except Exception as error:
        if (
            sys.platform == "win32"
            and isinstance(error, OSError)
            and error.errno == errno.EINVAL
            and not error.filename
        ):
            return _PIPE_CLOSED  # That is how Windows reports it.
        if os.environ.get("DAVERIFY_TRACEBACK"):
            raise
        expected = isinstance(error, UsageError | ClusterError | OSError)
        print(
            f"daverify: {safe(f'error: {error}' if expected else f'internal error: {error!r}')}",
            file=sys.stderr,
        )
        return 2
    return code


def run() -> NoReturn:
    collect_garbage_rarely()
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    code = main(sys.argv[1:])
    if code in (_INTERRUPTED, _PIPE_CLOSED):
        os._exit(code)  # A normal exit would flush into the closed pipe, or wait for Z3.
    gc.freeze()  # Spares the exit a walk over every tree.
    sys.exit(code)
