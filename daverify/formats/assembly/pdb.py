"""A portable PDB: the source line of each instruction, and the names of locals.

`winmd` refuses its tables, so the few that matter are laid out here, by the Portable PDB specification.
"""

import struct
from bisect import bisect_left
from operator import itemgetter
from pathlib import Path
from typing import NamedTuple

from daverify.formats.assembly.image import Image, stream_of
from daverify.formats.assembly.metadata import MOST_ROWS, compressed
from daverify.formats.containers import RefusedError, check_size, inflate, read_all
from daverify.formats.library import reading

MOST_PDB_BYTES = 128 * 2**20
_CODE_VIEW, _EMBEDDED = 2, 17
_METHOD, _DOCUMENT, _LINES, _SCOPE, _VARIABLE, _CONSTANT, _IMPORTS = 0x06, 0x30, 0x31, 0x32, 0x33, 0x34, 0x35
_LONGEST_PATH = 4_096


class Document(NamedTuple):
    """A source's path as the compiler saw it, and the hash of its bytes."""

    path: str
    checksum: bytes


class SequencePoint(NamedTuple):
    """The code from `offset` on comes from this place. Hidden code has the line 0."""

    offset: int
    document: Document
    line: int
    column: int


def pdb_of(data: bytes, path: str | None = None) -> "Pdb | None":
    """The one inside an assembly, or else the one beside its `path`. Raises `LibraryError`."""
    beside = Path(path).with_suffix(".pdb") if path else None
    with reading(path or "", "its PDB"):
        image = Image(data)
        for kind, _, entry in image.debug_entries():
            if kind == _EMBEDDED and entry.startswith(b"MPDB"):
                check_size(size := int.from_bytes(entry[4:8], "little"), MOST_PDB_BYTES)
                return Pdb(inflate(entry[8:], size), image)
        return Pdb(read_all(str(beside), MOST_PDB_BYTES), image) if beside and beside.is_file() else None


class Pdb:
    def __init__(self, data: bytes, image: Image) -> None:
        if not data.startswith(b"BSJB"):
            raise RefusedError("it is not a portable PDB")
        header, tables = stream_of(data, 0, "#Pdb"), stream_of(data, 0, "#~")
        entries = image.debug_entries()
        if header[:16] not in [entry[4:20] for kind, _, entry in entries if kind == _CODE_VIEW]:
            raise RefusedError("it is of another build of the assembly")
        self._strings, self._blobs = stream_of(data, 0, "#Strings"), stream_of(data, 0, "#Blob")
        own = _row_counts(tables, 8, 24)
        counts = _row_counts(header, 24, 32) | own
        if min(own, default=_DOCUMENT) < _DOCUMENT or max(counts.values(), default=0) > MOST_ROWS:
            raise ValueError("its tables are not those of a PDB")
        string, guid, blob = ("I" if tables[6] & bit else "H" for bit in (1, 2, 4))

        def index(table: int) -> str:
            return "I" if counts.get(table, 0) >= 2**16 else "H"

        layouts = {
            _DOCUMENT: blob + guid + blob + guid,
            _LINES: index(_DOCUMENT) + blob,
            _SCOPE: "".join(map(index, (_METHOD, _IMPORTS, _VARIABLE, _CONSTANT))) + "II",
            _VARIABLE: f"HH{string}",
        }
        self._rows: dict[int, list[tuple[int, ...]]] = {}
        at = 24 + 4 * len(own)
        for table, layout in layouts.items():
            end = at + own.get(table, 0) * struct.calcsize(f"<{layout}")
            self._rows[table], at = list(struct.iter_unpack(f"<{layout}", tables[at:end])), end
        self._documents: dict[int, Document] = {}

    def _blob(self, index: int) -> bytes:
        size, start = compressed(self._blobs, index)
        return self._blobs[start : start + size]

    def _document(self, number: int) -> Document:
        if number not in self._documents:
            name, _, checksum, _ = self._rows[_DOCUMENT][number - 1]
            data, parts, at = self._blob(name)[:_LONGEST_PATH], [], 1
            while at < len(data):
                part, at = compressed(data, at)
                parts.append(self._blob(part)[:_LONGEST_PATH])
            path = data[:1].strip(b"\0").join(parts)[:_LONGEST_PATH].decode(errors="replace")
            self._documents[number] = Document(path, self._blob(checksum))
        return self._documents[number]

    def points(self, method: int) -> list[SequencePoint]:
        if method > len(self._rows[_LINES]):
            return []
        document, blob = self._rows[_LINES][method - 1]
        if not (data := self._blob(blob)):
            return []
        at = compressed(data, 0)[1]
        if not document:
            document, at = compressed(data, at)
        points: list[SequencePoint] = []
        offset = line = column = 0
        while at < len(data):
            step, at = compressed(data, at)
            if points and not step:
                document, at = compressed(data, at)
                continue
            offset += step
            lines, at = compressed(data, at)
            columns, at = compressed(data, at)
            if not lines and not columns:
                points.append(SequencePoint(offset, self._document(document), 0, 0))
                continue
            number = _signed if line else compressed
            down, at = number(data, at)
            across, at = number(data, at)
            line, column = line + down, column + across
            points.append(SequencePoint(offset, self._document(document), max(line, 0), max(column, 1)))
        return points

    def local_names(self, method: int) -> dict[int, str]:
        """A local that several variables share has no name."""
        scopes, variables = self._rows[_SCOPE], self._rows[_VARIABLE]
        first, end = (bisect_left(scopes, each, key=itemgetter(0)) for each in (method, method + 1))
        if first == end:
            return {}
        last = scopes[end][2] if end < len(scopes) else len(variables) + 1
        names: dict[int, set[str]] = {}
        for _, local, name in variables[scopes[first][2] - 1 : last - 1]:
            text = self._strings[name : name + _LONGEST_PATH].partition(b"\0")[0]
            names.setdefault(local, set()).add(text.decode(errors="replace"))
        return {local: min(found) for local, found in names.items() if len(found) == 1}


def _row_counts(data: bytes, mask_at: int, first: int) -> dict[int, int]:
    mask = struct.unpack_from("<Q", data, mask_at)[0]
    tables = [table for table in range(64) if mask >> table & 1]
    return dict(zip(tables, struct.unpack_from(f"<{len(tables)}I", data, first), strict=True))


def _signed(data: bytes, at: int) -> tuple[int, int]:
    """The sign is rotated into the lowest bit (ECMA-335 II.23.2)."""
    value, end = compressed(data, at)
    return (value >> 1) - (value & 1) * {1: 1 << 6, 2: 1 << 13, 4: 1 << 28}[end - at], end
