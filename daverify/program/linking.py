"""From compilations and what their files declare to the program that workers get."""

import hashlib
from collections.abc import Mapping, Sequence

from daverify.analyses.assignment.results import FileError
from daverify.builds.model import Compilation, LeftOut
from daverify.formats.library import Library, LibraryError, NativeLibraryError, open_library, portable
from daverify.frontends import front_end
from daverify.ir.surroundings import Surroundings
from daverify.program.reading import Declared, Reading, located
from daverify.program.tasks import DeclaredCompilation
from daverify.source.discovery import SourceFile
from daverify.source.text import Source, SourceError


class FactsError(Exception):
    """The file of facts with this index in `Settings.facts` cannot be read."""

    def __init__(self, index: int, error: FileError) -> None:
        super().__init__(index, error)
        self.index = index
        self.error = error

    def describe(self, names: Sequence[str]) -> str:
        return f"{names[self.index]}({self.error.line},{self.error.column}): {self.error.message}"


def reading_of(compilation: Compilation, file: SourceFile) -> Reading:
    return Reading(file, compilation.symbols, compilation.language_version, compilation.name)


def declaring(compilation: Compilation) -> list[Reading]:
    """Its sources, also those that were not asked for, and the one that its build generates. No assembly."""
    if compilation.language == "cil":
        return []
    files = sorted((*compilation.sources, *compilation.context), key=lambda file: file.label)
    if data := compilation.implied.encode(errors="replace"):
        shown, label = compilation.file or "", f"{compilation.label} (generated source)"
        files.append(SourceFile(shown, label, compilation.language, data, hashlib.sha256(data).hexdigest()))
    return [reading_of(compilation, file) for file in files]


def unit_of(
    compilation: Compilation, declared: Mapping[object, Declared], opened: Mapping[str, Library]
) -> DeclaredCompilation:
    readings = [reading for reading in declaring(compilation) if reading.key() in declared]
    libraries = tuple(
        opened[path]
        for path in compilation.libraries
        if path in opened and compilation.language in (opened[path].language, "cil")
    )
    hashes = " ".join(sorted(library.sha256 for library in libraries))
    described = {
        "name": compilation.name,
        "file": compilation.label,
        "framework": compilation.framework,
        "properties": compilation.properties,
        "libraries": hashes and hashlib.sha256(hashes.encode()).hexdigest(),
    }
    return DeclaredCompilation(
        compilation.language,
        {reading.file.label: declared[reading.key()].packed for reading in readings},
        compilation.references,
        Surroundings(
            compilation.assembly,
            compilation.language_version,
            (),
            libraries,
            compilation.generators,
            compilation.lombok,
            compilation.checks_overflow,
            compilation.warnings,
        ),
        tuple((key, value) for key, value in described.items() if value),
        compilation.build_symbols,
        tuple(readings),
    )


class Libraries:
    """A library that cannot be read is an error, and the run goes on without it."""

    def __init__(self, compilations: Sequence[Compilation], cached: bool, remote: bool) -> None:
        self.opened: dict[str, Library] = {}
        self.errors: list[FileError] = []
        self.left_out: list[LeftOut] = []
        for path in dict.fromkeys(path for one in compilations if one.proved for path in one.libraries):
            try:
                library = open_library(path, cached)
                self.opened[path] = portable(library) if remote else library
            except NativeLibraryError as error:
                self.left_out.append(LeftOut(error.path, error.message, "reference"))
            except LibraryError as error:
                self.errors.append(FileError(error.path, 1, 1, error.message))


def read_facts(languages: Sequence[str], files: Sequence[bytes]) -> dict[str, dict[str, bytes]]:
    """Per language, the files of facts that are written in it, by their hashes."""
    facts: dict[str, dict[str, bytes]] = {language: {} for language in languages}
    for index, data in enumerate(files):
        source, errors = Source("facts", data), []
        for language in languages:
            try:
                facts[language][source.sha256] = front_end(language).read_facts(source)
            except SourceError as error:
                errors.append(located(error, "", source))
        if errors and len(errors) == len(languages):
            raise FactsError(index, max(errors))
    return facts
