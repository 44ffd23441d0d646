"""What Maven's and Gradle's folders have in common."""

import os

from daverify.builds.disk import folder_of, name_of, pattern_of, upwards
from daverify.builds.reading import Reading, Target

_OTHER_LANGUAGES = {"kotlin": ".kt", "groovy": ".groovy", "scala": ".scala"}


def is_data(file: str, modules: set[str]) -> bool:
    """Whether a build file lies among a module's sources or output, as a template or a test's input does."""
    for folder in upwards(folder_of(file)):
        if folder_of(folder) in modules:
            inner = file[len(folder) + 1 :].partition(os.sep)[0]
            is_source = name_of(folder) == "src" and (
                inner in ("main", "it", "site") or "test" in inner.lower()
            )
            return is_source or name_of(folder) in ("target", "build")
    return False


def matching_sources(reading: Reading, folder: str, includes: list[str], excludes: list[str]) -> list[str]:
    """The patterns are Ant's. Without `includes`, every source is included."""
    wanted, unwanted = (
        [
            pattern_of(folder, each.lstrip("/") + "**" * each.endswith("/"), exact=True)
            for each in patterns
            if each
        ]
        for patterns in (includes, excludes)
    )
    return [
        path
        for path in reading.disk.below(folder, ".java", hidden=False)
        if (not wanted or any(each.fullmatch(path) for each in wanted))
        and not any(each.fullmatch(path) for each in unwanted)
    ]


def note_other_languages(reading: Reading, target: Target, folder: str) -> None:
    """Java sees what these declare."""
    files = reading.disk.below(folder, tuple(_OTHER_LANGUAGES.values()))
    for language, suffix in _OTHER_LANGUAGES.items():
        if language in reading.disk.folders(folder_of(folder)) or any(
            file.endswith(suffix) for file in files
        ):
            target.note(
                f"its {language.title()} sources are not read (use --reference for their classes)",
                "reference",
            )
