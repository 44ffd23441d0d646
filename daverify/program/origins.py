"""Results about compiled code in the places that a user knows: offsets, and with a PDB lines of source."""

import hashlib
import os
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cache
from pathlib import Path, PureWindowsPath

from daverify.analyses.assignment.narration import LONGEST_LINE, quote
from daverify.analyses.assignment.prover import Proof
from daverify.analyses.assignment.results import Diagnostic, MethodResult, Step
from daverify.formats.assembly.pdb import Document, SequencePoint
from daverify.frontends.cil.assembly import CompiledMethod
from daverify.frontends.cil.findings import Finding
from daverify.frontends.cil.lowering import LoweredBody
from daverify.frontends.cil.places import Places
from daverify.ir.tree import Node
from daverify.source.discovery import absolute, read_bytes
from daverify.source.text import Source

# By the length of a checksum.
_HASHES = {16: "md5", 20: "sha1", 32: "sha256", 48: "sha384", 64: "sha512"}
_MOST_FOLDERS = 8


class Origins:
    """Of the assembly at `path`. A source is quoted only if it has the checksum that the PDB gives."""

    def __init__(self, path: str) -> None:
        self._folders = [Path.cwd(), *absolute(path).parents][:_MOST_FOLDERS]
        self._source = cache(self._find)

    def _candidates(self, written: str) -> Iterator[Path]:
        """A build may have run elsewhere, or have put `/_/` in place of the repository's folder."""
        if not written.startswith(("//", "\\\\")):  # Windows would ask another machine.
            yield Path(written)
        names = [name for name in PureWindowsPath(written).parts[1:] or [written] if name != ".."]
        for first in range(max(len(names) - _MOST_FOLDERS, 0), len(names)):
            yield from (folder.joinpath(*names[first:]) for folder in self._folders)

    def _find(self, document: Document) -> tuple[str, Source | None]:
        """The path to show, and the text."""
        for path in self._candidates(document.path) if len(document.checksum) in _HASHES else ():
            with suppress(OSError, ValueError):
                data = read_bytes(str(path))
                if hashlib.new(_HASHES[len(document.checksum)], data).digest() == document.checksum:
                    is_near = absolute(path).is_relative_to(Path.cwd())
                    return os.path.relpath(path) if is_near else str(path), Source(path.name, data)
        return document.path, None

    def _text(self, point: SequencePoint) -> str:
        source = self._source(point.document)[1]
        return (
            source.line_text(point.line, LONGEST_LINE)
            if source and point.line <= len(source.line_starts)
            else ""
        )

    def located(
        self, result: MethodResult, method: CompiledMethod, errors: Sequence[Finding]
    ) -> MethodResult:
        """Without a PDB, its lines are 0."""
        diagnostics = tuple(self._diagnostic(method, each) for each in errors if result.verdict == "rejected")
        if not method.points:
            return result._replace(line=0, end_line=0, diagnostics=diagnostics)
        document = method.points[0].document
        lines = [each.line for each in method.points if each.document == document]
        file = self._source(document)[0]
        return result._replace(
            line=min(lines), end_line=max(lines), diagnostics=diagnostics, source_file=file
        )

    def _diagnostic(self, method: CompiledMethod, error: Finding) -> Diagnostic:
        point, steps = method.point(error.at), []
        for _, at, what in error.turns:
            own = method.point(at)
            place = (own.line, own.column) if own and point and own.document == point.document else (0, 0)
            steps.append(Step(*place, f"{method.label(at)} `{method.instruction(at)}` {what}"))
        plain = Diagnostic(0, 0, error.code, error.variable, error.message, "", tuple(steps))
        plain = plain._replace(offset=method.body.offsets[error.at])
        if point is None:
            return plain
        file = self._source(point.document)[0]
        return plain._replace(
            line=point.line, column=point.column, source_line=self._text(point), source_file=file
        )

    def lines(self, method: CompiledMethod, at: int) -> list[str]:
        """For a listing: an instruction, after the line of source that starts with it."""
        line, point = f"{method.label(at)}: {method.instruction(at)}", method.point(at)
        if point is None or point.offset != method.body.offsets[at]:
            return [line]
        place = f"{PureWindowsPath(point.document.path).name}({point.line},{point.column})"
        return [f"// {place}: {self._text(point).strip()}".removesuffix(": "), line]


def in_listing(proof: Proof, lowered: LoweredBody, places: Places, listing: Source) -> Proof:
    """With the errors, at their places in the listing."""

    def diagnostic(error: Finding) -> Diagnostic:
        turns = [(Node(*places.instruction(node, at)), what) for node, at, what in error.turns]
        path = [
            Step(*listing.position(span.start), f"`{quote(listing, span)}` {what}") for span, what in turns
        ]
        line, column = listing.position(places.instruction(error.node, error.at)[0])
        return Diagnostic(
            line, column, error.code, error.read, error.message, listing.line_text(line), tuple(path)
        )

    errors = lowered.errors if proof.result.verdict == "rejected" else []
    return proof._replace(result=proof.result._replace(diagnostics=tuple(map(diagnostic, errors))))
