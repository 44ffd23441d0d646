"""Which language a file is in, by its name."""

RAZOR = (".razor", ".cshtml")
LANGUAGES = {".cs": "csharp", ".java": "java"} | dict.fromkeys(RAZOR, "csharp")


def is_razor(path: str) -> bool:
    return path.lower().endswith(RAZOR)


def is_assembly(path: str) -> bool:
    return path.lower().endswith((".dll", ".exe"))


def language_of(path: str) -> str | None:
    return LANGUAGES.get(path[path.rfind(".") :].lower())
