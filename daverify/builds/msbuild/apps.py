"""A file-based app: the project that `dotnet run FILE` makes of the `#:` lines of a C# file."""

import re

from daverify.builds.disk import folder_of, isdir, join, stem_of
from daverify.builds.markup import Element
from daverify.builds.msbuild.properties import escape
from daverify.builds.reading import BuildError, Reading, quoted

# A directive, or what may stand between two. The first token of the program ends them.
_HEAD = re.compile(r"#:[ \t]*(\w*)(.*)|\s+|//.*|/\*(?s:.*?)\*/|#.*")
_DEFAULTS = {"OutputType": "Exe", "ImplicitUsings": "enable", "Nullable": "enable", "PublishAot": "true"}
_FRAMEWORK = "net$(BundledNETCoreAppTargetFrameworkVersion)"


def app_project(reading: Reading, file: str) -> Element:
    def element(tag: str, line: int = 1, text: str = "", **attributes: str) -> Element:
        made = Element(tag, attributes, file, line)
        made.text = text
        return made

    name = escape(stem_of(file))
    defaults = _DEFAULTS | {"AssemblyName": name, "RootNamespace": name, "FileBasedProgram": "true"}
    defaults["EnableDefaultCompileItems"] = "false"
    early, settings, items = element("PropertyGroup"), element("PropertyGroup"), element("ItemGroup")
    early.children = [element(tag, text=value) for tag, value in defaults.items()]
    settings.children = [element("TargetFramework", text=_FRAMEWORK, Condition="'$(TargetFramework)' == ''")]
    sdks = []
    for kind, value, line in _directives(reading.text(file)):
        first, sign, rest = map(str.strip, value.partition("=" if kind == "property" else "@"))
        if kind == "sdk" and first:
            sdks.append(first)
        elif kind == "property" and sign and first:
            settings.children.append(element(first, line, rest))
        elif kind == "package" and first:
            items.children.append(element("PackageReference", line, Include=first, Version=rest))
        elif kind in ("project", "ref") and value:
            items.children.append(element("ProjectReference", line, Include=_project(reading, file, value)))
        elif kind in ("include", "exclude") and value:
            tag = "Compile" if value.lower().endswith(".cs") else "Content"
            items.children.append(element(tag, line, **{"Include" if kind == "include" else "Remove": value}))
        else:
            raise BuildError(file, f"{quoted(f'#:{kind} {value}')} is no directive of a file-based app", line)
    items.children.append(element("Compile", Include=escape(file)))
    before, after = (
        [element("Import", Sdk=sdk, Project=f"Sdk.{ending}") for sdk in sdks or ["Microsoft.NET.Sdk"]]
        for ending in ("props", "targets")
    )
    root = element("Project")
    root.children = [early, *before, settings, items, *after]
    return root


def _directives(text: str) -> list[tuple[str, str, int]]:
    found, position, line = [], 0, 1
    while match := _HEAD.match(text, position):
        if match[1] is not None:
            found.append((match[1], match[2].strip(), line))
        position, line = match.end(), line + match[0].count("\n")
    return found


def _project(reading: Reading, file: str, written: str) -> str:
    """A folder stands for the one project in it."""
    path = reading.disk.locate(folder_of(file), written)
    projects = [name for name in reading.disk.files(path) if name.endswith("proj")] if isdir(path) else []
    return escape(join(path, projects[0])) if len(projects) == 1 else written
