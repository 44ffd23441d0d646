"""`check --source`: matches certificates with the files of a folder, in both directions."""

import argparse
import hashlib
import os
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import starmap
from pathlib import Path

from daverify.analyses.assignment.results import FileError, MethodResult
from daverify.builds.model import Compilation, Plan, Request, RequestError
from daverify.certificate.format import VERSION
from daverify.certificate.places import folder_choices
from daverify.cli.inputs import open_pipeline, read_facts
from daverify.cli.options import UsageError
from daverify.ir.rules import RULE_SETS
from daverify.program.checking import Checked, Configuration, Fault, MethodPlace
from daverify.program.reading import Reading
from daverify.program.rebuild import disagreement, is_outdated, rebuild, results_today
from daverify.program.replanning import NoCompilationError, Replanner
from daverify.program.settings import Settings
from daverify.source.discovery import absolute
from daverify.source.languages import is_assembly
from daverify.version import __version__


class SourceCheck:
    def __init__(self, certificates: list[Checked], options: argparse.Namespace) -> None:
        self._certificates = certificates
        self._options = options
        self._root = _root(absolute(options.source), {certificate.label for certificate in certificates})
        paths = [_within(options.source, path) for path in options.only] or [options.source]
        request = Request(
            tuple(paths), str(self._root), tuple(options.exclude), (), tuple(options.references)
        )
        self._planner = Replanner(request)
        try:
            has_sources = not all(is_assembly(certificate.label) for certificate in certificates)
            self._plan = self._planner.plan() if has_sources else Plan(str(self._root), [], [], [], [])
        except RequestError as error:
            raise UsageError(str(error)) from None
        self._facts = {hashlib.sha256(data).hexdigest(): data for data in read_facts(options.facts)}
        # Naming single certificates says nothing about the other methods; naming a folder does.
        folders = [Path(path) for path in options.paths if Path(path).is_dir()]
        self.seeks_methods = bool(folders)
        # An assembly is proved by name, and says nothing about the files around it.
        self.seeks_files = has_sources and not all(map(self._is_of_one_source, folders))
        self._methods: dict[tuple[str, str], tuple[str, list[MethodPlace]]] = {}
        # The languages whose certificates take all of the folder for one program.
        self._without_builds: set[str] = set()

    def faults(self) -> Iterator[Fault]:
        groups: dict[Configuration, list[Checked]] = defaultdict(list)
        for certificate in self._certificates:
            groups[certificate.configuration].append(certificate)
        covered = {(one.configuration.name, one.label) for one in self._certificates}
        # A file without any certificate is read as most files of its compilation were.
        for setup in sorted(groups, key=lambda setup: (-len(groups[setup]), setup)):
            try:
                if not self._facts.keys() >= set(setup.facts):
                    raise NoCompilationError("it rests on a file of facts: name that file with --facts")
                compilations, heeds_builds = self._planner.find(
                    setup, {one.label for one in groups[setup] if self._exists(one)}
                )
            except NoCompilationError as error:
                yield from (Fault(str(one.path), self._absence(one) or str(error)) for one in groups[setup])
            else:
                if not heeds_builds and not self._is_loose(compilations[0]):
                    self._without_builds.add(compilations[0].language)
                yield from self._compare(setup, compilations, groups[setup], covered)
        for one, plan in self._expected() if self.seeks_files else ():
            if not one.proved or one.language in self._without_builds:
                continue
            others = [
                other._replace(proved=False)
                for other in plan.compilations
                if other.language == one.language and other.name in one.references
            ]
            yield from self._compare(
                Configuration(VERSION, one.language, "", ()), [one, *others], [], covered
            )
        if self.seeks_files or not self._plan.build_files:
            for file, line, column, message in self._plan.problems:
                # A build file above the folder is none of its sources.
                if absolute(file).is_relative_to(absolute(self._options.source)):
                    yield Fault(f"{file}({line},{column})", message, "error")

    def uncertified(self) -> Iterator[Fault]:
        certified = {(one.configuration.name, one.label, one.place) for one in self._certificates}
        for (name, label), (shown, places) in self._methods.items() if self.seeks_methods else ():
            for method, span in dict.fromkeys(places):
                if (name, label, (method, span)) not in certified:
                    where = f" in {name}" if name else ""
                    place = f"{shown}({span[0]},{span[1]})" if span else shown
                    yield Fault(place, f"{method} has no certificate{where}", "missing")

    def ignored_builds(self) -> list[str]:
        """The builds that compile a source whose certificates were made without any."""
        alone = {one.label for one in self._certificates if not one.configuration.name}
        ignored = [
            one
            for one in self._plan.compilations
            if one.name and any(file.label in alone for file in one.sources)
        ]
        return sorted({one.file or one.name for one in ignored})

    def unbuilt(self) -> int:
        """How many sources need no certificate, because no build compiles them."""
        seen = {os.path.normpath(shown) for shown, _ in self._methods.values()}
        return len({os.path.normpath(e.file) for e in self._plan.left_out if e.kind == "file"} - seen)

    def _expected(self) -> Iterator[tuple[Compilation, Plan]]:
        return self._planner.expected({one.configuration for one in self._certificates})

    def _is_loose(self, compilation: Compilation) -> bool:
        """Whether its sources are just those of its language that lie under no build."""
        loose = [
            one for one in self._plan.compilations if one.language == compilation.language and not one.label
        ]
        return [file.label for one in loose for file in one.sources] == [
            file.label for file in compilation.sources
        ]

    def _compare(
        self,
        setup: Configuration,
        compilations: Sequence[Compilation],
        certificates: list[Checked],
        covered: set[tuple[str, str]],
    ) -> Iterator[Fault]:
        name, files = compilations[0].name, {file.label: file for file in compilations[0].sources}
        members: dict[str, list[Checked]] = defaultdict(list)
        for one in certificates:
            if one.label not in files:
                where = name or f"the {RULE_SETS[setup.rules].language} sources of {self._options.source}"
                yield Fault(str(one.path), self._absence(one) or f"{one.label} is not in {where}")
            elif files[one.label].sha256 != one.sha256:
                yield Fault(str(one.path), f"{files[one.label].shown} has changed since it was proved")
            else:
                members[one.label].append(one)
        for label in files if self.seeks_files else ():
            if (name, label) not in covered:
                covered.add((name, label))
                members[label] = []
        if not members:
            return
        settings = Settings(
            setup.rules, tuple(self._facts[name] for name in setup.facts), run_time=False, certificates=False
        )
        if self._options.self_contained:
            compilations = list(map(self._without_outside_libraries, compilations))
        with open_pipeline(compilations, settings, self._options, "rebuilding") as pipeline:
            described = dict(pipeline.program.units[compilations[0].language, name].described)
            same = described.get("libraries", "") == setup.libraries
            hint = "" if same else " (it was made with other libraries: name them with --reference)"
            readings = [reading for reading in pipeline.readings if reading.file.label in members]
            suspects: dict[Reading, list[Checked]] = defaultdict(list)
            has_fields = any(one.is_initialisation for one in certificates)
            for reading, rebuilt in rebuild(pipeline, readings, setup.format, has_fields):
                label = reading.file.label
                if isinstance(rebuilt, FileError):
                    yield Fault(f"{rebuilt.file}({rebuilt.line},{rebuilt.column})", rebuilt.message, "error")
                    yield from (Fault(str(one.path), "its source cannot be read") for one in members[label])
                    continue
                by_place = defaultdict(list)
                for outline in rebuilt:
                    by_place[outline.place].append(outline)
                self._methods.setdefault((name, label), (reading.file.shown, []))[1].extend(by_place)
                for one in members[label]:
                    if not (message := disagreement(one, by_place[one.place])):
                        continue
                    if is_outdated(one) and by_place[one.place]:
                        suspects[reading].append(one)
                    else:
                        yield Fault(str(one.path), message + hint + _producer_hint(one))
            yield from starmap(_judge_again, results_today(pipeline, suspects))

    def _without_outside_libraries(self, compilation: Compilation) -> Compilation:
        places = [absolute(path) for path in (self._options.source, *self._options.references)]
        inside = [path for path in compilation.libraries if any(map(absolute(path).is_relative_to, places))]
        return compilation._replace(libraries=tuple(inside))

    def _exists(self, certificate: Checked) -> bool:
        return _holds(self._root, self._root, certificate.label)

    def _absence(self, certificate: Checked) -> str | None:
        if _holds(absolute(self._options.source), self._root, certificate.label):
            return None
        return (
            f"{certificate.label} is not in {self._options.source} "
            "(if it is gone, delete this certificate; "
            "otherwise --source names the folder that this path starts from)"
        )

    def _is_of_one_source(self, folder: Path) -> bool:
        """Whether it is the very folder that `prove` makes for a source, or for one of its compilations."""
        labels = {one.label for one in self._certificates if one.path.is_relative_to(folder)}
        names = [path.as_posix() for path in (absolute(folder), absolute(folder).parent)]
        choices = tuple(f"/{choice}" for label in labels for choice in folder_choices(label))
        return len(labels) == 1 and any(name.endswith(choices) for name in names)


