"""Which profiles of a POM are active."""

import os
import platform
import re
import sys
from typing import NamedTuple

from daverify.builds.disk import exists, folder_of, full
from daverify.builds.markup import Element
from daverify.builds.reading import numbers
from daverify.ir.surroundings import LANGUAGE_VERSIONS

# Which JDK would run the build is not written anywhere, so it is the newest.
JDK = LANGUAGE_VERSIONS["java"][-1]
_SYSTEM = {"darwin": "mac os x", "win32": "windows"}.get(sys.platform, sys.platform)
_MACHINE = {"x86_64": "x86_64" if sys.platform == "darwin" else "amd64", "arm64": "aarch64"}
_OPTION = re.compile(r"""(?:^|\s)(-D|-P|--define|--activate-profiles)[\s=]*+((?:"[^"\n]*"|'[^'\n]*'|\S)+)""")


class CommandLine(NamedTuple):
    """`profiles` says of each that is named whether it is switched on."""

    properties: dict[str, str]
    profiles: dict[str, bool]


def command_line(text: str) -> CommandLine:
    """That of a .mvn/maven.config."""
    found = CommandLine({}, {})
    for option, written in _OPTION.findall(re.sub(r"(?m)^\s*#.*", "", text)):
        value = re.sub("[\"']", "", written)
        if option in ("-D", "--define"):
            name, sign, value = value.partition("=")
            found.properties[name] = value if sign else "true"
        else:
            found.profiles.update({name.lstrip("!-+?"): name[:1] not in "!-" for name in value.split(",")})
    return found


def active_profiles(root: Element, module: Element, given: CommandLine) -> list[Element]:
    """A parent's profile is tested for each `module` that inherits it, with that one's files."""
    profiles = [each for each in root.all("profiles/profile") if given.profiles.get(each.value("id"), True)]
    active = [
        each for each in profiles if each.value("id") in given.profiles or _is_activated(each, module, given)
    ]
    return active or [each for each in profiles if each.value("activation/activeByDefault") == "true"]


def depends_on_machine(profile: Element) -> str | None:
    """What of its activation is not known here."""
    name = profile.value("activation/property/name").lstrip("!")
    if profile.all("activation/jdk"):
        return f"the JDK, which is taken to be {JDK}"
    if (name.startswith("env.") and name[4:] in os.environ) or name.startswith(
        ("java.", "os.", "user.", "sun.")
    ):
        return f"{name}, which is taken to be unset"
    return "the system's version" if profile.all("activation/os/version") else None


def _is_activated(profile: Element, root: Element, given: CommandLine) -> bool:
    tests = [test for test in profile.all("activation/*") if test.tag != "activeByDefault"]
    return bool(tests) and all(_holds(test, root, given.properties) for test in tests)


def _holds(test: Element, root: Element, given: dict[str, str]) -> bool:
    if test.tag == "jdk":
        return _jdk_fits(test.text.strip())
    if test.tag == "property":
        name, value = test.value("name"), test.value("value")
        known = {"packaging": root.value("packaging") or "jar"} | given
        return (
            _equals(known.get(name.lstrip("!")), value)
            if value
            else (name.lstrip("!") in known) != (name[:1] == "!")
        )
    if test.tag == "file":
        known = {each.tag: each.text.strip() for each in root.all("properties/*")} | given
        known |= dict.fromkeys(("basedir", "project.basedir"), folder_of(root.file))
        written = test.value("exists") or test.value("missing")
        for _ in range(2):  # A property may name the folder.
            written = re.sub(r"\$\{([^{}]+)\}", lambda found: known.get(found[1], found[0])[:1000], written)
        return exists(full(folder_of(root.file), written)) == bool(test.value("exists"))
    return test.tag == "os" and bool(test.children) and all(map(_system_fits, test.children))


def _equals(value: str | None, written: str) -> bool:
    return (value == written.removeprefix("!")) != written.startswith("!")


def _system_fits(test: Element) -> bool:
    written = test.text.strip().lower()
    if test.tag == "family":
        name = written.removeprefix("!")
        return (os.name == "posix" if name == "unix" else name in _SYSTEM) != written.startswith("!")
    machine = platform.machine().lower()
    return _equals({"name": _SYSTEM, "arch": _MACHINE.get(machine, machine)}.get(test.tag), written)


def _jdk_fits(written: str) -> bool:
    if not written.startswith(("[", "(")):
        return JDK.startswith(written.lstrip("!")) != written.startswith("!")
    low, _, high = written[1:].partition(",")
    below = numbers(JDK) <= numbers(high) if written.endswith("]") else numbers(JDK) < numbers(high)
    return numbers(JDK) >= numbers(low) and (below or not numbers(high))
