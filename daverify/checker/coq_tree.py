"""Turns the `tree` of a certificate into a term of specs/coq/Syntax.v. Needs only the standard library.

No text of the certificate is copied into the term. A word selects one of the constructors below, and a
variable or a label becomes a number that is counted here.
"""

import re
from collections.abc import Mapping
from typing import Any, NamedTuple

MOST_WORDS = 1_000_000
# Coq reads a term by recursion, so a deep or long one is cut into definitions.
_MOST_DEPTH = 40
_MOST_LISTED = 200

TOKEN = re.compile(r"[()]|[^\s()]+")
PLACE = re.compile("@([0-9]+/)?([0-9]+:[0-9]+|IL_[0-9a-f]+)")
_RANGE = re.compile(r"(\S+)(?: \.\. (\S+))?")
_FOREIGN = "its tree belongs to another method"
_NO_LABEL = 1
_SKIP, _ALWAYS = "(Block nil)", "(Constant true)"
_ATOMS = {"?": "(Operation nil)", "true": _ALWAYS, "false": "(Constant false)"}
_SETS = {"read", "assign", "let", "declare", "finals", "own", "out"}

# The constructor, its number of labels, its least number of nodes, and the defaults of further nodes.
_FIXED: dict[str, tuple[str, int, int, tuple[str, ...]]] = {
    "not": ("Not {}", 0, 1, ()),
    "and": ("And {} {}", 0, 2, ()),
    "or": ("Or {} {}", 0, 2, ()),
    "conditional": ("Conditional {} {} {}", 0, 3, ()),
    "then": ("Then {} {}", 0, 2, ()),
    "if": ("If {} {} {}", 0, 2, (_SKIP,)),
    "while": ("Loop true {} {} {} {} {}", 2, 2, (_SKIP,)),
    "do-while": ("Loop false {} {} {} {} {}", 2, 2, (_SKIP,)),
    "label": (f"Labelled {{}} {_SKIP}", 1, 0, ()),
    "goto": ("Goto {}", 1, 0, ()),
    "break": ("Break {}", 1, 0, ()),
    "continue": ("Continue {}", 1, 0, ()),
    "yield": ("Yield {} {}", 1, 0, (_ATOMS["?"],)),
    "throw": (f"Throw {_SKIP}", 0, 0, ()),
    "try-finally": ("TryFinally {} {}", 0, 2, ()),
    "call": ("Call {} true", 1, 0, ()),
    "delegate": ("Call {} false", 1, 0, ()),
    "suspend": ("Suspend", 0, 0, ()),
}

# Rules that prove methods which go wrong, each with its rule set. Faults.v has an execution against each.
_UNDEMANDED = "Fruja's rules demand nothing of an `out` parameter at an exit"
_GUARD = "a case starts from the switch's value, although a failed guard may have assigned a final"
UNSOUND_RULES = {_UNDEMANDED: "fruja", _GUARD: "java"}

Site = tuple[str, frozenset[int]]


class TreeError(Exception):
    """The text is no tree, or not that of this certificate."""


class TooLargeError(Exception):
    pass


class Term(NamedTuple):
    """`method` has the Coq type `method`, once each of `parts` is defined as `p0`, `p1` and so on."""

    method: str
    parts: tuple[str, ...]


class _Item(NamedTuple):
    """A finished form. `kind` is "node", "word", or the head of a form that is no node."""

    kind: str
    text: str
    depth: int = 0
    variables: tuple[int, ...] = ()


def term_of(document: Mapping[str, Any], trusting: str | None = None) -> Term:
    """The tree must have the certificate's method, variables, finals, reads and stores, and no others.

    `trusting` one of the `UNSOUND_RULES`, the term lacks the demands that this rule overlooks.
    """
    if not isinstance(text := document.get("tree"), str):
        raise TreeError("it has no tree")
    heading = text.removesuffix(without_heading(text))
    if heading and heading.split() != [";", *document["method"].split()]:
        raise TreeError(f"{_FOREIGN}: {heading[1:].strip():.100}")
    reader = Reader(document["variables"].split(), trusting)
    term = reader.read(without_heading(text))
    if reader.finals != reader.listed(document.get("finals", "")):
        raise TreeError(f"{_FOREIGN}: the finals differ")
    for key, found in (("reads", reader.reads), ("stores", reader.stores)):
        if odd := found ^ {(row["at"], reader.listed(row["needs"])) for row in document.get(key, ())}:
            raise TreeError(f"{_FOREIGN}: the {key} differ at {min(odd)[0]}")
    return term


