"""Gradle, by its conventions and the plain statements of its scripts. A source set is a compilation."""

from collections.abc import Sequence
from functools import cached_property, partial

from daverify.builds.disk import exists, folder_of, is_inside, isfile, join, name_of, upwards
from daverify.builds.jvm.compile_options import add_android, add_options
from daverify.builds.jvm.declared import Declared, declared_in
from daverify.builds.jvm.pom import Dependency
from daverify.builds.jvm.repository import Repository, completed
from daverify.builds.jvm.settings import SCRIPTS, SETTINGS, Build, Project, first_file
from daverify.builds.jvm.source_sets import (
    add_sources,
    default_variant,
    is_android,
    source_sets,
    unknown_plugins,
    unread_statements,
)
from daverify.builds.jvm.sources import is_data
from daverify.builds.reading import Reading, Target


def named(reading: Reading, file: str) -> list[Target]:
    reading.text(file)
    build = _build_around(reading, folder_of(file))
    if name_of(file) not in SCRIPTS + SETTINGS and all(project.file != file for project in build.projects):
        build = _Targets(reading, Build(reading, folder_of(file), name_of(file)))
    return build.targets([folder_of(file)], whole=folder_of(file) == build.top)


def found(reading: Reading, files: Sequence[str]) -> list[Target]:
    """Where there is also a pom.xml, Maven has the word."""
    targets: list[Target] = []
    taken: set[str] = set()
    for file in sorted(
        (file for file in files if name_of(file) in SCRIPTS + SETTINGS), key=lambda f: len(folder_of(f))
    ):
        folder = folder_of(file)
        if (
            folder in taken
            or is_data(file, taken)
            or (isfile(join(folder, "pom.xml")) and reading.claim_on(file, "java"))
        ):
            continue
        with reading.attempt(file, "java"):
            build = _build_around(reading, folder)
            if build.top in taken and build.top != folder:
                continue
            targets += build.targets([folder], whole=folder == build.top)
            taken |= {each.folder for each in build.projects if is_inside(each.folder, folder)}
    return targets


def _build_at(reading: Reading, top: str) -> "_Targets":
    return reading.once(("gradle build", top), lambda: _Targets(reading, Build(reading, top)))


def _build_around(reading: Reading, folder: str) -> "_Targets":
    """The build of the nearest settings, unless they do not include the folder and nothing else led here."""

    build = partial(_build_at, reading)
    for top in upwards(folder) if name_of(folder) != "buildSrc" else ():
        if first_file(top, SETTINGS):
            is_included = any(project.folder == folder for project in build(top).projects)
            return build(top if is_included or build(top).is_asked else folder)
        if exists(join(top, ".git")):
            break
    return build(folder)


