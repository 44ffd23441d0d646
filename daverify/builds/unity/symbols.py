"""The symbols and the version of C# that Unity compiles with."""

import re
from typing import NamedTuple

from daverify.builds.reading import numbers

NEWEST = "6000.2.0"
_RELEASES = [
    *((5, minor) for minor in range(3, 7)),
    *((year, minor) for year in range(2017, 2020) for minor in range(1, 5)),
    *((year, minor) for year in range(2020, 2024) for minor in range(1, 4)),
    *((6000, minor) for minor in range(10)),
]
_IN_THE_EDITOR = (
    "UNITY_EDITOR UNITY_EDITOR_64 UNITY_EDITOR_WIN DEBUG TRACE UNITY_ASSERTIONS UNITY_INCLUDE_TESTS "
    "ENABLE_PROFILER ENABLE_UNITY_COLLECTIONS_CHECKS"
)
_WINDOWS = (
    "UNITY_STANDALONE UNITY_STANDALONE_WIN PLATFORM_STANDALONE PLATFORM_STANDALONE_WIN ENABLE_MONO UNITY_64"
)


class Platform(NamedTuple):
    """`name` is the one in `.asmdef` files, and `groups` are its keys in the player settings."""

    name: str
    groups: tuple[str, ...]
    symbols: str


# By the name that --framework takes. The first is the default.
PLATFORMS = {
    "editor": Platform("Editor", ("Standalone", "1"), f"{_WINDOWS} {_IN_THE_EDITOR}"),
    "windows": Platform("WindowsStandalone64", ("Standalone", "1"), _WINDOWS),
    "linux": Platform("LinuxStandalone64", ("Standalone", "1"), _WINDOWS.replace("_WIN", "_LINUX")),
    "macos": Platform("macOSStandalone", ("Standalone", "1"), _WINDOWS.replace("_WIN", "_OSX")),
    "android": Platform("Android", ("Android", "7"), "UNITY_ANDROID PLATFORM_ANDROID ENABLE_IL2CPP"),
    "ios": Platform("iOS", ("iPhone", "iOS", "4"), "UNITY_IOS UNITY_IPHONE PLATFORM_IOS ENABLE_IL2CPP"),
    "webgl": Platform("WebGL", ("WebGL", "13"), "UNITY_WEBGL PLATFORM_WEBGL ENABLE_IL2CPP"),
}


def language_version(version: str) -> str:
    return "9" if numbers(version) >= (2021, 2) else "8" if numbers(version) >= (2020, 2) else "7.3"


def symbols_of(version: str, platform: Platform, settings: str) -> set[str]:
    """`settings` is the text of ProjectSettings.asset."""
    year, minor, patch = (*numbers(version), 0, 0, 0)[:3]
    symbols = {
        *platform.symbols.split(),
        f"UNITY_{year}",
        f"UNITY_{year}_{minor}",
        f"UNITY_{year}_{minor}_{patch}",
    }
    symbols |= {
        f"UNITY_{major}_{step}_OR_NEWER" for major, step in _RELEASES if (major, step) <= (year, minor)
    }
    if (year, minor) >= (2018, 3):
        symbols |= {"CSHARP_7_OR_LATER", "CSHARP_7_3_OR_NEWER"}
    level = _of_platform(settings, "apiCompatibilityLevelPerPlatform", platform)
    is_modern = (year, minor) >= (2021, 2)
    if (level or _setting(settings, "apiCompatibilityLevel")) == "3":
        symbols |= {"NET_4_6", "NET_UNITY_4_8"} if is_modern else {"NET_4_6"}
    elif year >= 2018:
        symbols.add("NET_STANDARD_2_0")
        symbols |= (
            {"NET_STANDARD", "NET_STANDARD_2_1", "NETSTANDARD", "NETSTANDARD2_1"} if is_modern else set()
        )
    if (handler := _setting(settings, "activeInputHandler")) in ("1", "2"):
        symbols.add("ENABLE_INPUT_SYSTEM")
    if handler != "1" and (year, minor) >= (2019, 2):
        symbols.add("ENABLE_LEGACY_INPUT_MANAGER")
    defined = _of_platform(settings, "scriptingDefineSymbols", platform)
    return symbols | set(filter(str.isidentifier, re.split(r"""[;,\s'"]+""", defined)))


def _setting(settings: str, key: str) -> str:
    found = re.search(rf"^  {key}:(.*(?:\n    .*)*)", settings, re.MULTILINE)
    return found[1].strip() if found else ""


def _of_platform(settings: str, key: str, platform: Platform) -> str:
    entries = (entry.partition(":") for entry in re.split(r"\n    (?! )", _setting(settings, key)))
    return next((value.strip() for group, _, value in entries if group in platform.groups), "")


def meets(constraint: str, symbols: set[str]) -> bool:
    """One of `defineConstraints`: `A || !B`."""
    terms = [term.strip() for term in constraint.split("||")]
    return any(not term or (term.lstrip("! ") in symbols) != term.startswith("!") for term in terms)


def in_range(version: str, expression: str) -> bool:
    """An expression of `versionDefines`: `1.2` is at least that, and `[1.2,2.0)` an interval."""
    have, expression = numbers(version), expression.strip()
    if not expression.startswith(("[", "(")):
        return have >= numbers(expression)
    low, comma, high = expression[1:-1].partition(",")
    if not comma:
        return have == numbers(low)
    above = have >= numbers(low) if expression[0] == "[" else have > numbers(low)
    below = have <= numbers(high) if expression[-1] == "]" else have < numbers(high)
    return above and (below or not high.strip())
