"""MSBuild's first pass over a project: properties and imports, in order. Items wait for the second."""

import re
from typing import NamedTuple

from daverify.builds.disk import (
    WildcardError,
    exists,
    folder_of,
    has_wildcard,
    isfile,
    name_of,
)
from daverify.builds.markup import Element, read_xml
from daverify.builds.msbuild.apps import app_project
from daverify.builds.msbuild.conditions import YES, Answer, Conditions
from daverify.builds.msbuild.frameworks import Framework
from daverify.builds.msbuild.installation import package_folder
from daverify.builds.msbuild.properties import unescape
from daverify.builds.msbuild.toolset import TOOLS, Toolset
from daverify.builds.reading import BuildError, Reading, quoted

# In the conditions of all other elements, a relative path starts at the project.
_RELATIVE_TO_THEIR_FILE = ("PropertyGroup", "Import", "ImportGroup")
_MOST_IMPORTS = 2_000
_CONFIGURATION_TEST = re.compile(
    r"(?i)\$\(Configuration\)(?:\|[^'=]*)?\s*'?\s*[=!]=\s*'?\s*(\w[\w .-]*?)\s*(?:[|')]|$)"
)
# Only the warnings CS8880 to CS8887 matter here.
_ADDS_OTHER_WARNINGS = re.compile(r"(?i)(NoWarn|Warnings(?:Not)?AsErrors)=(?!.*888)[\w;, ]*\$\(\1\)[\w;, ]*")
# The tag of the rule that stands for the items which the SDK adds.
SDK_ITEMS = "<sdk>"


class ItemRule(NamedTuple):
    """An item element with the conditions still to test, and what is known of those around them."""

    element: Element
    group: Element | None
    around: Answer


