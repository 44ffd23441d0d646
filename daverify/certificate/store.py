"""Keeps an output folder's certificates those of today's sources."""

import os
import re
from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import NamedTuple

from daverify.certificate.places import (
    OF_INITIALISATION,
    Place,
    compilation_folder,
    file_names,
    folded,
    folder_choices,
    folder_names,
    place_folders,
)
from daverify.source.cache import Cache
from daverify.source.languages import is_assembly, language_of
from daverify.source.storage import (
    delete_abandoned,
    delete_own,
    head_of,
    without_length_limit,
    write_into_new_folder,
    write_own,
)

_TEXT = rb'"(?:[^"\\\n]|\\.)*"|[^",}\n]*'
_HEAD = re.compile(
    rb'format: \d+\nproducer: "?daverify .*\nsource: \{path: (%b), sha256: "?(\w+).*\n'
    rb"(?:compilation: \{(?:name: (?:%b), )?file: (%b))?" % (_TEXT, _TEXT, _TEXT)
)


class _Head(NamedTuple):
    label: str
    sha256: str
    build: str | None


class Store:
    def __init__(self, out: Path, root: Path, places: Sequence[Place], has_fields: bool = False) -> None:
        """With `has_fields`, the certificates of initialisations are replaced too."""
        self._has_fields = has_fields
        self._shown_out = out
        self._out = without_length_limit(out)
        self._real_out = self._out.resolve()
        self._root = root
        self._places = {place[:2]: place for place in places}
        self._builds = {place.build for place in places}
        self._folders = place_folders(places)
        self._homes = folder_names(sorted({place.label for place in places}))
        self._compilations = defaultdict[str, list[str]](list)
        for place in places:
            self._compilations[place.label].append(place.compilation)

    def replace(
        self,
        label: str,
        compilation: str,
        certificates: Sequence[tuple[str, str | None]],
        of_fields: bool = False,
    ) -> list[str]:
        """Makes these (method, text) pairs the only certificates of a place, and returns their paths.

        A method without a text was not chosen: it keeps a certificate that is of this very source.
        """
        place = self._places[label, compilation]
        folder = self._folder_of(place)
        if not folder.resolve().is_relative_to(self._real_out):
            raise OSError(f"{folder} is a link that leaves the output folder")
        names = file_names(
            (method for method, _ in certificates), OF_INITIALISATION if of_fields else ".yaml"
        )
        shown = self._shown_out / folder.relative_to(self._out)
        paths = [f"{shown}{os.sep}{name}" for name in names]
        files = ((name, text.encode()) for name, (_, text) in zip(names, certificates, strict=True) if text)
        has_files = any(text for _, text in certificates)
        # Only a name that had to be changed, or several compilations, put certificates elsewhere.
        is_only_place = folder == self._out / label and not (self._out / folder_choices(label)[1]).exists()
        if has_files and is_only_place and write_into_new_folder(folder, files):
            return paths
        present = _names_in(folder)
        if not present and has_files:
            folder.mkdir(parents=True, exist_ok=True)
        current = [
            name for name in present if self._has_fields and name.endswith(OF_INITIALISATION) != of_fields
        ]
        for name, (_, text) in zip(names, certificates, strict=True):
            if text is not None or place.sha256.encode() in (head_of(folder / name) or b""):
                current.append(name)
            if text is not None:
                path, data = folder / name, text.encode()
                if name not in present or head_of(path, len(data) + 1) != data:
                    write_own(path, data, _HEAD.match)
        self._remove_outdated(place, folder, current)
        return paths

    def keep_current(self, label: str, compilation: str) -> None:
        """For a source that this run could not prove. Only the certificates of an earlier text of it go."""
        place = self._places[label, compilation]
        folder = self._folder_of(place)
        if folder.resolve().is_relative_to(self._real_out):
            _remove(folder, lambda head: head.label == label and head.sha256 != place.sha256)

    def remove_orphans(self, named: Sequence[Path], cache: Cache) -> None:
        """Removes the certificates of sources that are gone from the folders or builds that were proved.

        An output folder outside the root may also serve other roots. There a source counts as gone only if
        it was renamed, or if the cache remembers it under this root.
        """
        slot = "sources", str(self._root), str(self._real_out)
        earlier = set(cache.get(slot, slot) or ())
        hashes = {place.sha256 for place in self._places.values()}
        only_ours = self._real_out.is_relative_to(without_length_limit(self._root).resolve())
        folders = [path for path in named if path.is_dir() and path.is_relative_to(self._root)]

        def is_orphan(home: str, head: _Head) -> bool:
            source = self._root / head.label
            covered = any(map(source.is_relative_to, folders)) or (head.build and head.build in self._builds)
            known = only_ours or head.sha256 in hashes or head.label in earlier
            # Anywhere else, it is in another output folder that lies inside this one.
            is_at_home = folded(home) in map(folded, folder_choices(head.label))
            return bool(
                covered and known and is_at_home and head.label not in self._homes and _is_gone(source)
            )

        for home in self._other_homes() if folders or any(self._builds) else ():
            path = self._out / home
            for folder in [*(path / inner for inner in _folders_in(path)), path]:
                with suppress(OSError):  # What cannot be removed stays, and `check --source` names it.
                    _remove(folder, partial(is_orphan, home))
        if not earlier.issuperset(self._homes):
            cache.put(slot, slot, sorted(earlier.union(self._homes)))

    def _other_homes(self) -> Iterator[str]:
        """The folders that are named after a source that is not of this run."""
        ours, pending = set(self._homes.values()), [""]
        while pending:
            parent = pending.pop()
            for name in _folders_in(self._out / parent):
                if (folder := parent + name) not in ours:
                    pending.append(f"{folder}/")
                    if language_of(name) or is_assembly(name) or "~" in name:
                        yield folder

    def _folder_of(self, place: Place) -> Path:
        """An earlier run of another build keeps its certificates of a shared source."""
        folder = self._out / self._folders[place[:2]]
        if place.build and len(self._compilations[place.label]) == 1:
            for name in sorted(name for name in _names_in(folder) if name.endswith(".yaml"))[:1]:
                head = _read_head(head_of(folder / name))
                if head and head.sha256 == place.sha256 and self._is_of_another_build(head):
                    return folder / compilation_folder(place.compilation)
        return folder

    def _is_of_another_build(self, head: _Head) -> bool:
        return bool(head.build and head.build not in self._builds and not _is_gone(self._root / head.build))

    def _remove_outdated(self, place: Place, folder: Path, current: list[str]) -> None:
        def is_outdated(head: _Head) -> bool:
            return head.label == place.label and not (
                head.sha256 == place.sha256 and self._is_of_another_build(head)
            )

        siblings = [self._out / self._folders[place.label, name] for name in self._compilations[place.label]]
        for choice in folder_choices(place.label):
            home = self._out / choice
            if home.is_dir() and home.resolve().is_relative_to(self._real_out):
                for other in [*(home / name for name in _folders_in(home)), home]:
                    if other == folder:
                        _remove(other, lambda head: head.label == place.label, current)
                    elif other == home or other not in siblings:
                        _remove(other, is_outdated)


