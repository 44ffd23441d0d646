"""POMs and libraries by their coordinates: in the build itself, or in Maven's or Gradle's local cache."""

import os
import re
from collections import deque
from collections.abc import Callable, Iterable

from daverify.builds.disk import folder_of, full, home, isdir, isfile, join
from daverify.builds.jvm.pom import Dependency, Pom, parent_of
from daverify.builds.jvm.profiles import CommandLine, command_line
from daverify.builds.markup import Element, read_xml
from daverify.builds.reading import PACKAGE, Reading, Target, numbers
from daverify.source.discovery import absolute

_MOST_PARENTS = 50
# Annotation processors that a dependency brings, as far as their names show it.
_PROCESSOR = re.compile(
    r"^(lombok|auto-(value|service|factory)|value|record-builder.*)$|-(processor|apt|jpamodelgen)$"
)


class Repository:
    """`modules` has the POM's file of each (group, artifact) that the build itself makes."""

    def __init__(self, reading: Reading) -> None:
        self._reading = reading
        self.modules: dict[tuple[str, str], str] = {}
        settings = Element("settings", {})
        if isfile(file := home(".m2", "settings.xml")):
            with reading.doing_without():
                settings = read_xml(reading, file, "settings", recorded=False)
        self._user_profiles = [each.text.strip() for each in settings.all("activeProfiles/*")]
        self._maven = _maven_folder(settings)
        self._gradle = full(
            os.environ.get("GRADLE_USER_HOME") or home(".gradle"), "caches/modules-2/files-2.1"
        )
        self._poms: dict[str, Pom] = {}
        self._managed: dict[Pom, dict[tuple[str, str, str], Dependency]] = {}
        self._direct: dict[Pom, list[Dependency]] = {}

    @staticmethod
    def of(reading: Reading) -> "Repository":
        return reading.once(Repository, lambda: Repository(reading))

    def pom(self, file: str, children: tuple[str, ...] = ()) -> Pom:
        if file not in self._poms:
            is_cached = file.startswith((self._maven, self._gradle))
            root = read_xml(self._reading, file, "project", recorded=not is_cached)
            if file in children or len(children) > _MOST_PARENTS:
                raise root.error("the POM is its own parent")
            parent = self._parent_file(root, is_cached=is_cached)
            given = command_line("") if is_cached else self._given(folder_of(file))
            self._poms[file] = Pom(root, self.pom(parent, (*children, file)) if parent else None, given)
        return self._poms[file]

    def _given(self, folder: str) -> CommandLine:
        """What .mvn/maven.config puts on every command line, with the active profiles of settings.xml."""
        file = self._reading.disk.above(folder, ".mvn")
        file = file and join(file, "maven.config")
        given = command_line(self._reading.text(file) if file and isfile(file) else "")
        return given._replace(profiles=dict.fromkeys(self._user_profiles, True) | given.profiles)

    def _parent_file(self, root: Element, *, is_cached: bool) -> str | None:
        if not root.all("parent"):
            return None
        wanted = parent_of(root)
        written = root.value("parent/relativePath") if root.all("parent/relativePath") else ".."
        if written and not is_cached:
            near = full(folder_of(root.file), written)
            if isfile(near := join(near, "pom.xml") if isdir(near) else near):
                other = read_xml(self._reading, near, "project")
                if wanted.artifact in ("", other.value("artifactId")):
                    return other.file
        own = None if is_cached else self.modules.get(wanted[:2])
        return own if own and own != root.file else self._cached(wanted, ".pom")

    def _cached(self, wanted: Dependency, ending: str) -> str | None:
        disk = self._reading.disk
        if not disk.folders(self._maven) and not disk.folders(self._gradle):
            return None
        key = "cached", *wanted[:3], ending
        return self._reading.once(key, lambda: self._search(wanted, ending))

    def _search(self, wanted: Dependency, ending: str) -> str | None:
        disk = self._reading.disk
        maven = full(self._maven, f"{wanted.group.replace('.', '/')}/{wanted.artifact}")
        gradle = full(self._gradle, f"{wanted.group}/{wanted.artifact}")
        present = {*disk.folders(maven), *disk.folders(gradle)}
        # A range, or a version that is set out of sight, gets the newest that is there.
        is_exact = re.fullmatch(r"[\w.-]+", wanted.version)
        for version in present & {wanted.version} if is_exact else sorted(present, key=numbers, reverse=True):
            name, inner = f"{wanted.artifact}-{version}{ending}", join(gradle, version)
            places = [
                join(maven, version, name),
                *(join(inner, digest, name) for digest in disk.folders(inner)),
            ]
            if found := next(filter(isfile, places), None):
                return found
        return None

    def _described(self, wanted: Dependency) -> Pom | None:
        with self._reading.doing_without():
            if file := self.modules.get(wanted[:2]) or self._cached(wanted, ".pom"):
                return self.pom(file)
        return None

    def managed(self, pom: Pom) -> dict[tuple[str, str, str], Dependency]:
        """Its `dependencyManagement`, with the imported lists."""
        if pom not in self._managed:
            self._managed[pom] = {}
            listed = pom.dependencies("dependencyManagement/dependencies")
            imported = self.managed_by(each for each in listed if each.scope == "import")
            self._managed[pom] = imported | {each.key: each for each in listed if each.scope != "import"}
        return self._managed[pom]

    def managed_by(self, lists: Iterable[Dependency]) -> dict[tuple[str, str, str], Dependency]:
        poms = [pom for pom in map(self._described, lists) if pom]
        return {key: each for pom in reversed(poms) for key, each in self.managed(pom).items()}

    def direct(self, pom: Pom) -> list[Dependency]:
        if pom not in self._direct:
            managed = self.managed(pom)
            self._direct[pom] = [completed(each, managed) for each in pom.dependencies()]
        return self._direct[pom]

    def add(
        self,
        target: Target,
        wanted: list[Dependency],
        managed: dict[tuple[str, str, str], Dependency],
        own: Callable[[Dependency], list[Target]] = lambda dependency: [],
    ) -> None:
        """Adds these and what they need to compile against. As in Maven, the nearest mention wins."""
        target.generators += [each.artifact for each in wanted if _PROCESSOR.search(each.artifact)]
        pending, seen = deque(wanted), set[tuple[str, str, str]]()
        while pending:
            if (dependency := pending.popleft()).key in seen:
                continue
            seen.add(dependency.key)
            if modules := own(dependency):
                target.references += modules
            elif library := self._library(dependency):
                target.libraries.append(library)
            elif dependency.kind != "pom":
                target.lacks(str(dependency), "is not in the local Maven or Gradle cache", PACKAGE)
            pom = self._described(dependency)
            for each in self.direct(pom) if pom else ():
                if (
                    each.scope in ("", "compile")
                    and not each.optional
                    and each.key not in seen
                    and not dependency.excludes(each)
                ):
                    version = managed.get(each.key, each).version or each.version
                    pending.append(
                        each._replace(version=version, exclusions=each.exclusions | dependency.exclusions)
                    )

    def _library(self, wanted: Dependency) -> str | None:
        if wanted.system_path:
            return wanted.system_path if isfile(wanted.system_path) else None
        classifier = f"-{wanted.key[2]}" if wanted.key[2] else ""
        return self._cached(wanted, f"{classifier}.jar") or self._cached(wanted, f"{classifier}.aar")


def _maven_folder(settings: Element) -> str:
    if given := re.search(r"-Dmaven\.repo\.local=(\S+)", os.environ.get("MAVEN_OPTS", "")):
        return str(absolute(given[1]))
    written = settings.value("localRepository")
    return full(home(), written.replace("${user.home}", home())) if written else home(".m2", "repository")


def completed(dependency: Dependency, managed: dict[tuple[str, str, str], Dependency]) -> Dependency:
    known = managed.get(dependency.key, dependency)
    return dependency._replace(
        version=dependency.version or known.version,
        scope=dependency.scope or known.scope,
        exclusions=dependency.exclusions or known.exclusions,
    )
