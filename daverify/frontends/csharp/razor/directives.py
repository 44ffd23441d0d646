"""Razor's directives of one line. The build reads those of the imports, and the front end all of them."""

import re

# No directive of Razor's own: a preamble names the file's class with it.
CLASS = "class"
_IMPORTED = (
    "using",
    "inject",
    "inherits",
    "namespace",
    "model",
    "addTagHelper",
    "removeTagHelper",
    "tagHelperPrefix",
)
_OF_BOTH = ("using", "inject", "inherits", "implements", "namespace", "page", "attribute")
OF_COMPONENTS = {*_OF_BOTH, "typeparam", "layout", "rendermode", "preservewhitespace"}
OF_VIEWS = {*_OF_BOTH, *_IMPORTED}

# The value ends before a comment or a semicolon.
VALUE = r"[ \t]*+((?:(?!@\*|//|;)[^\n])*)"
_LINE = re.compile(rf"@\*(?s:.*?)(?:\*@|\Z)|^[ \t]*+@(\w+)(?=[ \t]){VALUE}", re.MULTILINE)


def directives_of(text: str) -> list[tuple[str, str]]:
    return [(name, value.strip()) for name, value in _LINE.findall(text) if name]


def imported_directives(text: str) -> list[tuple[str, str]]:
    """Those of an `_Imports.razor` or `_ViewImports.cshtml` that the files below it get."""
    return [
        (name, value) for name, value in directives_of(text) if name in _IMPORTED and value[:1] not in "("
    ]


def identifier(name: str) -> str:
    """As Razor spells the name of a file or a folder."""
    return re.sub(r"\W|^(?=\d)", "_", name)
