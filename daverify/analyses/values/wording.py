"""The answers in the words of the source."""

from collections.abc import Mapping, Sequence

from daverify.analyses.assignment.narration import quote
from daverify.analyses.assignment.results import Inputs, Step
from daverify.analyses.values.conflict import Conflict
from daverify.analyses.values.inputs import recipes
from daverify.analyses.values.inputs.search import Found
from daverify.analyses.values.inputs.spelling import Spelling
from daverify.analyses.values.inputs.trials import Trials
from daverify.analyses.values.model.program import Rely
from daverify.analyses.values.running.objects import StuckError
from daverify.analyses.values.scout import Changed, Decided, Trail
from daverify.analyses.values.sites import Site
from daverify.analyses.values.turns import THROWS, Turn
from daverify.analyses.values.world import World
from daverify.ir.operations import Span, is_within
from daverify.ir.tree import Node
from daverify.source.text import Source

_MOST_LISTED = 4
_MOST_CONFLICTING = 6
_MOST_STEPS = 200
# An outcome that a path passes over in silence.
_DENIALS = {"`{}` throws": "`{}` does not throw", "`{}` matches": "`{}` does not match"}


def _listed(parts: Sequence[str], word: str = "and") -> str:
    return parts[0] if len(parts) == 1 else f"{', '.join(parts[:-1])} {word} {parts[-1]}"


def _with(inputs: Mapping[str, str]) -> str:
    return f"with {_listed([f'{name} = {value}' for name, value in inputs.items()])}"


def told_turn(source: Source, turn: Turn) -> str:
    words = turn.words
    denial = words.when_false or _DENIALS.get(words.when_true) or f"it is not so that {words.when_true}"
    text = (words.when_true if turn.outcome else denial).replace("{}", quote(source, Node(*words[:2])))
    return f"{text} (or not: the error follows either way)" if turn.is_open else text


def spelt_inputs(trials: Trials, needed: recipes.Inputs) -> Inputs:
    names = ["this", *[each.name for each in trials.parameters]]
    spelling = Spelling(trials.world, names, is_full=False)
    pairs = zip(names, needed, strict=True)
    return Inputs({name: "; ".join(spelling.statements(name, each)) for name, each in pairs if each})


def spelt_presumptions(world: World, found: Found) -> list[str]:
    spelling = Spelling(world, (), is_full=False)
    return [
        f"`{variable.name}` holds {spelling.statements('', recipe)[0] if recipe else 'its default value'}"
        for variable, recipe in (found.presumes.items() if found.depends else ())
    ]


