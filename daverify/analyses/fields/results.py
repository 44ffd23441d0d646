"""What a run says about an initialisation. Its places can be in any file."""

from collections.abc import Iterable, Sequence
from typing import Any, Literal, NamedTuple

InitialisationVerdict = Literal["proved", "guarded", "rejected", "unknown"]
EARLY_READ = "early-read"


class CallStep(NamedTuple):
    """One step of the way from an initialisation to a read."""

    file: str
    line: int
    column: int
    text: str


class EarlyRead(NamedTuple):
    """A read of the field `variable`. A comment has `accepted` it for this reason, if there is one."""

    file: str
    line: int
    column: int
    code: str
    variable: str
    message: str
    source_line: str
    path: tuple[CallStep, ...] = ()
    accepted: str | None = None


class InitialisationResult(NamedTuple):
    """Of a class's static fields, or of one constructor of a concrete class.

    `reason` says what is neither proved nor shown, and `path` leads to that. `guards` are the tests that may
    find a field's default. It is `accepted` if comments accept all that is not proved. `fields` are the ones
    that something may read, in the order of their stores.
    """

    kind: Literal["static", "instance"]
    name: str
    owner: str
    file: str
    line: int
    verdict: InitialisationVerdict
    reason: str | None
    diagnostics: tuple[EarlyRead, ...]
    guards: tuple[EarlyRead, ...]
    path: tuple[CallStep, ...]
    accepted: str | None
    assumptions: tuple[str, ...]
    fields: tuple[CallStep, ...]
    certificate: str
    repeatable: bool = True

    @property
    def is_open(self) -> bool:
        """Whether something about it is neither proved nor accepted."""
        return self.verdict in ("rejected", "unknown") and self.accepted is None


def distinct(reads: Sequence[EarlyRead]) -> list[EarlyRead]:
    """Several ways can lead to one read. The first is kept."""
    return sorted({each[:5]: each for each in reversed(reads)}.values(), key=lambda each: each[:5])


def in_source_order(results: Iterable[InitialisationResult | str]) -> list[InitialisationResult | str]:
    """A string is the name of one that was not chosen."""
    return sorted(
        results,
        key=lambda each: (
            (0, False, each) if isinstance(each, str) else (each.line, each.kind != "static", "")
        ),
    )


def unpacked(plain: tuple[Any, ...]) -> InitialisationResult:
    """From the plain tuples that the cache holds."""

    def steps(path: Any) -> tuple[CallStep, ...]:
        return tuple(map(CallStep._make, path))

    def reads(found: Any) -> tuple[EarlyRead, ...]:
        return tuple(each._replace(path=steps(each.path)) for each in map(EarlyRead._make, found))

    result = InitialisationResult._make(plain)
    return result._replace(
        diagnostics=reads(result.diagnostics),
        guards=reads(result.guards),
        path=steps(result.path),
        fields=steps(result.fields),
    )
