"""`daverify.toml`: a repository's own options. Its keys are the long options of `prove`.

It may come from a stranger, so it starts nothing, and nothing is written outside its folder.
"""

import argparse
import difflib
import os
import re
import tomllib
from collections.abc import Iterator
from pathlib import Path

from daverify.cli import prove
from daverify.cli.options import UsageError
from daverify.program.workers.pool import usable_cores
from daverify.source.discovery import read_bytes
from daverify.source.text import Source

MOST_BYTES = 2**20
# Other commands read this table.
_CITATION = "citation"
_REFUSED = {"help", "scheduler", "no-toml"}
_READ, _WRITTEN = ("reference", "facts"), ("out", "reproduce", "root")
# These say how `prove` runs and reports. Other commands take only the options that choose what is proved.
_OF_PROVE_ALONE = {"out", "format", "method", "jobs", "no-certificates", "no-cache", "reproduce"}


def arguments_in(file: str, options: argparse.Namespace) -> list[str]:
    """As a command line for the command that has these `options`."""
    text, table = _read(file)
    parser = argparse.ArgumentParser(exit_on_error=False)
    prove.add_arguments(parser)
    actions = {name[2:]: each for each in parser._actions for name in each.option_strings if name[:2] == "--"}
    arguments = []
    for key, value in table.items():
        if key == _CITATION:
            continue
        try:
            own = list(_arguments(key, value, actions, Path(file).parent))
            parser.parse_args([*own, "."])
        except (ValueError, argparse.ArgumentError) as error:
            found = re.search(rf"""(?m)^[ \t\[]*["']?({re.escape(key)})["']?[ \t]*[=.\]]""", text.text)
            line, column = text.position(found.start(1) if found else 0)
            raise UsageError(f"{file}({line},{column}): {key}: {getattr(error, 'message', error)}") from None
        if options.command_name == "prove" or (actions[key].dest in options and key not in _OF_PROVE_ALONE):
            arguments += own
    return arguments


def _read(file: str) -> tuple[Source, dict[str, object]]:
    try:
        if len(data := read_bytes(file)) > MOST_BYTES:
            raise OSError(f"it is larger than the limit of {MOST_BYTES >> 20} MiB")
        return (source := Source(file, data)), tomllib.loads(source.text)
    except OSError as error:
        raise UsageError(f"{file}: cannot read the file: {error.strerror or error}") from None
    except (ValueError, RecursionError) as error:
        found = re.fullmatch(r"(?s)(.*) \(at line (\d+), column (\d+)\)", str(error))
        place, message = (f"({found[2]},{found[3]})", found[1]) if found else ("", error)
        raise UsageError(f"{file}{place}: not valid TOML: {message}") from None


def _arguments(key: str, value: object, actions: dict[str, argparse.Action], folder: Path) -> Iterator[str]:
    if key in _REFUSED:
        raise ValueError("only the command line can give this option")
    if key not in actions:
        near = difflib.get_close_matches(key, actions.keys() - _REFUSED, 1)
        raise ValueError("`prove` has no such option" + "".join(f" (did you mean {each}?)" for each in near))
    if actions[key].nargs == 0:
        if not isinstance(value, bool):
            raise ValueError("its value is true or false")
        yield from [f"--{key}"] * value
        return
    if key == "property" and isinstance(value, dict):
        value = [f"{name}={_text(each)}" for name, each in value.items()]
    is_list = isinstance(actions[key].default, list)
    for each in value if is_list and isinstance(value, list) else [value]:
        if isinstance(each, bool):
            raise ValueError("its value is a string or a number")
        yield f"--{key}={_checked(key, _text(each), folder)}"


def _text(value: object) -> str:
    if not isinstance(value, str | int | float) or not str(value).isprintable():
        raise ValueError("its value is a string or a number, without control characters")
    return str(value).lower() if isinstance(value, bool) else str(value)


def _checked(key: str, value: str, folder: Path) -> str:
    """A path starts at the file's folder."""
    if key == "jobs" and value.isdecimal():
        return str(min(int(value), usable_cores()))
    if key not in _READ + _WRITTEN:
        return value
    path, top = folder / value.replace("\\", "/"), Path(os.path.realpath(folder))
    real = Path(os.path.realpath(path))
    if key in _WRITTEN and (
        not real.is_relative_to(top) or ".git" in map(str.lower, real.relative_to(top).parts)
    ):
        raise ValueError(f"{value!r} is outside the repository")
    return str(path)
