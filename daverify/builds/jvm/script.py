"""A Gradle script in Groovy or Kotlin, as a flat list of statements. Nothing in it is run."""

import re
from itertools import dropwhile
from typing import NamedTuple

from daverify.builds.disk import name_of
from daverify.builds.reading import quoted

_TOKEN = re.compile(
    r"""(?P<skip>[ \t]+|\\\n|//.*|/\*(?s:.*?)(?:\*/|\Z))
    |(?P<text>'''(?s:.*?)(?:'''|\Z)|\"\"\"(?s:.*?)(?:\"\"\"|\Z)
        |'(?:[^'\\\n]|\\.)*+'?|"(?:\$\{[^{}\n]*\}|[^"\\\n]|\\.)*+"?)
    |(?P<word>\w+)
    |(?P<mark>\+=|->|[=!]=|(?s:.))""",
    re.VERBOSE,
)
_MOST_DEPTH = 100
# Words that only fetch the thing that their argument names, or make it.
_CREATING = {"create", "register", "maybeCreate", "creating", "registering"}
_LOOKUPS = {*_CREATING, "getByName", "findByName", "named", "getAt", "get", "getting", "existing"}
_DECLARING = {"def", "val", "var", "const", "private", "final", "String", "int", "SourceSet", "JavaCompile"}
_FILLERS = {"configure", "it", "with", "the", "run", "also", "let", "tap", "extensions", "getByType", "this"}
_EVERY = {"configureEach", "all", "each", "forEach"}
_CONDITIONS = {"if", "else", "for", "while", "switch", "when", "try", "catch", "eachDir"}
_FILTERS = {"matching", "findAll", "find", "whenObjectAdded", "collect", "map", "eachWithIndex"}
_COLLECTIONS = ("sourceSets", "suites", "subprojects", "allprojects", "tasks", "JavaCompile")
_SYNONYMS = {
    "SourceSetContainer": "sourceSets",
    "getSourceSets": "sourceSets",
    "JavaPluginExtension": "java",
    "TestingExtension": "testing",
}
_CONSTANTS = {"SourceSet.MAIN_SOURCE_SET_NAME": "main", "SourceSet.TEST_SOURCE_SET_NAME": "test"}
COMPILE_TASK = re.compile(r"compile(\w*)Java")
UNSURE, ANY, CREATES = "?", "*", "+"


class Statement(NamedTuple):
    """`sourceSets { main.java.srcDir 'x' }` has the path sourceSets, main, java, srcDir and the value 'x'.

    A string in the path keeps no quotes. `UNSURE` stands for a condition, a loop or a block that is not
    understood, `ANY` for each member of a collection, and `CREATES` ends a path that makes an unknown member.
    """

    path: tuple[str, ...]
    assigns: bool
    value: tuple[str, ...]
    file: str
    line: int
    opens_block: bool = False

    @property
    def place(self) -> str:
        words = [word for word in self.path if word not in (UNSURE, ANY, CREATES)]
        written = f"{''.join(words[-1:])} {''.join(self.value)}{' {...}' * self.opens_block}"
        return f"{quoted(written)} at {name_of(self.file)}:{self.line}"


def is_text(token: str) -> bool:
    return token.startswith(("'", '"'))


def bare(token: str) -> str:
    return token.strip("'\"")


_Path = tuple[str, ...]


