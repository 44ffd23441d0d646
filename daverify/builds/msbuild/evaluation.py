"""MSBuild's first pass over a project: properties and imports, in order. Items wait for the second.

The files of MSBuild and of the SDK are not at hand. The methods named after them do the little of their work
that decides what is compiled.
"""

import os
import re
from typing import NamedTuple

from daverify.builds.disk import (
    WildcardError,
    exists,
    folder_of,
    full,
    has_wildcard,
    home,
    isfile,
    name_of,
    upwards,
)
from daverify.builds.markup import Element, read_xml
from daverify.builds.msbuild.apps import app_project
from daverify.builds.msbuild.conditions import YES, Answer, Conditions
from daverify.builds.msbuild.frameworks import CLASSIC, NEWEST, Framework, dotted, parse_framework
from daverify.builds.msbuild.installation import bundled_properties, package_folder
from daverify.builds.msbuild.properties import Properties, escape, unescape
from daverify.builds.msbuild.sdks import (
    BODY,
    END,
    PROGRAM_SDKS,
    RAZOR_SDKS,
    SDK_PROPERTIES,
    SDK_SYMBOLS,
    START,
    TARGETS,
    TOOL_SYMBOLS,
    defined_properties,
    is_known_sdk,
)
from daverify.builds.reading import BuildError, Reading, quoted

