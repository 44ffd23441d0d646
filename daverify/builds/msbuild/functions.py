"""The property functions that only compute. Each takes and gives values of `Value`."""

import operator
import os
import re
import sys
from collections.abc import Callable
from math import comb
from typing import Any

from daverify.builds.disk import (
    exists,
    file_above,
    folder_of,
    full,
    isdir,
    isfile,
    name_of,
    stem_of,
    suffix_of,
)
from daverify.builds.msbuild.frameworks import dotted, parse_framework
from daverify.builds.reading import numbers

Value = str | bool | int | float | list[str]
_MOST_MATCH_STEPS = 10**7
MOST_CHARACTERS = 1_000_000
_PLATFORMS = {"windows": "win32", "linux": "linux", "osx": "darwin", "macos": "darwin", "freebsd": "freebsd"}
_ORDERS = {
    "equals": operator.eq,
    "notequals": operator.ne,
    "greaterthan": operator.gt,
    "greaterthanorequals": operator.ge,
    "lessthan": operator.lt,
    "lessthanorequals": operator.le,
}


class UnknownFunctionError(Exception):
    """Only MSBuild can tell the result."""


def as_text(value: Value) -> str:
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    return ";".join(value) if isinstance(value, list) else str(value)


def call_method(receiver: Value, name: str, arguments: list[str]) -> Value:
    if isinstance(receiver, list) and name == "length":
        return len(receiver)
    text = as_text(receiver)
    if arguments and (mode := re.fullmatch(r"(?:\w+\.)*(Ordinal|\w+Culture)(IgnoreCase)?", arguments[-1])):
        arguments = arguments[:-1]
        if mode[2] and name != "replace":
            text, arguments = text.lower(), [argument.lower() for argument in arguments]
    return _call(_METHODS.get(name), [text, *arguments])


def call_static(owner: str, name: str, arguments: list[str], project_folder: str, this_folder: str) -> Value:
    key = f"{owner.rpartition('.')[2]}::{name}"
    if key == "msbuild::getpathoffileabove" and len(arguments) == 1:
        arguments = [*arguments, this_folder]
    if key in _WITH_FOLDER:
        return _call(_WITH_FOLDER[key], [project_folder, *arguments])
    return _call(_STATIC.get(key), arguments)


def _call(function: Callable[..., Value] | None, arguments: list[str]) -> Value:
    if function is None:
        raise UnknownFunctionError
    try:
        return function(*arguments)
    except (TypeError, ValueError, LookupError, ArithmeticError, re.error):
        raise UnknownFunctionError from None


def _version(text: str) -> tuple[int, ...]:
    if not re.match(r"\s*[vV]?[0-9]", text):
        raise ValueError(text)
    return numbers(text)


def _checked_version(text: str) -> str:
    _version(text)
    return text


def _compare(left: Any, right: Any) -> int:
    return int(left > right) - int(left < right)


def _substring(text: str, start: str, length: str | None = None) -> str:
    end = len(text) if length is None else int(start) + int(length)
    if not 0 <= int(start) <= end <= len(text):
        raise ValueError(text)
    return text[int(start) : end]


def _replace(text: str, old: str, new: str) -> str:
    if not old or text.count(old) * len(new) > MOST_CHARACTERS:
        raise ValueError(text)
    return text.replace(old, new)


def _regex(pattern: str, text: str, options: str = "") -> re.Pattern[str]:
    """A stranger's pattern is run only where backtracking is sure to end soon."""
    choices = len(re.findall(r"[*+?{|]", pattern))
    if (
        re.search(r"\)[*+{]|\[\[", pattern)
        or choices > 16
        or comb(len(text) + choices, choices) > _MOST_MATCH_STEPS
    ):
        raise ValueError(pattern)
    flags = {"": re.NOFLAG, "IgnoreCase": re.IGNORECASE}[options.rpartition(".")[2]]
    return re.compile(re.sub(r"\(\?<(?=\w)", "(?P<", pattern), flags)


