"""The licence and notice files that have to go with a copy of some sources."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path

_NAME = re.compile(
    r"((mit|apache|bsd)[-_.]|third[-_]?party[-_]?)?((un)?licen[cs]es?|copying|copyright|notices?|patents)"
    r"([-_][\w-]+(\.\d+)*)?(\.(mit|bsd|apache2?|lesser|lib))?(\.(txt|md|markdown|rst|html?))?",
    re.IGNORECASE,
)
# Where a Java project keeps those of a module.
_RESOURCES = ("META-INF", "src/main/resources/META-INF")


def licence_files(root: Path, labels: Iterable[str]) -> dict[str, Path]:
    """By their names in an archive: those beside or above each file, up to the top of its repository."""
    folders = {root / folder for label in labels for folder in Path(label).parents}
    found = {
        f"sources/{path.relative_to(root).as_posix()}": path
        for folder in sorted(folders)
        for path in _in_folder(folder)
    }
    top = next((folder for folder in (root, *root.parents) if (folder / ".git").exists()), root)
    for folder in (folder for folder in root.parents if folder.is_relative_to(top)):
        found |= {f"licences/{path.relative_to(top).as_posix()}": path for path in _in_folder(folder)}
    return found


def _in_folder(folder: Path) -> Iterator[Path]:
    for place in (folder, *[folder / name for name in _RESOURCES]):
        for path in sorted(place.glob("*")):
            if _NAME.fullmatch(path.name) and path.is_file():
                yield path
            elif path.name.lower() in ("licenses", "licences") and path.is_dir():
                texts = [each for each in sorted(path.glob("*")) if each.suffix in (".txt", ".md")]
                yield from filter(Path.is_file, texts)
