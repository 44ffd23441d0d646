"""Gradle, by its conventions and the plain statements of its scripts. A source set is a compilation."""

import os
import re
from collections.abc import Sequence

from daverify.builds.disk import exists, folder_of, full, is_inside, isfile, join, name_of, upwards
from daverify.builds.jvm.declared import Declared, declared_in
from daverify.builds.jvm.pom import Dependency
from daverify.builds.jvm.repository import Repository, completed
from daverify.builds.jvm.script import UNSURE, Statement, bare, is_text
from daverify.builds.jvm.settings import SCRIPTS, SETTINGS, Build, Project, first_file
from daverify.builds.jvm.sources import is_data, matching_sources, note_other_languages
from daverify.builds.reading import Reading, Target, quoted

_LANGUAGE_FOLDERS = ("java", "groovy", "scala")
_PLAIN_PLUGINS = (
    *("plugins", "id", "apply", "plugin", "allprojects", "subprojects", "java", "library", "java-library"),
    *("application", "maven-publish", "maven", "publish", "signing", "jacoco", "idea", "eclipse", "war"),
)
_VERSION_SETTINGS = ("release", "sourceCompatibility", "languageVersion", "jvmToolchain")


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


def _build_around(reading: Reading, folder: str) -> "_Targets":
    """The build of the nearest settings, unless they do not include the folder and nothing else led here."""

    def build(top: str) -> _Targets:
        return reading.once(("gradle build", top), lambda: _Targets(reading, Build(reading, top)))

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
                self._reading.claim(project.folder, "java", "it is in none of Gradle's source sets")
                targets += [self._target(project, name) for name in self._source_sets(project)]
        return targets

    def _source_sets(self, project: Project) -> list[str]:
        """Those of Android's default variant are a part of `main`."""
        folders = self._reading.disk.folders(join(project.folder, "src"))
        names = ["main", "test", *(name for name in folders if _may_be_source_set(project, name))]
        names += [found[0] for found in map(_in_source_set, project.statements) if found]
        variant = _default_variant(project)
        return [name for name in dict.fromkeys(names) if name not in variant]

    def _target(self, project: Project, name: str) -> Target:
        if (project.path, name) in self._targets:
            return self._targets[project.path, name]
        has_script = folder_of(project.file) == project.folder and name_of(project.file) not in SETTINGS
        variant = [project.path.strip(":")] * (not has_script) + [name] * (name != "main")
        target = self._targets[project.path, name] = Target(
            project.file, "java", ":".join(filter(None, variant))
        )
        target.assembly = name_of(project.folder)
        for part in [name, *(_default_variant(project) if name == "main" else ())]:
            self._add_sources(project, target, part)
        if target.sources:
            _add_settings(project, target, name)
            self._add_dependencies(project, target, name)
        return target

    def _add_sources(self, project: Project, target: Target, name: str) -> None:
        roots = {language: [f"src/{name}/{language}"] for language in _LANGUAGE_FOLDERS}
        patterns: dict[str, list[str]] = {"include": [], "exclude": []}
        for statement in project.statements:
            found = _in_source_set(statement)
            if not found or found[0] != name or not statement.value:
                continue
            *owner, verb = found[1]
            language = owner[0] if owner else "java"
            if language not in roots or verb not in (
                "srcDir",
                "srcDirs",
                "setSrcDirs",
                "setRoot",
                "root",
                *patterns,
            ):
                continue
            if (texts := project.texts(statement.value)) is None or UNSURE in statement.path:
                target.note(f"{_place(statement)} needs Gradle, so the sources of {name} may be others")
                self._reading.disclaim(project.folder, "java")
                if verb not in patterns:
                    roots[language] += texts or []
            elif verb in patterns:
                patterns[verb] += texts
            elif verb in ("setRoot", "root"):
                roots[language] = [f"{text}/java" for text in texts]
            else:
                roots[language] = (
                    texts if statement.assigns or verb == "setSrcDirs" else roots[language] + texts
                )
        for folder in dict.fromkeys(full(project.folder, root) for each in roots.values() for root in each):
            sources = matching_sources(self._reading, folder, patterns["include"], patterns["exclude"])
            is_generated = is_inside(folder, join(project.folder, "build"))
            (target.context if is_generated else target.sources).extend(sources)
            if sources:
                note_other_languages(self._reading, target, folder)

    def _declared_in(self, project: Project) -> list[Declared]:
        if project.path not in self._declared:
            self._declared[project.path] = declared_in(self._reading, self._build, project)
        return self._declared[project.path]

    def _add_dependencies(self, project: Project, target: Target, name: str) -> None:
        if name != "main":
            target.references.append(self._target(project, "main"))
        if "test" in name.lower() and name != "testFixtures":
            target.references.append(self._target(project, "testFixtures"))
        own = {"" if name == "main" else name, *(_default_variant(project) if name == "main" else ())}
        pending = [
            each for each in self._declared_in(project) if each.source_set in own or not each.source_set
        ]
        wanted, lists, seen = list[Dependency](), list[Dependency](), set[Project]()
        for each in pending:
            if each.is_processor:
                target.generators += [each.dependency.artifact if each.dependency else each.written] * (
                    each.source_set in own
                )
            elif each.project and (other := self._build.projects.get(each.project)):
                target.references.append(self._target(other, each.part))
                if other not in seen:
                    seen.add(other)
                    pending += [
                        more for more in self._declared_in(other) if more.is_passed_on and not more.source_set
                    ]
            elif each.dependency:
                (lists if each.dependency.scope == "import" else wanted).append(each.dependency)
            elif each.files:
                target.libraries += each.files
            elif each.files is None:
                target.lacks(each.written)
        repository = Repository.of(self._reading)
        managed = repository.managed_by(lists)
        repository.add(target, [completed(each, managed) for each in wanted], managed)
        target.references = [each for each in target.references if each.sources]
        _add_android(self._reading, project, target)