def _regex_replace(text: str, pattern: str, new: str, options: str = "") -> str:
    if len(text) * (len(new) + len(text) * new.count("$")) > MOST_CHARACTERS:
        raise ValueError(text)
    template = re.sub(r"\$(?:([0-9]+)|\{(\w+)\})", r"\\g<\1\2>", new.replace("\\", "\\\\"))
    return _regex(pattern, text, options).sub(template, text)


def _regex_match(text: str, pattern: str, options: str = "") -> str:
    return found[0] if (found := _regex(pattern, text, options).search(text)) else ""


def _slashed(path: str) -> str:
    return path.replace("\\", "/")


def _with_slash(path: str) -> str:
    return path if not path or path.endswith(("/", "\\")) else path + os.sep


def _combine(*paths: str) -> str:
    return os.path.join(*map(_slashed, paths))  # noqa: PTH118


def _is_platform(name: str) -> bool:
    return sys.platform.startswith(_PLATFORMS.get(re.sub(r".*[.:]", "", name).lower(), "?"))


def _relative(project: str, base: str, path: str) -> str:
    relative = os.path.relpath(full(full(project, base), path), full(project, base))
    return _with_slash(relative) if path.endswith(("/", "\\")) else relative


def _on_numbers(operation: Callable[[float, float], float]) -> Callable[[str, str], Value]:
    return lambda left, right: operation(float(left), float(right))


def _on_versions(order: Callable[[Any, Any], Any]) -> Callable[[str, str], Value]:
    return lambda left, right: bool(order(_version(left), _version(right)))


