"""`check --source`: what each certificate says of its source, beside what the source gives today."""

from collections.abc import Iterator, Sequence
from functools import partial

from daverify.graph.builder import build_graph
from daverify.program import tasks
from daverify.program.checking import Checked, Outline, outline_of
from daverify.program.pipeline import Pipeline
from daverify.program.tasks import Program
from daverify.proof.document import GraphWriter, identity
from daverify.proof.results import FileError
from daverify.source.discovery import SourceFile
from daverify.version import __version__


def _rebuild(program: Program, file: SourceFile) -> list[Outline]:
    heading, methods = tasks.lower(program, file)
    outlines = []
    for method in methods:
        document = identity(heading, method)
        if method.routine:
            document |= GraphWriter(heading.source, method, build_graph(method, heading.rules)).graph()
        outlines.append(outline_of(document))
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