class _Flattener:
    def __init__(self, file: str) -> None:
        self._file = file
        self.found: list[Statement] = []
        # For each open block, its path and how many round and square brackets were open around it.
        self._blocks: list[tuple[_Path, int]] = [((), 0)]
        # What a variable or a closure's parameter stands for, and in how many blocks it was declared.
        self._aliases: dict[str, tuple[_Path, int]] = {}
        self._last: _Path = ()
        self._tokens: list[str] = []
        self._start, self._depth = 1, 0

    def take(self, token: str, line: int) -> None:
        tokens = self._tokens
        if token == "{":
            self._blocks.append((self.finish(opens_block=True), self._depth))
            self._depth = 0
        elif token == "}":
            self.finish()
            self._last, self._depth = self._blocks.pop() if len(self._blocks) > 1 else ((), 0)
            self._aliases = {
                name: each for name, each in self._aliases.items() if each[1] <= len(self._blocks)
            }
        elif token == "->" and 0 < len(tokens) <= 3 and tokens[0].isidentifier() and tokens[0] != "else":
            name = tokens[0] if ":" in tokens else tokens[-1]
            self._aliases[name] = self._blocks[-1][0], len(self._blocks)
            tokens.clear()
        elif token not in ("\n", ";"):
            self._start = self._start if tokens else line
            self._depth += (token in ("(", "[")) - (token in (")", "]"))
            tokens.append(token)
        elif self._depth <= 0 and not (token == "\n" and _goes_on(tokens)):
            self.finish()

    def finish(self, *, opens_block: bool = False) -> _Path:
        tokens, self._tokens = [token for token in self._tokens if token != "`"], []
        declares = False
        while len(tokens) > 1 and tokens[0] in _DECLARING and tokens[1].isidentifier():
            declares, tokens = True, tokens[1:]
        if declares and ":" in tokens[1:2] and "=" in tokens:
            tokens = [tokens[0], *tokens[tokens.index("=") :]]
        if not tokens:
            return self._blocks[-1][0]
        path, rest = self._path(tokens)
        if declares and rest[:1] in (["="], ["by"]):
            named, more = self._path(rest[1:])
            if rest[0] == "by" and not _LOOKUPS.isdisjoint(rest):
                named, more = (*named[: len(named) - ("JavaCompile" in rest)], tokens[0]), []
                named += ("JavaCompile",) * ("JavaCompile" in rest)
            if not more and any(word in _COLLECTIONS or COMPILE_TASK.fullmatch(word) for word in named):
                self._aliases[tokens[0]] = named, len(self._blocks)
                path, rest = named, []
            else:  # A local variable is known by its bare name.
                path = (tokens[0],)
        value = tuple(rest[rest[:1] in (["="], ["+="]) :])
        self._last = path = path[:_MOST_DEPTH]
        self.found.append(Statement(path, rest[:1] == ["="], value, self._file, self._start, opens_block))
        if opens_block and rest and "configure" in tokens[:1]:  # Its arguments have a closure.
            return (*path, "allprojects", UNSURE)
        return (*path, *_unsure(rest)) if opens_block and rest else path

    def _path(self, tokens: list[str]) -> tuple[_Path, list[str]]:
        outer = self._blocks[-1][0]
        if tokens[:1] in (["."], [")"]):  # It goes on with what came before a closure or a line break.
            outer, tokens = (*self._last, UNSURE), list(dropwhile(").".__contains__, tokens))
        elif tokens[1:2] in (["."], []) and tokens and tokens[0] in self._aliases:
            outer, tokens = self._aliases[tokens[0]][0], tokens[2:]
        return _head(outer, tokens)


def statements(script: str, file: str) -> list[Statement]:
    flattener, line = _Flattener(file), 1
    for match in _TOKEN.finditer(script):
        if match.lastgroup != "skip":
            flattener.take(match[0], line)
        line += match[0].count("\n")
    flattener.finish()
    return flattener.found


def _goes_on(tokens: list[str]) -> bool:
    """Whether a statement that has these tokens so far cannot end at a line break."""
    if tokens[:1] == ["else"]:
        tokens = tokens[1:] or ["."]
    is_header = bool(tokens) and tokens[0] in _CONDITIONS and _group_end(tokens, 1) == len(tokens)
    return is_header or tokens[-1:] in ([","], ["+"], ["="], ["."])


def _group_end(tokens: list[str], start: int) -> int:
    """Where the brackets that open here end. That is `start` if none do."""
    depth = 0
    for index in range(start, len(tokens)) if tokens[start : start + 1] in (["("], ["["]) else ():
        if not (depth := depth + (tokens[index] in ("(", "[")) - (tokens[index] in (")", "]"))):
            return index + 1
    return start


def _unsure(tokens: list[str]) -> _Path:
    """The path of a block after these tokens, which may be run for whatever they mention."""
    if not {"subprojects", "allprojects", "childProjects"}.isdisjoint(tokens) or "project(" in "".join(
        tokens
    ):
        return "allprojects", UNSURE
    return (UNSURE, "JavaCompile") if any(map(COMPILE_TASK.fullmatch, tokens)) else (UNSURE,)


