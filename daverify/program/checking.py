"""Runs the checker on files, and keeps of each certificate what `check --source` compares."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any, Literal, NamedTuple

from daverify.checker.check import InvalidError, check, load
from daverify.source.cache import digest

_HEADING_KEYS = ("source", "method", "rules", "claim", "symbols", "facts", "assumptions")
_GRAPH_KEYS = ("variables", "finals", "edges", "reads", "stores")


class Outline(NamedTuple):
    """A digest of each key that follows from the source. `place` is the method's name and span."""

    place: tuple[str, tuple[int, ...]]
    digests: dict[str, str]


class Configuration(NamedTuple):
    rules: str
    symbols: str
    facts: tuple[str, ...]


class Checked(NamedTuple):
    """A certificate that is valid by itself."""

    path: Path
    verdict: str
    producer: str
    label: str
    sha256: str
    configuration: Configuration
    outline: Outline | None


class Fault(NamedTuple):
    place: str
    message: str
    kind: Literal["invalid", "missing", "error"] = "invalid"


def check_files(outlined: bool, paths: Sequence[Path]) -> list[Checked | Fault]:
    results: list[Checked | Fault] = []
    for path in paths:
        try:
            check(document := load(path))
        except InvalidError as error:
            results.append(Fault(str(path), str(error)))
        except OSError as error:
            results.append(Fault(str(path), f"cannot read the file: {error.strerror}", "error"))
        else:
            source, outline = document["source"], outline_of(document) if outlined else None
            setup = Configuration(document["rules"], document["symbols"], tuple(document.get("facts", ())))
            results.append(
                Checked(
                    path,
                    document["verdict"],
                    document["producer"],
                    source["path"],
                    source["sha256"],
                    setup,
                    outline,
                )
            )
    return results


def outline_of(document: dict[str, Any]) -> Outline:
    def canonical(value: object) -> object:
        if isinstance(value, dict):
            return sorted((key, item) for key, item in value.items() if key != "witness")
        return list(map(canonical, value)) if isinstance(value, list) else value

    keys = _HEADING_KEYS + _GRAPH_KEYS if "variables" in document else _HEADING_KEYS
    place = document["method"], tuple(document["source"]["span"])
    return Outline(place, {key: digest(canonical(document.get(key))) for key in keys})
