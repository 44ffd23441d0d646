"""Sets a sketch's slots so that the program lies on the edge between valid and invalid.

First the slots that the rules object to are switched, which leaves a valid program with every read that it
can have. Then a store is sought without which it is invalid. A coin chooses between the two.
"""

from collections.abc import Sequence, Set
from random import Random
from typing import NamedTuple

from daverify.audit.generate.csharp_types import TypedCSharpWriter
from daverify.audit.generate.estimate import Objection, objections
from daverify.audit.generate.java import JavaWriter
from daverify.audit.generate.java_typed import TypedJavaWriter
from daverify.audit.generate.sketch import Rendering, Sketch
from daverify.audit.program import SUFFIXES, Program

CLASS_NAME = "Program"
_MOST_SKETCHES = 6
_MOST_REPAIRS = 5
_MOST_TIPS = 3


class _UndecidedError(Exception):
    """daverify failed on this text. It is then the program, so that the audit reports the failure."""


class Edge(NamedTuple):
    """Two programs that differ in one slot. With `by_store`, the invalid one lacks one assignment."""

    valid: str
    invalid: str
    by_store: bool


def generate(language: str, features: Set[str], seed: int, index: int) -> Program:
    """Program number `index` of a seed. It does not depend on the programs before it."""
    random = Random(f"{seed}/{index}")
    valid = random.random() < 0.5
    program = Program(CLASS_NAME + SUFFIXES[language], "", f"seed {seed}, program {index}")
    java_writer = TypedJavaWriter if index % 2 else JavaWriter
    writer = java_writer if language == "java" else TypedCSharpWriter
    for _ in range(_MOST_SKETCHES):
        sketch = writer(random, features).write(CLASS_NAME)
        try:
            edge = find_edge(sketch, program, random)
        except _UndecidedError as undecided:
            return program.with_text(undecided.args[0])
        # Without a tipping store, what is valid is mostly dead code. That has its bugs too.
        if edge and (edge.by_store or random.random() < 0.3):
            return program.with_text(edge.valid if valid else edge.invalid)
    return program.with_text(sketch.render(sketch.first_setting()).text)


def find_edge(sketch: Sketch, program: Program, random: Random) -> Edge | None:
    setting = sketch.first_setting()
    repaired: list[int] = []
    for attempt in range(_MOST_REPAIRS):
        valid = sketch.render(setting)
        if not (errors := _errors(program, valid)):
            break
        repairs = {slot for error in errors for slot in _repairs(error, sketch, setting, valid)} - {*repaired}
        if not repairs or attempt == _MOST_REPAIRS - 1:
            return None
        setting ^= repairs
        repaired += sorted(repairs)

    store = _tipping_store(sketch, setting, program, random)
    # Otherwise undo a repair: a second store to a final, or a read that one store before it would allow.
    finals = [slot for slot in repaired if sketch.slots[slot].role == "store"]
    if finals and random.random() < 0.5:
        return Edge(valid.text, sketch.render(setting ^ {random.choice(finals)}).text, by_store=True)
    if repaired and (store is None or random.random() < 0.3):
        return Edge(valid.text, sketch.render(setting ^ {random.choice(repaired)}).text, store is not None)
    return None if store is None else Edge(valid.text, sketch.render(setting - {store}).text, by_store=True)


def _errors(program: Program, rendering: Rendering) -> list[Objection]:
    try:
        return objections(program.with_text(rendering.text))
    except Exception:
        raise _UndecidedError(rendering.text) from None


def _repairs(error: Objection, sketch: Sketch, setting: Set[int], rendering: Rendering) -> Sequence[int]:
    """The slots to switch: the one at the error, or else the guard that an exit depends on."""
    places = rendering.places
    own = {slot: sketch.slots[slot].role for slot in places if sketch.slots[slot].variable == error.variable}
    roles = ("store", "guard") if error.is_store else ("read",)
    here = [
        slot
        for slot, role in own.items()
        if role in roles and slot in setting and places[slot][0] == error.line
    ]
    if here:
        return [min(here, key=lambda slot: abs(places[slot][1] - error.column))]
    guards = [slot for slot, role in own.items() if role == "guard" and slot not in setting]
    return [slot for slot in guards if places[slot][0] == error.line] or guards[-1:]


def _tipping_store(sketch: Sketch, setting: Set[int], program: Program, random: Random) -> int | None:
    """Variables do not affect each other, so one estimate tries a store of each."""
    stores = [slot for slot in sorted(setting) if sketch.slots[slot].role in ("store", "guard")]
    random.shuffle(stores)
    for _ in range(_MOST_TIPS):
        tried = {sketch.slots[slot].variable: slot for slot in stores}
        if not tried:
            break
        stores = [slot for slot in stores if slot not in tried.values()]
        rendering = sketch.render(setting - set(tried.values()))
        distances = {
            (abs(error.line - rendering.places[slot][0]), slot)
            for error in _errors(program, rendering)
            if (slot := tried.get(error.variable)) is not None
        }
        if distances:
            return max(distances)[1]  # The further from its read, the more control flow lies between.
    return None