def _head(outer: _Path, tokens: list[str]) -> tuple[_Path, list[str]]:
    """The dotted name that a statement starts with, and the rest."""
    path, position = list(outer), 0
    if tokens[:1] == ["task"] and tokens[1:] and tokens[1] != ".":
        name = bare(tokens[2] if tokens[1] == "(" and tokens[2:] else tokens[1])
        return (*outer, "tasks", name, *["JavaCompile"] * ("JavaCompile" in tokens)), []
    if len(tokens) == 1 and is_text(tokens[0]):
        return (*outer, *([UNSURE, ANY, CREATES] if "$" in tokens[0] else [bare(tokens[0])])), []
    while position < len(tokens) and (word := tokens[position]).isidentifier():
        position += 1
        if word in _CONDITIONS:
            end = _group_end(tokens, position)
            path += _unsure(tokens[position:end]) if word == "for" else [UNSURE]
            position = end
            continue
        kinds = []
        if tokens[position : position + 3 : 2] == ["<", ">"]:
            kinds, position = [tokens[position + 1]], position + 3
        end = _group_end(tokens, position)
        is_last = tokens[end : end + 1] not in (["."], ["?"], ["["])
        arguments = tokens[position + 1 : end - 1] if end > position else []
        words = _words(path, word, kinds, arguments, tokens[position : position + 1] == ["["], is_last)
        path += [_SYNONYMS.get(each, each) for each in ([word] if words is None else words)]
        position = position if words is None else end
        if tokens[position : position + 1] == ["["] and (end := _group_end(tokens, position)) > position:
            path, position = path + _member(tokens[position + 1 : end - 1]), end
        position += tokens[position : position + 2] == ["?", "."]
        if tokens[position : position + 1] != ["."]:
            break
        position += 1
    return tuple(path), tokens[position:]


def _words(
    path: list[str], word: str, kinds: list[str], arguments: list[str], is_index: bool, is_last: bool
) -> list[str] | None:
    """What a word with its arguments adds to a path, or None if those are the statement's value."""
    kinds = kinds or [each for each in arguments if each in ("JavaCompile", "JvmTestSuite", *_SYNONYMS)]
    if word in _LOOKUPS:
        is_named = bool(arguments) and word not in ("creating", "registering", "getting", "existing")
        member = _member(arguments) if is_named else []
        return member + [CREATES] * (word in _CREATING and ANY in member) + kinds
    if word == "withType":
        return [word, *(kinds or arguments[:1])]
    if word == "configure" and arguments and not kinds:
        return _configured(arguments)
    if word in _FILLERS or (word == "apply" and not arguments and is_last and _is_about_sources(path)):
        return kinds
    if word in _EVERY and not arguments:
        is_collection = bool(path) and path[-1] in _COLLECTIONS
        if is_collection or word in ("all", "configureEach"):
            return [ANY] * (path[-1:] in (["sourceSets"], ["suites"]) or "suites" in path[-3:-2])
        return [UNSURE]
    if word in _FILTERS:
        return [UNSURE, *[ANY] * (path[-1:] == ["sourceSets"])]
    if not arguments or (kinds and path[-1:] == ["suites"]):
        return [word, *kinds]
    if word == "project" and ANY in _member(arguments):
        return ["allprojects", UNSURE]
    names_member = word in ("project", "withId", "withPlugin") or (
        is_index and word in (*_COLLECTIONS, "extra", "ext")
    )
    return [word, *_member(arguments)] if names_member or not is_last else None


def _is_about_sources(path: list[str]) -> bool:
    return any(word in ("sourceSets", "suites") or COMPILE_TASK.fullmatch(word) for word in path)


def _member(arguments: list[str]) -> list[str]:
    first = arguments[: arguments.index(",")] if "," in arguments else arguments
    if len(first) == 1 and is_text(first[0]) and "$" not in first[0]:
        return [bare(first[0])]
    return [_CONSTANTS["".join(first)]] if "".join(first) in _CONSTANTS else [UNSURE, ANY]


def _configured(arguments: list[str]) -> list[str]:
    """For `configure(...)`. Several projects are joined by commas."""
    words = [each for each in arguments if each not in ("(", ")", "[", "]", ",", "listOf")]
    if words in (["subprojects"], ["allprojects"]):
        return words
    if set(words[::2]) == {"project"} and all(is_text(each) and "$" not in each for each in words[1::2]):
        return ["project", ",".join(map(bare, words[1::2]))]
    return list(_unsure([*arguments, *["allprojects"] * (not any(map(COMPILE_TASK.fullmatch, arguments)))]))
