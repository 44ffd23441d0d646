"""Where the classes of one library are: in a jar, an Android archive, a folder, a JDK or a single file."""

import re
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path

from daverify.formats import containers
from daverify.formats.containers import MOST_ENTRIES, MOST_LIBRARY_BYTES, Blob, Entry, RefusedError
from daverify.formats.jvm.classfile import ClassFile
from daverify.formats.jvm.jimage import IN_IMAGE, image_entries, read_image_entry
from daverify.formats.library import (
    JDK_PARTS,
    OLDER_RELEASES,
    Library,
    check_unchanged,
    folder_parts,
    reading,
    remembered,
)

MOST_CLASS_BYTES = 16 * 2**20
MOST_UNPACKED_BYTES = 2 * 2**30
_MODULE_INFO = "module-info"
_VERSIONED = re.compile(r"META-INF/versions/(\d{1,4})/(.+)\.class")
_MULTI_RELEASE = re.compile(rb"(?im)^Multi-Release: *true\s*$")
_ANDROID_JAR = re.compile(r"classes\.jar|libs/[^/]+\.jar")
# The releases as digits of base 36, the module unless the JDK is old, and the class.
_OLDER_CLASS = re.compile(r"([0-9A-Z]+)(?:-modules)?/(?:([^/]+\.[^/]+)/)?(.+)\.sig")
_DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"

# The file inside the library ("" for the library itself), and the entry in that, unless it is all of it.
_Place = tuple[str, Entry | None]
# By internal name. The `module-info` of a JDK's module has the module's name after it.
_Places = dict[str, _Place]


def _is_module(name: str) -> bool:
    return name.partition(" ")[0] == _MODULE_INFO


class Store:
    """A class is read for the Java `release`. The list of packages and the places are cached apart."""

    def __init__(self, library: Library, release: int) -> None:
        self.library = library
        self._release = release
        self._inner: dict[str, Blob] = {}
        self._form = release, library.data is None, Path(library.path).suffix

    @cached_property
    def packages(self) -> list[str]:
        """With slashes."""
        return remembered(self.library, ("packages", self._form), self._list_packages)

    @cached_property
    def places(self) -> _Places:
        return remembered(self.library, ("places", self._form), self._list_places)

    def load(self, name: str) -> ClassFile | None:
        if name not in self.places:
            return None
        with reading(self.library.path, f"{name}.class"):
            found = ClassFile(self._read(self.places[name]))
        # As for javac, a file in the wrong folder declares nothing.
        return found if found.name == name else None

    def modules(self) -> dict[str, tuple[list[str], list[str]]]:
        return remembered(self.library, ("modules", self._form), self._list_modules)

    def _list_modules(self) -> dict[str, tuple[list[str], list[str]]]:
        files = (self._read(place) for name, place in self.places.items() if _is_module(name))
        described = (ClassFile(file).module() for file in files)
        return {name: (exported, required) for name, exported, required in described}

    def _read(self, place: _Place) -> bytes:
        part, entry = place
        if entry is None:
            return containers.read_all(self._part(part), MOST_CLASS_BYTES)
        _, _, _, method, _ = entry
        read = read_image_entry if method == IN_IMAGE else containers.read_entry
        return read(self._part(part), entry, MOST_CLASS_BYTES)

    # Parts

    @cached_property
    def _is_folder(self) -> bool:
        return self.library.data is None and Path(self.library.path).is_dir()

    @cached_property
    def _entries(self) -> dict[str, Entry]:
        return containers.zip_entries(self._part(""))

    def _part(self, name: str) -> Blob:
        if not name:
            return self.library.path if self.library.data is None else self.library.data
        if self._is_folder:
            return str(Path(self.library.path, name))
        if name not in self._inner:
            unpacked = self._entries[name][2] + sum(map(len, self._inner.values()))
            containers.check_size(unpacked, MOST_LIBRARY_BYTES)
            self._inner[name] = containers.read_entry(self._part(""), self._entries[name], MOST_LIBRARY_BYTES)
        return self._inner[name]

    # Listing

    def _list_packages(self) -> list[str]:
        names = (name for name in self.places if not _is_module(name))
        return sorted({name.rpartition("/")[0] for name in names})

    def _list_places(self) -> _Places:
        check_unchanged(self.library)
        places = self._find_places()
        sizes = (max(entry[1:3]) for _, entry in places.values() if entry)
        containers.check_size(sum(sizes), MOST_UNPACKED_BYTES)
        return places

    def _find_places(self) -> _Places:
        suffix = Path(self.library.path).suffix.lower()
        if suffix == ".class" and not self._is_folder:
            return {ClassFile(self._read(("", None))).name: ("", None)}
        names = folder_parts(self.library.path) if self._is_folder else list(self._entries)
        if own := next((part for part in JDK_PARTS if part in names), None):
            return self._jdk(own, has_older=OLDER_RELEASES in names)
        if self._is_folder:
            return {name.removesuffix(".class"): (name, None) for name in names}
        if suffix == ".aar":
            return self._android(names)
        places = self._jar("", self._entries)
        return (
            {name.removeprefix("classes/"): at for name, at in places.items()}
            if suffix == ".jmod"
            else places
        )

    def _jar(self, part: str, entries: dict[str, Entry]) -> _Places:
        places: _Places = {
            name.removesuffix(".class"): (part, entry)
            for name, entry in entries.items()
            if name.endswith(".class") and not name.startswith("META-INF/")
        }
        versioned = [found for name in entries if (found := _VERSIONED.fullmatch(name))]
        manifest = entries.get("META-INF/MANIFEST.MF")
        if versioned and manifest and _MULTI_RELEASE.search(self._read((part, manifest))):
            for found in sorted(versioned, key=lambda each: int(each[1])):
                if 9 <= int(found[1]) <= self._release:
                    places[found[2]] = part, entries[found[0]]
        return places

    def _android(self, names: list[str]) -> _Places:
        places: _Places = {}
        for part in sorted(filter(_ANDROID_JAR.fullmatch, names), reverse=True):
            places.update(self._jar(part, containers.zip_entries(self._part(part))))
            if len(places) > MOST_ENTRIES:
                raise RefusedError(f"the library has more than {MOST_ENTRIES:,} classes")
        return places

    def _jdk(self, own: str, has_older: bool) -> _Places:
        """As `javac --release` does: `ct.sym` if it has the release, or else the JDK's own classes."""
        if own.endswith(".jar"):
            return self._jar(own, containers.zip_entries(self._part(own)))
        part, classes = OLDER_RELEASES, list(self._older_release()) if has_older else []
        if not classes:
            part, classes = own, list(image_entries(self._part(own)))
        return {
            f"{name} {module}" if name == _MODULE_INFO else name: (part, entry)
            for module, name, entry in classes
        }

    def _older_release(self) -> Iterator[tuple[str, str, Entry]]:
        for name, entry in containers.zip_entries(self._part(OLDER_RELEASES)).items():
            if (found := _OLDER_CLASS.fullmatch(name)) and _DIGITS[self._release] in found[1]:
                yield found[2] or "", found[3], entry