class _Targets:
    def __init__(self, reading: Reading, build: Build) -> None:
        self._reading, self._build, self.top = reading, build, build.top
        self.projects = list(build.projects.values())
        self.is_asked = False
        self._targets: dict[tuple[str, str], Target] = {}
        self._declared: dict[str, list[Declared]] = {}

    def targets(self, folders: list[str], *, whole: bool) -> list[Target]:
        self.is_asked |= whole
        if self._build.is_open and self._build.settings:
            reason = "it includes projects in a way that needs Gradle, so every folder with a script is taken"
            self._reading.notes.append((self._build.settings, reason, "setting"))
        targets = []
        for project in self.projects:
            if whole or any(is_inside(project.folder, folder) for folder in folders):
                own = [self._target(project, name) for name in source_sets(self._reading, project)]
                targets += own
                self._claim(project, has_sources=any(target.sources for target in own))
        return targets

    def _claim(self, project: Project, *, has_sources: bool) -> None:
        """A file is said to be in no source set only if nothing that was not read can have added it."""
        reading, plugins = self._reading, unknown_plugins(project)
        reason = "no source set of Gradle's scripts has it, but a plugin may add it"
        is_known = not (plugins or unknown_plugins(self.projects[0]))
        reading.claim(project.folder, "java", "it is in none of Gradle's source sets" if is_known else reason)
        unread = unread_statements(project)
        for statement in unread + plugins[:1] * self._build.has_compiled_plugins:
            note = f"{statement.place} needs Gradle, so the sources may be others"
            reading.notes.append((project.file, note, "setting"))
        # A plugin may have moved the sources.
        others = (other.folder for other in self.projects if other is not project)
        if unread or (
            plugins and not has_sources and not any(is_inside(each, project.folder) for each in others)
        ):
            reading.disclaim(project.folder, "java")

    @cached_property
    def _modules(self) -> dict[tuple[str, str], tuple["_Targets", Project]]:
        """By group and name, the projects that stand in for libraries: those of all the included builds."""
        found, builds = dict[tuple[str, str], tuple[_Targets, Project]](), [self]
        for build in builds:
            for top in build._build.included:
                with self._reading.doing_without():
                    builds += [other] if (other := _build_at(self._reading, top)) not in builds else []
                    for each in other.projects:
                        name = each.path.rpartition(":")[2] or other._build.name
                        found.setdefault((each.variables.get("group", ""), name), (other, each))
                    for module, (folder, path) in build._build.substitutions.items():
                        if folder == top and path in other._build.projects:
                            found[module] = other, other._build.projects[path]
        return found

    def _target(self, project: Project, name: str) -> Target:
        if (project.path, name) in self._targets:
            return self._targets[project.path, name]
        has_script = folder_of(project.file) == project.folder and name_of(project.file) not in SETTINGS
        variant = [project.path.strip(":")] * (not has_script) + [name] * (name != "main")
        target = self._targets[project.path, name] = Target(
            project.file, "java", ":".join(filter(None, variant))
        )
        target.assembly = name_of(project.folder)
        for part in [name, *(default_variant(project) if name == "main" else ())]:
            add_sources(self._reading, project, target, part)
        if target.sources:
            add_options(project, target, name)
            self._add_dependencies(project, target, name)
        return target

    def _declared_in(self, project: Project) -> list[Declared]:
        if project.path not in self._declared:
            self._declared[project.path] = declared_in(self._reading, self._build, project)
        return self._declared[project.path]

    def _add_dependencies(self, project: Project, target: Target, name: str) -> None:
        if name != "main":
            target.references.append(self._target(project, "main"))
        if (
            "test" in name.lower()
            and name != "testFixtures"
            and "testFixtures" in source_sets(self._reading, project)
        ):
            target.references.append(self._target(project, "testFixtures"))
        own = {"" if name == "main" else name, *(default_variant(project) if name == "main" else ())}
        pending = [
            (self, each)
            for each in self._declared_in(project)
            if each.source_set in own or not each.source_set
        ]
        wanted, lists, seen = list[Dependency](), list[Dependency](), set[Project]()
        for build, each in pending:
            other = build._build.projects.get(each.project)
            if each.dependency and each.dependency[:2] in self._modules:
                build, other = self._modules[each.dependency[:2]]
            if each.is_processor:
                if each.source_set in own:
                    target.generators.append(
                        each.dependency.artifact if each.dependency else each.project or each.written
                    )
            elif other:
                target.references.append(build._target(other, each.part))
                if other not in seen:
                    seen.add(other)
                    passed = (more for more in build._declared_in(other) if more.is_passed_on)
                    pending += [(build, more) for more in passed if not more.source_set]
            elif each.dependency:
                (lists if each.dependency.scope == "import" else wanted).append(each.dependency)
            elif each.files:
                target.libraries += each.files
            elif each.files is None:
                target.lacks(each.written)
        repository = Repository.of(self._reading)
        managed = repository.managed_by(lists)
        repository.add(target, [completed(each, managed) for each in wanted], managed)
        if is_android(project):
            add_android(self._reading, project, target)
