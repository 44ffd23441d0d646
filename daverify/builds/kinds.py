"""Which kind of build a file belongs to, by its name. A kind is the name of the module that reads it."""

import re
from pathlib import PurePath

from daverify.source.text import Source

# In this order: a reader may claim a folder, and so overrule the build files of later readers in it.
LANGUAGES = {
    "unity.project": "csharp",
    "msbuild.solution": "csharp",
    "jvm.maven": "java",
    "jvm.gradle": "java",
}
_BY_ENDING = {
    (".asmdef", "projectversion.txt"): "unity.project",
    (".csproj", ".sln", ".slnx", ".slnf"): "msbuild.solution",
    ("pom.xml",): "jvm.maven",
    (".gradle", ".gradle.kts"): "jvm.gradle",
}
_BEFORE_APP_DIRECTIVE = re.compile(r"(?:\s++|//.*+|/\*(?s:.*?)\*/|#(?![:!]).*+)*+#[:!]")


def kind_of(path: str) -> str | None:
    lower = path.lower()
    for endings, kind in _BY_ENDING.items():
        if lower.endswith(endings):
            return kind
    return None


def kind_of_named(path: str) -> str | None:
    """A POM that the user names may be called anything."""
    return kind_of(path) or ("jvm.maven" if PurePath(path).suffix.lower() in (".xml", ".pom") else None)


def is_file_based_app(source: Source) -> bool:
    """Whether a C# file starts with the directives of `dotnet run FILE`."""
    return source.path.lower().endswith(".cs") and bool(_BEFORE_APP_DIRECTIVE.match(source.text))
