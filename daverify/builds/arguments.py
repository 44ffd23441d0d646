"""`@FILE`: the arguments of one call of csc or javac, as that compiler reads them."""

import os
import re
from collections.abc import Iterator
from pathlib import Path

from daverify.builds.disk import exists, folder_of, full, has_wildcard, isfile, name_of, stem_of
from daverify.builds.libraries import jars_in
from daverify.builds.reading import BuildError, Reading, Target, quoted
from daverify.ir.warnings import FIRST_LEVEL, WARNINGS, WarningLevel, warnings_in
from daverify.source.languages import language_of

_MOST_FILES = 100
_JAVAC_WORD = re.compile(
    r"""\s+|\#.*|((?:[^\s"']|"(?:[^"\\\n]|\\\n|\\.)*+"?|'(?:[^'\\\n]|\\\n|\\.)*+'?)++)""",
)
_JAVAC_QUOTE = re.compile(r""""((?:[^"\\]|\\.)*+)"?|'((?:[^'\\]|\\.)*+)'?""", re.DOTALL)
_JAVAC_ESCAPES = {"n": "\n", "r": "\r", "t": "\t", "f": "\f"}
_JAVAC_PATHS = {"-cp", "-classpath", "--class-path", "-bootclasspath", "--boot-class-path"}
_JAVAC_MODULES = {"-p", "--module-path", "--upgrade-module-path"}
_JAVAC_PROCESSORS = {"-processor", "-processorpath", "--processor-path", "--processor-module-path"}
_JAVAC_WITH_VALUE = {
    *_JAVAC_PATHS,
    *_JAVAC_MODULES,
    *_JAVAC_PROCESSORS,
    *("-sourcepath", "--source-path", "--module-source-path", "-m", "--module", "--system", "-encoding"),
    *("--release", "-source", "--source", "-target", "--target", "-d", "-s", "-h", "-profile", "-extdirs"),
    *("-endorseddirs", "--add-modules", "--limit-modules", "--add-exports", "--add-reads", "--add-opens"),
    *("--patch-module", "--module-version", "-Xmaxerrs", "-Xmaxwarns", "-Xstdout"),
}


def read_arguments(reading: Reading, files: list[str], sources: list[str]) -> list[Target]:
    """A file that names sources is one call. Files of options, and the other `sources`, add to each."""
    languages: dict[str, str | None] = {}
    for file in files:
        with reading.attempt(file, ""):
            languages[file] = _language_of(reading, file)
    options = [file for file, language in languages.items() if language is None]
    calls = {file: language for file, language in languages.items() if language}
    if options and not calls:
        calls = {options[0]: next(filter(None, map(language_of, sources)), "csharp")}
    targets = []
    for file, language in calls.items():
        with reading.attempt(file, ""):
            target = Target(file, language)
            parts = [each for each in languages if each == file or each in options]
            (_read_javac if language == "java" else _read_csc)(reading, target, parts)
            target.sources += [path for path in sources if language_of(path) == language]
            if not target.sources:
                raise BuildError(file, "it names no .cs or .java file")
            targets.append(target)
    return targets


def _language_of(reading: Reading, file: str) -> str | None:
    """That of the sources which the file names."""
    if any(word.endswith(".java") and not word.startswith("-") for word in _javac_words(reading.text(file))):
        return "java"
    words = [_bare(word).lower() for word in _csc_words(reading, file, [])]
    return (
        "csharp" if any(word.endswith(".cs") or word[1:].startswith("recurse:") for word in words) else None
    )


def _base(reading: Reading, file: str, words: list[str]) -> str:
    """The compilers start from the current folder. If the sources are not there, look further."""
    sources = [word for word in words if word.lower().endswith((".cs", ".java")) and not has_wildcard(word)]
    bases = [str(Path.cwd()), full(str(Path.cwd()), reading.request.root or ""), folder_of(file)]
    return max(bases, key=lambda base: sum(exists(reading.disk.locate(base, word)) for word in sources[:20]))


def _csc_words(reading: Reading, file: str, opened: list[str]) -> Iterator[str]:
    """With their quotes, which also keep the items of a list together."""
    opened.append(file)
    if len(opened) > _MOST_FILES:
        raise BuildError(file, f"more than {_MOST_FILES} argument files include each other")
    for line in reading.text(file).split("\n"):
        for word in re.findall(r'(?:\\\\|\\"|[^\s"]|"(?:\\\\|\\"|[^"])*+"?)++', line):
            if word.startswith("#"):
                break
            if word.startswith(("@", '"@')):
                yield from _csc_words(reading, reading.disk.locate(folder_of(file), _bare(word)[1:]), opened)
            else:
                yield word


def _bare(word: str) -> str:
    return word.replace('"', "")


def _read_csc(reading: Reading, target: Target, files: list[str]) -> None:
    words = [word for file in files for word in _csc_words(reading, file, [])]
    apply_csc_words(reading, target, words, _base(reading, target.file, list(map(_bare, words))))


