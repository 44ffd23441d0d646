"""A POM with what it inherits: its parents, its active profiles, and `${...}`."""

import re
from typing import NamedTuple

from daverify.builds.disk import folder_of
from daverify.builds.jvm.profiles import CommandLine, active_profiles
from daverify.builds.markup import Element

_PLACEHOLDER = re.compile(r"\$\{([^${}]+)\}")
_MOST_ROUNDS = 20
_MOST_CHARACTERS = 10_000
_DEFAULTS = {
    "project.build.directory": "${basedir}/target",
    "project.build.outputDirectory": "${project.build.directory}/classes",
    "project.build.sourceDirectory": "${basedir}/src/main/java",
    "project.build.testSourceDirectory": "${basedir}/src/test/java",
}


class Dependency(NamedTuple):
    group: str
    artifact: str
    version: str = ""
    scope: str = ""
    classifier: str = ""
    kind: str = ""
    optional: bool = False
    exclusions: frozenset[tuple[str, str]] = frozenset()
    system_path: str = ""

    @property
    def key(self) -> tuple[str, str, str]:
        return self.group, self.artifact, self.classifier or "tests" * (self.kind == "test-jar")

    def excludes(self, other: "Dependency") -> bool:
        return any(
            group in ("*", other.group) and name in ("*", other.artifact) for group, name in self.exclusions
        )

    def __str__(self) -> str:
        return f"{self.group}:{self.artifact}" + (f":{self.version}" if self.version else "")


class Pom:
    """`sections` are the active profiles and the project, then those of the parents: the first one wins."""

    def __init__(self, root: Element, parent: "Pom | None", given: CommandLine) -> None:
        self.root, self.parent, self.file, self.folder = root, parent, root.file, folder_of(root.file)
        self._roots: list[Element] = [root, *(parent._roots if parent else ())]
        own, *inherited = ([*reversed(active_profiles(each, root, given)), each] for each in self._roots)
        self.inactive = [profile for profile in root.all("profiles/profile") if profile not in own]
        self.own_sections = own
        self.sections = [*own, *(section for sections in inherited for section in sections)]
        self._properties = {
            setting.tag: setting.text.strip()
            for section in reversed(self.sections)
            for setting in section.all("properties/*")
        } | given.properties

    @property
    def identity(self) -> tuple[str, str]:
        return self.expand("${project.groupId}"), self.expand("${project.artifactId}")

    def property_value(self, name: str) -> str:
        return self.expand(self._properties.get(name, ""))

    def expand(self, text: str) -> str:
        """A placeholder that has no value stays as it is."""
        for _ in range(_MOST_ROUNDS):
            if "${" not in text or len(text) > _MOST_CHARACTERS:
                break
            text, before = _PLACEHOLDER.sub(self._value, text), text
            if text == before:
                break
        return text

    def _value(self, found: re.Match[str]) -> str:
        name = re.sub(r"^pom\.", "project.", found[1])
        if name in ("basedir", "project.basedir"):
            return self.folder
        if name in ("maven.multiModuleProjectDirectory", "project.rootDirectory", "session.rootDirectory"):
            return self.parent.expand(found[0]) if self.parent and self.parent.is_local else self.folder
        if name == "project.parent.basedir" and self.parent:
            return self.parent.folder
        if name.startswith("project.") and (value := self._of_model(name.removeprefix("project."))):
            return value
        return self._properties.get(name, _DEFAULTS.get(name, found[0]))[:_MOST_CHARACTERS]

    @property
    def is_local(self) -> bool:
        return not self.file.endswith(".pom")

    def _of_model(self, name: str) -> str:
        path = name.replace(".", "/")
        if name in ("groupId", "version"):
            return self.root.value(name) or self.root.value(f"parent/{name}")
        if name.startswith("build."):
            return next(filter(None, (section.value(path) for section in self.sections)), "")
        return self.root.value(path)

    def dependencies(self, path: str = "dependencies") -> list[Dependency]:
        """Nearest first, each once."""
        found: dict[tuple[str, str, str], Dependency] = {}
        for element in (each for section in self.sections for each in section.all(f"{path}/dependency")):
            dependency = self.dependency(element)
            found.setdefault(dependency.key, dependency)
        return list(found.values())

    def dependency(self, element: Element) -> Dependency:
        values = {child.tag: self.expand(child.text.strip()) for child in element.children}
        group, artifact, version, scope, classifier, kind, optional, path = (
            values.get(tag, "")
            for tag in (
                "groupId",
                "artifactId",
                "version",
                "scope",
                "classifier",
                "type",
                "optional",
                "systemPath",
            )
        )
        excluded = frozenset(
            (each.value("groupId"), each.value("artifactId")) for each in element.all("exclusions/*")
        )
        return Dependency(
            group, artifact, version, scope, classifier, kind, optional == "true", excluded, path
        )

    def plugins(self, name: str, *, only_if_listed: bool = False) -> list[Element]:
        """Each mention of a plugin, nearest first, and those under `pluginManagement` last."""
        listed, managed = (
            [
                plugin
                for section in self.sections
                for plugin in section.all(path)
                if plugin.value("artifactId") == name
                and (section in self.own_sections or plugin.value("inherited") != "false")
            ]
            for path in ("build/plugins/plugin", "build/pluginManagement/plugins/plugin")
        )
        return [*listed, *managed] if listed or not only_if_listed else []


def parent_of(root: Element) -> Dependency:
    group, artifact, version = (root.value(f"parent/{tag}") for tag in ("groupId", "artifactId", "version"))
    return Dependency(group, artifact, version)
