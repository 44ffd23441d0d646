"""What a statement of a Gradle script is about: a source set, or a task that runs javac."""

from typing import NamedTuple

from daverify.builds.jvm.script import ANY, COMPILE_TASK, UNSURE, Statement

# Blocks around a statement that neither keep it from running nor give it another meaning.
_NEUTRAL = {
    *("project", "afterEvaluate", "java", "android", "testing", "tasks", "plugins", "pluginManager"),
    *("withId", "withPlugin", "withType", "java-library", "JavaPlugin", "JavaBasePlugin"),
}
_NO_STEP = {UNSURE, "filter", "sources", "JvmTestSuite", "JavaCompile", "withType"}


class Subject(NamedTuple):
    """`name` is that of a source set, of a task that `is_own_task`, or `ANY`. `rest` is what follows it."""

    name: str
    rest: tuple[str, ...]
    is_sure: bool
    is_own_task: bool = False


def _subject(path: tuple[str, ...], position: int, name: str, *, is_own_task: bool = False) -> Subject:
    is_sure = _NEUTRAL.issuperset(path[:position]) and UNSURE not in path
    return Subject(
        name, tuple(word for word in path[position + 1 :] if word not in _NO_STEP), is_sure, is_own_task
    )


def source_set_of(statement: Statement) -> Subject | None:
    """A test suite has a source set of its name."""
    for position, word in enumerate(statement.path):
        if word == "sourceSets" or (word == "suites" and "testing" in statement.path[:position]):
            found = _subject(statement.path, position, "")
            name, *rest = found.rest or ("",)
            is_filtered = UNSURE in statement.path[position + 1 : position + 2] and rest[:1] == [ANY]
            return found._replace(name=name, rest=tuple(rest[is_filtered:])) if name else None
    return None


def task_of(statement: Statement) -> Subject | None:
    """The task of a source set goes by that set's name."""
    path = statement.path
    for position, word in enumerate(path):
        if COMPILE_TASK.fullmatch(word):
            return _subject(path, position, _set_of_task(word))
        if path[position + 1 : position + 2] == ("JavaCompile",) and word not in ("withType", UNSURE, ANY):
            return _subject(path, position, word, is_own_task=True)
        if word == "JavaCompile":
            every = _subject(path, position, ANY)
            if every.rest and COMPILE_TASK.fullmatch(every.rest[0]):
                return every._replace(name=_set_of_task(every.rest[0]), rest=every.rest[1:])
            return every
    return None


def _set_of_task(task: str) -> str:
    name = task.removeprefix("compile").removesuffix("Java")
    return name[:1].lower() + name[1:] or "main"
