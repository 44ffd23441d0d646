"""What a build tells the compiler, apart from the sources."""

from typing import NamedTuple

from daverify.formats.jvm.data import NEWEST_RELEASE
from daverify.formats.library import Library
from daverify.ir.warnings import WarningLevels

# Oldest first. The last one is the default.
LANGUAGE_VERSIONS = {
    "csharp": ("7.3", "8", "9", "10", "11", "12", "13", "14"),
    "java": tuple(map(str, range(8, NEWEST_RELEASE + 1))),
    "cil": ("ECMA-335",),
}


class Referenced(NamedTuple):
    """A project that the compilation refers to: its assembly's name, and what each of its files declares."""

    name: str
    declarations: tuple[bytes, ...]


class Surroundings(NamedTuple):
    """`language_version` is one of `LANGUAGE_VERSIONS`, or None for the newest.

    `generators` names the source generators and annotation processors that the build may run. `lombok` has
    the text of each `lombok.config` with its folder, which is spelt as in `Source.path` ("" is the root).
    """

    name: str = ""
    language_version: str | None = None
    referenced: tuple[Referenced, ...] = ()
    libraries: tuple[Library, ...] = ()
    generators: tuple[str, ...] = ()
    lombok: tuple[tuple[str, str], ...] = ()
    checks_overflow: bool = False
    warnings: WarningLevels = ()


NO_BUILD = Surroundings()
