"""Ties a certificate's tree, which Coq checks, to its graph, which carries the verdict.

The tree is turned into a graph here, by code that shares nothing with daverify's. The two graphs need not
have the same points, since the tree is pruned. But they must have the same *events* in the same order: the
stores, and the declarations of finals. And at each event and each read they must agree on

    whether any path arrives,
    which variables all paths have assigned, and
    which events can be the last one on a path to it.

The edges that stand for a cautious rule are no part of any run, so they are left out.
"""

from collections import defaultdict
from collections.abc import Callable
from itertools import pairwise
from typing import Any, NamedTuple

from .check import MOST_BITS, Document, Edge, InvalidError, Route, Variables, lacking_on_some_path
from .coq_tree import MOST_WORDS, PLACE, TOKEN, TooLargeError, TreeError, without_heading

# A word, or a list that starts with one.
Form = Any
# A read's place and variables.
Read = tuple[str, int]

_OTHER = "its tree is not that of its graph"


class Step(NamedTuple):
    """An edge. One that is `thrown` leads to a handler."""

    source: int
    target: int
    stores: int = 0
    declares: int = 0
    thrown: bool = False
    through: Route | None = None
    own: int = 0


class Graph(NamedTuple):
    steps: list[Step]
    reads: list[tuple[Read, int]]


class State(NamedTuple):
    """At some point. `last` has bit 0 for the entry, and bit i for the i-th event."""

    lacking: int
    last: int


def compare(document: Document) -> None:
    """Raises `TreeError` if they differ. The tree is one that `coq_tree.term_of` has accepted."""
    try:
        variables = Variables(document)
        events, reads = _observed(_of_certificate(document, variables), variables)
        tree_events, tree_reads = _observed(_Builder(document).graph(), variables)
    except InvalidError as error:
        raise TreeError(f"{_OTHER}: {error}") from None
    if events != tree_events:
        raise TreeError(f"{_OTHER}: the stores differ, or the paths to them")
    for read in sorted(reads.keys() | tree_reads.keys()):
        if reads[read] != tree_reads[read]:
            raise TreeError(f"{_OTHER}: the paths to the read at {read[0]} differ")


def _observed(graph: Graph, variables: Variables) -> tuple[list[object], dict[Read, set[State]]]:
    """The events that some path reaches, each with the state before it, and the states at each read."""
    assigning = [
        Edge(step.source, step.target, step.stores, 0, step.through, step.own) for step in graph.steps
    ]
    lacking = lacking_on_some_path(assigning, variables.all, variables.count)
    taken = [
        step
        for step in graph.steps
        if step.source in lacking and (not step.through or step.through[1] in lacking)
    ]
    events = [step for step in taken if step.stores or step.declares]
    if 3 * len(events) * len(taken) > MOST_BITS:
        raise TooLargeError(f"comparing its tree with its graph takes more than {MOST_BITS:,} bits")
    # The same search finds the last events, if a path "lacks" just the event that it has passed last.
    # Where in its block an exception is thrown is left open, so a handler starts with none.
    passing = [Edge(step.source, step.target, ~(2 << i), 2 << i) for i, step in enumerate(events)]
    passing += [
        Edge(step.source, step.target, gains=~0 if step.thrown else 0)
        for step in taken
        if not step.stores and not step.declares
    ]
    last = lacking_on_some_path(passing, 1, 1 + len(events))
    states = {point: State(lacking[point] & variables.all, last[point]) for point in lacking}
    reads: dict[Read, set[State]] = defaultdict(set)
    for read, point in graph.reads:
        if point in states:
            reads[read].add(states[point])
    return [(event.stores, event.declares, states[event.source]) for event in events], reads


