"""What an evaluated project tells the compiler, apart from its references."""

import re

from daverify.builds.arguments import apply_csc_file
from daverify.builds.disk import full, is_inside, isfile, name_of, stem_of
from daverify.builds.msbuild import frameworks
from daverify.builds.msbuild.evaluation import Evaluation
from daverify.builds.msbuild.installation import package_folder, pinned_release
from daverify.builds.msbuild.items import Items
from daverify.builds.msbuild.razor import add_razor
from daverify.builds.msbuild.warnings import set_warnings
from daverify.builds.reading import Target, quoted

_TYPE_NAME = re.compile(r"[\w.:<>,\[\]()?@* ]+")


def fill(evaluation: Evaluation, items: Items, target: Target, *, named: bool) -> None:
    """A missing source of a project that the user has `named` stays, and so becomes an error."""
    _add_sources(evaluation, items, target, named=named)
    add_razor(evaluation, items, target)
    _add_settings(evaluation, target)
    target.implied = _implied_source(items)


def note_doubts(target: Target, what: str, doubts: set[str]) -> None:
    for doubt in sorted(doubts):
        target.note(f"{what} depends on {doubt}")


def _add_settings(evaluation: Evaluation, target: Target) -> None:
    properties, framework = evaluation.properties, evaluation.framework()

    def setting(name: str) -> str:
        with properties.listening() as doubts:
            value = properties.text(name)
        note_doubts(target, name, doubts)
        return value

    target.configuration = properties.text("Configuration")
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
    is_default = evaluation.toolset.has_default_version and version == properties.text(
        "MaxSupportedLangVersion"
    )
    if is_default and evaluation.uses_sdk and evaluation.has_unread_imports:
        version = ""
        target.note("what was not read may set LangVersion, so the newest is used (use --language-version)")
    is_latest = version.lower() in ("latest", "latestmajor", "default")
    release = pinned_release(evaluation.reading, evaluation.folder) if is_latest else None
    target.set_version(frameworks.csharp_of_release(release) if release else version)
    set_warnings(evaluation, target, setting)
    target.checks_overflow = setting("CheckForOverflowUnderflow").lower() == "true"
    target.set_encoding(setting("CodePage"))
    for written in filter(None, setting("CompilerResponseFile").split(";")):
        file = evaluation.reading.disk.locate(evaluation.folder, written.strip())
        if isfile(file):
            apply_csc_file(evaluation.reading, target, file, evaluation.folder)
        else:
            target.note(f"the response file {quoted(name_of(file))} was not found")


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
    if any(path.endswith((".xaml.cs", ".axaml.cs")) for path in target.sources):
        target.generators.append("XAML")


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