def without_heading(text: str) -> str:
    return text.partition("\n")[2] if text.startswith(";") else text


class Reader:
    """Variable `i` of `names` is the number `i + 1`."""

    def __init__(self, names: list[str], trusting: str | None = None) -> None:
        self.numbers = {name: number for number, name in enumerate(names, 1)}
        self.spellings = {name.replace("(", "[").replace(")", "]"): n for name, n in self.numbers.items()}
        self.trusting = trusting
        self.labels = {"-": _NO_LABEL}
        self.parts: list[str] = []
        self.words = 0
        self.finals: frozenset[int] = frozenset()
        self.reads: set[Site] = set()
        self.stores: set[Site] = set()
        self.open_cases = 0
        self.stored_by_guards: set[int] = set()

    def listed(self, text: str) -> frozenset[int]:
        """A set as the rest of the certificate writes it."""
        if re.fullmatch("0x[0-9a-f]+", text):
            self.count(len(text))
            bits = reversed(f"{int(text, 16):b}")
            return frozenset(number for number, bit in enumerate(bits, 1) if bit == "1")
        return frozenset(self.named(text, self.numbers))

    def named(self, text: str, numbers: dict[str, int]) -> tuple[int, ...]:
        """Names, where `a .. d` stands for the variables from `a` to `d`."""
        found: list[int] = []
        for first, last in _RANGE.findall(text):
            try:
                run = range(numbers[first], numbers[last or first] + 1)
            except KeyError as error:
                raise TreeError(f"{_FOREIGN}: there is no variable {error!s:.60}") from None
            self.count(len(run[1:]))
            found += run
        return tuple(found)

    def read(self, text: str) -> Term:
        stack: list[list[_Item]] = [[]]
        for token in TOKEN.finditer(text):
            self.count(1)
            if token[0] == "(":
                stack.append([])
            elif token[0] != ")":
                self.open_cases += token[0] == "case" and not stack[-1]
                stack[-1].append(_Item("word", token[0]))
            elif len(stack) > 1:
                items = stack.pop()
                stack[-1].append(self.form(items))
            else:
                raise TreeError("its tree has an unmatched )")
        if len(stack) > 1 or [item.kind for item in stack[0]] != ["routine"]:
            raise TreeError("its tree is not one complete (routine ...)")
        return Term(stack[0][0].text, tuple(self.parts))

    def count(self, words: int) -> None:
        self.words += words
        if self.words > MOST_WORDS:
            raise TooLargeError(f"its tree has more than {MOST_WORDS:,} words")

    def form(self, items: list[_Item]) -> _Item:
        if not items or items[0].kind != "word":
            raise TreeError("its tree has a form without a name")
        head, rest = items[0].text, items[1:]
        if head in _SETS:
            return self.set_form(head, rest)
        try:
            kind, text = self.compound(head, rest)
        except (ValueError, IndexError):
            raise TreeError(f"its tree has a malformed ({head[:40]} ...)") from None
        depth = max(item.depth for item in items) + len(rest) // 4 + 1
        variables = tuple(n for item in rest for n in item.variables) if kind == "exit" else ()
        if depth > _MOST_DEPTH and kind != "exit":
            return _Item(kind, self.define(text))
        return _Item(kind, f"({text})", depth, variables)

    def define(self, text: str) -> str:
        self.parts.append(text)
        return f"p{len(self.parts) - 1}"

    def sequence(self, texts: list[str]) -> str:
        tail = "nil"
        while len(texts) > _MOST_LISTED:
            tail = self.define(" :: ".join([*texts[-_MOST_LISTED:], tail]))
            del texts[-_MOST_LISTED:]
        return f"({' :: '.join([*texts, tail])})" if texts else tail

    # Variables

    def set_form(self, head: str, items: list[_Item]) -> _Item:
        if any(item.kind != "word" for item in items):
            raise TreeError(f"its tree has a malformed ({head} ...)")
        words = [item.text for item in items]
        place = words.pop()[1:] if words and PLACE.fullmatch(words[-1]) else "no place"
        numbers = self.named(" ".join(words), self.spellings)
        if head in ("finals", "own", "out"):
            if head == "finals":
                self.finals = frozenset(numbers)
            return _Item(head, "", 0, numbers)
        listed, depth = self.variables(numbers), len(numbers) // 4
        if head == "read":
            self.reads.add((place, frozenset(numbers)))
            return _Item("read", f"(Read {listed})", depth, numbers)
        if head != "declare" and (stored := self.finals.intersection(numbers)):
            self.stores.add((place, stored))
            if self.open_cases:
                self.stored_by_guards |= stored
        text = {"assign": f"Assign {listed} {_SKIP}", "let": f"Initialise {listed}"}.get(head)
        return _Item("node", f"({text or f'Declare {listed}'})", depth)

    def variables(self, numbers: tuple[int, ...]) -> str:
        return self.sequence(list(map(str, numbers)))

    # Everything else. A part of the wrong kind raises ValueError, and a missing one IndexError.

    def label(self, item: _Item) -> int:
        if item.kind != "word" or not re.fullmatch("[0-9]+|-", item.text):
            raise ValueError
        return self.labels.setdefault(item.text, len(self.labels) + 1)

    def node(self, item: _Item) -> str:
        if item.kind in ("node", "read"):
            return item.text
        if item.kind != "word" or item.text not in _ATOMS:
            raise ValueError
        return _ATOMS[item.text]

    def block(self, items: list[_Item]) -> str:
        return f"(Block {self.sequence(list(map(self.node, items)))})"

    def all_of(self, kind: str, items: list[_Item]) -> list[str]:
        if any(item.kind != kind for item in items):
            raise ValueError
        return [item.text for item in items]

    def routine(self, items: list[_Item]) -> str:
        own = items.pop(0).variables if items and items[0].kind == "own" else ()
        outputs = items.pop(0).variables if items and items[0].kind == "out" else ()
        checks = items.pop().variables if items and items[-1].kind == "exit" else ()
        sets = own, () if self.trusting == _UNDEMANDED else outputs, checks
        return f"(Routine {' '.join(map(self.variables, sets))} {self.block(items)})"

    def compound(self, head: str, items: list[_Item]) -> tuple[str, str]:
        if head in _FIXED:
            pattern, labels, least, defaults = _FIXED[head]
            nodes = list(map(self.node, items[labels:]))
            if not least <= len(nodes) <= least + len(defaults):
                raise ValueError
            nodes += defaults[len(nodes) - least :]
            return "node", pattern.format(*[self.label(items[index]) for index in range(labels)], *nodes)
        match head:
            case "do":
                return "node", self.block(items)[1:-1]
            case "yielding" | "breakable":
                name = "Yielding" if head == "yielding" else "Breakable"
                return "node", f"{name} {self.label(items[0])} {self.block(items[1:])}"
            case "switch" | "exhaustive-switch":
                exhaustive = "false" if head == "switch" else "true"
                sections = self.sequence(self.all_of("section", items[1:]))
                return "node", f"Switch {exhaustive} {self.label(items[0])} {_SKIP} {sections}"
            case "section":
                count = sum(item.kind == "case" for item in items)
                cases = self.sequence(self.all_of("case", items[:count]))
                return "section", f"Section {cases} {self.block(items[count:])}"
            case "case":
                self.open_cases -= 1
                is_target = items and items[0].kind == "word" and items[0].text not in _ATOMS
                target = f"(Some {self.label(items.pop(0))})" if is_target else "None"
                [test] = list(map(self.node, items)) or [_ALWAYS]
                return "case", f"Case {target} {test}"
            case "try":
                catches = self.sequence(self.all_of("catch", items[1:]))
                return "node", f"TryCatch {self.node(items[0])} {catches}"
            case "catch":
                return "catch", f"Catch {self.node(items[0])} {self.block(items[1:])}"
            case "return":
                self.all_of("read", items)
                checks = tuple(number for item in items for number in item.variables)
                return "node", f"Return {_SKIP} {self.variables(checks)}"
            case "exit":
                self.all_of("read", items)
                return "exit", ""
            case "lambda":
                return "node", f"Closure {self.routine(items)}"
            case "function":
                return "node", f"LocalFunction {self.label(items[0])} {self.routine(items[1:])}"
            case "routine":
                if items and items[0].kind == "finals":
                    del items[0]
                finals = self.finals - self.stored_by_guards if self.trusting == _GUARD else self.finals
                return "routine", f"Method {self.variables(tuple(sorted(finals)))} {self.routine(items)}"
        raise TreeError(f"its tree has the form {head!r:.40}, which the theorem does not cover")
