"""What the files of MSBuild and of the SDK do to a project, as far as it decides what is compiled.

Those files are not read. Each method stands for one of them, and keeps its order of defaults and imports.
"""

import os
import re
from typing import Protocol

from daverify.builds.disk import (
    folder_of,
    full,
    has_wildcard,
    home,
    name_of,
    upwards,
)
from daverify.builds.msbuild.frameworks import CLASSIC, NEWEST, Framework, dotted, parse_framework
from daverify.builds.msbuild.installation import bundled_properties, package_folder
from daverify.builds.msbuild.properties import Properties, escape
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
from daverify.builds.reading import Reading, quoted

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
_NO_SDK = "which is taken to be the newest, since no SDK is installed"


class Files(Protocol):
    """The reader of a project's own files."""

    notes: list[str]

    def import_file(self, path: str) -> None: ...

    def pass_over(self, note: str) -> None: ...

    def add_sdk_items(self) -> None: ...


class Toolset:
    def __init__(self, reading: Reading, project: str, fixed: dict[str, str], files: Files) -> None:
        self._reading, self._project, self._folder, self._files = reading, project, folder_of(project), files
        self.properties = Properties(project, fixed, self._fallback, self._is_sdks)
        self.sdks: list[str] = []
        self.has_default_version = False
        self._stage = START
        self._done: set[str] = set()
        self._in_directory_file = False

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
            files = self._reading.disk.files
            above = (f for f in upwards(self._folder) if any(n.endswith((".sln", ".slnx")) for n in files(f)))
            return next((folder + os.sep for folder in above), "")
        if self.uses_sdk and self._stage != START and key.startswith(("bundled", "netcore", "sdkanalysis")):
            bundled = self._reading.once(
                ("bundled", self._folder), lambda: bundled_properties(self._reading, self._folder)
            )
            if key == "bundlednetcoreapptargetframeworkversion" and key not in bundled:
                self.properties.doubt("$(BundledNETCoreAppTargetFrameworkVersion)", _NO_SDK)
                return NEWEST.removeprefix("net")
            return bundled.get(key)
        return _HOST.get(key)

    def _is_sdks(self, key: str) -> bool:
        return key in defined_properties(self.sdks, self._stage)

    def import_tool(self, path: str, what: str) -> None:
        for part, (identifier, symbols) in TOOL_SYMBOLS.items():
            if part in path:
                self.properties.default("TargetFrameworkIdentifier", identifier)
                self.properties.append("DefineConstants", symbols)
        if path.endswith("microsoft.common.props"):
            self.common_props()
        elif path.endswith(("csharp.targets", "microsoft.common.targets")) and "codesharing" not in path:
            self._common_targets()
        elif not _HARMLESS_TOOLS.search(path):
            self._files.notes.append(f"{what} belongs to an installed tool, and is not read")

    def import_sdk(self, written: str, file: str) -> None:
        name, is_props = written.partition("/")[0].strip(), file.lower().endswith(".props")
        if name.lower() not in self.sdks:
            if not is_known_sdk(name.lower()):
                self._files.pass_over(f"what the SDK {quoted(name)} adds to Microsoft.NET.Sdk is not known")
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

    def finish(self) -> None:
        """Also for a project that imports no targets."""
        (self._sdk_targets if self.uses_sdk else self._common_targets)()
        self._stage = END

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
                self._files.pass_over(f"the import {quoted(part)} in {name} is no full path, and is not read")
            elif has_wildcard(part):
                for path in sorted(self._reading.disk.glob(self._folder, part)):
                    self._files.import_file(path)
            else:
                self._files.import_file(self._reading.disk.locate(self._folder, part))
        for doubt in sorted(doubts):
            self._files.pass_over(f"the import in {name} depends on {doubt}")

    def _directory_file(self, kind: str, name: str) -> None:
        properties = self.properties
        properties.default(f"Import{kind}", "true")
        with properties.listening() as doubts:
            is_imported = properties.is_true(f"Import{kind}")
            path = properties.text(f"{kind}Path")
        for doubt in sorted(doubts):
            self._files.pass_over(f"the import of {name} depends on {doubt}")
        if is_imported:
            if not path:
                properties[f"{kind}Path"] = escape(self._reading.disk.above(self._folder, name) or "")
            self._in_directory_file = True
            self._files.import_file(full(self._folder, properties.text(f"{kind}Path")))
            self._in_directory_file = False

    def _restored(self, ending: str) -> None:
        """What a restore wrote, for the packages that bring settings or sources."""
        folder = full(self._folder, self.properties.text("MSBuildProjectExtensionsPath"))
        for name in self._reading.disk.files(folder):
            if name.startswith(f"{name_of(self._project)}.") and name.endswith(f".{ending}"):
                self._files.import_file(full(folder, name))

    def common_props(self) -> None:
        if not self._first_time("Microsoft.Common.props"):
            return
        properties = self.properties
        self._hook("CustomBeforeDirectoryBuildProps")
        self._directory_file("DirectoryBuildProps", "Directory.Build.props")
        self._hook("CustomAfterDirectoryBuildProps")
        if self.uses_sdk and (properties.is_true("UseArtifactsOutput") or properties["ArtifactsPath"]):
            beside = folder_of(properties["DirectoryBuildPropsPath"]) or escape(self._folder)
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
        self.common_props()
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
        self._files.add_sdk_items()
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
        with properties.deciding("DefaultItemExcludes"):
            if properties.is_true("UseArtifactsOutput"):
                properties.append("DefaultItemExcludes", "bin/**;obj/**")
        self._common_targets()
        self._exclude("BaseOutputPath", "BaseIntermediateOutputPath")
        if full(self._folder, properties.text("PublishDir")) != self._folder:
            self._exclude("PublishDir")
        with properties.deciding("DefineConstants"):
            if not properties.is_true("DisableImplicitConfigurationDefines"):
                symbol = re.sub("[-. ]", "_", properties.text("Configuration").upper())
                properties.append("DefineConstants", symbol)
        self._defaults(EnableDefaultItems="true", EnableDefaultCompileItems="true")
        self._hook("AfterMicrosoftNETSdkTargets")
        for sdk in ("StaticWebAssets", "Razor") if RAZOR_SDKS.intersection(self.sdks) else ():
            self._hook(f"CustomBefore{sdk}SdkTargets")
            self._hook(f"CustomAfter{sdk}SdkTargets")

    def _exclude(self, *folders: str) -> None:
        for name in folders:
            with self.properties.deciding("DefaultItemExcludes"):
                folder = self.properties[name]
                self.properties.append("DefaultItemExcludes", folder and f"{folder}/**")

    def _common_targets(self) -> None:
        if not self._first_time("Microsoft.Common.targets"):
            return
        properties = self.properties
        self.common_props()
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
        self._files.import_file(f"{self._project}.user")
        self._hook("CustomBeforeMicrosoftCommonTargets")
        self._defaults(Configuration="Debug", Platform="AnyCPU", ProjectDir=escape(self._folder + os.sep))
        self._defaults(ProjectName=properties["MSBuildProjectName"], TargetName=properties["AssemblyName"])
        output = f"{properties['BaseIntermediateOutputPath']}/{properties['Configuration']}/"
        properties.default("IntermediateOutputPath", output)
        self._hook("CustomAfterMicrosoftCommonTargets")
        self._restored("targets")
        self._hook("CustomBeforeDirectoryBuildTargets")
        self._directory_file("DirectoryBuildTargets", "Directory.Build.targets")
        self._hook("CustomAfterDirectoryBuildTargets")
        self._hook("CustomAfterMicrosoftCSharpTargets")
