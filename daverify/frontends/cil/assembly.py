"""An assembly to prove: its methods by name, each one's core tree, and where its code came from."""

from bisect import bisect_right
from collections.abc import Callable, Iterator
from functools import cached_property
from typing import TypeVar

from daverify.formats.assembly.bodies import Body
from daverify.formats.assembly.pdb import Pdb, SequencePoint
from daverify.formats.library import LibraryError, reading
from daverify.frontends.cil.callees import Callees
from daverify.frontends.cil.code import Code
from daverify.frontends.cil.findings import Findings
from daverify.frontends.cil.instructions import instruction
from daverify.frontends.cil.lowering import LoweredBody, slot_names, with_tree, without_tree
from daverify.frontends.cil.modules import Definition, Modules, distinct_names
from daverify.frontends.cil.places import Listing, Places
from daverify.frontends.cil.refinement import refined
from daverify.ir.method import UnsupportedError
from daverify.source.limits import TOO_DEEP

_T = TypeVar("_T")


class Assembly:
    """Anything here may raise `LibraryError`. Several assemblies can share their `callees`."""

    def __init__(
        self, path: str, data: bytes, callees: Callees | None = None, pdb: Pdb | None = None
    ) -> None:
        self.path = path
        self.pdb = pdb
        self.callees = callees or Callees(Modules(lambda name: None))
        with reading(path):
            self._module = self.callees.modules.add(data)
            self._definitions = self._module.methods()
            self._names = distinct_names(self._definitions)

    def methods(self) -> Iterator["CompiledMethod"]:
        """Those that have a body."""
        for definition, name in zip(self._definitions, self._names, strict=True):
            yield CompiledMethod(self, definition, name)
        self._module.forget_tokens()


class CompiledMethod:
    def __init__(self, assembly: Assembly, definition: Definition, name: str) -> None:
        self._assembly = assembly
        self._definition = definition
        self.name = name

    @cached_property
    def body(self) -> Body:
        with reading(self._assembly.path, self.name):
            return self._definition.body()

    @cached_property
    def code(self) -> Code:
        """Raises `UnsupportedError`."""
        return Code(self._definition, self.body)

    def lower(self, zeroing: bool = True, listing: Listing | None = None) -> LoweredBody:
        """Without `zeroing`, the flag `init` counts for nothing.

        Nothing in the tree depends on a PDB, unless it is for a `listing`.
        """
        places, zeroes = listing or Places(self.body), zeroing and self.body.zeroes
        with reading(self._assembly.path, self.name):
            try:
                return self._lower(zeroes, places, listing is not None)
            except UnsupportedError as error:
                return without_tree(self.name, places, str(error))
            except RecursionError:
                return without_tree(self.name, places, TOO_DEEP)

    def _lower(self, zeroes: bool, places: Places, is_listed: bool) -> LoweredBody:
        body, promised, callees = self.body, self._definition.promised, self._assembly.callees
        allocates = not zeroes and any(opcode.name == "localloc" for opcode in body.opcodes)
        if not (allocates or promised or (body.locals and not zeroes)):
            return without_tree(self.name, places)
        code = self.code
        roots = {slot: code.types[slot].parts[0] for slot in promised}
        if not zeroes:
            roots |= {slot: code.types[slot] for slot in range(code.first_local, len(code.types))}
        graph = refined(code, roots, callees)
        names = self.slot_names if is_listed else slot_names(code, {})
        found = Findings(graph, callees, zeroes, names, self.slot_names if graph.failures else names)
        return with_tree(self.name, graph, names, found, places, allocates)

    # For people

    @cached_property
    def slot_names(self) -> dict[int, str]:
        return slot_names(self.code, self._from_pdb(lambda pdb: pdb.local_names(self._definition.row)) or {})

    def label(self, at: int) -> str:
        return f"IL_{self.body.offsets[at]:04x}"

    def instruction(self, at: int) -> str:
        try:
            with reading(""):
                return instruction(self.code, at, self.slot_names)
        except (LibraryError, UnsupportedError):
            return self.body.opcodes[at].name

    @cached_property
    def points(self) -> list[SequencePoint]:
        """Those that are not hidden."""
        return [
            each for each in self._from_pdb(lambda pdb: pdb.points(self._definition.row)) or () if each.line
        ]

    def point(self, at: int) -> SequencePoint | None:
        """Where an instruction came from. Code that the compiler has added counts for the line before it."""
        after = bisect_right(self.points, self.body.offsets[at], key=lambda each: each.offset)
        return self.points[max(after - 1, 0)] if self.points else None

    def _from_pdb(self, ask: Callable[[Pdb], _T]) -> _T | None:
        """No verdict depends on a PDB, so a damaged part of one only costs its lines."""
        try:
            with reading(""):
                return ask(self._assembly.pdb) if self._assembly.pdb else None
        except LibraryError:
            return None
