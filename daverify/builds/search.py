"""From the user's paths to targets, sources under no build, and sources that are left out."""

import os
from contextlib import suppress
from itertools import islice

from daverify.builds.disk import (
    VERSION_CONTROL,
    exists,
    folder_of,
    is_inside,
    isdir,
    isfile,
    join,
    name_of,
    upwards,
)
from daverify.builds.kinds import LANGUAGES, is_file_based_app, kind_of, kind_of_named
from daverify.builds.model import TEMPLATE, RequestError
from daverify.builds.readers import reader
from daverify.builds.reading import Reading, Target
from daverify.source.discovery import Unreadable, absolute, files_below, is_excluded, is_output, read_bytes
from daverify.source.languages import RAZOR, language_of
from daverify.source.text import Source

EXCLUDED = "it matches --exclude"
_MOST_HIDDEN_FOLDERS = 500
_TEMPLATE = ".template.config"


class Search:
    """`asked` has each target to prove, with the folders that it is limited to, or None for all of it."""

    def __init__(self, reading: Reading) -> None:
        self._reading, self._request = reading, reading.request
        self.asked: dict[Target, list[str] | None] = {}
        self.loose: list[str] = []
        self.apps: list[str] = []
        self.unreadable: list[Unreadable] = []
        self._left_out: list[tuple[str, str]] = []
        # (source, the folder that was searched)
        self._seen: list[tuple[str, str]] = []
        self._searched: list[tuple[str, list[str], list[str]]] = []
        self._argument_files: list[str] = []
        for written in self._request.paths:
            self._take(written)
        if self._argument_files:
            self._read_arguments()
        self._read_found()
        self._sort_out()
        if self._request.builds:
            self._read_apps()

    def _take(self, written: str) -> None:
        path = str(absolute(written))
        if written.startswith("@") and not exists(path):
            self._argument_files.append(str(absolute(written[1:])))
        elif isdir(path):
            self._survey(written, path)
        elif kind := kind_of_named(path):
            if not self._request.builds:
                raise RequestError(f"{written} is a build file, which --no-builds does not read")
            with self._reading.attempt(path, LANGUAGES[kind]):
                targets = reader(kind).named(self._reading, path)
                self._ask(targets)
                self._notice_others(targets)
        else:
            self.loose.append(path)

    def _read_arguments(self) -> None:
        from daverify.builds.arguments import read_arguments

        self._ask(targets := read_arguments(self._reading, self._argument_files, self.loose))
        joined = {path for target in targets for path in target.sources}
        self.loose = [path for path in self.loose if path not in joined]

    def _read_apps(self) -> None:
        """A file-based app is its own project, and may include other files that are under no build."""
        for path in self.loose:
            with suppress(OSError, ValueError):  # Whoever reads it as a source says what is wrong.
                if path.lower().endswith(".cs") and is_file_based_app(Source(path, read_bytes(path))):
                    self.apps.append(path)
        if self.apps:
            from daverify.builds.msbuild.solution import projects_of

            self._ask(projects_of(self._reading, self.apps))
            compiled = self._compiled()
            self.loose = [path for path in self.loose if path not in compiled]

    def _ask(self, targets: list[Target]) -> None:
        self.asked |= dict.fromkeys(targets)

    def _notice_others(self, targets: list[Target]) -> None:
        """The sources that lie in a named build's folders are listed if it does not compile them."""
        for folder, language in dict.fromkeys((folder_of(each.file), each.language) for each in targets):
            for path in self._reading.disk.below(folder, ".java" if language == "java" else (".cs", *RAZOR)):
                if reason := self._reading.claim_on(path, language):
                    self._left_out.append((path, reason))

    def _survey(self, written: str, top: str) -> None:
        sources, builds, skipped = list[str](), list[str](), list[str]()
        for shown in files_below(written, self._request.exclude, self.unreadable, skipped):
            if language_of(shown):
                sources.append(os.path.abspath(shown))  # noqa: PTH100
            elif self._request.builds and kind_of(shown) and not is_excluded(shown, self._request.exclude):
                builds.append(str(absolute(shown)))
        self._seen += [(path, top) for path in sources]
        self._searched.append((top, sources, [path for path in builds if not self._is_copy(path, top)]))
        self._reading.searched.add(top)
        for shown in skipped:
            if self._request.builds and isfile(join(shown, "template.json")) and name_of(shown) == _TEMPLATE:
                self._reading.templates.add(folder := folder_of(str(absolute(shown))))
                self._reading.claim(folder, "csharp", TEMPLATE)
            self._notice_skipped(str(absolute(shown)))

    def _is_copy(self, build: str, top: str) -> bool:
        """Whether a build file lies in downloaded packages or in a project's output."""
        for folder in upwards(folder_of(build)):
            if folder == top:
                break
            beside = self._reading.disk.files(folder_of(folder))
            if name_of(folder) == "node_modules" or (
                name_of(folder) in ("bin", "obj") and any(map(kind_of, beside))
            ):
                return True
        return False

    def _notice_skipped(self, path: str) -> None:
        hidden = name_of(path).startswith(".")
        reason = "it is hidden, or in a hidden folder" if hidden else EXCLUDED
        if name_of(path) in VERSION_CONTROL:
            return
        closed: list[OSError] = []
        folders = list(islice(os.walk(path, onerror=closed.append), _MOST_HIDDEN_FOLDERS))
        files = (
            [path] if isfile(path) else [join(folder, name) for folder, _, names in folders for name in names]
        )
        self._left_out += [(file, reason) for file in files if language_of(file)]
        if len(folders) == _MOST_HIDDEN_FOLDERS or (closed and isdir(path)):
            self._left_out.append((path, f"{reason}, and was not searched to the end"))

    def _read_found(self) -> None:
        for kind in LANGUAGES:
            files = [path for _, _, builds in self._searched for path in builds if kind_of(path) == kind]
            if files:
                self._ask(reader(kind).found(self._reading, sorted(set(files))))
        compiled = self._compiled()
        for top, sources, _ in self._searched if self._request.builds else ():
            for language in ("csharp", "java"):
                if rest := {
                    path for path in sources if path not in compiled and language_of(path) == language
                }:
                    self._read_enclosing(top, language, rest)

    def _read_enclosing(self, top: str, language: str, sources: set[str]) -> None:
        """A folder inside a project is proved as a part of it, if the project compiles anything there."""
        if all(self._reading.claim_on(path, language, top) for path in sources):
            return
        for folder in upwards(top):
            files = [join(folder, name) for name in self._reading.disk.files(folder)] if folder != top else []
            files += filter(isfile, [join(folder, "ProjectSettings", "ProjectVersion.txt")])
            kinds = [
                kind for kind in LANGUAGES if LANGUAGES[kind] == language and kind in map(kind_of, files)
            ]
            if kinds:
                break
            if exists(join(folder, ".git")):
                return
        else:
            return
        # A build that does not concern this folder must leave no trace, so it is tried apart first.
        chosen = [path for path in files if kind_of(path) == kinds[0]]
        trial = reader(kinds[0]).found(Reading(self._request), chosen)
        if all(sources.isdisjoint(target.sources) for target in trial):
            return
        for target in reader(kinds[0]).found(self._reading, chosen):
            if (
                not sources.isdisjoint(target.sources)
                and (folders := self.asked.setdefault(target, [])) is not None
            ):
                folders.append(top)

    def _compiled(self) -> set[str]:
        return {
            path
            for target, folders in self.asked.items()
            for path in target.sources
            if folders is None or any(is_inside(path, folder) for folder in folders)
        }

    def _sort_out(self) -> None:
        compiled = self._compiled()
        others = [(path, top) for path, top in self._seen if path not in compiled]
        # A build may reach a file through a link, under another name.
        real = set(map(self._reading.disk.real, compiled)) if others else set()
        for path, top in others:
            if real and self._reading.disk.real(path) in real:
                continue
            if reason := self._reading.claim_on(path, language_of(path) or ""):
                self._left_out.append((path, reason))
            elif is_output(path, top):
                self._left_out.append((path, "it is in a folder of build output, bin or obj"))
            else:
                self.loose.append(path)
        proved = compiled.union(self.loose)
        self._reading.notes += [
            (path, reason, "file") for path, reason in dict(self._left_out).items() if path not in proved
        ]
