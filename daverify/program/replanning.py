"""`check --source`: finds again, in a folder, the compilation that a certificate was made in."""

import os
from collections.abc import Iterable, Iterator, Set
from contextlib import suppress
from typing import NamedTuple

from daverify.builds.model import Compilation, Plan, Request, RequestError, path_of
from daverify.builds.options import split_properties
from daverify.builds.plan import plan
from daverify.certificate.format import hash_of_symbols
from daverify.ir.rules import RULE_SETS
from daverify.ir.surroundings import LANGUAGE_VERSIONS
from daverify.program.checking import Configuration, version_of
from daverify.source.languages import is_assembly


class NoCompilationError(Exception):
    """The message says why the folder has none that fits."""


class Found(NamedTuple):
    """The compilation, then those that it refers to."""

    compilations: list[Compilation]
    heeds_builds: bool


class Replanner:
    def __init__(self, request: Request) -> None:
        """`request` names the folder and the root, and has the options that no certificate records."""
        self._request = request
        self._plans: dict[Request, Plan] = {}

    def plan(self, request: Request | None = None) -> Plan:
        request = request or self._request
        if request not in self._plans:
            self._plans[request] = plan(request)
        return self._plans[request]

    def expected(self, setups: Iterable[Configuration]) -> Iterator[tuple[Compilation, Plan]]:
        """What `prove` would prove here. A build has the variants that its certificates chose, if any."""
        chosen = {(each.build, each.framework, each.properties) for each in setups if each.framework}
        builds, given = {build for build, _, _ in chosen}, sorted({each for _, _, each in chosen})
        for properties in given or [""]:
            with suppress(RequestError):  # `find` says so of each certificate.
                request = self._with_properties(properties)
                usual = self.plan(request)
                lacking = {each for each in chosen if each[2] == properties}
                for one in usual.compilations:
                    variant = one.label or "", one.framework or "", properties
                    if variant in chosen or (one.label not in builds and properties == (*given, "")[0]):
                        lacking.discard(variant)
                        yield one, usual
                if lacking:
                    whole = self.plan(request._replace(framework="all"))
                    found = whole.compilations
                    yield from (
                        (one, whole) for one in found if (one.label, one.framework, properties) in lacking
                    )

    def _with_properties(self, written: str) -> Request:
        try:
            return self._request._replace(properties=tuple(split_properties(written) if written else ()))
        except ValueError as error:
            raise RequestError(f"its properties cannot be read: {error}") from None

    def find(self, setup: Configuration, labels: Set[str]) -> Found:
        """`labels` are the sources with certificates."""
        if RULE_SETS[setup.rules].language == "cil":
            return self._assemblies(setup, labels)
        try:
            request, found = self._search(setup, labels)
            symbols = _symbols(setup, found)
            # What the build does not explain came from the user's options, which hold for all projects.
            version = found.language_version or LANGUAGE_VERSIONS[found.language][-1]
            encodings = {file.encoding or "" for file in found.sources if file.label in labels}
            request = request._replace(
                symbols=tuple(sorted(symbols.difference(found.symbols))),
                language_version=None if version == version_of(setup) else version_of(setup),
                encoding=None if setup.encoding in encodings else setup.encoding or None,
            )
            planned = [one for one in self.plan(request).compilations if one.language == found.language]
        except RequestError as error:
            raise NoCompilationError(str(error)) from None
        for one in planned:
            if one.name == found.name:
                others = [other._replace(proved=False) for other in planned if other.name in one.references]
                # Symbols are recorded for both languages, though they mean nothing to Java.
                return Found(
                    [one._replace(proved=True, symbols=tuple(sorted(symbols))), *others], request.builds
                )
        raise NoCompilationError("its options give no such compilation")

    def _assemblies(self, setup: Configuration, labels: Set[str]) -> Found:
        paths = tuple(f"{self._request.root}{os.sep}{label}" for label in sorted(filter(is_assembly, labels)))
        planned = self.plan(self._request._replace(paths=paths)) if paths else None
        for one in planned.compilations if planned else ():
            if one.name == setup.name:
                return Found([one], True)
        problems = [problem.message for problem in planned.problems] if planned else []
        raise NoCompilationError(
            f"its assembly cannot be proved: {(*problems, 'it is not one of that folder')[0]}"
        )

    def _search(self, setup: Configuration, labels: Set[str]) -> tuple[Request, Compilation]:
        wanted = RULE_SETS[setup.rules].language, setup.name, setup.build, setup.framework
        nearest = None
        for request in self._requests(setup, labels):
            for one in self.plan(request).compilations:
                if (one.language, one.name, one.label or "", one.framework or "") != wanted:
                    continue
                if not request.builds or labels <= {file.label for file in one.sources}:
                    return request, one
                nearest = nearest or (request, one)
        if nearest:
            return nearest
        raise NoCompilationError(
            f"{self._request.paths[0]} has no compilation {setup.name!r} of {setup.build}"
        )

    def _requests(self, setup: Configuration, labels: Set[str]) -> Iterator[Request]:
        request = self._with_properties(setup.properties)
        if setup.format > 1:
            yield request
        if not setup.build:
            yield request._replace(builds=False)
            return
        yield request._replace(framework="all")
        # The path comes from a certificate, so it must name no device.
        path = path_of(setup.build, request.root or "")
        if os.path.isfile(path.removeprefix("@")):  # noqa: PTH113 (never raises)
            yield request._replace(paths=(path,), framework=setup.framework or None)
            if path.lower().endswith((".csproj", ".cs")):  # Sources that are named beside a project join it.
                beside = [f"{request.root}{os.sep}{label}" for label in sorted(labels)]
                yield request._replace(paths=(path, *beside), framework=setup.framework or None)


def _symbols(setup: Configuration, found: Compilation) -> set[str]:
    """All that were defined, if the build's own are still the same."""
    if setup.symbols.startswith("#"):
        raise NoCompilationError(
            "it has only a hash of its symbols: keep it beside the certificate of its source that lists them"
        )
    listed = set(filter(None, setup.symbols.split(";")))
    if setup.format < 3:
        if lacking := sorted(set(found.symbols) - listed):
            raise NoCompilationError(f"{setup.build} also defines {';'.join(lacking)}")
    elif setup.build_symbols != (hash_of_symbols(";".join(found.symbols)) if found.symbols else ""):
        today = ";".join(found.symbols) or "none"
        raise NoCompilationError(f"it was made with other symbols than {setup.build} defines today: {today}")
    return listed.union(found.symbols)
