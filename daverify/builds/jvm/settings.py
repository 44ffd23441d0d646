"""A Gradle build: its projects as settings.gradle lists them, and the statements that apply to each."""

import os
import re
import tomllib
from collections.abc import Sequence
from typing import Any

from daverify.builds.disk import folder_of, full, is_inside, isfile, join, name_of
from daverify.builds.jvm.script import UNSURE, Statement, bare, is_text, statements
from daverify.builds.reading import BuildError, Reading, table

SETTINGS = ("settings.gradle", "settings.gradle.kts")
SCRIPTS = ("build.gradle", "build.gradle.kts")
_ROOT_FOLDER = {"rootDir", "rootProject.projectDir", "rootProject.rootDir", "settingsDir"}
_PREFIX = re.compile(r"^(?:(?:rootProject|project|ext|extra|properties)\.)+")
_WRAPPERS = {"file", "files", "File", "new", "listOf", "setOf", "arrayOf", "mutableListOf", "mutableSetOf"}
_PLUGIN_FOLDERS = ("buildSrc", "build-logic", "gradle/plugins")
_MOST_SCRIPTS = 200
_MOST_CHARACTERS = 1_000


def first_file(folder: str, names: Sequence[str]) -> str | None:
    return next(filter(isfile, (join(folder, name) for name in names)), None)


class Project:
    """`path` is Gradle's, such as `:app`. `file` is the project's script, or else the settings."""

    def __init__(self, path: str, folder: str, top: str) -> None:
        self.path, self.folder, self.top = path, folder, top
        self.file = ""
        self.statements: list[Statement] = []
        self.variables: dict[str, str] = {}
        # The statements that apply a script which could not be read.
        self.unread: list[Statement] = []
        self._assigned: set[str] = set()

    def variable(self, name: str) -> str | None:
        if name.removeprefix("project.") in _ROOT_FOLDER:
            return self.top
        name = _PREFIX.sub("", name.removesuffix(".get").removesuffix(".toInt").removesuffix(".path"))
        own = {
            "projectDir": self.folder,
            "buildDir": join(self.folder, "build"),
            "name": name_of(self.folder),
        }
        return self.variables.get(name, own.get(name))

    def text(self, token: str) -> str:
        """A string's value. A variable that is not known stays as `${name}`."""
        if not token.startswith('"'):
            return bare(token)

        def value(found: re.Match[str]) -> str:
            return (
                self.variable((found[1] or found[2]).strip().replace("()", ""))
                or f"${{{found[1] or found[2]}}}"
            )

        return re.sub(r"\$\{([^{}]*)\}|\$(\w+(?:\.\w+)*)", value, token[1:-1])[:_MOST_CHARACTERS]

    def texts(self, tokens: Sequence[str]) -> list[str] | None:
        """The values of a list of strings and variables, or None if anything else is in it."""
        values: list[str] = []
        joining, code = (
            "",
            " ".join(f"#{index}" if is_text(token) else token for index, token in enumerate(tokens)),
        )
        code = re.sub(
            r"\b(?:rootProject \. file \(|File \( ([\w .]+) ,)", lambda m: f"{m[1] or 'rootDir'} / ", code
        )
        for part in re.findall(r"#\d+|\w+(?: \. \w+)*|[^\s()\[\]]", code):
            if part in ("+", "/"):
                joining = part
            elif part != "," and part not in _WRAPPERS and part != "project . file":
                value = self.text(tokens[int(part[1:])]) if part[1:].isdigit() and part[0] == "#" else None
                value = self.variable(part.replace(" ", "")) if value is None else value
                if value is None or "${" in value:
                    return None
                values.append((values.pop() + joining.strip("+") if joining and values else "") + value)
                joining = ""
        return values

    def forget_assignments(self) -> None:
        self._assigned.clear()

    def add(self, statement: Statement) -> None:
        self.statements.append(statement)
        value, words = statement.value, [word for word in statement.path if word != UNSURE]
        name = _PREFIX.sub("", ".".join(words).removeprefix("buildscript."))
        known = None
        if statement.assigns and UNSURE not in statement.path and len(value) < 8:
            if "".join(value).replace(".", "").isdigit() or value[:1] == ("JavaVersion",):
                known = "".join(value)
            elif (texts := self.texts(value)) and len(texts) == 1:
                known = texts[0][:_MOST_CHARACTERS]
        # A variable has one value here, so one that changes has none.
        if known is not None and (name not in self._assigned or name == "group"):
            self.variables[name] = known
        elif value and (statement.assigns or name in self._assigned) and known != self.variables.get(name):
            self.variables.pop(name, None)
        if statement.assigns:
            self._assigned.add(name)


