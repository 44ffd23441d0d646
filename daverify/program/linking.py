"""From compilations and what their files declare to the program that workers get."""

import hashlib
import marshal
from collections.abc import Mapping, Sequence

from daverify.builds.model import Compilation
from daverify.core.frontend import front_end
from daverify.core.surroundings import Surroundings
from daverify.program.reading import Declared, Reading, located
from daverify.program.tasks import Unit
from daverify.proof.results import FileError
from daverify.source.discovery import SourceFile
from daverify.source.library import Library, LibraryError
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
    """Its sources, and the one that its build generates."""
    files = list(compilation.sources)
    if data := compilation.implied.encode(errors="replace"):
        shown, label = compilation.file or "", f"{compilation.label} (generated source)"
        files.append(SourceFile(shown, label, compilation.language, data, hashlib.sha256(data).hexdigest()))
    return [reading_of(compilation, file) for file in files]


def unit_of(
    compilation: Compilation, declared: Mapping[object, Declared], opened: Mapping[str, Library]
) -> Unit:
    readings = [reading for reading in declaring(compilation) if reading.key() in declared]
    libraries = tuple(opened[path] for path in compilation.libraries if path in opened)
    hashes = " ".join(sorted(library.sha256 for library in libraries))
    described = {
        "name": compilation.name,
        "file": compilation.label,
        "framework": compilation.framework,
        "libraries": hashes and hashlib.sha256(hashes.encode()).hexdigest(),
    }
    return Unit(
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
        ),
        tuple((key, value) for key, value in described.items() if value),
    )


def open_libraries(
    compilations: Sequence[Compilation], errors: list[FileError], portable: bool
) -> dict[str, Library]:
    """A library that cannot be read is an error, and the run goes on without it."""
    libraries = {}
    for path in dict.fromkeys(path for one in compilations if one.proved for path in one.libraries):
        try:
            libraries[path] = Library(path, hashlib.sha256(path.encode()).hexdigest())
        except LibraryError as error:
            errors.append(FileError(error.path, 1, 1, error.message))
    return libraries


def read_facts(languages: Sequence[str], files: Sequence[bytes]) -> dict[str, dict[str, bytes]]:
    """Per language, the files of facts that are written in it, by their hashes."""
    facts: dict[str, dict[str, bytes]] = {language: {} for language in languages}
    for index, data in enumerate(files):
        source, errors = Source("facts", data), []
        for language in languages:
            try:
                facts[language][source.sha256] = marshal.dumps(front_end(language).read_facts(source), 2)
            except SourceError as error:
                errors.append(located(error, "", source))
        if errors and len(errors) == len(languages):
            raise FactsError(index, max(errors))
    return facts