def _of_certificate(document: Document, variables: Variables) -> Graph:
    steps = []
    for row in document["edges"]:
        kind = row.get("why", "").rpartition(" ")[2]
        if kind in ("unreached", "cautious") or "grants" in row:
            continue
        stores, resets, own = [variables.set(row.get(key, "")) for key in ("assigns", "resets", "own")]
        declares, thrown = resets if kind == "declare" else 0, kind in ("catch", "throw")
        through = tuple(row["through"]) if "through" in row else None
        steps.append(Step(row["from"], row["to"], stores, declares, thrown, through, own))
    return Graph(
        steps, [((row["at"], variables.set(row["needs"])), row["point"]) for row in document["reads"]]
    )


class _Scope(NamedTuple):
    """Where the enclosing routine ends, and its `finally` blocks around this place, outermost first."""

    routine_end: int
    finalizers: tuple[Route, ...] = ()


class _Part(NamedTuple):
    """A form that starts at `entry`, and ends at `yes` or `no`. They are one point unless it is tested."""

    form: Form
    entry: int
    yes: int
    no: int
    scope: _Scope


class _Builder:
    """Each rule adds the steps of one form, and returns its parts in the order in which they run."""

    def __init__(self, document: Document) -> None:
        self.text = without_heading(document["tree"])
        names = document["variables"].translate(str.maketrans("()", "[]"))
        self.variables = Variables({"format": document["format"], "variables": names})
        self.finals = Variables(document).set(document.get("finals", ""))
        self.points = 1
        self.steps: list[Step] = []
        self.reads: list[tuple[Read, int]] = []
        # By label. These wait for the end, since a label or a function may come after its use.
        self.targets: dict[str, _Part] = {}
        self.jumps: list[tuple[str, _Part]] = []
        self.functions: dict[str, tuple[Route, int]] = {}
        self.calls: list[tuple[str, _Part]] = []

    def graph(self) -> Graph:
        pending = self.routine(_parse(self.text)[1:], 0, self.point())[::-1]
        while pending:
            part = pending.pop()
            head, *rest = [part.form] if isinstance(part.form, str) else part.form
            if head not in _CONDITIONS and part.yes != part.no:  # It goes either way.
                end = self.point()
                self.steps += [Step(end, part.yes), Step(end, part.no)]
                part = part._replace(yes=end, no=end)
            pending += reversed(_RULES[head](self, part, *rest) or [])
            if len(self.steps) > 4 * MOST_WORDS:
                raise TooLargeError(f"its tree has more than {4 * MOST_WORDS:,} edges")
        self.connect_jumps()
        self.connect_calls()
        return Graph(self.steps, self.reads)

    def point(self) -> int:
        self.points += 1
        return self.points - 1

    def go(self, source: int, *targets: int) -> None:
        self.steps += [Step(source, target) for target in targets]

    def between(self, part: _Part, form: Form, entry: int, end: int) -> _Part:
        return _Part(form, entry, end, end, part.scope)

    def sequence(self, part: _Part, *forms: Form) -> list[_Part]:
        points = [self.point() for _ in forms]
        self.go(part.entry, [*points, part.yes][0])
        ends = pairwise([*points, part.yes])
        return [self.between(part, form, *route) for form, route in zip(forms, ends, strict=True)]

    # Variables

    def set_of(self, words: tuple[str, ...]) -> tuple[int, str]:
        """The variables, and the place that may follow them."""
        place = words[-1][1:] if words and PLACE.fullmatch(words[-1]) else ""
        return self.variables.named(" ".join(words[:-1] if place else words)), place

    def read(self, part: _Part, *words: str) -> None:
        needs, place = self.set_of(words)
        self.reads.append(((place, needs), part.entry))
        self.go(part.entry, part.yes)

    def assign(self, part: _Part, *words: str) -> None:
        self.steps.append(Step(part.entry, part.yes, stores=self.set_of(words)[0]))

    def declare(self, part: _Part, *words: str) -> None:
        self.steps.append(Step(part.entry, part.yes, declares=self.set_of(words)[0] & self.finals))

    def let(self, part: _Part, *words: str) -> list[_Part]:
        return self.sequence(part, ["declare", *words], ["assign", *words])

    # Conditions

    def conditional(self, part: _Part, test: Form, one: Form, other: Form = ("do",)) -> list[_Part]:
        first, second = self.point(), self.point()
        return [
            part._replace(form=test, yes=first, no=second),
            part._replace(form=one, entry=first),
            part._replace(form=other, entry=second),
        ]

    def then(self, part: _Part, first: Form, result: Form) -> list[_Part]:
        middle = self.point()
        return [self.between(part, first, part.entry, middle), part._replace(form=result, entry=middle)]

    def yielding(self, part: _Part, label: str, *body: Form) -> list[_Part]:
        self.place(label, part)
        return [self.between(part, ["do", *body], part.entry, self.point())]

    # Statements

    def loop(
        self, part: _Part, leave: str, again: str, test: Form, body: Form, step: Form = "?"
    ) -> list[_Part]:
        testing, running, stepping = self.point(), self.point(), self.point()
        self.place(leave, part)
        self.place(again, self.between(part, None, stepping, stepping))
        tested = _Part(test, testing, running, part.yes, part.scope)
        turn = [self.between(part, body, running, stepping), self.between(part, step, stepping, testing)]
        tests_first = part.form[0] == "while"
        self.go(part.entry, testing if tests_first else running)
        return [tested, *turn] if tests_first else [*turn, tested]

    def switch(self, part: _Part, leave: str, *sections: Form) -> list[_Part]:
        self.place(leave, part)
        if part.form[0] == "switch":
            self.go(part.entry, part.yes)
        starts, parts = [self.point() for _ in sections], []
        for (_, *items), (start, end) in zip(sections, pairwise([*starts, part.yes]), strict=True):
            cases = [item[1:] for item in items if item[0] == "case"]
            for case in cases:
                if case and isinstance(case[0], str) and case[0].isdigit():
                    self.place(case.pop(0), self.between(part, None, start, start))
                parts.append(_Part(case[0] if case else "true", part.entry, start, self.point(), part.scope))
            parts.append(self.between(part, ["do", *items[len(cases) :]], start, end))
        return parts

    def label(self, part: _Part, label: str) -> None:
        self.place(label, part)
        self.go(part.entry, part.yes)

    def breakable(self, part: _Part, label: str, *body: Form) -> list[_Part]:
        self.place(label, part)
        return self.sequence(part, *body)

    def try_catch(self, part: _Part, body: Form, *catches: Form) -> list[_Part]:
        parts = [part._replace(form=body)]
        for _, test, *handler in catches:
            caught, accepted = self.point(), self.point()
            self.steps.append(Step(part.entry, caught, thrown=True))
            parts.append(_Part(test, caught, accepted, self.point(), part.scope))
            parts.append(self.between(part, ["do", *handler], accepted, part.yes))
        return parts

    def try_finally(self, part: _Part, body: Form, finalizer: Form) -> list[_Part]:
        end, detour = self.point(), (self.point(), self.point())
        self.steps += [Step(part.entry, detour[0], thrown=True), Step(end, part.yes, through=detour)]
        inside = part.scope._replace(finalizers=(*part.scope.finalizers, detour))
        return [_Part(body, part.entry, end, end, inside), self.between(part, finalizer, *detour)]

    # Jumps

    def place(self, label: str, part: _Part) -> None:
        """A jump to the label leads to the end of `part`."""
        if label != "-" and self.targets.setdefault(label, part) is not part:
            raise TreeError(f"its tree has the label {label} twice")

    def jump(self, part: _Part, label: str, outcome: Form = "?") -> list[_Part]:
        leaving = part._replace(form=outcome, yes=self.point(), no=self.point())
        self.jumps.append((label, leaving))
        return [leaving]

    def past(self, finalizers: tuple[Route, ...], point: int) -> int:
        for detour in reversed(finalizers):
            self.steps.append(Step(point, point := self.point(), through=detour))
        return point

    def connect_jumps(self) -> None:
        for label, jump in self.jumps:
            if (target := self.targets.get(label)) is None:
                raise TreeError(f"its tree lacks the label {label}")
            on_the_way = jump.scope.finalizers[len(target.scope.finalizers) :]
            self.go(self.past(on_the_way, jump.yes), target.yes)
            self.go(self.past(on_the_way, jump.no), target.no)

    def leave_routine(self, part: _Part, *checks: Form) -> list[_Part]:
        start = self.past(part.scope.finalizers, part.entry)
        return [self.between(part, ["do", *checks], start, part.scope.routine_end)]

    # Routines

    def routine(self, items: list[Form], entry: int, end: int) -> list[_Part]:
        forms = [item for item in items if item[0] not in ("finals", "own", "out")]
        return [_Part(["do", *forms], entry, end, end, _Scope(end))]

    def closure(self, part: _Part, *items: Form) -> list[_Part]:
        self.go(part.entry, part.yes, start := self.point())
        return self.routine(list(items), start, self.point())

    def function(self, part: _Part, label: str, *items: Form) -> list[_Part]:
        if label in self.functions:
            raise TreeError(f"its tree has the function {label} twice")
        own = self.set_of(items[0][1:])[0] if items and items[0][0] == "own" else 0
        detour = self.point(), self.point()
        self.functions[label] = detour, own
        self.go(part.entry, part.yes)
        return self.routine(list(items), *detour)

    def connect_calls(self) -> None:
        for label, call in self.calls:
            if label not in self.functions:
                raise TreeError(f"its tree lacks the function {label}")
            detour, own = self.functions[label]
            self.go(call.entry, detour[0])
            if call.form[0] == "call":
                self.steps.append(Step(call.entry, call.yes, through=detour, own=own))
            else:
                self.go(call.entry, call.yes)


