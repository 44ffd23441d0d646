"""`lib/modules`, the image in which a JDK keeps its own classes."""

import struct
import zlib
from collections.abc import Iterator

from daverify.formats.containers import MOST_ENTRIES, Blob, Entry, RefusedError, check_size, inflate, read_at

# In the place of a ZIP entry's method.
IN_IMAGE = -2
_MAGIC, _PACKED_MAGIC = 0xCAFEDADA, 0xCAFEFAFA
_HEADER_BYTES, _PACKED_HEADER_BYTES = 28, 29
_MODULE, _FOLDER, _BASE, _EXTENSION, _OFFSET, _PACKED_SIZE, _SIZE = range(1, 8)
_LONGEST_NAME = 1_000


def image_entries(blob: Blob) -> Iterator[tuple[str, str, Entry]]:
    """Each class's module and internal name, and where it is."""
    header = read_at(blob, 0, _HEADER_BYTES)
    order = "<" if header.startswith(struct.pack("<I", _MAGIC)) else ">"
    magic, version, _, _, count, locations_size, strings_size = struct.unpack(f"{order}7I", header)
    if magic != _MAGIC or version >> 16 != 1 or count > MOST_ENTRIES:
        raise RefusedError("the library is damaged: lib/modules is not a JDK's image")
    at = _HEADER_BYTES + 4 * count
    offsets = struct.unpack(f"{order}{count}I", read_at(blob, at, 4 * count))
    at += 4 * count
    locations = read_at(blob, at, locations_size)
    strings = read_at(blob, at + locations_size, strings_size)
    start = at + locations_size + strings_size

    def text(offset: int) -> str:
        return strings[offset : strings.index(0, offset, offset + _LONGEST_NAME)].decode()

    for offset in offsets:
        values = _location(locations, offset)
        if text(values[_EXTENSION]) == "class":
            name = f"{text(values[_FOLDER])}/{text(values[_BASE])}".lstrip("/")
            entry = start + values[_OFFSET], values[_PACKED_SIZE], values[_SIZE], IN_IMAGE, 0
            yield text(values[_MODULE]), name, entry


def _location(locations: bytes, at: int) -> list[int]:
    """Each value follows a byte with its kind and its length."""
    values = [0] * (_SIZE + 1)
    for _ in values:
        kind, length = locations[at] >> 3, (locations[at] & 7) + 1
        if not kind:
            break
        values[kind] = int.from_bytes(locations[at + 1 : at + 1 + length], "big")
        at += 1 + length
    return values


def read_image_entry(blob: Blob, entry: Entry, most: int) -> bytes:
    offset, packed_size, size, _, _ = entry
    check_size(max(size, packed_size), most)
    if not packed_size:
        return read_at(blob, offset, size)
    packed = read_at(blob, offset, packed_size)
    is_marked = packed[:4] in (struct.pack("<I", _PACKED_MAGIC), struct.pack(">I", _PACKED_MAGIC))
    if not is_marked or not packed.startswith(b"\x78", _PACKED_HEADER_BYTES):
        raise RefusedError("jlink packed it in another way than zip")
    return inflate(packed[_PACKED_HEADER_BYTES:], size, zlib.MAX_WBITS)
