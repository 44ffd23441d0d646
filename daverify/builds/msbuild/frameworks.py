"""Target frameworks: their names, which can use which, and what the SDK derives from them."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from daverify.builds.reading import numbers
from daverify.ir.surroundings import LANGUAGE_VERSIONS

CORE, STANDARD, CLASSIC = ".NETCoreApp", ".NETStandard", ".NETFramework"
# Each release of .NET since 5 has brought one version of C#.
_CSHARP_AHEAD = 4
NEWEST = f"net{int(LANGUAGE_VERSIONS['csharp'][-1]) - _CSHARP_AHEAD}.0"

_IDENTIFIERS = {
    "net": CLASSIC,
    "netcoreapp": CORE,
    "netstandard": STANDARD,
    "uap": "UAP",
    "monoandroid": "MonoAndroid",
    "xamarinios": "Xamarin.iOS",
    "xamarinmac": "Xamarin.Mac",
    "portable": ".NETPortable",
}
_RELEASES = {
    CORE: "1.0 1.1 2.0 2.1 2.2 3.0 3.1",
    STANDARD: "1.0 1.1 1.2 1.3 1.4 1.5 1.6 2.0 2.1",
    CLASSIC: "2.0 3.0 3.5 4.0 4.5 4.5.1 4.5.2 4.6 4.6.1 4.6.2 4.7 4.7.1 4.7.2 4.8 4.8.1",
}
_WINDOWS_BUILDS = (17763, 18362, 19041, 20348, 22000, 22621, 26100)
_PLATFORM_RELEASES = {
    "windows": ["7.0", "8.0", *(f"10.0.{build}.0" for build in _WINDOWS_BUILDS)],
    "android": [f"{level}.0" for level in range(21, 37)],
    "browser": ["1.0"],
}
_DEFAULT_ANDROID = {6: "31.0", 7: "33.0", 8: "34.0", 9: "35.0", 10: "36.0"}
_WORKLOAD_SYMBOLS = {
    "android": ("__ANDROID__", "__MOBILE__"),
    "ios": ("__IOS__", "__MOBILE__", "__UNIFIED__"),
    "tvos": ("__TVOS__", "__MOBILE__", "__UNIFIED__"),
    "maccatalyst": ("__MACCATALYST__", "__IOS__", "IOS", "__MOBILE__", "__UNIFIED__"),
    "macos": ("__MACOS__", "__UNIFIED__"),
}
# The newest .NET Standard that a framework implements, from a version on.
_STANDARDS: dict[str, tuple[tuple[str, str], ...]] = {
    CORE: (("3.0", "2.1"), ("2.0", "2.0"), ("1.0", "1.6")),
    CLASSIC: (("4.6.1", "2.0"), ("4.6", "1.3"), ("4.5.1", "1.2"), ("4.5", "1.1")),
    "UAP": (("10.0.15064", "2.0"), ("10.0", "1.4")),
} | dict.fromkeys(("MonoAndroid", "Xamarin.iOS", "Xamarin.Mac"), (("0", "2.1"),))


class Framework(NamedTuple):
    """`identifier` is empty for a name that is not known. Versions have at least two parts."""

    identifier: str
    version: str
    platform: str = ""
    platform_version: str = ""

    @property
    def short_name(self) -> str:
        if self.identifier == CLASSIC:
            return "net" + self.version.replace(".", "")
        return re.sub(r"\W", "", self.identifier).lower() + self.version

    def can_use(self, other: "Framework") -> bool:
        if other.platform and (
            other.platform != self.platform
            or numbers(other.platform_version) > numbers(self.effective_platform)
        ):
            return False
        version = self.version
        if other.identifier == STANDARD != self.identifier:
            steps = _STANDARDS.get(self.identifier, ())
            version = next((standard for since, standard in steps if numbers(version) >= numbers(since)), "")
        elif other.identifier != self.identifier:
            return False
        return bool(self.identifier) and numbers(version) >= numbers(other.version)

    @property
    def effective_platform(self) -> str:
        """The platform's version, or the SDK's default. Empty if that depends on the installed workload."""
        android = _DEFAULT_ANDROID.get(major(self.version), "")
        defaults = {"windows": "7.0", "browser": "1.0", "android": android}
        return self.platform_version or defaults.get(self.platform, "")

    @property
    def language_version(self) -> str:
        """The default of `LangVersion`, as in Roslyn's Microsoft.CSharp.Core.targets."""
        version = numbers(self.version)
        if self.identifier == CORE and version >= (5,):
            return csharp_of_release(version[0])
        modern = {CORE: (3,), STANDARD: (2, 1)}.get(self.identifier)
        # Xamarin's own targets raise the default too.
        is_xamarin = self.identifier.startswith(("Mono", "Xamarin"))
        return "8" if is_xamarin or (modern and version >= modern) else "7.3"

    def symbols(self) -> set[str]:
        """As in the SDK's Microsoft.NET.Sdk.BeforeCommon.targets."""
        if self.identifier in ("", ".NETPortable"):
            return set()
        family = self.identifier.replace(".", "").upper()
        prefix, dot = ("NET", "") if self.identifier == CLASSIC else (family, "_")
        symbols = _up_to(prefix, dot, _RELEASES.get(self.identifier, "").split(), self.version) | {family}
        if self.identifier != CORE or major(self.version) < 5:
            return symbols | {prefix + self.version.replace(".", dot)}
        symbols |= _up_to("NET", "_", [f"{number}.0" for number in range(5, 100)], self.version)
        symbols |= {"NET", "NET" + self.version.replace(".", "_")}
        if self.platform:
            name, version = self.platform.upper(), self.effective_platform
            releases = _PLATFORM_RELEASES.get(self.platform, [version] if version else [])
            symbols |= {name, name + version.replace(".", "_"), *_WORKLOAD_SYMBOLS.get(self.platform, ())}
            symbols |= _up_to(name, "_", releases, version)
        return symbols

    @property
    def has_unknown_platform_symbols(self) -> bool:
        return bool(self.platform) and self.platform not in _PLATFORM_RELEASES


