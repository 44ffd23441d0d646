"""From targets to compilations: the root, the names, and the sources' bytes."""

import os
from collections.abc import Iterable
from pathlib import Path

from daverify.builds.disk import folder_of, is_inside, isdir
from daverify.builds.model import Compilation, LeftOut, Plan, Problem, Request, RequestError
from daverify.builds.reading import PACKAGE, Reading, Target
from daverify.builds.search import EXCLUDED, Search
from daverify.source.discovery import (
    SourceFile,
    Unreadable,
    absolute,
    default_root,
    is_excluded,
    label_of,
    read_source,
)
from daverify.source.languages import language_of


def of_builds(request: Request) -> Plan:
    reading = Reading(request)
    search = Search(reading)
    wanted = (request.framework or "all").lower()
    if reading.frameworks and wanted not in ("all", *reading.frameworks):
        offered = ", ".join(sorted(reading.frameworks))
        raise RequestError(f"no project targets the framework {request.framework}: there are {offered}")
    return _Assembly(reading, search).plan()


class _Assembly:
    def __init__(self, reading: Reading, search: Search) -> None:
        self._reading, self._request, self._search = reading, reading.request, search
        paths = [path if Path(path).exists() else path.removeprefix("@") for path in self._request.paths]
        folders = [path if isdir(path) else str(Path(path).parent) for path in paths]
        self._anchors = {str(absolute(folder)): str(Path(folder)) for folder in folders}
        self._as_written = {str(absolute(path)): path for path in paths}
        self._join_lone_project()
        if self._request.root:
            self._root = absolute(self._request.root)
        else:
            proved = {folder_of(path) for target in search.asked for path in self._split(target)[0]}
            self._root = default_root([*paths, *filter(isdir, proved)])
        self._files: dict[tuple[str, bool], SourceFile | Unreadable] = {}
        self._names: dict[Target, str] = {}
        self._left_out = [LeftOut(self._shown(file), reason, kind) for file, reason, kind in reading.notes]
        unreadable = [(self._shown(folder), message) for folder, message in reading.disk.unreadable.items()]
        self._problems = [
            Problem(shown, 1, 1, message)
            for shown, message in (*search.unreadable, *unreadable)
            if not is_excluded(shown, self._request.exclude)
        ]
        self._problems += [
            Problem(self._shown(error.file), error.line, error.column, error.message)
            for error in reading.errors
        ]

    def _join_lone_project(self) -> None:
        """Sources that are named beside a single `.csproj` or file-based app add to it."""
        search = self._search
        named = [path for path in self._as_written if path.lower().endswith(".csproj") or path in search.apps]
        if len(named) == 1 and {target.file for target in search.asked} == set(named):
            for target in search.asked:
                target.sources += [path for path in search.loose if language_of(path) == "csharp"]
            search.loose = [path for path in search.loose if language_of(path) != "csharp"]

    def plan(self) -> Plan:
        asked = self._search.asked
        loose = self._read(self._search.loose, Target("", ""), proved=True)
        compilations = [
            Compilation("", language, tuple(file for file in loose if file.language == language))
            for language in sorted({file.language for file in loose})
        ]
        targets = {target: self._compilation(target) for target in asked}
        pending = [target for target in targets if targets[target].sources]
        needed = set(pending)
        while pending:
            for target in [each for each in dict.fromkeys(pending.pop().references) if each not in needed]:
                targets[target] = targets.get(target) or self._compilation(target)
                needed.add(target)
                pending.append(target)
        self._note(targets)
        names = {
            targets[target].name for target in needed if targets[target].sources or targets[target].context
        }
        compilations += [
            each._replace(references=tuple(name for name in each.references if name in names))
            for each in sorted(targets.values(), key=lambda each: each.name)
            if each.name in names
        ]
        left_out, problems = sorted(set(self._left_out)), sorted(set(self._problems))
        return Plan(str(self._root), compilations, left_out, problems, sorted(self._reading.build_files))

    def _note(self, targets: dict[Target, Compilation]) -> None:
        listed = {file.shown for each in targets.values() if each.proved for file in each.sources}
        listed.update(entry.file for entry in self._left_out if entry.kind == "file")
        for target, each in targets.items():
            is_asked = target in self._search.asked
            notes = [note for note in target.notes if is_asked or note[1] in ("setting", "configuration")]
            shown = self._shown(target.file)
            self._left_out += [
                LeftOut(
                    shown, reason, "reference" if kind == PACKAGE else kind, is_restorable=kind == PACKAGE
                )
                for reason, kind in notes
            ]
            for file in (file for file in each.sources if file.shown not in listed):
                listed.add(file.shown)
                reason = f"{each.name} is only referred to, so only its declarations are used"
                self._left_out.append(LeftOut(file.shown, reason, "file"))

    def _split(self, target: Target) -> tuple[list[str], list[str]]:
        """The sources that were asked for, and the rest."""
        if (folders := self._search.asked.get(target)) is None:
            return target.sources, target.context
        inside = {path for path in target.sources if any(is_inside(path, folder) for folder in folders)}
        return sorted(inside), [path for path in (*target.sources, *target.context) if path not in inside]

    def _compilation(self, target: Target) -> Compilation:
        proved, (sources, context) = target in self._search.asked, self._split(target)
        files = self._read(sources, target, proved=proved)
        return Compilation(
            self._name(target),
            target.language,
            files,
            file=self._shown(target.file),
            label=label_of(target.file, self._root),
            framework=target.framework,
            assembly=target.assembly,
            symbols=tuple(target.symbols),
            language_version=target.language_version,
            implied=target.implied,
            references=tuple(
                dict.fromkeys(self._name(each) for each in target.references if each is not target)
            ),
            libraries=tuple(target.libraries),
            generators=tuple(sorted(set(target.generators))),
            proved=proved and bool(files),
            checks_overflow=target.checks_overflow,
            context=self._read(sorted(set(context).difference(sources)), target, proved=False),
            configuration=target.configuration,
            properties=target.properties,
            unproved=tuple(target.unproved),
            warnings=target.warnings,
        )

    def _name(self, target: Target) -> str:
        if target not in self._names:
            self._names[target] = label_of(target.file, self._root) + f":{target.variant}" * bool(
                target.variant
            )
        return self._names[target]

    def _read(self, paths: Iterable[str], target: Target, *, proved: bool) -> tuple[SourceFile, ...]:
        files: dict[str, SourceFile] = {}
        for path in paths:
            shown = self._shown(path)
            if is_excluded(shown, self._request.exclude):
                self._left_out.append(LeftOut(shown, EXCLUDED, "file"))
                continue
            if (path, proved) not in self._files:
                self._files[path, proved] = read_source(shown, self._root, may_lie_outside=not proved)
            if isinstance(file := self._files[path, proved], SourceFile):
                file = file._replace(encoding=target.encoding, preamble=target.preambles.get(path, ""))
                files.setdefault(self._reading.disk.real(path), file)
            else:
                self._problems.append(Problem(shown, 1, 1, file.message))
        return tuple(sorted(files.values(), key=lambda file: file.label))

    def _shown(self, path: str) -> str:
        """The path, starting as the user wrote it."""
        if path in self._as_written:
            return self._as_written[path]
        for folder, written in self._anchors.items():
            if is_inside(path, folder):
                rest = path[len(folder) :].lstrip(os.sep)
                return rest or written if written == "." else os.path.join(written, rest)  # noqa: PTH118
        if any(Path(written).is_absolute() for written in self._anchors.values()):
            return path
        return os.path.relpath(path) if Path(path).drive == Path.cwd().drive else path