def _place(statement: Statement) -> str:
    written = f"{statement.path[-1]} {''.join(statement.value)}"
    return f"{quoted(written)} at {name_of(statement.file)}:{statement.line}"


def _in_source_set(statement: Statement) -> tuple[str, tuple[str, ...]] | None:
    """The set's name, and the rest of the path."""
    if "sourceSets" not in statement.path:
        return None
    path = tuple(part for part in statement.path if part not in (UNSURE, "filter"))
    rest = path[path.index("sourceSets") + 1 :]
    return (rest[0], rest[1:]) if len(rest) > 1 else None


def _may_be_source_set(project: Project, name: str) -> bool:
    """Only if a script mentions it, or a plugin could add it."""
    for statement in project.statements:
        words = [*statement.path, *map(bare, statement.value)]
        plugins = set(words).difference(_PLAIN_PLUGINS) if {"plugins", "apply"} & {*statement.path} else set()
        if name in words or any(word[:1].isalpha() for word in plugins):
            return True
    return _is_android(project)


def _is_android(project: Project) -> bool:
    return isfile(full(project.folder, "src/main/AndroidManifest.xml")) or any(
        statement.path[:1] == ("android",) for statement in project.statements
    )


def _default_variant(project: Project) -> list[str]:
    """Android's debug build of the first flavour in each dimension, by the alphabet."""
    dimensions: dict[str, str] = {}
    for statement in project.statements:
        if statement.path[:2] == ("android", "productFlavors") and len(statement.path) > 2:
            dimensions.setdefault(statement.path[2], "")
            if statement.path[3:] == ("dimension",):
                dimensions[statement.path[2]] = "".join(filter(is_text, statement.value))
    flavours = {dimension: name for name, dimension in sorted(dimensions.items(), reverse=True)}.values()
    return ["debug", *flavours, *(f"{name}Debug" for name in flavours)] if _is_android(project) else []


def _add_settings(project: Project, target: Target, name: str) -> None:
    own_task = "compileJava" if name == "main" else f"compile{name[:1].upper()}{name[1:]}Java"
    settings: dict[str, Statement] = {}
    for statement in project.statements:
        path = statement.path[: -1 if statement.path[-1:] == ("set",) else None]
        if not path and statement.value[-4:-1] == (".", "encoding", "="):  # [a, b]*.options*.encoding = x
            settings["encoding"] = statement._replace(value=statement.value[-1:])
        tasks = {part for part in path if part.startswith("compile") and part.endswith("Java")}
        if (
            not path
            or not statement.value
            or (tasks and own_task not in tasks)
            or "Javadoc" in path
            or "javadoc" in path
        ):
            continue
        if (
            path[-1] in _VERSION_SETTINGS[1:]
            and not {"kotlin", "compilerOptions", "kotlinOptions", "Test"} & {*path}
        ) or path[-2:] in (("options", "release"), ("options", "encoding"), ("compileOptions", "encoding")):
            settings[path[-1]] = statement
        elif any("lombok" in token for token in statement.value) and ("plugins" in path or "apply" in path):
            target.generators.append("lombok")
    if chosen := next((settings[key] for key in _VERSION_SETTINGS if key in settings), None):
        written = _written_version(project, chosen.value)
        if written is None or UNSURE in chosen.path:
            target.note(f"{_place(chosen)} needs Gradle, so the newest version of Java is used")
        else:
            target.set_version(written)
    if "encoding" in settings:
        value = settings["encoding"].value
        target.set_encoding("UTF-8" if "UTF_8" in value else (project.texts(value) or ["".join(value)])[0])
    elif found := re.search(r"-Dfile\.encoding=([\w-]+)", project.variables.get("org.gradle.jvmargs", "")):
        target.set_encoding(found[1])


def _written_version(project: Project, value: tuple[str, ...]) -> str | None:
    code = "".join(project.text(token) if is_text(token) else token for token in value)
    code = re.sub(
        r"^\(?(JavaLanguageVersion\.of|JavaVersion\.toVersion)|\.to(String|Int(eger)?)|[()]", "", code
    )
    found = re.fullmatch(r"(?:JavaVersion\.VERSION_)?([0-9][0-9._]*)", project.variable(code) or code)
    return found[1].replace("_", ".") if found else None


def _add_android(reading: Reading, project: Project, target: Target) -> None:
    if not _is_android(project):
        return
    target.generators.append("Android")
    sdk = os.environ.get("ANDROID_HOME") or os.environ.get("ANDROID_SDK_ROOT")
    platforms = full(sdk, "platforms") if sdk else ""
    levels = [
        each.value
        for each in project.statements
        if each.path[-1:] in (("compileSdk",), ("compileSdkVersion",))
    ]
    wanted = [f"android-{_written_version(project, level)}" for level in levels]
    names = [
        *wanted,
        *sorted(reading.disk.folders(platforms), key=lambda name: (len(name), name), reverse=True),
    ]
    if found := next(filter(isfile, (join(platforms, name, "android.jar") for name in names if sdk)), None):
        target.libraries.append(found)
    else:
        target.lacks("android.jar", "was not found (set ANDROID_HOME)")