_METHODS: dict[str, Callable[..., Value]] = {
    "length": len,
    "tostring": lambda text, parts=None: text if parts is None else ".".join(text.split(".")[: int(parts)]),
    "value": str,
    # Of a DirectoryInfo.
    "fullname": str,
    "name": name_of,
    "parent": folder_of,
    "contains": lambda text, part: part in text,
    "startswith": lambda text, part: text.startswith(part),
    "endswith": lambda text, part: text.endswith(part),
    "equals": operator.eq,
    "compareto": lambda left, right: _compare(_version(left), _version(right)),
    "indexof": lambda text, part, start="0": text.find(part, int(start)),
    "lastindexof": lambda text, part: text.rfind(part),
    "substring": _substring,
    "remove": lambda text, start, count=None: (
        _substring(text, "0", start) + (text[int(start) + int(count) :] if count else "")
    ),
    "insert": lambda text, start, part: _substring(text, "0", start) + part + text[int(start) :],
    "replace": _replace,
    "split": lambda text, *marks: re.split(f"[{re.escape(''.join(marks) or ' ')}]", text),
    "trim": lambda text, *marks: text.strip("".join(marks) or None),
    "trimstart": lambda text, *marks: text.lstrip("".join(marks) or None),
    "trimend": lambda text, *marks: text.rstrip("".join(marks) or None),
    "major": lambda text: (*_version(text), 0)[0],
    "minor": lambda text: (*_version(text), 0, 0)[1],
    **dict.fromkeys(("tolower", "tolowerinvariant"), str.lower),
    **dict.fromkeys(("toupper", "toupperinvariant"), str.upper),
}
_STATIC: dict[str, Callable[..., Value]] = {
    **{f"msbuild::version{name}": _on_versions(order) for name, order in _ORDERS.items()},
    "msbuild::add": _on_numbers(operator.add),
    "msbuild::subtract": _on_numbers(operator.sub),
    "msbuild::multiply": _on_numbers(operator.mul),
    "msbuild::divide": lambda left, right: (
        float(left) / float(right) if "." in left + right else int(float(left) / float(right))
    ),
    "msbuild::modulo": lambda left, right: int(left) % int(right),
    "msbuild::bitwiseand": lambda left, right: int(left) & int(right),
    "msbuild::bitwiseor": lambda left, right: int(left) | int(right),
    "msbuild::valueordefault": lambda value, default: value or default,
    "msbuild::escape": str,
    "msbuild::unescape": str,
    "msbuild::ensuretrailingslash": _with_slash,
    "msbuild::isosplatform": _is_platform,
    "msbuild::isosunixlike": lambda: os.name == "posix",
    "msbuild::isrunningfromvisualstudio": lambda: False,
    "msbuild::arefeaturesenabled": lambda wave: True,
    "msbuild::gettargetframeworkidentifier": lambda name: parse_framework(name).identifier or "Unsupported",
    "msbuild::gettargetframeworkversion": lambda name, parts="2": dotted(
        parse_framework(name).version, int(parts)
    ),
    "msbuild::gettargetplatformidentifier": lambda name: parse_framework(name).platform,
    "msbuild::gettargetplatformversion": lambda name, parts="2": dotted(
        parse_framework(name).platform_version, int(parts)
    ),
    "msbuild::istargetframeworkcompatible": lambda user, used: parse_framework(user).can_use(
        parse_framework(used)
    ),
    "runtimeinformation::isosplatform": _is_platform,
    **{f"osplatform::{name}": name.strip for name in _PLATFORMS},
    **{f"operatingsystem::is{name}": (lambda name=name: _is_platform(name)) for name in _PLATFORMS},
    "stringcomparison::ordinal": lambda: "Ordinal",
    "stringcomparison::ordinalignorecase": lambda: "OrdinalIgnoreCase",
    "string::isnullorempty": lambda text="": not text,
    "string::isnullorwhitespace": lambda text="": not text.strip(),
    "string::copy": str,
    "string::new": str,
    "string::empty": str,
    "string::concat": lambda *texts: "".join(texts),
    "string::equals": lambda left, *rest: call_method(left, "equals", list(rest)),
    "version::parse": _checked_version,
    "version::new": _checked_version,
    "int32::parse": int,
    "convert::toint32": int,
    "convert::toboolean": lambda text: {"true": True, "false": False}[text.lower()],
    "math::max": _on_numbers(max),
    "math::min": _on_numbers(min),
    "path::combine": _combine,
    "path::directoryseparatorchar": lambda: os.sep,
    "path::getfilename": lambda path: name_of(_slashed(path)),
    "path::getfilenamewithoutextension": lambda path: stem_of(_slashed(path)),
    "path::getextension": lambda path: suffix_of(_slashed(path)),
    "path::getdirectoryname": lambda path: folder_of(_slashed(path)),
    "path::ispathrooted": lambda path: bool(re.match(r"[/\\]|\w:", path)),
    "regex::ismatch": lambda text, pattern, options="": bool(_regex(pattern, text, options).search(text)),
    "regex::match": _regex_match,
    "regex::replace": _regex_replace,
}
_WITH_FOLDER: dict[str, Callable[..., Value]] = {
    "msbuild::getdirectorynameoffileabove": lambda project, start, name: folder_of(
        file_above(full(project, start), name) or ""
    ),
    "msbuild::getpathoffileabove": lambda project, name, start: file_above(full(project, start), name) or "",
    "msbuild::normalizepath": lambda project, *paths: full(project, _combine(*paths)),
    "msbuild::normalizedirectory": lambda project, *paths: _with_slash(full(project, _combine(*paths))),
    "msbuild::makerelative": _relative,
    "path::getfullpath": lambda project, path: full(project, path) + os.sep * path.endswith(("/", "\\")),
    "path::exists": lambda project, path: exists(full(project, path)),
    "directory::getparent": lambda project, path: folder_of(
        full(project, path + "x" * path.endswith(("/", "\\")))
    ),
    **dict.fromkeys(
        ("file::exists", "msbuild::fileexists"), lambda project, path: isfile(full(project, path))
    ),
    **dict.fromkeys(
        ("directory::exists", "msbuild::directoryexists"), lambda project, path: isdir(full(project, path))
    ),
}
