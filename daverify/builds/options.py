"""The values of options that builds also set, as the compilers spell them."""

import re

from daverify.builds.model import RequestError
from daverify.ir.surroundings import LANGUAGE_VERSIONS

_NEWEST = ("latest", "latestmajor", "default", "preview")
_PROPERTY = r"[A-Za-z_][A-Za-z0-9_-]*"


def _plain(language: str, written: str) -> str:
    written = written.strip().lower()
    if written in _NEWEST:
        return LANGUAGE_VERSIONS[language][-1]
    return (written.removeprefix("1.") if language == "java" else written).removesuffix(".0")


def nearest_version(language: str, written: str) -> str | None:
    """A build's version. One that is older than all known ones has the rules of the oldest."""
    versions, plain = LANGUAGE_VERSIONS[language], _plain(language, written).removeprefix("iso-")
    if plain in versions:
        return plain
    return versions[0] if re.fullmatch(r"[1-7](\.[0-9])?", plain) else None


def split_properties(written: str) -> list[tuple[str, str]]:
    """`A=1;B=x;y` sets two properties. Raises `ValueError`."""
    parts = re.split(rf"[;,]\s*(?={_PROPERTY}=)", written.removeprefix(":"))
    pairs = [part.partition("=") for part in parts]
    if not pairs[0][1]:
        raise ValueError(f"{written!r} is not NAME=VALUE")
    return [checked_property(name.strip(), value.strip('"')) for name, _, value in pairs]


def checked_configuration(name: str) -> str:
    if not re.fullmatch(r"\w[\w .+-]*", name):
        raise ValueError(f"{name!r} is not the name of a configuration")
    return name


def checked_property(name: str, value: str) -> tuple[str, str]:
    """A `=` in the value is escaped as in MSBuild, so that a list of properties can be split again."""
    if not re.fullmatch(_PROPERTY, name):
        raise ValueError(f"{name!r} is not the name of a property")
    if not value.isprintable():
        raise ValueError(f"the value of {name} has a control character")
    return name, value.replace("=", "%3D")


def chosen_versions(written: str, languages: set[str]) -> dict[str, str]:
    """The user's version, for each of these languages that has it."""
    chosen = {
        language: version
        for language in languages
        if (version := _plain(language, written)) in LANGUAGE_VERSIONS[language]
    }
    if languages and not chosen:
        known = "; ".join(
            f"{'C#' if language == 'csharp' else 'Java'} has {', '.join(LANGUAGE_VERSIONS[language])}"
            for language in sorted(languages)
        )
        raise RequestError(f"there is no language version {written!r}: {known}")
    return chosen