class Evaluation:
    """Of a project file, or of a file-based app. `notes` name what was passed over."""

    def __init__(self, reading: Reading, project: str, fixed: dict[str, str]) -> None:
        self.reading, self.project, self.folder = reading, project, folder_of(project)
        self.is_app = project.lower().endswith(".cs")
        self.toolset = Toolset(reading, f"{project}.csproj" if self.is_app else project, fixed, self)
        self.properties, self.sdks = self.toolset.properties, self.toolset.sdks
        # The configurations that conditions compare with.
        self.mentioned: dict[str, None] = {}
        self.rules: list[ItemRule] = []
        self.notes: list[str] = []
        self.has_unread_imports = False
        self._imported = {project}
        self._base = self.folder
        self._conditions = Conditions(self.properties, self.properties.expand, self._exists)
        root = app_project(reading, project) if self.is_app else read_xml(reading, project, "Project")
        self._read_file(root, YES, is_project=True)
        self.toolset.finish()

    @property
    def uses_sdk(self) -> bool:
        return self.toolset.uses_sdk

    def framework(self) -> Framework:
        return self.toolset.framework()

    def add_sdk_items(self) -> None:
        self.rules.append(ItemRule(Element(SDK_ITEMS, {}, self.project), None, YES))

    def _exists(self, written: str) -> bool:
        return TOOLS in written or exists(self.reading.disk.locate(self._base, written))

    def _answer(self, element: Element, around: Answer) -> Answer:
        self.properties.file, self.properties.line = element.file, element.line
        self._base = folder_of(element.file) if element.tag in _RELATIVE_TO_THEIR_FILE else self.folder
        condition = element.get("Condition")
        self.mentioned |= dict.fromkeys(_CONFIGURATION_TEST.findall(condition))
        return around.both(self._conditions.answer(condition)) if condition else around

    def _read_file(self, root: Element, around: Answer, *, is_project: bool = False) -> None:
        sdks = [*root.get("Sdk").split(";"), *(sdk.get("Name") for sdk in root.all("Sdk"))]
        sdks = [name for name in sdks if name.strip()]
        for name in root.get("TreatAsLocalProperty").split(";"):
            self.properties.unfix(name)
        for name in sdks:
            self.toolset.import_sdk(name, "Sdk.props")
        if is_project and not sdks and not root.all("Import"):
            self.toolset.common_props()
        self._read_children(root, around)
        for name in sdks:
            self.toolset.import_sdk(name, "Sdk.targets")

    def _read_children(self, parent: Element, around: Answer) -> None:
        for element in parent.children:
            if element.tag == "ItemGroup":
                self.rules += [ItemRule(item, element, around) for item in element.children]
                self.mentioned |= dict.fromkeys(_CONFIGURATION_TEST.findall(element.get("Condition")))
            elif element.tag == "Choose":
                self._choose(element, around)
            elif element.tag == "Target":
                self._notice_target(element)
            elif element.tag in ("PropertyGroup", "ImportGroup", "Import"):
                if (answer := self._answer(element, around)).is_false:
                    continue
                if element.tag == "PropertyGroup":
                    for setting in element.children:
                        self._set(setting, answer)
                elif element.tag == "ImportGroup":
                    self._read_children(element, answer)
                else:
                    self._follow(element, answer)

    def _choose(self, choice: Element, around: Answer) -> None:
        for branch in choice.children:
            test = self._answer(branch, YES)
            if not (answer := around.both(test)).is_false:
                self._read_children(branch, answer)
            around = around.both(test.negated())

    def _set(self, setting: Element, around: Answer) -> None:
        answer = self._answer(setting, around)
        if answer.holds:
            with self.properties.listening() as doubts:
                value = self.properties.expand(setting.text.strip())
            self.properties.assign(setting.tag, value, doubts)
        if answer.doubts and not _ADDS_OTHER_WARNINGS.fullmatch(f"{setting.tag}={setting.text.strip()}"):
            self.properties.mistrust(setting.tag, set(answer.doubts))

    def _notice_target(self, target: Element) -> None:
        changed = {
            element.get("ItemName") or element.get("PropertyName") or element.tag
            for element in target.descendants()
            if element.tag != "Compile" or element.get("Include") or element.get("Remove")
        }
        if target.file.startswith(package_folder()):
            return
        for name in sorted(
            changed & {"Compile", "DefineConstants", "LangVersion", "Using", "ProjectReference"}
        ):
            place = f"{name_of(target.file)}:{target.line}"
            self.notes.append(
                f"the target {quoted(target.get('Name'))} at {place} may change {name}, and is not run"
            )

    def _follow(self, element: Element, answer: Answer) -> None:
        if element.get("Sdk"):
            self.toolset.import_sdk(element.get("Sdk"), element.get("Project"))
            return
        with self.properties.listening() as doubts:
            written = self.properties.expand(element.get("Project"))
        what = f"the import {quoted(element.get('Project'))} at {name_of(element.file)}:{element.line}"
        for part in filter(None, (unescape(part).strip() for part in written.split(";"))):
            if TOOLS in part or re.search(r"(?i)Microsoft\.(CSharp\.targets|Common\.props)$", part):
                self.toolset.import_tool(part.replace("\\", "/").lower(), what)
                continue
            try:
                disk, base = self.reading.disk, folder_of(element.file)
                paths = sorted(disk.glob(base, part)) if has_wildcard(part) else [disk.locate(base, part)]
            except WildcardError as error:
                self.pass_over(f"{what} is not read: {error}")
                continue
            for path in paths:
                if isfile(path):
                    self.import_file(path, answer.both(Answer(True, frozenset(doubts))))
                elif not doubts:
                    self.pass_over(f"{what} was not found")
        for doubt in sorted(doubts):
            self.pass_over(f"{what} depends on {doubt}")

    def pass_over(self, note: str) -> None:
        self.notes.append(note)
        self.has_unread_imports = True

    def import_file(self, path: str, answer: Answer = YES) -> None:
        if path in self._imported or not isfile(path):
            return
        self._imported.add(path)
        if len(self._imported) > _MOST_IMPORTS:
            raise BuildError(self.project, f"it imports more than {_MOST_IMPORTS:,} files")
        try:
            root = read_xml(self.reading, path, "Project", recorded=not path.startswith(package_folder()))
        except BuildError as error:
            self.reading.errors.append(error)
            self.has_unread_imports = True
        else:
            self._read_file(root, answer)
