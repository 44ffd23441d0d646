"""The source sets of a Gradle project, and the folders of each."""

from daverify.builds.disk import full, is_inside, isfile, join
from daverify.builds.jvm.script import UNSURE, Statement, bare, is_text
from daverify.builds.jvm.settings import Project
from daverify.builds.jvm.sources import matching_sources, note_other_languages
from daverify.builds.reading import Reading, Target

_LANGUAGE_FOLDERS = ("java", "groovy", "scala")
_FOLDER_VERBS = ("srcDir", "srcDirs", "setSrcDirs", "setRoot", "root")
# The words of a script that applies only plugins which add no source set.
_PLAIN_PLUGINS = (
    *("plugins", "id", "apply", "plugin", "allprojects", "subprojects", "java", "library", "java-library"),
    *("application", "maven-publish", "maven", "publish", "signing", "jacoco", "idea", "eclipse", "war"),
)


def source_sets(reading: Reading, project: Project) -> list[str]:
    """Those of Android's default variant are a part of `main`. A folder counts if anything can declare it."""
    folders = reading.disk.folders(join(project.folder, "src"))
    if not is_android(project) and not has_unknown_plugins(project):
        words = {word for statement in project.statements for word in _words(statement)}
        folders = [name for name in folders if name in words]
    names = [
        "main",
        "test",
        *folders,
        *(found[0] for found in map(_in_source_set, project.statements) if found),
    ]
    variant = default_variant(project)
    return [name for name in dict.fromkeys(names) if name not in variant]


def has_unknown_plugins(project: Project) -> bool:
    applying = (each for each in project.statements if "plugins" in each.path or "apply" in each.path)
    return any(
        word[:1].isalpha() and word not in _PLAIN_PLUGINS for each in applying for word in _words(each)
    )


def _words(statement: Statement) -> list[str]:
    return [*statement.path, *map(bare, statement.value)]


def add_sources(reading: Reading, project: Project, target: Target, name: str) -> None:
    roots = {language: [f"src/{name}/{language}"] for language in _LANGUAGE_FOLDERS}
    patterns: dict[str, list[str]] = {"include": [], "exclude": []}
    for statement in project.statements:
        found = _in_source_set(statement)
        if not found or found[0] != name or not statement.value:
            continue
        *owner, verb = found[1]
        language = owner[0] if owner else "java"
        if language not in roots or verb not in (*_FOLDER_VERBS, *patterns):
            continue
        if (texts := project.texts(statement.value)) is None or UNSURE in statement.path:
            target.note(f"{statement.place} needs Gradle, so the sources of {name} may be others")
            reading.disclaim(project.folder, "java")
            roots[language] += texts if texts and verb in _FOLDER_VERBS else []
        elif verb in patterns:
            patterns[verb] += texts
        elif verb in ("setRoot", "root"):
            roots[language] = [f"{text}/java" for text in texts]
        elif statement.assigns or verb == "setSrcDirs":
            roots[language] = texts
        else:
            roots[language] += texts
    for folder in dict.fromkeys(full(project.folder, root) for each in roots.values() for root in each):
        sources = matching_sources(reading, folder, patterns["include"], patterns["exclude"])
        is_generated = is_inside(folder, join(project.folder, "build"))
        (target.context if is_generated else target.sources).extend(sources)
        if sources:
            note_other_languages(reading, target, folder)


def _in_source_set(statement: Statement) -> tuple[str, tuple[str, ...]] | None:
    """The set's name, and the rest of the path."""
    if "sourceSets" not in statement.path:
        return None
    path = tuple(part for part in statement.path if part not in (UNSURE, "filter"))
    rest = path[path.index("sourceSets") + 1 :]
    return (rest[0], rest[1:]) if len(rest) > 1 else None


def is_android(project: Project) -> bool:
    return isfile(full(project.folder, "src/main/AndroidManifest.xml")) or any(
        statement.path[:1] == ("android",) for statement in project.statements
    )


def default_variant(project: Project) -> list[str]:
    """Android's debug build of the first flavour in each dimension, by the alphabet."""
    dimensions: dict[str, str] = {}
    for statement in project.statements:
        if statement.path[:2] == ("android", "productFlavors") and len(statement.path) > 2:
            dimensions.setdefault(statement.path[2], "")
            if statement.path[3:] == ("dimension",):
                dimensions[statement.path[2]] = "".join(filter(is_text, statement.value))
    flavours = {dimension: name for name, dimension in sorted(dimensions.items(), reverse=True)}.values()
    return ["debug", *flavours, *(f"{name}Debug" for name in flavours)] if is_android(project) else []
