"""Whether each warning of definite assignment is off, a note, or an error."""

import re
from collections.abc import Callable

from daverify.builds.disk import folder_of, is_inside, isfile, name_of
from daverify.builds.msbuild.evaluation import Evaluation
from daverify.builds.msbuild.frameworks import CORE, major
from daverify.builds.reading import Reading, Target, quoted
from daverify.ir.warnings import FIRST_LEVEL, WARNINGS, WarningLevel, warnings_in

_LINE = re.compile(
    r"(?im)^[ \t]*(?:\[(.*)\]|(root)[ \t]*=[ \t]*true"
    r"|dotnet_diagnostic\.(CS888[0-7])\.severity[ \t]*[=:][ \t]*(\w+))"
)
_EVERY_SOURCE = re.compile(r"(\*\*/)?\*+(\.cs|\.\{([^{}]*,)?cs(,[^{}]*)?\})?|\{([^{}]*,)?\*\.cs(,[^{}]*)?\}")


def set_warnings(evaluation: Evaluation, target: Target, setting: Callable[[str], str]) -> None:
    framework = evaluation.framework()
    level = major(setting("WarningLevel") or (framework.version if framework.identifier == CORE else "4"))
    is_on = level >= FIRST_LEVEL or (not setting("WarningLevel") and setting("AnalysisLevel") == "preview")
    off, errors, spared = (
        warnings_in(setting(name)) for name in ("NoWarn", "WarningsAsErrors", "WarningsNotAsErrors")
    )
    is_strict = setting("TreatWarningsAsErrors").lower() == "true"
    configured = _severities(evaluation, target) if is_on else {}

    def level_of(code: str) -> WarningLevel:
        severity = configured.get(code, "warning")
        if not is_on or code in off:
            return "off"
        if code in errors and code not in spared:
            return "error"
        if severity in ("none", "silent"):
            return "off"
        is_raised = is_strict and severity in ("warning", "default") and code not in spared
        return "error" if is_raised or severity == "error" else "note"

    target.warnings = tuple((code, level_of(code)) for code in sorted(WARNINGS))


def _severities(evaluation: Evaluation, target: Target) -> dict[str, str]:
    """What .globalconfig and .editorconfig files set for the whole project."""
    reading, found = evaluation.reading, dict[str, str]()
    for name in (".globalconfig", ".editorconfig"):
        for file in reversed(_files_above(reading, evaluation.folder, name)):
            for section, code, severity in _settings(reading, file):
                if not section or _EVERY_SOURCE.fullmatch(section):
                    found[code] = severity
                else:
                    target.note(f"the severity of {code} for {quoted(section)} in {name} is not applied")
    nearest = {reading.disk.above(folder, ".editorconfig") for folder in set(map(folder_of, target.sources))}
    for file in sorted(filter(None, nearest)):
        for _, code, _ in () if is_inside(evaluation.folder, folder_of(file)) else _settings(reading, file):
            target.note(f"the severity of {code} in {name_of(folder_of(file))}/.editorconfig is not applied")
    return found


def _files_above(reading: Reading, folder: str, name: str) -> list[str]:
    """Nearest first."""
    files: list[str] = []
    while (file := reading.disk.above(folder, name)) and file not in files:
        files.append(file)
        if any(is_root for _, is_root, _, _ in _lines(reading, file)):
            break
        folder = folder_of(folder_of(file))
    return files


def _lines(reading: Reading, file: str) -> list[tuple[str, str, str, str]]:
    return reading.once(
        ("severities", file), lambda: _LINE.findall(reading.text(file)) if isfile(file) else []
    )


def _settings(reading: Reading, file: str) -> list[tuple[str, str, str]]:
    found, section = [], ""
    for heading, _, code, severity in _lines(reading, file):
        section = heading or section
        if code:
            found.append((section, code.upper(), severity.lower()))
    return found