# Stands for the folders of MSBuild's installation.
TOOLS = "/<MSBuild>/"
_TOOL_FOLDERS = re.compile(r"msbuild(extensionspath(32|64)?|toolspath|binpath|sdkspath|frameworktoolspath)")
_HARMLESS_TOOLS = re.compile(
    r"codesharing|webapplication|testtools|texttemplating|winfx|vssdk|nuget|\.ui\.xaml\."
)
_HOST = {
    "os": "Windows_NT" if os.name == "nt" else "Unix",
    "msbuildruntimetype": "Core",
    "msbuildtoolsversion": "Current",
    "msbuildversion": "18.0.0",
    "msbuildassemblyversion": "18.0",
    "visualstudioversion": "18.0",
}
# In the conditions of all other elements, a relative path starts at the project.
_RELATIVE_TO_THEIR_FILE = ("PropertyGroup", "Import", "ImportGroup")
_MOST_IMPORTS = 2_000
_NO_SDK = "which is taken to be the newest, since no SDK is installed"
_CONFIGURATION_TEST = re.compile(
    r"(?i)\$\(Configuration\)(?:\|[^'=]*)?\s*'?\s*[=!]=\s*'?\s*(\w[\w .-]*?)\s*(?:[|')]|$)"
)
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
        path = f"{project}.csproj" if self.is_app else project
        self.properties = Properties(path, fixed, self._fallback, self._is_sdks)
        self._stage = START
        self.has_default_version = False
        # The configurations that conditions compare with.
        self.mentioned: dict[str, None] = {}
        self.rules: list[ItemRule] = []
        self.notes: list[str] = []
        self.sdks: list[str] = []
        self.has_unread_imports = False
        self._imported = {project}
        self._done: set[str] = set()
        self._in_directory_file = False
        self._base = self.folder
        self._conditions = Conditions(self.properties, self.properties.expand, self._exists)
        root = app_project(reading, project) if self.is_app else read_xml(reading, project, "Project")
        self._read_file(root, YES, is_project=True)
        self._stage = END

    @property
    def uses_sdk(self) -> bool:
        return "Sdk.props" in self._done

    def framework(self) -> Framework:
        text = self.properties.text
        version, platform = dotted(text("TargetFrameworkVersion")), text("TargetPlatformIdentifier").lower()
        return Framework(text("TargetFrameworkIdentifier"), version, platform, text("TargetPlatformVersion"))

    def _fallback(self, key: str) -> str | None:
        if _TOOL_FOLDERS.fullmatch(key):
            return TOOLS
        if key == "nugetpackageroot":
            return package_folder() + os.sep
        if key in ("home", "userprofile"):
            return home()
        if key == "solutiondir":  # A project that reads it is built through the solution above it.
            files = self.reading.disk.files
            above = (f for f in upwards(self.folder) if any(n.endswith((".sln", ".slnx")) for n in files(f)))
            return next((folder + os.sep for folder in above), "")
        if self.uses_sdk and self._stage != START and key.startswith(("bundled", "netcore", "sdkanalysis")):
            bundled = self.reading.once(
                ("bundled", self.folder), lambda: bundled_properties(self.reading, self.folder)
            )
            if key == "bundlednetcoreapptargetframeworkversion" and key not in bundled:
                self.properties.doubt("$(BundledNETCoreAppTargetFrameworkVersion)", _NO_SDK)
                return NEWEST.removeprefix("net")
            return bundled.get(key)
        return _HOST.get(key)

    def _is_sdks(self, key: str) -> bool:
        return key in defined_properties(self.sdks, self._stage)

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
            self._import_sdk(name, "Sdk.props")
        if is_project and not sdks and not root.all("Import"):
            self._common_props()
        self._read_children(root, around)
        for name in sdks:
            self._import_sdk(name, "Sdk.targets")
        if is_project:
            (self._sdk_targets if self.uses_sdk else self._common_targets)()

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
        if answer.doubts:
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
            self._import_sdk(element.get("Sdk"), element.get("Project"))
            return
        with self.properties.listening() as doubts:
            written = self.properties.expand(element.get("Project"))
        what = f"the import {quoted(element.get('Project'))} at {name_of(element.file)}:{element.line}"
        for part in filter(None, (unescape(part).strip() for part in written.split(";"))):
            if TOOLS in part or re.search(r"(?i)Microsoft\.(CSharp\.targets|Common\.props)$", part):
                self._import_tool(part.replace("\\", "/").lower(), what)
                continue
            try:
                disk, base = self.reading.disk, folder_of(element.file)
                paths = sorted(disk.glob(base, part)) if has_wildcard(part) else [disk.locate(base, part)]
            except WildcardError as error:
                self._pass_over(f"{what} is not read: {error}")
                continue
            for path in paths:
                if isfile(path):
                    self._import(path, answer.both(Answer(True, frozenset(doubts))))
                elif not doubts:
                    self._pass_over(f"{what} was not found")
        for doubt in sorted(doubts):
            self._pass_over(f"{what} depends on {doubt}")

    def _pass_over(self, note: str) -> None:
        self.notes.append(note)
        self.has_unread_imports = True

    def _import(self, path: str | None, answer: Answer = YES) -> None:
        if path is None or path in self._imported or not isfile(path):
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

    def _import_tool(self, path: str, what: str) -> None:
        for part, (identifier, symbols) in TOOL_SYMBOLS.items():
            if part in path:
                self.properties.default("TargetFrameworkIdentifier", identifier)
                self.properties.append("DefineConstants", symbols)
        if path.endswith("microsoft.common.props"):
            self._common_props()
        elif path.endswith(("csharp.targets", "microsoft.common.targets")) and "codesharing" not in path:
            self._common_targets()
        elif not _HARMLESS_TOOLS.search(path):
            self.notes.append(f"{what} belongs to an installed tool, and is not read")

    def _import_sdk(self, written: str, file: str) -> None:
        name, is_props = written.partition("/")[0].strip(), file.lower().endswith(".props")
        if name.lower() not in self.sdks:
            if not is_known_sdk(name.lower()):
                self._pass_over(f"what the SDK {quoted(name)} adds to Microsoft.NET.Sdk is not known")
            self.sdks.append(name.lower())
        for setting, value in SDK_PROPERTIES.get(name.lower(), {}).items() if is_props else ():
            self.properties.default(setting, value)
        # An SDK that Directory.Build.props adds must not start the project's own again.
        if not self._in_directory_file:
            (self._sdk_props if is_props else self._sdk_targets)()
        if is_props:
            self.properties.append("DefineConstants", SDK_SYMBOLS.get(name.lower(), ""))
        if is_props and name.lower() in PROGRAM_SDKS:
            self.properties["OutputType"] = "Exe"
        if is_props and name.lower() in RAZOR_SDKS:
            downloaded = (
                f"**/{folder}/**" for folder in ("node_modules", "jspm_packages", "bower_components")
            )
            self.properties.append("DefaultItemExcludes", ";".join(downloaded))

    def _first_time(self, step: str) -> bool:
        is_new = step not in self._done
        self._done.add(step)
        return is_new

    def _defaults(self, **values: str) -> None:
        for setting, value in values.items():
            self.properties.default(setting, value)

    def _hook(self, name: str) -> None:
        """Imports the files that this property names."""
        with self.properties.listening() as doubts:
            written = self.properties.text(name)
        for part in filter(None, map(str.strip, written.split(";"))):
            # MSBuild starts a relative path at its own file.
            if not re.match(r"[/\\]|\w:", part):
                self._pass_over(f"the import {quoted(part)} in {name} is no full path, and is not read")
            elif has_wildcard(part):
                for path in sorted(self.reading.disk.glob(self.folder, part)):
                    self._import(path)
            else:
                self._import(self.reading.disk.locate(self.folder, part))
        for doubt in sorted(doubts):
            self._pass_over(f"the import in {name} depends on {doubt}")

    def _directory_file(self, kind: str, name: str) -> None:
        properties = self.properties
        properties.default(f"Import{kind}", "true")
        if properties.is_true(f"Import{kind}"):
            properties.default(f"{kind}Path", escape(self.reading.disk.above(self.folder, name) or ""))
            self._in_directory_file = True
            self._import(full(self.folder, properties.text(f"{kind}Path")))
            self._in_directory_file = False

    def _restored(self, ending: str) -> None:
        """What NuGet's restore wrote, for the packages that bring settings or sources."""
        folder = full(self.folder, self.properties.text("MSBuildProjectExtensionsPath"))
        self._import(full(folder, f"{name_of(self.project)}.nuget.g.{ending}"))

    def _common_props(self) -> None:
        if not self._first_time("Microsoft.Common.props"):
            return
        properties = self.properties
        self._hook("CustomBeforeDirectoryBuildProps")
        self._directory_file("DirectoryBuildProps", "Directory.Build.props")
        self._hook("CustomAfterDirectoryBuildProps")
        if self.uses_sdk and (properties.is_true("UseArtifactsOutput") or properties["ArtifactsPath"]):
            beside = folder_of(properties["DirectoryBuildPropsPath"]) or escape(self.folder)
            self._defaults(UseArtifactsOutput="true", ArtifactsPath=f"{beside}/artifacts")
            own = properties["ArtifactsProjectName"] or properties["MSBuildProjectName"]
            properties.default("BaseIntermediateOutputPath", f"{properties['ArtifactsPath']}/obj/{own}/")
        properties.default("BaseIntermediateOutputPath", "obj/")
        properties.default("MSBuildProjectExtensionsPath", properties["BaseIntermediateOutputPath"])
        self._restored("props")
        self._hook("CustomBeforeMicrosoftCommonProps")
        self._hook("CustomAfterMicrosoftCommonProps")
        self._directory_file("DirectoryPackagesProps", "Directory.Packages.props")
        self._stage = BODY

    def _sdk_props(self) -> None:
        if not self._first_time("Sdk.props"):
            return
        properties = self.properties
        properties["UsingMicrosoftNETSdk"] = "true"
        self._defaults(
            UsingMicrosoftNETSdkWeb="", UsingMicrosoftNETSdkRazor="", UsingMicrosoftNETSdkWorker=""
        )
        self._common_props()
        name = properties["MSBuildProjectName"]
        self._defaults(
            Configurations="Debug;Release", Configuration="Debug", Platforms="AnyCPU", Platform="AnyCPU"
        )
        self._defaults(OutputType="Library", AssemblyName=name, RootNamespace=name.replace(" ", "_"))
        self._defaults(TreatWarningsAsErrors="false", NoWarn="1701;1702", DefaultItemExcludes="")
        if optimises := {"debug": "false", "release": "true"}.get(properties.text("Configuration").lower()):
            properties.default("Optimize", optimises)
        properties.default("DebugType", "None" if properties.text("DebugSymbols") == "false" else "portable")
        properties.append("WarningsAsErrors", "NU1605")
        properties.append("DefineConstants", "TRACE")
        self.rules.append(ItemRule(Element(SDK_ITEMS, {}, self.project), None, YES))
        self._hook("AfterMicrosoftNetSdkProps")

    def _sdk_targets(self) -> None:
        if not self._first_time("Sdk.targets"):
            return
        properties = self.properties
        self._hook("BeforeMicrosoftNETSdkTargets")
        self._hook("BeforeTargetFrameworkInferenceTargets")
        if name := properties.text("TargetFramework"):
            framework = parse_framework(name)
            properties.default("TargetFrameworkIdentifier", framework.identifier)
            properties.default("TargetFrameworkVersion", f"v{framework.version}")
            properties.default("TargetPlatformIdentifier", framework.platform)
            properties.default("TargetPlatformVersion", framework.effective_platform)
        elif properties["TargetFrameworks"]:
            properties["IsCrossTargetingBuild"] = "true"
        self._hook("AfterTargetFrameworkInferenceTargets")
        properties.default("BaseOutputPath", "bin/")
        properties.default("OutputPath", f"{properties['BaseOutputPath']}/{properties['Configuration']}/")
        self._exclude("OutputPath", "IntermediateOutputPath", "ArtifactsPath")
        if properties.is_true("UseArtifactsOutput"):
            properties.append("DefaultItemExcludes", "bin/**;obj/**")
        self._common_targets()
        self._exclude("BaseOutputPath", "BaseIntermediateOutputPath")
        if full(self.folder, properties.text("PublishDir")) != self.folder:
            self._exclude("PublishDir")
        if not properties.is_true("DisableImplicitConfigurationDefines"):
            properties.append(
                "DefineConstants", re.sub("[-. ]", "_", properties.text("Configuration").upper())
            )
        self._defaults(EnableDefaultItems="true", EnableDefaultCompileItems="true")
        self._hook("AfterMicrosoftNETSdkTargets")
        for sdk in ("StaticWebAssets", "Razor") if RAZOR_SDKS.intersection(self.sdks) else ():
            self._hook(f"CustomBefore{sdk}SdkTargets")
            self._hook(f"CustomAfter{sdk}SdkTargets")

    def _exclude(self, *folders: str) -> None:
        for name in folders:
            with self.properties.listening() as doubts:
                folder = self.properties[name]
            self.properties.append("DefaultItemExcludes", folder and f"{folder}/**")
            self.properties.mistrust("DefaultItemExcludes", doubts)

    def _common_targets(self) -> None:
        if not self._first_time("Microsoft.Common.targets"):
            return
        properties = self.properties
        self._common_props()
        self._stage = TARGETS
        self._hook("CustomBeforeMicrosoftCSharpTargets")
        if not self.uses_sdk:
            self._defaults(TargetFrameworkIdentifier=CLASSIC, TargetFrameworkVersion="v4.0")
        version = properties["TargetFrameworkVersion"]
        properties.default("_TargetFrameworkVersionWithoutV", version.lstrip("vV"))
        properties.default(
            "TargetFrameworkMoniker", f"{properties['TargetFrameworkIdentifier']},Version={version}"
        )
        properties.append("NoWarn", "1701;1702")
        properties["MaxSupportedLangVersion"] = dotted(self.framework().language_version)
        self.has_default_version = not properties["LangVersion"]
        self._defaults(LangVersion=properties["MaxSupportedLangVersion"], Language="C#")
        self._import(f"{self.project}.user")
        self._hook("CustomBeforeMicrosoftCommonTargets")
        self._defaults(Configuration="Debug", Platform="AnyCPU", ProjectDir=escape(self.folder + os.sep))
        self._defaults(ProjectName=properties["MSBuildProjectName"], TargetName=properties["AssemblyName"])
        output = f"{properties['BaseIntermediateOutputPath']}/{properties['Configuration']}/"
        properties.default("IntermediateOutputPath", output)
        self._hook("CustomAfterMicrosoftCommonTargets")
        self._restored("targets")
        self._hook("CustomBeforeDirectoryBuildTargets")
        self._directory_file("DirectoryBuildTargets", "Directory.Build.targets")
        self._hook("CustomAfterDirectoryBuildTargets")
        self._hook("CustomAfterMicrosoftCSharpTargets")
