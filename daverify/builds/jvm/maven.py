"""Maven: each module gives a compilation of its main sources and one of its tests."""

from collections.abc import Sequence
from contextlib import suppress

from daverify.builds.disk import exists, folder_of, full, is_inside, isdir, isfile, join, name_of, upwards
from daverify.builds.jvm.pom import Dependency, Pom, parent_of
from daverify.builds.jvm.repository import Repository
from daverify.builds.jvm.sources import is_data, matching_sources, note_other_languages
from daverify.builds.markup import Element, read_xml
from daverify.builds.reading import BuildError, Reading, Target, quoted

_COMPILER = "maven-compiler-plugin"
_COMPILES_NOTHING = ("pom", "bom", "maven-archetype", "ear")


def named(reading: Reading, file: str) -> list[Target]:
    reactor = _reactor(reading)
    reactor.register_around(file)
    reactor.repository.pom(file)
    return reactor.targets(reactor.with_modules([file], strict=True))


def found(reading: Reading, files: Sequence[str]) -> list[Target]:
    reactor, chosen = _reactor(reading), dict[str, None]()
    for file in sorted((file for file in files if name_of(file) == "pom.xml"), key=len):
        if file not in chosen and not is_data(file, set(map(folder_of, chosen))):
            reactor.register_around(file)
            chosen |= dict.fromkeys(reactor.with_modules([file], strict=True))
    return reactor.targets(list(chosen))


def _reactor(reading: Reading) -> "_Reactor":
    return reading.once(_Reactor, lambda: _Reactor(reading))


