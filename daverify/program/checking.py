"""Runs the checker on files, and keeps of each certificate what `check --source` compares."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any, Literal, NamedTuple

from daverify.checker.check import InvalidError, check, load
from daverify.ir.rules import RULE_SETS
from daverify.ir.surroundings import LANGUAGE_VERSIONS
from daverify.source.cache import digest
from daverify.source.storage import without_length_limit

_HEADING_KEYS = ("source", "method", "rules", "claim", "symbols", "language_version", "facts", "assumptions")
_GRAPH_KEYS = ("variables", "finals", "edges", "reads", "stores", "tree")

# A method's name and span.
MethodPlace = tuple[str, tuple[int, ...]]


class Outline(NamedTuple):
    """A digest of each key that follows from the source."""

    place: MethodPlace
    digests: dict[str, str]


class Configuration(NamedTuple):
    """What a certificate was made under. The last four are those of its compilation, and may be empty."""

    format: int
    rules: str
    symbols: str
    facts: tuple[str, ...]
    language_version: str = ""
    encoding: str = ""
    name: str = ""
    build: str = ""
    framework: str = ""
    libraries: str = ""


class Checked(NamedTuple):
    """A certificate that is valid by itself."""

    path: Path
    verdict: str
    producer: str
    label: str
    sha256: str
    place: MethodPlace
    assumes: bool
    configuration: Configuration
    outline: Outline | None
    # The keys that were asked for, if the verdict is proved.
    kept: dict[str, Any]


class Fault(NamedTuple):
    place: str
    message: str
    kind: Literal["invalid", "missing", "unchecked", "error", "note"] = "invalid"


def check_files(outlined: bool, keys: Sequence[str], paths: Sequence[Path]) -> list[Checked | Fault]:
    results: list[Checked | Fault] = []
    for path in paths:
        try:
            check(document := load(without_length_limit(path)))
        except InvalidError as error:
            results.append(Fault(str(path), str(error)))
        except OSError as error:
            results.append(Fault(str(path), f"cannot read the file: {error.strerror}", "error"))
        else:
            results.append(_checked(path, document, outlined, keys))
    return results


def _checked(path: Path, document: dict[str, Any], outlined: bool, keys: Sequence[str]) -> Checked:
    compilation = document.get("compilation", {})
    configuration = Configuration(
        document["format"],
        document["rules"],
        document["symbols"],
        tuple(document.get("facts", ())),
        document.get("language_version", ""),
        document.get("encoding", ""),
        *(compilation.get(key, "") for key in ("name", "file", "framework", "libraries")),
    )
    return Checked(
        path,
        document["verdict"],
        document["producer"],
        document["source"]["path"],
        document["source"]["sha256"],
        _place(document),
        bool(document.get("assumptions")) and document["verdict"] != "unknown",
        configuration,
        outline_of(document) if outlined else None,
        {key: document[key] for key in keys if key in document and document["verdict"] == "proved"},
    )


def _place(document: dict[str, Any]) -> MethodPlace:
    return document["method"], tuple(document["source"]["span"])


def outline_of(document: dict[str, Any]) -> Outline:
    def canonical(value: object) -> object:
        if isinstance(value, dict):
            return sorted((key, item) for key, item in value.items() if key != "witness")
        return list(map(canonical, value)) if isinstance(value, list) else value

    keys = _HEADING_KEYS + _GRAPH_KEYS if "variables" in document else _HEADING_KEYS
    return Outline(_place(document), {key: digest(canonical(document.get(key))) for key in keys})


def copies(certificates: Sequence[Checked]) -> list[Fault]:
    """Each further certificate of one method under one configuration, in whatever format."""
    first: dict[object, Path] = {}
    faults = []
    for one in sorted(certificates, key=lambda one: one.path):
        setup = one.configuration
        key = (
            one.label,
            one.sha256,
            one.place,
            setup.rules,
            setup.symbols,
            setup.facts,
            setup.name,
            version_of(setup),
        )
        if (original := first.setdefault(key, one.path)) != one.path:
            faults.append(Fault(str(one.path), f"it is a second certificate of the method of {original}"))
    return faults


def version_of(configuration: Configuration) -> str:
    """Format 1 knew only the newest."""
    return configuration.language_version or LANGUAGE_VERSIONS[RULE_SETS[configuration.rules].language][-1]
