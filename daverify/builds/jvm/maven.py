"""Maven: each module gives a compilation of its main sources and one of its tests."""

from collections.abc import Sequence
from contextlib import suppress

from daverify.builds.disk import exists, folder_of, full, is_inside, isdir, isfile, join, name_of, upwards
from daverify.builds.jvm.executions import Execution, executions
from daverify.builds.jvm.pom import Dependency, Pom, parent_of
from daverify.builds.jvm.profiles import depends_on_machine
from daverify.builds.jvm.repository import Repository
from daverify.builds.jvm.sources import is_data, matching_sources, note_other_languages
from daverify.builds.markup import read_xml
from daverify.builds.reading import PACKAGE, BuildError, Reading, Target, quoted

_COMPILER, _HELPER = "maven-compiler-plugin", "build-helper-maven-plugin"
# Plugins that add no sources, or only in the ways that are read.
_KNOWN = (
    _COMPILER,
    _HELPER,
    *(f"maven-{name}-" for name in ("jar", "resources", "surefire", "source", "javadoc")),
)
_SOURCE_TAGS = {"sourceDirectory", "compileSourceRoots", "sources"}
_PATTERN_TAGS = {"includes", "excludes", "testIncludes", "testExcludes"}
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
        self._targets: dict[tuple[str, bool], list[Target]] = {}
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
                self._reading.claim(pom.folder, "java", _reason(pom))
                self._note_profiles(pom)
                if pom.expand(pom.root.value("packaging")) not in _COMPILES_NOTHING:
                    targets += [*self._all(pom, test=False), *self._all(pom, test=True)]
                    # The parent that is not at hand may have moved the sources.
                    if (
                        _lacks_parent(pom)
                        and not isdir(full(pom.folder, "src/main"))
                        and not self._all(pom, test=False)[0].sources
                    ):
                        self._reading.disclaim(pom.folder, "java")
        return targets

    def _note_profiles(self, pom: Pom) -> None:
        for profile in pom.root.all("profiles/profile"):
            tags, name = {each.tag for each in profile.descendants()}, quoted(profile.value("id"))
            plugins = {each.value("artifactId") for each in profile.descendants() if each.tag == "plugin"}
            has_sources = tags & _SOURCE_TAGS or (_COMPILER in plugins and tags & _PATTERN_TAGS)
            if has_sources and (cause := depends_on_machine(profile)):
                self._reading.notes.append(
                    (pom.file, f"the profile {name} has sources, and depends on {cause}", "setting")
                )
            elif has_sources and profile in pom.inactive:
                self._reading.notes.append(
                    (pom.file, f"the profile {name} has sources, and is not active", "setting")
                )

    def _all(self, pom: Pom, *, test: bool) -> list[Target]:
        """One for each call of the compiler. Each sees what those before it have compiled."""
        if (pom.file, test) in self._targets:
            return self._targets[pom.file, test]
        goal, usual = ("testCompile", "default-testCompile") if test else ("compile", "default-compile")
        calls = [
            each for each in executions(pom, pom.plugins(_COMPILER), {usual: goal}) if goal in each.goals
        ]
        skip = ("skip", "maven.test.skip") if test else ("skipMain", "maven.main.skip")
        calls = [each for each in calls if each.is_bound and each.value(*skip) != "true"]
        # One that replaces the usual execution takes its name.
        variants = ["test" * test, *(f"execution:{each.name}{':test' * test}" for each in calls[1:])]
        targets = self._targets[pom.file, test] = [Target(pom.file, "java", name) for name in variants]
        generated = pom.expand(
            "${project.build.directory}/" + ("generated-test-sources" if test else "generated-sources")
        )
        for number, (target, call) in enumerate(zip(targets, calls, strict=False)):
            target.references += targets[:number]
            self._fill(pom, target, call, test=test)
        targets[0].context = self._reading.disk.below(full(pom.folder, generated), ".java")
        if not calls:
            for root in _source_roots(pom, test=test):
                self._reading.claim(full(pom.folder, root), "java", "its pom.xml switches the compiler off")
        return targets

    def _fill(self, pom: Pom, target: Target, call: Execution, *, test: bool) -> None:
        listed = call.listed

        def setting(name: str) -> str:
            return call.value(name, f"maven.compiler.{name}")

        target.assembly = pom.identity[1]
        includes, excludes = ("testIncludes", "testExcludes") if test else ("includes", "excludes")
        for root in listed("compileSourceRoots") or _source_roots(pom, test=test):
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
            target.lacks(lacks_parent, "was not found, so the settings of this parent are not known", PACKAGE)
        for path in (each for element in call.settings for each in element.all("annotationProcessorPaths/*")):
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
            target.references += self._all(pom, test=False)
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

    def _module(self, dependency: Dependency) -> list[Target]:
        with self._reading.doing_without():
            if file := self.repository.modules.get(dependency[:2]):
                return self._all(self.repository.pom(file), test=dependency.key[2] == "tests")
        return []


def _reason(pom: Pom) -> str:
    """Why a source in the module's folder is left out."""
    plugins = [each for section in pom.sections for each in section.all("build/plugins/plugin")]
    others = [
        each
        for each in plugins
        if each.all("executions/*") and not each.value("artifactId").startswith(_KNOWN)
    ]
    if others or _lacks_parent(pom):
        return f"its pom.xml does not compile it, but {'a plugin' if others else 'its parent'} may add it"
    return "its pom.xml does not compile it"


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
    for execution in executions(pom, pom.plugins(_HELPER, only_if_listed=True), {}):
        if execution.is_bound and ("add-test-source" if test else "add-source") in execution.goals:
            roots += execution.listed("sources")
    return [pom.expand(root) for root in roots]
