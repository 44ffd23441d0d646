"""Which language a file is in, by its name."""

LANGUAGES = {".cs": "csharp", ".java": "java"}


def is_assembly(path: str) -> bool:
    return path.lower().endswith((".dll", ".exe"))


def language_of(path: str) -> str | None:
    return LANGUAGES.get(path[path.rfind(".") :].lower())
