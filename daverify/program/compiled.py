"""The task for one assembly. It needs no first pass, since its metadata declare everything."""

import gc
import hashlib
from collections.abc import Iterator
from functools import lru_cache, partial
from pathlib import Path

from daverify.analyses.assignment.document import Heading
from daverify.analyses.assignment.prover import Proof
from daverify.analyses.assignment.results import MethodResult
from daverify.formats.assembly.pdb import Pdb, pdb_of
from daverify.formats.library import Library, LibraryError, whole_file
from daverify.frontends.cil.assembly import Assembly, CompiledMethod
from daverify.frontends.cil.callees import Callees
from daverify.frontends.cil.lowering import LoweredBody
from daverify.frontends.cil.modules import Modules
from daverify.frontends.cil.places import Listing
from daverify.ir.method import Method
from daverify.ir.rules import NO_INIT, RULE_SETS, rules_for
from daverify.program.methods import prove_form
from daverify.program.origins import Origins, in_listing
from daverify.program.selection import is_chosen
from daverify.program.settings import Settings
from daverify.source.discovery import SourceFile
from daverify.source.text import Compiled, Source

_METHODS_PER_COLLECTION = 100


@lru_cache(maxsize=1)
def _callees(libraries: tuple[Library, ...]) -> Callees:
    """The assemblies of one folder mostly call the same methods, so a worker keeps what it has found."""
    by_name = {Path(library.path).stem.lower(): library for library in libraries}
    return Callees(Modules(lambda name: whole_file(by_name[name]) if name in by_name else None))


def _pdb(file: SourceFile) -> Pdb | None:
    try:
        return pdb_of(file.data, file.shown)
    except LibraryError:  # The plan has told the user.
        return None


class AssemblyTask:
    """`described` is what the certificates say of the compilation."""

    def __init__(
        self,
        file: SourceFile,
        settings: Settings,
        libraries: tuple[Library, ...] = (),
        described: tuple[tuple[str, str], ...] = (),
    ) -> None:
        rules = RULE_SETS[NO_INIT] if settings.skip_locals_init else rules_for("cil", settings.rules)
        self._file = file
        self._settings = settings
        self._zeroing = rules.name != NO_INIT
        self._assembly = Assembly(file.shown, file.data, _callees(libraries), _pdb(file))
        self._origins = Origins(file.shown)
        self.heading = Heading(Compiled(file.label, file.sha256), rules, (), (), compilation=described)

    def _lowered(self, method: CompiledMethod) -> tuple[LoweredBody, str]:
        """With the damage that has kept it from being read. That costs only this method."""
        try:
            return method.lower(self._zeroing), ""
        except LibraryError as error:
            message = error.message if error.path == self._file.shown else f"{method.name}: {error}"
            return LoweredBody(Method(method.name, 0, 0, (), None, "its code cannot be read"), []), message

    def _methods(self) -> Iterator[CompiledMethod]:
        for number, method in enumerate(self._assembly.methods(), 1):
            yield method
            # Graphs have cycles, and so does what holds on to Z3's memory. A run collects those too rarely.
            if not number % _METHODS_PER_COLLECTION:
                gc.collect(0)

    def methods(self) -> Iterator[Method]:
        return (self._lowered(method)[0].method for method in self._methods())

    def results(self) -> Iterator[MethodResult | str]:
        """Each method's result, or just its name if it was not chosen."""
        for method in self._methods():
            if not is_chosen(method.name, self._settings.methods):
                yield method.name
                continue
            lowered, damage = self._lowered(method)
            result = prove_form(lowered.method, self.heading, self._settings).result
            if damage:
                yield result._replace(line=0, end_line=0, damage=((1, 1, damage),))
            else:
                yield self._origins.located(result, method, lowered.errors)

    def listed(self) -> tuple[Source, list[Proof | str]]:
        """A listing of the chosen methods, and their proofs in terms of that text."""
        texts, found, size = [], list[tuple[LoweredBody, Listing] | str](), 0
        for method in self._assembly.methods():
            if is_chosen(method.name, self._settings.methods):
                listing = Listing(method.body, method.name, partial(self._origins.lines, method), size)
                found.append((method.lower(self._zeroing, listing), listing))
                texts.append(listing.text + "\n")
                size += len(texts[-1])
            else:
                found.append(method.name)
        source = Source(self._file.shown, "".join(texts).encode(), "UTF-8")
        heading, settings = self.heading._replace(source=source), self._settings._replace(certificates=False)
        return source, [
            each
            if isinstance(each, str)
            else in_listing(prove_form(each[0].method, heading, settings), *each, source)
            for each in found
        ]


def proofs_of_assembly(name: str, data: bytes) -> tuple[list[MethodResult], list[str]]:
    """Of an assembly in memory that needs no other: each method's result, and each one's listing."""
    task = AssemblyTask(SourceFile(name, name, "cil", data, hashlib.sha256(data).hexdigest()), Settings())
    results = [each for each in task.results() if not isinstance(each, str)]
    return results, task.listed()[0].text.split("\n\n")[:-1]
