"""The answers in the words of the source."""

from collections.abc import Mapping, Sequence
from itertools import islice

from daverify.analyses.assignment.narration import quote
from daverify.analyses.assignment.results import Step
from daverify.analyses.values.conflict import Conflict
from daverify.analyses.values.interpreter import Turn
from daverify.analyses.values.model.program import Guess, Input, Rely, Site
from daverify.ir.binder import Binder
from daverify.ir.kinds import Kind
from daverify.ir.tree import Node
from daverify.source.text import Source

_MOST_LISTED = 3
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


class Wording:
    def __init__(self, source: Source, binder: Binder, texts: Mapping[int, str]) -> None:
        self._texts = texts
        self._source = source
        self._binder = binder

    def spelt(self, kind: Kind, written: str, value: int) -> str | None:
        is_constant = kind.name == "string" and value in self._texts
        return self._texts[value] if is_constant else self._binder.spell(kind, written, value)

    def path(self, turns: Sequence[Turn]) -> tuple[Step, ...]:
        told = [turn for turn in turns if turn.is_told]
        if len(told) <= _MOST_STEPS:
            return tuple(map(self._step, told))
        half = _MOST_STEPS // 2
        gap = self._step(told[half])._replace(text=f"the run takes {len(told) - 2 * half} more turns")
        return (*map(self._step, told[:half]), gap, *map(self._step, told[-half:]))

    def possible(self, inputs: Mapping[str, str]) -> str:
        return _with(inputs) if inputs else "on every run"

    def impossible(self, site: Site, found: Conflict | None) -> str:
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

    def undecided(
        self,
        inputs: Mapping[str, str],
        conditions: Sequence[tuple[Guess | Input, int]],
        calls: Sequence[Rely],
    ) -> str:
        """The first `conditions` matter most. A call whose result is told has returned."""
        distinct = {
            each.name if isinstance(each, Input) else (each, value): (each, value)
            for each, value in conditions
        }
        spans = {each.words[:2] for each, _ in conditions if isinstance(each, Guess)}
        others = list({each.words[:2]: each for each in calls if each.words[:2] not in spans}.values())
        told = [self._condition(*each) for each in islice(distinct.values(), _MOST_LISTED)]
        told += [self._told(Turn(each.words)) for each in others[: _MOST_LISTED - len(told)]]
        if more := len(distinct) + len(others) - len(told):
            told.append("one more such condition holds" if more == 1 else f"{more} more such conditions hold")
        return f"it happens {f'{_with(inputs)}, ' if inputs else ''}provided that {_listed(told)}"

    def _condition(self, guess: Guess | Input, value: int) -> str:
        if isinstance(guess, Input):
            return f"`{guess.name}` is not null"
        if not guess.slot.width:
            return self._told(Turn(guess.words, bool(value)))
        kind, told = guess.kind, self._told(Turn(guess.words))
        assert kind is not None
        if kind.sort == "sized" and kind.name != "string":
            return f"{told} an array of length {value % 2**31}"
        return f"{told} {self.spelt(kind, kind.name, value) or 'a suitable value'}"

    def _step(self, turn: Turn) -> Step:
        return Step(*self._source.position(turn.words.start), self._told(turn))

    def _told(self, turn: Turn) -> str:
        return told_turn(self._source, turn)

    def _line(self, offset: int) -> int:
        return self._source.position(offset)[0]