class Build:
    """`is_open` says that the settings include projects in a way that only Gradle can follow.

    `included` are the folders of other builds, and `substitutions` name their projects for modules.
    """

    def __init__(self, reading: Reading, top: str, root_script: str | None = None) -> None:
        self._reading, self.top = reading, top
        self.settings = first_file(top, SETTINGS)
        self.projects = {":": Project(":", top, top)}
        self.is_open = False
        self.name = name_of(top)
        self.included: list[str] = []
        self.substitutions: dict[tuple[str, str], tuple[str, str]] = {}
        self.catalogue = self._catalogue()
        self._script_names = {":": root_script} if root_script else {}
        if self.settings:
            self._read_settings(self.settings)
        for project in sorted(self.projects.values(), key=lambda project: len(project.path)):
            named = self._script_names.get(project.path)
            names = (
                [named]
                if named
                else [*SCRIPTS, *(f"{name_of(project.folder)}.gradle{k}" for k in ("", ".kts"))]
            )
            script = first_file(project.folder, names)
            project.file = script or self.settings or ""
            project.variables = self._properties(project) | project.variables
            if script:
                self._read_script(project, script, set())
        for project in self.projects.values():
            project.statements.sort(key=lambda statement: "afterEvaluate" in statement.path)

    def _statements(self, file: str) -> list[Statement]:
        return self._reading.once(("gradle", file), lambda: statements(self._reading.text(file), file))

    def _catalogue(self) -> dict[str, Any]:
        if not isfile(file := full(self.top, "gradle/libs.versions.toml")):
            return {}
        try:
            return tomllib.loads(self._reading.text(file))
        except tomllib.TOMLDecodeError as error:
            raise BuildError(file, f"not valid TOML: {error}") from None

    def _properties(self, project: Project) -> dict[str, str]:
        versions = table(self.catalogue, "versions").items()
        values = {f"libs.versions.{re.sub('[-_]', '.', name)}": str(value) for name, value in versions}
        if isfile(file := join(project.folder, "gradle.properties")):
            values |= re.findall(r"(?m)^[ \t]*([\w.-]+)[ \t]*[=:][ \t]*(.*\S)", self._reading.text(file))
        return values | self.projects[":"].variables

    def _read_settings(self, file: str) -> None:
        root = self.projects[":"]
        for statement in self._statements(file):
            root.add(statement)
            path, texts = statement.path, root.texts(statement.value)
            if path[-1:] in (("include",), ("includeFlat",)) and "pluginManagement" not in path:
                self.is_open |= texts is None
                for name in texts or ():
                    self._include(
                        name, "../" * (path[-1] == "includeFlat") + name.strip(":").replace(":", "/")
                    )
            elif path[-1:] in (("projectDir",), ("buildFileName",)):
                project = self.projects.get(":" + path[-2].strip(":")) if len(path) > 2 else None
                if not project or not texts:
                    self.is_open = True
                elif path[-1] == "projectDir":
                    project.folder = full(self.top, texts[0])
                else:
                    self._script_names[project.path] = texts[0]
            elif path[-1:] == ("apply",) and "from" in statement.value:
                self.is_open = True
            elif "includeBuild" in path and "pluginManagement" not in path:
                self._include_build(statement, texts)
            elif path == ("rootProject", "name") and texts:
                self.name = texts[0]
        hooks = [
            each._replace(path=(UNSURE, *each.path))
            for each in root.statements
            if each.path[:1] == ("gradle",)
        ]
        root.statements.clear()
        root.forget_assignments()
        if self.is_open or (
            len(self.projects) == 1 and "include" in self._reading.text(file).replace("includeBuild", "")
        ):
            self._include_all()
        for project in self.projects.values():
            project.statements += hooks

    def _include_build(self, statement: Statement, texts: list[str] | None) -> None:
        names = [bare(token) for token in statement.value if is_text(token)]
        if statement.path[-1] == "includeBuild" and texts:
            self.included.append(full(self.top, texts[0]))
        elif statement.path[-1] == "includeBuild":
            self._reading.notes.append((statement.file, f"{statement.place} needs Gradle", "reference"))
        elif "substitute" in statement.path and self.included:
            modules = [text for text in (*statement.path, *names) if ":" in text[1:] and text[0] != ":"]
            for module, path in zip(modules, [text for text in names if text[:1] == ":"], strict=False):
                group, name, *_ = module.split(":")
                self.substitutions[group, name] = self.included[-1], path

    def _include(self, name: str, folder: str) -> None:
        path = ":" + name.strip(":")
        self.projects.setdefault(path, Project(path, full(self.top, folder), self.top))

    def _include_all(self) -> None:
        """Every folder with a script, unless it is a build of its own or lies among sources or output."""
        self.is_open = True
        taken = {project.folder for project in self.projects.values()}
        files = [
            file
            for ending in (".gradle", ".gradle.kts")
            for file in self._reading.disk.below(self.top, ending)
        ]
        others = [
            folder_of(file) for file in files if name_of(file) in SETTINGS and folder_of(file) != self.top
        ]
        for file in files:
            folder = folder_of(file)
            inner = folder[len(self.top) + 1 :].replace(os.sep, ":")
            is_script = name_of(file).removesuffix(".kts") in ("build.gradle", f"{name_of(folder)}.gradle")
            is_apart = any(is_inside(folder, other) for other in others)
            if (
                is_script
                and folder not in taken
                and not is_apart
                and not re.search(r"(^|:)(src|build|buildSrc)\b", inner)
            ):
                self._include(inner, folder)
        for path in [
            path for path, each in self.projects.items() if not self._reading.disk.files(each.folder)
        ]:
            if not self._reading.disk.folders(self.projects[path].folder):
                del self.projects[path]

    def _read_script(
        self, project: Project, file: str, opened: set[object], scope: tuple[str, ...] = ()
    ) -> None:
        """`scope` is the path of the block in which the script is applied."""
        if (file, scope) in opened:
            return
        opened.add((file, scope))
        if len(opened) > _MOST_SCRIPTS:
            raise BuildError(file, f"more than {_MOST_SCRIPTS} scripts apply each other")
        for statement in self._statements(file):
            path = (*scope, *statement.path)
            scripts = self._applied(project, statement)
            for applied in scripts:
                self._read_script(
                    project, applied, opened, tuple(part for part in path[:-1] if part != "plugins")
                )
            receivers, path = self._receivers(project, path)
            is_unread = not scripts and (
                path[-2:] == ("apply", "from") or (path[-1:] == ("apply",) and "from" in statement.value)
            )
            for receiver in receivers:
                receiver.add(statement._replace(path=path))
                receiver.unread += [statement] * is_unread

    def _applied(self, project: Project, statement: Statement) -> list[str]:
        """The scripts of `apply from:`, and the build's own plugins that are written as scripts."""
        path, value = statement.path, [token for token in statement.value if token not in ("(", ")")]
        if path[-1:] == ("apply",) and value[:1] == ["from"]:
            texts = project.texts(statement.value[statement.value.index("from") + 2 :]) or []
            places = [full(folder, text) for text in texts for folder in (project.folder, self.top)]
            return list(filter(isfile, places))[:1]
        if path[-2:] == ("plugins", "id") or (path[-1:] == ("apply",) and value[:1] == ["plugin"]):
            plugins = self._reading.once(("gradle plugins", self.top), self._own_plugins)
            return [
                plugins[bare(token)] for token in value if bare(token) in plugins and "false" not in value
            ]
        return []

    @property
    def has_compiled_plugins(self) -> bool:
        """Whether it has plugins of its own that are classes, and so are not read."""
        folders = (full(self.top, folder) for folder in _PLUGIN_FOLDERS)
        return any(
            self._reading.disk.below(each, (".java", ".groovy", ".kt"), hidden=False) for each in folders
        )

    def _own_plugins(self) -> dict[str, str]:
        return {
            name_of(file).removesuffix(ending): file
            for folder in _PLUGIN_FOLDERS
            for ending in (".gradle", ".gradle.kts")
            for file in self._reading.disk.below(full(self.top, folder), ending, hidden=False)
            if f"{os.sep}src{os.sep}" in file
        }

    def _receivers(self, project: Project, path: tuple[str, ...]) -> tuple[list[Project], tuple[str, ...]]:
        """The projects that a statement configures, and its path without the words that choose them."""
        receivers, rest, position = [project], list[str](), 0
        while position < len(path):
            word, position = path[position], position + 1
            names = path[position].split(",") if word == "project" and path[position:] else []
            named = [self.projects[key] for name in names if (key := ":" + name.strip(":")) in self.projects]
            if "dependencies" in rest or not (named or word in ("allprojects", "subprojects", "rootProject")):
                rest.append(word)
            elif named:
                receivers, position = named, position + 1
            elif word == "rootProject":
                is_variable = path[position : position + 1] in (("ext",), ("extra",))
                receivers = receivers if is_variable else [self.projects[":"]]
            else:
                starts = tuple(each.path.rstrip(":") + ":" for each in receivers)
                below = [
                    each
                    for each in self.projects.values()
                    if each.path.startswith(starts) and each.path != ":"
                ]
                receivers = list(dict.fromkeys(below + receivers * (word == "allprojects")))
        return receivers, tuple(rest)