def _within(source: str, written: str) -> str:
    mark = "@" * written.startswith("@")
    if not (path := Path(source, written.removeprefix(mark))).exists():
        raise UsageError(f"--only {written} is not in {source}")
    return f"{mark}{path}"


def _producer_hint(certificate: Checked) -> str:
    if certificate.producer == f"daverify {__version__}":
        return ""
    return f" (it is from {certificate.producer}, whose graphs may differ: check it with that version)"


def _judge_again(certificate: Checked, today: MethodResult | None) -> Fault:
    """An earlier release's certificate stands if its verdict does. `unknown` claims none."""
    said = f"it is from {certificate.producer} and differs from what the source gives today"
    if today is None or certificate.verdict not in (today.verdict, "unknown"):
        verdict = today.verdict if today else "unknown"
        return Fault(str(certificate.path), f"{said}, which is the verdict {verdict}")
    assuming = f", assuming {'; '.join(today.assumptions)}" if today.assumptions else ""
    return Fault(str(certificate.path), f"{said}; proved again, it is {today.verdict}{assuming}", "note")


def _holds(folder: Path, root: Path, label: str) -> bool:
    inside = ".." not in label.split("/") and (root / label).is_relative_to(folder)
    return inside and os.path.isfile(root / label)  # noqa: PTH113 (never raises)


def _root(source: Path, labels: set[str]) -> Path:
    """The folder that the certificates' paths start from: `source`, or the one that `prove` ran in."""
    return max(
        [source, *source.parents], key=lambda root: sum(_holds(source, root, label) for label in labels)
    )
