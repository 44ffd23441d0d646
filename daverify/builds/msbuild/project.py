"""One `.csproj` for one target framework, with the projects that it refers to."""

import re
from typing import NamedTuple

from daverify.builds.arguments import apply_csc_file
from daverify.builds.disk import folder_of, full, is_inside, isfile, name_of, stem_of
from daverify.builds.libraries import is_placeholder
from daverify.builds.msbuild import frameworks
from daverify.builds.msbuild.evaluation import Evaluation, package_folder
from daverify.builds.msbuild.items import Item, Items
from daverify.builds.msbuild.packages import add_packages, package_items
from daverify.builds.msbuild.sdks import COMPILE_NOTHING
from daverify.builds.reading import BuildError, Reading, Target, quoted, table

_PART_OF_THE_FRAMEWORK = re.compile(
    r"(?i)(system|mscorlib|netstandard|microsoft\.csharp|microsoft\.visualbasic|windowsbase|presentation\w+)(\.|$)"
)
# Where packages.config restores to. The same package may be in the user's cache.
_IN_PACKAGES_FOLDER = re.compile(r"(?i)packages[/\\]([\w.-]+?)\.([0-9]+\.[0-9]+[\w.-]*)[/\\](.+)")
_TYPE_NAME = re.compile(r"[\w.:<>,\[\]()?@* ]+")
_ITEM_TYPES = ("Compile", "Using", "ProjectReference", "Reference", "PackageReference")


class _Exports(NamedTuple):
    """What a project passes on to those that refer to it."""

    references: list[Target]
    packages: list[Item]


