"""Where certificates go: one folder per source file, with names that every common file system takes."""

import hashlib
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

_ILLEGAL = re.compile(r'[\x00-\x1f\x7f<>:"/\\|?*\ud800-\udfff]|[. ]$|^[. ]')
_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d|conin\$|conout\$) *(\.|$)", re.IGNORECASE)
_LONGEST_NAME_BYTES = 100
_USUAL = re.compile(rf"(?!\.)[\w.,(){{}}\[\]-]{{1,{_LONGEST_NAME_BYTES}}}(?<!\.)", re.ASCII).fullmatch
# No method's file ends so, since only a number or a hash follows a `~` there.
OF_INITIALISATION = "~fields.yaml"


class Place(NamedTuple):
    """A source in one compilation. `build` is the path of its build file, from the root as `label` is."""

    label: str
    compilation: str
    sha256: str
    build: str | None


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode(errors="backslashreplace")).hexdigest()[:8]


def _legal(name: str) -> str:
    """The name itself if it is legal. Any other gets its hash, so that two names never become one."""
    if _USUAL(name) and not _DEVICE.match(name):
        return name
    safe = _ILLEGAL.sub("_", name)
    safe = f"_{safe}" if _DEVICE.match(safe) else safe
    safe = safe.encode()[:_LONGEST_NAME_BYTES].decode(errors="ignore")
    return name if safe == name else f"{safe}~{_digest(name)}"


def folded(name: str) -> str:
    """Windows and macOS take two names with the same folding for one file."""
    return name.lower() if name.isascii() else unicodedata.normalize("NFD", name).upper().casefold()


def file_names(methods: Iterable[str], ending: str = ".yaml") -> list[str]:
    names: dict[str, str] = {}
    repeats: dict[str, int] = {}
    for method in methods:
        # Method names often hold these, and a file name or a shell does not take them.
        spelt = method.replace(", ", ",").replace("<", "{").replace(">", "}").replace(" ", "-")
        name = stem = _legal(spelt.replace("?", ""))
        while folded(name) in names:
            repeats[stem] = repeats.get(stem, 1) + 1
            name = f"{stem}~{repeats[stem]}"
        names[folded(name)] = name + ending
    return list(names.values())


def folder_choices(label: str) -> tuple[str, str]:
    folder = "/".join(map(_legal, label.split("/")))
    return folder, f"{folder}~{_digest(label)}"


def folder_names(labels: Iterable[str]) -> dict[str, str]:
    folders, taken = {}, set()
    for label in labels:
        usual, spare = folder_choices(label)
        folders[label] = spare if folded(usual) in taken else usual
        taken.add(folded(usual))
    return folders


def compilation_folder(name: str) -> str:
    """Below the folder of a source that is in several compilations. The hash tells `A/B` from `a/b`."""
    plain = re.sub(r"[^\w.]+", "-", name).strip("-.")
    return f"{_legal(plain)}~{_digest(name)}"


def place_folders(places: Sequence[Place]) -> dict[tuple[str, str], str]:
    """By label and compilation."""
    counts = Counter(place.label for place in places)
    folders = folder_names(sorted(counts))
    return {
        (label, name): folders[label] + (f"/{compilation_folder(name)}" if counts[label] > 1 else "")
        for label, name, _, _ in places
    }
