"""Runs the checker on files, and keeps of each certificate what `check --source` compares."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any, Literal, NamedTuple

from daverify.checker.check import InvalidError, check, has_nothing_to_track, load, short_symbols
from daverify.ir.rules import RULE_SETS
from daverify.ir.surroundings import LANGUAGE_VERSIONS
from daverify.source.cache import digest
from daverify.source.storage import without_length_limit

_HEADING_KEYS = (
    "source",
    "other_sources",
    "method",
    "initialisation",
    "rules",
    "claim",
    "symbols",
    "language_version",
    "facts",
    "assumptions",
)
_GRAPH_KEYS = ("variables", "finals", "edges", "reads", "stores", "tree")

# Before the name in an initialisation's place. A constructor has a certificate as a method too.
INITIALISATION = "the initialisation by "
# A method's name and span.
MethodPlace = tuple[str, tuple[int, ...]]


class Outline(NamedTuple):
    """A digest of each key that follows from the source."""

    place: MethodPlace
    digests: dict[str, str]


class Configuration(NamedTuple):
    """What a certificate was made under. The last six are those of its compilation, and may be empty.

    From format 3 on, `symbols` lacks those of the build, and may be a hash: see `with_symbols_in_full`.
    """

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
    build_symbols: str = ""
    properties: str = ""


class Checked(NamedTuple):
    """A certificate that is valid by itself."""

    path: Path
    verdict: str
    producer: str
    label: str
    sha256: str
    place: MethodPlace
    assumes: bool
    nothing_to_track: bool
    configuration: Configuration
    outline: Outline | None
    # The keys that were asked for, if the verdict is proved.
    kept: dict[str, Any]

    @property
    def is_initialisation(self) -> bool:
        return self.place[0].startswith(INITIALISATION)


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
        *(
            compilation.get(key, "")
            for key in ("name", "file", "framework", "libraries", "symbols", "properties")
        ),
    )
    return Checked(
        path,
        document["verdict"],
        document["producer"],
        document["source"]["path"],
        document["source"]["sha256"],
        _place(document),
        bool(document.get("assumptions")) and document["verdict"] != "unknown",
        has_nothing_to_track(document),
        configuration,
        outline_of(document) if outlined else None,
        {key: document[key] for key in keys if key in document and document["verdict"] == "proved"},
    )


def _place(document: dict[str, Any]) -> MethodPlace:
    name = f"{INITIALISATION}{document['method']}" if "initialisation" in document else document["method"]
    return name, tuple(document["source"].get("span", ()))


def outline_of(document: dict[str, Any]) -> Outline:
    def canonical(value: object) -> object:
        if isinstance(value, dict):
            return sorted((key, item) for key, item in value.items() if key != "witness")
        return list(map(canonical, value)) if isinstance(value, list) else value

    document = document | {"symbols": short_symbols(document["symbols"])}
    keys = _HEADING_KEYS + _GRAPH_KEYS if "variables" in document else _HEADING_KEYS
    return Outline(_place(document), {key: digest(canonical(document.get(key))) for key in keys})


def with_symbols_in_full(certificates: list[Checked]) -> list[Checked]:
    """Finds the list behind each hash, in these certificates or in those that lie beside them."""
    lists = {one.configuration.symbols for one in certificates}
    full = {short_symbols(symbols): symbols for symbols in lists if not symbols.startswith("#")}
    hashed = [one for one in certificates if one.configuration.symbols.startswith("#")]
    for folder in {one.path.parent for one in hashed if one.configuration.symbols not in full}:
        for other in check_files(False, (), sorted(folder.glob("*.yaml"))):
            if isinstance(other, Checked) and not (symbols := other.configuration.symbols).startswith("#"):
                full[short_symbols(symbols)] = symbols
    return [
        one._replace(configuration=one.configuration._replace(symbols=full[symbols]))
        if (symbols := one.configuration.symbols) in full
        else one
        for one in certificates
    ]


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
