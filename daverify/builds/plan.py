"""From paths, which may name files, folders and builds, to the compilations of a run."""

from daverify.builds.model import Compilation, LeftOut, Plan, Problem, Request
from daverify.source.discovery import absolute, default_root, find_sources


def plan(request: Request) -> Plan:
    sources, symbols = list[str](), set(request.symbols)
    left_out, problems = list[LeftOut](), list[Problem]()
    for path in request.paths:
        if not path.lower().endswith(".csproj"):
            sources.append(path)
            continue
        from daverify.builds.project import ProjectError, read_project

        try:
            project = read_project(path)
        except ProjectError as error:
            problems.append(Problem(path, error.line, error.column, error.message))
            continue
        sources += project.sources
        symbols.update(project.symbols)
        left_out += [LeftOut(path, remark, "setting") for remark in project.remarks]
    root = absolute(request.root) if request.root else default_root([*request.paths, *sources])
    files, unreadable = find_sources(sources, root, request.exclude)
    problems += [Problem(shown, 1, 1, message) for shown, message in unreadable]
    compilations = [
        Compilation(
            "",
            language,
            tuple(file._replace(encoding=request.encoding) for file in files if file.language == language),
            symbols=tuple(sorted(symbols)),
            language_version=request.language_version,
            libraries=request.references,
        )
        for language in sorted({file.language for file in files})
    ]
    return Plan(str(root), compilations, left_out, problems, [])
