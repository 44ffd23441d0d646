"""The source sets of a Gradle project, and the files that javac gets for each."""

from itertools import dropwhile

from daverify.builds.disk import folder_of, full, is_inside, isfile, join, name_of
from daverify.builds.jvm.script import ANY, CREATES, UNSURE, Statement, bare, is_text
from daverify.builds.jvm.settings import Project
from daverify.builds.jvm.sources import matching_sources, note_other_languages
from daverify.builds.jvm.subjects import Subject, source_set_of, task_of
from daverify.builds.reading import Reading, Target

_LANGUAGE_FOLDERS = ("java", "groovy", "scala")
# Each verb, with the list that it changes.
_VERBS = {
    **dict.fromkeys(("srcDir", "srcDirs", "setSrcDirs", "source", "setSource"), "folders"),
    **dict.fromkeys(("setRoot", "root"), "root"),
    **dict.fromkeys(("include", "includes", "setIncludes"), "includes"),
    **dict.fromkeys(("exclude", "excludes", "setExcludes"), "excludes"),
}
_CHANGING = ("clear", "remove", "removeAll", "removeIf", "retainAll")
# The words of a script that applies only plugins which do no more to source sets than is known here.
_PLAIN_PLUGINS = {
    *("plugins", "id", "apply", "plugin", "allprojects", "subprojects", "java", "library", "java-library"),
    *("application", "maven-publish", "maven", "publish", "signing", "jacoco", "idea", "eclipse", "war"),
    *(
        "jvm-test-suite",
        "jvm",
        "test",
        "suite",
        "java-test-fixtures",
        "fixtures",
        "base",
        "checkstyle",
        "pmd",
    ),
}


def source_sets(reading: Reading, project: Project) -> list[str]:
    """Also the tasks of its own that run javac. Android's default variant is a part of `main`."""
    names = _declared(project)
    if is_android(project) or unknown_plugins(project) or unread_statements(project):
        names += reading.disk.folders(join(project.folder, "src"))
    tasks = [each for each in map(task_of, project.statements) if each and each.name != ANY]
    # A task with such a name and no source set is the script's own.
    names += [
        each.name for each in tasks if each.is_own_task or each.rest[:1] in (("source",), ("setSource",))
    ]
    variant = default_variant(project)
    return [name for name in dict.fromkeys(names) if name not in variant]


def _declared(project: Project) -> list[str]:
    words = {word for each in _applying(project) for word in _words(each)}
    names = ["main", "test", *["testFixtures"] * bool(words & {"java-test-fixtures", "fixtures"})]
    return names + [each.name for each in map(source_set_of, project.statements) if each and each.name != ANY]


def _applying(project: Project) -> list[Statement]:
    return [
        each
        for each in project.statements
        if (each.path[:1] == ("plugins",) and not any(word.startswith("with") for word in each.path))
        or ("apply" in each.path and "from" not in each.value)
    ]


def unknown_plugins(project: Project) -> list[Statement]:
    return [
        each
        for each in _applying(project)
        if "false" not in each.value
        and any(word[:1].isalpha() and word not in _PLAIN_PLUGINS for word in _words(each))
    ]


def _words(statement: Statement) -> list[str]:
    return [*statement.path, *map(bare, statement.value)]


def unread_statements(project: Project) -> list[Statement]:
    """Those that may change the sources, though it is not even known of which source set."""

    def is_unread(statement: Statement) -> bool:
        path, value = statement.path, statement.value
        if found := source_set_of(statement):
            return found.rest[:1] == (CREATES,)
        if task_of(statement) or "dependencies" in path:
            return False
        changes = [word for word in (*path[-1:], *value) if word in ("srcDir", "setSrcDirs", "setSource")]
        if changes or path[-1:] == ("srcDirs",):
            return bool(value) and ("java" in (*path, *value) or UNSURE in path) and "resources" not in path
        # A pattern for something that a function or a loop gets, which may be a task or a source set.
        is_pattern = UNSURE in path[:-2] and path[-2] != UNSURE and "tasks" not in path
        is_pattern = is_pattern and _VERBS.get(path[-1]) in ("includes", "excludes")
        return is_pattern and (
            path[-2:-1] == ("java",) or any(bare(each).endswith(".java") for each in value)
        )

    return [*project.unread, *filter(is_unread, project.statements)]