def _parse(text: str) -> Form:
    open_forms: list[list[Form]] = [[]]
    for token in TOKEN.findall(text):
        if token == "(":
            open_forms.append([])
        else:
            item = open_forms.pop() if token == ")" else token
            open_forms[-1].append(item)
    return open_forms[0][0]


_Rule = Callable[..., list[_Part] | None]
# The forms that have outcomes of their own.
_CONDITIONS: dict[str, _Rule] = {
    "true": lambda builder, part: builder.go(part.entry, part.yes),
    "false": lambda builder, part: builder.go(part.entry, part.no),
    "not": lambda builder, part, operand: [part._replace(form=operand, yes=part.no, no=part.yes)],
    "and": lambda builder, part, left, right: builder.conditional(part, left, right, "false"),
    "or": lambda builder, part, left, right: builder.conditional(part, left, "true", right),
    "conditional": _Builder.conditional,
    "then": _Builder.then,
    "yielding": _Builder.yielding,
}
_RULES: dict[str, _Rule] = _CONDITIONS | {
    "?": _Builder.sequence,
    "do": _Builder.sequence,
    "exit": _Builder.sequence,
    "read": _Builder.read,
    "assign": _Builder.assign,
    "declare": _Builder.declare,
    "let": _Builder.let,
    "if": _Builder.conditional,
    "while": _Builder.loop,
    "do-while": _Builder.loop,
    "switch": _Builder.switch,
    "exhaustive-switch": _Builder.switch,
    "label": _Builder.label,
    "breakable": _Builder.breakable,
    "goto": _Builder.jump,
    "break": _Builder.jump,
    "continue": _Builder.jump,
    "yield": _Builder.jump,
    "return": _Builder.leave_routine,
    "throw": lambda builder, part: None,
    "try": _Builder.try_catch,
    "try-finally": _Builder.try_finally,
    "lambda": _Builder.closure,
    "function": _Builder.function,
    "call": lambda builder, part, label: builder.calls.append((label, part)),
    "delegate": lambda builder, part, label: builder.calls.append((label, part)),
    "suspend": lambda builder, part: builder.go(part.entry, part.yes, part.scope.routine_end),
}