def _up_to(prefix: str, dot: str, releases: Iterable[str], version: str) -> set[str]:
    reached = (release for release in releases if numbers(release) <= numbers(version))
    return {f"{prefix}{release.replace('.', dot)}_OR_GREATER" for release in reached}


def major(version: str) -> int:
    return (*numbers(version), 0)[0]


def csharp_of_release(release: int) -> str:
    return str(min(release + _CSHARP_AHEAD, int(LANGUAGE_VERSIONS["csharp"][-1])))


def dotted(version: str, parts: int = 2) -> str:
    known = numbers(version)
    return ".".join(map(str, known + (0,) * (min(parts, 4) - len(known))))


def parse_framework(name: str) -> Framework:
    plain = re.sub(r"^\.|,version=v?|(?<=xamarin)\.", "", name.strip().lower()).replace("netframework", "net")
    if not (found := re.fullmatch(r"([a-z]+)([0-9.]*)(?:-([a-z]+)([0-9.]*).*)?", plain)):
        return Framework("", "0.0")
    identifier = _IDENTIFIERS.get(found[1], "")
    version = dotted(found[2] if "." in found[2] else ".".join(found[2]))
    if identifier == CLASSIC and major(version) >= 5:
        identifier = CORE
    if identifier != CORE or not found[3]:
        return Framework(identifier, version)
    return Framework(identifier, version, found[3], found[4] + ".0" * found[4].isdigit())


def newest(names: Iterable[str]) -> str:
    def age(name: str) -> tuple[object, ...]:
        framework = parse_framework(name)
        family = [framework.identifier == identifier for identifier in (CORE, STANDARD, CLASSIC)]
        return *family, numbers(framework.version), bool(framework.platform)

    return max(names, key=age)


def nearest(user: Framework, names: Iterable[str]) -> str | None:
    """Which of a reference's frameworks NuGet picks: one of the same family before .NET Standard."""
    parsed = {name: parse_framework(name) for name in names}
    usable = [name for name, framework in parsed.items() if user.can_use(framework)]
    own = [name for name in usable if parsed[name].identifier == user.identifier]
    return newest(own or usable) if usable else None
