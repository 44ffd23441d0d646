"""The settings that the `lombok.config` files above a source give it."""

from collections.abc import Sequence
from pathlib import PurePath

# The others change nothing that definite assignment depends on.
_KEYS = (
    "lombok.fielddefaults.defaultfinal",
    "lombok.fielddefaults.defaultprivate",
    "lombok.accessors.fluent",
)


def settings_for(path: str, configurations: Sequence[tuple[str, str]]) -> dict[str, str]:
    """`configurations` has each file's folder and text. The nearest one wins."""
    folders = PurePath(path).parents
    above = [(PurePath(folder), text) for folder, text in configurations]
    settings: dict[str, str] = {}
    for folder, text in sorted(above, key=lambda each: len(each[0].parts)):
        if folder in folders or not folder.parts:
            own = read_settings(text)
            settings = own if own.get("config.stopbubbling") == "true" else settings | own
    return {key: settings[key] for key in _KEYS if settings.get(key)}


def read_settings(text: str) -> dict[str, str]:
    """A key that the file clears has the value ""."""
    settings = {}
    for line in map(str.strip, text.lower().splitlines()):
        key, equals, value = line.partition("=")
        if line.startswith("clear "):
            settings[line.removeprefix("clear ").strip()] = ""
        elif equals and not line.startswith("#"):
            settings[key.strip()] = value.strip()
    return settings
