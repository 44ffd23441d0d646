"""The `dependencies` block of a Gradle project, with the names of its version catalogue."""

import re
from typing import Any, NamedTuple

from daverify.builds.disk import exists, full
from daverify.builds.jvm.pom import Dependency
from daverify.builds.jvm.script import UNSURE, is_text
from daverify.builds.jvm.settings import Build, Project
from daverify.builds.jvm.subjects import source_set_of
from daverify.builds.reading import Reading, strings, table

_CONFIGURATION = re.compile(
    r"(?i)(\w*?)(implementation|api|compileOnlyApi|compileOnly|compile|provided|optional|annotationProcessor|apt)"
)
_PASSED_ON = ("api", "compile", "compileonlyapi")


class Declared(NamedTuple):
    """One dependency, which is a project, a library by its coordinates, some files, or not understood.

    `source_set` is empty for `main`. `part` is the source set of the other project.
    """

    written: str
    source_set: str
    is_processor: bool
    is_passed_on: bool
    project: str = ""
    part: str = "main"
    dependency: Dependency | None = None
    files: list[str] | None = None


def declared_in(reading: Reading, build: Build, project: Project) -> list[Declared]:
    found: list[Declared] = []
    for statement in project.statements:
        path = [part for part in statement.path if part != UNSURE]
        named = _CONFIGURATION.fullmatch(path[-1]) if path[-2:-1] == ["dependencies"] else None
        if not named or "buildscript" in path or not statement.value:
            continue
        kind, tokens = named[2].lower(), [token for token in statement.value if token not in ("(", ")")]
        suite = source_set_of(statement)
        entry = Declared(
            "".join(statement.value),
            suite.name if suite else named[1],
            kind in ("annotationprocessor", "apt"),
            kind in _PASSED_ON,
        )
        if tokens != ["project"]:  # A suite sees `main` anyway.
            found += _read(reading, build, project, entry, tokens)
    return found


def _read(
    reading: Reading, build: Build, project: Project, entry: Declared, tokens: list[str]
) -> list[Declared]:
    texts = [project.text(token) for token in tokens if is_text(token)]
    scope = "import" if tokens[:1] in (["platform"], ["enforcedPlatform"]) else ""
    part = "testFixtures" if tokens[:1] == ["testFixtures"] else "test" if "output" in tokens else "main"
    if "project" in tokens[:2] and texts:
        path = texts[0] if texts[0].startswith(":") else f"{project.path.rstrip(':')}:{texts[0]}"
        return [entry._replace(project=path if path in build.projects else f":{texts[0]}", part=part)]
    code = "".join(tokens[bool(scope) or part == "testFixtures" :])
    if code.startswith("projects."):
        paths = {_plain(path): path for path in build.projects}
        return [entry._replace(project=paths.get(_plain(code.removeprefix("projects.")), ""), part=part)]
    if tokens[:1] == ["fileTree"]:
        folder = full(project.folder, next((text for text in texts if "*" not in text), "libs"))
        return [
            entry._replace(
                files=[file for ending in (".jar", ".aar") for file in reading.disk.below(folder, ending)]
            )
        ]
    if tokens[:1] == ["files"]:
        files = [full(project.folder, text) for text in texts]
        return [
            entry._replace(written=text, files=[file] if exists(file) else None)
            for text, file in zip(texts, files, strict=True)
        ] or [entry]
    if code.startswith("libs."):
        coordinates = _of_catalogue(build.catalogue, code.removeprefix("libs.").removesuffix(".get"))
    elif "name" in tokens and "group" in tokens:
        values = {
            key: project.text(value) for key, value in zip(tokens, tokens[2:], strict=False) if is_text(value)
        }
        coordinates = [":".join(values.get(key, "") for key in ("group", "name", "version"))]
    else:
        coordinates = [text for text in texts or [project.variable(code) or ""] if ":" in text]
    parts = [[*text.partition("@")[0].split(":"), "", ""] for text in coordinates]
    dependencies = [Dependency(group, name, version, scope, rest[0]) for group, name, version, *rest in parts]
    return [entry._replace(dependency=each) for each in dependencies] or [entry]


def _plain(name: str) -> str:
    return re.sub(r"[\W_]", "", name).lower()


def _of_catalogue(catalogue: dict[str, Any], accessor: str) -> list[str]:
    libraries = {_plain(name): entry for name, entry in table(catalogue, "libraries").items()}
    bundles = {
        _plain(f"bundles{name}"): strings(names) for name, names in table(catalogue, "bundles").items()
    }
    coordinates = []
    for entry in (libraries.get(_plain(name)) for name in bundles.get(_plain(accessor), [accessor])):
        if isinstance(entry, dict):
            version = entry.get("version", "")
            version = table(catalogue, "versions").get(str(table(version).get("ref")), version)
            module = entry.get("module") or f"{entry.get('group')}:{entry.get('name')}"
            entry = f"{module}:{version if isinstance(version, str) else ''}"
        if isinstance(entry, str) and ":" in entry:
            coordinates.append(entry)
    return coordinates
