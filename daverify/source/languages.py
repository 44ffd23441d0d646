"""Which language a file is in, by its name."""

from pathlib import PurePath

LANGUAGES = {".cs": "csharp", ".java": "java"}


def language_of(path: str) -> str | None:
    return LANGUAGES.get(PurePath(path).suffix.lower())
