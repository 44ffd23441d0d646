"""How to call a compiler and read its output. Built-in adapters and users' files have the same TOML form."""

import re
import tomllib
from dataclasses import MISSING, dataclass, fields, replace
from pathlib import Path
from typing import NamedTuple

from daverify.audit.program import SUFFIXES
from daverify.source.text import Source

BUILT_IN = ("mcs", "csc", "javac", "ecj")
UNASSIGNED = "unassigned"
REASSIGNED = "reassigned"
FLOW = "flow"
UNSUPPORTED = "unsupported"
UNRELATED = "unrelated"
CRASH = "crash"

_FOLDER = Path(__file__).with_name("adapters")
_PATTERNS = ("error", "unassigned", "reassigned", "flow", "unsupported", "crash")
_LISTS = (
    "command",
    "arguments",
    "plain_arguments",
    "version_arguments",
    "class_arguments",
    "debug_arguments",
    "release_arguments",
    "program_arguments",
    "levels",
    "symbols",
    "environment",
    "tracing",
)
_NEVER = "(?!)"


class AuditError(Exception):
    """The audit cannot start or go on. The message tells the user what to do about it."""


class CompilerError(NamedTuple):
    """One error that a compiler printed. `file` and `variable` are empty where it named none."""

    file: str
    line: int
    topic: str
    variable: str
    message: str


@dataclass(frozen=True)
class Adapter:
    name: str
    language: str
    command: tuple[str, ...]
    error: str
    unassigned: str
    reassigned: str = _NEVER
    flow: str = _NEVER
    unsupported: str = _NEVER
    crash: str = _NEVER
    arguments: tuple[str, ...] = ()
    plain_arguments: tuple[str, ...] | None = None
    version_arguments: tuple[str, ...] = ("--version",)
    class_arguments: tuple[str, ...] = ()
    debug_arguments: tuple[str, ...] = ()
    release_arguments: tuple[str, ...] = ()
    program_arguments: tuple[str, ...] = ()
    levels: tuple[str, ...] = ()
    define: str = ""
    symbols: tuple[str, ...] = ()
    environment: tuple[str, ...] = ()
    tracing: tuple[str, ...] = ()
    language_version: int = 0
    install: str = ""

    def errors(self, output: str) -> list[CompilerError]:
        return [
            self._classify(found["file"] or "", found["line"] or "", found["message"] or "")
            for found in re.finditer(self.error, output, re.MULTILINE)
        ]

    def comparing(self, flow_errors: bool) -> "Adapter":
        """Unless they are compared, the other errors of flow analysis are unrelated ones."""
        if flow_errors and self.flow == _NEVER:
            raise AuditError(f"--flow-errors needs the key 'flow' in the adapter of {self.name}")
        return self if flow_errors else replace(self, flow=_NEVER)

    @property
    def has_flow_errors(self) -> bool:
        return self.flow != _NEVER

    def crash_lines(self, output: str) -> list[str]:
        return [line for line in output.splitlines() if re.search(self.crash, line)]

    def _classify(self, file: str, line: str, message: str) -> CompilerError:
        number = int(line) if line.isdecimal() else 0
        for topic, pattern in (
            (UNASSIGNED, self.unassigned),
            (REASSIGNED, self.reassigned),
            (FLOW, self.flow),
        ):
            if file and (found := re.search(pattern, message)):
                return CompilerError(file, number, topic, found.groupdict().get("variable") or "", message)
        others = ((CRASH, self.crash), (UNSUPPORTED, self.unsupported), (UNRELATED, ""))
        topic = next(topic for topic, pattern in others if re.search(pattern, message))
        return CompilerError(file, number, topic, "", message)


def load_adapter(name_or_path: str) -> Adapter:
    """A built-in adapter by its name, or the one that a TOML file describes."""
    path = _FOLDER / f"{name_or_path}.toml" if name_or_path in BUILT_IN else Path(name_or_path)
    if not path.is_file():
        raise AuditError(f"'{name_or_path}' is neither a config file nor one of {', '.join(BUILT_IN)}")
    settings = _read(path)
    if (base := settings.pop("like", None)) is not None:
        if base not in BUILT_IN:
            raise AuditError(f"{path}: 'like' must be one of {', '.join(BUILT_IN)}")
        inherited = _read(_FOLDER / f"{base}.toml") | {"install": ""}
        if "arguments" in settings:  # The plain ones are a part of those that it replaces.
            inherited.pop("plain_arguments")
        settings = inherited | settings
    settings.setdefault("name", re.sub(r"[^\w.+-]", "_", path.stem))
    if problem := _problem(settings):
        raise AuditError(f"{path}: {problem}")
    values = {key: tuple(value) if isinstance(value, list) else value for key, value in settings.items()}
    return Adapter(**values)  # type: ignore[arg-type]  # _problem has checked each value's type.


def _read(path: Path) -> dict[str, object]:
    try:
        return tomllib.loads(Source(path.name, path.read_bytes()).text)
    except (OSError, ValueError, RecursionError) as error:
        raise AuditError(f"{path}: {error}") from None


def _problem(settings: dict[str, object]) -> str | None:
    known = {field.name: field.default is MISSING for field in fields(Adapter)}
    for key, value in settings.items():
        if key not in known:
            return f"unknown key '{key}'; the keys are like, {', '.join(known)}"
        if problem := _value_problem(key, value):
            return f"'{key}' {problem}"
    if missing := [key for key, required in known.items() if required and not settings.get(key)]:
        return f"missing {', '.join(map(repr, missing))}"
    return None


def _value_problem(key: str, value: object) -> str | None:
    if key in _LISTS:
        if not isinstance(value, list) or not all(isinstance(item, str) for item in value):
            return "must be a list of strings"
        is_malformed = key in ("environment", "tracing") and not all(re.match(r"\w+=", one) for one in value)
        return "must be a list of NAME=value" if is_malformed else None
    if key == "language_version":
        return None if type(value) is int and value > 0 else "must be a whole number, such as 7 or 17"
    if not isinstance(value, str):
        return "must be a string"
    if key == "language" and value not in SUFFIXES:
        return f"must be {' or '.join(SUFFIXES)}"
    if key == "name" and not re.fullmatch(r"\w[\w.+-]*", value):
        return "names a folder, so it may hold only letters, digits and . + - _"
    if key in _PATTERNS:
        try:
            groups = re.compile(value).groupindex
        except re.error as error:
            return f"is no regular expression: {error}"
        if key == "error" and not {"file", "line", "message"} <= groups.keys():
            return "needs the groups (?P<file>...), (?P<line>...) and (?P<message>...)"
    return None
