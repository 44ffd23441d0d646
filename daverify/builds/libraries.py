"""Which compiled libraries a path stands for. The front ends read them."""

from collections.abc import Sequence
from pathlib import Path

from daverify.builds.disk import Disk, WildcardError, full, isdir, isfile, join, suffix_of
from daverify.builds.model import RequestError
from daverify.formats import containers
from daverify.formats.library import ARCHIVE_SUFFIXES, ASSEMBLY_SUFFIXES, JDK_PARTS, LibraryError, reading

_LANGUAGES = dict.fromkeys(ASSEMBLY_SUFFIXES, "csharp") | dict.fromkeys((*ARCHIVE_SUFFIXES, ".class"), "java")


def given_libraries(paths: Sequence[str]) -> dict[str, list[str]]:
    """Per language, the libraries of `--reference`."""
    found: dict[str, list[str]] = {"csharp": [], "java": []}
    for written in paths:
        path = str(Path(written).absolute())
        if isdir(path):
            inside = _libraries_in(path)
            if not inside:
                raise RequestError(f"--reference {written} holds no .dll, .jar or .class file")
        elif not isfile(path):
            raise RequestError(f"--reference {written} does not exist")
        elif language := _LANGUAGES.get(suffix_of(path).lower()):
            inside = [(language, written)]
        else:
            raise RequestError(f"--reference {written} is not a .dll, .jar or .class file, or a folder")
        for language, library in inside:
            found[language].append(str(Path(library).absolute()))
    return found


def _libraries_in(folder: str) -> list[tuple[str, str]]:
    if any(isfile(full(folder, sign)) for sign in JDK_PARTS):
        return [("java", folder)]
    disk = Disk()
    try:
        files = disk.below(folder)
    except WildcardError as error:
        raise RequestError(f"--reference {folder} holds {error}") from None
    for inner, message in disk.unreadable.items():
        raise RequestError(f"--reference {inner}: {message}")
    endings = [(suffix_of(file).lower(), file) for file in files]
    return [
        *[("csharp", file) for ending, file in endings if ending == ".dll" and not is_native(file)],
        *[("java", file) for ending, file in endings if ending in (".jar", ".aar", ".jmod")],
        *[("java", folder)] * any(ending == ".class" for ending, _ in endings),
    ]


def jars_in(disk: Disk, folder: str) -> list[str]:
    return [join(folder, name) for name in disk.files(folder) if name.lower().endswith(".jar")]


def is_native(path: str) -> bool:
    try:
        with reading(path):
            return isfile(path) and not containers.has_metadata(path)
    except LibraryError:  # Whoever opens it says what is wrong with it.
        return False


def is_placeholder(path: str) -> bool:
    """Whether Git LFS has left a pointer in the library's place."""
    try:
        with reading(path):
            return isfile(path) and containers.read_at(path, 0, 64).startswith(b"version https://git-lfs")
    except LibraryError:
        return False
