"""The second pass over one file, as it runs on any worker. Only the arguments carry information."""

import marshal
from collections.abc import Iterator
from functools import lru_cache
from typing import Any, NamedTuple

from daverify.analyses.assignment.document import Heading
from daverify.analyses.assignment.prover import Proof
from daverify.analyses.assignment.results import MethodResult
from daverify.ir.frontend import Lowered, front_end
from daverify.ir.rules import rules_for
from daverify.ir.surroundings import Referenced, Surroundings
from daverify.program.methods import prove_methods
from daverify.program.reading import Reading, parse
from daverify.program.settings import Settings


class Unit(NamedTuple):
    """A compilation as a worker needs it. `described` is what its certificates say of it.

    `declarations` has each file's, packed, since a worker unpacks only the units that it works on.
    """

    language: str
    declarations: dict[str, bytes]
    references: tuple[str, ...]
    surroundings: Surroundings
    described: tuple[tuple[str, str], ...]
    build_symbols: tuple[str, ...]


# A compilation's language and name.
UnitName = tuple[str, str]


class Program(NamedTuple):
    """`facts` has, per language, each file of facts by its hash, packed."""

    settings: Settings
    facts: dict[str, dict[str, bytes]]
    units: dict[UnitName, Unit]


@lru_cache(maxsize=64)
def _unpacked(files: tuple[bytes, ...]) -> tuple[Any, ...]:
    return tuple(map(marshal.loads, files))


class _Linker:
    """A worker gets the files of one compilation after another, so it keeps only the last one linked."""

    def __init__(self) -> None:
        self._last: tuple[Program, Unit, Any] | None = None

    def linked(self, program: Program, unit: Unit) -> Any:
        last = self._last
        if not last or last[0] is not program or last[1] is not unit:
            others = [program.units[unit.language, name] for name in unit.references]
            referenced = tuple(
                Referenced(other.surroundings.name, _unpacked(tuple(other.declarations.values())))
                for other in others
            )
            linked = front_end(unit.language).link(
                _unpacked(tuple(unit.declarations.values())),
                _unpacked(tuple(program.facts[unit.language].values())),
                unit.surroundings._replace(referenced=referenced),
            )
            last = self._last = program, unit, linked
        return last[2]


_linker = _Linker()


def lower(program: Program, reading: Reading) -> tuple[Heading, Lowered]:
    language = reading.file.language
    unit, rules = program.units[language, reading.compilation], rules_for(language, program.settings.rules)
    source, tree = parse(reading)
    linked = _linker.linked(program, unit)
    methods = front_end(language).lower(tree, source, linked, rules.name)
    heading = Heading(
        source,
        rules,
        reading.symbols,
        tuple(program.facts[language]),
        reading.language_version,
        reading.file.encoding,
        unit.described,
        unit.build_symbols,
    )
    return heading, Lowered(language, source, tree, linked, methods, unit.surroundings)


def _proofs(program: Program, reading: Reading) -> Iterator[Proof | str]:
    heading, lowered = lower(program, reading)
    return prove_methods(lowered, heading, program.settings)


def prove(program: Program, reading: Reading) -> list[MethodResult | str]:
    """Each method's result, or just its name if it was not chosen."""
    return [proof if isinstance(proof, str) else proof.result for proof in _proofs(program, reading)]


def proofs(program: Program, reading: Reading) -> list[Proof | str]:
    """The same with the sets and the graph, which are too large to send between processes."""
    return list(_proofs(program, reading))
