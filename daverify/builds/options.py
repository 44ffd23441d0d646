"""The values of options that builds also set, as the compilers spell them."""

import re

from daverify.builds.model import RequestError
from daverify.ir.surroundings import LANGUAGE_VERSIONS

_NEWEST = ("latest", "latestmajor", "default", "preview")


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
