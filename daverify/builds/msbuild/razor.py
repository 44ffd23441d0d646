"""The Razor files of a project, each with what its place and its imports say of its class."""

import os
import re

from daverify.builds.disk import folder_of, full, is_inside, isfile, join, name_of, stem_of, upwards
from daverify.builds.msbuild.evaluation import Evaluation
from daverify.builds.msbuild.items import Items
from daverify.builds.msbuild.sdks import RAZOR_SDKS
from daverify.builds.reading import Target
from daverify.frontends.csharp.razor.directives import CLASS, identifier, imported_directives
from daverify.source.languages import is_razor

ITEM_TYPES = ("Content", "RazorComponent", "RazorGenerate")


def add_razor(evaluation: Evaluation, items: Items, target: Target) -> None:
    if RAZOR_SDKS.isdisjoint(evaluation.sdks):
        return
    reading, properties, top = evaluation.reading, evaluation.properties, evaluation.folder
    skips_views = properties.text("RazorCompileOnBuild").lower() == "false"
    # Each file by the place that it has in the project, which for a linked one is not where it lies.
    files: dict[str, str] = {}
    for item in (item for kind in ITEM_TYPES for item in items.of(kind) if is_razor(item.name)):
        path = reading.disk.locate(top, item.name)
        if isfile(path) and not (skips_views and path.lower().endswith(".cshtml")):
            link = item.get("Link") or ("" if is_inside(path, top) else name_of(path))
            files[full(top, link) if link else path] = path

    def directives(file: str) -> list[tuple[str, str]]:
        return reading.once(("razor", file), lambda: imported_directives(reading.text(file)))

    for place, path in files.items():
        is_view = path.lower().endswith(".cshtml")
        folders = [folder for folder in upwards(folder_of(place)) if is_inside(folder, top)]
        namespace = "" if is_view else _namespace(properties.text("RootNamespace"), top, place)
        lines = []
        for folder in reversed(folders):
            imports = files.get(join(folder, "_ViewImports.cshtml" if is_view else "_Imports.razor"), path)
            for name, value in directives(imports) if imports != path else ():
                if name == "namespace":
                    namespace = _namespace(value, folder, place)
                else:
                    lines.append(f"@{name} {value}")
        name = os.path.relpath(join(folder_of(place), stem_of(place)), top) if is_view else stem_of(place)
        lines += [f"@namespace {namespace}"] * bool(namespace) + [f"@{CLASS} {identifier(name)}"]
        target.sources.append(path)
        target.preambles[path] = "".join(f"{line}\n" for line in lines)


def _namespace(base: str, folder: str, file: str) -> str:
    names = [*base.split("."), *re.split(r"[/\\.]", folder_of(file)[len(folder) :])]
    return ".".join(identifier(name) for name in names if name)
