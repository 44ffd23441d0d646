"""What the task of `--fields` is given. It is apart from that task, so a run without it imports little."""

from collections.abc import Callable, Sequence
from typing import Literal, NamedTuple, TypeVar

from daverify.analyses.assignment.results import FileError
from daverify.builds.model import Compilation
from daverify.program.linking import reading_of
from daverify.program.reading import Reading, guarded

_T = TypeVar("_T")


class Sources(NamedTuple):
    """Of one compilation. `asked` has the labels of those to prove, and `unread` of those with an error."""

    name: str
    readings: Sequence[Reading]
    asked: frozenset[str]
    unread: Sequence[str]


class FieldsJob(NamedTuple):
    """The classes and the constructors share no result, so each `kind` can have a core."""

    language: str
    kind: Literal["static", "instance"]
    compilations: Sequence[Sources]

    @property
    def first(self) -> Reading:
        return next(
            each for part in self.compilations for each in part.readings if each.file.label in part.asked
        )

    def key(self) -> tuple[object, ...]:
        return self.language, self.kind

    def size(self) -> int:
        return sum(len(each.file.data) for part in self.compilations for each in part.readings)

    def inputs(self) -> object:
        """Plain data that changes with any of its sources."""
        return [
            (
                part.name,
                [(each.key(), each.file.shown) for each in part.readings],
                sorted(part.asked),
                part.unread,
            )
            for part in self.compilations
        ]


def fields_jobs(
    compilations: Sequence[Compilation], has_failed: Callable[[Reading], object]
) -> list[FieldsJob]:
    by_language: dict[str, list[Sources]] = {}
    for one in compilations:
        readings = [reading_of(one, file) for file in (*one.sources, *one.context)]
        unread = [each.file.label for each in readings if has_failed(each)]
        asked = frozenset(file.label for file in one.sources if one.proved).difference(unread)
        readable = [each for each in readings if not has_failed(each)]
        by_language.setdefault(one.language, []).append(Sources(one.name, readable, asked, unread))
    return [
        job
        for language, parts in by_language.items()
        if any(part.asked for part in parts)
        for job in (FieldsJob(language, "static", parts), FieldsJob(language, "instance", parts))
    ]


def guarded_job(task: Callable[[FieldsJob], _T], job: FieldsJob) -> _T | FileError:
    outcome = guarded(lambda _: task(job), job.first)
    return failure_of(job, outcome.message) if isinstance(outcome, FileError) else outcome


def failure_of(job: FieldsJob, message: str) -> FileError:
    return FileError(job.first.file.shown, 1, 1, f"the fields of this program were not checked: {message}")
