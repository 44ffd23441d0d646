"""`check --source`: what each certificate says of its source, beside what the source gives today."""

from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import Literal, NamedTuple

from daverify.certificate.document import Document, GraphWriter, identity
from daverify.checker.check import InvalidError, check, load
from daverify.graph.builder import build_graph
from daverify.program import tasks
from daverify.program.cache import digest
from daverify.program.pipeline import Pipeline
from daverify.program.tasks import Program
from daverify.proof.results import FileError
from daverify.source.discovery import SourceFile
from daverify.version import __version__

_HEADING_KEYS = ("source", "method", "rules", "claim", "symbols", "facts", "assumptions")
_GRAPH_KEYS = ("variables", "finals", "edges", "reads", "stores")


class Outline(NamedTuple):
    """A digest of each key that follows from the source. `place` is the method's name and span."""

    place: tuple[str, tuple[int, ...]]
    digests: dict[str, str]


class Configuration(NamedTuple):
    rules: str
    symbols: str
    facts: tuple[str, ...]


class Checked(NamedTuple):
    """A certificate that is valid by itself."""

    path: Path
    verdict: str
    producer: str
    label: str
    sha256: str
    configuration: Configuration
    outline: Outline | None


class Fault(NamedTuple):
    place: str
    message: str
    kind: Literal["invalid", "missing", "error"] = "invalid"


def check_files(outlined: bool, paths: Sequence[Path]) -> list[Checked | Fault]:
    results: list[Checked | Fault] = []
    for path in paths:
        try:
            check(document := load(path))
        except InvalidError as error:
            results.append(Fault(str(path), str(error)))
        except OSError as error:
            results.append(Fault(str(path), f"cannot read the file: {error.strerror}", "error"))
        else:
            source, outline = document["source"], _outline(document) if outlined else None
            setup = Configuration(document["rules"], document["symbols"], tuple(document.get("facts", ())))
            results.append(
                Checked(
                    path,
                    document["verdict"],
                    document["producer"],
                    source["path"],
                    source["sha256"],
                    setup,
                    outline,
                )
            )
    return results


def _outline(document: Document) -> Outline:
    def canonical(value: object) -> object:
        if isinstance(value, dict):
            return sorted((key, item) for key, item in value.items() if key != "witness")
        return list(map(canonical, value)) if isinstance(value, list) else value

    keys = _HEADING_KEYS + _GRAPH_KEYS if "variables" in document else _HEADING_KEYS
    place = document["method"], tuple(document["source"]["span"])
    return Outline(place, {key: digest(canonical(document.get(key))) for key in keys})


def _rebuild(program: Program, file: SourceFile) -> list[Outline]:
    heading, methods = tasks.lower(program, file)
    outlines = []
    for method in methods:
        document = identity(heading, method)
        if method.routine:
            document |= GraphWriter(heading.source, method, build_graph(method, heading.rules)).graph()
        outlines.append(_outline(document))
    return outlines


def rebuild(
    pipeline: Pipeline, files: Sequence[SourceFile]
) -> Iterator[tuple[SourceFile, list[Outline] | FileError]]:
    yield from ((file, pipeline.failed[file.label]) for file in files if file.label in pipeline.failed)
    yield from pipeline.each(
        partial(_rebuild, pipeline.program), [f for f in files if f.label not in pipeline.failed]
    )


def disagreement(certificate: Checked, outlines: Sequence[Outline]) -> str | None:
    """`outlines` are those of the source's methods with the certificate's name and span."""
    assert certificate.outline is not None
    claimed = certificate.outline.digests
    differing = [[key for key in claimed if claimed[key] != outline.digests.get(key)] for outline in outlines]
    if differing and not all(differing):
        return None
    message = (
        f"its {differing[0][0]!r} is not what the source gives"
        if differing
        else "the source has no such method"
    )
    if certificate.producer != f"daverify {__version__}":
        message += (
            f" (it is from {certificate.producer}, whose graphs may differ: check it with that version)"
        )
    return message