class Projects:
    """The projects of a run. `settings` has the properties that a solution fixes for one of them."""

    def __init__(self, reading: Reading) -> None:
        self._reading = reading
        self.settings: dict[str, dict[str, str]] = {}
        self._targets: dict[tuple[str, str], Target] = {}
        self._exports: dict[Target, _Exports] = {}
        self._evaluations: dict[tuple[str, str], Evaluation] = {}

    def chosen(self, file: str, *, named: bool = False) -> list[Target]:
        """The project for the frameworks that the user wants. The others are noted."""
        reading = self._reading
        offered, wanted = self._frameworks(file), (reading.request.framework or "").lower()
        reading.frameworks.update(name.lower() for name in offered)
        chosen = [name for name in offered if wanted in ("all", name.lower())]
        if not chosen:
            fitting = frameworks.nearest(frameworks.parse_framework(wanted), offered)
            chosen = [fitting or frameworks.newest(offered)]
            if wanted:
                reading.notes.append(
                    (file, f"it does not target {wanted}, so {chosen[0]} is proved", "setting")
                )
        reading.claim(folder_of(file), "csharp", f"{name_of(file)} does not compile it")
        for name in (name for name in offered if name not in chosen):
            reading.notes.append((file, f"the framework {name} is not proved (use --framework)", "framework"))
            self._claim_sources(file, name)
        return [self._target(file, name, named=named) for name in chosen]

    def _claim_sources(self, file: str, framework: str) -> None:
        """What only another framework compiles is under a build, wherever it lies."""
        if any(rule.element.tag == "Compile" for rule in self._evaluation(file).rules):
            reason = f"{name_of(file)} compiles it only for another framework (use --framework)"
            for item in Items(self._evaluation(file, framework)).of("Compile"):
                self._reading.claim(self._reading.disk.locate(folder_of(file), item.name), "csharp", reason)

    def _evaluation(self, file: str, framework: str = "") -> Evaluation:
        if (file, framework) not in self._evaluations:
            fixed = (
                self._given(file)
                | self.settings.get(file, {})
                | ({"TargetFramework": framework} if framework else {})
            )
            self._evaluations[file, framework] = Evaluation(self._reading, file, fixed)
        return self._evaluations[file, framework]

    def _given(self, file: str) -> dict[str, str]:
        """The properties that Directory.Build.rsp puts on every command line."""
        found = self._reading.disk.above(folder_of(file), "Directory.Build.rsp")
        text = re.sub(r'(?m)^\s*#.*|"', "", self._reading.text(found)) if found else ""
        lists = re.findall(r"(?i)(?:^|\s)(?:/|--?)p(?:roperty)?:(\S+)", text)
        return dict(re.findall(r"([\w-]+)=([^;,]*)", ";".join(lists)))

    def _frameworks(self, file: str) -> list[str]:
        outer = self._evaluation(file)
        if not outer.uses_sdk:
            return [outer.framework().short_name]
        return self._declared(outer) or [frameworks.NEWEST]

    @staticmethod
    def _declared(outer: Evaluation) -> list[str]:
        written = outer.properties.text("TargetFramework") or outer.properties.text("TargetFrameworks")
        return list(dict.fromkeys(name for name in re.split(r"[;\s]+", written) if name[:1].isalpha()))

    def _target(self, file: str, framework: str, *, named: bool = False) -> Target:
        if (file, framework) in self._targets:
            return self._targets[file, framework]
        outer = self._evaluation(file)
        is_direct = not outer.uses_sdk or outer.properties.text("TargetFramework") == framework
        evaluation = outer if is_direct else self._evaluation(file, framework)
        target = Target(file, "csharp", framework if len(self._frameworks(file)) > 1 else "")
        target.framework, self._targets[file, framework] = framework, target
        self._exports[target] = _Exports([], [])
        if COMPILE_NOTHING.intersection(evaluation.sdks):
            self._reading.disclaim(evaluation.folder, "csharp")
            return target
        with outer.properties.listening() as doubts:
            if outer.uses_sdk and not self._declared(outer):
                target.note(f"its target framework is not known, so {framework} is used")
        _note_doubts(target, "the target framework", doubts)
        items = Items(evaluation)
        _add_settings(evaluation, target)
        _add_sources(evaluation, items, target, named=named)
        target.implied = _implied_source(items)
        self._add_references(evaluation, items, target)
        for kind in _ITEM_TYPES:
            _note_doubts(target, f"the list of {kind} items", items.doubts.get(kind.lower(), set()))
        for note in evaluation.notes:
            target.note(note)
        return target

    def _add_references(self, evaluation: Evaluation, items: Items, target: Target) -> None:
        packages, exports = package_items(items), self._exports[target]
        exports.packages.extend(filter(_is_passed_on, packages))
        inherited: list[Target] = []
        for item in items.of("ProjectReference"):
            if (other := self._referenced(evaluation, item, target)) is None:
                continue
            target.references.append(other)
            passed = self._exports[other]
            inherited += passed.references
            packages += passed.packages
            if _is_passed_on(item):
                exports.references[:] = dict.fromkeys([*exports.references, other, *passed.references])
                known = {each.name for each in exports.packages}
                exports.packages.extend([each for each in passed.packages if each.name not in known])
        if evaluation.uses_sdk and not evaluation.properties.is_true("DisableTransitiveProjectReferences"):
            target.references += inherited
        for item in items.of("Reference"):
            _add_library(evaluation, item, target)
        target.generators += [stem_of(full(evaluation.folder, item.name)) for item in items.of("Analyzer")]
        add_packages(evaluation, target, packages)

    def _referenced(self, evaluation: Evaluation, item: Item, target: Target) -> Target | None:
        file = self._reading.disk.locate(evaluation.folder, item.name)
        if item.get("OutputItemType").lower() == "analyzer":
            target.generators.append(stem_of(file))
        if item.get("ReferenceOutputAssembly").lower() == "false" or _has_alias(item, target):
            return None
        if not isfile(file):
            target.lacks(item.name if "\\" in item.name or ".." in item.name else name_of(file))
        elif not file.lower().endswith(".csproj"):
            target.lacks(name_of(file), "is no C# project (use --reference for its library)")
        else:
            try:
                offered, forced = self._frameworks(file), item.get("SetTargetFramework").partition("=")[2]
                fitting = forced if forced in offered else frameworks.nearest(evaluation.framework(), offered)
                return self._target(file, fitting or frameworks.newest(offered))
            except BuildError as error:
                self._reading.errors.append(error)
        return None


def _is_passed_on(item: Item) -> bool:
    return not re.search("(?i)all|compile", item.get("PrivateAssets"))


def _has_alias(item: Item, target: Target) -> bool:
    if hidden := "global" not in re.split(r"[,\s]+", item.get("Aliases") or "global"):
        target.lacks(name_of(item.name.replace("\\", "/")), "has an alias, and is not read")
    return hidden


def _note_doubts(target: Target, what: str, doubts: set[str]) -> None:
    for doubt in sorted(doubts):
        target.note(f"{what} depends on {doubt}")


