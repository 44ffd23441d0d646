"""The projects that a `.sln`, `.slnx` or `.slnf` lists, and the configurations that it gives them."""

import os
import re
from collections import defaultdict
from typing import NamedTuple

from daverify.builds.disk import folder_of, isfile, name_of, stem_of, suffix_of
from daverify.builds.markup import Element, read_xml
from daverify.builds.msbuild.properties import escape
from daverify.builds.reading import BuildError, Reading, quoted, strings, table

_PROJECT = re.compile(
    r'^[ \t]*Project\("[^"\n]*"\) *= *"[^"\n]*" *, *"([^"\n]*)" *, *"([^"\n]*)"', re.MULTILINE
)
_MAPPING = re.compile(
    r"^[ \t]*(\{[\w-]+\})\.([^=|\n]+)\|([^=\n]+)\.ActiveCfg *= *([^|\n]*)\|(.*)", re.MULTILINE
)
_MOST_PAIRS = 1_000

# A configuration and a platform.
_Pair = tuple[str, str]


class Member(NamedTuple):
    """A project in a solution. `mapping` leads from the solution's configurations to its own."""

    solution: str
    mapping: dict[_Pair, _Pair]

    @property
    def configurations(self) -> list[str]:
        return [name for name, _ in self.mapping]

    @property
    def default(self) -> str:
        return "Debug" if "Debug" in self.configurations else next(iter(self.configurations), "")

    def properties(self, configuration: str, platform: str) -> dict[str, str]:
        """Those that MSBuild passes to the project, if the solution is built with these, or without."""
        solution = self.solution
        found = {"solutiondir": folder_of(solution) + os.sep, "solutionname": stem_of(solution)}
        found |= {
            "solutionpath": solution,
            "solutionfilename": name_of(solution),
            "solutionext": suffix_of(solution),
        }
        fitting = [
            pair
            for pair in self.mapping
            if pair[0].lower() == (configuration or self.default).lower()
            and _plain(platform).lower() in ("", _plain(pair[1]).lower())
        ]
        if fitting:
            chosen = min(fitting, key=lambda pair: (pair[1] != "Mixed Platforms", pair[1] != "Any CPU"))
            found["configuration"], found["platform"] = (
                self.mapping[chosen][0],
                _plain(self.mapping[chosen][1]),
            )
        return {name: escape(value) for name, value in found.items()}


def _plain(platform: str) -> str:
    return platform.strip().replace("Any CPU", "AnyCPU")


def members_of(reading: Reading, solution: str) -> dict[str, Member]:
    folder, kind = folder_of(solution), suffix_of(solution).lower()
    if kind == ".slnf":
        chosen = table(reading.json(solution), "solution")
        whole = reading.disk.locate(folder, str(chosen.get("path", "")))
        if suffix_of(whole).lower() not in (".sln", ".slnx"):
            raise BuildError(solution, "the filter names no solution")
        wanted = {reading.disk.locate(folder_of(whole), path) for path in strings(chosen.get("projects"))}
        return {file: member for file, member in members_of(reading, whole).items() if file in wanted}
    members = {}
    for written, mapping in (_of_xml if kind == ".slnx" else _of_text)(reading, solution).items():
        file = reading.disk.locate(folder, written)
        if not written.lower().endswith(".csproj"):
            if re.search(r"(?i)\.(vb|fs)proj$", written):
                reading.notes.append((solution, f"{quoted(name_of(file))} is no C# project", "reference"))
        elif isfile(file):
            members[file] = Member(solution, mapping)
        else:
            reading.notes.append((solution, f"the project {quoted(written)} was not found", "reference"))
    return members


def _of_text(reading: Reading, solution: str) -> dict[str, dict[_Pair, _Pair]]:
    text = reading.text(solution)
    if "Microsoft Visual Studio Solution File" not in text:
        raise BuildError(solution, "not a solution: it lacks Visual Studio's header")
    mappings: dict[str, dict[_Pair, _Pair]] = defaultdict(dict)
    for identity, configuration, platform, own_configuration, own_platform in _MAPPING.findall(text):
        mappings[identity.upper()][configuration, platform] = own_configuration, own_platform
    return {path: mappings[identity.upper()] for path, identity in _PROJECT.findall(text)}


def _of_xml(reading: Reading, solution: str) -> dict[str, dict[_Pair, _Pair]]:
    root = read_xml(reading, solution, "Solution")
    names = [each.get("Name") for each in root.all("Configurations/BuildType")] or ["Debug", "Release"]
    platforms = [each.get("Name") for each in root.all("Configurations/Platform")] or ["Any CPU"]
    if len(names) * len(platforms) > _MOST_PAIRS:
        raise root.error(f"it has more than {_MOST_PAIRS:,} pairs of a build type and a platform")
    pairs = [(name, platform) for name in names for platform in platforms]
    return {
        each.get("Path"): {
            pair: (_ruled(each, "BuildType", pair) or pair[0], _ruled(each, "Platform", pair) or "AnyCPU")
            for pair in pairs
        }
        for each in root.descendants()
        if each.tag == "Project"
    }


def _ruled(project: Element, tag: str, pair: _Pair) -> str:
    """What the last rule that fits says. A rule's `Solution` is like `Debug|*`."""
    for rule in reversed(project.all(tag)):
        wanted = rule.get("Solution").partition("|")[::2]
        if all(
            _plain(one).lower() in ("", "*", _plain(own).lower())
            for one, own in zip(wanted, pair, strict=True)
        ):
            return rule.get("Project")
    return ""