class Wording:
    def __init__(self, source: Source) -> None:
        self._source = source

    def path(self, turns: Sequence[Turn]) -> tuple[Step, ...]:
        told = [turn for turn in turns if turn.is_told]
        if len(told) <= _MOST_STEPS:
            return tuple(map(self._step, told))
        half = _MOST_STEPS // 2
        gap = self._step(told[half])._replace(text=f"the run takes {len(told) - 2 * half} more turns")
        return (*map(self._step, told[:half]), gap, *map(self._step, told[-half:]))

    def possible(self, inputs: Mapping[str, str], presumed: Sequence[str], sees_statics: bool) -> str:
        always = "while the static fields have their first values" if sees_statics else "on every run"
        reason = _with(inputs) if inputs else always
        return f"{reason}, if the unassigned {_listed(presumed)}" if presumed else reason

    def provided(self, turn: Turn) -> str:
        return f"it happens if {self._told(turn)}"

    def impossible(self, site: Site, found: Conflict | None, trusts: Sequence[str]) -> str:
        reason = self._conflict(site, found)
        methods = _listed([f"`{each}`" for each in trusts], "or") if trusts else ""
        return f"{reason}, unless a class outside the sources overrides {methods}" if trusts else reason

    def _conflict(self, site: Site, found: Conflict | None) -> str:
        state = "already assigned" if site.twice else "unassigned"
        if found is None or not found.turns:
            return f"no run gets here with `{site.name}` {state}"
        if found.after:
            lines = list(dict.fromkeys(str(self._line(offset)) for offset in found.after))
            where = f"line {_listed(lines, 'or')}" if len(lines) <= _MOST_CONFLICTING else "the method"
            return f"{self._told(found.turns[0])} only after {where} has assigned it"
        told = [f"{self._told(turn)} (line {self._line(turn.words.start)})" for turn in found.turns]
        if len(told) == 1:
            return f"every path with `{site.name}` {state} needs that {told[0]}, which cannot be"
        if len(told) > _MOST_CONFLICTING:
            told[_MOST_CONFLICTING - 1 :] = [f"{len(told) - _MOST_CONFLICTING + 1} more"]
        return f"these conditions conflict: {_listed(told)}"

    def undecided(self, site: Site, trail: Trail, stuck: Sequence[StuckError] | None) -> str:
        """Tells the conditions of the path whose other way misses the fault, and what stood in the way."""
        events = trail.events
        decisive = {
            each.turn: at for at, each in enumerate(events) if isinstance(each, Decided) and _decides(each)
        }
        chosen = sorted(list(decisive.values())[-_MOST_LISTED:])
        turns = [each.turn for at in chosen if isinstance(each := events[at], Decided)]
        quotes = [self._quote(each.words) for each in turns]
        told = [
            f"{self._told(each)} (line {self._line(each.words.start)})"
            if quotes.count(text) > 1
            else self._told(each)
            for each, text in zip(turns, quotes, strict=True)
        ]
        parts = [f"this path needs that {_listed(told)}"] if told else []
        parts += self._changes(trail, turns)
        return "; ".join([*parts, self._obstacle(site, trail, stuck)])

    def _changes(self, trail: Trail, turns: Sequence[Turn]) -> list[str]:
        """What is looked at twice, and is not the same both times."""
        every = {(self._quote(each.words), each.outcome) for each in trail.turns if each.is_told}
        told: dict[str, str] = {}
        for turn in turns:
            changes = [
                each
                for each in trail.events
                if isinstance(each, Changed) and is_within(each.read, turn.words)
            ]
            for read, by in changes[:1]:
                what = f"`{self._quote(read)}`"
                told.setdefault(
                    what,
                    f"`{self._quote(by)}` on line {self._line(by.start)} may change {what}"
                    if by.end
                    else f"{what} reads a volatile field, which can change at any time",
                )
            calls = [
                each.words
                for each in trail.events
                if isinstance(each, Rely) and is_within(each.words, turn.words)
            ]
            if calls and not changes and (self._quote(turn.words), not turn.outcome) in every:
                told.setdefault(
                    self._quote(calls[-1]), f"`{self._quote(calls[-1])}` may give another result each time"
                )
        return list(told.values())

    def _obstacle(self, site: Site, trail: Trail, stuck: Sequence[StuckError] | None) -> str:
        if stuck is None:
            return "daverify cannot run this code by itself"
        thrown = [each.words for each in trail.turns if each.outcome and each.words.when_true == THROWS]
        relied = [*thrown, *[each.words for each in trail.events if isinstance(each, Rely)]]
        places = [
            each.at
            for each in stuck
            if each.at and any(is_within(one, each.at) or is_within(each.at, one) for one in relied)
        ]
        if places:
            at = max(places, key=lambda each: (each.start, -each.end))
            return f"a run could not be followed through `{self._quote(at)}` on line {self._line(at.start)}"
        return "no inputs were found that take it" if trail.turns else "no inputs were found that get there"

    def _quote(self, at: Span) -> str:
        return quote(self._source, Node(at.start, at.end))

    def _step(self, turn: Turn) -> Step:
        return Step(*self._source.position(turn.words.start), self._told(turn))

    def _told(self, turn: Turn) -> str:
        return told_turn(self._source, turn)

    def _line(self, offset: int) -> int:
        return self._source.position(offset)[0]


def _decides(event: Decided) -> bool:
    """That nothing throws goes without saying."""
    return event.turn.is_told and (event.is_decisive or event.turn.words.when_true == THROWS)
