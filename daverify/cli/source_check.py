"""`check --source`: matches certificates with the files of a folder, in both directions."""

import argparse
import hashlib
import os
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from daverify.cli.inputs import Inputs, open_pipeline, read_facts
from daverify.core.rules import RULE_SETS
from daverify.program.checking import Checked, Configuration, Fault, Outline
from daverify.program.rebuild import disagreement, rebuild
from daverify.program.tasks import Settings
from daverify.proof.results import FileError
from daverify.source.discovery import SourceFile, absolute, find_sources
from daverify.source.languages import LANGUAGES, language_of


class SourceCheck:
    def __init__(self, certificates: list[Checked], options: argparse.Namespace) -> None:
        self._certificates = certificates
        self._options = options
        root = _root(absolute(options.source), {certificate.label for certificate in certificates})
        files, self._unreadable = find_sources([options.source], root, options.exclude)
        self._files = {file.label: file for file in files}
        self._facts = {hashlib.sha256(data).hexdigest(): data for data in read_facts(options.facts)}
        self._rebuilt: dict[str, list[Outline]] = {}

    def faults(self) -> Iterator[Fault]:
        yield from (Fault(shown, message, "error") for shown, message in self._unreadable)
        groups: dict[Configuration, dict[str, list[Checked]]] = defaultdict(lambda: defaultdict(list))
        for certificate in self._certificates:
            file, setup = self._files.get(certificate.label), certificate.configuration
            if file is None:
                hint = "--source names the folder that this path starts from"
                yield Fault(
                    str(certificate.path), f"{certificate.label} is not in {self._options.source} ({hint})"
                )
            elif file.sha256 != certificate.sha256:
                yield Fault(str(certificate.path), f"{file.shown} has changed since it was proved")
            elif language_of(file.label) != RULE_SETS[setup.rules].language:
                yield Fault(str(certificate.path), f"{setup.rules} is no rule set for {file.shown}")
            elif not self._facts.keys() >= set(setup.facts):
                yield Fault(str(certificate.path), "it rests on a file of facts: name that file with --facts")
            else:
                groups[setup][file.label].append(certificate)
        named = {certificate.label for certificate in self._certificates}
        others = [label for label in self._files if label not in named] if self._covers_root() else []
        defaults = [Configuration(language, "", ()) for language in LANGUAGES.values()]
        for setup in sorted({*groups, *defaults}, key=lambda setup: (-len(groups[setup]), setup)):
            # A file without any certificate is read as most files of its language were.
            adopted = [label for label in others if language_of(label) == RULE_SETS[setup.rules].language]
            others = sorted(set(others).difference(adopted))
            if groups[setup] or adopted:
                yield from self._compare(setup, groups[setup] | {label: [] for label in adopted})

    def _compare(self, setup: Configuration, members: dict[str, list[Checked]]) -> Iterator[Fault]:
        files = [file for file in self._files.values() if file.language == RULE_SETS[setup.rules].language]
        symbols = tuple(filter(None, setup.symbols.split(";")))
        settings = Settings(setup.rules, symbols, tuple(self._facts[name] for name in setup.facts))
        with open_pipeline(Inputs(files, [], settings), self._options, "rebuilding") as pipeline:
            for file, rebuilt in rebuild(pipeline, [file for file in files if file.label in members]):
                yield from self._compare_file(file, rebuilt, members[file.label])

    def _compare_file(
        self, file: SourceFile, rebuilt: list[Outline] | FileError, certificates: list[Checked]
    ) -> Iterator[Fault]:
        if isinstance(rebuilt, FileError):
            yield Fault(f"{file.shown}({rebuilt.line},{rebuilt.column})", rebuilt.message, "error")
            yield from (
                Fault(str(certificate.path), "its source cannot be read") for certificate in certificates
            )
            return
        by_place = defaultdict(list)
        for outline in rebuilt:
            by_place[outline.place].append(outline)
        for certificate in certificates:
            assert certificate.outline is not None
            if message := disagreement(certificate, by_place[certificate.outline.place]):
                yield Fault(str(certificate.path), message)
        self._rebuilt.setdefault(file.label, []).extend(rebuilt)

    def uncertified(self) -> Iterator[Fault]:
        """Naming single certificates says nothing about the other methods; naming a folder does."""
        if not any(Path(path).is_dir() for path in self._options.paths):
            return
        certified = {(c.label, c.outline.place) for c in self._certificates if c.outline}
        for label, outlines in self._rebuilt.items():
            for name, span in dict.fromkeys(outline.place for outline in outlines):
                if (label, (name, span)) not in certified:
                    yield Fault(
                        f"{self._files[label].shown}({span[0]},{span[1]})",
                        f"{name} has no certificate",
                        "missing",
                    )

    def _covers_root(self) -> bool:
        """Whether a folder was named that is more than the folder of one source's certificates."""
        folders = {certificate.path.parent for certificate in self._certificates}
        return any(Path(path).is_dir() and Path(path) not in folders for path in self._options.paths)


def _root(source: Path, labels: set[str]) -> Path:
    """The folder that the certificates' paths start from: `source`, or the one that `prove` ran in."""

    def found(root: Path) -> int:
        return sum((root / label).is_relative_to(source) and os.path.isfile(root / label) for label in labels)  # noqa: PTH113

    return max([source, *source.parents], key=found)
