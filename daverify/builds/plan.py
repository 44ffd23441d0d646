"""From paths, which may name files, folders and builds, to the compilations of a run."""

from pathlib import Path

from daverify.builds.kinds import is_file_based_app
from daverify.builds.model import Compilation, LeftOut, Plan, Problem, Request, RequestError
from daverify.source.discovery import SourceFile, absolute, default_root, find_sources, is_excluded
from daverify.source.languages import is_assembly, language_of


def plan(request: Request) -> Plan:
    """Raises `RequestError`. Most readers are imported late, so that one file alone starts fast."""
    compiled = [
        path for path in request.paths if (request.compiled if Path(path).is_dir() else is_assembly(path))
    ]
    if not compiled:
        return _of_sources(request)
    from daverify.builds.compiled import of_assemblies

    others = tuple(path for path in request.paths if path not in compiled)
    root = (
        absolute(request.root)
        if request.root
        else default_root([path for path in request.paths if path != "-"])
    )
    ours = of_assemblies(request._replace(paths=tuple(compiled)), root)
    if not others:
        return ours
    theirs = _of_sources(request._replace(paths=others, root=str(root)))
    return theirs._replace(
        compilations=[*theirs.compilations, *ours.compilations],
        left_out=[*theirs.left_out, *ours.left_out],
        problems=[*theirs.problems, *ours.problems],
    )


def _of_sources(request: Request) -> Plan:
    paths = tuple(path for path in request.paths if path != "-")
    found = None
    if all(language_of(path) and not Path(path).is_dir() for path in paths):
        found = _of_files(request._replace(paths=paths))
    if found is None or (request.builds and _has_app(found)):
        from daverify.builds.assembling import of_builds

        found = of_builds(request._replace(paths=paths))
    if "-" in request.paths:
        from daverify.builds.standard_input import read_standard_input

        _add_loose(found.compilations, read_standard_input(request.language))
    if (request.configuration or request.properties) and not any(c.configuration for c in found.compilations):
        reason = "--configuration and -p change nothing, since no MSBuild project is proved"
        found.left_out.append(LeftOut(request.paths[0], reason, "setting"))
    return _with_options(_with_lombok(found), request)


def _has_app(found: Plan) -> bool:
    files = (file for each in found.compilations if each.language == "csharp" for file in each.sources)
    return any(is_file_based_app(file.source()) for file in files)


def plan_of_file(file: SourceFile, request: Request) -> Plan:
    """A source that is already in memory, with the request's options. No build file is read."""
    return _with_options(Plan("", [Compilation("", file.language, (file,))], [], [], []), request)


def _of_files(request: Request) -> Plan:
    root = absolute(request.root) if request.root else default_root(request.paths or ["."])
    files, unreadable = find_sources(request.paths, root, request.exclude)
    compilations = [
        Compilation("", language, tuple(file for file in files if file.language == language))
        for language in sorted({file.language for file in files})
    ]
    excluded = [path for path in request.paths if is_excluded(path, request.exclude)]
    left_out = [LeftOut(path, "it matches --exclude", "file") for path in excluded]
    return Plan(str(root), compilations, left_out, [Problem(file, 1, 1, why) for file, why in unreadable], [])


def _add_loose(compilations: list[Compilation], file: SourceFile) -> None:
    for index, compilation in enumerate(compilations):
        if (compilation.name, compilation.language) == ("", file.language):
            if any(other.label == file.label for other in compilation.sources):
                raise RequestError(f"standard input is called {file.label}, and so is another file")
            compilations[index] = compilation._replace(sources=(*compilation.sources, file))
            return
    compilations.append(Compilation("", file.language, (file,)))


def _with_lombok(found: Plan) -> Plan:
    if all(compilation.language != "java" for compilation in found.compilations):
        return found
    from daverify.builds.lombok import LombokFiles

    files = LombokFiles(Path(found.root))
    compilations = [
        each._replace(lombok=files.of(file.label for file in (*each.sources, *each.context)))
        if each.language == "java"
        else each
        for each in found.compilations
    ]
    unread = [LeftOut(path, "Lombok's settings cannot be read", "setting") for path in sorted(files.unread)]
    return found._replace(
        compilations=compilations,
        left_out=[*found.left_out, *unread],
        build_files=sorted({*found.build_files, *files.read}),
    )


def _with_options(found: Plan, request: Request) -> Plan:
    encoding = _codec(request.encoding) if request.encoding else None
    versions: dict[str, str] = {}
    libraries: dict[str, list[str]] = {}
    if request.language_version:
        from daverify.builds.options import chosen_versions

        versions = chosen_versions(request.language_version, {each.language for each in found.compilations})
    if request.references:
        from daverify.builds.libraries import given_libraries

        libraries = given_libraries(request.references)

    def decoded(files: tuple[SourceFile, ...]) -> tuple[SourceFile, ...]:
        return tuple(file._replace(encoding=encoding) for file in files) if encoding else files

    compilations = [
        each._replace(
            sources=decoded(each.sources),
            context=decoded(each.context),
            symbols=tuple(sorted({*each.symbols, *request.symbols})),
            build_symbols=tuple(sorted(each.symbols)),
            unproved=tuple(one._replace(symbols=one.symbols.union(request.symbols)) for one in each.unproved),
            language_version=versions.get(each.language, each.language_version),
            libraries=tuple(dict.fromkeys([*libraries.get(each.language, ()), *each.libraries])),
        )
        for each in found.compilations
    ]
    return found._replace(compilations=compilations)


def _codec(name: str) -> str:
    from daverify.source.encodings import codec_of

    try:
        return codec_of(name)
    except ValueError as error:
        raise RequestError(str(error)) from None
