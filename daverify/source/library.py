"""A compiled library, as it travels to a worker."""

from typing import NamedTuple


class Library(NamedTuple):
    """A `.dll`, a `.jar`, a `.class` file, a folder of classes, or a JDK.

    A worker that shares no disk gets `data`. Any other opens `path` when a name is first looked up.
    """

    path: str
    sha256: str
    data: bytes | None = None


class LibraryError(Exception):
    """A library is damaged, too large or absent."""

    def __init__(self, path: str, message: str) -> None:
        super().__init__(path, message)
        self.path = path
        self.message = message
