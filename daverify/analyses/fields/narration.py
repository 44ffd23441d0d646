"""Early reads and the ways to them, in the words of the source."""

import re
from collections.abc import Iterator, Sequence

from daverify.analyses.assignment.narration import LONGEST_LINE, quote
from daverify.analyses.fields.machine import Turn
from daverify.analyses.fields.results import EARLY_READ, CallStep, EarlyRead
from daverify.analyses.summaries import steps
from daverify.analyses.summaries.steps import Function
from daverify.ir.classes import INITIALISER, Place
from daverify.ir.links import CONSTRUCTOR
from daverify.ir.tree import Node
from daverify.source.comments import comment_at

_ACCEPTING = re.compile(r"daverify:\s*accept\s+early-read\s*:\s*(\w.*?)\s*(?:\*/.*)?$")


def at(place: Place, text: str) -> CallStep:
    return CallStep(place.source.path, *place.source.position(place.at.start), text)


def quoted(place: Place) -> str:
    """A declaration is quoted up to its body."""
    text = quote(place.source, Node(place.at.start, place.at.end))
    return f"`{text.partition(' {')[0] or text}`"


def line_of(place: Place, seen_from: Place | None = None) -> str:
    line = f"line {place.source.position(place.at.start)[0]}"
    return line if seen_from and seen_from.source is place.source else f"{place.source.path} {line}"


def written_place(trail: Sequence[Turn]) -> Place:
    """Of the last step that the source spells out. An automatic accessor is read where it is called."""
    return next((turn for turn in reversed(trail) if not turn.inside.is_implied), trail[-1]).step.place


def _kind(function: Function) -> str:
    return function.routine.callee.name if function.routine else ""


def opening(name: str, place: Place, is_static: bool, trail: Sequence[Turn]) -> CallStep:
    if not is_static:
        return at(place, f"when `{name}` creates an object")
    others = [turn.callee.name for turn in trail if turn.callee and _kind(turn.callee) == INITIALISER]
    return at(place, f"when `{name}` is initialised" + (f" before `{others[-1]}`" if others else ""))


def turns(trail: Sequence[Turn]) -> Iterator[CallStep]:
    """A function without text of its own is passed over."""
    for position, turn in enumerate(trail):
        place = turn.step.place
        if turn.inside.is_implied and _kind(turn.inside) not in (CONSTRUCTOR, INITIALISER):
            continue
        if turn.callee:
            later = (each.callee for each in trail[position:] if each.callee)
            callee = next(
                (each for each in later if not each.is_implied or _kind(each) in (CONSTRUCTOR, INITIALISER)),
                None,
            )
            yield from [at(place, _call(turn, callee))] if callee else ()
        elif isinstance(turn.step, steps.Mark):
            yield at(place, "the try block throws, and this clause catches")
        elif isinstance(turn.step, steps.Jump) and isinstance(turn.step.test, steps.Variable):
            yield at(place, turn.step.wording[turn.outcome].format(quoted(place)))


def _call(turn: Turn, callee: Function) -> str:
    step, inside = turn.step, turn.inside
    if _kind(callee) == INITIALISER:
        is_above = step.place is inside.place
        return (
            f"`{callee.name}` is initialised first"
            if is_above
            else f"{quoted(step.place)} initialises `{callee.name}`"
        )
    name = f"`{callee.name}`" if callee.routine else callee.name
    if not isinstance(step, steps.Invoke) or (
        turn.callee and turn.callee.name and _is_called_back(step, turn.callee)
    ):
        return f"by way of {quoted(step.place)}, a library can run {name}"
    if _kind(callee) == CONSTRUCTOR:
        is_chained = _kind(inside) == CONSTRUCTOR and step.receiver is inside.this
        return (
            f"it calls the constructor {name}"
            if is_chained
            else f"{quoted(step.place)} calls the constructor"
        )
    return f"{quoted(step.place)} calls {name}"


def _is_called_back(step: steps.Invoke, callee: Function) -> bool:
    return _kind(callee) != step.target.callee.name and not (step.target.is_functional and not callee.routine)


def acceptance(place: Place) -> str | None:
    """The reason in a comment on the line, or on a line of its own before it."""
    source = place.source
    line = source.position(place.at.start)[0]
    for row in (line, line - 1)[: 1 + (line > 1)]:
        text = source.line_text(row)
        found = _ACCEPTING.search(text) if row == line or text.lstrip().startswith(("//", "/*")) else None
        if found and comment_at(source, source.line_starts[row - 1] + found.start()):
            return found[1]
    return None


def early_read(place: Place, field: str, message: str, path: Sequence[CallStep]) -> EarlyRead:
    file, line, column, _ = at(place, "")
    text = place.source.line_text(line, LONGEST_LINE)
    return EarlyRead(file, line, column, EARLY_READ, field, message, text, tuple(path), acceptance(place))