class _Reactor:
    def __init__(self, reading: Reading) -> None:
        self._reading, self.repository = reading, Repository.of(reading)
        self._targets: dict[tuple[str, bool], Target] = {}
        self._registered: set[str] = set()

    def register_around(self, file: str) -> None:
        """A module's siblings are found through the POMs above it."""
        around = [file]
        for folder in upwards(folder_of(file)):
            around += filter(isfile, [join(folder, "pom.xml")])
            if exists(join(folder, ".git")):
                break
        for module in self.with_modules(
            [each for each in around if each not in self._registered], strict=False
        ):
            self._registered.add(module)
            with suppress(BuildError):  # Whoever needs this module names it, or its damage.
                root = read_xml(self._reading, module, "project")
                identity = root.value("groupId") or root.value("parent/groupId"), root.value("artifactId")
                if "${" in "".join(identity):
                    identity = self.repository.pom(module).identity
                self.repository.modules.setdefault(identity, module)

    def with_modules(self, files: list[str], *, strict: bool) -> list[str]:
        """These and their modules. With `strict`, only those of active profiles, and the others are noted."""
        found, pending = dict[str, None](), list(files)
        while pending:
            if (file := pending.pop()) in found:
                continue
            found[file] = None
            with suppress(BuildError):  # `targets` reads it again, and reports the error.
                root = read_xml(self._reading, file, "project")
                pom = self.repository.pom(file) if strict else None
                for section in pom.own_sections if pom else [root, *root.all("profiles/profile")]:
                    for each in [*section.all("modules/module"), *section.all("subprojects/subproject")]:
                        path = full(
                            folder_of(file), pom.expand(each.text.strip()) if pom else each.text.strip()
                        )
                        if isfile(path := join(path, "pom.xml") if isdir(path) else path):
                            pending.append(path)
                        elif strict:
                            self._reading.notes.append(
                                (file, f"the module {quoted(each.text)} was not found", "reference")
                            )
        return list(found)

    def targets(self, files: list[str]) -> list[Target]:
        targets: list[Target] = []
        for file in files:
            with self._reading.attempt(file, "java"):
                pom = self.repository.pom(file)
                self._reading.claim(pom.folder, "java", "it is in none of the source folders of its pom.xml")
                if pom.expand(pom.root.value("packaging")) not in _COMPILES_NOTHING:
                    targets += [
                        self._target(pom, test=False),
                        self._target(pom, test=True),
                        *self._executions(pom),
                    ]
                    # The parent that is not at hand may have moved the sources.
                    if (
                        _lacks_parent(pom)
                        and not isdir(full(pom.folder, "src/main"))
                        and not self._target(pom, test=False).sources
                    ):
                        self._reading.disclaim(pom.folder, "java")
        return targets

    def _target(self, pom: Pom, *, test: bool) -> Target:
        if (pom.file, test) in self._targets:
            return self._targets[pom.file, test]
        target = self._targets[pom.file, test] = Target(pom.file, "java", "test" * test)
        execution = "default-testCompile" if test else "default-compile"
        plugins = pom.plugins(_COMPILER)
        own = [
            each for plugin in plugins for each in plugin.all("executions/*") if each.value("id") == execution
        ]
        settings = [each for element in (*own, *plugins) for each in element.all("configuration")]
        self._fill(pom, target, settings, _source_roots(pom, test=test), test=test)
        generated = pom.expand(
            "${project.build.directory}/" + ("generated-test-sources" if test else "generated-sources")
        )
        target.context = self._reading.disk.below(full(pom.folder, generated), ".java")
        return target

    def _executions(self, pom: Pom) -> list[Target]:
        """Further calls of the compiler with their own sources, as for a multi-release jar."""
        targets: dict[str, Target] = {}
        plugins = pom.plugins(_COMPILER)
        for each in (each for plugin in plugins for each in plugin.all("executions/*")):
            name, roots = each.value("id") or "default", each.all("configuration/compileSourceRoots")
            if roots and not name.startswith("default-") and name not in targets:
                target = targets[name] = Target(pom.file, "java", f"execution:{name}")
                settings = [
                    setting for element in (each, *plugins) for setting in element.all("configuration")
                ]
                target.references.append(self._target(pom, test=False))
                self._fill(pom, target, settings, [], test=each.value("goals/goal") == "testCompile")
        return list(targets.values())

    def _fill(
        self, pom: Pom, target: Target, settings: list[Element], roots: list[str], *, test: bool
    ) -> None:
        def listed(name: str) -> list[str]:
            element = next((each for setting in settings for each in setting.all(name)), None)
            return (
                [pom.expand(each.text.strip()) for each in element.children or [element]] if element else []
            )

        def setting(name: str) -> str:
            return next(iter(listed(name)), "") or pom.property_value(f"maven.compiler.{name}")

        target.assembly = pom.identity[1]
        includes, excludes = ("testIncludes", "testExcludes") if test else ("includes", "excludes")
        for root in listed("compileSourceRoots") or roots:
            self._add_sources(pom, target, root, listed(includes), listed(excludes))
        names = ["testRelease", "release", "testSource", "source"] if test else ["release", "source"]
        # Spring Boot's parent, which is seldom at hand, takes the release from java.version.
        lacks_parent = _lacks_parent(pom)
        fallback = pom.property_value("java.version") if lacks_parent else ""
        target.set_version(next(filter(None, map(setting, names)), fallback))
        encodings = [
            *listed("encoding"),
            *map(pom.property_value, ("encoding", "project.build.sourceEncoding")),
        ]
        target.set_encoding(next(filter(None, encodings), ""))
        if lacks_parent:
            target.lacks(lacks_parent, "was not found, so the settings of this parent are not known")
        for profile in pom.inactive:
            if any(
                each.tag in ("sourceDirectory", "compileSourceRoots", "sources")
                for each in profile.descendants()
            ):
                target.note(f"the profile {quoted(profile.value('id'))} has sources, and is not active")
        for path in (each for element in settings for each in element.all("annotationProcessorPaths/*")):
            target.generators.append(pom.expand(path.value("artifactId")))
        target.generators += filter(None, listed("annotationProcessors"))
        if target.sources:
            self._add_dependencies(pom, target, test=test)
        if setting("proc") == "none":
            target.generators = []

    def _add_sources(
        self, pom: Pom, target: Target, root: str, includes: list[str], excludes: list[str]
    ) -> None:
        if "${" in root:
            target.note(f"the source folder {quoted(root.replace(pom.folder, '.'))} is not known")
            self._reading.disclaim(pom.folder, "java")
            return
        folder, output = full(pom.folder, root), full(pom.folder, pom.expand("${project.build.directory}"))
        if is_inside(folder, output) and "generated-" in folder[len(output) :]:
            return
        target.sources += matching_sources(self._reading, folder, includes, excludes)
        note_other_languages(self._reading, target, folder)

    def _add_dependencies(self, pom: Pom, target: Target, *, test: bool) -> None:
        if test:
            target.references.append(self._target(pom, test=False))
        scopes = (
            "",
            "compile",
            "provided",
            "system",
            "compile-only",
            *(("test", "runtime", "test-only") * test),
        )
        wanted = [each for each in self.repository.direct(pom) if each.scope in scopes]
        self.repository.add(target, wanted, self.repository.managed(pom), self._module)

    def _module(self, dependency: Dependency) -> Target | None:
        with self._reading.doing_without():
            if file := self.repository.modules.get(dependency[:2]):
                return self._target(self.repository.pom(file), test=dependency.key[2] == "tests")
        return None


def _lacks_parent(pom: Pom) -> str:
    while pom.parent:
        pom = pom.parent
    return str(parent_of(pom.root)) if pom.root.all("parent") else ""


def _source_roots(pom: Pom, *, test: bool) -> list[str]:
    scope = "test" if test else "main"
    declared = next(filter(None, (section.all("build/sources/source") for section in pom.sections)), [])
    roots = [
        each.value("directory") or "/".join(filter(None, ("src", each.value("module"), scope, "java")))
        for each in declared
        if (each.value("scope") or "main", each.value("lang") or "java") == (scope, "java")
    ] or ["${project.build.testSourceDirectory}" if test else "${project.build.sourceDirectory}"]
    for plugin in pom.plugins("build-helper-maven-plugin", only_if_listed=True):
        for execution in plugin.all("executions/*"):
            if ("add-test-source" if test else "add-source") in (
                goal.text.strip() for goal in execution.all("goals/*")
            ):
                sources = execution.all("configuration/sources/*") or plugin.all("configuration/sources/*")
                roots += [source.text.strip() for source in sources]
    return [pom.expand(root) for root in roots]