def _add_settings(evaluation: Evaluation, target: Target) -> None:
    properties, framework = evaluation.properties, evaluation.framework()

    def setting(name: str) -> str:
        with properties.listening() as doubts:
            value = properties.text(name)
        _note_doubts(target, name, doubts)
        return value

    target.assembly = properties.text("AssemblyName") or stem_of(target.file)
    target.symbols = set(filter(str.isidentifier, re.split(r"[;,\s]+", setting("DefineConstants"))))
    if evaluation.uses_sdk and setting("DisableImplicitFrameworkDefines").lower() != "true":
        target.symbols |= framework.symbols()
        if not framework.identifier:
            target.note(
                f"the symbols of the framework {quoted(target.framework or '')} are not known (use -D)"
            )
        elif framework.has_unknown_platform_symbols:
            target.note(f"the symbols for versions of {framework.platform} depend on its workload (use -D)")
    if setting("DisableDiagnosticTracing").lower() == "true":
        target.symbols.discard("TRACE")
    version = setting("LangVersion")
    if not version and evaluation.uses_sdk and evaluation.has_unread_imports:
        target.note("what was not read may set LangVersion, so the newest is used (use --language-version)")
    else:
        version = version or framework.language_version
    is_latest = version.lower() in ("latest", "latestmajor", "default")
    target.set_version(_latest_of_pinned_sdk(evaluation) or version if is_latest else version)
    target.checks_overflow = setting("CheckForOverflowUnderflow").lower() == "true"
    target.set_encoding(setting("CodePage"))
    for written in filter(None, setting("CompilerResponseFile").split(";")):
        file = evaluation.reading.disk.locate(evaluation.folder, written.strip())
        if isfile(file):
            apply_csc_file(evaluation.reading, target, file, evaluation.folder)
        else:
            target.note(f"the response file {quoted(name_of(file))} was not found")


def _latest_of_pinned_sdk(evaluation: Evaluation) -> str | None:
    if not (file := evaluation.reading.disk.above(evaluation.folder, "global.json")):
        return None
    try:
        sdk = table(evaluation.reading.json(file), "sdk")
    except BuildError as error:
        evaluation.reading.errors.append(error)
        return None
    release = frameworks.major(str(sdk.get("version", "")))
    is_pinned = release >= 5 and "major" not in str(sdk.get("rollForward", "")).lower()
    return frameworks.csharp_of_release(release) if is_pinned else None


def _add_sources(evaluation: Evaluation, items: Items, target: Target, *, named: bool) -> None:
    reading = evaluation.reading
    output = full(evaluation.folder, evaluation.properties.text("BaseIntermediateOutputPath") or "obj")
    for item in items.of("Compile"):
        path = reading.disk.locate(evaluation.folder, item.name)
        if not path.lower().endswith(".cs"):
            target.note(f"the source {quoted(name_of(path))} is no .cs file", "file")
        elif not isfile(path) and (not named or is_inside(path, output) or items.doubts["compile"]):
            target.note(f"the source {quoted(name_of(path))} does not exist; the build may write it", "file")
        else:
            (target.context if is_inside(path, package_folder()) else target.sources).append(path)
    for file in {rule.element.file for rule in evaluation.rules if rule.element.file.endswith(".projitems")}:
        reading.claim(folder_of(file), "csharp", f"{name_of(file)} does not list it")
    if items.doubts["compile"] or (evaluation.has_unread_imports and not target.sources):
        reading.disclaim(evaluation.folder, "csharp")
    for ending, generator in (
        (".xaml", "XAML"),
        (".axaml", "XAML"),
        (".razor", "Razor"),
        (".cshtml", "Razor"),
    ):
        if any(path.endswith(f"{ending}.cs") for path in target.sources):
            target.generators.append(generator)


def _implied_source(items: Items) -> str:
    lines = []
    for item in items.of("Using"):
        alias = item.get("Alias")
        start = f"{alias} = " if alias else "static " if item.get("Static").lower() == "true" else ""
        if _TYPE_NAME.fullmatch(item.name) and (not alias or alias.isidentifier()):
            scope = "global::" if "." in item.name and "::" not in item.name and item.name[0] != "(" else ""
            lines.append(f"global using {start}{scope}{item.name};")
    friends = [item.name for item in items.of("InternalsVisibleTo")]
    friends += [
        item.get("_Parameter1") for item in items.of("AssemblyAttribute") if "InternalsVisibleTo" in item.name
    ]
    for name in filter(re.compile(r"[\w. -]+").fullmatch, (friend.partition(",")[0] for friend in friends)):
        lines.append(f'[assembly: global::System.Runtime.CompilerServices.InternalsVisibleTo("{name}")]')
    return "".join(f"{line}\n" for line in dict.fromkeys(lines))


def _add_library(evaluation: Evaluation, item: Item, target: Target) -> None:
    if _has_alias(item, target):
        return
    name, disk = item.name.partition(",")[0].strip(), evaluation.reading.disk
    folders = [folder for folder in evaluation.properties.text("ReferencePath").split(";") if folder.strip()]
    places = [item.get("HintPath"), item.name, *(f"{folder.strip()}/{name}.dll" for folder in folders)]
    if package := _IN_PACKAGES_FOLDER.search(item.get("HintPath")):
        places.append(f"{package_folder()}/{'/'.join(package.groups())}")
    found = next(filter(isfile, (disk.locate(evaluation.folder, place) for place in places if place)), None)
    if found and not is_placeholder(found):
        target.libraries.append(found)
    elif item.get("HintPath") or not _PART_OF_THE_FRAMEWORK.match(name):
        target.lacks(name_of(name.replace("\\", "/")))
