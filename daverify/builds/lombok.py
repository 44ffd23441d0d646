"""The `lombok.config` files that apply to some sources."""

import os
import re
from collections.abc import Iterable
from pathlib import Path

from daverify.source.discovery import label_of, read_bytes
from daverify.source.text import Source

_NAME = "lombok.config"
_MOST_IMPORTS = 100


class LombokFiles:
    """`read` has every file that was opened, and `unread` those that could not be."""

    def __init__(self, root: Path) -> None:
        self._root = root
        self._texts: dict[Path, str | None] = {}
        self.read: set[str] = set()
        self.unread: set[str] = set()

    def of(self, labels: Iterable[str]) -> tuple[tuple[str, str], ...]:
        """Each text with its folder. Those above the root are put before the root's own, as they rank."""
        found: dict[Path, str] = {}
        visited: set[Path] = set()
        for inner in {label.rpartition("/")[0] for label in labels}:
            folder = Path(os.path.normpath(self._root / inner))
            while folder not in visited:
                visited.add(folder)
                if (text := self._text(folder)) is not None:
                    found[folder] = text
                    if re.search(r"^[ \t]*config\.stopBubbling *= *true", text, re.IGNORECASE | re.MULTILINE):
                        break
                folder = folder.parent
        outer = [
            found.pop(folder) for folder in (*reversed(self._root.parents), self._root) if folder in found
        ]
        texts = [(label_of(folder, self._root), text) for folder, text in found.items()]
        return tuple(sorted([*texts, *[("", "\n".join(outer))] * bool(outer)]))

    def _text(self, folder: Path) -> str | None:
        if folder not in self._texts:
            self._texts[folder] = (
                self._with_imports(folder / _NAME, set()) if _exists(folder / _NAME) else None
            )
        return self._texts[folder]

    def _with_imports(self, file: Path, seen: set[str]) -> str:
        path = os.path.normpath(file)
        if path in seen:
            return ""
        seen.add(path)
        try:
            if len(seen) > _MOST_IMPORTS:
                raise OSError
            text = Source(_NAME, read_bytes(path)).text
        except (OSError, ValueError):
            self.unread.add(path)
            return ""
        self.read.add(path)
        return re.sub(
            r"(?m)^[ \t]*import +(.+)",
            lambda found: self._with_imports(file.parent / found[1].strip(), seen),
            text,
        )


def _exists(file: Path) -> bool:
    return os.path.isfile(file)  # noqa: PTH113 (never raises)