def apply_csc_file(reading: Reading, target: Target, file: str, base: str) -> None:
    """Adds what a build's own response file says."""
    apply_csc_words(reading, target, list(_csc_words(reading, file, [])), base)


def apply_csc_words(reading: Reading, target: Target, words: list[str], base: str) -> None:
    disk, references, folders = reading.disk, list[str](), [base]
    for word in words:
        option = re.fullmatch(
            r"[-/]([\w?]+)[+-]?(?::(.*))?", word[1:-1] if word[:2] in ('"-', '"/') else word
        )
        if not option:
            written = _bare(word)
            target.sources += (
                disk.glob(base, written) if has_wildcard(written) else [disk.locate(base, written)]
            )
            continue
        name, value = option[1].lower(), _bare(option[2] or "")
        items = list(map(_bare, re.findall(r'(?:[^",;]|"[^"]*"?)+', option[2] or "")))
        if name in ("d", "define"):
            target.symbols.update(filter(str.isidentifier, re.split(r"[;,\s]+", value)))
        elif name in ("r", "reference", "l", "link", "addmodule"):
            references += items
        elif name == "lib":
            folders += [disk.locate(base, item) for item in items]
        elif name == "langversion":
            target.set_version(value)
        elif name == "codepage":
            target.set_encoding(value)
        elif name == "recurse":
            folder, _, pattern = value.replace("\\", "/").rpartition("/")
            target.sources += disk.glob(base, f"{folder or '.'}/**/{pattern}", ".cs")
        elif name in ("a", "analyzer"):
            target.generators += [stem_of(full(base, item)) for item in items]
        elif name == "out":
            target.assembly = stem_of(full(base, value))
        elif name == "checked":
            target.checks_overflow = not word.endswith("-")
        elif name == "warnaserror":
            level: WarningLevel = "note" if word.partition(":")[0].endswith("-") else "error"
            _set_level(target, warnings_in(value) if value else WARNINGS, level)
        elif name == "nowarn":
            _set_level(target, warnings_in(value), "off")
        elif name in ("w", "warn") and value.isdecimal() and float(value) < FIRST_LEVEL:
            _set_level(target, WARNINGS, "off")
    for written in references:
        alias, _, path = written.partition("=") if re.match(r"\w+=", written) else ("global", "", written)
        if alias != "global":
            target.lacks(written, "has an alias, and is not read")
        elif found := next(filter(isfile, (disk.locate(folder, path) for folder in folders)), None):
            target.libraries.append(found)
        else:
            target.lacks(written)


def _set_level(target: Target, codes: frozenset[str], level: WarningLevel) -> None:
    """A warning that is off stays off, whatever the order of the options."""
    levels = dict(target.warnings)
    levels |= {code: level for code in codes if levels.get(code) != "off"}
    target.warnings = tuple(sorted(levels.items()))


def _javac_words(text: str) -> list[str]:
    def unescaped(found: re.Match[str]) -> str:
        return "" if found[1] is None else _JAVAC_ESCAPES.get(found[1], found[1])

    def unquoted(found: re.Match[str]) -> str:
        return re.sub(r"\\\n\s*|\\(.)", unescaped, found[1] or found[2] or "")

    return [_JAVAC_QUOTE.sub(unquoted, word) for word in _JAVAC_WORD.findall(text) if word]


def _read_javac(reading: Reading, target: Target, files: list[str]) -> None:
    words = [word for file in files for word in _javac_words(reading.text(file))]
    disk, base, pending = reading.disk, _base(reading, target.file, words), iter(words)
    options: dict[str, str] = {}
    for word in pending:
        name, equals, value = word.partition("=") if word.startswith("--") else (word, "", "")
        if name in _JAVAC_WITH_VALUE:
            options[name] = value if equals else next(pending, "")
        elif word.endswith(".java") and not word.startswith("-"):
            target.sources.append(disk.locate(base, word))
        elif not word.startswith("-"):
            target.note(f"the argument {quoted(word)} is no source, and is not followed")
    target.set_version(options.get("--release") or options.get("-source") or options.get("--source", ""))
    target.set_encoding(options.get("-encoding", ""))
    for name, value in options.items():
        for entry in filter(None, re.split(";" if ";" in value else re.escape(os.pathsep), value)):
            path = disk.locate(base, entry)
            if name in ("-sourcepath", "--source-path", "--module-source-path"):
                target.context += disk.below(path, ".java", hidden=False)
            elif name in _JAVAC_PROCESSORS and "-proc:none" not in words:
                target.generators += name_of(path).split(",")
            elif name in _JAVAC_PATHS | _JAVAC_MODULES or (name == "--system" and entry != "none"):
                if name_of(path) == "*":
                    target.libraries += jars_in(disk, folder_of(path))
                elif not exists(path):
                    target.lacks(entry)
                else:
                    target.libraries += (name in _JAVAC_MODULES and jars_in(disk, path)) or [path]
