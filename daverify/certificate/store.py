"""Where certificates go: one folder per source file, with names that every common file system takes."""

import hashlib
import os
import re
import unicodedata
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path

from daverify.certificate.text import to_yaml
from daverify.source.storage import delete_abandoned, delete_own, head_of, write_own

_ILLEGAL = re.compile(r'[\x00-\x1f\x7f<>:"/\\|?*\ud800-\udfff]|[. ]$|^[. ]')
_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d|conin\$|conout\$) *(\.|$)", re.IGNORECASE)
# For what method names often hold, and a file name or a shell does not take.
_SPELLING = str.maketrans("<> ", "{}-", "?")
_LONGEST_NAME_BYTES = 100
_CERTIFICATE = re.compile(rb'format: \d+\nproducer: "?daverify ').match


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode(errors="backslashreplace")).hexdigest()[:8]


def _legal(name: str) -> str:
    """The name itself if it is legal. Any other gets its hash, so that two names never become one."""
    safe = _ILLEGAL.sub("_", name)
    safe = f"_{safe}" if _DEVICE.match(safe) else safe
    safe = safe.encode()[:_LONGEST_NAME_BYTES].decode(errors="ignore")
    return name if safe == name else f"{safe}~{_digest(name)}"


def _folded(name: str) -> str:
    """Windows and macOS take two names with the same folding for one file."""
    return unicodedata.normalize("NFD", name).upper().casefold()


def file_names(methods: Iterable[str]) -> list[str]:
    names: dict[str, str] = {}
    repeats: dict[str, int] = {}
    for method in methods:
        name = stem = _legal(method.replace(", ", ",").translate(_SPELLING))
        while _folded(name) in names:
            repeats[stem] = repeats.get(stem, 1) + 1
            name = f"{stem}~{repeats[stem]}"
        names[_folded(name)] = f"{name}.yaml"
    return list(names.values())


def _folder_choices(label: str) -> tuple[str, str]:
    folder = "/".join(map(_legal, label.split("/")))
    return folder, f"{folder}~{_digest(label)}"


def folder_names(labels: Iterable[str]) -> dict[str, str]:
    folders, taken = {}, set()
    for label in labels:
        usual, spare = _folder_choices(label)
        folders[label] = spare if _folded(usual) in taken else usual
        taken.add(_folded(usual))
    return folders


class Store:
    def __init__(self, out: Path, labels: Iterable[str]) -> None:
        self._out = out
        self._real_out = out.resolve()
        self._folders = folder_names(labels)

    def replace(self, label: str, sha256: str, certificates: Sequence[tuple[str, str | None]]) -> list[str]:
        """Makes these (method, text) pairs a source's only certificates, and returns their paths.

        A method without a text was not chosen: it keeps a certificate that is of this very source.
        """
        folder = self._out / self._folders[label]
        if not folder.resolve().is_relative_to(self._real_out):
            raise OSError(f"{folder} is a link that leaves the output folder")
        names = file_names(method for method, _ in certificates)
        present = _names_in(folder)
        if not present and any(text for _, text in certificates):
            folder.mkdir(parents=True, exist_ok=True)
        current = []
        for name, (_, text) in zip(names, certificates, strict=True):
            if text is not None or sha256.encode() in (head_of(folder / name) or b""):
                current.append(name)
            if text is not None:
                path, data = folder / name, text.encode()
                if name not in present or head_of(path, len(data) + 1) != data:
                    write_own(path, data, _CERTIFICATE)
        for choice in _folder_choices(label):
            other = self._out / choice
            if other.resolve().is_relative_to(self._real_out):
                _remove_outdated(other, label, current if other == folder else [])
        return [f"{folder}{os.sep}{name}" for name in names]


def _names_in(folder: Path) -> set[str]:
    try:
        return set(os.listdir(folder))  # noqa: PTH208 (only the names are needed)
    except (FileNotFoundError, NotADirectoryError):
        return set()


def _remove_outdated(folder: Path, label: str, current: list[str]) -> None:
    """Removes only files that say they certify this source, and what a killed run left half written."""
    opening = to_yaml({"source": {"path": label}}).encode()[:-2] + b","
    kept = {_folded(name): name for name in current}
    others = _names_in(folder).difference(current)
    for name in others:
        path = folder / name
        delete_abandoned(path)
        with suppress(FileNotFoundError):  # Another run was quicker.
            # Where case is ignored, this may be a current certificate under its earlier spelling.
            respelt = _folded(name) in kept and path.samefile(folder / kept[_folded(name)])
            if name.endswith(".yaml") and not respelt:
                delete_own(path, lambda head: _CERTIFICATE(head) and opening in head)
    if others and not _names_in(folder):
        with suppress(OSError):
            folder.rmdir()
