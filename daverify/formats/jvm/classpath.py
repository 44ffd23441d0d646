"""The classes of the libraries that a compilation refers to."""

from collections.abc import Sequence
from functools import cached_property, lru_cache

from daverify.formats.containers import RefusedError
from daverify.formats.jvm.classfile import ClassFile
from daverify.formats.jvm.data import NEWEST_RELEASE, ClassData, ClassPath
from daverify.formats.jvm.store import Store
from daverify.formats.library import Library, reading

MOST_MEMBER_CLASSES = 20_000


def open_libraries(libraries: Sequence[Library], release: str | None = None) -> ClassPath:
    """The first library with a class wins. `release` picks from a multi-release jar, and from a JDK."""
    number = int(release) if release else NEWEST_RELEASE
    return _Libraries([_store(library, number) for library in libraries if library.language == "java"])


@lru_cache(maxsize=4096)
def _store(library: Library, release: int) -> Store:
    """The modules of one build share most of their libraries."""
    return Store(library, release)


class _Libraries:
    def __init__(self, stores: list[Store]) -> None:
        self._stores = stores

    @cached_property
    def _by_package(self) -> dict[str, list[Store]]:
        table: dict[str, list[Store]] = {}
        for store in self._stores:
            for package in store.packages:
                table.setdefault(package.replace("/", "."), []).append(store)
        return table

    def has_package(self, package: str) -> bool:
        return package in self._by_package

    def top_level_class(self, package: str, name: str) -> ClassData | None:
        stores = self._by_package.get(package, [])
        internal = f"{package.replace('.', '/')}/{name}" if package else name
        for store in stores:
            if found := store.load(internal):
                with reading(store.library.path, f"{internal}.class"):
                    return found.describe(_Members([store, *stores]).load) if found.is_top_level else None
        return None

    def module(self, name: str) -> tuple[list[str], list[str]] | None:
        return next((found for store in self._stores if (found := store.modules().get(name))), None)


class _Members:
    """Loads the member classes of one class. Each may be a library of its own, as a `.class` file is."""

    def __init__(self, stores: list[Store]) -> None:
        self._stores = stores
        self._count = 0

    def load(self, name: str) -> ClassFile | None:
        self._count += 1
        if self._count > MOST_MEMBER_CLASSES:
            raise RefusedError(f"it has more than {MOST_MEMBER_CLASSES:,} member classes")
        return next((found for store in self._stores if (found := store.load(name))), None)
