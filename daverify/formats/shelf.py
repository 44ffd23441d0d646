"""The file of built-in facts: many types, of which a run unpacks the few that it needs.

It is JSON lines in gzip, so `zcat` shows it. The first line is the index. Each later line is a type, as
`[group, name, data]`, where a group is a namespace or a package. Each run of lines is packed on its own.
"""

import json
import zlib
from bisect import bisect_right
from collections.abc import Collection, Mapping
from pathlib import Path
from typing import Any

_BLOCK_BYTES = 48_000
_GZIP = 16 + zlib.MAX_WBITS


class Shelf:
    """`summary` is whatever the writer wanted to be known without unpacking a type."""

    def __init__(self, path: Path) -> None:
        data = memoryview(path.read_bytes())
        unpacker = zlib.decompressobj(_GZIP)
        index = json.loads(unpacker.decompress(data))
        self._blocks = memoryview(unpacker.unused_data)
        self.summary: dict[str, Any] = index["summary"]
        self._names: dict[str, str] = index["names"]
        self._firsts: list[list[str]] = index["firsts"]
        self._offsets: list[int] = index["offsets"]

    @property
    def groups(self) -> Collection[str]:
        return self._names.keys()

    def names(self, group: str) -> list[str]:
        return self._names.get(group, "").split()

    def get(self, group: str, name: str) -> Any:
        if f" {name} " not in self._names.get(group, ""):
            return None
        block = bisect_right(self._firsts, [group, name]) - 1
        lines = zlib.decompress(self._blocks[self._offsets[block] : self._offsets[block + 1]], _GZIP)
        start = lines.index(_line([group, name])[:-2] + b",")
        return json.loads(lines[start : lines.index(b"\n", start)])[2]


def pack(types: Mapping[tuple[str, str], Any], summary: Mapping[str, Any]) -> bytes:
    """`types` are by group and name."""
    names: dict[str, str] = {}
    firsts: list[list[str]] = []
    blocks: list[bytes] = []
    for group, name in sorted(types):
        line = _line([group, name, types[group, name]])
        names[group] = f"{names.get(group, ' ')}{name} "
        if not blocks or len(blocks[-1]) + len(line) > _BLOCK_BYTES:
            firsts.append([group, name])
            blocks.append(b"")
        blocks[-1] += line
    packed = [zlib.compress(block, 9, _GZIP) for block in blocks]
    offsets = [0]
    for block in packed:
        offsets.append(offsets[-1] + len(block))
    index = {"summary": summary, "names": names, "firsts": firsts, "offsets": offsets}
    return zlib.compress(_line(index), 9, _GZIP) + b"".join(packed)


def _line(value: object) -> bytes:
    return json.dumps(value, separators=(",", ":")).encode() + b"\n"
