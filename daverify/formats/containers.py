"""The files in which libraries come, ZIP archives and Windows executables, read within stated limits."""

import io
import struct
import zlib
from pathlib import Path
from typing import BinaryIO

MOST_LIBRARY_BYTES = 512 * 2**20
MOST_ENTRIES = 500_000
MOST_DIRECTORY_BYTES = 64 * 2**20

# A file's path, or its bytes.
Blob = str | bytes
# In a ZIP archive: the offset of its header, its packed size, its size, its method and its CRC-32.
Entry = tuple[int, int, int, int, int]

_STORED, _DEFLATED, _ENCRYPTED = 0, 8, -1
_END_BYTES, _LOCATOR_BYTES, _END64_BYTES, _LONGEST_COMMENT = 22, 20, 56, 0xFFFF
_CLI_DIRECTORY = 14


class RefusedError(Exception):
    """Says in plain words what is wrong with a library."""


def _open(blob: Blob) -> BinaryIO:
    return Path(blob).open("rb") if isinstance(blob, str) else io.BytesIO(blob)


def size_of(blob: Blob) -> int:
    return Path(blob).stat().st_size if isinstance(blob, str) else len(blob)


def read_at(blob: Blob, offset: int, size: int) -> bytes:
    """No file stays open, since a class path may have more of them than a process may hold."""
    with _open(blob) as stream:
        available = stream.seek(0, io.SEEK_END) - offset
        if offset < 0 or available <= 0:
            return b""
        stream.seek(offset)
        return stream.read(min(size, available))


def read_all(blob: Blob, most: int = MOST_LIBRARY_BYTES) -> bytes:
    check_size(size_of(blob), most)
    return read_at(blob, 0, most)


def check_size(size: int, most: int) -> None:
    if size > most:
        raise RefusedError(f"it is larger than {most >> 20} MiB when unpacked")


def inflate(packed: bytes, size: int, window: int = -zlib.MAX_WBITS) -> bytes:
    """Stops at the declared size, whatever the stream would go on to give."""
    data = zlib.decompressobj(window).decompress(packed, size + 1)
    if len(data) != size:
        raise RefusedError("the library is damaged: the size is not the declared one")
    return data


def check_zip(blob: Blob) -> None:
    """Looks only at the archive's end, which a broken download lacks, and at the start of its directory."""
    start = max(size_of(blob) - _END_BYTES - _LONGEST_COMMENT - _LOCATOR_BYTES - _END64_BYTES, 0)
    tail = read_at(blob, start, MOST_LIBRARY_BYTES)
    end = tail.rfind(b"PK\5\6", 0, max(len(tail) - _END_BYTES + 4, 0))
    if end < 0:
        raise RefusedError("the library is damaged: it is not a ZIP archive, or it is cut short")
    count, size = struct.unpack_from("<HI", tail, end + 10)
    if end >= _LOCATOR_BYTES + _END64_BYTES and tail.startswith(b"PK\6\7", end - _LOCATOR_BYTES):
        end -= _LOCATOR_BYTES + _END64_BYTES
        count, size = struct.unpack_from("<QQ", tail, end + 32)
    if size and read_at(blob, start + end - size, 4) != b"PK\1\2":
        raise RefusedError("the library is damaged: its list of files is missing")
    if count > MOST_ENTRIES or size > MOST_DIRECTORY_BYTES:
        raise RefusedError(
            f"the archive lists more than {MOST_ENTRIES:,} files or {MOST_DIRECTORY_BYTES >> 20} MiB of names"
        )


def zip_entries(blob: Blob) -> dict[str, Entry]:
    """With these, a later run reads one file of the archive without going through its directory."""
    import zipfile

    check_zip(blob)
    try:
        with _open(blob) as stream, zipfile.ZipFile(stream) as archive:
            return {
                each.filename: (
                    each.header_offset,
                    each.compress_size,
                    each.file_size,
                    _ENCRYPTED if each.flag_bits & 1 else each.compress_type,
                    each.CRC,
                )
                for each in archive.infolist()
            }
    except (zipfile.BadZipFile, NotImplementedError):
        raise RefusedError("the library is damaged: its list of files cannot be read") from None


def read_entry(blob: Blob, entry: Entry, most: int) -> bytes:
    offset, packed_size, size, method, checksum = entry
    check_size(max(size, packed_size), most)
    if method not in (_STORED, _DEFLATED):
        raise RefusedError("it is encrypted, or packed in a way that Java does not read")
    header = read_at(blob, offset, 30)
    name_length, extra_length = struct.unpack_from("<HH", header, 26)
    data = read_at(blob, offset + len(header) + name_length + extra_length, packed_size)
    if method == _DEFLATED:
        data = inflate(data, size)
    if zlib.crc32(data) != checksum:
        raise RefusedError("the library is damaged: the checksum is wrong")
    return data


def has_metadata(blob: Blob) -> bool:
    """Whether a Windows executable is a .NET assembly (ECMA-335 II.25). Raises unless it is whole."""
    head = read_at(blob, 0, 64)
    start = int.from_bytes(head[60:], "little")
    headers = read_at(blob, start, 8192)
    if len(head) < 64 or not head.startswith(b"MZ") or not headers.startswith(b"PE\0\0"):
        raise RefusedError("the library is damaged: this is not a .NET assembly")
    sections, optional_size, magic = struct.unpack_from("<6xH12xH2xH", headers)
    for section in range(sections):
        size, offset = struct.unpack_from("<II", headers, 24 + optional_size + 40 * section + 16)
        if size and offset + size > size_of(blob):
            raise RefusedError("the library is damaged: it is cut short")
    directories = 24 + (96 if magic == 0x10B else 112)
    return any(struct.unpack_from("<I", headers, directories + 8 * _CLI_DIRECTORY))
