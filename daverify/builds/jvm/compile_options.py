"""What a Gradle project tells javac: the release, the encoding, and Android's library."""

import os
import re
from itertools import pairwise

from daverify.builds.disk import full, isfile, join
from daverify.builds.jvm.script import ANY, UNSURE, Statement, bare, is_text
from daverify.builds.jvm.settings import Project
from daverify.builds.jvm.subjects import task_of
from daverify.builds.reading import Reading, Target

# The first that is set counts.
_VERSIONS = ("release", "sourceCompatibility", "languageVersion", "jvmToolchain")
_OTHER_TOOLS = {"kotlin", "compilerOptions", "kotlinOptions", "Test", "Javadoc", "javadoc", "test"}
_ARGUMENTS = {"--release": "release", "-source": "sourceCompatibility", "-encoding": "encoding"}


def add_options(project: Project, target: Target, source_set: str) -> None:
    settings = _settings(project, source_set)
    if chosen := next((settings[key] for key in _VERSIONS if key in settings), None):
        written = _written_version(project, chosen.value)
        if written is None or UNSURE in chosen.path:
            target.note(f"{chosen.place} needs Gradle, so the newest version of Java is used")
        else:
            target.set_version(written)
    if "encoding" in settings:
        value = settings["encoding"].value
        target.set_encoding("UTF-8" if "UTF_8" in value else (project.texts(value) or ["".join(value)])[0])
    elif found := re.search(r"-Dfile\.encoding=([\w-]+)", project.variables.get("org.gradle.jvmargs", "")):
        target.set_encoding(found[1])
    for statement in project.statements:
        if ("plugins" in statement.path or "apply" in statement.path) and "lombok" in "".join(
            statement.value
        ):
            target.generators.append("lombok")


def _settings(project: Project, source_set: str) -> dict[str, Statement]:
    """The last statement that sets each option for this source set. A task's wins over the project's."""
    settings: dict[str, Statement] = {}
    for statement in sorted(project.statements, key=lambda each: task_of(each) is not None):
        path = statement.path[:-1] if statement.path[-1:] == ("set",) else statement.path
        if not path and statement.value[-4:-1] == (".", "encoding", "="):  # [a, b]*.options*.encoding = x
            settings["encoding"] = statement._replace(value=statement.value[-1:])
        task = task_of(statement)
        if not path or not statement.value or (task and task.name not in (source_set, ANY)):
            continue
        if task and "compilerArgs" in path:
            texts = [each for each in statement.value if each not in ("(", ")", "[", "]", ",", "<")]
            for option, value in pairwise(texts):
                if bare(option) in _ARGUMENTS:
                    settings[_ARGUMENTS[bare(option)]] = statement._replace(value=(value,))
        is_javacs = path[-1] in _VERSIONS[1:] or path[-2:-1] in (("options",), ("compileOptions",))
        is_other = not task and ("tasks" in path or not _OTHER_TOOLS.isdisjoint(path))
        if path[-1] in (*_VERSIONS, "encoding") and is_javacs and not is_other:
            settings[path[-1]] = statement
    return settings


def _written_version(project: Project, value: tuple[str, ...]) -> str | None:
    code = "".join(project.text(token) if is_text(token) else token for token in value)
    code = re.sub(
        r"^\(?(JavaLanguageVersion\.of|JavaVersion\.toVersion)|\.to(String|Int(eger)?)|[()]", "", code
    )
    found = re.fullmatch(r"(?:JavaVersion\.VERSION_)?([0-9][0-9._]*)", project.variable(code) or code)
    return found[1].replace("_", ".") if found else None


def add_android(reading: Reading, project: Project, target: Target) -> None:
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
