"""What the readers of builds share: the disk, the result that each gives, and what they could not do."""

import json
import re
from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager, suppress
from typing import Any, TypeVar, cast

from daverify.builds.disk import Disk, WildcardError, folder_of, name_of, upwards
from daverify.builds.model import Request, Unproved
from daverify.builds.options import nearest_version
from daverify.ir.warnings import WarningLevels
from daverify.source.discovery import read_bytes
from daverify.source.encodings import codec_of
from daverify.source.text import Source

_T = TypeVar("_T")
_MOST_QUOTED = 200
# The kind of a note on a reference that a restore would download.
PACKAGE = "package"


class BuildError(Exception):
    """A build file cannot be read."""

    def __init__(self, file: str, message: str, line: int = 1, column: int = 1) -> None:
        super().__init__(file, message, line, column)
        self.file, self.message, self.line, self.column = file, message, line, column


class Target:
    """A compilation while its build is read. All paths are absolute, and no source is opened yet.

    `variant` tells apart the targets of one build file.
    """

    def __init__(self, file: str, language: str, variant: str = "") -> None:
        self.file = file
        self.language, self.variant = language, variant
        self.assembly = self.implied = ""
        self.checks_overflow = False
        self.framework: str | None = None
        self.language_version: str | None = None
        self.encoding: str | None = None
        self.sources: list[str] = []
        self.context: list[str] = []
        self.symbols: set[str] = set()
        self.references: list[Target] = []
        self.libraries: list[str] = []
        self.generators: list[str] = []
        # (reason, kind), to be listed only if this target is proved.
        self.notes: list[tuple[str, str]] = []
        self.configuration: str | None = None
        self.properties = ""
        self.unproved: list[Unproved] = []
        self.warnings: WarningLevels = ()
        # By the path of a Razor file: see `Source.preamble`.
        self.preambles: dict[str, str] = {}

    def note(self, reason: str, kind: str = "setting") -> None:
        self.notes.append((reason, kind))

    def lacks(self, reference: str, why: str = "was not found", kind: str = "reference") -> None:
        self.note(f"the reference {quoted(reference)} {why}", kind)

    def set_version(self, written: str) -> None:
        self.language_version = nearest_version(self.language, written)
        if written and self.language_version is None:
            self.note(f"the language version {quoted(written)} is not known, so the newest is used")

    def set_encoding(self, written: str) -> None:
        try:
            self.encoding = codec_of(written) if written else None
        except ValueError:
            self.note(f"the encoding {quoted(written)} is not known (use --encoding)")


def quoted(text: str) -> str:
    text = " ".join(text.split())
    return f"`{text[:_MOST_QUOTED]}...`" if len(text) > _MOST_QUOTED else f"`{text}`"


class Reading:
    def __init__(self, request: Request) -> None:
        self.request = request
        self.disk = Disk()
        self.build_files: set[str] = set()
        self.errors: list[BuildError] = []
        # (file, reason, kind)
        self.notes: list[tuple[str, str, str]] = []
        # Every framework that a build offers, to answer a wrong --framework.
        self.frameworks: set[str] = set()
        # The folders that `dotnet new` copies, and those that the user named.
        self.templates: set[str] = set()
        self.searched: set[str] = set()
        self._claims: dict[tuple[str, str], str | None] = {}
        self._known: dict[Hashable, Any] = {}

    def once(self, key: Hashable, make: Callable[[], _T]) -> _T:
        if key not in self._known:
            self._known[key] = make()
        return cast(_T, self._known[key])

    def claim(self, folder: str, language: str, reason: str) -> None:
        """A source in this folder that no build compiles is left out, for this reason."""
        self._claims.setdefault((folder, language), reason)

    def disclaim(self, folder: str, language: str) -> None:
        """The build may compile more in this folder than could be read, so nothing in it is left out."""
        self._claims[folder, language] = None

    def claim_on(self, path: str, language: str, within: str = "") -> str | None:
        keys = ((folder, language) for folder in upwards(path) if len(folder) >= len(within))
        return next((self._claims[key] for key in keys if key in self._claims), None)

    @contextmanager
    def attempt(self, file: str, language: str) -> Iterator[None]:
        """A build that cannot be read is an error, and its sources are taken as under no build."""
        try:
            yield
        except (BuildError, WildcardError, RecursionError) as error:
            message = "it is nested too deeply" if isinstance(error, RecursionError) else str(error)
            self.errors.append(error if isinstance(error, BuildError) else BuildError(file, message))
            self.disclaim(folder_of(file), language)

    @contextmanager
    def doing_without(self) -> Iterator[None]:
        """For a file that is no part of the build, and only helps to find a reference."""
        try:
            yield
        except BuildError as error:
            self.notes.append((error.file, f"line {error.line} is not read: {error.message}", "reference"))

    def text(self, path: str, *, recorded: bool = True) -> str:
        """A file of a package cache is not `recorded` among the build's files."""
        try:
            data = read_bytes(path)
        except (OSError, ValueError) as error:
            raise BuildError(
                path, f"cannot read the file: {getattr(error, 'strerror', '') or error}"
            ) from None
        if recorded:
            self.build_files.add(path)
        encoding = None
        if declared := re.match(rb"<\?xml[^>]*encoding=['\"](?!(?i:utf))([\w-]+)", data):
            with suppress(ValueError):
                encoding = codec_of(declared[1].decode())
        return Source(name_of(path), data, encoding).text

    def json(self, path: str, *, recorded: bool = True) -> dict[str, Any]:
        """Allows comments and a last comma, as the tools do."""
        text = self.text(path, recorded=recorded)
        try:
            try:
                value = json.loads(text, strict=False)
            except json.JSONDecodeError:
                value = json.loads(_LENIENT.sub(_blank, _LENIENT.sub(_blank, text)), strict=False)
        except json.JSONDecodeError as error:
            raise BuildError(path, f"not valid JSON: {error.msg}", error.lineno, error.colno) from None
        except (RecursionError, ValueError):
            raise BuildError(path, "the JSON is nested too deeply, or has too long a number") from None
        if not isinstance(value, dict):
            raise BuildError(path, "not a JSON object")
        return value


_LENIENT = re.compile(r'("(?:[^"\\]|\\.)*+"?)|//.*|/\*(?s:.*?)(?:\*/|\Z)|,(?=\s*+[]}])')


def _blank(found: re.Match[str]) -> str:
    return found[1] or re.sub(".", " ", found[0])


def table(value: object, *keys: str) -> dict[str, Any]:
    """The JSON object under these keys, or an empty one."""
    for key in keys:
        value = value.get(key) if isinstance(value, dict) else None
    return value if isinstance(value, dict) else {}


def strings(value: object) -> list[str]:
    return [item for item in value if isinstance(item, str)] if isinstance(value, list) else []


def numbers(version: str) -> tuple[int, ...]:
    """What versions are ordered by: `v4.7.2-beta` is (4, 7, 2), and `8.0` is (8,)."""
    found = re.match(r"[vV]?([0-9]{1,12}(?:\.[0-9]{1,12})*)", version.strip())
    parts = [int(part) for part in found[1].split(".")] if found else []
    while parts and not parts[-1]:
        parts.pop()
    return tuple(parts)
