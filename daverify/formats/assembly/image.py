"""The parts of an assembly's file around its tables: sections, streams and debug entries (ECMA-335 II.25)."""

import struct
from collections.abc import Iterator

_DEBUG_DIRECTORY, _CLI_DIRECTORY = 6, 14
_DEBUG_ENTRY_BYTES = 28


class Image:
    def __init__(self, data: bytes) -> None:
        self.data = data
        start = int.from_bytes(data[60:64], "little")
        count, optional_size, magic = struct.unpack_from("<6xH12xH2xH", data, start)
        self._directories = start + 24 + (96 if magic == 0x10B else 112)
        first = start + 24 + optional_size
        self._sections = [struct.unpack_from("<12x3I", data, first + 40 * each) for each in range(count)]

    def offset(self, address: int) -> int:
        """Where a relative virtual address is in the file."""
        for start, size, offset in self._sections:
            if start <= address < start + size:
                return int(address - start + offset)
        raise ValueError("an address is in no section")

    def _directory(self, number: int) -> tuple[int, int]:
        return struct.unpack_from("<II", self.data, self._directories + 8 * number)

    def debug_entries(self) -> Iterator[tuple[int, int, bytes]]:
        """The kind, the stamp and the data of each."""
        address, size = self._directory(_DEBUG_DIRECTORY)
        for place in range(0, min(size, 64 * _DEBUG_ENTRY_BYTES), _DEBUG_ENTRY_BYTES):
            stamp, kind, length, start = struct.unpack_from(
                "<4xI4xII4xI", self.data, self.offset(address) + place
            )
            yield kind, stamp, self.data[start : start + length]

    def stream(self, name: str) -> bytes:
        header = self.offset(self._directory(_CLI_DIRECTORY)[0])
        return stream_of(self.data, self.offset(struct.unpack_from("<I", self.data, header + 8)[0]), name)


def stream_of(data: bytes, root: int, name: str) -> bytes:
    """A stream of the metadata that start at `root` (II.24.2). It is empty if there is none."""
    if not data.startswith(b"BSJB", root):
        raise ValueError("there are no metadata")
    at = root + 20 + struct.unpack_from("<I", data, root + 12)[0]
    for _ in range(struct.unpack_from("<H", data, at - 2)[0]):
        offset, size = struct.unpack_from("<II", data, at)
        end = data.index(0, at + 8, at + 41)
        if data[at + 8 : end] == name.encode():
            return data[root + offset : root + offset + size]
        at += (end - at + 4) & ~3
    return b""