class _Sources:
    """A set of folders with its patterns, or what a task adds to one."""

    def __init__(self, folders: list[str]) -> None:
        self.lists = {"folders": folders, "includes": list[str](), "excludes": list[str]()}
        self.is_replaced = False

    def apply(self, project: Project, statement: Statement, subject: Subject, verbs: tuple[str, ...]) -> bool:
        """False if only Gradle can tell what the statement does."""
        verb, *after = verbs
        if after not in ([], ["add"], ["addAll"]):
            return after[0] not in _CHANGING
        if not statement.value and (not statement.opens_block or statement.path[-1] != verb):
            return True  # It only reads the list.
        value = statement.value
        if verb in ("source", "setSource") and not {"include", "exclude"} & set(value):
            value = tuple(token for token in value if token not in ("fileTree", "dir", ":"))
        kind, texts = _VERBS[verb], None if statement.opens_block else project.texts(value)
        if texts is None or not subject.is_sure:
            self.lists["folders"] += texts if texts and kind == "folders" else []
            return False
        if kind == "root":
            self.lists["folders"] = [f"{text}/java" for text in texts]
        elif statement.assigns or verb.startswith("set"):
            self.lists[kind], self.is_replaced = texts, self.is_replaced or kind == "folders"
        else:
            self.lists[kind] += texts
        return True

    def files(self, reading: Reading, folder: str) -> list[str]:
        if folder.endswith(".java") and isfile(folder):
            found = matching_sources(reading, folder_of(folder), [name_of(folder)], self.lists["excludes"])
            return [path for path in found if path == folder]
        return matching_sources(reading, folder, self.lists["includes"], self.lists["excludes"])


def add_sources(reading: Reading, project: Project, target: Target, name: str) -> None:
    is_declared, plugins = name in _declared(project), unknown_plugins(project)
    is_task = not is_declared and any(each and each.name == name for each in map(task_of, project.statements))
    languages = () if is_task else _LANGUAGE_FOLDERS if plugins else ("java",)
    sets, task = {language: _Sources([f"src/{name}/{language}"]) for language in languages}, _Sources([])
    mentions = []
    for statement in project.statements:
        is_read = True
        if (found := source_set_of(statement)) and found.name in (name, ANY):
            mentions += [found.is_sure] * (found.name == name)
            language, *verbs = (
                found.rest if found.rest and found.rest[0] not in _VERBS else ("java", *found.rest)
            )
            if language in sets and verbs and verbs[0] in _VERBS:
                is_read = sets[language].apply(project, statement, found, tuple(verbs))
        elif (found := task_of(statement)) and found.name in (name, ANY):
            verbs = list(dropwhile(lambda word: word not in _VERBS or word == "root", found.rest))
            found = found._replace(is_sure=found.is_sure and len(verbs) == len(found.rest))
            is_read = (
                not verbs or "options" in found.rest or task.apply(project, statement, found, tuple(verbs))
            )
        if not is_read:
            target.note(f"{statement.place} needs Gradle, so the sources of {name} may be others")
            reading.disclaim(project.folder, "java")
    for own in [task] if task.is_replaced else [*sets.values(), task]:
        for folder in dict.fromkeys(full(project.folder, root) for root in own.lists["folders"]):
            sources = sorted(set(own.files(reading, folder)).intersection(task.files(reading, folder)))
            is_generated = is_inside(folder, join(project.folder, "build"))
            (target.context if is_generated else target.sources).extend(sources)
            if sources:
                note_other_languages(reading, target, folder)
    is_guessed = not any(mentions) and (mentions or not is_declared) and name not in ("main", "test")
    if target.sources and is_guessed and not is_task and not is_android(project):
        target.note(
            f"only Gradle can tell whether there is a source set {name}, so it is taken that there is"
        )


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