def _is_gone(path: Path) -> bool:
    """A file in a folder that cannot be read is not known to be gone."""
    try:
        path.lstat()
    except OSError as error:
        return isinstance(error, FileNotFoundError | NotADirectoryError)
    except ValueError:  # A certificate may name any path.
        return False
    return False


def _names_in(folder: Path) -> set[str]:
    try:
        return set(os.listdir(folder))  # noqa: PTH208 (only the names are needed)
    except (FileNotFoundError, NotADirectoryError):
        return set()


def _folders_in(folder: Path) -> list[str]:
    try:
        with os.scandir(folder) as entries:
            return [e.name for e in entries if e.is_dir(follow_symlinks=False) and not e.name.startswith(".")]
    except OSError:
        return []


def _read_head(data: bytes | None) -> _Head | None:
    if not (found := _HEAD.match(data or b"")):
        return None
    try:
        return _Head(_unquoted(found[1]), found[2].decode(), (found[3] and _unquoted(found[3])) or None)
    except ValueError:
        return None


def _unquoted(text: bytes) -> str:
    """The escapes that a certificate has are also Python's."""
    return (
        text.decode()
        .removeprefix('"')
        .removesuffix('"')
        .encode("latin-1", "backslashreplace")
        .decode("unicode_escape")
    )


def _remove(folder: Path, is_outdated: Callable[[_Head], bool], current: Collection[str] = ()) -> None:
    """Removes only certificates, what a killed run left half written, and then the folder if it is empty."""
    kept = {folded(name): name for name in current}
    removed = False
    for name in _names_in(folder).difference(current):
        path = folder / name
        delete_abandoned(path)
        with suppress(FileNotFoundError):  # Another run was quicker.
            # Where case is ignored, this may be a current certificate under its earlier spelling.
            respelt = folded(name) in kept and path.samefile(folder / kept[folded(name)])
            if name.endswith(".yaml") and not respelt:
                removed |= delete_own(path, lambda data: (head := _read_head(data)) and is_outdated(head))
    if removed and not _names_in(folder):
        with suppress(OSError):
            folder.rmdir()
